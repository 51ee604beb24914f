//! A matrix multiplied by an approximate left inverse `R` of its midpoint: `R A ⊆ [I - Δ, I + Δ]`.

use std::borrow::Cow;

use super::{comparison::Comparison, ends::Ends, hbr::HMatrix};
use crate::{
    Budget, Context, Interval,
    interval::{
        boxes,
        round::{add_up, div_up, mul_up, sub_down, sub_up},
    },
    matrix::{
        Matrix, MatrixBounds, approx_into_inverse, approx_product, approx_pseudoinverse, enclose_residual,
        passes::{self, bound_abs, bound_ends, combine, from_ends},
        sum_error::{SumError, centre, magnitude, widened_radius},
    },
};

/// Bounding `(I - Δ)⁻¹` through products with vectors alone adds at most about `‖Δ‖` to the relative width.
/// These are the norms up to which that is accepted: for small matrices, for large ones, and for thin
/// ones, whose solutions are refined until the width that is affected does not show.
const SMALL_NORM_LIMIT: f64 = 1e-12;
const LARGE_NORM_LIMIT: f64 = 1e-3;
const THIN_NORM_LIMIT: f64 = 0.1;
const SMALL_ORDER: usize = 64;
const MAX_TIGHTENING_STEPS: usize = 20;

/// Whether the entries are points, or so narrow that rounding errors matter as much as their widths.
pub(super) fn is_thin(a: &MatrixBounds) -> bool {
    let share = SumError::new(a.rows() + 4).relative;
    a.is_point()
        || a.lo().as_slice().iter().zip(a.hi().as_slice()).all(|(&lo, &hi)| hi - lo <= share * magnitude(lo, hi))
}

pub(super) fn midpoint<'a>(a: &'a MatrixBounds, context: &Context) -> Cow<'a, Matrix<f64>> {
    if a.is_point() { Cow::Borrowed(a.lo()) } else { Cow::Owned(from_ends(a, context, centre)) }
}

/// About a left inverse of the midpoint.
pub(super) fn preconditioner(a: &MatrixBounds, context: &Context) -> Option<Matrix<f64>> {
    let mid = from_ends(a, context, centre);
    if mid.is_square() { approx_into_inverse(mid, context) } else { approx_pseudoinverse(&mid, context) }
}

/// `Δ = |residual| + |R| (rad A + gamma |mid A|) + mη`, left unmultiplied.
struct Factored {
    /// About `R mid A - I`.
    residual: Matrix<f64>,
    gamma: f64,
}

impl Factored {
    /// From one floating-point product and its a priori error.
    fn fast(a: &MatrixBounds, r: &Matrix<f64>, context: &Context) -> Self {
        let mut residual = approx_product(r, &midpoint(a, context), context);
        (0..a.cols()).for_each(|i| residual[(i, i)] = (Interval::point(residual[(i, i)]) - 1.0).mag());
        Self { residual, gamma: SumError::new(a.rows()).relative }
    }

    /// From accurate residuals, for matrices so ill-conditioned that the a priori error is too large.
    fn accurate(a: &MatrixBounds, r: &Matrix<f64>, budget: &Budget) -> Option<Self> {
        let mid = midpoint(a, budget.context());
        let mut residual = Matrix::identity(a.cols());
        for (j, column) in mid.columns().enumerate() {
            if budget.is_spent() {
                return None;
            }
            let entries = enclose_residual(r, column, residual.column(j), budget.context());
            residual.column_mut(j).iter_mut().zip(entries).for_each(|(size, entry)| *size = entry.mag());
        }
        Some(Self { residual, gamma: 0.0 })
    }

    /// An upper bound on `Δ x` for `x >= 0`.
    fn times(&self, a: &MatrixBounds, r: &Matrix<f64>, x: &[f64], context: &Context) -> Vec<f64> {
        let spread = bound_ends([a.lo(), a.hi()], x, context, |lo, hi| widened_radius(lo, hi, self.gamma));
        let underflow = mul_up(SumError::new(a.rows()).absolute, x.iter().copied().fold(0.0, add_up));
        let mut y = bound_abs(&self.residual, x, context);
        y.iter_mut().zip(bound_abs(r, &spread, context)).for_each(|(y, more)| *y = add_up(add_up(*y, more), underflow));
        y
    }

    /// `[I - Δ, I + Δ]` in full, if it is proved to be an H-matrix.
    fn multiply_out(self, a: &MatrixBounds, r: &Matrix<f64>, budget: &Budget) -> Option<HMatrix> {
        let context = budget.context();
        let mut delta = approx_product(
            &combine(r, r, context, |entry, _| entry.abs()),
            &from_ends(a, context, |lo, hi| widened_radius(lo, hi, self.gamma)),
            context,
        );
        let error = SumError::new(a.rows() + 1);
        let entries = delta.as_mut_slice().iter_mut().zip(self.residual.as_slice());
        entries.for_each(|(delta, residual)| *delta = error.up(*delta + residual.abs()));
        drop(self);
        if budget.is_spent() {
            return None;
        }
        let diagonal: Vec<Interval> = (0..a.cols()).map(|i| Interval::ONE.inflate(delta[(i, i)])).collect();
        let comparison = Comparison::new(diagonal.iter().map(|entry| entry.lo()).collect(), delta, context)?;
        Some(HMatrix::new(diagonal, comparison))
    }
}

enum Radius {
    /// With upper bounds on the row sums of `Δ`, all far below 1.
    Small(Factored, Vec<f64>),
    Full(HMatrix),
}

/// A preconditioner with the proof that `ρ(Δ) < 1`, so that every member of `A` has independent columns.
pub(super) struct Preconditioned {
    pub(super) r: Matrix<f64>,
    radius: Radius,
}

impl Preconditioned {
    pub(super) fn new(a: &MatrixBounds, budget: &Budget) -> Option<Self> {
        let (context, is_large) = (budget.context(), a.cols() > SMALL_ORDER);
        let r = preconditioner(a, context).filter(|_| !(is_large && budget.is_spent()))?;
        let is_thin = is_thin(a);
        let limit = match (is_thin, is_large) {
            (true, _) => THIN_NORM_LIMIT,
            (false, true) => LARGE_NORM_LIMIT,
            (false, false) => SMALL_NORM_LIMIT,
        };
        let small_sums = |factored: &Factored| {
            Some(factored.times(a, &r, &vec![1.0; a.cols()], context))
                .filter(|sums| sums.iter().all(|&sum| sum <= limit))
        };
        let mut factored = Factored::fast(a, &r, context);
        let mut sums = small_sums(&factored);
        if sums.is_none() && is_thin {
            factored = Factored::accurate(a, &r, budget)?;
            sums = small_sums(&factored);
        }
        let radius = match sums {
            Some(sums) => Radius::Small(factored, sums),
            None => Radius::Full(factored.multiply_out(a, &r, budget)?),
        };
        Some(Self { r, radius })
    }

    /// Whether preconditioning adds next to nothing to the width of the solution set.
    pub(super) fn is_narrow(&self) -> bool {
        matches!(self.radius, Radius::Small(..))
    }

    /// An upper bound on `Δ (I - Δ)⁻¹ |z|`, which bounds `|y - z|` for the solutions of `R A y = z`.
    /// Component `i` is not tightened below `negligible(i)`.
    pub(super) fn deviation(
        &self,
        a: &MatrixBounds,
        z: &[Interval],
        negligible: impl Fn(usize) -> f64,
        context: &Context,
    ) -> Vec<f64> {
        let sizes: Vec<f64> = z.iter().map(|z| z.mag()).collect();
        let (factored, sums) = match &self.radius {
            Radius::Small(factored, sums) => (factored, sums),
            Radius::Full(matrix) => {
                let u = matrix.comparison.solve(&sizes, context);
                return u
                    .iter()
                    .zip(sizes)
                    .map(|(u, size)| if size.is_finite() { sub_up(u.hi(), size) } else { size })
                    .collect();
            }
        };
        let norm = sizes.iter().zip(sums).fold(0.0, |norm, (&size, &sum)| div_up(size, sub_down(1.0, sum)).max(norm));
        let mut bound: Vec<f64> = sums.iter().map(|&sum| mul_up(sum, norm)).collect();
        let contraction = sums.iter().copied().fold(0.0, f64::max);
        // Each step keeps an upper bound, and shrinks what is left to gain by the norm of Δ.
        let mut gain = mul_up(contraction, norm);
        for _ in 0..MAX_TIGHTENING_STEPS {
            if bound
                .iter()
                .enumerate()
                .all(|(i, &bound)| bound.min(gain) <= negligible(i).max(LARGE_NORM_LIMIT * bound))
            {
                break;
            }
            let u: Vec<f64> = sizes.iter().zip(&bound).map(|(&size, &bound)| add_up(size, bound)).collect();
            bound
                .iter_mut()
                .zip(factored.times(a, &self.r, &u, context))
                .for_each(|(bound, next)| *bound = bound.min(next));
            gain *= contraction;
        }
        bound
    }

    /// The Hansen-Bliek-Rohn enclosure of the preconditioned system.
    pub(super) fn hbr(&self, a: &MatrixBounds, b: &[Interval], context: &Context) -> Option<Vec<Ends>> {
        let z = Some(passes::enclose(&self.r, b, context)).filter(|z| boxes::is_bounded(z))?;
        Some(match &self.radius {
            Radius::Full(matrix) => matrix.solve(&z, context).into_iter().map(Ends::outer_only).collect(),
            Radius::Small(..) => {
                let deviation = self.deviation(a, &z, |_| 0.0, context);
                z.iter().zip(deviation).map(|(z, deviation)| Ends::within(z.inflate(deviation))).collect()
            }
        })
    }
}
