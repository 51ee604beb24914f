//! Enclosed products for changes of basis. `None` stands for an overflow or a spent budget.

use super::norms::radii;
use crate::{
    Budget, Interval,
    matrix::{Matrix, MatrixBounds, Residual, approx_product, enclose_product, sum_error::SumError},
};

/// Up to this many multiplications, a product to the last bit takes a few milliseconds.
const PRECISE_MULTIPLICATIONS: usize = 1 << 23;

/// For a finite matrix.
pub(super) fn points(a: Matrix<f64>) -> MatrixBounds {
    MatrixBounds::trusted(a, None)
}

pub(super) fn transposed(a: &MatrixBounds) -> MatrixBounds {
    MatrixBounds::trusted(a.lo().transposed(), (!a.is_point()).then(|| a.hi().transposed()))
}

pub(super) fn bounded(a: &Matrix<Interval>) -> Option<MatrixBounds> {
    MatrixBounds::from_intervals(a).ok()
}

pub(super) fn unless_spent(budget: &Budget) -> Option<()> {
    (!budget.is_spent()).then_some(())
}

/// `a b`, with the errors of a floating-point product.
pub(super) fn product(a: &MatrixBounds, b: &MatrixBounds, budget: &Budget) -> Option<Matrix<Interval>> {
    unless_spent(budget)?;
    enclose_product(a, b, budget.context()).ok()
}

/// Upper bounds on `|(A - mid a) x|` for the members `A`.
pub(super) fn spread(a: &MatrixBounds, x: &Matrix<f64>, budget: &Budget) -> Matrix<f64> {
    let error = SumError::new(a.cols());
    approx_product(&radii(a), &x.map(f64::abs), budget.context()).map(|sum| error.up(sum))
}

/// `a x`, a few ulps wide for points even under heavy cancellation.
pub(super) fn precise_image(a: &MatrixBounds, x: &Matrix<f64>, budget: &Budget) -> Option<Matrix<Interval>> {
    let (centre, zero) = (a.mid(), vec![0.0; a.rows()]);
    let mut entries = Vec::with_capacity(a.rows() * x.cols());
    for column in x.columns() {
        unless_spent(budget)?;
        let mut residual = Residual::new(&zero);
        residual.subtract(&centre, column, budget.context());
        entries.extend(residual.enclose().into_iter().map(|entry| -entry));
    }
    let image = Matrix::from_column_major(a.rows(), x.cols(), entries).ok()?;
    Some(if a.is_point() { image } else { image.zip_map(&spread(a, x, budget), Interval::inflate) })
}

/// Whether a precise product of these sizes is cheap.
pub(super) fn is_cheap(a: &Matrix<f64>, x: &Matrix<f64>) -> bool {
    a.as_slice().len().saturating_mul(x.cols()) <= PRECISE_MULTIPLICATIONS
}

/// `a x`, precisely where that is cheap.
pub(super) fn image(a: &MatrixBounds, x: &Matrix<f64>, budget: &Budget) -> Option<Matrix<Interval>> {
    if is_cheap(a.lo(), x) { precise_image(a, x, budget) } else { product(a, &points(x.clone()), budget) }
}

/// `a x - y diag(d)`.
pub(super) fn defect(
    a: &MatrixBounds,
    [x, y]: [&Matrix<f64>; 2],
    d: &[f64],
    budget: &Budget,
) -> Option<Matrix<Interval>> {
    let mut defect = image(a, x, budget)?;
    for (j, &d) in d.iter().enumerate() {
        defect.column_mut(j).iter_mut().zip(y.column(j)).for_each(|(entry, &y)| *entry -= Interval::point(y) * d);
    }
    Some(defect)
}

/// Symmetric bounds on `xᵀ A x` for the symmetric members `A`.
pub(super) fn congruent(a: &MatrixBounds, x: &Matrix<f64>, budget: &Budget) -> Option<MatrixBounds> {
    let half = transposed(&bounded(&image(a, x, budget)?)?);
    let whole = image(&half, x, budget)?;
    bounded(&whole.zip_map(&whole.transposed(), Interval::intersect))
}
