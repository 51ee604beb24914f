//! Upper bounds: points that a local optimiser finds, and the proof that they are feasible.

use super::{
    local::{Landscape, Region, Sample},
    pivots::approx_pivots,
    task::Task,
};
use crate::{
    Budget, Interval,
    existence::{Functions, Linearization, SquareSystem, Sweeper, Swept},
    interval::boxes,
    model::ApproxEvaluator,
};

/// The local optimiser is dense, so beyond this many variables points are only tested.
pub(super) const MAX_LOCAL_SIZE: usize = 200;

/// A box that is proved to hold a feasible point, and the objective on it.
#[derive(Clone, Debug)]
pub(super) struct Feasible {
    pub point: Vec<Interval>,
    pub value: Interval,
}

pub(super) struct Surface<'a> {
    pub task: &'a Task,
    pub evaluator: ApproxEvaluator<'a>,
}

impl Surface<'_> {
    fn objective(&mut self, x: &[f64]) -> f64 {
        self.evaluator.evaluate(x);
        self.task.sign * self.evaluator.value(self.task.objective())
    }
}

impl Landscape for Surface<'_> {
    fn sample(&mut self, x: &[f64], with_gradients: bool) -> Option<Vec<Sample>> {
        self.evaluator.evaluate(x);
        let sample = |function: usize| {
            let sign = if function == self.task.objective() { self.task.sign } else { 1.0 };
            let value = sign * self.evaluator.value(function);
            let mut gradient = Vec::new();
            if with_gradients {
                let (variables, adjoints) =
                    (self.task.graph().function(function).variables, self.evaluator.adjoints(function));
                let finite = |slope: f64| if slope.is_nan() { 0.0 } else { slope.clamp(-1e100, 1e100) };
                gradient.extend(
                    variables.iter().map(|variable| (variable.index(), sign * finite(adjoints[variable.index()]))),
                );
            }
            value.is_finite().then_some(Sample { value, gradient })
        };
        (0..=self.task.objective()).map(sample).collect()
    }
}

pub(super) struct Prospector<'a> {
    task: &'a Task,
    surface: Surface<'a>,
    functions: Functions<'a>,
    sweeper: Sweeper,
    bounds: Vec<Interval>,
}

impl<'a> Prospector<'a> {
    pub fn new(task: &'a Task) -> Self {
        Self {
            task,
            surface: Surface { task, evaluator: ApproxEvaluator::new(task.graph()) },
            functions: Functions::new(&task.model),
            sweeper: Sweeper::default(),
            bounds: task.domain.usable(),
        }
    }

    fn clamped(&self, x: &[f64]) -> Vec<f64> {
        x.iter().zip(&self.bounds).map(|(&x, side)| side.clamp(x)).collect()
    }

    fn scales(&self, x: &[f64]) -> Vec<f64> {
        x.iter().zip(&self.bounds).map(|(x, side)| side.width().min(x.abs().max(1.0))).collect()
    }

    /// The point itself, if it is feasible and its objective is below `upper`.
    pub fn test(&mut self, x: &[f64], upper: f64) -> Option<Feasible> {
        let x = self.clamped(x);
        let is_promising = self.surface.objective(&x) < upper
            && self
                .task
                .allowed
                .iter()
                .enumerate()
                .all(|(row, allowed)| allowed.contains(self.surface.evaluator.value(row)));
        is_promising.then(|| self.verify(self.task.domain.enclose(&x), &[])).flatten()
    }

    /// A feasible point near `x` with an objective below `upper`.
    pub fn repair(&mut self, x: &[f64], upper: f64, budget: &Budget) -> Option<Feasible> {
        let mut x = self.clamped(x);
        if x.len() > MAX_LOCAL_SIZE {
            return self.test(&x, upper);
        }
        // The proof needs the inequalities to hold with room for rounding errors.
        for margin in [4.0, 256.0, 65536.0] {
            if let Some(found) = self.test(&x, upper) {
                return Some(found);
            }
            let (allowed, scales) = (self.tightened(&x, margin)?, self.scales(&x));
            let is_there =
                Region { bounds: &self.bounds, allowed: &allowed, scales: &scales }.project(&mut self.surface, &mut x);
            for ((x, side), scale) in x.iter_mut().zip(&self.bounds).zip(&scales) {
                let snap = [side.lo(), side.hi(), side.clamp(0.0)]
                    .into_iter()
                    .find(|end| (*x - end).abs() < 1e-17 * scale * margin);
                *x = snap.unwrap_or(*x);
            }
            if !is_there || self.surface.objective(&x) >= upper {
                return None;
            }
            if let Some(found) =
                self.verify(self.task.domain.enclose(&x), &[]).or_else(|| self.prove_equalities(&x, budget))
            {
                return Some(found);
            }
        }
        None
    }

    /// A feasible point near a local minimum that descent from `x` reaches, if its objective is below `upper`.
    pub fn descend(&mut self, x: &[f64], upper: f64, budget: &Budget) -> Option<Feasible> {
        let mut x = self.clamped(x);
        if x.len() <= MAX_LOCAL_SIZE {
            let scales = self.scales(&x);
            Region { bounds: &self.bounds, allowed: &self.task.allowed, scales: &scales }.descend(
                &mut self.surface,
                &mut x,
                budget,
            );
        }
        self.repair(&x, upper, budget)
    }

    /// The allowed values less `margin` times each constraint's rounding error near `x`.
    fn tightened(&mut self, x: &[f64], margin: f64) -> Option<Vec<Interval>> {
        let samples = self.surface.sample(x, true)?;
        let tighten = |(allowed, sample): (&Interval, &Sample)| {
            let size: f64 = sample.gradient.iter().map(|&(j, slope)| (slope * x[j]).abs()).sum();
            let room = margin * f64::EPSILON * size + if allowed.is_bounded() { 0.05 * allowed.width() } else { 0.0 };
            Interval::try_new(allowed.lo() + room, allowed.hi() - room).unwrap_or(Interval::ZERO)
        };
        Some(self.task.allowed.iter().zip(&samples).map(tighten).collect())
    }

    /// Checks on all of the box every constraint but those in `solved`.
    fn verify(&mut self, point: Vec<Interval>, solved: &[usize]) -> Option<Feasible> {
        self.functions.evaluate(&point);
        let Functions { values, smoothness, .. } = &self.functions;
        let holds = |(row, &allowed): (usize, &Interval)| values[row].is_subset(allowed) || solved.contains(&row);
        let is_feasible =
            smoothness.iter().all(|each| each.is_defined()) && self.task.allowed.iter().enumerate().all(holds);
        is_feasible.then(|| Feasible { point, value: values[self.task.objective()] * self.task.sign })
    }

    /// Frees one variable for each independent equality and proves a root of those near `x`.
    fn prove_equalities(&mut self, x: &[f64], budget: &Budget) -> Option<Feasible> {
        let (rows, columns) = self.choose_pivots(x)?;
        let point = self.task.domain.enclose(x);
        let mut unknowns: Vec<Interval> = columns.iter().map(|&j| point[j]).collect();
        let mut section = Section { functions: &mut self.functions, rows: &rows, columns: &columns, point };
        if rows.is_empty() || self.sweeper.isolate(&mut section, &mut unknowns, budget) != Swept::UniqueRoot {
            return None;
        }
        section.place(unknowns.iter().copied());
        let (point, inner): (_, Vec<_>) = (section.point, columns.iter().map(|&j| self.task.domain.inner[j]).collect());
        boxes::is_subset(&unknowns, &inner).then(|| self.verify(point, &rows)).flatten()
    }

    /// Independent equalities, and a variable for each among those that are off their bounds.
    fn choose_pivots(&mut self, x: &[f64]) -> Option<(Vec<usize>, Vec<usize>)> {
        let (samples, scales) = (self.surface.sample(x, true)?, self.scales(x));
        let room = |j: usize| (x[j] - self.bounds[j].lo()).min(self.bounds[j].hi() - x[j]);
        let weight = |j: usize| if room(j) > 1e-13 * x[j].abs() { room(j).min(scales[j]) } else { 0.0 };
        let equalities = (0..self.task.objective()).filter(|&row| self.task.is_equality(row));
        Some(approx_pivots(
            x.len(),
            equalities.map(|row| (row, samples[row].gradient.iter().map(|&(j, slope)| (j, slope * weight(j))))),
        ))
    }
}

/// Some equalities as functions of as many variables, with the others held at `point`.
struct Section<'s, 'a> {
    functions: &'s mut Functions<'a>,
    rows: &'s [usize],
    columns: &'s [usize],
    point: Vec<Interval>,
}

impl Section<'_, '_> {
    fn place(&mut self, unknowns: impl Iterator<Item = Interval>) {
        self.columns.iter().zip(unknowns).for_each(|(&j, side)| self.point[j] = side);
    }
}

impl SquareSystem for Section<'_, '_> {
    fn linearize(&mut self, x: &[Interval], centre: &[f64], out: &mut Linearization) -> bool {
        self.place(x.iter().copied());
        self.functions.differentiate(&self.point);
        self.place(centre.iter().map(|&coordinate| Interval::point(coordinate)));
        self.functions.evaluate(&self.point);
        for &row in self.rows {
            let by_unknown =
                |&(j, slope): &(usize, Interval)| Some((self.columns.iter().position(|&column| column == j)?, slope));
            out.push_row(self.functions.values[row], self.functions.on_box.row(row).iter().filter_map(by_unknown));
        }
        self.rows.iter().all(|&row| self.functions.box_smoothness[row].is_continuous())
    }
}
