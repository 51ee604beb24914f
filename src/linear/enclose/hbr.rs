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
        (0..b.len()).map(|i| component(self.diagonal[i], b[i], u[i], d[i])).collect()
    }
}

/// One component of [`HMatrix::solve`].
///
/// Its outer ends stay valid for any `d` from `1/Cᵢᵢ` to `dᵢ`, and any larger `u`. For `s = |b| - C|x| >= 0` gives
/// `|xᵢ| = uᵢ - (C⁻¹s)ᵢ <= u - d sᵢ`, which bounds the rest of row `i` by `α|xᵢ| + β`.
pub(super) fn component(a: Interval, b: Interval, u: Interval, d: Interval) -> Ends {
    let (a, b) = if a.lo() > 0.0 { (a, b) } else { (-a, -b) };
    let near = d.recip();
    let far = Interval::point(a.hi()) + (a.lo() - near).max(Interval::ZERO);
    let beta = (u * near - b.mag()).max(Interval::ZERO);
    let (low, high) = (b.lo() - beta, b.hi() + beta);
    Ends { min: (low * d).min(low / far), max: (high * d).max(high / far) }
}
