//! Interval evaluation of a model against the same graph in plain doubles.

mod common;

use std::hint::black_box;

use common::{Goal, report, seconds, with_threads};
use surebox::{
    Interval,
    interval::boxes,
    model::{ApproxEvaluator, GraphEvaluator, Model},
    range::{Form, RangeOptions, ranges_on_boxes},
};

const VARIABLES: usize = 20;
const BOXES: usize = 512;

/// Broyden's banded system, and a chain of rotating links.
const MODELS: [(&str, &str); 2] = [
    ("polynomial", "x(i)*(2 + 5*x(i)^2) + 1 - x(i-1)*(1 + x(i-1)) - x(i+1)*(1 + x(i+1))"),
    ("trigonometric", "sin(x(i))*cos(x(i+1)) - 2*cos(x(i-1))*sin(x(i) + x(i+1)) + 0.3*x(i)"),
];

fn main() {
    let mut rng = fastrand::Rng::with_seed(1);
    let sides: Vec<_> = (0..VARIABLES * BOXES).map(|_| Interval::point(4.0 * rng.f64() - 2.0).inflate(0.01)).collect();
    let (points, context) = (boxes::mid(&sides), with_threads(1));
    let mut plain_evaluation = RangeOptions::from(Form::Natural);
    plain_evaluation.refine = false;
    for (name, equation) in MODELS {
        let equations = format!("for i = 2:{}; {equation}; end", VARIABLES - 1);
        let model = Model::from_equations(&[format!("x[{VARIABLES}]")], &equations).unwrap();
        let graph = model.graph().unwrap();
        let (mut doubles, mut intervals) = (ApproxEvaluator::new(graph), GraphEvaluator::new(graph));
        let plain = seconds(10, || points.chunks(VARIABLES).for_each(|x| black_box(&mut doubles).evaluate(x)));
        let single = seconds(10, || sides.chunks(VARIABLES).for_each(|x| _ = black_box(&mut intervals).evaluate(x)));
        let many =
            seconds(10, || ranges_on_boxes(&context, &model, 0..model.constraint_count(), &sides, &plain_evaluation));
        report(&format!("{name} model on one box, times plain doubles"), single / plain, Goal::AtMost(4.0));
        report(&format!("{name} model on many boxes, times plain doubles"), many / plain, Goal::AtMost(4.0));
    }
}
