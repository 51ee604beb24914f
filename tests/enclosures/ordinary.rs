//! Systems from practice: odd units, bad conditioning, wide data and singular parts.

use fastrand::Rng;
use num_rational::BigRational;
use surebox::{
    Context, Interval, Outcome,
    linear::{
        EncloseMethod::{Auto, Hbr},
        LinearSystem, enclose_inverse_entries,
    },
    matrix::{Matrix, MatrixBounds, approx_apply, approx_inverse},
};

use crate::{
    common::{exact, holds, one_thread, uniform},
    rational,
};

fn exact_solution(a: &Matrix<f64>, b: &[f64]) -> Option<Vec<BigRational>> {
    let rows = (0..a.rows()).map(|i| a.row(i).map(exact).collect()).collect();
    rational::solve(&rows, &b.iter().copied().map(exact).collect::<Vec<_>>())
}

fn bounds(a: &Matrix<Interval>, b: &[Interval]) -> Vec<Interval> {
    LinearSystem::from_intervals(a, b).unwrap().enclose(Auto, &one_thread()).unwrap().bounds().to_vec()
}

fn any_end(rng: &mut Rng, x: Interval) -> f64 {
    if rng.bool() { x.lo() } else { x.hi() }
}

fn assert_holds_a_vertex(rng: &mut Rng, a: &Matrix<Interval>, b: &[Interval], x: &[Interval]) {
    let side: Vec<f64> = b.iter().map(|&b| any_end(rng, b)).collect();
    let truth = exact_solution(&a.map(|entry| any_end(rng, entry)), &side).unwrap();
    assert!(x.iter().zip(&truth).all(|(&x, truth)| x.is_bounded() && holds(x, truth)), "{a:?} {b:?} {x:?}");
}

/// The product of two unit triangles of integers, which is regular and can have any condition.
fn unimodular(rng: &mut Rng, n: usize, size: i32) -> Matrix<f64> {
    let [l, u] = [(); 2]
        .map(|()| Matrix::from_fn(n, n, |i, j| f64::from(if i > j { rng.i32(-size..=size) } else { (i == j).into() })));
    Matrix::from_fn(n, n, |i, j| (0..n).map(|k| l[(i, k)] * u[(j, k)]).sum())
}

#[test]
fn point_systems_of_any_condition_and_scale_are_a_few_ulps_wide() {
    let mut rng = Rng::with_seed(1);
    for (n, power) in [(6, 0), (8, 950), (8, -1000), (14, 0)] {
        let hilbert = Matrix::from_fn(n, n, |i, j| 1.0 / (i + j + 1) as f64);
        for a in [unimodular(&mut rng, n, 1000), hilbert] {
            let a = a.map(|entry| entry * 2f64.powi(power));
            let b: Vec<f64> = (0..n).map(|_| uniform(&mut rng, -1.0, 1.0) * 2f64.powi(power)).collect();
            let x = bounds(&a.map(Interval::point), &b.iter().map(|&b| Interval::point(b)).collect::<Vec<_>>());
            for (x, truth) in x.iter().zip(exact_solution(&a, &b).unwrap()) {
                assert!(holds(*x, &truth) && x.width() <= 8.0 * f64::EPSILON * x.mig(), "{n} {power}: {x:?}");
            }
        }
    }
}

#[test]
fn an_ill_conditioned_point_matrix_gives_the_hull_for_a_wide_side() {
    let mut rng = Rng::with_seed(2);
    let a = unimodular(&mut rng, 6, 1000).map(Interval::point);
    let b: Vec<Interval> = (0..6).map(|i| Interval::point(rng.f64()).inflate(f64::from(i % 2))).collect();
    let found = LinearSystem::from_intervals(&a, &b).unwrap().enclose(Auto, &one_thread()).unwrap();
    assert_eq!(found.outcome(), Outcome::Exact);
    (0..20).for_each(|_| assert_holds_a_vertex(&mut rng, &a, &b, found.bounds()));
}

/// The last row is the sum of two others, plus a change that takes each method in turn to its limit.
#[test]
fn large_point_systems_are_solved_unless_they_are_singular() {
    let (mut rng, mut context, n) = (Rng::with_seed(3), Context::new(), 70);
    for (change, power, threads) in
        [(1.0, 0, 16), (1.0, 1000, 1), (1.0, -1050, 1), (2f64.powi(-30), 0, 1), (2f64.powi(-200), 0, 1), (0.0, 0, 1)]
    {
        context.set_threads(threads).unwrap();
        let mut a = Matrix::from_fn(n, n, |i, j| if j == 0 && i < 2 { 0.0 } else { f64::from(rng.i8(-9..=9)) });
        (0..n).for_each(|j| a[(n - 1, j)] = if j == 0 { change } else { a[(0, j)] + a[(1, j)] });
        let x: Vec<f64> = (0..n).map(|j| if j == 0 { 0.0 } else { f64::from(rng.i8(1..=9)) }).collect();
        let a = a.map(|entry| entry * 2f64.powi(power / 2) * 2f64.powi(power / 2));
        let system = LinearSystem::from_points(a.map(|entry| 3.0 * entry), &approx_apply(&a, &x)).unwrap();
        let found = system.enclose(Auto, &context).unwrap();
        assert_eq!(found.has_solution(), change != 0.0);
        for (side, x) in found.bounds().iter().zip(x) {
            assert!(
                holds(*side, &(exact(x) / exact(3.0))) && (change == 0.0 || side.width() < 4e-15),
                "{change}: {side:?}"
            );
        }
    }
}

#[test]
fn units_do_not_matter() {
    let mut rng = Rng::with_seed(4);
    for (rows, cols, spread) in [(30, 30, 100), (30, 30, 450), (60, 6, 40), (60, 6, 450)] {
        let a = Matrix::from_fn(rows, cols, |i, j| match rows == cols {
            true if j == (7 * i + 3) % cols || rng.f64() < 0.1 => {
                Interval::new(1.0, 1.0 + 1e-7) * uniform(&mut rng, 0.5, 2.0)
            }
            true => Interval::ZERO,
            false => Interval::point((i as f64).powi(j as i32)),
        });
        let b: Vec<Interval> = (0..rows).map(|i| a.row(i).sum::<Interval>().inflate(0.1)).collect();
        let [r, c] = [rows, cols].map(|n| (0..n).map(|_| 2f64.powi(rng.i32(-spread..=spread))).collect::<Vec<_>>());
        let scaled = Matrix::from_fn(rows, cols, |i, j| a[(i, j)] * r[i] * c[j]);
        let other = bounds(&scaled, &b.iter().zip(&r).map(|(&b, &r)| b * r).collect::<Vec<_>>());
        for ((x, y), &c) in bounds(&a, &b).into_iter().zip(other).zip(&c) {
            assert!(
                (y * c).contains(1.0) && (0.25..4.0).contains(&((y * c).width() / x.width())),
                "{rows} {spread}: {x:?} {y:?}"
            );
        }
    }
}

/// A Hadamard matrix of order 8 has all singular values `√8`, and is singular within a radius of 1/2.
#[test]
fn a_radius_below_the_least_singular_value_gives_bounds() {
    let mut rng = Rng::with_seed(5);
    let sign = |i: usize, j: usize| if (i & j).count_ones().is_multiple_of(2) { 1.0 } else { -1.0 };
    for scale in [1.0, 1e300, 1e-300] {
        let b: Vec<Interval> = (0..8).map(|_| Interval::point(scale * rng.f64())).collect();
        let within = |radius: f64| Matrix::from_fn(8, 8, |i, j| Interval::point(sign(i, j)).inflate(radius) * scale);
        for radius in [0.2, 0.35] {
            let x = bounds(&within(radius), &b);
            (0..5).for_each(|_| assert_holds_a_vertex(&mut rng, &within(radius), &b, &x));
        }
        assert!(!bounds(&within(0.5), &b)[0].is_bounded());
    }
    // The bound is attained: one member of this family is nearly singular, and beyond 1 one is singular.
    for radius in [0.99, 1.0] {
        let a = Matrix::from_fn(4, 4, |i, j| Interval::point(sign(i, j)).inflate(0.5 * radius));
        let b = [Interval::ONE, Interval::ONE, Interval::ONE, -Interval::ONE];
        let x = bounds(&a, &b);
        assert_eq!(x[0].is_bounded(), radius < 1.0);
        let worst = Matrix::from_fn(4, 4, |i, j| if (i == 3) == (j == 3) { a[(i, j)].lo() } else { a[(i, j)].hi() });
        let truth = exact_solution(&worst, &[1.0, 1.0, 1.0, -1.0]);
        assert!(truth.iter().flatten().zip(&x).all(|(truth, &x)| holds(x, truth)));
    }
}

#[test]
fn a_singular_block_spoils_only_the_entries_that_depend_on_it() {
    let mut rng = Rng::with_seed(6);
    for scale in [1.0, 1e200, 1e-200] {
        let [mut rows, mut cols] = [[0, 1, 2, 3, 4]; 2];
        rng.shuffle(&mut rows);
        rng.shuffle(&mut cols);
        let a = Matrix::from_fn(5, 5, |i, j| match (rows[i], cols[j]) {
            (2, 2) => Interval::new(-scale, scale),
            (0 | 1, 2..) | (2, 3..) => Interval::ZERO,
            _ => Interval::point(scale * uniform(&mut rng, 1.0, 9.0)),
        });
        let found = enclose_inverse_entries(&one_thread(), &MatrixBounds::from_intervals(&a).unwrap()).unwrap();
        for j in 0..5 {
            let member = a.map(|entry| entry.clamp(1e-9 * any_end(&mut rng, entry)));
            for (i, truth) in exact_solution(&member, Matrix::identity(5).column(j)).unwrap().iter().enumerate() {
                assert!(holds(found[(i, j)], truth));
                assert_eq!(found[(i, j)].is_bounded(), cols[i] < 2 || rows[j] > 2);
            }
        }
    }
}

/// With the midpoint `P`, a permutation, the solution set is that of `[I - Δ, I + Δ]`, whose hull HBR gives exactly.
#[test]
fn wide_hbr_holds_the_hull_and_is_close_to_it() {
    let (mut rng, mut context, n) = (Rng::with_seed(7), Context::new(), 200);
    for (is_dense, size, scale, threads) in
        [(true, 0.2, 1.0, 16), (true, 0.2, 1e300, 1), (true, 0.2, 1e-300, 1), (false, 0.3, 1.0, 1), (true, 0.9, 1.0, 1)]
    {
        context.set_threads(threads).unwrap();
        let radii = Matrix::from_fn(n, n, |i, j| {
            if is_dense { 2.0 * size * rng.f64() / n as f64 } else { size * f64::from(i ^ 1 == j) }
        });
        let b: Vec<Interval> = (0..n).map(|_| Interval::point(scale * uniform(&mut rng, -1.0, 1.0))).collect();
        let [truth, found] = [0, 1].map(|shift| {
            let row = |i: usize| (i + shift) % n;
            let a = Matrix::from_fn(n, n, |i, j| Interval::point(f64::from(row(i) == j)).inflate(radii[(row(i), j)]));
            let side: Vec<Interval> = (0..n).map(|i| b[row(i)]).collect();
            LinearSystem::from_intervals(&a, &side).unwrap().enclose(Hbr, &context).unwrap()
        });
        for (i, x) in found.bounds().iter().enumerate() {
            assert!(x.lo() <= truth.inner_lo(i) && truth.inner_hi(i) <= x.hi());
            assert!(x.width() <= 1.001 * (truth.inner_hi(i) - truth.inner_lo(i)), "{size} {scale}");
        }
    }
}

#[test]
fn wide_hbr_holds_the_extreme_members_of_a_dense_system() {
    let (mut rng, n) = (Rng::with_seed(8), 150);
    let mid = Matrix::from_fn(n, n, |_, _| uniform(&mut rng, -1.0, 1.0));
    let inverse = approx_inverse(&mid, &one_thread()).unwrap();
    let radius = 0.05 / inverse.as_slice().iter().map(|entry| entry.abs()).sum::<f64>();
    let b: Vec<Interval> = (0..n).map(|_| Interval::point(rng.f64())).collect();
    let a = mid.map(|entry| Interval::point(entry).inflate(radius));
    let (x, centre) = (bounds(&a, &b), bounds(&mid.map(Interval::point), &b));
    for (k, sign) in [(0, 1.0), (1, -1.0), (77, 1.0)] {
        let end = |i: usize, j: usize| {
            if sign * inverse[(k, i)] * centre[j].mid() > 0.0 { a[(i, j)].lo() } else { a[(i, j)].hi() }
        };
        let member = bounds(&Matrix::from_fn(n, n, end).map(Interval::point), &b)[k];
        assert!(member.is_subset(x[k]) && (member - centre[k]).mag() > 0.4 * x[k].width());
    }
}
