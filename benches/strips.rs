//! The exact hull of `-u'' + u³ = p(t)` on 100 points, against Monte Carlo sampling.

mod common;

use common::{Goal, report, seconds, with_threads};
use surebox::{
    Interval, Outcome,
    matrix::{ApproxLu, Matrix},
    model::Model,
    strip::{Lipschitz, Operator, Strip},
};

const N: usize = 100;
const STEP_SQUARED: f64 = 1.0 / ((N + 1) * (N + 1)) as f64;

fn model() -> Model {
    let u = |i: usize| if (1..=N).contains(&i) { format!("u({i})") } else { "0".into() };
    let constants: String = (1..=N).map(|i| format!("p{i} in [9.5, 10.5];")).collect();
    let equation = |i| format!("2*{0} - {1} - {2} + ({0}^3 - p{i})/{3} = 0;", u(i), u(i - 1), u(i + 1), (N + 1).pow(2));
    let equations: String = (1..=N).map(equation).collect();
    Model::parse(&format!("constants {constants} variables u[{N}]; constraints {equations} end")).unwrap()
}

/// Newton's method for one random load. `solve` takes the Jacobian's diagonal and the residual.
fn newton(rng: &mut fastrand::Rng, solve: impl Fn(Vec<f64>, Vec<f64>) -> Vec<f64>) -> Vec<f64> {
    let load: Vec<f64> = (0..N).map(|_| 9.5 + rng.f64()).collect();
    let mut u = vec![0.0_f64; N];
    loop {
        let at = |i: usize| u.get(i).copied().unwrap_or(0.0);
        let value = |i: usize| 2.0 * u[i] - at(i.wrapping_sub(1)) - at(i + 1) + STEP_SQUARED * (u[i].powi(3) - load[i]);
        let step = solve(u.iter().map(|u| 2.0 + 3.0 * STEP_SQUARED * u * u).collect(), (0..N).map(value).collect());
        u.iter_mut().zip(&step).for_each(|(u, step)| *u -= step);
        if step.iter().all(|step| step.abs() < 1e-4) {
            return u;
        }
    }
}

fn solve_tridiagonal(mut diagonal: Vec<f64>, mut right: Vec<f64>) -> Vec<f64> {
    for i in 1..N {
        right[i] += right[i - 1] / diagonal[i - 1];
        diagonal[i] -= diagonal[i - 1].recip();
    }
    for i in (0..N).rev() {
        right[i] = (right[i] + right.get(i + 1).unwrap_or(&0.0)) / diagonal[i];
    }
    right
}

fn main() {
    let (context, strip, x) = (with_threads(1), Strip::from_model(&model()).unwrap(), [Interval::new(0.0, 2.0); N]);
    let enclose = || strip.enclose(Operator::Optimal, Lipschitz::Variable, &x, &context).unwrap();
    assert_eq!(enclose().outcome, Outcome::Exact);
    let solve_dense = |diagonal: Vec<f64>, right: Vec<f64>| {
        let jacobian = Matrix::from_fn(N, N, |i, j| [diagonal[i], -1.0, 0.0][i.abs_diff(j).min(2)]);
        ApproxLu::new(jacobian, &context).unwrap().solve(&right)
    };
    let (mut rng, hull) = (fastrand::Rng::with_seed(1), seconds(5, enclose));
    let (dense, banded) =
        (seconds(5, || newton(&mut rng, solve_dense)), seconds(5, || newton(&mut rng, solve_tridiagonal)));
    report("exact hull of a 100-unknown strip, in Newton solves with a dense LU", hull / dense, Goal::AtMost(1000.0));
    println!("{:<72} {:>9.2}", "the same, in Newton solves written for this tridiagonal system", hull / banded);
}
