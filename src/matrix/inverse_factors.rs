//! A preconditioner `R = X_U X_L P` that is kept as the inverses of two triangular factors, with an a priori bound on
//! `|I - R A|` (Oishi and Rump, "Fast verification of solutions of matrix equations"). It takes a third of the work of
//! forming `R` and `R A`.
//!
//! **Theorem.** Let `P A = L U + E`, `X_L L = I + F` and `X_U U = I + G`. Then `R A - I = G + X_U F U + X_U X_L E`. If
//! `|E| <= γ |L| |U| + τ`, `|F| <= γ |X_L| |L| + τ` and `|G| <= γ |X_U| |U| + τ` in each entry, that bounds `|I - R A| x`
//! by four products of a triangle with a vector.
//!
//! **The hypotheses**, from the source of faer 0.24. `lu/partial_pivoting/factor.rs` forms each entry as one of `A` less
//! its products in some order, by `matmul` and substitution, and multiplies it by the rounded reciprocal of the pivot.
//! `triangular_inverse.rs` forms `X₂₁` for a lower triangle `T` by substitution from `T₂₂ X₂₁ = -T₂₁ X₁₁`, never with an
//! inverted block. That bounds `T X - I` and not `X T - I`, so it is given the transposes. Either way a term meets at most
//! `n` sums and four other roundings, which gives `γ(n + 8)` (Higham, Accuracy and Stability of Numerical Algorithms,
//! lemma 8.4). An overflow stays in its entry and makes the bound infinite. An underflow is multiplied by at most a pivot
//! and an entry of `X_U`, which is below 10⁶⁶ if the bound is below 1, so `τ` covers it.

use super::{
    ApproxLu, Matrix,
    approx::multiply_inverses,
    backend,
    passes::{enclose_by, for_blocks},
    sum_error::SumError,
};
use crate::{
    Context, Interval,
    interval::round::{add_up, mul_up},
};

const PIVOTS: std::ops::RangeInclusive<f64> = 1e-50..=1e50;
/// `τ`.
const UNDERFLOW: f64 = 1e-180;

#[derive(Clone, Copy, PartialEq)]
enum Triangle {
    UnitLower,
    Upper,
}

pub(crate) struct InverseFactors {
    lu: ApproxLu,
    /// Packed as the factors are.
    inverses: Matrix<f64>,
}

impl InverseFactors {
    /// `None` if `a` is not square or looks singular.
    pub(crate) fn new(a: Matrix<f64>, context: &Context) -> Option<Self> {
        let lu = ApproxLu::new(a, context)?;
        Some(Self { inverses: backend::invert_factors(&lu.factors, context), lu })
    }

    fn permuted<T: Copy>(&self, x: &[T]) -> Vec<T> {
        self.lu.order.iter().map(|&i| x[i]).collect()
    }

    /// About `R x`.
    pub(crate) fn approx_apply(&self, x: &[f64], context: &Context) -> Vec<f64> {
        let y = apply(&self.inverses, Triangle::UnitLower, &self.permuted(x), context, |entry| entry);
        apply(&self.inverses, Triangle::Upper, &y, context, |entry| entry)
    }

    /// Encloses `R x`.
    pub(crate) fn enclose(&self, x: &[Interval], context: &Context) -> Vec<Interval> {
        [Triangle::UnitLower, Triangle::Upper].into_iter().fold(self.permuted(x), |x, part| {
            let product = |x: &[f64]| apply(&self.inverses, part, x, context, |entry| entry);
            enclose_by(&x, product, |x| bound(&self.inverses, part, x, context))
        })
    }

    /// Upper bounds on the row sums of `|I - R A|`, if they are all at most `limit`, which must be below 1.
    pub(crate) fn defect_sums(&self, limit: f64, context: &Context) -> Option<Vec<f64>> {
        let n = self.inverses.rows();
        (0..n).all(|i| PIVOTS.contains(&self.lu.factors[(i, i)].abs())).then_some(())?;
        Some(self.defect_times(&vec![1.0; n], context)).filter(|sums| sums.iter().all(|&sum| sum <= limit))
    }

    /// An upper bound on `|I - R A| x` for `x >= 0`, provided that [`Self::defect_sums`] succeeds.
    pub(crate) fn defect_times(&self, x: &[f64], context: &Context) -> Vec<f64> {
        let gamma = SumError::new(x.len() + 8).relative;
        let image = bound(&self.lu.factors, Triangle::Upper, x, context);
        let underflow = mul_up(UNDERFLOW, x.iter().chain(&image).copied().fold(0.0, add_up));
        let mut y = bound(&self.lu.factors, Triangle::UnitLower, &image, context);
        y.iter_mut().for_each(|y| *y = add_up(mul_up(2.0 * gamma, *y), underflow));
        y = bound(&self.inverses, Triangle::UnitLower, &y, context);
        y.iter_mut().zip(image).for_each(|(y, image)| *y = add_up(add_up(*y, mul_up(gamma, image)), underflow));
        bound(&self.inverses, Triangle::Upper, &y, context).into_iter().map(|y| add_up(y, underflow)).collect()
    }

    /// About `R`; `None` if an entry is not finite.
    pub(crate) fn into_inverse(self, context: &Context) -> Option<Matrix<f64>> {
        multiply_inverses(self.lu, &self.inverses, context)
    }
}

/// The floating-point product of `x` and the triangle of `entry(a_ij)`.
fn apply(a: &Matrix<f64>, part: Triangle, x: &[f64], context: &Context, entry: impl Fn(f64) -> f64 + Sync) -> Vec<f64> {
    let mut y = if part == Triangle::UnitLower { x.to_vec() } else { vec![0.0; x.len()] };
    for_blocks(&mut y, x.len() / 2, context, |start, block| {
        for (j, &x) in x.iter().enumerate().filter(|&(_, &x)| x != 0.0) {
            let border = (j + 1).saturating_sub(start).min(block.len());
            let rows = if part == Triangle::Upper { 0..border } else { border..block.len() };
            let entries = &a.column(j)[start..][rows.clone()];
            block[rows].iter_mut().zip(entries).for_each(|(y, &a)| *y = entry(a).mul_add(x, *y));
        }
    });
    y
}

/// An upper bound on the product of `x >= 0` and the absolute values of the triangle.
fn bound(a: &Matrix<f64>, part: Triangle, x: &[f64], context: &Context) -> Vec<f64> {
    SumError::new(x.len()).all_up(apply(a, part, x, context, f64::abs), x)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::matrix::enclose_residual;

    /// Hilbert-like rows make the inverses large, so that a residual on the wrong side would show.
    #[test]
    fn the_factors_and_their_inverses_satisfy_the_hypotheses() {
        let (mut rng, mut context) = (fastrand::Rng::with_seed(1), Context::new());
        for (n, threads, noise) in [(9, 1, 0.0), (40, 1, 1e-13), (150, 1, 1.0), (260, 16, 1e-12)] {
            context.set_threads(threads).unwrap();
            let a = Matrix::from_fn(n, n, |i, j| 1.0 / (i + j + 1) as f64 + noise * rng.f64());
            let found = InverseFactors::new(a.clone(), &context).unwrap();
            let split = |packed: &Matrix<f64>| {
                let lower = Matrix::from_fn(n, n, |i, j| if i > j { packed[(i, j)] } else { f64::from(i == j) });
                [lower, Matrix::from_fn(n, n, |i, j| if i <= j { packed[(i, j)] } else { 0.0 })]
            };
            let ([l, u], [x_l, x_u], unit) = (split(&found.lu.factors), split(&found.inverses), Matrix::identity(n));
            let permuted = Matrix::from_fn(n, n, |i, j| a[(found.lu.order[i], j)]);
            for (left, right, product) in [(&l, &u, &permuted), (&x_l, &l, &unit), (&x_u, &u, &unit)] {
                let sizes = crate::matrix::approx_product(&left.map(f64::abs), &right.map(f64::abs), &context);
                for j in 0..n {
                    let residual = enclose_residual(left, right.column(j), product.column(j), &context);
                    let limit = |i: usize| SumError::new(n + 8).relative * sizes[(i, j)] + UNDERFLOW;
                    assert!((0..n).all(|i| residual[i].mag() <= limit(i)), "order {n}, column {j}");
                }
            }
        }
    }
}
