//! Timing and reporting, shared by the benchmarks. Every figure is a ratio within one run.

#![allow(dead_code, reason = "each benchmark uses its own part")]

use std::{hint::black_box, time::Instant};

use surebox::Context;

/// The least time of one call, over `samples` batches of at least 20 ms each.
pub fn seconds<T>(samples: usize, mut work: impl FnMut() -> T) -> f64 {
    let mut batch = |calls: u32| {
        let start = Instant::now();
        (0..calls).for_each(|_| drop(black_box(work())));
        start.elapsed().as_secs_f64() / f64::from(calls)
    };
    let calls = (0.02 / batch(1).max(1e-8)).ceil() as u32;
    (0..samples).map(|_| batch(calls)).fold(f64::INFINITY, f64::min)
}

pub enum Goal {
    AtLeast(f64),
    AtMost(f64),
}

/// Prints a figure beside its goal.
pub fn report(what: &str, figure: f64, goal: Goal) {
    let (relation, limit, met) = match goal {
        Goal::AtLeast(limit) => ("at least", limit, figure >= limit),
        Goal::AtMost(limit) => ("at most", limit, figure <= limit),
    };
    println!("{what:<72} {figure:>9.2}  (goal {relation} {limit}{})", if met { "" } else { ": MISSED" });
}

pub fn with_threads(threads: usize) -> Context {
    let mut context = Context::new();
    context.set_threads(threads).unwrap();
    context
}

/// The most memory that the process has had in use. Counting allocations would also count the trial
/// ones, never touched, with which the library asks whether memory is available.
pub fn peak_resident_bytes() -> f64 {
    // On Linux, `getrusage` starts from the peak of cargo, which ran this program.
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    if let Some(line) = status.lines().find_map(|line| line.strip_prefix("VmHWM:")) {
        return 1024.0 * line.trim_end_matches("kB").trim().parse::<f64>().unwrap();
    }
    // SAFETY: `rusage` is plain integers, which the call fills.
    let usage = unsafe {
        let mut usage: libc::rusage = std::mem::zeroed();
        libc::getrusage(libc::RUSAGE_SELF, &mut usage);
        usage
    };
    usage.ru_maxrss as f64 * if cfg!(target_os = "macos") { 1.0 } else { 1024.0 }
}
