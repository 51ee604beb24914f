//! Strips whose answers are known.

use surebox::{
    Interval, Outcome,
    matrix::Matrix,
    model::Model,
    strip::{Lipschitz, Obstacle, Operator::*, Strip, StripEnclosure},
};

use crate::{common::one_thread, strip};

fn edges(lower: &str, upper: &str) -> Strip {
    let [lower, upper] = [lower, upper].map(|edge| Model::from_equations(&["x"], &format!("{edge} = 0")).unwrap());
    Strip::from_edges(&lower, &upper).unwrap()
}

fn paper() -> Strip {
    edges("max(4*x, 2*x) - 6", "4*x + 6")
}

#[track_caller]
fn assert_side(found: &StripEnclosure, i: usize, lo: f64, hi: f64) {
    assert!((found.bounds[i].lo() - lo).abs() + (found.bounds[i].hi() - hi).abs() < 1e-7, "{found:?}");
}

#[test]
fn the_papers_example() {
    let (x, context) = ([Interval::new(-3.0, 5.0)], one_thread());
    // K keeps the fixed interval [-3, 3]; G and P do not.
    for (operator, lo, hi) in [
        (NewtonG, -3.0, 2.0),
        (NewtonP, -3.0, 2.0),
        (NewtonK, -3.0, 10.0 / 3.0),
        (Krawczyk, -3.0, 3.0),
        (Optimal, -1.5, 1.5),
    ] {
        assert_side(&paper().step(operator, &x, &context).unwrap(), 0, lo, hi);
        let crossing = paper().step(operator, &[Interval::new(-20.0, 5.0)], &context).unwrap();
        assert!(Interval::symmetric(1.5).is_subset(crossing.bounds[0]));
    }
    assert_side(&paper().fixed_interval(&[1.0], &context).unwrap(), 0, -3.0, 3.0);
    assert_eq!(paper().enclose(Optimal, Lipschitz::Constant, &x, &context).unwrap().outcome, Outcome::Exact);
    let (pseudo, exists) = paper().pseudo_zeros(&Matrix::filled(1, 1, 0.125), &x, &context).unwrap();
    assert_side(&pseudo, 0, -1.5, 1.5);
    assert!(exists);
    assert_eq!(
        paper().pseudo_zeros(&Matrix::filled(1, 1, 1.0), &x, &context).unwrap().0.obstacle,
        Some(Obstacle::NotMonotone)
    );
}

#[test]
fn failed_hypotheses_give_the_input_box() {
    for (equation, operator, obstacle) in [
        ("1/x = p", NewtonG, Obstacle::NotContinuous),
        ("sqrt(x + 2) = p", NewtonK, Obstacle::UnboundedSlopes),
        ("x^2 = p", Krawczyk, Obstacle::NotStronglyRegular),
        ("x^2 = p", NewtonG, Obstacle::EliminationFailed),
    ] {
        let x = [Interval::new(-2.0, 3.0)];
        let found = strip(&format!("constants p in [1, 2]; variables x; constraints {equation}; end"))
            .step(operator, &x, &one_thread())
            .unwrap();
        assert_eq!((&found.bounds[..], found.obstacle), (&x[..], Some(obstacle)));
    }
}

#[test]
fn empty_zero_sets() {
    assert_eq!(paper().step(NewtonG, &[Interval::new(7.0, 8.0)], &one_thread()).unwrap().outcome, Outcome::Empty);
    assert_eq!(
        edges("x + 1", "x - 1").hull(&[Interval::symmetric(5.0)], &one_thread()).unwrap().outcome,
        Outcome::Empty
    );
}

#[test]
fn a_shared_constant_keeps_one_value() {
    let shared = strip("constants p in [0, 1]; variables x, y; constraints x = p; y = x*(1 - p); end");
    let x = [Interval::symmetric(2.0); 2];
    assert_eq!(shared.enclose(Optimal, Lipschitz::Variable, &x, &one_thread()).unwrap().outcome, Outcome::Enclosed);
    let hull = shared.hull(&x, &one_thread()).unwrap();
    assert_side(&hull, 1, 0.0, 0.25);
    assert_eq!(hull.outcome, Outcome::Exact);
}

#[test]
fn separate_branches_and_a_box_that_cuts() {
    let roots = strip("constants p in [4, 9]; variables x; constraints x^2 = p; end");
    for (lo, hi, min, max) in [(-5.0, 4.0, -3.0, 3.0), (-2.5, 1.0, -2.5, -2.0)] {
        let hull = roots.hull(&[Interval::new(lo, hi)], &one_thread()).unwrap();
        assert_side(&hull, 0, min, max);
        assert_eq!(hull.outcome, Outcome::Exact);
    }
}
