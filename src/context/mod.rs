//! The options of a computation: tolerance, budgets, threads, progress and interrupt.

mod budget;
mod crew;
mod jobs;
mod pool;
mod team;

use std::{fmt, sync::Arc, time::Duration};

pub use budget::{Budget, Interrupter, StopReason};
use crew::Crew;
pub(crate) use pool::{all_cores, on_worker_thread};
pub(crate) use team::Team;

use crate::{Error, Result, memory};

/// The most threads that a context may ask for.
const MAX_THREADS: usize = 4096;

/// When a bracket around a value is narrow enough.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tolerance {
    /// The width that is always enough.
    pub absolute: f64,
    /// The width that is enough, as a share of the value's magnitude.
    pub relative: f64,
}

impl Tolerance {
    /// The width allowed around `value`: `max(absolute, relative * |value|)`.
    pub fn at(self, value: f64) -> f64 {
        self.absolute.max(self.relative * value.abs())
    }

    /// Whether the bracket `[lo, hi]` is finite and narrow enough for every value in it.
    pub fn accepts(self, lo: f64, hi: f64) -> bool {
        let nearest_zero = lo.max(-hi).max(0.0);
        (hi - lo).is_finite() && hi - lo <= self.at(nearest_zero)
    }
}

/// A running search, as its progress callback sees it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// The boxes examined so far in this call.
    pub steps: u64,
    /// The boxes waiting.
    pub pending: usize,
    /// The result boxes found so far.
    pub found: usize,
    /// A proved lower bound on the value sought, or `-inf`.
    pub lower: f64,
    /// A proved upper bound on the value sought, or `+inf`.
    pub upper: f64,
    /// The time since the call began.
    pub seconds: f64,
}

type ProgressCallback = Arc<dyn Fn(&Progress) -> bool + Send + Sync>;

/// The options of a computation. A clone shares the interrupt flag of its original.
#[derive(Clone)]
pub struct Context {
    tolerance: Tolerance,
    time_limit: Option<Duration>,
    step_limit: u64,
    memory_limit: usize,
    threads: usize,
    progress: Option<ProgressCallback>,
    interrupter: Interrupter,
}

impl Default for Context {
    fn default() -> Self {
        Self {
            tolerance: Tolerance { absolute: 1e-8, relative: 1e-8 },
            time_limit: None,
            step_limit: u64::MAX,
            memory_limit: 1 << 30,
            threads: pool::default_threads(),
            progress: None,
            interrupter: Interrupter::default(),
        }
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context")
            .field("tolerance", &self.tolerance)
            .field("time_limit", &self.time_limit)
            .field("step_limit", &self.step_limit)
            .field("memory_limit", &self.memory_limit)
            .field("threads", &self.threads)
            .finish_non_exhaustive()
    }
}

impl Context {
    /// Tolerances of 1e-8, no limit on time or steps, 1 GiB for a search's queue, and all cores
    /// unless `SUREBOX_NUM_THREADS` says otherwise.
    pub fn new() -> Self {
        Self::default()
    }

    /// When a bracket is narrow enough.
    pub fn tolerance(&self) -> Tolerance {
        self.tolerance
    }

    /// Sets both tolerances, which must be finite and not negative.
    pub fn set_tolerance(&mut self, absolute: f64, relative: f64) -> Result<()> {
        for (name, value) in [("absolute", absolute), ("relative", relative)] {
            if !(value.is_finite() && value >= 0.0) {
                return Err(Error::invalid(format!(
                    "the {name} tolerance is {value}; it must be finite and not negative"
                )));
            }
        }
        self.tolerance = Tolerance { absolute, relative };
        Ok(())
    }

    /// Limits the time of each call. Infinity means no limit.
    pub fn set_time_limit(&mut self, seconds: f64) -> Result<()> {
        if seconds.is_nan() || seconds < 0.0 {
            return Err(Error::invalid(format!("the time limit is {seconds} seconds; it must be zero or more")));
        }
        self.time_limit = Duration::try_from_secs_f64(seconds.abs()).ok();
        Ok(())
    }

    /// Limits the boxes that each call examines.
    pub fn set_step_limit(&mut self, steps: Option<u64>) {
        self.step_limit = steps.unwrap_or(u64::MAX);
    }

    /// The bytes that a search's queue and results may take.
    pub fn memory_limit(&self) -> usize {
        self.memory_limit
    }

    /// Limits the bytes that a search's queue and results take.
    pub fn set_memory_limit(&mut self, bytes: usize) {
        self.memory_limit = bytes;
    }

    /// The most threads that a call uses.
    pub fn threads(&self) -> usize {
        self.threads
    }

    /// Sets the most threads that a call uses; 0 means all cores.
    pub fn set_threads(&mut self, threads: usize) -> Result<()> {
        if threads > MAX_THREADS {
            return Err(Error::invalid(format!("threads is {threads}; the most is {MAX_THREADS}")));
        }
        self.threads = if threads == 0 { pool::all_cores() } else { threads };
        Ok(())
    }

    /// Has searches call `callback` on the calling thread, after their first step and then about ten
    /// times a second. It returns whether to go on.
    pub fn set_progress(&mut self, callback: impl Fn(&Progress) -> bool + Send + Sync + 'static) {
        self.progress = Some(Arc::new(callback));
    }

    /// Removes the progress callback.
    pub fn clear_progress(&mut self) {
        self.progress = None;
    }

    /// A handle that stops this context's running call from any thread.
    pub fn interrupter(&self) -> Interrupter {
        self.interrupter.clone()
    }

    fn may_spread(&self) -> bool {
        self.threads > 1 && pool::may_spread()
    }

    /// The threads for jobs that may block, or `None` where work must stay on the calling thread.
    pub(crate) fn crew(&self) -> Option<&'static Crew> {
        self.may_spread().then(|| Crew::with_threads(self.threads)).flatten()
    }

    /// The threads for pure arithmetic, or `None` where work must stay on the calling thread.
    pub(crate) fn team(&self) -> Option<Team> {
        self.may_spread().then(|| Team::with_threads(self.threads)).flatten()
    }

    /// [`Context::team`], or one thread while another call has the team. Work that is cut into the same pieces on
    /// either rounds alike, so its result does not depend on other calls.
    pub(crate) fn team_or_stand_in(&self) -> Option<Team> {
        self.may_spread().then(|| self.team().or_else(Team::of_one)).flatten()
    }

    /// [`memory::require`] for work that may use threads. They start first, since they take address space too.
    pub(crate) fn require_memory(&self, what: &str, bytes: usize) -> Result<()> {
        if bytes >= memory::SMALL_NEED {
            memory::require(what, bytes)?;
            self.team();
        }
        memory::require(what, bytes)
    }
}
