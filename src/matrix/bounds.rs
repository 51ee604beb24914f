//! Interval matrices stored as their two ends.

use super::{Matrix, sum_error::centre};
use crate::{Error, Interval, Result};

/// A matrix of bounded, non-empty intervals. A matrix of points is stored once.
#[derive(Clone, Debug, PartialEq)]
pub struct MatrixBounds {
    lo: Matrix<f64>,
    hi: Option<Matrix<f64>>,
}

impl MatrixBounds {
    /// The intervals from `lo` to `hi`, or the points `lo`. All ends must be finite.
    pub fn new(lo: Matrix<f64>, hi: Option<Matrix<f64>>) -> Result<Self> {
        Self::named("a", lo, hi)
    }

    /// [`MatrixBounds::new`] with the name that an error gives the matrix.
    pub(crate) fn named(name: &str, lo: Matrix<f64>, hi: Option<Matrix<f64>>) -> Result<Self> {
        let upper = hi.as_ref().unwrap_or(&lo);
        if (lo.rows(), lo.cols()) != (upper.rows(), upper.cols()) {
            return Err(Error::invalid(format!("the lower and upper ends of {name} differ in shape")));
        }
        let is_valid = |(&lo, &hi): (&f64, &f64)| (f64::MIN <= lo) & (lo <= hi) & (hi <= f64::MAX);
        let ends = || lo.as_slice().iter().zip(upper.as_slice());
        // The pass without an early exit is the one that vectorises.
        if !ends().fold(true, |valid, ends| valid & is_valid(ends)) {
            let place = ends().position(|ends| !is_valid(ends)).unwrap_or(0);
            let (i, j) = (place % lo.rows(), place / lo.rows());
            let fault = Interval::try_new(lo[(i, j)], upper[(i, j)])
                .map_or_else(|fault| fault.to_string(), |entry| format!("{entry:?} is unbounded"));
            return Err(Error::invalid(format!("{name}[{i}][{j}] = {fault}")));
        }
        let hi = hi.filter(|hi| *hi != lo);
        Ok(Self { lo, hi })
    }

    /// The ends of a matrix of bounded, non-empty intervals.
    pub fn from_intervals(a: &Matrix<Interval>) -> Result<Self> {
        Self::new(a.map(Interval::lo), Some(a.map(Interval::hi)))
    }

    /// For ends that are known to be finite and in order.
    pub(crate) fn trusted(lo: Matrix<f64>, hi: Option<Matrix<f64>>) -> Self {
        Self { lo, hi }
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.lo.rows()
    }

    /// The number of columns.
    pub fn cols(&self) -> usize {
        self.lo.cols()
    }

    /// The lower ends.
    pub fn lo(&self) -> &Matrix<f64> {
        &self.lo
    }

    /// The upper ends.
    pub fn hi(&self) -> &Matrix<f64> {
        self.hi.as_ref().unwrap_or(&self.lo)
    }

    /// Whether every entry is a single number.
    pub fn is_point(&self) -> bool {
        self.hi.is_none()
    }

    /// The entry in row `i` and column `j`.
    #[inline]
    pub fn entry(&self, i: usize, j: usize) -> Interval {
        Interval::new(self.lo[(i, j)], self.hi()[(i, j)])
    }

    /// The entries as intervals.
    pub fn to_intervals(&self) -> Matrix<Interval> {
        self.lo.zip_map(self.hi(), Interval::new)
    }

    /// A member near the centre.
    pub fn mid(&self) -> Matrix<f64> {
        self.lo.zip_map(self.hi(), centre)
    }
}
