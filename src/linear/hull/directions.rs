//! Guesses at vectors that some member matrix maps to zero.

use super::inequalities::{Inequalities, sign_of};
use crate::{
    Budget,
    matrix::{Matrix, approx_apply, approx_inverse},
};

const STARTS: usize = 4;
const POWER_STEPS: usize = 12;
/// A row that adds less than this to the span of the earlier ones counts as dependent.
const LEAST_NEW_PART: f64 = 1e-12;
/// Rounding to this many parts of a unit recovers null vectors of small integers.
const GRID: f64 = 720_720.0;

/// Gives each guess to `accept` until it returns true. Returns whether it did.
pub(in crate::linear) fn find_null_direction(
    set: &Inequalities,
    budget: &Budget,
    mut accept: impl FnMut(&[f64]) -> bool,
) -> bool {
    let (matrix, order) = (set.matrix(), set.columns());
    let (mid, radius) = (matrix.mid(), matrix.map(|entry| entry.rad()));
    let mut accept = |x: &[f64]| x.iter().all(|x| x.is_finite()) && x.iter().any(|&x| x != 0.0) && accept(x);

    let nearly_null = approx_null_vector(&mid, budget);
    if accept(&nearly_null) || accept(&snapped(&nearly_null)) {
        return true;
    }
    let Some(inverse) = approx_inverse(&mid, budget.context()) else { return false };
    // A member is singular if `x = λ A_c⁻¹ T_y Δ |x|` for some signs `y` and `λ ≤ 1`. These are power
    // iterations from the right and from the left, each taking its signs from the other.
    let transposes = (inverse.transposed(), radius.transposed());
    for start in 0..STARTS.min(order) {
        let mut x = inverse.column(start * order / STARTS.min(order)).to_vec();
        let mut left = vec![1.0; order];
        for _ in (0..POWER_STEPS).take_while(|_| !budget.is_spent()) {
            if accept(&x) {
                return true;
            }
            left = power_step(&transposes.0, &transposes.1, &left, &x);
            x = power_step(&inverse, &radius, &x, &left);
        }
    }
    false
}

fn power_step(inverse: &Matrix<f64>, radius: &Matrix<f64>, x: &[f64], signs: &[f64]) -> Vec<f64> {
    let largest = largest_magnitude(x);
    let spread = approx_apply(radius, &x.iter().map(|x| x.abs() / largest).collect::<Vec<_>>());
    approx_apply(inverse, &spread.iter().zip(signs).map(|(spread, &sign)| spread * sign_of(sign)).collect::<Vec<_>>())
}

fn largest_magnitude(x: &[f64]) -> f64 {
    x.iter().fold(0.0, |largest, x| x.abs().max(largest))
}

fn snapped(x: &[f64]) -> Vec<f64> {
    let largest = largest_magnitude(x);
    x.iter().map(|x| (x / largest * GRID).round()).collect()
}

/// The part of a fixed vector that is orthogonal to the rows of `a`, leaving out the last rows if they
/// would span everything.
fn approx_null_vector(a: &Matrix<f64>, budget: &Budget) -> Vec<f64> {
    let inner_product = |x: &[f64], y: &[f64]| x.iter().zip(y).map(|(x, y)| x * y).sum::<f64>();
    let orthogonal_part = |mut x: Vec<f64>, basis: &[Vec<f64>]| {
        for unit in basis.iter().chain(basis) {
            let share = inner_product(unit, &x);
            x.iter_mut().zip(unit).for_each(|(x, unit)| *x -= share * unit);
        }
        x
    };
    let mut basis = Vec::new();
    for row in a.transposed().columns().take_while(|_| !budget.is_spent()) {
        let largest = largest_magnitude(row);
        let part = orthogonal_part(row.iter().map(|entry| entry / largest).collect(), &basis);
        let norm = inner_product(&part, &part).sqrt();
        if norm > LEAST_NEW_PART && basis.len() + 1 < a.cols() {
            basis.push(part.iter().map(|entry| entry / norm).collect());
        }
    }
    orthogonal_part((1..=a.cols()).map(|j| (j as f64).sin()).collect(), &basis)
}
