//! Pairs each row with a column so that the product of the paired entries is about the largest, by shortest
//! augmenting paths. The dual variables scale those entries to about 1 and all others below (Duff and Koster,
//! "On algorithms for permuting large entries to the diagonal of a sparse matrix"). Nothing here is proved.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::pattern::Pattern;
use crate::Budget;

/// Costs are whole multiples of this fraction of a binary digit.
const STEPS_PER_BIT: i64 = 8;
/// The diagonal counts as four times its size, since leaving it spoils a symmetric pattern.
const DIAGONAL_BONUS: i64 = 2 * STEPS_PER_BIT;
const FREE: u32 = u32::MAX;
const FAR: i64 = i64::MAX / 4;

pub(super) struct Matching {
    pub row_of_column: Vec<u32>,
    pub row_exponents: Vec<i32>,
    pub column_exponents: Vec<i32>,
}

struct Assignment<'a> {
    pattern: &'a Pattern,
    costs: Vec<i64>,
    row_duals: Vec<i64>,
    column_duals: Vec<i64>,
    row_of_column: Vec<u32>,
    column_of_row: Vec<u32>,
}

/// The state of one search for a path, kept for its memory.
#[derive(Default)]
struct Paths {
    distances: Vec<i64>,
    reached_from: Vec<u32>,
    reached: Vec<u32>,
    heap: BinaryHeap<Reverse<(i64, u32)>>,
}

/// About `-log2 |value|`.
fn cost(value: f64, is_diagonal: bool) -> i64 {
    let steps = (value.abs().to_bits() >> (52 - STEPS_PER_BIT.ilog2())) as i64 - 1023 * STEPS_PER_BIT;
    if value == 0.0 { FAR } else { -steps - if is_diagonal { DIAGONAL_BONUS } else { 0 } }
}

/// `units` are exponents of the columns to start from. `None` if every pairing has a zero, or the budget runs out.
pub(super) fn largest_product(
    pattern: &Pattern,
    values: &[f64],
    units: Option<Vec<i32>>,
    budget: &Budget,
) -> Option<Matching> {
    let n = pattern.rows();
    let mut assignment = Assignment::greedy(pattern, values, units)?;
    let mut paths = Paths { distances: vec![FAR; n], reached_from: vec![FREE; n], ..Paths::default() };
    let mut work = 0;
    for row in 0..n {
        if assignment.column_of_row[row] == FREE {
            work += assignment.augment(row, &mut paths)?;
            if work > 1 << 14 {
                work = 0;
                (!budget.is_spent()).then_some(())?;
            }
        }
    }
    // Duals that run off this far mean a hopeless matrix; the limit keeps sums of exponents small.
    let exponent = |&dual: &i64| (dual + STEPS_PER_BIT / 2).div_euclid(STEPS_PER_BIT).clamp(-1 << 14, 1 << 14) as i32;
    Some(Matching {
        row_exponents: assignment.row_duals.iter().map(exponent).collect(),
        column_exponents: assignment.column_duals.iter().map(exponent).collect(),
        row_of_column: assignment.row_of_column,
    })
}

impl<'a> Assignment<'a> {
    /// The duals start from the columns' `units`, and move no further than they must.
    fn greedy(pattern: &'a Pattern, values: &[f64], units: Option<Vec<i32>>) -> Option<Self> {
        let n = pattern.rows();
        let unit = |j: usize| units.as_ref().map_or(0, |units| STEPS_PER_BIT * i64::from(units[j]));
        let mut costs = Vec::with_capacity(values.len());
        let (mut row_duals, mut column_duals) = (vec![FAR; n], vec![FAR; n]);
        for (i, dual) in row_duals.iter_mut().enumerate() {
            costs.extend(pattern.row(i).map(|(k, j)| cost(values[k], i == j)));
            *dual = pattern.row(i).filter(|&(k, _)| costs[k] < FAR).map(|(k, j)| costs[k] - unit(j)).min()?;
            for (k, j) in pattern.row(i).filter(|&(k, _)| costs[k] < FAR) {
                column_duals[j] = column_duals[j].min(costs[k] - *dual);
            }
        }
        column_duals.iter().all(|&dual| dual < FAR).then_some(())?;
        let (row_of_column, column_of_row) = (vec![FREE; n], vec![FREE; n]);
        let mut assignment = Self { pattern, costs, row_duals, column_duals, row_of_column, column_of_row };
        for only_diagonal in [true, false] {
            for i in 0..n {
                let is_open = |&(k, j): &(usize, usize)| {
                    (i == j || !only_diagonal) && assignment.row_of_column[j] == FREE && assignment.slack(k, i, j) == 0
                };
                if assignment.column_of_row[i] == FREE
                    && let Some((_, j)) = pattern.row(i).find(is_open)
                {
                    (assignment.row_of_column[j], assignment.column_of_row[i]) = (i as u32, j as u32);
                }
            }
        }
        Some(assignment)
    }

    #[inline]
    fn slack(&self, k: usize, i: usize, j: usize) -> i64 {
        if self.costs[k] == FAR { FAR } else { self.costs[k] - self.row_duals[i] - self.column_duals[j] }
    }

    /// Dijkstra's method from a free row to the nearest free column. Returns how many columns it reached.
    fn augment(&mut self, start: usize, paths: &mut Paths) -> Option<usize> {
        let (mut row, mut distance, mut shortest, mut goal) = (start, 0, FAR, FREE);
        loop {
            for (k, j) in self.pattern.row(row) {
                let further = distance + self.slack(k, row, j);
                if further < shortest && further < paths.distances[j] {
                    if paths.distances[j] == FAR {
                        paths.reached.push(j as u32);
                    }
                    (paths.distances[j], paths.reached_from[j]) = (further, row as u32);
                    match self.row_of_column[j] {
                        FREE => (shortest, goal) = (further, j as u32),
                        _ => paths.heap.push(Reverse((further, j as u32))),
                    }
                }
            }
            let is_current = |&Reverse((length, j)): &Reverse<(i64, u32)>| length == paths.distances[j as usize];
            match std::iter::from_fn(|| paths.heap.pop()).find(is_current) {
                Some(Reverse((length, j))) if length < shortest => {
                    (row, distance) = (self.row_of_column[j as usize] as usize, length);
                }
                _ => break,
            }
        }
        (goal != FREE).then_some(())?;
        let count = paths.reached.len();
        paths.heap.clear();
        self.row_duals[start] += shortest;
        for j in paths.reached.drain(..).map(|j| j as usize) {
            let gain = shortest - std::mem::replace(&mut paths.distances[j], FAR);
            if gain > 0 {
                self.column_duals[j] -= gain;
                self.row_duals[self.row_of_column[j] as usize] += gain;
            }
        }
        while goal != FREE {
            let row = paths.reached_from[goal as usize];
            self.row_of_column[goal as usize] = row;
            goal = std::mem::replace(&mut self.column_of_row[row as usize], goal);
        }
        Some(count)
    }
}
