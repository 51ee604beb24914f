//! What is proved about the computed factors.
//!
//! **The error of the factorisation.** Let `S` be the diagonal blocks of the permuted matrix, symmetrised and
//! shifted exactly if it was asked. Then
//!
//! `|S - L D Uᵀ|ᵢⱼ <= γ(tᵢ + 24) (|L| |D| |Uᵀ|)ᵢⱼ + 10⁻²⁰⁰`,
//!
//! where `tᵢ` counts the products in row `i`, and in the symmetric case the same holds with `tⱼ`.
//!
//! Each entry of a front is an entry of `S`, rounded once, less at most `tᵢ` products `lᵢₖ wⱼₖ`, summed in some
//! order and fused or not. That costs `γ(tᵢ + 1)` times the sizes of the products and the result (Higham, Accuracy and
//! Stability of Numerical Algorithms, lemma 8.4). The computed column `w` differs from that of `U D` by at most
//! `γ(2) |U| |D|` for a single pivot. A pair is solved by elimination with its largest entry, whose factors are below
//! `2|D|`, so there it is `2γ(6) |U| |D|` (theorem 9.4). The same holds of `L`. Pivots lie between 10⁻¹⁰⁰ and 10⁵⁰, and the
//! entries of `L` and `U` are below 10⁵⁰, so nothing overflowed, and the last term covers all underflow.

use super::{Factors, substitute::Pass};
use crate::matrix::sum_error::SumError;

/// The roundings beyond the sum of the products.
const EXTRA_ROUNDINGS: usize = 24;
const UNDERFLOW: f64 = 1e-200;
/// With this added to each input, no underflow in a solve changes a sum by a noticeable share of one rounding.
const FLOOR: f64 = 1e-180;

impl Factors {
    fn gamma(&self, step: usize) -> f64 {
        SumError::new(self.terms[step] as usize + EXTRA_ROUNDINGS).relative
    }

    /// Covers any chain of operations on nonnegative numbers in one solve or product.
    fn chain_error(&self) -> SumError {
        SumError::new(2 * self.solve_work() + 16 * self.order())
    }

    /// Overwrites `x >= 0`, by steps, with an upper bound on `|L| |D| |Uᵀ| x`, apart from underflow.
    fn bound_product(&self, x: &mut [f64]) {
        let scratch = &mut vec![[0.0]; self.tallest_panel];
        self.upper().by_rows::<1, true>(&self.panels, Pass::Multiply, x.as_chunks_mut().0, scratch);
        let mut from_above = 0.0;
        for step in 0..x.len() {
            let (pair, own) = (self.pairs[step].abs(), x[step]);
            let from_below = if pair == 0.0 { 0.0 } else { pair * x[step + 1] };
            (x[step], from_above) = (self.diagonal[step].abs() * own + from_below + from_above, pair * own);
        }
        self.lower.by_columns::<1, true>(&self.panels, Pass::Multiply, x.as_chunks_mut().0, scratch);
        let error = self.chain_error();
        x.iter_mut().for_each(|x| *x = error.up(*x));
    }

    /// An upper bound on `|S - L D Uᵀ| x` for `x >= 0`, in the matrix's own order. With `is_symmetric` it is the
    /// product with one symmetric matrix that bounds the error.
    pub(in crate::sparse) fn bound_error(&self, x: &[f64], is_symmetric: bool) -> Vec<f64> {
        // The smaller of two numbers is at most their geometric mean.
        let weight = |step| if is_symmetric { self.gamma(step).sqrt().next_up() } else { self.gamma(step) };
        let mut product = self.upper().to_steps(x);
        if is_symmetric {
            product.iter_mut().enumerate().for_each(|(step, x)| *x *= weight(step));
        }
        self.bound_product(&mut product);
        // The last term covers underflow in this product, which entries below 10⁵⁰ cannot magnify that far.
        let floor = UNDERFLOW * SumError::new(x.len()).up(x.iter().sum()) + FLOOR;
        let error = SumError::new(2);
        product.iter_mut().enumerate().for_each(|(step, x)| *x = error.up(*x * weight(step) + floor));
        let mut bound = vec![0.0; x.len()];
        self.lower.write_back(&product, &mut bound);
        bound
    }

    /// Overwrites `r >= 0` with an upper bound on `|M⁻¹| r`. The inverse of a triangular matrix is at most that of
    /// its comparison matrix in absolute value, so substitution with absolute values gives it.
    pub(in crate::sparse) fn bound_solution(&self, r: &mut [f64]) {
        r.iter_mut().for_each(|r| *r += FLOOR);
        self.solve_lanes::<1, true>(r.as_chunks_mut().0, false);
        let error = self.chain_error();
        r.iter_mut().for_each(|r| *r = error.up(*r));
    }
}

#[cfg(test)]
mod tests {
    use num_rational::BigRational;
    use num_traits::{Signed, Zero};

    use super::super::{Factors, Pivots, Tree, Triangle, factor_lu, factor_symmetric};
    use crate::{Budget, Context, sparse::pattern::Pattern};

    fn exact(x: f64) -> BigRational {
        BigRational::from_float(x).unwrap()
    }

    /// The entries of each column of a factor, by the matrix's own indices.
    fn columns(factors: &Factors, triangle: &Triangle) -> Vec<Vec<(usize, f64)>> {
        let column = |step: usize| {
            let (mut unit, mut column) = (vec![[0.0]; factors.order()], vec![[0.0]; factors.order()]);
            unit[step] = [1.0];
            triangle.by_columns::<1, false>(&factors.panels, super::Pass::Multiply, &mut unit, &mut column.clone());
            unit[step] = [-1.0];
            triangle.write_back(&unit, &mut column);
            column
                .into_iter()
                .enumerate()
                .filter(|(_, entry)| entry[0] != 0.0)
                .map(|(i, entry)| (i, -entry[0]))
                .collect()
        };
        (0..factors.order()).map(column).collect()
    }

    #[test]
    fn the_bound_holds_each_row_of_the_exact_error() {
        let (rng, context, mut pairs) = (&mut fastrand::Rng::with_seed(1), Context::new(), 0);
        for (n, is_symmetric) in [(12, false), (12, true), (44, false), (44, true)] {
            let places: Vec<_> =
                (0..n).flat_map(|i| (0..n).map(move |j| (i, j))).filter(|_| rng.u8(..5) == 0).collect();
            let places: Vec<_> = places.into_iter().chain((0..n).map(|i| (i, (i + 1) % n))).collect();
            let (n, pattern) = (n as usize, Pattern::merge(n as usize, n as usize, &places).0);
            let values: Vec<f64> = (0..pattern.entry_count()).map(|_| rng.f64() - 0.5).collect();
            let (tree, shifts, budget) = (Tree::whole(&pattern).unwrap(), vec![1e-3; n], Budget::start(&context));
            let mut error = vec![vec![BigRational::zero(); n]; n];
            let factors = if is_symmetric {
                for (k, i, j) in pattern.entries() {
                    error[i][j] += exact(values[k] / 2.0);
                    error[j][i] += exact(values[k] / 2.0);
                }
                (0..n).for_each(|i| error[i][i] -= exact(shifts[i]));
                factor_symmetric(&tree, &values, &shifts, Pivots::Stable, &budget)
            } else {
                pattern.entries().for_each(|(k, i, j)| error[i][j] = exact(values[k]));
                factor_lu(&tree, &values, Pivots::Stable, &budget)
            };
            let factors = factors.unwrap().unwrap();
            let (lower, upper) = (columns(&factors, &factors.lower), columns(&factors, factors.upper()));
            for (k, &pair) in factors.pairs.iter().enumerate() {
                pairs += usize::from(pair != 0.0);
                for (p, q, pivot) in [(k, k, factors.diagonal[k]), (k, k + 1, pair), (k + 1, k, pair)] {
                    for &(i, left) in lower.get(p).filter(|_| pivot != 0.0).into_iter().flatten() {
                        let left = exact(left) * exact(pivot);
                        upper[q].iter().for_each(|&(j, right)| error[i][j] -= &left * exact(right));
                    }
                }
            }
            for (row, bound) in error.iter().zip(factors.bound_error(&vec![1.0; n], is_symmetric)) {
                assert!(row.iter().map(Signed::abs).sum::<BigRational>() <= exact(bound) && bound < 1e-10);
            }
        }
        assert!(pairs > 0);
    }
}
