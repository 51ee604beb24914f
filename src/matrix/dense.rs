//! Column-major storage.

use std::ops::{Index, IndexMut};

use crate::{Interval, Result, error::expect_length};

/// A dense matrix, stored column by column and indexed by `(row, column)`.
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix<T> {
    rows: usize,
    cols: usize,
    entries: Vec<T>,
}

impl<T: Copy> Matrix<T> {
    /// The matrix whose entries all equal `value`.
    pub fn filled(rows: usize, cols: usize, value: T) -> Self {
        Self { rows, cols, entries: vec![value; rows * cols] }
    }

    /// The matrix with `entry(row, column)` in each place.
    pub fn from_fn(rows: usize, cols: usize, mut entry: impl FnMut(usize, usize) -> T) -> Self {
        let mut entries = Vec::with_capacity(rows * cols);
        (0..cols).for_each(|j| entries.extend((0..rows).map(|i| entry(i, j))));
        Self { rows, cols, entries }
    }

    /// The matrix whose columns follow one another in `entries`.
    pub fn from_column_major(rows: usize, cols: usize, entries: Vec<T>) -> Result<Self> {
        expect_length("the matrix", entries.len(), rows.saturating_mul(cols))?;
        Ok(Self { rows, cols, entries })
    }

    /// The matrix with these rows, which must have one length.
    pub fn from_rows(rows: &[impl AsRef<[T]>]) -> Result<Self> {
        let cols = rows.first().map_or(0, |row| row.as_ref().len());
        rows.iter().try_for_each(|row| expect_length("a row", row.as_ref().len(), cols))?;
        Ok(Self::from_fn(rows.len(), cols, |i, j| rows[i].as_ref()[j]))
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// The number of columns.
    pub fn cols(&self) -> usize {
        self.cols
    }

    /// Whether there are as many rows as columns.
    pub fn is_square(&self) -> bool {
        self.rows == self.cols
    }

    /// All entries, column by column.
    pub fn as_slice(&self) -> &[T] {
        &self.entries
    }

    /// All entries, column by column.
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        &mut self.entries
    }

    /// Column `j`.
    #[inline]
    pub fn column(&self, j: usize) -> &[T] {
        &self.entries[j * self.rows..][..self.rows]
    }

    /// Column `j`.
    #[inline]
    pub fn column_mut(&mut self, j: usize) -> &mut [T] {
        &mut self.entries[j * self.rows..][..self.rows]
    }

    /// The columns in order.
    pub fn columns(&self) -> impl DoubleEndedIterator<Item = &[T]> + ExactSizeIterator {
        (0..self.cols).map(|j| self.column(j))
    }

    /// The entries of row `i`.
    pub fn row(&self, i: usize) -> impl Iterator<Item = T> + Clone {
        (0..self.cols).map(move |j| self[(i, j)])
    }

    /// Exchanges two rows.
    pub fn swap_rows(&mut self, i: usize, k: usize) {
        if i != k {
            self.entries.chunks_exact_mut(self.rows).for_each(|column| column.swap(i, k));
        }
    }

    /// The matrix of `convert` applied to each entry.
    pub fn map<U>(&self, convert: impl FnMut(T) -> U) -> Matrix<U> {
        Matrix { rows: self.rows, cols: self.cols, entries: self.entries.iter().copied().map(convert).collect() }
    }

    /// The matrix of `combine` applied to the entries of two matrices of one shape.
    pub fn zip_map<U: Copy, V>(&self, other: &Matrix<U>, mut combine: impl FnMut(T, U) -> V) -> Matrix<V> {
        assert_eq!((self.rows, self.cols), (other.rows, other.cols));
        let entries = self.entries.iter().zip(&other.entries).map(|(&a, &b)| combine(a, b)).collect();
        Matrix { rows: self.rows, cols: self.cols, entries }
    }

    /// The transpose.
    pub fn transposed(&self) -> Self {
        Self::from_fn(self.cols, self.rows, |i, j| self[(j, i)])
    }
}

impl<T: Copy + From<f64>> Matrix<T> {
    /// The zero matrix.
    pub fn zeros(rows: usize, cols: usize) -> Self {
        Self::filled(rows, cols, T::from(0.0))
    }

    /// The identity matrix.
    pub fn identity(n: usize) -> Self {
        let mut identity = Self::zeros(n, n);
        (0..n).for_each(|i| identity[(i, i)] = T::from(1.0));
        identity
    }
}

impl Matrix<f64> {
    /// Whether no entry is infinite or NaN.
    pub fn is_finite(&self) -> bool {
        self.entries.iter().fold(true, |finite, entry| finite & entry.is_finite())
    }
}

impl Matrix<Interval> {
    /// The midpoint of each entry.
    pub fn mid(&self) -> Matrix<f64> {
        self.map(Interval::mid)
    }

    /// Whether every entry is bounded and not empty.
    pub fn is_bounded(&self) -> bool {
        self.entries.iter().all(|entry| entry.is_bounded())
    }
}

impl<T> Index<(usize, usize)> for Matrix<T> {
    type Output = T;

    #[inline]
    fn index(&self, (i, j): (usize, usize)) -> &T {
        debug_assert!(i < self.rows);
        &self.entries[j * self.rows + i]
    }
}

impl<T> IndexMut<(usize, usize)> for Matrix<T> {
    #[inline]
    fn index_mut(&mut self, (i, j): (usize, usize)) -> &mut T {
        debug_assert!(i < self.rows);
        &mut self.entries[j * self.rows + i]
    }
}
