//! Encloses `t = t₀ - H (e t)` for all deviations `e`.
//!
//! Each line's effect on itself is eliminated exactly: `s = (1 + Hⱼⱼ e) t` solves `s = t₀ - H' (s e / (1 + Hⱼⱼ e))`, where
//! `H'` has a zero diagonal. For each `e` this map is affine. If it takes a bounded box into its interior, its linear part has
//! a spectral radius below 1, so the member is regular and its `s` lies in the image (Rump, "Verification methods",
//! lemma 10.5).

use super::{
    energy::Energy,
    expansion::{Expansion, response},
    reduced::Reduced,
};
use crate::{Budget, Interval, interval::boxes};

const INFLATIONS: usize = 24;
const NARROWINGS: usize = 30;
/// Narrowing ends once no side loses this share.
const LEAST_GAIN: f64 = 0.01;

/// The proved `s` of a regular family.
pub(super) struct Feedback<'a> {
    reduced: &'a Reduced,
    ranges: &'a [Interval],
    /// The two values of [`response`] for each line.
    responses: Vec<(Interval, Interval)>,
    s: Vec<Interval>,
    energy: Option<Energy>,
}

impl<'a> Feedback<'a> {
    /// `None` unless every member is proved regular. `energy` is asked for a second proof, and told if it is needed.
    pub fn new(
        reduced: &'a Reduced,
        ranges: &'a [Interval],
        energy: impl FnOnce(bool) -> Option<Energy>,
        budget: &Budget,
    ) -> Option<Self> {
        let mut feedback = Self { reduced, ranges, responses: Vec::new(), s: Vec::new(), energy: None };
        feedback.responses = feedback.lines().map(|(j, e)| response(reduced.table[(j, j)], e)).collect();
        feedback.responses.iter().all(|(whole, _)| whole.is_bounded()).then_some(())?;
        let inflated = feedback.inflate(budget);
        feedback.energy = energy(inflated.is_none());
        let from_energy =
            |energy: &Energy| feedback.lines().map(|(j, e)| energy.t[j] * (1.0 + reduced.table[(j, j)] * e)).collect();
        let mut starts = inflated.into_iter().chain(feedback.energy.as_ref().map(from_energy));
        let mut s: Vec<Interval> = starts.next()?;
        starts.for_each(|other: Vec<Interval>| _ = boxes::intersect(&mut s, &other));
        for _ in (0..NARROWINGS).take_while(|_| !feedback.is_late(budget)) {
            let image = feedback.image(&s);
            let is_gaining = image.iter().zip(&s).any(|(new, old)| new.width() < (1.0 - LEAST_GAIN) * old.width());
            boxes::intersect(&mut s, &image);
            if !is_gaining {
                break;
            }
        }
        Some(Self { s, ..feedback })
    }

    fn is_late(&self, budget: &Budget) -> bool {
        self.responses.len() > 200 && budget.is_spent()
    }

    /// Each line with its deviation.
    fn lines(&self) -> impl Iterator<Item = (usize, Interval)> {
        self.reduced.groups.iter().flat_map(|group| group.lines.clone().map(|j| (j, group.deviation(self.ranges))))
    }

    fn start(&self) -> &[Interval] {
        let m = self.reduced.line_count();
        &self.reduced.table.column(m)[..m]
    }

    fn inflate(&self, budget: &Budget) -> Option<Vec<Interval>> {
        let (mut s, mut last_growth) = (self.image(self.start()), 0.0);
        for round in (0..INFLATIONS).take_while(|_| !self.is_late(budget)) {
            // Sides that start narrow would otherwise fill up one after another.
            let floor = if round < 3 { 1e-200 } else { 1e-200 + 1e-9 * boxes::max_width(&s) };
            s.iter_mut().for_each(|side| *side = side.inflate(0.25 * side.width() + floor));
            let image = self.image(&s);
            boxes::is_bounded(&s).then_some(())?;
            if boxes::is_interior(&image, &s) {
                return Some(image);
            }
            let growth = boxes::max_width(&image) / boxes::max_width(&s);
            (round < 6 || growth.min(last_growth) < 1.0).then_some(())?;
            (s, last_growth) = (image, growth);
        }
        None
    }

    fn image(&self, s: &[Interval]) -> Vec<Interval> {
        let (table, mut image) = (&self.reduced.table, self.start().to_vec());
        let subtract = |sums: &mut [Interval], j: usize, factor: Interval| {
            let own = sums[j];
            sums.iter_mut().zip(table.column(j)).for_each(|(sum, &entry)| *sum -= entry * factor);
            sums[j] = own;
        };
        for group in &self.reduced.groups {
            if group.lines.len() == 1 {
                let j = group.lines.start;
                subtract(&mut image, j, self.responses[j].0 * s[j]);
                continue;
            }
            // As in `Expansion::value`.
            let (e, [mut apart, mut gains, mut bends]) =
                (group.deviation(self.ranges), [(); 3].map(|()| vec![Interval::ZERO; s.len()]));
            for j in group.lines.clone() {
                subtract(&mut apart, j, self.responses[j].0 * s[j]);
                subtract(&mut gains, j, s[j]);
                subtract(&mut bends, j, self.responses[j].1 * s[j]);
            }
            image.iter_mut().enumerate().for_each(|(i, side)| *side += apart[i].intersect(gains[i] * e + bends[i]));
        }
        image
    }

    /// Encloses `t`.
    pub fn solution(&self) -> Vec<Interval> {
        let t = |(j, e): (usize, Interval)| self.s[j] / (1.0 + self.reduced.table[(j, j)] * e);
        self.lines().map(t).collect()
    }

    pub fn expansion(&self, output: usize) -> Expansion<'a> {
        let (table, m) = (&self.reduced.table, self.reduced.line_count());
        let lines = (0..m).map(|j| (-table[(m + output, j)] * self.s[j], table[(j, j)])).collect();
        Expansion { groups: &self.reduced.groups, constant: table[(m + output, m)], lines }
    }

    /// A second enclosure of an output.
    pub fn energy_bound(&self, output: usize) -> Interval {
        self.energy.as_ref().map_or(Interval::ENTIRE, |energy| energy.bound(self.reduced, self.ranges, output))
    }
}
