//! A gap around zero in the spectrum of a symmetric matrix `K`, from shifted factorisations.
//!
//! Let `T` be diagonal, and `K - T = L D Lᵀ + E` with `‖E‖₂ <= α` and `S² = T - αI > 0`. Then `K - S² ⪰ L D Lᵀ`, so by the
//! theorems of Sylvester and Weyl, `S⁻¹ K S⁻¹` has at least as many eigenvalues above 1 as `D` has positive ones.
//! Likewise `K + T` counts those below -1. If all are counted, no singular value of `S⁻¹ K S⁻¹` is below 1.
//! This follows Rump, "Verified error bounds for sparse systems", and Terao and Ozaki, arXiv:2406.02033.

use crate::{
    Budget, Result,
    sparse::{
        factor::{Factors, Pivots, Tree, factor_symmetric},
        norms::bound_spectral_radius,
    },
};

/// How the singular values of `B` are bounded through a symmetric `K`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::sparse) enum Form {
    /// `K = (B + Bᵀ)/2` is positive definite. Since `|x| |Bx| >= xᵀKx`, its least eigenvalue bounds them.
    Definite,
    /// `K = B`, which must be symmetric.
    Symmetric,
    /// `K = [0 B; Bᵀ 0]`. Its eigenvalues are the singular values of `B` with both signs, so half need counting.
    Augmented,
}

pub(in crate::sparse) struct Inertia<'a> {
    form: Form,
    tree: &'a Tree,
    /// `K` is the symmetric part of these.
    values: Vec<f64>,
}

impl<'a> Inertia<'a> {
    /// For the entries of `B`. The tree is whole, and augmented if the form is.
    pub fn new(form: Form, tree: &'a Tree, mut values: Vec<f64>) -> Self {
        if form == Form::Augmented {
            values.iter_mut().for_each(|value| *value *= 2.0);
        }
        Self { form, tree, values }
    }

    pub fn order(&self) -> usize {
        self.tree.order()
    }

    /// About the factors of `K - diag(shifts)`.
    pub fn factor(&self, shifts: &[f64], budget: &Budget) -> Result<Option<Factors>> {
        let rule = if self.form == Form::Definite { Pivots::Positive } else { Pivots::Stable };
        factor_symmetric(self.tree, &self.values, shifts, rule, budget)
    }

    /// `α`, if every eigenvalue is counted for `T = diag(shifts)`. The caller must check that `T - αI > 0`.
    pub fn error_if_counted(&self, shifts: &[f64], budget: &Budget) -> Result<Option<f64>> {
        let (n, enough) = (self.order(), shifts.iter().fold(f64::INFINITY, |least, &shift| least.min(shift)) / 16.0);
        let error = |factors: &Factors| bound_spectral_radius(n, enough, |v| factors.bound_error(v, true));
        let Some(lowered) = self.factor(shifts, budget)? else { return Ok(None) };
        let (above, alpha) = (lowered.positive_count(), error(&lowered));
        drop(lowered);
        if above == if self.form == Form::Augmented { n / 2 } else { n } {
            return Ok(Some(alpha));
        } else if self.form != Form::Symmetric {
            return Ok(None);
        }
        let raised = self.factor(&shifts.iter().map(|shift| -shift).collect::<Vec<_>>(), budget)?;
        Ok(raised.filter(|raised| raised.positive_count() == above).map(|raised| alpha.max(error(&raised))))
    }
}
