//! The systems that the tests solve.

use fastrand::Rng;
use surebox::{Context, Interval, linear::LinearSystem, matrix::Matrix};

use crate::common::{one_thread, uniform};

pub fn system(a: &[&[(f64, f64)]], b: &[(f64, f64)]) -> LinearSystem {
    let a = Matrix::from_fn(a.len(), a[0].len(), |i, j| Interval::new(a[i][j].0, a[i][j].1));
    LinearSystem::from_intervals(&a, &b.iter().map(|&(lo, hi)| Interval::new(lo, hi)).collect::<Vec<_>>()).unwrap()
}

pub fn confined(mut system: LinearSystem, within: &[Interval]) -> LinearSystem {
    system.restrict(within).unwrap();
    system
}

pub fn with_tolerance(tolerance: f64) -> Context {
    let mut context = one_thread();
    context.set_tolerance(tolerance, tolerance).unwrap();
    context
}

pub fn patterned(order: usize, diagonal: Interval, other: Interval, rhs: Interval) -> LinearSystem {
    let a = Matrix::from_fn(order, order, |i, j| if i == j { diagonal } else { other });
    LinearSystem::from_intervals(&a, &vec![rhs; order]).unwrap()
}

/// Shary's family, whose hull is `[-1/alpha, 1/alpha]` in every coordinate.
pub fn shary(order: usize, alpha: f64, beta: f64) -> LinearSystem {
    let n = order as f64;
    patterned(order, Interval::new(n - 1.0, n), Interval::new(alpha - 1.0, 1.0 - beta), Interval::symmetric(n - 1.0))
}

/// Neumaier's family. It is regular for an even order if the diagonal exceeds the order.
pub fn neumaier(order: usize, diagonal: f64) -> LinearSystem {
    patterned(order, Interval::point(diagonal), Interval::new(0.0, 2.0), Interval::UNIT)
}

/// A dense system with a heavy diagonal and radii up to `radius`.
pub fn dense(rng: &mut Rng, order: usize, radius: f64) -> LinearSystem {
    let mut entry = |centre: f64| Interval::point(centre + uniform(rng, -1.0, 1.0)).inflate(uniform(rng, 0.0, radius));
    let a = Matrix::from_fn(order, order, |i, j| entry(if i == j { 2.0 * (order as f64).sqrt() } else { 0.0 }));
    LinearSystem::from_intervals(&a, &(0..order).map(|_| entry(0.0)).collect::<Vec<_>>()).unwrap()
}

/// A small system of any kind: thin or wide, degenerate or generic, now and then badly scaled or confined.
pub fn any_system(rng: &mut Rng, rows: usize, cols: usize) -> LinearSystem {
    let (is_generic, thin_share, rhs_width) = (rng.bool(), [0.0, 0.5, 1.0][rng.usize(..3)], [1.0, 8.0][rng.usize(..2)]);
    let (spread, width) = ([0, 0, 0, 30, 300][rng.usize(..5)], [0.125, 1.0][rng.usize(..2)]);
    let mut scales = |count| (0..count).map(|_| 2f64.powi(rng.i32(-spread..=spread))).collect::<Vec<_>>();
    let (row_scales, column_scales) = (scales(rows), scales(cols));
    let mut draw = |width: f64, thin_share: f64| {
        let lo = if is_generic { uniform(rng, -3.0, 3.0) } else { f64::from(rng.i8(-2..=2)) };
        let width = if rng.f64() < thin_share { 0.0 } else { width * f64::from(rng.u8(1..=2)) };
        if rng.bool() { Interval::new(lo, lo + width) } else { Interval::new(lo - width, lo) }
    };
    let a = Matrix::from_fn(rows, cols, |i, j| draw(width, thin_share) * (row_scales[i] * column_scales[j]));
    let b: Vec<_> = row_scales.iter().map(|&scale| draw(rhs_width, 0.7 * thin_share) * scale).collect();
    let within: Vec<_> = column_scales.iter().map(|&scale| draw(3.0, 0.1) / scale).collect();
    let system = LinearSystem::from_intervals(&a, &b).unwrap();
    match rng.u8(..6) {
        0 | 1 => confined(system, &within),
        2 => confined(system, &within.iter().map(|&side| side + Interval::NONNEGATIVE).collect::<Vec<_>>()),
        _ => system,
    }
}
