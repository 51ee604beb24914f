//! Products, residuals and inverses.

use fastrand::Rng;
use num_rational::BigRational;
use surebox::{
    Budget, Interval,
    linear::enclose_inverse,
    matrix::{Matrix, MatrixBounds, enclose_product, enclose_residual},
};

use crate::common::{any_double, exact, holds, member, one_thread, uniform};

fn exact_dot(x: impl Iterator<Item = f64>, y: &[f64]) -> BigRational {
    x.zip(y).map(|(x, &y)| exact(x) * exact(y)).sum()
}

#[test]
fn products_hold_exact_products_at_every_scale() {
    let mut rng = Rng::with_seed(6);
    for (n, scale, radius) in [(3, 1.0, 0.1), (17, 1.0, 0.0), (17, 1.0, 0.1), (17, 1e-161, 0.0), (17, 1e154, 0.1)] {
        let [a, b] = [(); 2].map(|()| {
            Matrix::from_fn(n, n, |_, _| Interval::point(scale * uniform(&mut rng, -1.0, 1.0)).inflate(scale * radius))
        });
        let [a_bounds, b_bounds] = [&a, &b].map(|m| MatrixBounds::from_intervals(m).unwrap());
        let product = enclose_product(&a_bounds, &b_bounds, &one_thread()).unwrap();
        let [a, b] = [a, b].map(|m| m.map(|entry| member(&mut rng, entry)));
        (0..n).for_each(|i| assert!(holds(product[(i, n - 1 - i)], &exact_dot(a.row(i), b.column(n - 1 - i)))));
    }
}

#[test]
fn residuals_hold_exact_residuals() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..300 {
        let a = Matrix::from_fn(1, 3, |_, _| any_double(&mut rng));
        let (x, b) = ([(); 3].map(|()| any_double(&mut rng)), any_double(&mut rng));
        assert!(holds(enclose_residual(&a, &x, &[b], &one_thread())[0], &(exact(b) - exact_dot(a.row(0), &x))));
    }
}

#[test]
fn inverses_hold_the_known_inverse_of_the_second_difference() {
    let context = one_thread();
    for n in [1, 6, 110] {
        let entry = |i: usize, j: usize| [2.0, -1.0, 0.0][i.abs_diff(j).min(2)] * 4096f64.powi(i as i32 % 2);
        let a = MatrixBounds::new(Matrix::from_fn(n, n, entry), None).unwrap();
        let inverse = enclose_inverse(&a, &Budget::start(&context)).unwrap().unwrap();
        for (i, j) in (0..n).map(|i| (i, 7 * i % n)) {
            let truth =
                exact(((i.min(j) + 1) * (n - i.max(j))) as f64) / exact((n + 1) as f64 * 4096f64.powi(j as i32 % 2));
            assert!(holds(inverse[(i, j)], &truth) && inverse[(i, j)].width() < 1e-7);
        }
    }
    let singular = MatrixBounds::new(Matrix::filled(2, 2, 1.0), None).unwrap();
    assert_eq!(enclose_inverse(&singular, &Budget::start(&context)), Ok(None));
}
