//! Every method on random systems.

use fastrand::Rng;
use surebox::{
    Interval, Outcome,
    linear::{End, Hull, HullMethod, LinearSystem, SolutionSet},
    matrix::Matrix,
};

use crate::{
    common::{any_double, holds},
    oracle::{assert_settled, assert_witness, exact_hull},
    systems::{any_system, confined, dense, with_tolerance},
};

fn methods(system: &LinearSystem) -> impl Iterator<Item = HullMethod> {
    [HullMethod::Auto, HullMethod::Pss].into_iter().chain(system.is_square().then_some(HullMethod::Rohn))
}

fn assert_witnesses(system: &LinearSystem, hull: &Hull, case: &str) {
    for k in 0..system.cols() {
        for end in [End::Lower(k), End::Upper(k)].into_iter().filter(|&end| hull.inner(end).is_finite()) {
            let witness = hull.witness(end).expect(case);
            let side = witness.solution[k];
            assert_eq!(hull.inner(end), if end == End::Lower(k) { side.hi() } else { side.lo() }, "{case}");
            assert_witness(system, &witness, case);
        }
    }
}

#[test]
fn small_systems_reach_their_exact_hulls() {
    let shapes = [(1, 1), (2, 2), (2, 2), (2, 2), (2, 1), (1, 2), (3, 2), (4, 2), (1, 3), (2, 3), (3, 3)];
    for seed in 0..330 {
        let (rows, cols) = shapes[seed % shapes.len()];
        let system = any_system(&mut Rng::with_seed(seed as u64), rows, cols);
        let truth = exact_hull(&system, SolutionSet::United);
        for method in methods(&system) {
            let (hull, case) =
                (system.hull(method, &with_tolerance(1e-10)).unwrap(), format!("seed {seed}, {method:?}"));
            assert_settled(&hull, truth.as_deref(), 1e-10, &case);
            if cols < 3 {
                assert_witnesses(&system, &hull, &case);
            }
        }
    }
}

#[test]
fn huge_and_subnormal_data_keep_valid_brackets() {
    for seed in 0..120 {
        let mut rng = Rng::with_seed(seed);
        let (rows, cols) = (rng.usize(1..=2), rng.usize(1..=2));
        let mut draw = || Interval::point(any_double(&mut rng)).hull(Interval::point(any_double(&mut rng)));
        let a = Matrix::from_fn(rows, cols, |_, _| draw());
        let mut system = LinearSystem::from_intervals(&a, &(0..rows).map(|_| draw()).collect::<Vec<_>>()).unwrap();
        if seed % 3 == 0 {
            system = confined(system, &(0..cols).map(|_| draw()).collect::<Vec<_>>());
        }
        let truth = exact_hull(&system, SolutionSet::United);
        for method in methods(&system) {
            let hull = system.hull(method, &with_tolerance(1e-9)).unwrap();
            assert_eq!(hull.outcome() == Outcome::Empty, truth.is_none(), "seed {seed}");
            for (k, [lo, hi]) in truth.iter().flatten().enumerate() {
                let outer = hull.outer()[k];
                let brackets =
                    [(lo, outer.lo(), hull.inner(End::Lower(k))), (hi, -outer.hi(), -hull.inner(End::Upper(k)))];
                for (sign, (value, from, to)) in [1, -1].into_iter().zip(brackets) {
                    let value = value.as_ref().map(|value| value * num_bigint::BigInt::from(sign));
                    let is_held = |value| to > f64::NEG_INFINITY && holds(Interval::new(from, to), &value);
                    assert!(value.map_or(from == f64::NEG_INFINITY, is_held), "seed {seed}, {method:?}");
                }
            }
        }
    }
}

/// Too large for the oracle, but the methods share little, and each has to bracket the same ends.
#[test]
fn methods_agree_on_larger_systems() {
    for (seed, (order, radius)) in
        [(5, 0.5), (7, 0.4), (8, 0.2), (18, 1e-3), (24, 1e-5), (40, 0.0)].into_iter().enumerate()
    {
        let system = dense(&mut Rng::with_seed(seed as u64), order, radius);
        let hulls: Vec<Hull> =
            methods(&system).map(|method| system.hull(method, &with_tolerance(1e-10)).unwrap()).collect();
        for hull in &hulls {
            assert_eq!(hull.outcome(), Outcome::Exact, "order {order}");
            assert!(hull.witness(End::Upper(1)).unwrap().is_exact);
            assert_witness(&system, &hull.witness(End::Lower(0)).unwrap(), "a larger system");
            for (other, k) in hulls.iter().flat_map(|other| (0..order).map(move |k| (other, k))) {
                let outer = other.outer()[k];
                assert!(outer.lo() <= hull.inner(End::Lower(k)) && hull.inner(End::Upper(k)) <= outer.hi());
            }
        }
    }
}

#[test]
fn large_singular_and_underdetermined_systems_are_proved_unbounded() {
    let mut rng = Rng::with_seed(1);
    let wide = dense(&mut rng, 60, 0.01).a().to_intervals();
    let wide =
        LinearSystem::from_intervals(&Matrix::from_fn(45, 60, |i, j| wide[(i, j)]), &[Interval::ONE; 45]).unwrap();
    for system in [dense(&mut rng, 60, 0.8), wide] {
        let hull = system.hull(HullMethod::Auto, &with_tolerance(1e-9)).unwrap();
        assert_eq!((hull.outcome(), hull.steps()), (Outcome::Unbounded, 0));
    }
}

#[test]
fn a_tall_system_too_large_for_rationals_converges() {
    let mut rng = Rng::with_seed(2);
    let a = Matrix::from_fn(700, 15, |_, _| Interval::point(rng.f64() - 0.5).inflate(1e-3));
    let b: Vec<_> = (0..a.rows()).map(|i| a.row(i).sum::<Interval>().inflate(0.01 * rng.f64())).collect();
    let system = LinearSystem::from_intervals(&a, &b).unwrap();
    let hull = system.coordinate_hull(3, HullMethod::Auto, &with_tolerance(1e-9)).unwrap();
    assert!(hull.outcome() == Outcome::Exact && hull.outer()[3].contains(1.0));
}

#[test]
fn an_ill_conditioned_system_too_large_for_rationals_converges() {
    let mid = dense(&mut Rng::with_seed(5), 44, 0.0).a().mid();
    let entry = |i, j| if i == 0 { mid[(1, j)] + 1e-8 * mid[(0, j)] } else { mid[(i, j)] };
    let a = Matrix::from_fn(44, 44, |i, j| Interval::point(entry(i, j)).inflate(1e-12));
    let b: Vec<_> = (0..44).map(|i| Interval::point(a.row(i).sum::<Interval>().mid())).collect();
    let system = LinearSystem::from_intervals(&a, &b).unwrap();
    let hull = system.coordinate_hull(0, HullMethod::Auto, &with_tolerance(1e-11)).unwrap();
    assert_eq!(hull.outcome(), Outcome::Exact);
}

#[test]
fn too_many_unknowns_are_refused() {
    let wide = LinearSystem::from_points(Matrix::filled(1, 5000, 1.0), &[1.0]).unwrap();
    assert_eq!(wide.hull(HullMethod::Auto, &with_tolerance(1e-9)).unwrap_err().kind(), surebox::ErrorKind::TooLarge);
}
