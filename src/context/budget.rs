//! What one call may spend, and why it stopped.

use std::{
    sync::{
        Arc, OnceLock,
        atomic::{AtomicBool, AtomicU64, AtomicUsize, Ordering::Relaxed},
    },
    time::{Duration, Instant},
};

use super::{Context, Progress};

/// Why a search returned. Its bounds are valid in every case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StopReason {
    /// Nothing is left to examine.
    Finished,
    /// The time limit passed.
    TimeLimit,
    /// The step limit was reached.
    StepLimit,
    /// The memory limit was reached.
    MemoryLimit,
    /// An interrupt or a callback asked to stop.
    Interrupted,
    /// As many roots were found as were asked for.
    RootLimit,
    /// Nothing is left in this part of a split search. The answer needs all parts merged.
    PartFinished,
    /// The search has work left, and has not run since it was made, loaded or merged.
    Paused,
}

#[derive(Debug, Default)]
struct Signal {
    raised: AtomicBool,
    honoured: AtomicBool,
    running_calls: AtomicUsize,
}

/// Stops the running call of a [`Context`], or its next one that searches.
#[derive(Clone, Debug, Default)]
pub struct Interrupter(Arc<Signal>);

impl Interrupter {
    /// Asks to stop; the call that stops clears the request. Safe in a signal handler.
    pub fn interrupt(&self) {
        self.0.raised.store(true, Relaxed);
    }
}

/// The time and steps left to one call, shared by its threads and by all the searches in it.
#[derive(Debug)]
pub struct Budget<'a> {
    context: &'a Context,
    start: Instant,
    steps: AtomicU64,
    stopped: OnceLock<StopReason>,
}

impl<'a> Budget<'a> {
    /// Starts the clock.
    pub fn start(context: &'a Context) -> Self {
        context.interrupter.0.running_calls.fetch_add(1, Relaxed);
        Self { context, start: Instant::now(), steps: AtomicU64::new(0), stopped: OnceLock::new() }
    }

    /// The options of the call.
    pub fn context(&self) -> &'a Context {
        self.context
    }

    /// The time since the call began.
    pub fn elapsed(&self) -> Duration {
        self.start.elapsed()
    }

    /// The steps taken so far.
    pub fn steps(&self) -> u64 {
        self.steps.load(Relaxed)
    }

    /// Counts one step if the budget allows another.
    pub fn take_step(&self) -> bool {
        if self.is_spent() {
            return false;
        }
        let within_limit = |steps| (steps < self.context.step_limit).then_some(steps + 1);
        let allowed = self.steps.fetch_update(Relaxed, Relaxed, within_limit).is_ok();
        if !allowed {
            self.stop(StopReason::StepLimit);
        }
        allowed
    }

    /// Whether the call should return now. Long steps ask this too.
    pub fn is_spent(&self) -> bool {
        let signal = &self.context.interrupter.0;
        if self.stopped.get().is_some() {
            return true;
        } else if signal.raised.load(Relaxed) {
            signal.honoured.store(true, Relaxed);
            self.stop(StopReason::Interrupted);
        } else if self.context.time_limit.is_some_and(|limit| self.elapsed() >= limit) {
            self.stop(StopReason::TimeLimit);
        }
        self.stopped.get().is_some()
    }

    /// Ends the call. The first reason given stays.
    pub fn stop(&self, reason: StopReason) {
        _ = self.stopped.set(reason);
    }

    /// Why the call was cut short, or [`StopReason::Finished`].
    pub fn stop_reason(&self) -> StopReason {
        self.stopped.get().copied().unwrap_or(StopReason::Finished)
    }

    pub(crate) fn wants_progress(&self) -> bool {
        self.context.progress.is_some()
    }

    pub(crate) fn report(&self, progress: &Progress) {
        if self.context.progress.as_ref().is_some_and(|callback| !callback(progress)) {
            self.stop(StopReason::Interrupted);
        }
    }
}

impl Drop for Budget<'_> {
    /// Only the outermost call clears an interrupt, so that a call made by a callback cannot swallow it.
    fn drop(&mut self) {
        let signal = &self.context.interrupter.0;
        if signal.running_calls.fetch_sub(1, Relaxed) == 1 && signal.honoured.swap(false, Relaxed) {
            signal.raised.store(false, Relaxed);
        }
    }
}
