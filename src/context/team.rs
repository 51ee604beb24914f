//! Rayon pools for arithmetic that never blocks and never calls the user's code. One call has a pool at a time.

use std::sync::atomic::{
    AtomicBool,
    Ordering::{Acquire, Release},
};

use rayon::{ThreadPool, ThreadPoolBuilder};

use super::{
    jobs,
    pool::{self, Roster},
};

struct Pool {
    threads: ThreadPool,
    is_taken: AtomicBool,
    has_buffers: AtomicBool,
}

impl Pool {
    fn start(threads: usize, is_taken: bool) -> Option<Self> {
        pool::has_room_for(threads).then_some(())?;
        let builder = ThreadPoolBuilder::new().num_threads(threads).stack_size(pool::STACK_BYTES);
        let builder = builder.thread_name(|index| format!("surebox-{index}")).start_handler(|_| pool::become_worker());
        let threads = builder.build().ok()?;
        // Once each thread has run, later checks of memory see what the threads have taken.
        jobs::scope(|scope| threads.spawn(scope.job(|| _ = rayon::broadcast(|_| ()))));
        Some(Self { threads, is_taken: is_taken.into(), has_buffers: false.into() })
    }

    fn take(&self) -> bool {
        !self.is_taken.swap(true, Acquire)
    }
}

/// The sole use of a pool, until it is dropped.
pub(crate) struct Team(&'static Pool);

impl Team {
    /// The one pool of this size, unless another call has it.
    pub(super) fn with_threads(threads: usize) -> Option<Self> {
        static POOLS: Roster<Pool> = Roster::new();
        let has_size = |pool: &Pool| pool.threads.current_num_threads() == threads;
        POOLS.find_or_start(has_size, || Pool::start(threads, false)).filter(|pool| pool.take()).map(Self)
    }

    /// A pool of one thread. There are as many as calls have needed at once.
    pub(super) fn of_one() -> Option<Self> {
        static POOLS: Roster<Pool> = Roster::new();
        POOLS.find_or_start(Pool::take, || Pool::start(1, true)).map(Self)
    }

    pub fn threads(&self) -> usize {
        self.0.threads.current_num_threads()
    }

    /// Whether the threads have taken their buffers for matrix products.
    pub fn has_buffers(&self) -> &AtomicBool {
        &self.0.has_buffers
    }

    /// Runs `work` in the pool, where rayon's parallel calls use the team.
    pub fn run(&self, work: impl FnOnce() + Send) {
        jobs::scope(|scope| self.0.threads.spawn(scope.job(work)));
    }
}

impl Drop for Team {
    fn drop(&mut self) {
        self.0.is_taken.store(false, Release);
    }
}
