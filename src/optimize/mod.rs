//! Proved global minima and maxima, with and without constraints.

mod bowl;
mod examine;
mod feasible;
mod local;
mod monotonicity;
mod pivots;
mod quadratic;
mod saving;
mod stationary;
mod task;
mod tree;

use task::Task;
use tree::{Cell, Ledger, Tree};

use crate::{
    Budget, Context, Interval, Result, StopReason,
    checkpoint::Seams,
    contract::Domain,
    matrix::buffers,
    model::Model,
    roots::merge_touching,
    search::{self, Queue},
};

/// Which extreme of the objective is sought.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Sense {
    /// The minimum.
    #[default]
    Minimize,
    /// The maximum.
    Maximize,
}

/// What to look for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// The minimum or the maximum.
    pub sense: Sense,
    /// Each equality `h = 0` is read as `|h| <= equality_slack`, and all results are about that problem.
    pub equality_slack: f64,
    /// Whether to keep boxes that hold all global optimisers, which costs more.
    pub locate_all: bool,
}

/// What a search has established. Its bounds are valid in every case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// The bounds on the optimum meet the tolerance.
    Converged,
    /// No point is feasible.
    Infeasible,
    /// The objective improves up to the limits of doubles. This is not a proof.
    SeemsUnbounded,
    /// The search was stopped, or rounding errors or a singularity keep the bounds apart.
    Undecided,
}

/// A search for a global optimum, finished or not.
#[derive(Clone, Debug)]
pub struct OptimumSearch {
    task: Task,
    queue: Queue<Cell>,
    ledger: Ledger,
    seams: Seams,
    steps: u64,
    stop_reason: StopReason,
}

/// Searches the box `x`, or without one the model's domain, until done or out of budget.
pub fn find_optimum(
    context: &Context,
    model: &Model,
    x: Option<&[Interval]>,
    options: Options,
) -> Result<OptimumSearch> {
    let mut search = OptimumSearch::new(context, model, x, options)?;
    search.run(context);
    Ok(search)
}

impl OptimumSearch {
    /// A search that has not begun. It keeps the context's present tolerance for good.
    pub fn new(context: &Context, model: &Model, x: Option<&[Interval]>, options: Options) -> Result<Self> {
        buffers::require_memory("the search", [model.variable_count(); 3], model.search_bytes(), context)?;
        let task = Task::new(model, Domain::new(model, x)?, options, context.tolerance())?;
        let queue = Queue::from_iter([Cell::new(task.domain.outer.clone())]);
        Ok(Self {
            task,
            queue,
            ledger: Ledger::default(),
            seams: Seams::default(),
            steps: 0,
            stop_reason: StopReason::Paused,
        })
    }

    /// Begins or resumes, within the context's budgets.
    pub fn run(&mut self, context: &Context) -> StopReason {
        let (sizes, bytes) = ([self.model().variable_count(); 3], self.model().search_bytes());
        if buffers::require_memory("the search", sizes, bytes, context).is_err() {
            self.stop_reason = StopReason::MemoryLimit;
            return self.stop_reason;
        }
        let budget = Budget::start(context);
        let tree = Tree::new(&self.task, std::mem::take(&mut self.ledger), self.seams.is_whole());
        self.stop_reason = self.seams.qualify(search::run(&tree, &mut self.queue, &budget));
        self.steps = self.steps.saturating_add(budget.steps());
        self.ledger = tree.into_ledger();
        self.stop_reason
    }

    /// Holds the least value of the minimised function over the feasible set.
    fn minimum(&self) -> Interval {
        self.ledger.bounds(if self.seams.is_whole() { self.queue.least_priority() } else { f64::NEG_INFINITY })
    }

    /// Holds the global optimum: the infimum or supremum, whether or not it is attained. It is empty
    /// if no point is feasible, and open at the far end while no feasible point is known.
    pub fn bounds(&self) -> Interval {
        self.minimum() * self.task.sign
    }

    /// A point or a tiny box, proved to hold a feasible point whose objective lies in [`Self::bounds`].
    pub fn point(&self) -> Option<&[Interval]> {
        self.ledger.best.as_ref().map(|best| &best.point[..])
    }

    /// What has been established.
    pub fn status(&self) -> Status {
        let minimum = self.minimum();
        if minimum.is_empty() {
            Status::Infeasible
        } else if self.task.tolerance.accepts(minimum.lo(), minimum.hi()) {
            Status::Converged
        } else if self.ledger.seems_unbounded {
            Status::SeemsUnbounded
        } else {
            Status::Undecided
        }
    }

    /// Boxes that together hold every global optimiser, if [`Options::locate_all`] asked for them.
    pub fn optimizers(&self) -> Option<Vec<Vec<Interval>>> {
        if !self.seams.is_whole() {
            return self.task.options.locate_all.then(|| vec![self.task.domain.outer.clone()]);
        }
        let upper = self.minimum().hi();
        let cells = self.ledger.finished.iter().chain(self.queue.nodes()).filter(|cell| cell.lower <= upper);
        self.task
            .options
            .locate_all
            .then(|| merge_touching(&cells.map(|cell| &cell.bounds[..]).collect::<Vec<_>>(), self.task.tolerance))
    }

    /// The model being optimised.
    pub fn model(&self) -> &Model {
        &self.task.model
    }

    /// What was asked for.
    pub fn options(&self) -> Options {
        self.task.options
    }

    /// The boxes examined in all runs.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// Why the last run returned.
    pub fn stop_reason(&self) -> StopReason {
        self.stop_reason
    }
}
