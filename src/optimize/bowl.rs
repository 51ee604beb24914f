//! The quadratic `value + g·d + dᵀHd / 2` with interval data, for a positive definite `H`.
//!
//! With `H = L D Lᵀ`, `w = L⁻¹g` and `z = Lᵀd`, it is `value + Σ (D_i (z_i + w_i/D_i)² − w_i²/D_i) / 2`.
//! Interval elimination encloses the factors of every symmetric member of `H`.

use crate::Interval;

pub(super) struct Bowl {
    /// Row-major. On and above the diagonal, `D Lᵀ`.
    factors: Vec<Interval>,
    /// `w`.
    slopes: Vec<Interval>,
    least: Interval,
}

impl Bowl {
    /// `None` unless every member of the row-major `hessian` is proved positive definite.
    pub fn new(value: Interval, gradient: Vec<Interval>, hessian: Vec<Interval>) -> Option<Self> {
        let n = gradient.len();
        let (mut factors, mut slopes, mut least) = (hessian, gradient, value);
        for k in 0..n {
            let (pivot, slope) = (factors[k * n + k], slopes[k]);
            if pivot.lo() <= 0.0 || pivot.is_empty() {
                return None;
            }
            least -= 0.5 * slope.sqr() / pivot;
            for i in k + 1..n {
                let multiplier = factors[k * n + i] / pivot;
                slopes[i] -= multiplier * slope;
                (i..n).for_each(|j| factors[i * n + j] = factors[i * n + j] - multiplier * factors[k * n + j]);
            }
        }
        Some(Self { factors, slopes, least })
    }

    pub fn bottom(&self) -> f64 {
        self.least.lo()
    }

    /// A box that holds every `d` at which the quadratic is at most `cutoff`.
    pub fn offsets_below(&self, cutoff: f64) -> Vec<Interval> {
        let n = self.slopes.len();
        let room = Interval::new(f64::NEG_INFINITY, cutoff) - self.least;
        let mut offsets = vec![Interval::ZERO; n];
        for i in (0..n).rev() {
            let (pivot, row) = (self.factors[i * n + i], &self.factors[i * n..][..n]);
            let later: Interval = (i + 1..n).map(|j| row[j] * offsets[j]).sum();
            offsets[i] = (2.0 * room / pivot).sqrt() * Interval::UNIT - (self.slopes[i] + later) / pivot;
        }
        offsets
    }
}
