//! Approximate eigenvectors, singular vectors and triangular factors, for data of ordinary size. All are guesses,
//! and `None` stands for a guess that failed or is not finite.

use faer::{
    ColMut, MatMut, MatRef,
    diag::DiagMut,
    dyn_stack::{MemBuffer, MemStack},
    linalg::{
        evd::{self, ComputeEigenvectors},
        qr::no_pivoting::factor as qr,
        svd::{self, ComputeSvdVectors},
        triangular_inverse::invert_upper_triangular,
    },
};

use super::{
    Matrix, backend, on_threads,
    vector::{add_multiple, dot},
};
use crate::Context;

/// Up to this many columns, Gram-Schmidt is as fast as a blocked factorisation.
const FEW_COLUMNS: usize = 16;

fn view(a: &Matrix<f64>) -> MatRef<'_, f64> {
    MatRef::from_column_major_slice(a.as_slice(), a.rows(), a.cols())
}

fn view_mut(a: &mut Matrix<f64>) -> MatMut<'_, f64> {
    let (rows, cols) = (a.rows(), a.cols());
    MatMut::from_column_major_slice_mut(a.as_mut_slice(), rows, cols)
}

fn diagonal(values: &mut [f64]) -> DiagMut<'_, f64> {
    ColMut::from_slice_mut(values).as_diagonal_mut()
}

fn are_finite(values: &[f64]) -> bool {
    values.iter().all(|value| value.is_finite())
}

/// The eigenvalues of a symmetric matrix, in ascending order, and its eigenvectors.
pub(crate) fn approx_symmetric_eigen(a: &Matrix<f64>, context: &Context) -> Option<(Vec<f64>, Matrix<f64>)> {
    let n = a.rows();
    if n <= 1 {
        return Some((a.as_slice().to_vec(), Matrix::identity(n)));
    }
    let (mut values, mut vectors, mut is_done) = (vec![0.0; n], Matrix::zeros(n, n), false);
    on_threads([n; 3], context, &mut |par| {
        let size = evd::self_adjoint_evd_scratch::<f64>(n, ComputeEigenvectors::Yes, par, Default::default());
        let (mut scratch, s, u) = (MemBuffer::new(size), diagonal(&mut values), Some(view_mut(&mut vectors)));
        is_done = evd::self_adjoint_evd(view(a), s, u, par, MemStack::new(&mut scratch), Default::default()).is_ok();
    });
    (is_done && are_finite(&values) && values.is_sorted() && vectors.is_finite()).then_some((values, vectors))
}

/// The real and imaginary parts of the eigenvalues, and the eigenvectors. A conjugate pair takes two adjacent columns,
/// for the real and the imaginary part of its first vector.
pub(crate) fn approx_eigen(a: &Matrix<f64>, context: &Context) -> Option<([Vec<f64>; 2], Matrix<f64>)> {
    use ComputeEigenvectors::{No, Yes};
    let n = Some(a.rows()).filter(|&n| n > 1)?;
    let (mut re, mut im, mut vectors, mut is_done) = (vec![0.0; n], vec![0.0; n], Matrix::zeros(n, n), false);
    on_threads([n; 3], context, &mut |par| {
        let mut scratch = MemBuffer::new(evd::evd_scratch::<f64>(n, No, Yes, par, Default::default()));
        let (re, im, u) = (diagonal(&mut re), diagonal(&mut im), Some(view_mut(&mut vectors)));
        is_done = evd::evd_real(view(a), re, im, None, u, par, MemStack::new(&mut scratch), Default::default()).is_ok();
    });
    (is_done && are_finite(&re) && are_finite(&im) && vectors.is_finite()).then_some(([re, im], vectors))
}

/// The singular values of a tall matrix, in descending order, and its thin left and right vectors.
pub(crate) fn approx_svd(a: &Matrix<f64>, context: &Context) -> Option<(Vec<f64>, [Matrix<f64>; 2])> {
    use ComputeSvdVectors::Thin;
    let (m, n) = (a.rows(), a.cols());
    let (mut values, mut u, mut v, mut is_done) = (vec![0.0; n], Matrix::zeros(m, n), Matrix::zeros(n, n), false);
    on_threads([m, n, n], context, &mut |par| {
        let mut scratch = MemBuffer::new(svd::svd_scratch::<f64>(m, n, Thin, Thin, par, Default::default()));
        let (s, u, v) = (diagonal(&mut values), Some(view_mut(&mut u)), Some(view_mut(&mut v)));
        is_done = svd::svd(view(a), s, u, v, par, MemStack::new(&mut scratch), Default::default()).is_ok();
    });
    let is_ordered = values.iter().rev().is_sorted() && values.iter().all(|&value| value >= 0.0);
    (is_done && is_ordered && are_finite(&values) && u.is_finite() && v.is_finite()).then_some((values, [u, v]))
}

/// The inverse of `R` in `a = QR`, for a tall matrix.
pub(crate) fn approx_orthogonaliser(a: &Matrix<f64>, context: &Context) -> Option<Matrix<f64>> {
    let n = a.cols();
    let r = (n > FEW_COLUMNS).then(|| householder(a.clone(), context)).flatten();
    let (r, mut inverse) = (r.unwrap_or_else(|| gram_schmidt(a.clone())), Matrix::zeros(n, n));
    on_threads([n; 3], context, &mut |par| invert_upper_triangular(view_mut(&mut inverse), view(&r), par));
    Some(inverse).filter(Matrix::is_finite)
}

/// faer skips columns that look dependent, which leaves no triangular factor.
fn householder(mut a: Matrix<f64>, context: &Context) -> Option<Matrix<f64>> {
    let (m, n, mut rank) = (a.rows(), a.cols(), 0);
    let block = qr::recommended_block_size::<f64>(m, n);
    on_threads([m, n, n], context, &mut |par| {
        let mut scratch = MemBuffer::new(qr::qr_in_place_scratch::<f64>(m, n, block, par, Default::default()));
        let (stack, mut factors) = (MemStack::new(&mut scratch), Matrix::zeros(block, n));
        rank = qr::qr_in_place(view_mut(&mut a), view_mut(&mut factors), par, stack, Default::default()).rank;
    });
    (rank == n).then(|| Matrix::from_fn(n, n, |i, j| if i <= j { a[(i, j)] } else { 0.0 }))
}

fn gram_schmidt(mut a: Matrix<f64>) -> Matrix<f64> {
    let (m, n) = (a.rows(), a.cols());
    let mut r = Matrix::zeros(n, n);
    for j in 0..n {
        let (done, rest) = a.as_mut_slice().split_at_mut(j * m);
        let column = &mut rest[..m];
        // The second pass removes what the rounding of long sums left.
        for (i, basis) in done.chunks_exact(m).enumerate().cycle().take(2 * j) {
            let share = dot(basis, column);
            add_multiple(column, -share, basis);
            r[(i, j)] += share;
        }
        let length = dot(column, column).sqrt();
        column.iter_mut().for_each(|entry| *entry /= length);
        r[(j, j)] = length;
    }
    r
}

/// A row order and the inverses of `L` and `U`, where row `i` of `LU` is about row `order[i]` of `a`. The first is
/// exactly unit lower triangular, and the second exactly upper triangular.
pub(crate) fn approx_inverse_factors(mut a: Matrix<f64>, context: &Context) -> Option<(Vec<usize>, [Matrix<f64>; 2])> {
    let n = a.rows();
    let mut order: Vec<usize> = (0..n).collect();
    backend::factor(&mut a, &mut order, context);
    let packed = Some(backend::invert_factors(&a, context)).filter(Matrix::is_finite)?;
    let lower = Matrix::from_fn(n, n, |i, j| if i > j { packed[(i, j)] } else { f64::from(i == j) });
    Some((order, [lower, Matrix::from_fn(n, n, |i, j| if i <= j { packed[(i, j)] } else { 0.0 })]))
}

/// `a` with each entry moved by up to `size`, in a fixed irregular pattern, which breaks exact degeneracy.
pub(crate) fn jittered(a: &Matrix<f64>, size: f64) -> Matrix<f64> {
    let mut state = 1_u64;
    a.map(|entry| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        entry + size * (state as i64 as f64 / i64::MAX as f64)
    })
}
