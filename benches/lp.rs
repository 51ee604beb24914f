//! The project's simplex against the microlp crate, on the two kinds of run that the searches make.

mod common;

use common::{Goal, report, seconds, with_threads};
use microlp::{ComparisonOp, OptimizationDirection, Problem, Variable};
use surebox::{Budget, Interval, lp::Program};

const REACH: f64 = 0.5;

fn theirs(rows: &[Vec<f64>], objective: &[f64]) -> (microlp::Solution, Vec<Variable>) {
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let variables: Vec<_> = objective.iter().map(|&cost| problem.add_var(cost, (-1.0, 1.0))).collect();
    for row in rows {
        let form: Vec<_> = variables.iter().copied().zip(row.iter().copied()).collect();
        problem.add_constraint(&form[..], ComparisonOp::Le, REACH);
    }
    (problem.solve().unwrap().into_solution().unwrap(), variables)
}

fn ours(rows: &[Vec<f64>]) -> Program {
    let mut program = Program::new(&vec![Interval::UNIT; rows[0].len()]);
    rows.iter().for_each(|row| program.add_row(row, Interval::NONPOSITIVE + REACH));
    program
}

fn main() {
    let (mut rng, context) = (fastrand::Rng::with_seed(1), with_threads(1));
    let budget = Budget::start(&context);
    for n in [5, 20] {
        let rows: Vec<Vec<f64>> = (0..2 * n).map(|_| (0..n).map(|_| 2.0 * rng.f64() - 1.0).collect()).collect();
        let axes: Vec<Vec<f64>> = (0..n).map(|j| (0..n).map(|k| f64::from(j == k)).collect()).collect();

        // microlp cannot change the objective of a solved program.
        let by_crate = seconds(5, || axes.iter().map(|axis| theirs(&rows, axis).0.objective()).sum::<f64>());
        let own = seconds(5, || {
            let mut program = ours(&rows);
            axes.iter().map(|axis| program.minimize(axis, &budget).lower_bound()).sum::<f64>()
        });
        report(
            &format!("LP, n = {n}, a bound on each variable: times as fast as microlp"),
            by_crate / own,
            Goal::AtLeast(1.0),
        );

        let by_crate = seconds(5, || {
            let (solution, variables) = theirs(&rows, &axes[0]);
            variables[1..]
                .iter()
                .fold(solution, |solution, &variable| solution.fix_var(variable, 0.0).unwrap().into_solution().unwrap())
        });
        let own = seconds(5, || {
            let mut program = ours(&rows);
            (1..n).fold(program.minimize(&axes[0], &budget), |_, column| {
                program.set_bounds(column, Interval::ZERO);
                program.minimize(&axes[0], &budget)
            })
        });
        report(
            &format!("LP, n = {n}, fixing one variable after another: times as fast as microlp"),
            by_crate / own,
            Goal::AtLeast(1.0),
        );
    }
}
