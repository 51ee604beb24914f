//! Range forms and derivatives, against worked values and multiple precision.

#[path = "../common/mod.rs"]
mod common;
#[path = "../common/precise.rs"]
mod precise;

mod forms;
mod random;
mod tight;

use surebox::{
    Context, Interval,
    model::Model,
    range::{Enclosure, Form, RangeOptions, ranges},
};

const DIRECT_FORMS: [Form; 7] =
    [Form::Natural, Form::MeanValue, Form::Slope, Form::Bicentered, Form::Taylor2, Form::Affine, Form::TaylorModel];

fn unrefined(form: Form) -> RangeOptions {
    let mut options = RangeOptions::from(form);
    options.refine = false;
    options
}

/// The range of an expression in `x`, and in `y` if there are two sides.
fn range_of(expression: &str, sides: &[[f64; 2]], options: impl Into<RangeOptions>) -> Enclosure {
    let model = Model::from_equations(&["x", "y"][..sides.len()], expression).unwrap();
    let x: Vec<_> = sides.iter().map(|&[lo, hi]| Interval::new(lo, hi)).collect();
    ranges(&Context::new(), &model, 0..1, &x, &options.into()).unwrap().enclosures[0]
}
