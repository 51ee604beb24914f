use surebox::{
    Context, Interval, StopReason,
    model::Model,
    range::{Form, ranges},
};

use crate::range_of;

const INFINITY: f64 = f64::INFINITY;

#[test]
fn both_ends_are_bracketed_to_the_tolerance() {
    for (expression, sides, [least, greatest]) in [
        ("x^2 - x + 1", &[[-2.0, 1.0]][..], [0.75, 7.0]),
        ("sin(x)*cos(y)", &[[-10.0, 10.0]; 2], [-1.0, 1.0]),
        ("abs(x - 0.3) + abs(x) - 0.3", &[[-1.0, 1.0]], [0.0, 2.0]),
        ("sqrt(x) - x", &[[-1.0, 4.0]], [-2.0, 0.25]),
        ("x*sign(x - 1)", &[[0.5, 2.0]], [-1.0, 2.0]),
        ("1/(1 + x^2)", &[[-INFINITY, INFINITY]], [0.0, 1.0]),
        ("3", &[[0.0, 1.0]], [3.0, 3.0]),
    ] {
        let found = range_of(expression, sides, Form::Tight);
        let brackets = [[found.outer.lo(), least, found.inner_lo], [found.inner_hi, greatest, found.outer.hi()]];
        let is_right = |&[lo, end, hi]: &[f64; 3]| lo <= end && end <= hi && hi - lo < 1e-7;
        assert!(found.converged && brackets.iter().all(is_right), "{expression}: {found:?}");
    }
}

#[test]
fn unbounded_and_empty_ranges_end_the_search() {
    for (expression, side) in [("1/x", [-1.0, 2.0]), ("tan(x)", [0.0, 3.0]), ("x^3 - x", [-INFINITY, INFINITY])] {
        let found = range_of(expression, &[side], Form::Tight);
        assert!(found.outer == Interval::ENTIRE && !found.converged, "{expression}");
    }
    assert!(range_of("sqrt(x - x^2 - 1)", &[[-3.0, 3.0]], Form::Tight).outer.is_empty());
}

#[test]
fn inner_bounds_use_only_declared_values_of_a_parameter() {
    let model = Model::parse("constants p in [0.1, 1]; variables x; constraints p = 0; p*(1 - p) = x; end").unwrap();
    let found = ranges(&Context::new(), &model, 0..2, &[Interval::ZERO], &Form::Tight.into()).unwrap().enclosures;
    assert_eq!((found[0].outer.lo(), found[0].inner_lo), (0.1_f64.next_down(), 0.1));
    assert!(found[1].converged && found[1].outer.hi() < 0.250_001);
}

#[test]
fn a_stopped_search_is_valid_and_starves_no_function() {
    let model = Model::from_equations(&["x", "y"], "sin(x*y)^2 + cos(x*y)^2; x^2 - x").unwrap();
    let mut context = Context::new();
    context.set_step_limit(Some(1000));
    let found = ranges(&context, &model, 0..2, &[Interval::new(-3.0, 3.0); 2], &Form::Tight.into()).unwrap();
    assert_eq!(found.stop, StopReason::StepLimit);
    assert!(found.enclosures[0].outer.contains(1.0) && !found.enclosures[0].converged && found.enclosures[1].converged);
}

#[test]
fn a_tolerance_of_zero_stops_at_the_rounding_errors() {
    let mut context = Context::new();
    context.set_tolerance(0.0, 0.0).unwrap();
    context.set_step_limit(Some(100_000));
    let model = Model::from_equations(&["x"], "exp(x) - 2.1*x").unwrap();
    let found = ranges(&context, &model, 0..1, &[Interval::new(0.0, 2.0)], &Form::Tight.into()).unwrap();
    assert!(
        found.stop == StopReason::Finished && found.enclosures[0].inner_lo - found.enclosures[0].outer.lo() < 1e-14
    );
}
