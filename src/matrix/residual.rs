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

impl Rows {
    #[inline]
    fn add(&mut self, entries: &[f64], factor: f64) {
        for (i, &entry) in entries[..entries.len().min(LANES)].iter().enumerate() {
            let product = entry * factor;
            let (first, carry) = two_sum(self.first[i], product);
            let (second, lost) = two_sum(self.second[i], carry);
            let (second, also_lost) = two_sum(second, entry.mul_add(factor, -product));
            (self.first[i], self.second[i]) = (first, second);
            self.third[i] += lost + also_lost;
            self.size[i] += lost.abs() + also_lost.abs();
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
