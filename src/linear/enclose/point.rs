//! Square systems of points: from triangular factors where these suffice, and exactly where rounding hides the answer.

use super::{
    ends::Ends,
    krawczyk::{self, Preconditioner},
    neumann::small_deviation,
};
use crate::{
    Budget, Context, Interval,
    linear::exact::{Basis, Dyadic},
    matrix::{InverseFactors, Matrix, MatrixBounds},
};

/// The largest bound on `‖I - R A‖` that is used.
const NORM_LIMIT: f64 = 0.1;
/// A few ulps.
const SHARP: f64 = 8.0 * f64::EPSILON;
/// Components below this share of the largest may be zeros, which no relative width suits.
const VANISHING: f64 = 1e-8;

/// The share of a side by which its ends may be uncertain.
const NEGLIGIBLE: f64 = 1e-3;

/// Whether each end is known to a few ulps, or to a small share of the distance between them.
pub(super) fn is_sharp(ends: &[Ends]) -> bool {
    let floor = VANISHING * ends.iter().fold(0.0, |largest, ends| ends.outer().mig().max(largest));
    let is_sharp = |end: Interval, inside: f64| end.width() <= (SHARP * end.mig().max(floor)).max(NEGLIGIBLE * inside);
    ends.iter().all(|&Ends { min, max }| [min, max].into_iter().all(|end| is_sharp(end, max.lo() - min.hi())))
}

/// Factors with the proof that `‖I - R A‖ < 1`.
struct Proved<'a> {
    factors: &'a InverseFactors,
    sums: &'a [f64],
}

impl Preconditioner for Proved<'_> {
    fn approx_apply(&self, x: &[f64], context: &Context) -> Vec<f64> {
        self.factors.approx_apply(x, context)
    }

    fn enclose(&self, x: &[Interval], context: &Context) -> Vec<Interval> {
        self.factors.enclose(x, context)
    }

    fn deviation(
        &self,
        _: &MatrixBounds,
        z: &[Interval],
        negligible: &dyn Fn(usize) -> f64,
        context: &Context,
    ) -> Vec<f64> {
        small_deviation(self.sums, |x| self.factors.defect_times(x, context), z, negligible)
    }
}

/// The inverted factors of a point matrix, and the row sums of `|I - R A|` if they are small.
pub(super) struct Triangular {
    pub factors: InverseFactors,
    sums: Option<Vec<f64>>,
}

impl Triangular {
    pub fn new(a: &Matrix<f64>, context: &Context) -> Option<Self> {
        let factors = InverseFactors::new(a.clone(), context)?;
        Some(Self { sums: factors.defect_sums(NORM_LIMIT, context), factors })
    }

    /// The solution for the points `b`, if it is proved to a few ulps.
    pub fn solve(&self, a: &MatrixBounds, b: &[Interval], context: &Context) -> Option<Vec<Ends>> {
        let proved = Proved { factors: &self.factors, sums: self.sums.as_ref()? };
        Some(krawczyk::solve_with(a, &proved, b, None, context)).filter(|ends| is_sharp(ends))
    }
}

/// The hull to rounding, for a basis that is the whole matrix. Each uncertain entry of `b` takes another exact solve.
/// The work is kept to a share that leaves as much for each of the `sides`.
pub(super) fn solve_exactly(basis: &Basis, b: &[Interval], sides: usize, budget: &Budget) -> Option<Vec<Ends>> {
    let uncertain: Vec<usize> = (0..b.len()).filter(|&i| !b[i].is_point()).collect();
    let digits = basis.affordable_digits(sides.saturating_mul(1 + uncertain.len()));
    let solve = |side: &dyn Fn(usize) -> Dyadic| Some(basis.solve(side, digits, budget)?.enclose());
    let mut ends: Vec<Ends> = solve(&|i| Dyadic::of(b[i].lo()))?.into_iter().map(Ends::within).collect();
    for k in uncertain {
        let width = Dyadic::remainder(b[k].hi(), [(b[k].lo(), 1.0)].into_iter());
        let changes = solve(&|i| if i == k { width.clone() } else { Dyadic::default() })?;
        for (ends, change) in ends.iter_mut().zip(changes) {
            *ends = Ends { min: ends.min + change.min(Interval::ZERO), max: ends.max + change.max(Interval::ZERO) };
        }
    }
    Some(ends)
}
