use surebox::{
    Interval,
    model::{ApproxEvaluator, GraphEvaluator, Model, Smoothness},
};

/// The value, derivative and smoothness of an expression in `x`.
fn on(expression: &str, lo: f64, hi: f64) -> (Interval, Interval, Smoothness) {
    let model = Model::from_equations(&["x"], expression).unwrap();
    let (mut evaluator, mut derivative) = (GraphEvaluator::new(model.graph().unwrap()), [Interval::EMPTY]);
    evaluator.evaluate(&[Interval::new(lo, hi)]);
    evaluator.gradient(0, &mut derivative);
    (evaluator.value(0), derivative[0], evaluator.smoothness(0))
}

#[test]
fn no_simplification_enlarges_a_domain() {
    for expression in
        ["0*sqrt(x)", "x/x", "ln(x) - ln(x)", "sqrt(x)^0", "sqrt(x)*sqrt(x)", "x^2.5", "x + 0*(1/0)", "x^-2"]
    {
        assert_eq!(on(expression, -1.0, 1.0).2, Smoothness::PartlyUndefined, "{expression}");
    }
    assert_eq!(on("x^(6/2)", -1.0, 1.0), (Interval::UNIT, Interval::new(0.0, 3.0), Smoothness::Smooth));
}

#[test]
fn constants_with_one_enclosure_stay_apart() {
    let (near, nearer) = ("0.1", "0.100000000000000000000001");
    assert!(on(&format!("(x*{near})*(x*{nearer}) + 0*x"), -1.0, 1.0).0.lo() < 0.0);
    assert!(!on(&format!("{near} - {nearer}"), 0.0, 0.0).0.is_point());
    assert!(!on(&format!("sqrt({near} - {nearer})"), 0.0, 0.0).2.is_defined());
    assert_eq!(on("(x*0.1)*(1e-1*x)", -1.0, 1.0).0.lo(), 0.0);
}

#[test]
fn kinks_jumps_and_edges_are_told_apart() {
    use Smoothness::{Continuous, Defined, PartlyUndefined, Smooth};
    for (expression, lo, hi, expected) in [
        ("abs(x)", 0.0, 1.0, Continuous),
        ("max(x, 2)", 0.0, 1.0, Smooth),
        ("sign(x)", 0.0, 1.0, Defined),
        ("tan(x)", 1.0, 2.0, PartlyUndefined),
        ("ln(x)", 0.0, 1.0, PartlyUndefined),
        ("atanh(x)", 0.0, 1.0, PartlyUndefined),
        ("x^x", 0.0, 1.0, PartlyUndefined),
        ("atan2(x, -1)", -1.0, 0.0, Defined),
        ("atan2(x, -1)", 0.0, 1.0, Continuous),
        ("atan2(x, 0)", 0.0, 1.0, PartlyUndefined),
    ] {
        assert_eq!(on(expression, lo, hi).2, expected, "{expression}");
    }
    for (expression, at) in [("sqrt(x)", 0.0), ("asin(x)", 1.0), ("acos(x)", -1.0), ("acosh(x)", 1.0), ("x^0.5", 0.0)] {
        let (_, derivative, smoothness) = on(expression, at, at);
        assert_eq!((derivative.mag(), smoothness), (f64::INFINITY, Continuous), "{expression}");
    }
}

#[test]
fn parameters_take_the_callers_values() {
    let model =
        Model::parse("constants p in [1, 2]; q in [1, 2]; variables x, y; constraints p*q*y = 0; ln(x) = 0; end")
            .unwrap();
    let (mut evaluator, x) = (GraphEvaluator::new(model.graph().unwrap()), [Interval::UNIT, Interval::ONE]);
    assert!(!evaluator.evaluate(&x).is_defined() && evaluator.smoothness(0).is_smooth());
    assert_eq!(evaluator.sparse_gradient(0).collect::<Vec<_>>(), [(1, Interval::new(1.0, 4.0))]);
    evaluator.set_parameters(&[2.0.into(), 3.0.into()]);
    assert_eq!(evaluator.evaluate_function(0, &x), 6.0.into());
}

#[test]
fn plain_doubles_agree_with_intervals() {
    let names = "sqr sqrt exp ln sin cos tan asin acos atan sinh cosh tanh asinh atanh abs sign";
    let others = ["acosh(1 + x)", "x^-3", "x^(x + 1)", "atan2(x, 1 - 3*x)", "min(x, 2*x)", "max(x, 2*x)", "-x/(1 + x)"];
    for expression in names.split(' ').map(|name| format!("{name}(x)")).chain(others.map(String::from)) {
        let model = Model::from_equations(&["x"], &expression).unwrap();
        let (mut evaluator, mut gradient) = (ApproxEvaluator::new(model.graph().unwrap()), [0.0]);
        evaluator.evaluate(&[0.4]);
        evaluator.gradient(0, &mut gradient);
        let (value, derivative, _) = on(&expression, 0.4, 0.4);
        assert!(value.inflate(1e-12).contains(evaluator.value(0)), "{expression}");
        assert!(derivative.inflate(1e-12).contains(gradient[0]), "{expression}");
    }
}
