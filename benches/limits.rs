//! How costs grow with a model's size, and how soon calls obey a time limit or an interrupt.
//! With `--tiny` it only shows that it runs.

mod common;

use std::{
    hint::black_box,
    thread,
    time::{Duration, Instant},
};

use common::{Goal, report, seconds};
use surebox::{
    Budget, Context, Interval,
    linear::{EncloseMethod, HullMethod, LinearSystem},
    lp::Program,
    matrix::Matrix,
    model::{Evaluator, Model},
    optimize::{OptimumSearch, Options, find_optimum},
    roots::{RootSearch, find_roots},
};

/// When calls are told to stop, in seconds. Several moments catch a call in different stages.
const MOMENTS: [f64; 3] = [0.01, 0.08, 0.3];

/// A model with very many solutions, written out at about 54 bytes for each variable.
fn model_text(n: usize, has_objective: bool) -> String {
    let terms: Vec<_> = (1..=n).map(|i| format!("x({i})")).collect();
    let objective = if has_objective { format!("minimize sin({});\n", terms.join("+")) } else { String::new() };
    let equation =
        |i: usize| format!("sin(9*x({i})) + 0.3*x({})*x({i}) - x({})/7 = 0.1;\n", i % n + 1, (i + 1) % n + 1);
    format!("variables x[{n}] in [-9, 9];\n{objective}constraints\n{}end", (1..=n).map(equation).collect::<String>())
}

fn costs(n: usize) -> [f64; 4] {
    let (text, context) = (model_text(n, true), Context::new());
    let model = Model::parse(&text).unwrap();
    let (mut evaluator, x) = (Evaluator::new(&model), vec![Interval::new(0.1, 0.2); n]);
    let mut values = x.clone();
    [
        seconds(5, || Model::parse(&text).unwrap()),
        seconds(5, || evaluator.values(&x, &mut values).unwrap()),
        seconds(5, || RootSearch::new(&context, &model, None).unwrap()),
        seconds(5, || OptimumSearch::new(&context, &model, None, Options::default()).unwrap()),
    ]
}

fn growth(n: usize) {
    let names = ["parsing", "evaluation", "set-up of a root search", "set-up of a minimisation"];
    for (name, (small, large)) in names.into_iter().zip(costs(n).into_iter().zip(costs(10 * n))) {
        report(&format!("{name}: {} variables against {n}", 10 * n), large / small, Goal::AtMost(15.0));
    }
}

/// The seconds from the moment at which `call` should stop until it returns; zero if it had finished.
fn delay<T>(moment: f64, by_interrupt: bool, call: &impl Fn(&Context) -> T) -> f64 {
    let mut context = Context::new();
    context.set_time_limit(if by_interrupt { f64::INFINITY } else { moment }).unwrap();
    let (interrupter, wait) = (context.interrupter(), Duration::from_secs_f64(moment));
    let alarm = by_interrupt.then(|| {
        thread::spawn(move || {
            thread::sleep(wait);
            interrupter.interrupt();
            Instant::now()
        })
    });
    let due = Instant::now() + wait;
    let _result = black_box(call(&context));
    let returned = Instant::now();
    returned.saturating_duration_since(alarm.map_or(due, |alarm| alarm.join().unwrap())).as_secs_f64()
}

fn delays<T>(what: &str, call: impl Fn(&Context) -> T) {
    for (cause, by_interrupt) in [("a time limit", false), ("an interrupt", true)] {
        let worst = MOMENTS.into_iter().map(|moment| delay(moment, by_interrupt, &call)).fold(0.0, f64::max);
        report(&format!("{what}: ms after {cause}"), 1e3 * worst, Goal::AtMost(100.0));
    }
}

fn random_matrix(n: usize) -> Matrix<f64> {
    let mut random = fastrand::Rng::with_seed(1);
    Matrix::from_fn(n, n, |_, _| random.f64() - 0.5)
}

fn random_system(n: usize, radius: f64) -> LinearSystem {
    let a = random_matrix(n).map(|entry| Interval::point(entry).inflate(radius));
    LinearSystem::from_intervals(&a, &vec![Interval::new(-1.0, 2.0); n]).unwrap()
}

fn main() {
    let divisor = if std::env::args().any(|argument| argument == "--tiny") { 100 } else { 1 };
    let size = |n: usize| (n / divisor).max(3);
    growth(size(1000));

    for n in [30, 300].map(size) {
        let mut system = random_system(n, 0.05);
        system.restrict(&vec![Interval::new(-100.0, 100.0); n]).unwrap();
        delays(&format!("hull, n = {n}"), |context| system.hull(HullMethod::Auto, context).unwrap());
    }
    for n in [12, 1000].map(size) {
        let [system, program] = [false, true].map(|has_objective| Model::parse(&model_text(n, has_objective)).unwrap());
        delays(&format!("roots, n = {n}"), |context| find_roots(context, &system, None).unwrap());
        delays(&format!("minimum, n = {n}"), |context| {
            find_optimum(context, &program, None, Options::default()).unwrap()
        });
    }
    let (n, rows) = (size(1000), random_matrix(size(1000)));
    delays(&format!("linear program, {n} by {n}"), |context| {
        let budget = Budget::start(context);
        let mut program = Program::new(&vec![Interval::new(-9.0, 9.0); n]);
        rows.columns().for_each(|row| program.add_row(row, Interval::new(-1.0, 1.0)));
        program.minimize(&vec![1.0; n], &budget)
    });
    for n in [1000, 2000].map(size) {
        let system = random_system(n, 1e-9);
        delays(&format!("dense solve, n = {n}"), |context| system.enclose(EncloseMethod::Auto, context).unwrap());
    }
}
