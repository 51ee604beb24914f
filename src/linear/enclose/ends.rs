//! Two-sided bounds on the ends of a hull.

use crate::{Interval, Tolerance};

/// Intervals that hold the least and the greatest value of one unknown, if there is a solution.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ends {
    pub(super) min: Interval,
    pub(super) max: Interval,
}

impl Ends {
    /// What an enclosure alone says about the ends.
    pub(super) fn within(x: Interval) -> Self {
        Self { min: x, max: x }
    }

    pub(super) fn outer(self) -> Interval {
        Interval::new(self.min.lo(), self.max.hi())
    }

    /// What remains true of a subset.
    pub(super) fn outer_only(self) -> Self {
        Self::within(self.outer())
    }

    pub(super) fn intersect(self, other: Self) -> Self {
        Self { min: self.min.intersect(other.min), max: self.max.intersect(other.max) }
    }

    pub(super) fn is_tight(self, tolerance: Tolerance) -> bool {
        [self.min, self.max].iter().all(|end| tolerance.accepts(end.lo(), end.hi()))
    }
}

/// Adds what another method has found.
pub(super) fn merge(known: &mut Option<Vec<Ends>>, found: Option<Vec<Ends>>) {
    match (known.as_mut(), found) {
        (Some(known), Some(found)) => {
            known.iter_mut().zip(found).for_each(|(known, found)| *known = known.intersect(found))
        }
        (None, found) => *known = found,
        (_, None) => {}
    }
}
