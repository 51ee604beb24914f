use fastrand::Rng;
use num_rational::BigRational;
use surebox::{
    Context, Interval, Outcome,
    interval::boxes,
    matrix::{Matrix, MatrixBounds},
    spectral::least_squares,
};

use crate::{
    common::{exact, holds},
    data::*,
    rational::solve,
};

/// `None` if the rank is not full.
fn exact_solution(a: &Matrix<f64>, b: &[f64]) -> Option<Vec<BigRational>> {
    let (columns, b): (_, Vec<_>) = (rationals(&a.transposed()), b.iter().map(|&b| exact(b)).collect());
    let apply = |x: &[BigRational]| columns.iter().map(|column| dot(column, x)).collect::<Vec<_>>();
    if a.rows() >= a.cols() {
        solve(&gram(&columns), &apply(&b))
    } else {
        solve(&gram(&rationals(a)), &b).map(|y| apply(&y))
    }
}

#[test]
fn solutions_of_members_are_enclosed() {
    let (context, mut rng, mut proved) = (Context::new(), Rng::with_seed(1), 0);
    for _ in 0..600 {
        let (m, n) = (rng.usize(1..=4), rng.usize(1..=4));
        let ((a, member), (b, side)) = (awkward(&mut rng, m, n, false), awkward(&mut rng, m, 1, false));
        let found = least_squares(&context, &a, b.to_intervals().as_slice()).unwrap();
        match exact_solution(&member, side.as_slice()) {
            Some(x) => assert!(found.bounds().iter().zip(&x).all(|(&bound, x)| holds(bound, x)), "{a:?} {b:?}"),
            None => assert!(found.bounds().iter().all(|&bound| bound == Interval::ENTIRE)),
        }
        proved += usize::from(found.outcome() != Outcome::Undecided);
    }
    assert!(proved > 400, "{proved}");
}

#[test]
fn fits_over_years_are_a_few_ulps_wide() {
    let mut rng = Rng::with_seed(2);
    for n in 2..=6 {
        let tall = Matrix::from_fn(31, n, |i, j| (1990.0 + i as f64).powi(j as i32));
        for a in [tall.transposed(), tall] {
            let b = uniform(&mut rng, a.rows(), 1);
            let found = least_squares(&Context::new(), &points(a.clone()), &boxes::from_point(b.as_slice())).unwrap();
            for (&bound, x) in found.bounds().iter().zip(exact_solution(&a, b.as_slice()).unwrap()) {
                assert!(holds(bound, &x) && bound.width() <= 2e-15 * bound.mag(), "{n}: {bound:?}");
            }
        }
    }
}

#[test]
fn many_rows_keep_a_planted_solution() {
    let mut rng = Rng::with_seed(3);
    for (m, n) in [(100_000, 3), (4000, 40)] {
        // Rows come in equal pairs with opposite residuals, which leaves the solution alone.
        let half = Matrix::from_fn(m / 2, n, |_, _| f64::from(rng.i8(..)));
        let a = Matrix::from_fn(m, n, |i, j| half[(i / 2, j)]);
        let row = |i: usize| a.row(i).zip(1..).map(|(entry, x)| entry * f64::from(x)).sum::<f64>() + [1e6, -1e6][i % 2];
        let b: Vec<Interval> = (0..m).map(|i| Interval::point(row(i))).collect();
        let found = least_squares(&many_threads(), &points(a), &b).unwrap();
        assert_eq!(found.outcome(), Outcome::Exact);
        assert!(found.bounds().iter().zip(1..).all(|(x, k)| x.contains(f64::from(k)) && x.width() < 2e-15 * x.lo()));
    }
}

#[test]
fn an_uncertain_side_gives_nearly_the_hull() {
    let a = Matrix::from_fn(12, 3, |i, j| (1990.0 + i as f64).powi(j as i32));
    let found = least_squares(&Context::new(), &points(a.clone()), &[Interval::UNIT; 12]).unwrap();
    let columns: Vec<_> = Matrix::identity(12).columns().map(|b| exact_solution(&a, b).unwrap()).collect();
    for (j, bound) in found.bounds().iter().enumerate() {
        let reach: BigRational = columns.iter().map(|x| num_traits::Signed::abs(&x[j])).sum();
        assert!(holds(*bound, &reach) && exact(0.999 * bound.hi()) < reach);
    }
}

#[test]
fn a_rank_that_is_not_full_is_undecided() {
    let twins = of(&[[1.0, 3.0], [2.0, 6.0], [3.0, 9.0]]);
    let one_member = MatrixBounds::new(twins.mid(), Some(of(&[[1.0, 3.0], [2.0, 6.0], [3.0, 20.0]]).mid())).unwrap();
    for a in [points(twins.mid().transposed()), twins, one_member, points(Matrix::zeros(30, 20))] {
        let found = least_squares(&Context::new(), &a, &vec![Interval::ONE; a.rows()]).unwrap();
        assert_eq!(found.outcome(), Outcome::Undecided);
    }
    assert!(least_squares(&Context::new(), &of(&[[1.0]]), &[Interval::ENTIRE]).is_err());
    assert!(least_squares(&Context::new(), &of(&[[1.0]]), &[]).is_err());
}
