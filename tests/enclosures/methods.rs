//! The enclosure methods on worked and random systems.

use fastrand::Rng;
use num_traits::ToPrimitive;
use surebox::{
    Interval, Outcome,
    linear::{
        EncloseMethod::{self, *},
        Enclosure, LinearSystem, SolutionSet,
    },
    matrix::{Matrix, approx_apply},
};

use crate::{
    common::{holds, one_thread, uniform},
    oracle::exact_hull,
    systems::{any_system, confined, dense, shary, system},
};

fn enclose(system: &LinearSystem, method: EncloseMethod) -> Enclosure {
    system.enclose(method, &one_thread()).unwrap()
}

fn assert_all_methods_hold(system: &LinearSystem) {
    let truth = exact_hull(system, SolutionSet::United);
    for method in [Auto, GaussSeidel, Hbr, Gauss, Krawczyk] {
        let Ok(found) = system.enclose(method, &one_thread()) else {
            assert!(!system.is_square());
            continue;
        };
        let case = format!("{method:?} on {system:?} gives {found:?}");
        assert!(truth.is_some() || (!found.has_solution() && found.outcome() != Outcome::Exact), "{case}");
        for (i, [min, max]) in truth.iter().flatten().enumerate() {
            let x = found.bounds()[i];
            assert!(
                min.as_ref()
                    .map_or(x.lo() == f64::NEG_INFINITY, |min| holds(Interval::new(x.lo(), found.inner_lo(i)), min)),
                "{case}"
            );
            assert!(
                max.as_ref()
                    .map_or(x.hi() == f64::INFINITY, |max| holds(Interval::new(found.inner_hi(i), x.hi()), max)),
                "{case}"
            );
        }
    }
}

fn assert_near(x: &[Interval], lo: f64, hi: f64) {
    assert!(x.iter().all(|x| x.lo() <= lo && lo - x.lo() < 1e-10 && x.hi() >= hi && x.hi() - hi < 1e-10), "{x:?}");
}

#[test]
fn no_method_cuts_a_hull() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..120 {
        let (rows, cols) = (rng.usize(1..=3), rng.usize(1..=2));
        assert_all_methods_hold(&any_system(&mut rng, rows, cols));
        let radius = [0.0, 1e-15, 1e-6, 0.2][rng.usize(..4)];
        assert_all_methods_hold(&dense(&mut rng, 2, radius));
    }
}

#[test]
fn no_method_cuts_a_hull_at_extreme_scales() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..30 {
        let radius = [0.0, 0.01][rng.usize(..2)];
        let plain = dense(&mut rng, 2, radius);
        let [row, col, side] = [(); 3].map(|()| [1.0, 1e150, 1e-160][rng.usize(..3)]);
        let a = Matrix::from_fn(2, 2, |i, j| plain.a().entry(i, j) * [row, side][i] * [col, 1.0][j]);
        let b = [plain.b()[0] * row * side, plain.b()[1] * side * side];
        assert_all_methods_hold(&LinearSystem::from_intervals(&a, &b).unwrap());
    }
}

#[test]
fn diagonal_midpoints_and_m_matrices_give_the_hull() {
    let mut rng = Rng::with_seed(3);
    for round in 0..40 {
        let is_m_matrix = round % 2 == 0;
        let a = Matrix::from_fn(2, 2, |i, j| match (i == j, uniform(&mut rng, 0.0, 1.0)) {
            (true, size) => Interval::new(1.1, 2.0 + size) * if is_m_matrix || i == 0 { 1.0 } else { -1.0 },
            (false, size) => Interval::new(-size, if is_m_matrix { -0.5 * size } else { size }),
        });
        let b = [(); 2].map(|()| Interval::point(uniform(&mut rng, -2.0, 2.0)).inflate(rng.f64()));
        let system = LinearSystem::from_intervals(&a, &b).unwrap();
        assert_eq!(enclose(&system, if is_m_matrix { Auto } else { Hbr }).outcome(), Outcome::Exact);
        assert_all_methods_hold(&system);
    }
    assert_near(enclose(&shary(70, 0.25, 0.25), Hbr).bounds(), -4.0, 4.0);
}

#[test]
fn preconditioned_hbr_is_not_the_hull() {
    let barth_nuding = system(&[&[(2.0, 4.0), (-2.0, 1.0)], &[(-1.0, 2.0), (2.0, 4.0)]], &[(-2.0, 2.0); 2]);
    let found = enclose(&barth_nuding, Hbr);
    assert_eq!(found.outcome(), Outcome::Enclosed);
    assert_near(found.bounds(), -14.0, 14.0);
}

#[test]
fn failed_hypotheses_prove_nothing() {
    let singular = system(&[&[(1.0, 1.0), (-1.0, 1.0)], &[(-1.0, 1.0), (1.0, 1.0)]], &[(-1.0, 1.0); 2]);
    assert_eq!(enclose(&singular, Hbr).outcome(), Outcome::Undecided);
    let regular = system(&[&[(1.0, 1.0), (-0.5, 0.5)], &[(-0.5, 0.5), (1.0, 1.0)]], &[(-1.0, 1.0); 2]);
    assert_eq!(enclose(&confined(regular, &[Interval::ENTIRE, Interval::ZERO]), Hbr).outcome(), Outcome::Enclosed);
}

#[test]
fn contraction_divides_into_two_rays() {
    let rays = system(&[&[(-1.0, 1.0)]], &[(1.0, 2.0)]);
    let mut x = [Interval::new(-0.5, 8.0)];
    assert_eq!(rays.contract(&mut x, &one_thread()), Ok(Outcome::Enclosed));
    assert_near(&x, 1.0, 8.0);
    assert_eq!(rays.contract(&mut [Interval::symmetric(0.5)], &one_thread()), Ok(Outcome::Empty));
}

/// Integer data, so that the solution is known exactly. The last two rows differ by `2^-exponent`.
#[test]
fn ill_conditioned_point_systems_are_a_few_ulps_wide() {
    let mut rng = Rng::with_seed(4);
    for (n, exponent) in [(5, 0), (5, 38), (40, 34), (150, 32), (400, 0)] {
        let mut a = Matrix::from_fn(n, n, |_, _| f64::from(rng.i8(-9..=9)));
        (0..n).for_each(|j| a[(n - 1, j)] = a[(n - 2, j)] + f64::from(rng.i8(-3..=3)) / 2f64.powi(exponent));
        let x: Vec<f64> = (0..n).map(|_| f64::from(rng.i8(1..=9))).collect();
        let system = LinearSystem::from_points(a.map(|entry| 3.0 * entry), &approx_apply(&a, &x)).unwrap();
        let found = system.enclose(Auto, &surebox::Context::new()).unwrap();
        for (side, x) in found.bounds().iter().zip(x) {
            let third = crate::common::exact(x) / crate::common::exact(3.0);
            assert!(
                holds(*side, &third) && side.width() <= 4.0 * f64::EPSILON * third.to_f64().unwrap(),
                "{n}: {side:?}"
            );
        }
    }
}

#[test]
fn large_interval_systems_hold_a_member() {
    let mut rng = Rng::with_seed(5);
    for radius in [1e-10, 1e-5] {
        let system = dense(&mut rng, 80, radius);
        let b: Vec<f64> = system.b().iter().map(|b| b.lo()).collect();
        let member = enclose(&LinearSystem::from_points(system.a().hi().clone(), &b).unwrap(), Auto);
        for method in [Auto, Hbr, Gauss, GaussSeidel, Krawczyk] {
            let found = enclose(&system, method);
            assert!(
                found.bounds().iter().zip(member.bounds()).all(|(x, y)| x.is_bounded() && y.is_subset(*x)),
                "{method:?}"
            );
        }
    }
}

#[test]
fn rounding_errors_never_make_a_singular_matrix_look_regular() {
    let mut rng = Rng::with_seed(11);
    for _ in 0..300 {
        // A block of rank one, and a wide entry that keeps the matrix from being treated as a point matrix.
        let [left, right] = [(); 2].map(|()| [(); 2].map(|()| f64::from(rng.u32(1..1000))));
        let a = Matrix::from_fn(3, 3, |i, j| match (i, j) {
            (2, 2) => Interval::new(1.0, 2.0),
            (2, _) | (_, 2) => Interval::ZERO,
            _ => Interval::point(left[i] * right[j]),
        });
        let singular = LinearSystem::from_intervals(&a, &[Interval::ONE; 3]).unwrap();
        assert!(!enclose(&singular, Krawczyk).has_solution(), "{singular:?}");
    }
}
