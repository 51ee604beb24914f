//! Single passes over large matrices: vectorised, column by column, and threaded where that pays.
//! Their results do not depend on the number of threads.

use rayon::prelude::*;

use super::{
    Matrix, MatrixBounds,
    sum_error::{SumError, around},
};
use crate::{Context, Interval, interval::round::add_up};

/// The fewest entries that are worth waking threads for.
const THREADED_ENTRIES: usize = 1 << 17;
const COLUMNS: usize = 4;

/// Calls `work(start, block)` on blocks that cover `items`, each item standing for `cost` entries.
pub(crate) fn for_blocks<T: Send>(
    items: &mut [T],
    cost: usize,
    context: &Context,
    work: impl Fn(usize, &mut [T]) + Sync,
) {
    let entries = items.len().saturating_mul(cost);
    match (entries >= THREADED_ENTRIES).then(|| context.team()).flatten() {
        None => work(0, items),
        Some(team) => {
            let length = items.len().div_ceil(team.threads().min(2 * entries / THREADED_ENTRIES));
            team.run(|| items.par_chunks_mut(length).enumerate().for_each(|(k, block)| work(k * length, block)));
        }
    }
}

/// The matrix of `entry(a_ij, b_ij)`.
pub(crate) fn combine(
    a: &Matrix<f64>,
    b: &Matrix<f64>,
    context: &Context,
    entry: impl Fn(f64, f64) -> f64 + Sync,
) -> Matrix<f64> {
    if a.as_slice().len() < THREADED_ENTRIES {
        return a.zip_map(b, entry);
    }
    let mut result = Matrix::zeros(a.rows(), a.cols());
    for_blocks(result.as_mut_slice(), 1, context, |start, block| {
        let operands = a.as_slice()[start..].iter().zip(&b.as_slice()[start..]);
        block.iter_mut().zip(operands).for_each(|(result, (&a, &b))| *result = entry(a, b));
    });
    result
}

/// The matrix of `entry(lo_ij, hi_ij)`.
pub(crate) fn from_ends(a: &MatrixBounds, context: &Context, entry: impl Fn(f64, f64) -> f64 + Sync) -> Matrix<f64> {
    combine(a.lo(), a.hi(), context, entry)
}

/// The floating-point product of `x` and the matrix of `entry(lo_ij, hi_ij)`.
pub(crate) fn apply_ends(
    [lo, hi]: [&Matrix<f64>; 2],
    x: &[f64],
    context: &Context,
    entry: impl Fn(f64, f64) -> f64 + Sync,
) -> Vec<f64> {
    let mut y = vec![0.0; lo.rows()];
    for_blocks(&mut y, lo.cols(), context, |start, block| {
        let rows = start..start + block.len();
        let mut terms = x.iter().enumerate().filter(|&(_, &x)| x != 0.0);
        let column = |(j, &x): (usize, &f64)| (&lo.column(j)[rows.clone()], &hi.column(j)[rows.clone()], x);
        // Several columns at a time keep more loads in flight. The order of each sum stays the same.
        for _ in 0..terms.clone().count() / COLUMNS {
            let group: [_; COLUMNS] = std::array::from_fn(|_| column(terms.next().expect("the terms were counted")));
            for (i, y) in block.iter_mut().enumerate() {
                *y = group.iter().fold(*y, |sum, (lo, hi, x)| entry(lo[i], hi[i]).mul_add(*x, sum));
            }
        }
        for (lo, hi, x) in terms.map(column) {
            block.iter_mut().zip(lo.iter().zip(hi)).for_each(|(y, (&lo, &hi))| *y = entry(lo, hi).mul_add(x, *y));
        }
    });
    y
}

/// The floating-point product `a x`.
pub(crate) fn apply(a: &Matrix<f64>, x: &[f64], context: &Context) -> Vec<f64> {
    apply_ends([a, a], x, context, |entry, _| entry)
}

/// An upper bound on [`apply_ends`] for nonnegative entries and `x`.
pub(crate) fn bound_ends(
    ends: [&Matrix<f64>; 2],
    x: &[f64],
    context: &Context,
    entry: impl Fn(f64, f64) -> f64 + Sync,
) -> Vec<f64> {
    SumError::new(x.len()).all_up(apply_ends(ends, x, context, entry), x)
}

/// An upper bound on `|a| x` for `x >= 0`.
pub(crate) fn bound_abs(a: &Matrix<f64>, x: &[f64], context: &Context) -> Vec<f64> {
    bound_ends([a, a], x, context, |entry, _| entry.abs())
}

/// An enclosure of `a x`, in midpoint-radius arithmetic.
pub(crate) fn enclose(a: &Matrix<f64>, x: &[Interval], context: &Context) -> Vec<Interval> {
    enclose_by(x, |x| apply(a, x, context), |x| bound_abs(a, x, context))
}

/// [`enclose`] for a matrix that is known by its own [`apply`] and [`bound_abs`].
pub(super) fn enclose_by(
    x: &[Interval],
    apply: impl Fn(&[f64]) -> Vec<f64>,
    bound_abs: impl Fn(&[f64]) -> Vec<f64>,
) -> Vec<Interval> {
    let gamma = SumError::new(x.len()).relative;
    let mut factors: Vec<f64> = x.iter().map(|x| x.mid()).collect();
    let centres = apply(&factors);
    for (factor, x) in factors.iter_mut().zip(x) {
        *factor = if *x == Interval::ZERO { 0.0 } else { add_up(x.rad(), (gamma * factor.abs()).next_up()) };
    }
    // The absolute term of this bound is large enough for the underflow of both products.
    centres.into_iter().zip(bound_abs(&factors)).map(|(centre, radius)| around(centre, radius)).collect()
}
