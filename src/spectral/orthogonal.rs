//! A proof of full column rank that does not square the condition number.
//!
//! With `S` near the inverse of the triangular factor, `Q = AS` has nearly orthonormal columns. If its singular values
//! are all positive, the square `S` is nonsingular and `A` has full column rank.

use super::{
    norms::{radius_norm, stretch},
    products::{bounded, points, precise_image, product, unless_spent},
};
use crate::{
    Budget, Interval,
    matrix::{Matrix, MatrixBounds, decompose::approx_orthogonaliser},
};

/// A plain product will do if it leaves the singular values this close together.
const NEARLY_ORTHONORMAL: f64 = 1e-3;

pub(super) struct Orthogonalised {
    pub(super) s: Matrix<f64>,
    /// Holds `AS` for every member.
    pub(super) q: MatrixBounds,
    /// Positive, and holds the singular values of every member of `q`.
    pub(super) stretch: Interval,
}

impl Orthogonalised {
    /// For a tall matrix with scaled columns. `None` if its rank is not proved full.
    pub(super) fn new(a: &MatrixBounds, budget: &Budget) -> Option<Self> {
        let context = budget.context();
        unless_spent(budget)?;
        let s = approx_orthogonaliser(&a.mid(), context)?;
        let judge = |q: Matrix<Interval>| {
            let q = bounded(&q)?;
            let stretch = stretch(&q.mid(), context).inflate(radius_norm(&q, context));
            (stretch.lo() > 0.0).then_some((q, stretch))
        };
        let plain = product(a, &points(s.clone()), budget).and_then(judge);
        let (q, stretch) = match plain {
            Some(found) if found.1.width() <= NEARLY_ORTHONORMAL => found,
            _ => precise_image(a, &s, budget).and_then(judge).or(plain)?,
        };
        Some(Self { s, q, stretch })
    }
}
