//! Systems from practice that are too large for the rational simplex method, with hulls that are known by construction.

use fastrand::Rng;
use num_rational::BigRational;
use surebox::{
    Context, Interval, Outcome,
    interval::boxes,
    linear::{End, Hull, HullMethod, LinearSystem, Regularity, SolutionSet},
    matrix::Matrix,
};

use crate::{
    common::{exact, holds, uniform},
    oracle::{assert_settled, assert_witness, exact_hull, exactly_contains},
    systems::{confined, with_tolerance},
};

const SCALES: [f64; 3] = [1.0, f64::from_bits((1023 + 900) << 52), f64::from_bits((1023 - 900) << 52)];

fn hull(system: &LinearSystem) -> Hull {
    system.hull(HullMethod::Auto, &with_tolerance(1e-8)).unwrap()
}

fn ends(lo: Option<f64>, hi: Option<f64>) -> [Option<BigRational>; 2] {
    [lo.map(exact), hi.map(exact)]
}

/// The balances of a ring, where arc `j` carries `offsets[j]` more than arc 0. Any one follows from the others.
fn ring(offsets: &[f64], scale: f64) -> (Matrix<Interval>, Vec<Interval>) {
    let n = offsets.len();
    let a = Matrix::from_fn(n, n, |i, j| Interval::point(scale * (f64::from(j == (i + 1) % n) - f64::from(i == j))));
    (a, (0..n).map(|i| (Interval::point(offsets[(i + 1) % n]) - offsets[i]) * scale).collect())
}

#[test]
fn dependent_balances_close_in_any_box() {
    let (mut rng, n) = (Rng::with_seed(1), 48);
    let offsets: Vec<f64> = (0..n).map(|j| if j < 2 { 5.0 * j as f64 } else { f64::from(rng.u8(..=5)) }).collect();
    for (scale, top) in SCALES.into_iter().map(|scale| (scale, 9.0)).chain([(1.0, f64::INFINITY)]) {
        let (a, b) = ring(&offsets, scale);
        let system = confined(LinearSystem::from_intervals(&a, &b).unwrap(), &vec![Interval::new(1.0, top); n]);
        let truth: Vec<_> =
            offsets.iter().map(|x| ends(Some(1.0 + x), top.is_finite().then_some(top - 5.0 + x))).collect();
        let found = hull(&system);
        assert_settled(&found, Some(&truth), 1e-8, &format!("{scale} {top}"));
        assert_witness(&system, &found.witness(End::Lower(3)).unwrap(), "a ring");
    }
}

#[test]
fn dependent_balances_of_decimals_close() {
    let (mut rng, mut context, n) = (Rng::with_seed(2), with_tolerance(1e-8), 48);
    context.set_threads(16).unwrap();
    let tenths: Vec<f64> = (0..n).map(|j| if j < 2 { 50.0 * j as f64 } else { f64::from(rng.u8(..=50)) }).collect();
    let (a, b) = ring(&tenths, 1.0);
    let system = LinearSystem::from_intervals(&a, &b.iter().map(|&b| b / 10.0).collect::<Vec<_>>()).unwrap();
    let found = confined(system, &vec![Interval::new(1.0, 9.0); n]).hull(HullMethod::Auto, &context).unwrap();
    assert_eq!(found.outcome(), Outcome::Exact);
    for (side, tenths) in found.outer().iter().zip(tenths) {
        let reach = [10.0, 40.0].map(|base| exact(base + tenths) / exact(10.0));
        assert!(reach.iter().all(|end| holds(*side, end)) && side.width() < 3.0 + 1e-7);
    }
}

#[test]
fn balances_that_miss_by_an_ulp_have_no_solution() {
    let (a, mut b) = ring(&(0..48).map(|j| f64::from(j % 2)).collect::<Vec<_>>(), 1.0);
    b[5] = Interval::point(b[5].lo().next_up());
    let system = confined(LinearSystem::from_intervals(&a, &b).unwrap(), &[Interval::new(1.0, 9.0); 48]);
    let found = system.coordinate_hull(0, HullMethod::Auto, &with_tolerance(1e-8)).unwrap();
    assert_eq!(found.outcome(), Outcome::Empty);
}

/// Each row is `x₀ + x_g + t x₄` for one of three groups `g`, so only the slope is determined.
#[test]
fn collinear_columns_leave_the_others_bounded() {
    for (scale, change) in SCALES.into_iter().map(|scale| (scale, 0.0)).chain([(1.0, f64::EPSILON)]) {
        let t = |i: usize| (i % 5) as f64 - 2.0;
        let a = Matrix::from_fn(6000, 5, |i, j| match j {
            0 => 1.0 + if i % 15 == 2 { change } else { 0.0 },
            4 => t(i),
            _ => f64::from(i % 3 + 1 == j),
        });
        let b: Vec<Interval> = (0..6000).map(|i| Interval::point(3.0 * t(i)).inflate(1.0) * scale).collect();
        let found = hull(&LinearSystem::from_intervals(&a.map(|entry| Interval::point(entry * scale)), &b).unwrap());
        if change == 0.0 {
            let truth: Vec<_> =
                (0..5).map(|j| if j < 4 { ends(None, None) } else { ends(Some(2.5), Some(3.5)) }).collect();
            assert_settled(&found, Some(&truth), 1e-8, "collinear");
        } else {
            assert_ne!(found.outcome(), Outcome::Unbounded);
        }
    }
}

#[test]
fn a_far_box_is_no_obstacle_and_still_confines() {
    let (mut rng, n) = (Rng::with_seed(3), 50);
    let weights: Vec<f64> = (0..n).map(|_| uniform(&mut rng, 1.0, 2.0)).collect();
    // The last unknown occurs in no equation.
    let a = Matrix::from_fn(2, n + 1, |i, j| match (i, j) {
        (_, 50) => 0.0,
        (0, _) => weights[j] + f64::from(j == 0),
        _ => f64::from(j == 0),
    });
    let mut b = [Interval::new(3.0, 4.0), Interval::ZERO];
    for sign in [1.0, -1.0] {
        b[0] *= sign;
        let system = LinearSystem::from_intervals(&a.map(|entry| Interval::point(sign * entry)), &b).unwrap();
        let top = |j: usize| if j == n { exact(1e20) } else { exact(4.0 * f64::from(j > 0)) / exact(weights[j]) };
        let truth: Vec<_> = (0..=n).map(|j| [Some(exact(0.0)), Some(top(j))]).collect();
        assert_settled(&hull(&confined(system, &[Interval::new(0.0, 1e20); 51])), Some(&truth), 1e-8, "far");
    }
}

#[test]
fn a_line_of_solutions_ends_at_a_far_box() {
    let a = Matrix::from_fn(8000, 3, |i, j| Interval::point([1.0, 2.0, (i % 3) as f64 - 1.0][j]));
    let system = LinearSystem::from_intervals(&a, &[Interval::UNIT; 8000]).unwrap();
    let found = hull(&confined(system, &[Interval::symmetric(1e20); 3]));
    let reach = [exact(1e20), exact(5e19) + exact(0.5), exact(1.0)];
    assert_settled(&found, Some(&reach.map(|end| [Some(-&end), Some(end)])), 1e-8, "a line");
}

/// Repeating the rows changes nothing but the size.
#[test]
fn a_long_fit_far_from_the_origin_closes() {
    let fit = |rows: usize| {
        let a = Matrix::from_fn(rows, 3, |i, j| Interval::point((3e7 + (i % 4) as f64).powi(j as i32)));
        let b: Vec<Interval> = (0..rows).map(|i| Interval::point((i % 4) as f64).inflate(0.1)).collect();
        LinearSystem::from_intervals(&a, &b).unwrap()
    };
    assert_settled(&hull(&fit(17_000)), exact_hull(&fit(4), SolutionSet::United).as_deref(), 1e-8, "a fit");
}

#[test]
fn exact_dependence_proves_singularity_and_nothing_less_does() {
    let (mut rng, n) = (Rng::with_seed(4), 50);
    for (round, scale) in SCALES.into_iter().enumerate() {
        let mut a = Matrix::from_fn(n, n, |_, _| scale * uniform(&mut rng, -1.0, 1.0));
        (0..n).for_each(|j| a[(7, j)] = -2.0 * a[(41, j)]);
        let mut a = if round == 1 { a.transposed() } else { a };
        let verdict =
            |a: &Matrix<f64>| LinearSystem::from_points(a.clone(), &[0.0; 50]).unwrap().regularity(&Context::new());
        let Ok(Regularity::Singular(witness)) = verdict(&a) else { panic!("round {round}") };
        assert!(witness.a == a && witness.solution.iter().any(|x| !x.contains(0.0)));
        assert!((0..n).all(|i| a.row(i).zip(&witness.solution).map(|(a, &x)| x * a).sum::<Interval>().contains(0.0)));
        a[(7, 7)] = a[(7, 7)].next_up();
        assert_eq!(verdict(&a), Ok(Regularity::Regular));
    }
}

#[test]
fn tolerable_sets_of_decimals_are_those_of_the_points() {
    let mut rng = Rng::with_seed(5);
    for (rows, cols, scale) in [(16, 16, SCALES[0]), (30, 12, SCALES[1]), (30, 12, SCALES[2])] {
        let a = Matrix::from_fn(rows, cols, |_, _| Interval::point(f64::from(rng.i8(..))) / 100.0 * scale);
        let b: Vec<Interval> = (0..rows).map(|i| a.row(i).sum::<Interval>().inflate(0.5 * scale)).collect();
        let found = LinearSystem::from_intervals(&a, &b).unwrap().tolerable_hull(&with_tolerance(1e-8)).unwrap();
        let member = hull(&LinearSystem::from_intervals(&a.mid().map(Interval::point), &b).unwrap());
        assert_eq!(found.outcome(), Outcome::Exact);
        assert!(
            found
                .outer()
                .iter()
                .zip(member.outer())
                .all(|(x, y)| (x.lo() - y.lo()).abs() + (x.hi() - y.hi()).abs() < 1e-6)
        );
    }
}

#[test]
fn a_large_tolerable_set_gives_a_box_inside() {
    let (mut rng, n) = (Rng::with_seed(6), 40);
    for scale in SCALES {
        let a = Matrix::from_fn(n, n, |_, _| Interval::point(uniform(&mut rng, -1.0, 1.0)).inflate(1e-3) * scale);
        let b: Vec<Interval> = (0..n).map(|i| a.row(i).sum::<Interval>().inflate(scale)).collect();
        let system = LinearSystem::from_intervals(&a, &b).unwrap();
        let inner = system.tolerable_box(&with_tolerance(1e-8)).unwrap().unwrap();
        assert!(boxes::is_bounded(&inner) && inner.iter().all(|side| side.width() > 1.0 / n as f64));
        let corner: Vec<f64> = a.row(0).zip(&inner).map(|(a, x)| if a.mid() > 0.0 { x.hi() } else { x.lo() }).collect();
        assert!(exactly_contains(&system, SolutionSet::Tolerable, &corner));
    }
}
