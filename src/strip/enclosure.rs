//! What is known about a zero set.

use super::{Obstacle, inner::End};
use crate::{Budget, Interval, Outcome, StopReason, Tolerance, interval::boxes};

/// Bounds on the zeros of a strip in a box.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct StripEnclosure {
    /// Holds every zero. All its sides are empty if there is proved to be none.
    pub bounds: Vec<Interval>,
    /// Upper bounds on the least value of each unknown; `+inf` while no zero is known.
    pub inner_lo: Vec<f64>,
    /// Lower bounds on the greatest value of each unknown; `-inf` while no zero is known.
    pub inner_hi: Vec<f64>,
    /// What is proved about `bounds`.
    pub outcome: Outcome,
    /// The hypothesis that could not be proved, if the operator could not take a step.
    pub obstacle: Option<Obstacle>,
    /// Whether a limit or an interrupt cut the work short.
    pub stop_reason: StopReason,
}

impl StripEnclosure {
    pub(super) fn outer(bounds: Vec<Interval>, obstacle: Option<Obstacle>, budget: &Budget) -> Self {
        let (inner_lo, inner_hi) = (vec![f64::INFINITY; bounds.len()], vec![f64::NEG_INFINITY; bounds.len()]);
        Self { bounds, inner_lo, inner_hi, outcome: Outcome::Undecided, obstacle, stop_reason: StopReason::Finished }
            .judged(budget)
    }

    /// Sets the outcome from the bounds.
    pub(super) fn judged(mut self, budget: &Budget) -> Self {
        self.stop_reason = budget.stop_reason();
        self.outcome = if boxes::is_empty(&self.bounds) {
            self.bounds.fill(Interval::EMPTY);
            Outcome::Empty
        } else if !boxes::is_bounded(&self.bounds) {
            Outcome::Undecided
        } else if End::all(self.bounds.len()).all(|end| self.is_tight(end, budget.context().tolerance())) {
            Outcome::Exact
        } else {
            Outcome::Enclosed
        };
        self
    }

    pub(super) fn narrowed_by(mut self, other: Self) -> Self {
        boxes::intersect(&mut self.bounds, &other.bounds);
        self
    }

    /// Takes in a box that holds a zero.
    pub(super) fn note_zero(&mut self, zero: &[Interval]) {
        for (i, side) in zero.iter().enumerate() {
            (self.inner_lo[i], self.inner_hi[i]) = (self.inner_lo[i].min(side.hi()), self.inner_hi[i].max(side.lo()));
        }
    }

    pub(super) fn inner(&self, end: End) -> f64 {
        if end.sign > 0.0 { self.inner_lo[end.coordinate] } else { -self.inner_hi[end.coordinate] }
    }

    pub(super) fn is_tight(&self, end: End, tolerance: Tolerance) -> bool {
        tolerance.accepts(end.on(&self.bounds).lo(), self.inner(end))
    }
}
