//! Random matrices, and exact facts about them.

use fastrand::Rng;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use surebox::{
    Context, Interval,
    matrix::{Matrix, MatrixBounds},
};

use crate::{
    common::{any_double, exact},
    rational::Rows,
};

pub fn points(a: Matrix<f64>) -> MatrixBounds {
    MatrixBounds::new(a, None).unwrap()
}

pub fn of<const N: usize>(rows: &[[f64; N]]) -> MatrixBounds {
    points(Matrix::from_rows(rows).unwrap())
}

pub fn symmetrised(a: &Matrix<f64>) -> Matrix<f64> {
    Matrix::from_fn(a.rows(), a.rows(), |i, j| a[(i.min(j), i.max(j))])
}

pub fn uniform(rng: &mut Rng, rows: usize, cols: usize) -> Matrix<f64> {
    Matrix::from_fn(rows, cols, |_, _| 2.0 * rng.f64() - 1.0)
}

/// Bounds and one of their vertices: ordinary, degenerate, near overflow, near underflow, or of all scales at once.
pub fn awkward(rng: &mut Rng, rows: usize, cols: usize, is_symmetric: bool) -> (MatrixBounds, Matrix<f64>) {
    let shape = |a: Matrix<f64>| if is_symmetric { symmetrised(&a) } else { a };
    let (kind, share) = (rng.usize(..8), [0.0, 0.0, 1e-15, 1e-3, 0.2][rng.usize(..5)]);
    let far = shape(Matrix::from_fn(rows, cols, |_, _| match kind {
        0 | 1 => f64::from(rng.i8(-1..=1)),
        2 if rows * cols <= 9 => any_double(rng),
        3 => (2.0 * rng.f64() - 1.0) * f64::MAX,
        4 => (2.0 * rng.f64() - 1.0) * 1e-320,
        _ => 2.0 * rng.f64() - 1.0,
    }));
    let near = far.map(|entry| entry * (1.0 - share));
    let choice = shape(uniform(rng, rows, cols));
    let member = Matrix::from_fn(rows, cols, |i, j| if choice[(i, j)] < 0.0 { far[(i, j)] } else { near[(i, j)] });
    (MatrixBounds::new(far.zip_map(&near, f64::min), Some(far.zip_map(&near, f64::max))).unwrap(), member)
}

pub fn rationals(a: &Matrix<f64>) -> Rows {
    (0..a.rows()).map(|i| a.row(i).map(exact).collect()).collect()
}

pub fn dot(x: &[BigRational], y: &[BigRational]) -> BigRational {
    x.iter().zip(y).map(|(x, y)| x * y).sum()
}

/// `a aᵀ`.
pub fn gram(a: &Rows) -> Rows {
    a.iter().map(|x| a.iter().map(|y| dot(x, y)).collect()).collect()
}

/// The coefficients of `det(tI - a)`, from the highest power down, by the Faddeev-LeVerrier recurrence on integers.
/// The matrix is first multiplied by the returned common denominator.
pub fn characteristic(a: &Rows) -> (Vec<num_bigint::BigInt>, num_bigint::BigInt) {
    use num_bigint::BigInt;
    let (n, scale) = (a.len(), a.iter().flatten().map(|x| x.denom().clone()).max().unwrap());
    let a: Vec<Vec<BigInt>> =
        a.iter().map(|row| row.iter().map(|x| x.numer() * (&scale / x.denom())).collect()).collect();
    let (mut m, mut coefficients) = (vec![vec![BigInt::zero(); n]; n], vec![BigInt::from(1)]);
    for k in 1..=n {
        (0..n).for_each(|i| m[i][i] += &coefficients[k - 1]);
        m = (0..n).map(|i| (0..n).map(|j| (0..n).map(|l| &a[i][l] * &m[l][j]).sum()).collect()).collect();
        coefficients.push(-(0..n).map(|i| &m[i][i]).sum::<BigInt>() / k);
    }
    (coefficients, scale)
}

/// The number of positive eigenvalues of a symmetric matrix, by Descartes' rule, which is exact for real roots.
pub fn positives(a: &Rows) -> usize {
    let signs: Vec<bool> = characteristic(a).0.iter().filter(|c| !c.is_zero()).map(Signed::is_positive).collect();
    signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
}

/// Checks that `values`, mapped by `shift`, hold the ascending eigenvalues of the definite pencil `(a, b)`.
pub fn check_spectrum(a: &Rows, b: &Rows, values: &[Interval], shift: impl Fn(f64) -> BigRational) {
    let n = a.len();
    assert_eq!(values.len(), n);
    let beyond = |end: f64, sign: f64| {
        let (t, sign) = (shift(end), exact(sign));
        positives(&(0..n).map(|i| (0..n).map(|j| (&a[i][j] - &t * &b[i][j]) * &sign).collect()).collect())
    };
    for (i, value) in values.iter().enumerate() {
        assert!(!value.is_empty());
        assert!(value.lo().is_infinite() || beyond(value.lo(), -1.0) <= i, "{i} of {values:?}");
        assert!(value.hi().is_infinite() || beyond(value.hi(), 1.0) < n - i, "{i} of {values:?}");
    }
}

/// Sylvester's Hadamard matrix, whose order is a power of two.
pub fn hadamard(n: usize) -> Matrix<f64> {
    Matrix::from_fn(n, n, |i, j| if (i & j).count_ones() % 2 == 0 { 1.0 } else { -1.0 })
}

pub fn many_threads() -> Context {
    let mut context = Context::new();
    context.set_threads(16).unwrap();
    context
}

pub fn interrupted() -> Context {
    let context = Context::new();
    context.interrupter().interrupt();
    context
}
