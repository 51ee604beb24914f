//! The exact optimum inside one orthant, where floating point has not settled it.

use super::{brackets::End, inequalities::Inequalities, witness::Solution};
use crate::{
    Budget, Interval,
    linear::exact::simplex::{self, Constraint, Optimum},
};

/// The largest `(rows + columns) * columns²` that is solved in rational arithmetic.
const EXACT_WORK_LIMIT: usize = 150_000;

pub(super) enum ExactEnd {
    Empty,
    Unbounded,
    Reached(Solution),
}

/// Minimises the end's value on a region without undecided signs, starting near `guess`. `None` if
/// the system is too large or the budget ran out.
pub(super) fn solve_exactly(
    set: &Inequalities,
    region: &[Interval],
    end: End,
    guess: &[f64],
    budget: &Budget,
) -> Option<ExactEnd> {
    let columns = set.columns();
    if (set.rows() + columns).saturating_mul(columns).saturating_mul(columns) > EXACT_WORK_LIMIT {
        return None;
    }
    let signs: Vec<f64> = region.iter().map(|side| if side.lo() < 0.0 { -1.0 } else { 1.0 }).collect();
    let mut labelled = Vec::new();
    for (row, side) in (0..set.rows()).flat_map(|row| [(row, 1.0), (row, -1.0)]) {
        let coefficients = set.vertex_row(row, side, &signs).iter().map(|a| side * a).collect();
        labelled.push((Constraint { coefficients, constant: -side * set.limit(row, side) }, Some((row, side))));
    }
    for face in End::all_of(0..columns).filter(|face| face.values(region).lo().is_finite()) {
        let mut coefficients = vec![0.0; columns];
        coefficients[face.coordinate()] = face.sign();
        labelled.push((Constraint { coefficients, constant: -face.values(region).lo() }, None));
    }
    labelled.sort_by_cached_key(|(constraint, _)| approx_relative_slack(constraint, guess).to_bits());
    let (constraints, labels): (Vec<_>, Vec<_>) = labelled.into_iter().unzip();

    Some(match simplex::minimize(&constraints, columns, end.coordinate(), end.sign(), budget)? {
        Optimum::Infeasible => ExactEnd::Empty,
        Optimum::Unbounded => ExactEnd::Unbounded,
        Optimum::Vertex { point, is_tight } => {
            let mut row_sides = vec![0.0; set.rows()];
            for (row, side) in labels.into_iter().zip(is_tight).filter_map(|(label, tight)| label.filter(|_| tight)) {
                row_sides[row] = side;
            }
            ExactEnd::Reached(Solution { enclosure: point, row_sides, signs })
        }
    })
}

/// Not negative, so that its bits sort as it does.
fn approx_relative_slack(constraint: &Constraint, x: &[f64]) -> f64 {
    let terms = constraint.coefficients.iter().zip(x).map(|(a, x)| a * x).chain([constraint.constant]);
    terms.clone().sum::<f64>().abs() / terms.fold(f64::MIN_POSITIVE, |sum, term| sum + term.abs())
}
