//! Whether every member of an interval matrix is invertible.

use super::{
    End, Hull, HullMethod, LinearSystem, Witness,
    hull::{directions::find_null_direction, inequalities::Inequalities, members::enclose, witness::Solution},
};
use crate::{
    Budget, Context, Error, ErrorKind, Interval, Outcome, Result, Tolerance,
    interval::boxes,
    matrix::{Matrix, MatrixBounds, approx_inverse, enclose_product},
};

/// After `k` squarings a norm overestimates the spectral one by at most the `2^k`-th root of the order.
const SQUARINGS: usize = 6;
/// Any solution closes a bracket inside the unit box.
const ANY_SOLUTION: Tolerance = Tolerance { absolute: 4.0, relative: 0.0 };

/// What is proved about a square interval matrix.
#[derive(Clone, Debug, PartialEq)]
pub enum Regularity {
    /// Every member is invertible.
    Regular,
    /// Some member is singular. The witness has `b = 0` and a solution that is not zero.
    Singular(Witness),
    /// The budget ran out, or rounding hides the answer.
    Undecided,
}

impl LinearSystem {
    /// Decides whether the square matrix is regular. The right-hand side and the box play no part.
    ///
    /// Sufficient tests that cost `O(n³)` come first. The search after them can take exponential time.
    pub fn regularity(&self, context: &Context) -> Result<Regularity> {
        let order = self.rows();
        if !self.is_square() {
            let message = format!("regularity needs a square matrix, not {order} by {}", self.cols());
            return Err(Error::new(ErrorKind::Unsupported, message));
        }
        let budget = Budget::start(context);
        let (zeros, space) = (vec![Interval::ZERO; order], vec![Interval::ENTIRE; order]);
        let kernel = Inequalities::united(self.searchable_set(context)?.entries, &zeros, space);
        let matrix = kernel.matrix();
        // These solutions include the null space of every member.
        if boxes::is_bounded(&enclose(&matrix, &vec![Interval::UNIT; order], None, &budget)) {
            return Ok(Regularity::Regular);
        }
        let mut witness = None;
        find_null_direction(&kernel, &budget, |x| {
            witness = kernel.contains(x).then(|| Solution::at_point(&kernel, x).witness(&kernel));
            witness.is_some()
        });
        Ok(match witness {
            Some(witness) => Regularity::Singular(witness),
            None if has_small_radius(&matrix, &budget) == Some(true) => Regularity::Regular,
            None => search_kernel(&kernel, &budget),
        })
    }
}

/// For any `R`, `‖I − R A‖₂ ≤ ‖I − R A_c‖₂ + ‖R‖₂ ‖Δ‖₂`, and `A` is invertible if that is below 1.
fn has_small_radius(matrix: &Matrix<Interval>, budget: &Budget) -> Option<bool> {
    let mid = matrix.mid();
    let inverse = approx_inverse(&mid, budget.context())?.map(Interval::point);
    let product = multiply(&inverse, &mid.map(Interval::point), budget)?;
    let defect = product.zip_map(&Matrix::identity(mid.rows()), |entry, unit: f64| unit - entry);
    let radius = matrix.map(|entry| Interval::point(entry.rad()));
    let spread = spectral_bound(&inverse, budget)? * spectral_bound(&radius, budget)?;
    Some((frobenius_bound(&defect) + spread).hi() < 1.0)
}

fn multiply(a: &Matrix<Interval>, b: &Matrix<Interval>, budget: &Budget) -> Option<Matrix<Interval>> {
    let [a, b] = [a, b].map(|factor| MatrixBounds::from_intervals(factor).ok());
    enclose_product(&a?, &b?, budget.context()).ok()
}

/// The upper end bounds the Frobenius norm of every member, and so the spectral norm.
fn frobenius_bound(matrix: &Matrix<Interval>) -> Interval {
    matrix.as_slice().iter().map(|entry| entry.sqr()).sum::<Interval>().sqrt()
}

/// The upper end bounds the spectral norm, since `‖MᵀM‖₂ = ‖M‖₂²`.
fn spectral_bound(matrix: &Matrix<Interval>, budget: &Budget) -> Option<Interval> {
    let (mut power, mut scales) = (matrix.clone(), Vec::new());
    for _ in 0..SQUARINGS {
        let scale = power.as_slice().iter().fold(f64::MIN_POSITIVE, |largest, entry| entry.mag().max(largest));
        if budget.is_spent() || scale.is_infinite() {
            return None;
        }
        let scaled = power.map(|entry| entry / scale);
        power = multiply(&scaled.transposed(), &scaled, budget)?;
        scales.push(scale);
    }
    Some(scales.iter().rfold(frobenius_bound(&power), |norm, &scale| norm.sqrt() * scale))
}

/// A null vector can be scaled so that its largest coordinate is 1. So the matrix is regular exactly
/// if no face `x_k = 1` of the unit box holds one.
fn search_kernel(kernel: &Inequalities, budget: &Budget) -> Regularity {
    let order = kernel.columns();
    let mut verdict = Regularity::Regular;
    for coordinate in 0..order {
        if budget.is_spent() {
            return Regularity::Undecided;
        }
        let mut face = Inequalities { within: vec![Interval::UNIT; order], ..kernel.clone() };
        face.within[coordinate] = Interval::ONE;
        let mut hull = Hull::unstarted(face, HullMethod::Pss, coordinate..coordinate + 1, order);
        hull.advance(ANY_SOLUTION, budget);
        if let Some(witness) = hull.witness(End::Lower(coordinate)) {
            return Regularity::Singular(witness);
        } else if hull.outcome() != Outcome::Empty {
            verdict = Regularity::Undecided;
        }
    }
    verdict
}
