//! Collects the entries of a sparse matrix whose size is not known, or not trusted, beforehand.

use super::{
    SparseMatrix, check_sizes, numeral,
    sums::{Ends, Sum},
};
use crate::{Interval, Result, memory};

const BYTES_PER_ENTRY: usize = 56;

/// Bounded values at places that count from 0.
#[derive(Default)]
pub(crate) struct Entries {
    places: Vec<(u32, u32)>,
    values: Ends,
}

impl Entries {
    pub(super) fn push(&mut self, (row, column): (usize, usize), lower: Sum, upper: Option<Sum>) -> Result<()> {
        memory::require_growth("the entries of the matrix", self.places.len(), BYTES_PER_ENTRY)?;
        if upper.is_some_and(|upper| upper != lower) && self.values.upper.is_none() {
            self.values.upper = Some(self.values.lower.clone());
        }
        self.places.push((row as u32, column as u32));
        self.values.lower.push(lower);
        self.values.upper.iter_mut().for_each(|ends| ends.push(upper.unwrap_or(lower)));
        Ok(())
    }

    /// Adds `value` or, if it stands for one `numeral`, that exact number.
    pub fn push_written(&mut self, place: (usize, usize), value: Interval, numeral: Option<&str>) -> Result<()> {
        match numeral.and_then(|numeral| numeral::parse(numeral.as_bytes())) {
            Some(number) => self.push(place, number, None),
            None => self.push(place, value.lo().into(), Some(value.hi().into())),
        }
    }

    /// The sizes must hold every place. A message counts from 1.
    pub fn finish(self, rows: usize, cols: usize) -> Result<SparseMatrix> {
        check_sizes(rows, cols, self.places.len())?;
        SparseMatrix::assemble(rows, cols, &self.places, &self.values, 1)
    }
}
