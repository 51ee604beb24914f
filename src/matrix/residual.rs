//! Residuals in about three times the working precision, by error-free transformations.

use super::{
    Matrix,
    passes::for_blocks,
    sum_error::{SumError, around},
};
use crate::{Context, Interval, interval::round::mul_up};

/// The rows that are accumulated side by side, in vector registers.
const LANES: usize = 32;

/// The rounded sum and its exact error.
#[inline(always)]
pub(crate) fn two_sum(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let from_b = sum - a;
    (sum, (a - (sum - from_b)) + (b - from_b))
}

/// Each row's value is `first + second + third`. Only `third` is rounded, and `size` sums the absolute
/// values of its terms.
#[derive(Clone, Default)]
struct Rows {
    first: [f64; LANES],
    second: [f64; LANES],
    third: [f64; LANES],
    size: [f64; LANES],
}

/// Adds `entry * factor` to one row's `[first, second, third, size]`.
#[inline(always)]
fn add_product([first, second, third, size]: [f64; 4], entry: f64, factor: f64) -> [f64; 4] {
    let product = entry * factor;
    let (first, carry) = two_sum(first, product);
    let (second, lost) = two_sum(second, carry);
    let (second, also_lost) = two_sum(second, entry.mul_add(factor, -product));
    [first, second, third + (lost + also_lost), size + (lost.abs() + also_lost.abs())]
}

impl Rows {
    #[inline(always)]
    fn change(&mut self, i: usize, change: impl FnOnce([f64; 4]) -> [f64; 4]) {
        let row = [self.first[i], self.second[i], self.third[i], self.size[i]];
        [self.first[i], self.second[i], self.third[i], self.size[i]] = change(row);
    }

    #[inline]
    fn add(&mut self, entries: &[f64], factor: f64) {
        for (i, &entry) in entries[..entries.len().min(LANES)].iter().enumerate() {
            self.change(i, |row| add_product(row, entry, factor));
        }
    }
}

/// A vector from which products are subtracted almost exactly.
pub(crate) struct Residual {
    blocks: Vec<Rows>,
    length: usize,
    terms: usize,
}

impl Residual {
    pub(crate) fn new(b: &[f64]) -> Self {
        let mut blocks = vec![Rows::default(); b.len().div_ceil(LANES)];
        blocks.iter_mut().zip(b.chunks(LANES)).for_each(|(rows, b)| rows.first[..b.len()].copy_from_slice(b));
        Self { blocks, length: b.len(), terms: 0 }
    }

    pub(crate) fn subtract(&mut self, a: &Matrix<f64>, x: &[f64], context: &Context) {
        let terms = || a.columns().zip(x).filter(|&(_, &x)| x != 0.0);
        self.terms += terms().count();
        for_blocks(&mut self.blocks, LANES * x.len(), context, |start, blocks| {
            for (column, &x) in terms() {
                let entries = column[start * LANES..].chunks(LANES);
                blocks.iter_mut().zip(entries).for_each(|(rows, entries)| rows.add(entries, -x));
            }
        });
    }

    /// Subtracts from each row `i` the products of the pairs in `row(i)`.
    pub(crate) fn subtract_rows<I: ExactSizeIterator<Item = (f64, f64)>>(&mut self, row: impl Fn(usize) -> I) {
        let mut longest = 0;
        for i in 0..self.length {
            let pairs = row(i);
            longest = longest.max(pairs.len());
            let add_all = |sums| pairs.fold(sums, |sums, (entry, x)| add_product(sums, entry, -x));
            self.blocks[i / LANES].change(i % LANES, add_all);
        }
        self.terms += longest;
    }

    /// An overflow on the way leaves a NaN in `third`, which gives the whole line.
    pub(crate) fn enclose(&self) -> Vec<Interval> {
        let error = SumError::new(2 * self.terms);
        let entry = |rows: &Rows, i: usize| {
            if self.terms == 0 {
                return Interval::point(rows.first[i]);
            }
            let (head, tail) = two_sum(rows.first[i], rows.second[i]);
            // The absolute term covers the products whose errors underflowed.
            let radius = error.up(mul_up(error.relative, rows.size[i]));
            around(rows.third[i], radius) + around(tail, 0.0) + around(head, 0.0)
        };
        (0..self.length).map(|i| entry(&self.blocks[i / LANES], i % LANES)).collect()
    }
}

/// An enclosure of `b - a x` that stays a few ulps wide under heavy cancellation. Panics if the shapes differ.
pub fn enclose_residual(a: &Matrix<f64>, x: &[f64], b: &[f64], context: &Context) -> Vec<Interval> {
    assert_eq!((a.rows(), a.cols()), (b.len(), x.len()));
    let mut residual = Residual::new(b);
    residual.subtract(a, x, context);
    residual.enclose()
}
