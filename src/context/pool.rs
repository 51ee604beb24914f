//! What the library's threads have in common: their number, their start, and the lists that keep them.
//!
//! No call ever waits for another. Threads are claimed for one call at a time, and a call that finds them taken
//! works without. Jobs that may block run on a [crew](super::crew), whose threads take no other job meanwhile.
//! Only arithmetic runs on a [team](super::team), where a thread that waits takes other jobs of the same call.

use std::{
    cell::Cell,
    sync::{
        Mutex,
        atomic::{
            AtomicU64, AtomicUsize,
            Ordering::{Relaxed, SeqCst},
        },
    },
};

use crate::{fpenv, memory, sync::lock};

pub(super) const STACK_BYTES: usize = 2 << 20;

thread_local! {
    static IS_WORKER: Cell<bool> = const { Cell::new(false) };
    static IS_SHARING: Cell<bool> = const { Cell::new(false) };
}

pub(crate) fn on_worker_thread() -> bool {
    IS_WORKER.get()
}

pub(super) fn become_worker() {
    fpenv::reset();
    IS_WORKER.set(true);
}

/// Work that is already spread over the threads has no core left to spread its parts over.
pub(super) fn may_spread() -> bool {
    !IS_WORKER.get() && !IS_SHARING.get()
}

/// Marks the calling thread as one of several that share a call, until it is dropped.
pub(super) struct Sharing(bool);

impl Sharing {
    pub fn begin() -> Self {
        Self(IS_SHARING.replace(true))
    }
}

impl Drop for Sharing {
    fn drop(&mut self) {
        IS_SHARING.set(self.0);
    }
}

pub(crate) fn all_cores() -> usize {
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

pub(super) fn has_room_for(threads: usize) -> bool {
    /// The address space that glibc sets aside for a thread's heap, which it briefly doubles.
    const HEAP_BYTES: usize = 64 << 20;
    memory::is_available(2 * HEAP_BYTES + threads * STACK_BYTES)
}

/// Groups of threads, which are never stopped, each with the process that started it.
pub(super) struct Roster<T: 'static>(Mutex<Vec<(u32, &'static T)>>);

impl<T> Roster<T> {
    pub const fn new() -> Self {
        Self(Mutex::new(Vec::new()))
    }

    /// The first group that `accepts` takes, or else a new one.
    pub fn find_or_start(&self, accepts: impl Fn(&T) -> bool, start: impl FnOnce() -> Option<T>) -> Option<&'static T> {
        let process = std::process::id();
        let _visit = Visit::begin(process)?;
        let mut groups = lock(&self.0);
        // A forked child has its parent's groups without their threads, and starts its own.
        groups.retain(|&(owner, _)| owner == process);
        if let Some(&(_, group)) = groups.iter().find(|(_, group)| accepts(group)) {
            return Some(group);
        }
        let group = &*Box::leak(Box::new(start()?));
        groups.push((process, group));
        Some(group)
    }
}

/// A process id in the high half, and in the low half how many of its threads may hold the lock on a roster.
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
