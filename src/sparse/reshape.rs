//! A sparse matrix in other shapes.

use std::ops::Range;

use super::{Entries, SparseMatrix, sums::Sums};
use crate::{
    Error, ErrorKind, Interval, Result,
    matrix::{Matrix, MatrixBounds},
    memory,
};

/// A dense copy may have this many entries, or this many for each stored one.
const DENSE_ENTRIES: usize = 1 << 25;
const DENSE_GROWTH: usize = 16;

impl SparseMatrix {
    /// Whether an entry, or an end of one, may be no double. [`SparseMatrix::entries`] and
    /// [`SparseMatrix::to_dense`] round such an entry outward, while the sparse solvers use it as it is.
    pub fn is_rounded(&self) -> bool {
        let has_tails = |ends: &Sums| !ends.tails().is_empty();
        has_tails(&self.values.lower) || has_tails(self.values.upper())
    }

    /// An enclosure of an entry within the matrix, stored or not.
    pub(crate) fn entry(&self, row: usize, column: usize) -> Interval {
        self.pattern.find(row, column).map_or(Interval::ZERO, |k| self.values.enclosure(k))
    }

    /// All entries, rounded outward. A matrix with over 2²⁵ of them is refused unless one in 16 is stored.
    pub fn to_dense(&self) -> Result<MatrixBounds> {
        let (rows, cols) = (self.rows(), self.cols());
        if memory::table(rows, cols, 1) > DENSE_ENTRIES.max(DENSE_GROWTH * self.entry_count()) {
            let message = format!("a sparse matrix of {rows} by {cols} is too large for the dense methods");
            return Err(Error::new(ErrorKind::TooLarge, format!("{message}; the most is {DENSE_ENTRIES} entries")));
        }
        memory::require("the dense matrix", memory::table(rows, cols, 16))?;
        let (mut lo, mut hi) = (Matrix::zeros(rows, cols), Matrix::zeros(rows, cols));
        self.entries().for_each(|(i, j, value)| (lo[(i, j)], hi[(i, j)]) = (value.lo(), value.hi()));
        MatrixBounds::new(lo, Some(hi))
    }

    /// The transpose. Nothing is rounded.
    pub fn transposed(&self) -> Result<Self> {
        self.moved(self.cols(), self.rows(), |i, j| Some((j, i)))
    }

    /// A copy of one or more neighbouring columns. Nothing is rounded.
    pub fn columns(&self, range: Range<usize>) -> Result<Self> {
        if range.is_empty() || range.end > self.cols() {
            return Err(Error::invalid(format!("the columns {range:?} are no part of the {} there are", self.cols())));
        }
        self.moved(self.rows(), range.len(), |i, j| range.contains(&j).then(|| (i, j - range.start)))
    }

    fn moved(&self, rows: usize, cols: usize, place: impl Fn(usize, usize) -> Option<(usize, usize)>) -> Result<Self> {
        let mut entries = Entries::default();
        for (k, place) in self.pattern.entries().filter_map(|(k, i, j)| Some((k, place(i, j)?))) {
            entries.push(place, self.values.lower.get(k), Some(self.values.upper().get(k)))?;
        }
        entries.finish(rows, cols)
    }
}
