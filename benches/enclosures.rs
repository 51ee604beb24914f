//! HBR against a plain solve, on two threads, and its memory.

mod common;

use common::{Goal, peak_resident_bytes, report, seconds, with_threads};
use faer::{Mat, linalg::solvers::Solve};
use surebox::{
    Interval,
    linear::{EncloseMethod::Hbr, LinearSystem},
    matrix::{Matrix, MatrixBounds},
};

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
    let ratio = seconds(20, || large.enclose(Hbr, &one)) / seconds(20, || large.enclose(Hbr, &two));
    report("HBR, n = 1000, times as fast on two threads", ratio, Goal::AtLeast(1.6));

    // This width takes the route that needs the most memory.

    assert!(random_system(2000, 1e-8).enclose(Hbr, &two).unwrap().has_solution());
    report(
        "HBR, n = 2000, peak memory of the process in n² doubles",
        peak_resident_bytes() / (8.0 * 2000.0 * 2000.0),
        Goal::AtMost(10.0),
    );
}
