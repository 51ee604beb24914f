//! Reads Minibex text, evaluates the model and starts each search on it.

#![no_main]

use surebox::{
    Interval,
    model::{Evaluator, Model, Smoothness},
    optimize::{OptimumSearch, Options, Sense},
    roots::RootSearch,
};
use surebox_fuzz::{Choices, brief, text_from};

/// Larger models are only read and evaluated, which keeps the fuzzer quick.
const MAX_SEARCHED_SIZE: usize = 12;

const FUNCTIONS: [&str; 19] = [
    "-", "sqr", "sqrt", "exp", "ln", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh",
    "acosh", "atanh", "abs", "sign",
];

fn expression(choices: &mut Choices, names: &[&str], depth: usize) -> String {
    let inner = |choices: &mut Choices| expression(choices, names, depth - 1);
    match choices.byte() % if depth == 0 { 3 } else { 10 } {
        0 | 1 => choices.pick(names).to_owned(),
        2 => format!("({})", choices.numeral()),
        3 | 4 => format!("{}({})", choices.pick(&FUNCTIONS), inner(choices)),
        5 => format!("({})^({})", inner(choices), choices.pick(&[2, 3, 4, -1, -2, 0, 99, i32::MAX, i32::MIN])),
        6 => format!("{}({}, {})", choices.pick(&["min", "max", "atan2"]), inner(choices), inner(choices)),
        _ => format!("(({}) {} ({}))", inner(choices), choices.pick(&["+", "-", "*", "*", "/", "^"]), inner(choices)),
    }
}

fn compose(choices: &mut Choices) -> String {
    let (mut text, mut names) = (String::new(), vec!["x", "y", "z"]);
    names.truncate(choices.pick(&[1, 2, 3]));
    let variables: Vec<_> = names.iter().map(|name| format!("{name} in {}", choices.range())).collect();
    if choices.pick(&[false, false, true]) {
        text += &format!("constants p in {};\n", choices.range());
        names.push("p");
    }
    text += &format!("variables {};\n", variables.join(", "));
    if choices.pick(&[false, true]) {
        text += &format!("minimize {};\n", expression(choices, &names, 4));
    }
    text += "constraints\n";
    for _ in 0..choices.pick(&[variables.len(), 0, 1, 2]) {
        let (left, right) = (expression(choices, &names, 3), expression(choices, &names, 1));
        text += &format!("{left} {} {right};\n", choices.pick(&["=", "=", "<=", ">="]));
    }
    text + "end"
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Ok(model) = Model::parse_bytes(&text_from(input, compose)) else { return };
    let (n, m) = (model.variable_count(), model.constraint_count());
    let mut evaluator = Evaluator::new(&model);
    let mut ranges = vec![Interval::EMPTY; m];
    evaluator.values(model.domain(), &mut ranges).unwrap();
    if n.max(m) > MAX_SEARCHED_SIZE {
        return;
    }

    let centre: Vec<_> = model.domain().iter().map(|side| Interval::point(side.mid())).collect();
    let mut values = ranges.clone();
    let smoothness = evaluator.jacobian(&centre, &mut values, &mut vec![Interval::EMPTY; n * m]).unwrap();
    // Both hold the value at the centre. Neither need hold the other, since few functions are tightest.
    let agree = values.iter().zip(&ranges).all(|(value, &range)| value.overlaps(range));
    assert!(agree || smoothness == Smoothness::PartlyUndefined, "{values:?} misses {ranges:?}");

    let context = brief(4);
    if let Ok(mut roots) = RootSearch::new(&context, &model, None) {
        roots.run(&context, None).unwrap();
    }
    for (sense, equality_slack, locate_all) in [(Sense::Minimize, 0.0, true), (Sense::Maximize, 1e-8, false)] {
        let mut options = Options::default();
        (options.sense, options.equality_slack, options.locate_all) = (sense, equality_slack, locate_all);
        if let Ok(mut optimum) = OptimumSearch::new(&context, &model, None, options) {
            optimum.run(&context);
            _ = (optimum.bounds(), optimum.status(), optimum.optimizers());
        }
    }
});
