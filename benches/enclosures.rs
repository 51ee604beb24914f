//! HBR against a plain solve, on two threads, and its memory.

mod common;

use std::{
    alloc::{GlobalAlloc, Layout, System},
    sync::atomic::{AtomicBool, AtomicIsize, Ordering::Relaxed},
};

use common::{Goal, report, seconds, with_threads};
use faer::{Mat, linalg::solvers::Solve};
use surebox::{
    Interval,
    linear::{EncloseMethod::Hbr, LinearSystem},
    matrix::{Matrix, MatrixBounds},
};

/// Counts only on request, so that the timings do not pay for it.
struct Counting;

static IS_COUNTING: AtomicBool = AtomicBool::new(false);
static LIVE: AtomicIsize = AtomicIsize::new(0);
static PEAK: AtomicIsize = AtomicIsize::new(0);

fn count(bytes: isize) {
    if IS_COUNTING.load(Relaxed) {
        PEAK.fetch_max(LIVE.fetch_add(bytes, Relaxed) + bytes, Relaxed);
    }
}

// SAFETY: every request goes to the system allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count(layout.size() as isize);
        unsafe { System.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        count(layout.size() as isize);
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        count(-(layout.size() as isize));
        unsafe { System.dealloc(block, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn random_system(n: usize, radius: f64) -> LinearSystem {
    let mut rng = fastrand::Rng::with_seed(1);
    let mid = Matrix::from_fn(n, n, |_, _| 2.0 * rng.f64() - 1.0);
    let a = MatrixBounds::new(mid.map(|entry| entry - radius), Some(mid.map(|entry| entry + radius))).unwrap();
    LinearSystem::new(a, (0..n).map(|_| Interval::point(rng.f64()).inflate(radius)).collect()).unwrap()
}

fn main() {
    let (one, two) = (with_threads(1), with_threads(2));
    faer::set_global_parallelism(faer::Par::Seq);
    let small = random_system(10, 1e-4);
    let (a, b) = (Mat::from_fn(10, 10, |i, j| small.a().lo()[(i, j)]), Mat::from_fn(10, 1, |i, _| small.b()[i].lo()));
    let ratio = seconds(10, || small.enclose(Hbr, &one)) / seconds(10, || a.partial_piv_lu().solve(&b));
    report("HBR, n = 10, times faer's LU solve", ratio, Goal::AtMost(10.0));

    let large = random_system(1000, 1e-10);
    let ratio = seconds(5, || large.enclose(Hbr, &one)) / seconds(5, || large.enclose(Hbr, &two));
    report("HBR, n = 1000, times as fast on two threads", ratio, Goal::AtLeast(1.6));

    // This width takes the route that needs the most memory.
    IS_COUNTING.store(true, Relaxed);
    assert!(random_system(2000, 1e-8).enclose(Hbr, &two).unwrap().has_solution());
    report(
        "HBR, n = 2000, peak memory in n² doubles",
        PEAK.load(Relaxed) as f64 / (8.0 * 2000.0 * 2000.0),
        Goal::AtMost(10.0),
    );
}
