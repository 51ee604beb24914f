//! Equilibration by powers of two, so that huge, tiny and badly scaled systems behave as ordinary ones.

use std::borrow::Cow;

use super::ends::Ends;
use crate::{
    Interval,
    matrix::{Matrix, MatrixBounds, sum_error::magnitude},
};

/// Data within this many binades of 1 need no scaling, if their rows and columns are balanced.
const ORDINARY_EXPONENT: i32 = 64;
/// Rows and columns count as balanced if their largest entries lie within this many binades.
const BALANCED_SPREAD: i32 = 8;

/// The binary exponent; -1023 for zero and the subnormals.
#[inline]
fn exponent(x: f64) -> i32 {
    ((x.to_bits() >> 52) & 0x7ff) as i32 - 1023
}

/// An enclosure of `x * 2^power`.
pub(super) fn scale(mut x: Interval, mut power: i32) -> Interval {
    while power != 0 {
        let step = power.clamp(-1000, 1000);
        x *= f64::from_bits(((step + 1023) as u64) << 52);
        power -= step;
    }
    x
}

/// [`scale`] that clears `is_exact` if it rounds.
fn scale_noting(x: Interval, power: i32, is_exact: &mut bool) -> Interval {
    let scaled = scale(x, power);
    *is_exact &= power >= 0 || scale(scaled, -power) == x;
    scaled
}

/// Entry `(i, j)` is multiplied by `2^(rows[i] + cols[j])`. Empty lists mean no scaling.
pub(super) struct Scaling {
    rows: Vec<i32>,
    cols: Vec<i32>,
    /// Whether no entry was widened by underflow.
    is_exact: bool,
}

/// A right-hand side for the scaled matrix, itself scaled by `2^power`.
pub(super) struct ScaledSide<'a> {
    pub(super) b: Cow<'a, [Interval]>,
    power: i32,
    is_exact: bool,
}

impl Scaling {
    /// The scaling for `a`, and an enclosure of the scaled matrix.
    pub(super) fn of(a: &MatrixBounds) -> (Self, Cow<'_, MatrixBounds>) {
        let mut rows = vec![i32::MIN; a.rows()];
        let mut least = i32::MAX;
        for (lo, hi) in a.lo().columns().zip(a.hi().columns()) {
            let mut largest = i32::MIN;
            for (row, (&lo, &hi)) in rows.iter_mut().zip(lo.iter().zip(hi)) {
                let size = exponent(magnitude(lo, hi));
                (*row, largest) = (size.max(*row), size.max(largest));
            }
            least = least.min(largest);
        }
        let (least, most) = rows.iter().fold((least, least), |(least, most), &row| (least.min(row), most.max(row)));
        if most - least <= BALANCED_SPREAD && most.abs() <= ORDINARY_EXPONENT {
            return (Self { rows: Vec::new(), cols: Vec::new(), is_exact: true }, Cow::Borrowed(a));
        }
        rows.iter_mut().for_each(|row| *row = -*row);
        let cols: Vec<i32> =
            (0..a.cols()).map(|j| -top_exponent((0..a.rows()).map(|i| (a.entry(i, j), rows[i])))).collect();
        let mut is_exact = true;
        let mut hi = Matrix::zeros(a.rows(), a.cols());
        let lo = Matrix::from_fn(a.rows(), a.cols(), |i, j| {
            let entry = scale_noting(a.entry(i, j), rows[i] + cols[j], &mut is_exact);
            hi[(i, j)] = entry.hi();
            entry.lo()
        });
        let scaled = MatrixBounds::trusted(lo, (!(a.is_point() && is_exact)).then_some(hi));
        (Self { rows, cols, is_exact }, Cow::Owned(scaled))
    }

    pub(super) fn row(&self, i: usize) -> i32 {
        self.rows.get(i).copied().unwrap_or(0)
    }

    pub(super) fn col(&self, j: usize) -> i32 {
        self.cols.get(j).copied().unwrap_or(0)
    }

    pub(super) fn side<'a>(&self, b: &'a [Interval]) -> ScaledSide<'a> {
        let entries = || b.iter().enumerate().map(|(i, &entry)| (entry, self.row(i)));
        let (power, mut is_exact) = (-top_exponent(entries()), self.is_exact);
        if self.rows.is_empty() && power.abs() <= ORDINARY_EXPONENT {
            return ScaledSide { b: Cow::Borrowed(b), power: 0, is_exact };
        }
        let b = entries().map(|(entry, row)| scale_noting(entry, row + power, &mut is_exact)).collect();
        ScaledSide { b, power, is_exact }
    }

    /// The power of two that takes unknown `j` of the scaled system to that of the original.
    pub(super) fn unknown(&self, j: usize, side: &ScaledSide) -> i32 {
        self.col(j) - side.power
    }

    /// Turns bounds for the scaled system into bounds for the original.
    pub(super) fn restore(&self, ends: &mut [Ends], side: &ScaledSide) {
        for (j, ends) in ends.iter_mut().enumerate() {
            let Ends { min, max } = if side.is_exact { *ends } else { ends.outer_only() };
            *ends = Ends { min: scale(min, self.unknown(j, side)), max: scale(max, self.unknown(j, side)) };
        }
    }
}

/// The largest exponent among the nonzero entries, each scaled by its power of two.
fn top_exponent(entries: impl Iterator<Item = (Interval, i32)>) -> i32 {
    entries
        .filter(|(entry, _)| entry.mag() > 0.0)
        .map(|(entry, power)| exponent(entry.mag()) + power)
        .max()
        .unwrap_or(0)
}
