//! Examines a box of a regular square system with Rohn's multipliers.

use super::{Dive, Fate, Workspace};
use crate::{
    Interval,
    linear::hull::{
        inequalities::{approx_secant, sign_of},
        rohn::Square,
    },
};

/// The most orthants that a local search visits.
const DESCENT_STEPS: usize = 10;
/// With fewer undecided signs, branching is cheaper than narrowing.
const NARROWING_SIGNS: usize = 8;
/// Narrowing is repeated while the secants keep less than this share of their distance from `|x|`.
const NARROWING_GAIN: f64 = 0.9;
/// From so many undecided signs on, linear programs narrow further. Unlike the multipliers they use the sides of the box,
/// so that one sign settles those of the coordinates that move with it.
const PROGRAM_SIGNS: usize = 30;
/// As [`NARROWING_GAIN`], for the programs.
const PROGRAM_GAIN: f64 = 0.7;

impl Dive<'_> {
    /// `None` if the multipliers are not found or are too inexact.
    pub(super) fn examine_by_multipliers(
        &mut self,
        square: &Square,
        region: &mut [Interval],
        may_descend: bool,
    ) -> Option<Fate> {
        let set = self.task.set;
        loop {
            let fate = self.bound_by_multipliers(square, region)?;
            let Fate::Split { column, .. } = fate else { return Some(fate) };
            let (columns, gap) = (set.undecided(region).collect::<Vec<_>>(), self.end.values(region).width());
            let has_gained = |before: &[Interval], after: &[Interval], gain: f64| {
                let distance = |region: &[Interval]| columns.iter().map(|&j| approx_secant(region[j]).1).sum::<f64>();
                distance(after) < gain * distance(before) || !set.is_undecided(column, after[column])
            };
            let may_narrow = !self.is_root && gap.is_finite() && !self.task.budget.is_spent();
            if may_narrow && columns.len() >= NARROWING_SIGNS {
                let before = region.to_vec();
                if !self.workspace.accord.narrow(square, gap, &columns, region) {
                    return Some(Fate::Empty);
                } else if has_gained(&before, region, NARROWING_GAIN) {
                    continue;
                }
            }
            let wants_programs = may_narrow && columns.len() >= PROGRAM_SIGNS;
            if self.is_root || wants_programs || may_descend && columns.len() >= NARROWING_SIGNS {
                self.descend(square);
            }
            let judged = self.judge(region, f64::NEG_INFINITY);
            if judged.is_some() || !wants_programs {
                return judged.or(Some(fate));
            }
            let before = region.to_vec();
            if self.tighten(region, &columns).is_none() {
                return Some(Fate::Empty);
            } else if !has_gained(&before, region, PROGRAM_GAIN) {
                return Some(fate);
            }
        }
    }

    fn bound_by_multipliers(&mut self, square: &Square, region: &mut [Interval]) -> Option<Fate> {
        let (task, end) = (self.task, self.end);
        let Workspace { accord, slopes, intercepts, .. } = &mut *self.workspace;
        let mut is_orthant = true;
        for (column, &side) in region.iter().enumerate() {
            is_orthant &= !task.set.is_undecided(column, side);
            (slopes[column], intercepts[column]) =
                if task.set.is_uncertain[column] { approx_secant(side) } else { (1.0, 0.0) };
        }
        accord.solve(square, end, slopes, task.budget).then_some(())?;
        let bound = accord.cut(square, end).bound(region);
        if let Some(fate) = self.judge(region, bound) {
            return Some(fate);
        } else if is_orthant {
            return self.close_orthant(square, region);
        }

        let Workspace { accord, slopes, intercepts, .. } = &mut *self.workspace;
        accord.locate(square, Some(intercepts));
        let x = accord.point();
        let loss = |j: usize| accord.losses()[j] * (slopes[j] * x[j] + intercepts[j] - x[j].abs()).abs();
        let (column, _) = task.set.undecided(region).map(|j| (j, loss(j))).max_by(|a, b| a.1.total_cmp(&b.1))?;
        Some(Fate::Split { column, sign: sign_of(x[column]) })
    }

    /// The bound of an orthant is reached by a member's solution, whether or not that lies in the orthant.
    fn close_orthant(&mut self, square: &Square, region: &mut [Interval]) -> Option<Fate> {
        let (task, end) = (self.task, self.end);
        let Workspace { accord, slopes, .. } = &mut *self.workspace;
        task.offer_accord(square, accord, end, slopes, self.inner);
        self.read_incumbent();
        self.judge(region, f64::NEG_INFINITY).or_else(|| {
            let Workspace { accord, slopes, .. } = &mut *self.workspace;
            let bound = square.verified_bound(end, accord.row_sides(), slopes, region, task.budget)?;
            self.judge(region, bound)
        })
    }

    /// Moves to the orthant of the last point until it stays there, and offers that member.
    fn descend(&mut self, square: &Square) {
        let Workspace { accord, slopes, .. } = &mut *self.workspace;
        for _ in 0..DESCENT_STEPS {
            if slopes.iter().zip(accord.point()).all(|(&slope, &x)| slope == sign_of(x)) {
                break;
            }
            slopes.iter_mut().zip(accord.point()).for_each(|(slope, &x)| *slope = sign_of(x));
            if !accord.solve(square, self.end, slopes, self.task.budget) {
                return;
            }
            accord.locate(square, None);
        }
        self.task.offer_accord(square, accord, self.end, slopes, self.inner);
        self.read_incumbent();
    }
}
