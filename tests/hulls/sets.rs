//! Membership, and the tolerable and controllable sets.

use fastrand::Rng;
use num_traits::ToPrimitive;
use surebox::{
    Interval, Outcome,
    linear::{LinearSystem, SolutionSet},
    matrix::Matrix,
};

use crate::{
    common::any_double,
    oracle::{assert_settled, exact_hull, exactly_contains},
    systems::{any_system, dense, system, with_tolerance},
};

fn small_system(seed: u64) -> LinearSystem {
    let mut rng = Rng::with_seed(seed);
    let (rows, cols) = (rng.usize(1..=3), rng.usize(1..=2));
    any_system(&mut rng, rows, cols)
}

#[test]
fn membership_is_exact_at_the_boundary() {
    for seed in 0..200 {
        let (system, mut rng) = (small_system(seed), Rng::with_seed(seed));
        for set in [SolutionSet::United, SolutionSet::Tolerable, SolutionSet::Controllable] {
            let ends = exact_hull(&system, set).into_iter().flatten().flatten().flatten();
            let mut values: Vec<f64> =
                ends.map(|end| end.to_f64().unwrap()).chain([0.0, any_double(&mut rng)]).collect();
            values = values.into_iter().flat_map(|x| [x, x.next_up(), x.next_down()]).collect();
            for _ in 0..10 {
                let x: Vec<f64> = (0..system.cols()).map(|_| values[rng.usize(..values.len())]).collect();
                assert_eq!(system.contains(set, &x).unwrap(), exactly_contains(&system, set, &x), "seed {seed}");
            }
        }
    }
}

#[test]
fn tolerable_hulls_are_exact_and_boxes_lie_inside() {
    let context = with_tolerance(1e-10);
    for seed in 0..300 {
        let (system, case) = (small_system(seed), format!("seed {seed}"));
        let truth = exact_hull(&system, SolutionSet::Tolerable);
        assert_settled(&system.tolerable_hull(&context).unwrap(), truth.as_deref(), 1e-10, &case);
        let Some(inner) = system.tolerable_box(&context).unwrap() else { continue };
        for corner in 0..1 << system.cols() {
            let end = |(j, side): (usize, &Interval)| if corner >> j & 1 == 0 { side.lo() } else { side.hi() };
            let x: Vec<f64> = inner.iter().enumerate().map(end).map(|x| x.clamp(f64::MIN, f64::MAX)).collect();
            assert!(exactly_contains(&system, SolutionSet::Tolerable, &x), "{case}");
        }
    }
}

#[test]
fn the_box_in_a_diamond_is_the_largest_square() {
    let diamond = system(&[&[(-1.0, 1.0), (-1.0, 1.0)]], &[(-2.0, 2.0)]);
    let inner = diamond.tolerable_box(&with_tolerance(1e-9)).unwrap().unwrap();
    assert!(inner.iter().all(|side| (side.width() - 2.0).abs() < 1e-6), "{inner:?}");
}

#[test]
fn controllable_hulls_are_exact_and_points_lie_inside() {
    for seed in 0..600 {
        let (system, case) = (small_system(seed), format!("seed {seed}"));
        let hull = system.controllable_hull(&with_tolerance(1e-10)).unwrap();
        assert_settled(&hull, exact_hull(&system, SolutionSet::Controllable).as_deref(), 1e-10, &case);
        assert!(hull.point().is_none_or(|x| exactly_contains(&system, SolutionSet::Controllable, &x)), "{case}");
    }
}

#[test]
fn larger_sets_with_an_interior_give_boxes_and_points() {
    let a: Matrix<Interval> = dense(&mut Rng::with_seed(4), 16, 0.02).a().to_intervals();
    let around_ones = |radius| {
        let b = (0..16).map(|i| Interval::point(a.row(i).sum::<Interval>().mid()).inflate(radius));
        LinearSystem::from_intervals(&a, &b.collect::<Vec<_>>()).unwrap()
    };
    let (loose, tight, context) = (around_ones(1.0), around_ones(0.01), with_tolerance(1e-9));
    assert_eq!(loose.tolerable_hull(&context).unwrap().outcome(), Outcome::Exact);
    assert!(loose.tolerable_box(&context).unwrap().unwrap().iter().all(|side| side.width() > 0.01));
    assert_eq!(tight.tolerable_hull(&context).unwrap().outcome(), Outcome::Empty);
    assert_eq!(loose.controllable_hull(&context).unwrap().outcome(), Outcome::Empty);
    let hull = tight.controllable_hull(&context).unwrap();
    assert!(
        hull.outcome() == Outcome::Exact && tight.contains(SolutionSet::Controllable, &hull.point().unwrap()).unwrap()
    );
}

#[test]
fn an_unbounded_controllable_set_gives_a_point() {
    let rays = system(&[&[(-1.0, 1.0), (-0.5, 1.0)]], &[(1.0, 2.0)]);
    let hull = rays.controllable_hull(&with_tolerance(1e-9)).unwrap();
    assert!(
        hull.outcome() == Outcome::Unbounded
            && rays.contains(SolutionSet::Controllable, &hull.point().unwrap()).unwrap()
    );
}
