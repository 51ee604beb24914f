//! The thread pools that the library owns: one per thread count, made on first use.

use std::{
    cell::Cell,
    sync::{
        Mutex,
        atomic::{
            AtomicBool, AtomicU64, AtomicUsize,
            Ordering::{Relaxed, SeqCst},
        },
    },
};

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::{fpenv, memory, sync::lock};

const STACK_BYTES: usize = 2 << 20;

thread_local! {
    static IS_WORKER: Cell<bool> = const { Cell::new(false) };
}

pub(crate) fn on_worker_thread() -> bool {
    IS_WORKER.get()
}

pub(super) fn all_cores() -> usize {
    // No lock, which a fork could leave held.
    static CORES: AtomicUsize = AtomicUsize::new(0);
    if CORES.load(Relaxed) == 0 {
        CORES.store(std::thread::available_parallelism().map_or(1, usize::from), Relaxed);
    }
    CORES.load(Relaxed)
}

pub(super) fn default_threads() -> usize {
    let requested = std::env::var("SUREBOX_NUM_THREADS").ok().and_then(|text| text.trim().parse().ok());
    requested.filter(|threads| (1..=super::MAX_THREADS).contains(threads)).unwrap_or_else(all_cores)
}

pub(crate) struct Pool {
    pub threads: ThreadPool,
    /// Whether the threads have been told to take their buffers for matrix products.
    pub has_buffers: AtomicBool,
    /// A forked child has its parent's pools without their threads, and makes its own.
    process: u32,
    seats_taken: AtomicUsize,
}

impl Pool {
    /// The pool of this size, or `None` if it cannot be had.
    pub(super) fn with_threads(threads: usize) -> Option<&'static Self> {
        static POOLS: Mutex<Vec<&'static Pool>> = Mutex::new(Vec::new());
        let process = std::process::id();
        let _visit = Visit::begin(process)?;
        let mut pools = lock(&POOLS);
        pools.retain(|pool| pool.process == process);
        if let Some(pool) = pools.iter().find(|pool| pool.threads.current_num_threads() == threads) {
            return Some(pool);
        }
        let (has_buffers, seats_taken) = Default::default();
        let pool = &*Box::leak(Box::new(Self { threads: start(threads)?, has_buffers, process, seats_taken }));
        pools.push(pool);
        Some(pool)
    }

    /// A claim on one thread for the length of a search. One stays free, so that no call waits for another's search.
    pub fn take_seat(&self) -> Option<Seat<'_>> {
        let one_more = |taken| (taken + 1 < self.threads.current_num_threads()).then_some(taken + 1);
        self.seats_taken.fetch_update(Relaxed, Relaxed, one_more).ok().map(|_| Seat(self))
    }
}

fn start(threads: usize) -> Option<ThreadPool> {
    /// The address space that glibc sets aside for a thread's heap, which it briefly doubles.
    const HEAP_BYTES: usize = 64 << 20;
    if !memory::is_available(2 * HEAP_BYTES + threads * STACK_BYTES) {
        return None;
    }
    let builder = ThreadPoolBuilder::new().num_threads(threads).stack_size(STACK_BYTES);
    let builder = builder.thread_name(|index| format!("surebox-{index}")).start_handler(|_| {
        fpenv::reset();
        IS_WORKER.set(true);
    });
    let pool = builder.build().ok()?;
    // Once each thread has run, later checks of memory see what the threads have taken.
    pool.broadcast(|_| ());
    Some(pool)
}

pub(crate) struct Seat<'a>(&'a Pool);

impl Drop for Seat<'_> {
    fn drop(&mut self) {
        self.0.seats_taken.fetch_sub(1, Relaxed);
    }
}

/// A process id in the high half, and in the low half how many of its threads may hold the lock on the pools.
static VISITS: AtomicU64 = AtomicU64::new(0);

struct Visit;

impl Visit {
    /// `None` in a child that was forked during a visit, where the lock may stay held for good.
    fn begin(process: u32) -> Option<Self> {
        let enter = |visits: u64| {
            let (owner, count) = ((visits >> 32) as u32, visits as u32);
            (owner == process || count == 0).then_some(u64::from(process) << 32 | u64::from(count + 1))
        };
        VISITS.fetch_update(SeqCst, SeqCst, enter).ok().map(|_| Self)
    }
}

impl Drop for Visit {
    fn drop(&mut self) {
        VISITS.fetch_sub(1, SeqCst);
    }
}
