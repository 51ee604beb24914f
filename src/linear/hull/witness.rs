//! Proved solutions, and the member systems that they solve.

use super::inequalities::{Inequalities, sign_of};
use crate::{Interval, interval::boxes, linear::exact::compare_products, matrix::Matrix};

/// A proved point of the set.
#[derive(Clone, Debug)]
pub(in crate::linear) struct Solution {
    pub enclosure: Vec<Interval>,
    /// For each row, the side (1 or -1) whose [`Inequalities::vertex_row`] holds with equality, or 0.
    pub row_sides: Vec<f64>,
    /// The orthant of those vertex rows.
    pub signs: Vec<f64>,
}

/// A member system `A x = b` and a solution of it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Witness {
    /// A member of the interval matrix.
    pub a: Matrix<f64>,
    /// A member of the interval right-hand side.
    pub b: Vec<f64>,
    /// A narrow box that is proved to hold a solution of some member system.
    pub solution: Vec<Interval>,
    /// Whether that system is exactly this one. If not, this one approximates it: often no system of
    /// doubles has the solution.
    pub is_exact: bool,
}

impl Solution {
    pub fn at_point(set: &Inequalities, x: &[f64]) -> Self {
        let signs = x.iter().map(|&x| sign_of(x)).collect();
        Self { enclosure: boxes::from_point(x), row_sides: vec![0.0; set.rows()], signs }
    }

    /// The solution `-x` of the same matrix with the right-hand side negated.
    pub fn mirrored(&self) -> Self {
        let negated = |signs: &[f64]| signs.iter().map(|sign| -sign).collect();
        let enclosure = self.enclosure.iter().map(|&side| -side).collect();
        Self { enclosure, row_sides: negated(&self.row_sides), signs: negated(&self.signs) }
    }

    pub fn witness(&self, set: &Inequalities) -> Witness {
        let x = boxes::mid(&self.enclosure);
        let a = Matrix::zeros(set.rows(), set.columns());
        let mut witness = Witness { a, b: vec![], solution: self.enclosure.clone(), is_exact: true };
        for (row, &side) in self.row_sides.iter().enumerate() {
            let (coefficients, value) = if side == 0.0 {
                let (coefficients, value) = approx_equation_through(set, row, &x);
                witness.is_exact &= coefficients.iter().zip(&self.enclosure).all(|(&a, x)| a == 0.0 || x.is_point())
                    && compare_products(coefficients.iter().copied().zip(x.iter().copied()), value).is_eq();
                (coefficients, value)
            } else {
                (set.vertex_row(row, side, &self.signs), set.limit(row, side))
            };
            coefficients.into_iter().enumerate().for_each(|(column, entry)| witness.a[(row, column)] = entry);
            witness.b.push(value);
        }
        witness
    }
}

/// Starts from the midpoint of the row and moves one entry after another until `x` solves it.
fn approx_equation_through(set: &Inequalities, row: usize, x: &[f64]) -> (Vec<f64>, f64) {
    let mut coefficients = boxes::mid(set.row(row));
    let product: f64 = coefficients.iter().zip(x).map(|(a, x)| a * x).sum();
    let value = set.rhs(row).clamp(product);
    let mut missing = value - product;
    for ((coefficient, entry), &x) in coefficients.iter_mut().zip(set.row(row)).zip(x).filter(|(_, x)| **x != 0.0) {
        let moved = entry.clamp(*coefficient + missing / x);
        missing -= (moved - std::mem::replace(coefficient, moved)) * x;
    }
    (coefficients, value)
}
