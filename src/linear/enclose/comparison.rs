//! Proved bounds on the inverse of an M-matrix.

use crate::{
    Context, Interval,
    interval::round::{add_up, div_down, div_up, mul_up, sub_down, sub_up},
    matrix::{
        Matrix, MatrixBounds, approx_into_inverse, approx_product,
        passes::{apply, combine, from_ends},
        sum_error::{SumError, larger, magnitude},
    },
};

/// A matrix `C = diag(diagonal) - off` with `off >= 0`, and the proof that `C⁻¹ >= 0`: a `v > 0` with `C v > 0`.
pub(super) struct Comparison {
    diagonal: Vec<f64>,
    off: Matrix<f64>,
    /// About `C⁻¹`, and not negative.
    inverse: Matrix<f64>,
    v: Vec<f64>,
    /// Upper bounds on `1 / (C v)ᵢ`, so that `C⁻¹ r <= v max(rᵢ weightsᵢ)` for `r >= 0`.
    weights: Vec<f64>,
}

impl Comparison {
    /// The comparison matrix of a square matrix, if that is proved to be an H-matrix.
    pub(super) fn of(a: &MatrixBounds, context: &Context) -> Option<Self> {
        let n = a.rows();
        let diagonal: Vec<f64> = (0..n).map(|i| a.entry(i, i).mig()).collect();
        // Every H-matrix has a dominant column, so most others are turned away without an inverse.
        let dominates = |j: usize| {
            let mut sizes = a.lo().column(j).iter().zip(a.hi().column(j)).map(|(&lo, &hi)| magnitude(lo, hi));
            let own = a.entry(j, j).mag();
            sizes.try_fold(0.0, |sum, size| Some(sum + size).filter(|sum| sum - own <= diagonal[j])).is_some()
        };
        if diagonal.contains(&0.0) || !(0..n).any(dominates) {
            return None;
        }
        Self::new(diagonal, from_ends(a, context, magnitude), context)
    }

    /// The diagonal of `off` is ignored.
    pub(super) fn new(diagonal: Vec<f64>, mut off: Matrix<f64>, context: &Context) -> Option<Self> {
        let n = diagonal.len();
        if !diagonal.iter().all(|&entry| entry > 0.0) {
            return None;
        }
        let mut matrix = combine(&off, &off, context, |entry, _| -entry);
        for (i, &entry) in diagonal.iter().enumerate() {
            (matrix[(i, i)], off[(i, i)]) = (entry, 0.0);
        }
        let mut inverse = approx_into_inverse(matrix, context)?;
        inverse.as_mut_slice().iter_mut().for_each(|entry| *entry = larger(*entry, 0.0));
        let v = apply(&inverse, &diagonal, context);
        let mut comparison = Self { diagonal, off, inverse, v, weights: Vec::new() };
        let image = comparison.times(&comparison.v, context);
        let is_proved = (0..n).all(|i| comparison.v[i].is_finite() && image[i].lo() > 0.0);
        comparison.weights = image.iter().map(|entry| div_up(1.0, entry.lo())).collect();
        is_proved.then_some(comparison)
    }

    /// About the norm of `C⁻¹ diag(diagonal)`.
    pub(super) fn approx_growth(&self) -> f64 {
        self.v.iter().copied().fold(0.0, f64::max)
    }

    /// Encloses `C x` for `x >= 0`.
    pub(super) fn times(&self, x: &[f64], context: &Context) -> Vec<Interval> {
        let error = SumError::new(x.len());
        let off = apply(&self.off, x, context);
        (0..x.len()).map(|i| Interval::point(x[i]) * self.diagonal[i] - error.enclose(off[i])).collect()
    }

    /// An upper bound on `C⁻¹ r` for `r >= 0`, about twice too large in each component.
    pub(super) fn bound(&self, r: &[f64], context: &Context) -> Vec<f64> {
        let mut y = apply(&self.inverse, r, context);
        y.iter_mut().for_each(|y| *y = if y.is_nan() { f64::INFINITY } else { 2.0 * *y });
        let image = self.times(&y, context);
        let shortfall =
            (0..r.len()).fold(0.0, |most, i| mul_up(sub_up(r[i], image[i].lo()), self.weights[i]).max(most));
        y.iter_mut().zip(&self.v).for_each(|(y, &v)| *y = add_up(*y, mul_up(v, shortfall)));
        y
    }

    /// Encloses `C⁻¹ b` for `b >= 0`.
    pub(super) fn solve(&self, b: &[f64], context: &Context) -> Vec<Interval> {
        let u = apply(&self.inverse, b, context);
        let residual: Vec<f64> =
            self.times(&u, context).into_iter().zip(b).map(|(image, &b)| (b - image).mag()).collect();
        u.into_iter().zip(self.bound(&residual, context)).map(|(u, error)| Interval::point(u).inflate(error)).collect()
    }

    /// Numbers `t` such that column `j` of the approximate inverse is off by at most `tⱼ v`, from its residual.
    fn column_errors(&self, context: &Context) -> Vec<f64> {
        let n = self.diagonal.len();
        let error = SumError::new(n + 4);
        let mut products = approx_product(&self.off, &self.inverse, context);
        let entry = |j: usize| {
            let (sums, x) = (products.column_mut(j), self.inverse.column(j));
            sums[j] += 1.0;
            // Nonnegative doubles are ordered as their bits, and an integer maximum vectorises.
            let terms = sums.iter().zip(x).zip(self.diagonal.iter().zip(&self.weights));
            let worst = terms.fold(0, |worst, ((&sum, &x), (&diagonal, &weight))| {
                let own = diagonal * x;
                let residual = (sum - own).abs() + 2.0 * error.relative * (sum + own) + error.absolute;
                (residual * weight).abs().to_bits().max(worst)
            });
            error.up(f64::from_bits(worst))
        };
        (0..n).map(entry).collect()
    }

    /// Encloses the diagonal of `C⁻¹`.
    pub(super) fn inverse_diagonal(&self, context: &Context) -> Vec<Interval> {
        let entry = |(j, error): (usize, f64)| {
            let at_least = Interval::new(div_down(1.0, self.diagonal[j]), f64::INFINITY);
            Interval::point(self.inverse[(j, j)]).inflate(mul_up(self.v[j], error)).intersect(at_least)
        };
        self.column_errors(context).into_iter().enumerate().map(entry).collect()
    }
}

/// An upper bound on `r + r² + … = (I - r)⁻¹ - I` for a square `r >= 0`, if `ρ(r) < 1` is proved.
pub(crate) fn geometric_series(r: &Matrix<f64>, context: &Context) -> Option<Matrix<f64>> {
    let n = r.rows();
    let c = Comparison::new((0..n).map(|i| sub_down(1.0, r[(i, i)])).collect(), r.clone(), context)?;
    let errors = c.column_errors(context);
    let entry = |i, j| sub_up(add_up(c.inverse[(i, j)], mul_up(c.v[i], errors[j])), f64::from(i == j));
    Some(Matrix::from_fn(n, n, entry))
}
