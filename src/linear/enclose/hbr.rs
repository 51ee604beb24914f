//! The Hansen-Bliek-Rohn bounds, in the form that Ning and Kearfott gave for H-matrices.

use std::cell::OnceCell;

use super::{comparison::Comparison, ends::Ends};
use crate::{Context, Interval, matrix::MatrixBounds};

/// Whether every entry off the diagonal has the midpoint zero.
pub(super) fn has_diagonal_midpoint(a: &MatrixBounds) -> bool {
    (0..a.cols()).all(|j| (0..a.rows()).all(|i| i == j || a.lo()[(i, j)] == -a.hi()[(i, j)]))
}

/// An H-matrix, as far as these bounds depend on it.
pub(super) struct HMatrix {
    diagonal: Vec<Interval>,
    pub(super) comparison: Comparison,
    inverse_diagonal: OnceCell<Vec<Interval>>,
}

impl HMatrix {
    /// The diagonal of `comparison` must be the mignitude of `diagonal`.
    pub(super) fn new(diagonal: Vec<Interval>, comparison: Comparison) -> Self {
        Self { diagonal, comparison, inverse_diagonal: OnceCell::new() }
    }

    pub(super) fn of(a: &MatrixBounds, context: &Context) -> Option<Self> {
        let comparison = Comparison::of(a, context)?;
        Some(Self::new((0..a.rows()).map(|i| a.entry(i, i)).collect(), comparison))
    }

    /// Brackets the ends of `(bᵢ + [-βᵢ, βᵢ]) / (Aᵢᵢ + [-αᵢ, αᵢ])`, where `αᵢ = Cᵢᵢ - 1/dᵢ`, `βᵢ = uᵢ/dᵢ - |bᵢ|`,
    /// `u = C⁻¹|b|` and `d = diag C⁻¹`. That box holds the solutions, and is their hull if the midpoint is diagonal.
    pub(super) fn solve(&self, b: &[Interval], context: &Context) -> Vec<Ends> {
        let sizes: Vec<f64> = b.iter().map(|b| b.mag()).collect();
        if sizes.iter().all(|&size| size == 0.0) {
            return vec![Ends::within(Interval::ZERO); b.len()];
        }
        let u = self.comparison.solve(&sizes, context);
        let d = self.inverse_diagonal.get_or_init(|| self.comparison.inverse_diagonal(context));
        let ends = |i: usize| {
            let (a, b) =
                if self.diagonal[i].lo() > 0.0 { (self.diagonal[i], b[i]) } else { (-self.diagonal[i], -b[i]) };
            let near = d[i].recip();
            let far = Interval::point(a.hi()) + (a.lo() - near).max(Interval::ZERO);
            let beta = (u[i] * near - sizes[i]).max(Interval::ZERO);
            let (low, high) = (b.lo() - beta, b.hi() + beta);
            Ends { min: (low * d[i]).min(low / far), max: (high * d[i]).max(high / far) }
        };
        (0..b.len()).map(ends).collect()
    }
}
