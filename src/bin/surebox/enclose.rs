//! Chooses between the dense and the sparse solver, and combines their bounds.

use surebox::{
    Budget, Context, Interval, Outcome, Result, StopReason,
    interval::boxes,
    linear::{EncloseMethod, enclose_many},
    sparse::Method,
};

use crate::system::System;

/// Up to this order, and from this share of stored entries on, the dense solver is the faster or the sharper.
const SMALL_ORDER: usize = 100;
const DENSE_SHARE: f64 = 0.25;
/// Up to this order either solver is affordable, whatever the matrix.
const MODEST_ORDER: usize = 1024;

#[derive(Clone, Copy, PartialEq)]
pub enum Solver {
    Dense,
    Sparse,
}

/// The bounds for one right-hand side.
pub struct Solution {
    pub bounds: Vec<Interval>,
    pub outcome: Outcome,
}

pub struct Found {
    pub solutions: Vec<Solution>,
    /// Those that ran, in turn.
    pub solvers: Vec<Solver>,
    pub stop: StopReason,
}

impl Solution {
    pub fn is_decided(&self) -> bool {
        matches!(self.outcome, Outcome::Exact | Outcome::Empty)
    }

    fn narrow(&mut self, other: Self) {
        boxes::intersect(&mut self.bounds, &other.bounds);
        if other.is_decided() {
            self.outcome = other.outcome;
        } else if !self.is_decided() && boxes::is_bounded(&self.bounds) {
            self.outcome = Outcome::Enclosed;
        }
    }
}

/// The first solver, and one to try if that does not reach the tolerance.
fn plan(System { a, b, .. }: &System) -> (Solver, Option<Solver>) {
    let n = a.cols();
    let is_dense = n <= SMALL_ORDER || a.entry_count() as f64 >= DENSE_SHARE * (n * n) as f64;
    // Only the sparse solver keeps decimals exact. Rounding them costs as many ulps as the condition number.
    let has_decimals = a.is_rounded() || b.is_rounded();
    if a.rows() != n {
        (Solver::Dense, None)
    } else if is_dense && !(has_decimals && n <= MODEST_ORDER) {
        (Solver::Dense, has_decimals.then_some(Solver::Sparse))
    } else {
        (Solver::Sparse, (n <= MODEST_ORDER).then_some(Solver::Dense))
    }
}

pub fn solve(context: &Context, system: &System, time_limit: Option<f64>) -> Result<Found> {
    let budget = Budget::start(context);
    let run = |solver| match solver {
        Solver::Dense => dense(&budget, system),
        Solver::Sparse => {
            let mut rest = context.clone();
            rest.set_time_limit((time_limit.unwrap_or(f64::INFINITY) - budget.elapsed().as_secs_f64()).max(0.0))?;
            sparse(&rest, system)
        }
    };
    let (first, second) = plan(system);
    let (mut solutions, mut solvers) = (run(first)?, vec![first]);
    let is_decided = |solutions: &[Solution]| solutions.iter().all(Solution::is_decided);
    if let Some(second) = second.filter(|_| !is_decided(&solutions) && !budget.is_spent()) {
        // The bounds at hand are worth more than the refusal of a second try.
        match run(second) {
            Ok(others) => {
                solutions.iter_mut().zip(others).for_each(|(solution, other)| solution.narrow(other));
                solvers.push(second);
            }
            Err(error) => eprintln!("surebox: warning: the bounds could not be sharpened: {error}"),
        }
    }
    let stop = if !is_decided(&solutions) && budget.is_spent() { budget.stop_reason() } else { StopReason::Finished };
    Ok(Found { solutions, solvers, stop })
}

fn dense(budget: &Budget, System { a, b, .. }: &System) -> Result<Vec<Solution>> {
    let found = enclose_many(&a.to_dense()?, &b.to_dense()?, EncloseMethod::Auto, budget)?;
    Ok(found.iter().map(|found| Solution { bounds: found.bounds().to_vec(), outcome: found.outcome() }).collect())
}

fn sparse(context: &Context, System { a, b, .. }: &System) -> Result<Vec<Solution>> {
    let found = a.solve_columns(context, Method::Auto, b)?;
    let solution = |bounds: &[Interval]| {
        let is_better = found.outcome == Outcome::Undecided && boxes::is_bounded(bounds);
        Solution { bounds: bounds.to_vec(), outcome: if is_better { Outcome::Enclosed } else { found.outcome } }
    };
    Ok(found.bounds.chunks(a.cols()).map(solution).collect())
}
