//! The strategy for one box of constants: try rules until one bounds the minima well enough, and else
//! choose a side to split.

use super::{
    fit::{Fitter, Local},
    proof::{Course, Prover},
    rule::Rule,
};
use crate::{
    Budget, Interval,
    contract::{Domain, split},
    interval::boxes,
    optimize::task::{Task, rounding_noise},
};

/// The visits from which a local search starts, besides the box's own hint.
const NEAREST_VISITS: usize = 4;
/// The same where those gave no feasible rule.
const WIDER_VISITS: usize = 32;
/// What each excess is multiplied by to give a margin, round after round.
const MARGINS: [f64; 4] = [1.05, 1.5, 3.0, 16.0];

/// Constants whose problem has been searched globally, and the best point found.
#[derive(Clone, Debug)]
pub(super) struct Visit {
    pub p: Vec<f64>,
    pub x: Vec<f64>,
}

/// What has been learnt about a box.
#[derive(Default)]
pub(super) struct Survey {
    /// Those of the feasible rules.
    courses: Vec<Course>,
    /// The secant rule before any margins, whose faults say where to split.
    secant: Option<(Rule, Course)>,
    /// A proved bound on the minimum for each member of the box.
    upper: Option<f64>,
}

impl Survey {
    pub fn upper(&self) -> f64 {
        self.upper.unwrap_or(f64::INFINITY)
    }

    pub fn best(&self) -> Option<&Course> {
        self.courses.iter().min_by(|a, b| a.values.hi().total_cmp(&b.values.hi()))
    }

    fn add(&mut self, course: Course) {
        // Late rules are paired only with the first few, which keeps the cost in bounds.
        let paired = self.courses.iter().take(8).map(|other| course.bound_with(other));
        self.upper = Some(paired.fold(self.upper().min(course.values.hi()), f64::min));
        self.courses.push(course);
    }

    /// The rounding errors of the bound.
    pub fn noise(&self) -> f64 {
        let noises = self.courses.iter().map(|course| rounding_noise(course.at_anchor));
        4.0 * noises.reduce(f64::min).unwrap_or(0.0)
    }

    /// For each constant, whether the worst case seems to be at its lower end (-1), its upper end (1) or neither.
    pub fn leanings(&self, k: usize) -> Vec<i8> {
        let secant = self.secant.as_ref().map(|(_, course)| course);
        let sign = |slope: &Interval| i8::from(slope.lo() >= 0.0) - i8::from(slope.hi() <= 0.0);
        match (self.best(), secant) {
            (None, Some(course)) => course.pressure.iter().map(|slope| sign(&slope.typical().into())).collect(),
            (Some(course), _) => course.gradient.iter().map(sign).collect(),
            (None, None) => vec![0; k],
        }
    }
}

/// One thread's tools.
pub(super) struct Surveyor<'a> {
    task: &'a Task,
    constants: &'a Domain,
    usable: Vec<Interval>,
    visits: &'a [Visit],
    fitter: Fitter<'a>,
    prover: Prover<'a>,
}

impl<'a> Surveyor<'a> {
    pub fn new(task: &'a Task, constants: &'a Domain, visits: &'a [Visit]) -> Self {
        let (fitter, prover) = (Fitter::new(task), Prover::new(task));
        Self { task, constants, usable: constants.usable(), visits, fitter, prover }
    }

    /// The usable constants at the place in `p` that the leanings name.
    pub fn anchor(&self, p: &[Interval], leanings: &[i8]) -> Vec<f64> {
        let place = |j: usize| {
            let end = [p[j].lo(), f64::NAN, p[j].hi()][(leanings[j] + 1) as usize];
            self.usable[j].clamp(if end.is_finite() { end } else { p[j].typical() })
        };
        (0..p.len()).map(place).collect()
    }

    pub fn has_visited(&self, p: &[f64]) -> bool {
        self.visits.iter().any(|visit| visit.p == p)
    }

    /// A side's width as a share of its constant's whole range.
    pub fn share(&self, j: usize, side: Interval) -> f64 {
        (side.width().min(1e100) / self.constants.outer[j].width().min(1e100)).max(0.0)
    }

    /// The distinct local minima for the constants `p`, best first. There is one at least, though it may be infeasible.
    pub fn minima(&mut self, p: &[f64], hint: &[f64], looks_wider: bool, budget: &Budget) -> Vec<Local> {
        let distance = |visit: &Visit| -> f64 {
            (0..p.len()).map(|j| self.share(j, Interval::point(p[j]).hull(visit.p[j].into()))).sum()
        };
        let mut nearest: Vec<_> = self.visits.iter().map(|visit| (distance(visit), visit)).collect();
        nearest.sort_by(|a, b| a.0.total_cmp(&b.0));
        let count = if looks_wider { WIDER_VISITS } else { NEAREST_VISITS };
        let starts = nearest.iter().take(count).map(|(_, visit)| &visit.x[..]).chain([hint]);
        let limits = self.fitter.limits.clone();
        let mut minima: Vec<_> = starts.map(|start| self.fitter.descend(p, start, &limits, budget)).collect();
        minima.sort_by(|a, b| a.value.total_cmp(&b.value));
        let is_near = |(a, b): (&f64, &f64)| (a - b).abs() <= 1e-5 * a.abs().max(1.0);
        minima.dedup_by(|a, b| a.value == f64::INFINITY || a.x.iter().zip(&b.x).all(is_near));
        minima
    }

    /// Adds rules anchored at `anchor` to the survey of `p`, the cheapest first, until its bound is `enough`.
    pub fn survey(
        &mut self,
        survey: &mut Survey,
        p: &[Interval],
        anchor: &[f64],
        minima: &[Local],
        enough: impl Fn(&Survey) -> bool,
        budget: &Budget,
    ) {
        let (x, limits) = (&minima[0].x, self.fitter.limits.clone());
        let is_over = |survey: &Survey| enough(survey) || budget.is_spent();
        self.try_fixed(survey, p, anchor, x, budget);
        if is_over(survey) {
            return;
        }
        let (rule, others) = self.fitter.secant_rule(anchor, x, p, &limits, budget);
        survey.secant = self.prover.follow(&rule, p, budget).map(|course| (rule, course));
        let secant = survey.secant.clone();
        let mut is_found = secant.and_then(|(rule, course)| self.with_margins(survey, p, rule, course, true, budget));
        // The best minimum may lie in a piece of the feasible set that only some of the constants have.
        for other in &minima[1..] {
            if is_found.is_none() && !is_over(survey) {
                let (rule, _) = self.fitter.secant_rule(anchor, &other.x, p, &limits, budget);
                let course = self.prover.follow(&rule, p, budget);
                is_found = course.and_then(|course| self.with_margins(survey, p, rule, course, true, budget));
            }
        }
        for other in minima[1..].iter().map(|local| &local.x).chain(&others) {
            if !is_over(survey) {
                self.try_fixed(survey, p, anchor, other, budget);
            }
        }
        if survey.courses.is_empty() && !is_over(survey) {
            let rule = self.fitter.fixed_rule(anchor, x, &limits, false);
            if let Some(course) = self.prover.follow(&rule, p, budget) {
                self.with_margins(survey, p, rule, course, false, budget);
            }
        }
    }

    fn try_fixed(&mut self, survey: &mut Survey, p: &[Interval], anchor: &[f64], x: &[f64], budget: &Budget) {
        let limits = self.fitter.limits.clone();
        let [holding, free] = [true, false].map(|holds| self.fitter.fixed_rule(anchor, x, &limits, holds));
        let differs = holding.held.len() != free.held.len();
        for rule in [free].into_iter().chain(differs.then_some(holding)) {
            if let Some(course) = self.prover.follow(&rule, p, budget).filter(|course| course.excess == 0.0) {
                survey.add(course);
            }
        }
    }

    /// Where the active constraints change within `p`, only a rule that keeps clear of them is feasible throughout.
    fn with_margins(
        &mut self,
        survey: &mut Survey,
        p: &[Interval],
        mut rule: Rule,
        mut course: Course,
        follows: bool,
        budget: &Budget,
    ) -> Option<()> {
        let (mut limits, anchor, mut factors) = (self.fitter.limits.clone(), rule.anchor.clone(), MARGINS.into_iter());
        while course.excess > 0.0 {
            self.fitter.tighten(&mut limits, &rule, &course.reach, factors.next().filter(|_| !budget.is_spent())?)?;
            let x = self.fitter.descend(&anchor, &boxes::mid(&rule.point), &limits, budget).x;
            rule = if follows {
                self.fitter.secant_rule(&anchor, &x, p, &limits, budget).0
            } else {
                self.fitter.fixed_rule(&anchor, &x, &limits, false)
            };
            course = self.prover.follow(&rule, p, budget)?;
        }
        survey.add(course);
        Some(())
    }

    /// The side whose halving helps the secant rule most, or else the widest, and its halves.
    pub fn choose_split(&mut self, survey: &Survey, p: &[Interval], budget: &Budget) -> Option<(usize, [Interval; 2])> {
        let (graph, n) = (self.task.graph(), self.task.model.variable_count());
        let mut is_used = vec![false; p.len()];
        (0..graph.function_count())
            .flat_map(|i| graph.function(i).parameters)
            .for_each(|id| is_used[id.index() - n] = true);
        let mut best = None;
        for (j, &side) in p.iter().enumerate().filter(|&(j, _)| is_used[j]) {
            let is_wide =
                side.width() > 4.0 * f64::EPSILON * side.mig() + 1e-30 * self.constants.outer[j].width().min(1.0);
            let Some(halves) = split(side).filter(|_| is_wide) else { continue };
            let mut gain = 0.0;
            if let Some((rule, whole)) = survey.secant.as_ref().filter(|_| side.is_bounded() && !budget.is_spent()) {
                let mut narrowed = p.to_vec();
                narrowed[j] =
                    ((side - rule.anchor[j]) * 0.5 + rule.anchor[j]).intersect(side).hull(rule.anchor[j].into());
                if let Some(half) = self.prover.follow(rule, &narrowed, budget) {
                    let saved = |whole: f64, half: f64| {
                        if half < whole && whole.is_finite() { (1.0 - half / whole).min(1.0) } else { 0.0 }
                    };
                    let [rise, less] = [whole, &half].map(|course| course.values.hi() - whole.at_anchor.lo());
                    gain =
                        saved(whole.excess, half.excess) + if rise > survey.noise() { saved(rise, less) } else { 0.0 };
                }
            }
            let score = gain + 0.05 * self.share(j, side) / p.len() as f64;
            if best.is_none_or(|(most, _)| score > most) {
                best = Some((score, (j, halves)));
            }
        }
        best.map(|(_, choice)| choice)
    }
}
