//! Ends of a confining box that are so far away that they mean "no limit". A linear program on such a box loses the
//! right-hand side to rounding, while one on an infinite box does not. Nothing here is proved.

use super::inequalities::Inequalities;
use crate::Interval;

/// How many times the size that the right-hand side suggests counts as far.
const FAR: f64 = 1e8;

/// For each column, the size past which an end is far. Empty if the confining box has no such end.
#[derive(Default)]
pub(super) struct Horizon(Vec<f64>);

impl Horizon {
    pub fn of(set: &Inequalities) -> Self {
        let finite_ends = |side: &Interval| [side.lo(), side.hi()].into_iter().map(f64::abs).filter(|x| x.is_finite());
        if set.within.iter().flat_map(finite_ends).all(|end| end == 0.0) {
            return Self::default();
        }
        let (mut pull, mut sizes) = (0.0, vec![0.0; set.columns()]);
        for row in 0..set.rows() {
            let largest = set.row(row).iter().fold(0.0, |largest, entry| entry.mag().max(largest));
            if largest > 0.0 {
                pull = (set.rhs(row).mag() / largest).max(pull);
                sizes.iter_mut().zip(set.row(row)).for_each(|(size, entry)| *size = (entry.mag() / largest).max(*size));
            }
        }
        let limits: Vec<f64> = sizes.iter().map(|size| if pull > 0.0 { FAR * pull / size } else { FAR }).collect();
        let is_used = set.within.iter().zip(&limits).any(|(side, &limit)| finite_ends(side).any(|end| end > limit));
        Self(if is_used { limits } else { Vec::new() })
    }

    /// `region` with its far ends made infinite, if it has any.
    pub fn opened(&self, region: &[Interval]) -> Option<Vec<Interval>> {
        let open = |(side, &limit): (&Interval, &f64)| {
            let beyond = |end: f64| if end > limit { f64::INFINITY } else { end };
            Interval::new(-beyond(-side.lo()), beyond(side.hi()))
        };
        Some(region.iter().zip(&self.0).map(open).collect::<Vec<_>>()).filter(|wide| !wide.is_empty() && wide != region)
    }
}
