//! Contractors, root finding and optimisation.

#[path = "../common/mod.rs"]
mod common;
#[path = "../common/vectors.rs"]
mod vectors;

mod awkward;
mod backward;
mod checkpoints;
mod contractors;
mod families;
mod minima;
mod random;
mod roots;
mod steps;

use surebox::{Context, Interval, interval::Decimal, model::Model};

fn model(text: &str) -> Model {
    Model::parse(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// One thread, with a step limit that turns a search that would not end into a failed test.
fn context(absolute: f64) -> Context {
    let mut context = common::one_thread();
    context.set_tolerance(absolute, 0.0).unwrap();
    context.set_step_limit(Some(300_000));
    context
}

/// Whether a box holds the point with these exact decimal coordinates.
fn holds(x: &[Interval], point: &[impl AsRef<str>]) -> bool {
    x.iter().zip(point).all(|(&side, text)| text.as_ref().parse::<Decimal>().unwrap().enclosure().is_subset(side))
}
