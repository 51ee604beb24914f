//! Unverified LU factors of a matrix whose entries lie in a band, which may be the whole matrix.

use crate::memory;

use super::vector::add_multiple;

/// The most doubles that the factors may take.
const MAX_ENTRIES: usize = 1 << 24;
/// Entries of an inverse decay along a band. Dropping those this small avoids slow subnormal numbers.
const NEGLIGIBLE: f64 = 1e-280;

/// LU factors with partial pivoting, stored by columns.
#[derive(Clone, Debug, Default)]
pub(crate) struct BandedLu {
    below: usize,
    /// With the fill that pivoting causes.
    above: usize,
    entries: Vec<f64>,
    pivots: Vec<usize>,
}

impl BandedLu {
    #[inline]
    fn index(&self, row: usize, column: usize) -> usize {
        column * (self.below + self.above) + self.above + row
    }

    /// Factors the `n` by `n` matrix with these `(row, column, value)` entries. A zero pivot is replaced
    /// by a small one. False if the factors would be too large or `stop` says so.
    pub fn factor(
        &mut self,
        n: usize,
        entries: impl Iterator<Item = (usize, usize, f64)> + Clone,
        stop: impl Fn() -> bool,
    ) -> bool {
        let reach = |(below, above): (usize, usize), (row, column, _): (usize, usize, f64)| {
            (below.max(row.saturating_sub(column)), above.max(column.saturating_sub(row)))
        };
        let (below, above) = entries.clone().fold((0, 0), reach);
        (self.below, self.above) = (below, (above + below).min(n.saturating_sub(1)));
        let length = n.saturating_mul(self.below + self.above + 1);
        if length > MAX_ENTRIES
            || (length > self.entries.capacity() && !memory::is_available(memory::table(2, length, size_of::<f64>())))
        {
            return false;
        }
        self.entries.clear();
        self.entries.resize(length, 0.0);
        for (row, column, value) in entries {
            let index = self.index(row, column);
            self.entries[index] = value;
        }
        self.pivots.clear();
        (0..n).all(|column| {
            self.eliminate(column, n);
            column % 32 != 31 || !stop()
        })
    }

    fn eliminate(&mut self, column: usize, n: usize) {
        let (start, count) = (self.index(column, column), self.below.min(n - 1 - column));
        let size = |offset: usize| self.entries[start + offset].abs();
        let offset = (1..=count).fold(0, |best, offset| if size(offset) > size(best) { offset } else { best });
        self.pivots.push(column + offset);
        self.entries.swap(start, start + offset);
        if self.entries[start] == 0.0 {
            let upper = &self.entries[start - self.above.min(column)..start];
            let scale = upper.iter().fold(0.0, |largest: f64, entry| largest.max(entry.abs()));
            self.entries[start] = if scale > 0.0 { scale * f64::EPSILON } else { 1.0 };
        }
        let inverse = self.entries[start].recip();
        self.entries[start..=start + count].iter_mut().for_each(|entry| *entry *= inverse);
        self.entries[start] = inverse;
        for later in column + 1..n.min(column + self.above + 1) {
            let at = self.index(column, later);
            let (done, rest) = self.entries.split_at_mut(at);
            rest.swap(0, offset);
            let factor = rest[0];
            subtract_multiple(&mut rest[1..=count], factor, &done[start + 1..=start + count]);
        }
    }

    /// Overwrites `b` with an approximate solution.
    pub fn approx_solve(&self, b: &mut [f64]) {
        let n = b.len();
        for (column, &pivot) in self.pivots.iter().enumerate() {
            b.swap(column, pivot);
            let (start, count, factor) = (self.index(column, column), self.below.min(n - 1 - column), b[column]);
            subtract_multiple(&mut b[column + 1..=column + count], factor, &self.entries[start + 1..=start + count]);
        }
        for column in (0..n).rev() {
            let (start, count) = (self.index(column, column), self.above.min(column));
            let value = b[column] * self.entries[start];
            b[column] = if value.abs() < NEGLIGIBLE { 0.0 } else { value };
            subtract_multiple(&mut b[column - count..column], value, &self.entries[start - count..start]);
        }
    }

    /// The arithmetic operations of one solve, roughly.
    pub fn solve_work(&self) -> usize {
        self.entries.len()
    }
}

#[inline]
fn subtract_multiple(target: &mut [f64], factor: f64, source: &[f64]) {
    if factor.abs() >= NEGLIGIBLE {
        add_multiple(target, -factor, source);
    }
}
