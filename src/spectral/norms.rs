//! Upper bounds on norms. An overflow gives infinity.

use crate::{
    Context, Interval,
    interval::round::{add_up, div_up, mul_up, sqrt_up, sub_up},
    matrix::{
        Matrix, MatrixBounds, approx_product,
        passes::bound_abs,
        sum_error::{SumError, centre},
        vector::dot,
    },
};

const POWER_STEPS: usize = 40;
/// A norm is sharp enough once a step of the power method gains less than this share.
const SHARP: f64 = 1e-4;
/// The same for a norm of rounding errors.
pub(super) const ROUGH: f64 = 1.0;

/// The exact square of the Euclidean length.
pub(super) fn squared_length(x: &[f64]) -> Interval {
    SumError::new(x.len()).enclose(dot(x, x))
}

/// The Euclidean length of any member.
pub(super) fn length(x: &[Interval]) -> f64 {
    sqrt_up(squared_length(&x.iter().map(|x| x.mag()).collect::<Vec<_>>()).hi())
}

/// The spectral norm of any matrix whose entries are at most `sizes` in absolute value.
///
/// For `N >= 0` and any `v > 0`, `‖N‖₂² <= max (NᵀNv)ᵢ / vᵢ` (Collatz). The power method chooses `v`.
pub(super) fn spectral_norm(sizes: &Matrix<f64>, gain: f64, context: &Context) -> f64 {
    if sizes.as_slice().iter().all(|&size| size == 0.0) {
        return 0.0;
    }
    let (mut v, mut best, error) = (vec![1.0; sizes.cols()], f64::INFINITY, SumError::new(sizes.rows()));
    for _ in 0..POWER_STEPS {
        let image = bound_abs(sizes, &v, context);
        let next: Vec<f64> = sizes.columns().map(|column| error.up(dot(column, &image))).collect();
        let top = next.iter().copied().fold(0.0, f64::max);
        if !top.is_finite() {
            break;
        }
        let square = next.iter().zip(&v).map(|(&next, &v)| div_up(next, v)).fold(0.0, f64::max);
        let has_settled = square >= best * (1.0 - gain);
        best = best.min(square);
        if has_settled {
            break;
        }
        v = next.iter().map(|next| (next / top).max(1e-20)).collect();
    }
    sqrt_up(best)
}

/// Upper bounds on the distances of the members from `a.mid()`.
pub(super) fn radii(a: &MatrixBounds) -> Matrix<f64> {
    a.lo().zip_map(a.hi(), |lo, hi| sub_up(hi, centre(lo, hi)).max(sub_up(centre(lo, hi), lo)))
}

/// The spectral distance of any member from `a.mid()`.
pub(super) fn radius_norm(a: &MatrixBounds, context: &Context) -> f64 {
    if a.is_point() { 0.0 } else { spectral_norm(&radii(a), SHARP, context) }
}

/// The spectral distance of any member of a square matrix from the identity.
pub(super) fn distance_to_identity(a: &MatrixBounds, context: &Context) -> f64 {
    let mut sizes = a.lo().zip_map(a.hi(), |lo, hi| hi.max(-lo));
    (0..a.rows()).for_each(|i| sizes[(i, i)] = (a.entry(i, i) - 1.0).mag());
    spectral_norm(&sizes, SHARP, context)
}

/// An interval that holds the singular values of a tall matrix with nearly orthonormal columns.
///
/// Their squares are within `‖XᵀX - I‖₂` of 1, and the rounding errors of that product are at most `γ ‖X‖_F²` in norm.
pub(super) fn stretch(x: &Matrix<f64>, context: &Context) -> Interval {
    let (gram, error) = (approx_product(&x.transposed(), x, context), SumError::new(x.rows()));
    if !gram.is_finite() {
        return Interval::NONNEGATIVE;
    }
    let rounding =
        add_up(mul_up(error.relative, squared_length(x.as_slice()).hi()), mul_up(error.absolute, x.cols() as f64));
    let mut sizes = gram.map(f64::abs);
    (0..x.cols()).for_each(|i| sizes[(i, i)] = (Interval::ONE - gram[(i, i)]).mag());
    Interval::ONE.inflate(add_up(spectral_norm(&sizes, ROUGH, context), rounding)).sqrt()
}
