use surebox::{
    Interval, Verdict,
    existence::{hansen_sengupta, miranda, newton_step},
    model::Model,
};

use crate::{context, holds};

fn in_x(equation: &str) -> Model {
    Model::from_equations(&["x"], equation).unwrap()
}

#[test]
fn a_newton_step_splits_at_a_zero_slope() {
    let step = |lo, hi| newton_step(&in_x("x^2 = 2"), Interval::new(lo, hi)).unwrap();
    assert_eq!(step(-4.0, 4.0), (Verdict::Unknown, [Interval::new(-4.0, -0.25), Interval::new(0.25, 4.0)]));
    assert_eq!(step(1.0, 2.0), (Verdict::UniqueRoot, [Interval::new(1.375, 1.4375), Interval::EMPTY]));
    assert_eq!(step(2.0, 3.0).0, Verdict::NoRoot);
}

#[test]
fn hansen_sengupta_and_miranda_prove_a_simple_root() {
    let system = Model::from_equations(&["x", "y"], "y = x^2; x^2 + y^2 = 1").unwrap();
    let x = [Interval::new(0.7, 0.9), Interval::new(0.5, 0.7)];
    let (verdict, narrowed) = hansen_sengupta(&context(1e-8), &system, &x).unwrap();
    assert!(verdict == Verdict::UniqueRoot && holds(&narrowed, &["0.78615137775742328607", "0.61803398874989484820"]));
    let crossed = Model::from_equations(&["x", "y"], "y^3 = x/8; x^3 = -y/8").unwrap();
    assert_eq!(miranda(&crossed, &[Interval::UNIT; 2]).unwrap(), Verdict::RootExists);
    // One equation changes sign both ways, but cannot serve twice.
    let lone = Model::from_equations(&["x", "y"], "x*y*0 = 0; x^2 - x + 0.3 = 0").unwrap();
    assert_eq!(miranda(&lone, &[Interval::new(0.0, 1.0); 2]).unwrap(), Verdict::Unknown);
}

#[test]
fn no_step_claims_a_root_where_a_hypothesis_fails() {
    let rootless = [
        ("1/x = 0", Interval::UNIT),
        ("tan(x) = 0", Interval::new(1.0, 2.0)),
        ("x + sign(x) = 0.5", Interval::UNIT),
        ("x + 0*sqrt(x^2 - 0.25) = 0", Interval::UNIT),
        ("exp(x) = 0", Interval::NONPOSITIVE),
    ];
    for (equation, x) in rootless {
        let system = in_x(equation);
        let verdicts = [
            newton_step(&system, x).unwrap().0,
            hansen_sengupta(&context(1e-8), &system, &[x]).unwrap().0,
            miranda(&system, &[x]).unwrap(),
        ];
        assert!(
            verdicts.iter().all(|verdict| matches!(verdict, Verdict::NoRoot | Verdict::Unknown)),
            "{equation}: {verdicts:?}"
        );
    }
    assert!(miranda(&in_x("x >= 0"), &[Interval::UNIT]).is_err());
}
