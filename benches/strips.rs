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

/// Newton's method for one random load, with a dense LU solve: the strip does not use the band structure either.
fn newton(rng: &mut fastrand::Rng, context: &surebox::Context) -> Vec<f64> {
    let load: Vec<f64> = (0..N).map(|_| 9.5 + rng.f64()).collect();
    let mut u = vec![0.0_f64; N];
    loop {
        let at = |i: usize| u.get(i).copied().unwrap_or(0.0);
        let value = |i: usize| 2.0 * u[i] - at(i.wrapping_sub(1)) - at(i + 1) + STEP_SQUARED * (u[i].powi(3) - load[i]);
        let slope = |i: usize, j: usize| [2.0 + 3.0 * STEP_SQUARED * u[i] * u[i], -1.0, 0.0][i.abs_diff(j).min(2)];
        let factors = ApproxLu::new(Matrix::from_fn(N, N, slope), context).unwrap();
        let step = factors.solve(&(0..N).map(value).collect::<Vec<_>>());
        u.iter_mut().zip(&step).for_each(|(u, step)| *u -= step);
        if step.iter().all(|step| step.abs() < 1e-4) {
            return u;
        }
    }
}

fn main() {
    let (context, strip, x) = (with_threads(1), Strip::from_model(&model()).unwrap(), [Interval::new(0.0, 2.0); N]);
    let enclose = || strip.enclose(Operator::Optimal, Lipschitz::Variable, &x, &context).unwrap();
    assert_eq!(enclose().outcome, Outcome::Exact);
    let mut rng = fastrand::Rng::with_seed(1);
    let ratio = seconds(5, enclose) / seconds(5, || newton(&mut rng, &context));
    report("exact hull of a 100-unknown strip, in Monte Carlo Newton solves", ratio, Goal::AtMost(1000.0));
}
