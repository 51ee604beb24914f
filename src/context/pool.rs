//! The thread pools that the library owns: one per thread count, made on first use.

use std::{
    cell::Cell,
    sync::{Mutex, OnceLock, PoisonError},
};

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::fpenv;

thread_local! {
    static IS_WORKER: Cell<bool> = const { Cell::new(false) };
}

pub(crate) fn on_worker_thread() -> bool {
    IS_WORKER.get()
}

pub(super) fn all_cores() -> usize {
    static CORES: OnceLock<usize> = OnceLock::new();
    *CORES.get_or_init(|| std::thread::available_parallelism().map_or(1, usize::from))
}

pub(super) fn default_threads() -> usize {
    let requested = std::env::var("SUREBOX_NUM_THREADS").ok().and_then(|text| text.trim().parse().ok());
    requested.filter(|threads| (1..=super::MAX_THREADS).contains(threads)).unwrap_or_else(all_cores)
}

/// `None` if the system refuses the threads.
pub(super) fn with_threads(threads: usize) -> Option<&'static ThreadPool> {
    // The process id is part of the key because a forked child has its parent's pools without their threads.
    static POOLS: Mutex<Vec<((u32, usize), &'static ThreadPool)>> = Mutex::new(Vec::new());
    let key = (std::process::id(), threads);
    let mut pools = POOLS.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(&(_, pool)) = pools.iter().find(|(known, _)| *known == key) {
        return Some(pool);
    }
    let builder = ThreadPoolBuilder::new().num_threads(threads).thread_name(|index| format!("surebox-{index}"));
    let builder = builder.start_handler(|_| {
        fpenv::reset();
        IS_WORKER.set(true);
    });
    let pool = &*Box::leak(Box::new(builder.build().ok()?));
    pools.push((key, pool));
    Some(pool)
}
