//! Sparse matrices of intervals, and the checks of the arrays that they come from.

use std::sync::Arc;

use super::{
    pattern::Pattern,
    sums::{Ends, Sum, Sums},
};
use crate::{Error, ErrorKind, Interval, Result, error::expect_length, memory};

/// The most rows, columns or entries of a sparse matrix.
pub const MAX_SPARSE_SIZE: usize = 1 << 30;
/// The most memory that building a matrix takes for each entry or row.
const BYTES_PER_ENTRY: usize = 96;

/// How two arrays of indices, `first` and `second`, place the entries of a sparse matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// `first` has the start of each row and then the end of the last; `second` has the columns.
    Csr,
    /// `first` has the start of each column and then the end of the last; `second` has the rows.
    Csc,
    /// `first` has the rows, and `second` the columns.
    Coo,
}

/// The places of a sparse matrix's entries, as a program has them. They may be unsorted and repeated.
#[derive(Clone, Copy, Debug)]
pub struct Indices<'a> {
    /// What the two arrays mean.
    pub format: Format,
    /// The first index: 0 or 1. Starts count from it too.
    pub base: i32,
    /// The number of rows.
    pub rows: usize,
    /// The number of columns.
    pub cols: usize,
    /// Starts, or rows.
    pub first: &'a [i64],
    /// One index for each entry.
    pub second: &'a [i64],
}

/// Refuses sizes that are zero or too large, or for which there is no memory.
pub(crate) fn check_sizes(rows: usize, cols: usize, entries: usize) -> Result<()> {
    for (name, count) in [("rows", rows), ("columns", cols), ("entries", entries)] {
        if count > MAX_SPARSE_SIZE {
            let message = format!("the matrix has {count} {name}; the most is {MAX_SPARSE_SIZE}");
            return Err(Error::new(ErrorKind::TooLarge, message));
        }
    }
    if rows == 0 || cols == 0 {
        return Err(Error::invalid(format!("the matrix is {rows} by {cols}; it needs a row and a column")));
    }
    memory::require("the sparse matrix", memory::table(rows + entries, 1, BYTES_PER_ENTRY))
}

impl Indices<'_> {
    /// The row and the column of each entry, from 0.
    pub(crate) fn places(&self) -> Result<Vec<(u32, u32)>> {
        let Self { format, base, rows, cols, first, second } = *self;
        if base != 0 && base != 1 {
            return Err(Error::invalid(format!("base is {base}; it must be 0 or 1")));
        }
        check_sizes(rows, cols, second.len())?;
        let row = |array, k, index| self.index(array, k, index, "row", rows);
        let column = |array, k, index| self.index(array, k, index, "column", cols);
        let mut places = Vec::with_capacity(second.len());
        if format == Format::Coo {
            expect_length("first", first.len(), second.len())?;
            for (k, (&i, &j)) in first.iter().zip(second).enumerate() {
                places.push((row("first", k, i)?, column("second", k, j)?));
            }
            return Ok(places);
        }
        expect_length("first", first.len(), if format == Format::Csr { rows } else { cols } + 1)?;
        self.check_starts()?;
        for (line, end) in (0..).zip(&first[1..]) {
            for (k, &index) in second.iter().enumerate().take((end - i64::from(base)) as usize).skip(places.len()) {
                places.push(match format {
                    Format::Csr => (line, column("second", k, index)?),
                    _ => (row("second", k, index)?, line),
                });
            }
        }
        Ok(places)
    }

    fn index(&self, array: &str, k: usize, index: i64, noun: &str, count: usize) -> Result<u32> {
        let (least, most) = (i64::from(self.base), count as i64 - 1 + i64::from(self.base));
        if (least..=most).contains(&index) {
            return Ok((index - least) as u32);
        }
        Err(Error::invalid(format!("{array}[{k}] is {index}, but the {noun}s run from {least} to {most}")))
    }

    fn check_starts(&self) -> Result<()> {
        let (starts, base, last) = (self.first, i64::from(self.base), self.first.len() - 1);
        let end = base + self.second.len() as i64;
        let fault = if starts[0] != base {
            format!("first[0] is {}, but the first start must be the base, {base}", starts[0])
        } else if let Some(k) = (1..=last).find(|&k| starts[k] < starts[k - 1]) {
            format!("first[{k}] is {}, below first[{}] = {}; starts must not decrease", starts[k], k - 1, starts[k - 1])
        } else if starts[last] != end {
            format!("first[{last}] is {}, but {} entries end at {end}", starts[last], self.second.len())
        } else {
            return Ok(());
        };
        Err(Error::invalid(fault))
    }
}

/// A sparse matrix of bounded intervals, which vary independently. It never changes.
#[derive(Clone, Debug)]
pub struct SparseMatrix {
    pub(super) pattern: Arc<Pattern>,
    pub(super) values: Ends,
}

impl SparseMatrix {
    /// A matrix from a program's arrays. Without `hi` the entries are points. Repeated entries add up, exactly.
    pub fn new(indices: Indices, lo: &[f64], hi: Option<&[f64]>) -> Result<Self> {
        let places = indices.places()?;
        expect_length("lo", lo.len(), places.len())?;
        expect_length("hi", hi.unwrap_or(lo).len(), places.len())?;
        let is_bad = |(lo, hi): (&f64, &f64)| !(lo <= hi && lo.is_finite() && hi.is_finite());
        if let Some(k) = lo.iter().zip(hi.unwrap_or(lo)).position(is_bad) {
            let (lo, hi) = (lo[k], hi.unwrap_or(lo)[k]);
            let fault = Interval::try_new(lo, hi).map_or_else(|fault| fault.to_string(), unbounded);
            let (row, column) = (places[k].0 + indices.base as u32, places[k].1 + indices.base as u32);
            return Err(Error::invalid(format!("entry {k}, in row {row} and column {column}: {fault}")));
        }
        let sums = |values: &[f64]| values.iter().copied().collect();
        let values = Ends { lower: sums(lo), upper: hi.filter(|&hi| hi != lo).map(sums) };
        Self::assemble(indices.rows, indices.cols, &places, &values, indices.base as usize)
    }

    /// A matrix from `(row, column, value)` entries, counted from 0. Repeated entries add up, exactly.
    pub fn from_entries(
        rows: usize,
        cols: usize,
        entries: impl IntoIterator<Item = (usize, usize, Interval)>,
    ) -> Result<Self> {
        let (mut places, mut values) = (Vec::new(), Vec::new());
        for (k, (row, column, value)) in entries.into_iter().enumerate() {
            let fault = if row >= rows || column >= cols {
                format!("the matrix is {rows} by {cols}")
            } else if !value.is_bounded() {
                unbounded(value)
            } else {
                places.push((row as u32, column as u32));
                values.push(value);
                continue;
            };
            return Err(Error::invalid(format!("entry {k}, in row {row} and column {column}: {fault}")));
        }
        check_sizes(rows, cols, places.len())?;
        Self::assemble(rows, cols, &places, &Ends::from_intervals(&values), 0)
    }

    /// From checked sizes, places and values. A message counts rows and columns from `base`.
    pub(crate) fn assemble(rows: usize, cols: usize, places: &[(u32, u32)], given: &Ends, base: usize) -> Result<Self> {
        let (pattern, merging) = Pattern::merge(rows, cols, places);
        let values = given.map(|given: &Sums| {
            let mut parts = Vec::new();
            let total = |group: &[u32]| match *group {
                [k] => given.get(k as usize),
                _ => Sum::total(group.iter().map(|&k| given.get(k as usize)), &mut parts),
            };
            merging.groups().map(total).collect()
        });
        let may_overflow = pattern.entry_count() < places.len();
        let has_overflowed = |&(k, ..): &(usize, usize, usize)| !values.enclosure(k).is_bounded();
        if let Some((_, row, column)) = may_overflow.then(|| pattern.entries().find(has_overflowed)).flatten() {
            let (row, column) = (row + base, column + base);
            return Err(Error::invalid(format!("the sum of the entries in row {row} and column {column} overflows")));
        }
        Ok(Self { pattern: Arc::new(pattern), values })
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.pattern.rows()
    }

    /// The number of columns.
    pub fn cols(&self) -> usize {
        self.pattern.cols()
    }

    /// The number of stored entries, where repeated ones count once.
    pub fn entry_count(&self) -> usize {
        self.pattern.entry_count()
    }

    /// Whether every entry is a single number.
    pub(crate) fn is_point(&self) -> bool {
        self.values.upper.is_none()
    }

    /// The row, the column and an enclosure of each stored entry, row by row.
    pub fn entries(&self) -> impl Iterator<Item = (usize, usize, Interval)> {
        self.pattern.entries().map(|(k, row, column)| (row, column, self.values.enclosure(k)))
    }

    /// The number of rows, after checking that there are as many columns.
    pub(super) fn square_order(&self, purpose: &str) -> Result<usize> {
        let (rows, cols) = (self.rows(), self.cols());
        if rows == cols {
            return Ok(rows);
        }
        Err(Error::new(ErrorKind::Unsupported, format!("{purpose} needs a square matrix, not {rows} by {cols}")))
    }
}

fn unbounded(value: Interval) -> String {
    format!("{value:?} is not a bounded interval")
}
