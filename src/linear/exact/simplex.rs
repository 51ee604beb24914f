//! The simplex method in integers, for small programs that are degenerate or unbounded.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::{Fractions, dyadic, to_integers};
use crate::Budget;

/// The inequality `coefficients·x + constant ≥ 0`, in finite doubles.
pub struct Constraint {
    pub coefficients: Vec<f64>,
    pub constant: f64,
}

pub enum Optimum {
    Infeasible,
    Unbounded,
    /// A minimiser.
    Vertex(Fractions),
}

/// Minimises `sign * x[coordinate]`. The first basis comes from the earliest constraints. `None` if
/// the budget ran out.
pub fn minimize(
    constraints: &[&Constraint],
    columns: usize,
    coordinate: usize,
    sign: f64,
    budget: &Budget,
) -> Option<Optimum> {
    let mut dictionary = Dictionary::new(constraints, columns);
    dictionary.eliminate_free_variables(budget)?;
    if !dictionary.reach_feasibility(budget)? {
        return Some(Optimum::Infeasible);
    }
    if !dictionary.descend(coordinate, sign, budget)? {
        return Some(Optimum::Unbounded);
    }
    let numerators = dictionary.coordinates.iter().map(|row| row[columns].clone().into()).collect();
    Some(Optimum::Vertex(Fractions { numerators, denominator: dictionary.denominator.into() }))
}

/// Each row is a linear form in the nonbasic variables, then a constant, over the common denominator.
/// Pivots follow Bland's rule, so they cannot cycle.
struct Dictionary {
    /// The basic slacks, each with the number of its constraint.
    slacks: Vec<(usize, Vec<BigInt>)>,
    coordinates: Vec<Vec<BigInt>>,
    /// The constraint whose slack each column is, or `None` for a free variable.
    nonbasic: Vec<Option<usize>>,
    denominator: BigInt,
}

impl Dictionary {
    fn new(constraints: &[&Constraint], columns: usize) -> Self {
        let integers = |constraint: &&Constraint| {
            let values = constraint.coefficients.iter().chain([&constraint.constant]).map(|&value| dyadic(value));
            to_integers(&values.map(|(mantissa, exponent)| (mantissa.into(), exponent)).collect::<Vec<_>>()).collect()
        };
        let unit = |own| (0..=columns).map(|column| BigInt::from(u8::from(column == own))).collect();
        Self {
            slacks: constraints.iter().map(integers).enumerate().collect(),
            coordinates: (0..columns).map(unit).collect(),
            nonbasic: vec![None; columns],
            denominator: BigInt::one(),
        }
    }

    /// A variable that stays free occurs in no constraint.
    fn eliminate_free_variables(&mut self, budget: &Budget) -> Option<()> {
        for column in 0..self.nonbasic.len() {
            if let Some(row) = self.slacks.iter().position(|(_, row)| !row[column].is_zero()) {
                self.pivot(row, column, budget)?;
            }
        }
        Some(())
    }

    fn first_column(&self, is_eligible: impl Fn(usize) -> bool) -> Option<usize> {
        (0..self.nonbasic.len()).filter(|&column| is_eligible(column)).min_by_key(|&column| self.nonbasic[column])
    }

    /// The dual method with a zero objective. Returns whether a feasible point exists.
    fn reach_feasibility(&mut self, budget: &Budget) -> Option<bool> {
        let constant = self.nonbasic.len();
        loop {
            let violated = (0..self.slacks.len()).filter(|&row| self.slacks[row].1[constant].is_negative());
            let Some(row) = violated.min_by_key(|&row| self.slacks[row].0) else { return Some(true) };
            let Some(column) = self.first_column(|column| self.slacks[row].1[column].is_positive()) else {
                return Some(false);
            };
            self.pivot(row, column, budget)?;
        }
    }

    /// The primal method. Returns whether the objective is bounded.
    fn descend(&mut self, coordinate: usize, sign: f64, budget: &Budget) -> Option<bool> {
        let constant = self.nonbasic.len();
        loop {
            let costs = &self.coordinates[coordinate];
            let improves = |column: usize| {
                !costs[column].is_zero()
                    && (self.nonbasic[column].is_none() || costs[column].is_negative() == (sign > 0.0))
            };
            let Some(column) = self.first_column(improves) else { return Some(true) };
            let blocking = self.slacks.iter().enumerate().filter(|(_, (_, row))| row[column].is_negative());
            let first = blocking.min_by(|(_, (label, row)), (_, (other_label, other))| {
                (&other[constant] * &row[column]).cmp(&(&row[constant] * &other[column])).then(label.cmp(other_label))
            });
            let Some((row, _)) = first else { return Some(false) };
            self.pivot(row, column, budget)?;
        }
    }

    /// Fraction-free: every entry is a minor of the data, so the divisions are exact.
    fn pivot(&mut self, row: usize, column: usize, budget: &Budget) -> Option<()> {
        let (label, mut source) = self.slacks.remove(row);
        let pivot = std::mem::replace(&mut source[column], -&self.denominator);
        if pivot.is_positive() {
            source.iter_mut().for_each(|entry| *entry = -&*entry);
        }
        let pivot = pivot.abs();
        for target in self.slacks.iter_mut().map(|(_, row)| row).chain(&mut self.coordinates) {
            if budget.is_spent() {
                return None;
            }
            let factor = std::mem::take(&mut target[column]);
            for (entry, source) in target.iter_mut().zip(&source) {
                *entry = (&*entry * &pivot + &factor * source) / &self.denominator;
            }
        }
        self.denominator = pivot;
        if let Some(leaving) = self.nonbasic[column].replace(label) {
            self.slacks.push((leaving, source));
        }
        Some(())
    }
}
