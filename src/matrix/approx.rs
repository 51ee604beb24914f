//! Floating-point linear algebra. Nothing here is proved. Shapes must agree, or the functions panic.

use super::{
    Matrix, backend,
    vector::{add_multiple, dot},
};
use crate::Context;

/// Up to this order plain loops beat faer's set-up.
const SMALL_ORDER: usize = 16;

/// `y += factor * x`.
/// About `a * x`.
pub fn approx_apply(a: &Matrix<f64>, x: &[f64]) -> Vec<f64> {
    assert_eq!(a.cols(), x.len());
    let mut y = vec![0.0; a.rows()];
    a.columns().zip(x).for_each(|(column, &x)| add_multiple(&mut y, x, column));
    y
}

/// About `a * b`.
pub fn approx_product(a: &Matrix<f64>, b: &Matrix<f64>, context: &Context) -> Matrix<f64> {
    assert_eq!(a.cols(), b.rows());
    if a.rows().max(a.cols()).max(b.cols()) > SMALL_ORDER / 2 {
        return backend::product(a, b, context);
    }
    let mut product = Matrix::zeros(a.rows(), b.cols());
    for (j, factors) in b.columns().enumerate() {
        let sum = product.column_mut(j);
        a.columns().zip(factors).for_each(|(column, &factor)| add_multiple(sum, factor, column));
    }
    product
}

/// About the inverse, with finite entries; `None` if `a` is not square or looks singular.
pub fn approx_inverse(a: &Matrix<f64>, context: &Context) -> Option<Matrix<f64>> {
    approx_into_inverse(a.clone(), context)
}

/// [`approx_inverse`] that reuses the storage of `a`.
pub(crate) fn approx_into_inverse(a: Matrix<f64>, context: &Context) -> Option<Matrix<f64>> {
    if a.is_square() && a.rows() <= SMALL_ORDER {
        gauss_jordan(a).filter(Matrix::is_finite)
    } else {
        ApproxLu::new(a, context)?.into_inverse(context)
    }
}

fn largest_from(entries: impl Iterator<Item = f64>, start: usize) -> usize {
    let larger =
        |best: (usize, f64), (i, entry): (usize, f64)| if entry.abs() > best.1 { (i, entry.abs()) } else { best };
    entries.enumerate().skip(start).fold((start, 0.0), larger).0
}

/// Inverts in place by column operations.
fn gauss_jordan(mut a: Matrix<f64>) -> Option<Matrix<f64>> {
    let n = a.rows();
    let (mut pivots, mut multipliers) = ([0; SMALL_ORDER], [0.0; SMALL_ORDER]);
    let multipliers = &mut multipliers[..n];
    for k in 0..n {
        pivots[k] = largest_from(a.column(k).iter().copied(), k);
        a.swap_rows(k, pivots[k]);
        let reciprocal = Some(1.0 / a[(k, k)]).filter(|reciprocal| reciprocal.is_finite())?;
        multipliers.copy_from_slice(a.column(k));
        a.column_mut(k).fill(0.0);
        a[(k, k)] = 1.0;
        for column in a.as_mut_slice().chunks_exact_mut(n) {
            let scaled = column[k] * reciprocal;
            add_multiple(column, -scaled, multipliers);
            column[k] = scaled;
        }
    }
    (0..n).rev().for_each(|k| swap_columns(&mut a, k, pivots[k]));
    Some(a)
}

/// Needs `j <= k`.
fn swap_columns(a: &mut Matrix<f64>, j: usize, k: usize) {
    let n = a.rows();
    if j < k {
        let (left, right) = a.as_mut_slice().split_at_mut(k * n);
        left[j * n..][..n].swap_with_slice(&mut right[..n]);
    }
}

/// About the left inverse `(aᵀa)⁻¹aᵀ` of a matrix with independent columns; `None` if they look dependent.
pub fn approx_pseudoinverse(a: &Matrix<f64>, context: &Context) -> Option<Matrix<f64>> {
    let (q, r) = orthogonalise(a)?;
    Some(approx_product(&approx_into_inverse(r, context)?, &q.transposed(), context)).filter(Matrix::is_finite)
}

/// About the `x` that minimises `|a x - b|`; `None` if the columns of `a` look dependent.
pub fn approx_least_squares(a: &Matrix<f64>, b: &[f64], context: &Context) -> Option<Vec<f64>> {
    Some(approx_apply(&approx_pseudoinverse(a, context)?, b))
}

/// A thin QR factorisation by Gram-Schmidt, run twice on each column to keep `q` orthogonal.
fn orthogonalise(a: &Matrix<f64>) -> Option<(Matrix<f64>, Matrix<f64>)> {
    let (m, n) = (a.rows(), a.cols());
    if m < n {
        return None;
    }
    let (mut q, mut r) = (a.clone(), Matrix::zeros(n, n));
    for j in 0..n {
        let (done, rest) = q.as_mut_slice().split_at_mut(j * m);
        let column = &mut rest[..m];
        let scale = column.iter().fold(0.0, |largest, entry| entry.abs().max(largest));
        column.iter_mut().for_each(|entry| *entry /= scale);
        for (i, basis) in done.chunks_exact(m).enumerate().cycle().take(2 * j) {
            let share = dot(basis, column);
            add_multiple(column, -share, basis);
            r[(i, j)] += share * scale;
        }
        let norm = Some(dot(column, column).sqrt()).filter(|&norm| norm > f64::EPSILON)?;
        column.iter_mut().for_each(|entry| *entry /= norm);
        r[(j, j)] = norm * scale;
    }
    Some((q, r))
}

/// An approximate LU factorisation with row pivoting.
#[derive(Clone, Debug)]
pub struct ApproxLu {
    pub(super) factors: Matrix<f64>,
    /// Row `i` of `LU` is row `order[i]` of the matrix.
    pub(super) order: Vec<usize>,
}

impl ApproxLu {
    /// Factors `a`; `None` if it is not square or a pivot is zero or not finite.
    pub fn new(mut a: Matrix<f64>, context: &Context) -> Option<Self> {
        let n = Some(a.rows()).filter(|_| a.is_square())?;
        let mut order: Vec<usize> = (0..n).collect();
        if n <= SMALL_ORDER {
            factor_small(&mut a, &mut order);
        } else {
            backend::factor(&mut a, &mut order, context);
        }
        (0..n).all(|i| a[(i, i)].is_finite() && a[(i, i)] != 0.0).then_some(Self { factors: a, order })
    }

    /// About the solution of `a x = b`.
    pub fn solve(&self, b: &[f64]) -> Vec<f64> {
        let mut x: Vec<f64> = self.order.iter().map(|&i| b[i]).collect();
        for (k, column) in self.factors.columns().enumerate() {
            let known = x[k];
            add_multiple(&mut x[k + 1..], -known, &column[k + 1..]);
        }
        for (k, column) in self.factors.columns().enumerate().rev() {
            let known = x[k] / column[k];
            x[k] = known;
            add_multiple(&mut x[..k], -known, column);
        }
        x
    }

    /// About the solution of `aᵀ x = b`.
    pub fn solve_transposed(&self, b: &[f64]) -> Vec<f64> {
        let mut y = b.to_vec();
        for (k, column) in self.factors.columns().enumerate() {
            y[k] = (y[k] - dot(&y[..k], column)) / column[k];
        }
        for (k, column) in self.factors.columns().enumerate().rev() {
            y[k] -= dot(&y[k + 1..], &column[k + 1..]);
        }
        let mut x = vec![0.0; y.len()];
        self.order.iter().zip(y).for_each(|(&i, y)| x[i] = y);
        x
    }

    /// About the inverse; `None` if an entry is not finite.
    pub fn into_inverse(self, context: &Context) -> Option<Matrix<f64>> {
        let packed = backend::invert_factors(&self.factors, context);
        multiply_inverses(self, &packed, context)
    }
}

/// About the inverse, from the `packed` inverses of the factors; `None` if an entry is not finite.
pub(super) fn multiply_inverses(lu: ApproxLu, packed: &Matrix<f64>, context: &Context) -> Option<Matrix<f64>> {
    let ApproxLu { factors: mut inverse, mut order } = lu;
    backend::upper_times_lower(&mut inverse, packed, context);
    for j in 0..order.len() {
        while order[j] != j {
            let target = order[j];
            swap_columns(&mut inverse, j, target);
            order.swap(j, target);
        }
    }
    Some(inverse).filter(Matrix::is_finite)
}

fn factor_small(a: &mut Matrix<f64>, order: &mut [usize]) {
    let n = a.rows();
    for k in 0..n {
        let pivot = largest_from(a.column(k).iter().copied(), k);
        a.swap_rows(k, pivot);
        order.swap(k, pivot);
        let (left, right) = a.as_mut_slice().split_at_mut((k + 1) * n);
        let (pivot, multipliers) = (left[k * n + k], &mut left[k * n + k + 1..]);
        multipliers.iter_mut().for_each(|entry| *entry /= pivot);
        for column in right.chunks_exact_mut(n) {
            let factor = -column[k];
            add_multiple(&mut column[k + 1..], factor, multipliers);
        }
    }
}
