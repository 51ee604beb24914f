use surebox::{
    Context, Interval,
    model::Model,
    range::{Form, RangeOptions, hessian, jacobian, ranges, ranges_on_boxes},
};

use crate::{DIRECT_FORMS, common::uniform, range_of, unrefined};

#[test]
fn the_bare_formulas_give_the_worked_values() {
    let expected = [[0.0, 7.0], [-5.75, 9.25], [-3.5, 7.0], [-1.75, 7.25], [-1.25, 7.0], [0.0, 7.0], [0.0, 7.0]];
    for (form, [lo, hi]) in DIRECT_FORMS.into_iter().zip(expected) {
        let found = range_of("x^2 - x + 1", &[[-2.0, 1.0]], unrefined(form)).outer;
        let (is_close, holds_range) = ((found.lo() - lo).abs() + (found.hi() - hi).abs() < 1e-12, found.lo() <= 0.75);
        assert!(holds_range && (is_close || form == Form::TaylorModel && found.lo() >= lo), "{form:?}: {found:?}");
    }
}

#[test]
fn a_given_centre_is_used_and_must_be_in_the_box() {
    let mut options = unrefined(Form::MeanValue);
    options.centre = Some(vec![0.0]);
    assert_eq!(range_of("x^2 - x + 1", &[[-2.0, 1.0]], options.clone()).outer, Interval::new(-4.0, 11.0));
    let model = Model::from_equations(&["x"], "x").unwrap();
    assert!(ranges(&Context::new(), &model, 0..1, &[Interval::ONE], &options).is_err());
}

#[test]
fn monotonicity_makes_every_form_exact() {
    for form in DIRECT_FORMS {
        assert_eq!(range_of("x^2 - x*y", &[[2.0, 3.0], [0.0, 1.0]], form).outer, Interval::new(2.0, 9.0), "{form:?}");
    }
}

#[test]
fn forms_fall_back_where_their_hypotheses_fail() {
    for form in &DIRECT_FORMS[1..] {
        let flags = |expression| {
            let found = range_of(expression, &[[-1.0, 1.0]], *form);
            (found.partly_undefined, found.fell_back)
        };
        assert_eq!(["x^2", "sign(x)", "1/x"].map(flags), [(false, false), (false, true), (true, true)], "{form:?}");
        assert!(range_of("ln(x)", &[[-2.0, -1.0]], *form).outer.is_empty());
    }
    assert!(range_of("abs(x)", &[[-1.0, 1.0]], Form::Taylor2).fell_back);
}

#[test]
fn the_excess_width_falls_at_the_order_of_the_form() {
    let expression = "x*exp(y) - sin(x*y) - y/x";
    for form in DIRECT_FORMS {
        let excess = |radius: f64| {
            let sides = [1.0, 0.5].map(|centre| [centre - radius, centre + radius]);
            // The function is monotonic here, so the refined natural form is exact.
            range_of(expression, &sides, unrefined(form)).outer.width()
                - range_of(expression, &sides, Form::Natural).outer.width()
        };
        let order = (excess(1e-3) / excess(1e-4)).log10();
        let is_right =
            if form == Form::Natural { (order - 1.0).abs() < 0.1 } else { order > 1.9 || excess(1e-4) < 1e-13 };
        assert!(is_right, "{form:?} has order {order}");
    }
}

#[test]
fn a_higher_order_tightens_a_taylor_model() {
    let width = |order| {
        let mut options = unrefined(Form::TaylorModel);
        options.order = order;
        range_of("sin(x)^2 + cos(x)^2", &[[0.2, 0.4]], options).outer.width()
    };
    assert!(width(8) < 1e-4 * width(2));
}

#[test]
fn derivatives_are_exact_for_a_polynomial_at_a_point() {
    let (model, x) = (Model::from_equations(&["x", "y"], "x^3*y + y^2; y").unwrap(), [2.0, 5.0].map(Interval::point));
    assert_eq!(jacobian(&model, &x).unwrap().entries, [60.0, 18.0, 0.0, 1.0].map(Interval::point));
    assert_eq!(hessian(&Context::new(), &model, 0, &x).unwrap().entries, [60.0, 12.0, 12.0, 2.0].map(Interval::point));
}

#[test]
fn many_boxes_give_what_each_gives_alone() {
    let (model, mut rng) =
        (Model::from_equations(&["x", "y"], "x*y - x^2 + 3; sqrt(x)/(2 + y)").unwrap(), fastrand::Rng::with_seed(1));
    let mut context = Context::new();
    context.set_threads(2).unwrap();
    for (options, count) in
        [(unrefined(Form::Natural), 20_003), (RangeOptions::from(Form::Slope), 1001), (Form::Tight.into(), 3)]
    {
        let boxes: Vec<_> =
            (0..2 * count).map(|_| Interval::point(uniform(&mut rng, 0.0, 1.0)).inflate(0.05)).collect();
        let together = ranges_on_boxes(&context, &model, 0..2, &boxes, &options).unwrap().enclosures;
        for (x, found) in boxes.chunks(2).zip(together.chunks(2)) {
            let alone = ranges(&context, &model, 0..2, x, &options).unwrap().enclosures;
            assert!(alone == found || found.iter().all(|found| found.converged), "{x:?}");
        }
    }
}
