//! Gauss-Seidel sweeps with two-ray division.

use crate::{
    Budget, Interval,
    interval::boxes,
    matrix::{Matrix, MatrixBounds, sum_error::larger},
};

const MAX_SWEEPS: usize = 100;
/// Sweeps go on while they take this share off some side.
const WORTHWHILE_GAIN: f64 = 1e-3;

/// Narrows `x` by solving each equation for each of its unknowns, again and again. No solution is lost.
/// The matrix may have any shape, and `x` may be unbounded or end up empty.
pub(super) fn sweep(a: &Matrix<Interval>, b: &[Interval], x: &mut [Interval], budget: &Budget) {
    let mut later = vec![Interval::ZERO; x.len()];
    for _ in 0..MAX_SWEEPS {
        let mut has_gained = false;
        for (i, &b) in b.iter().enumerate() {
            if boxes::is_empty(x) || (i % 64 == 63 && budget.is_spent()) {
                return;
            }
            let mut sum = Interval::ZERO;
            for j in (0..x.len()).rev() {
                later[j] = sum;
                sum += a[(i, j)] * x[j];
            }
            let mut rest = b;
            for (j, side) in x.iter_mut().enumerate() {
                let narrowed = (rest - later[j]).div_within(a[(i, j)], *side);
                has_gained |= is_gain(*side, narrowed);
                *side = narrowed;
                rest -= a[(i, j)] * narrowed;
            }
        }
        if !has_gained || budget.is_spent() {
            return;
        }
    }
}

/// Whether a sweep might narrow `x`. An equation cuts a term only if that is wider than what the sum has to spare.
pub(super) fn may_narrow(a: &MatrixBounds, b: &[Interval], x: &[Interval]) -> bool {
    let [mut least, mut most, mut widest] = [(); 3].map(|()| vec![0.0; b.len()]);
    for ((lo, hi), x) in a.lo().columns().zip(a.hi().columns()).zip(x) {
        let sums = least.iter_mut().zip(&mut most).zip(&mut widest);
        for (((least, most), widest), (lo, hi)) in sums.zip(lo.iter().zip(hi)) {
            let [p, q, r, s] = [lo * x.lo(), lo * x.hi(), hi * x.lo(), hi * x.hi()];
            let (below, above) = (larger(larger(-p, -q), larger(-r, -s)), larger(larger(p, q), larger(r, s)));
            (*least, *most, *widest) = (*least - below, *most + above, larger(*widest, above + below));
        }
    }
    let has_spare = |i: usize| (most[i] - b[i].lo()).min(b[i].hi() - least[i]) > 2.0 * widest[i];
    !(boxes::is_bounded(x) && (0..b.len()).all(has_spare))
}

fn is_gain(old: Interval, new: Interval) -> bool {
    let infinite_ends = |x: Interval| [x.lo(), x.hi()].map(f64::is_infinite);
    new.width() < (1.0 - WORTHWHILE_GAIN) * old.width() || infinite_ends(old) != infinite_ends(new)
}
