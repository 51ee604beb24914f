//! One unknown as a function of the terms' deviations: `y = constant + Σ gain · e / (1 + feedback · e)`, summed over
//! the lines. For each member, the constant and the gains are some numbers in their intervals.

use super::{coefficients::Coefficients, reduced::Group};
use crate::Interval;

/// `e / (1 + h e)`, which rises with `e`, and its difference from `e`. The whole line unless `1 + h e > 0`.
#[inline]
pub(super) fn response(h: Interval, e: Interval) -> (Interval, Interval) {
    let ratio = 1.0 + h * e;
    if ratio.lo() <= 0.0 {
        return (Interval::ENTIRE, Interval::ENTIRE);
    }
    let at = |end: f64| end / (1.0 + h * end);
    (at(e.lo()).hull(at(e.hi())), -h * e.sqr() / ratio)
}

pub(super) struct Expansion<'a> {
    pub groups: &'a [Group],
    pub constant: Interval,
    /// The gain and the feedback of each line.
    pub lines: Vec<(Interval, Interval)>,
}

impl Expansion<'_> {
    /// Encloses `y` for the coefficients in `ranges`. The lines of a term share one deviation.
    pub fn value(&self, ranges: &[Interval]) -> Interval {
        let change = |group: &Group| {
            let (e, [mut apart, mut gains, mut bends]) = (group.deviation(ranges), [Interval::ZERO; 3]);
            for &(gain, feedback) in &self.lines[group.lines.clone()] {
                let (whole, bend) = response(feedback, e);
                (apart, gains, bends) = (apart + gain * whole, gains + gain, bends + gain * bend);
            }
            apart.intersect(gains * e + bends)
        };
        self.constant + self.groups.iter().map(change).sum::<Interval>()
    }

    /// For each group, `w` such that `y = constant + Σ w e`.
    pub fn weights(&self, ranges: &[Interval]) -> Vec<Interval> {
        let weight = |group: &Group| {
            let lines = self.lines[group.lines.clone()].iter();
            lines.map(|&(gain, feedback)| gain / (1.0 + feedback * group.deviation(ranges))).sum()
        };
        self.groups.iter().map(weight).collect()
    }

    /// [`Expansion::value`], narrowed by what the terms have in common if `are_linked` through their parameters.
    pub fn range(&self, q: &Coefficients, are_linked: bool) -> Interval {
        let value = self.value(&q.ranges);
        if !are_linked {
            return value;
        }
        let weights = self.weights(&q.ranges);
        let terms = self.groups.iter().zip(&weights).map(|(group, &weight)| (group.term, group.centre, weight));
        value.intersect(self.constant + q.first_order(terms))
    }
}
