//! Interval linear systems.

use crate::{
    Error, Interval, Result,
    error::expect_length,
    interval::boxes,
    matrix::{Matrix, MatrixBounds},
};

/// The equations `A x = b` for every `A` and `b` within given bounds, optionally confined to a box.
///
/// Its solution set holds each `x` of the box that solves at least one member system. The entries of
/// `A` and `b` are bounded; only the box may have infinite ends.
#[derive(Clone, Debug)]
pub struct LinearSystem {
    a: MatrixBounds,
    b: Vec<Interval>,
    within: Option<Vec<Interval>>,
}

impl LinearSystem {
    /// The system `a x = b`, with at least one equation and one unknown.
    pub fn new(a: MatrixBounds, b: Vec<Interval>) -> Result<Self> {
        if a.rows() == 0 || a.cols() == 0 {
            let (rows, cols) = (a.rows(), a.cols());
            return Err(Error::invalid(format!("rows is {rows} and cols is {cols}; both must be at least 1")));
        }
        expect_length("b", b.len(), a.rows())?;
        if let Some(i) = b.iter().position(|entry| !entry.is_bounded()) {
            return Err(Error::invalid(format!("b[{i}] = {:?} must be bounded and not empty", b[i])));
        }
        Ok(Self { a, b, within: None })
    }

    /// The system `a x = b` with interval entries.
    pub fn from_intervals(a: &Matrix<Interval>, b: &[Interval]) -> Result<Self> {
        Self::new(MatrixBounds::from_intervals(a)?, b.to_vec())
    }

    /// The system `a x = b` with exact entries.
    pub fn from_points(a: Matrix<f64>, b: &[f64]) -> Result<Self> {
        Self::new(MatrixBounds::new(a, None)?, boxes::from_point(b))
    }

    /// Counts only the solutions in `x`, in place of any earlier box. The whole space lifts the restriction.
    pub fn restrict(&mut self, x: &[Interval]) -> Result<()> {
        expect_length("x", x.len(), self.cols())?;
        if let Some(i) = x.iter().position(|side| side.is_empty()) {
            return Err(Error::invalid(format!("x[{i}] is empty")));
        }
        self.within = x.iter().any(|&side| side != Interval::ENTIRE).then(|| x.to_vec());
        Ok(())
    }

    /// The number of equations.
    pub fn rows(&self) -> usize {
        self.a.rows()
    }

    /// The number of unknowns.
    pub fn cols(&self) -> usize {
        self.a.cols()
    }

    /// Whether there are as many equations as unknowns.
    pub fn is_square(&self) -> bool {
        self.rows() == self.cols()
    }

    /// The matrix.
    pub fn a(&self) -> &MatrixBounds {
        &self.a
    }

    /// The right-hand side.
    pub fn b(&self) -> &[Interval] {
        &self.b
    }

    /// The box that confines the solutions, if there is one.
    pub fn within(&self) -> Option<&[Interval]> {
        self.within.as_deref()
    }

    /// The confining box, or the whole space.
    pub fn domain(&self) -> Vec<Interval> {
        self.within.clone().unwrap_or_else(|| vec![Interval::ENTIRE; self.cols()])
    }
}
