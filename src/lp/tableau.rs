//! The condensed simplex tableau: each basic variable as a linear form in the nonbasic ones.
//! Nothing here is verified. Variables are the columns, then the rows, all scaled to about 1.

use crate::{
    Budget,
    matrix::vector::{add_multiple, dot},
};

pub(super) const FEASIBILITY: f64 = 1e-11;
pub(super) const OPTIMALITY: f64 = 1e-11;
pub(super) const SMALLEST_PIVOT: f64 = 1e-9;
/// The tableau entries updated between two looks at the budget.
const POLL_WORK: usize = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum End {
    Optimal,
    /// The row's basic variable cannot rise (`sign` 1) or fall (`sign` -1) to its limit.
    Infeasible {
        row: usize,
        sign: f64,
    },
    GaveUp,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Place {
    Row(usize),
    Slot(usize),
}

#[derive(Clone, Debug, Default)]
pub(super) struct Tableau {
    /// Row-major, one entry per nonbasic slot.
    entries: Vec<f64>,
    /// The rows as added, for rebuilding `entries`.
    original: Vec<f64>,
    pub basic: Vec<usize>,
    pub nonbasic: Vec<usize>,
    places: Vec<Place>,
    pub limits: Vec<(f64, f64)>,
    pub basic_values: Vec<f64>,
    pub nonbasic_values: Vec<f64>,
    /// The reduced cost of each slot.
    pub costs: Vec<f64>,
    pivots: u64,
    pivots_at_rebuild: u64,
    pivot_row: Vec<f64>,
    pub candidates: Vec<(f64, usize)>,
}

fn nearest_within(value: f64, (lower, upper): (f64, f64)) -> f64 {
    value.max(lower).min(upper)
}

impl Tableau {
    pub fn reset(&mut self, limits: impl Iterator<Item = (f64, f64)>) {
        self.limits.clear();
        self.limits.extend(limits);
        self.original.clear();
        self.nonbasic_values.clear();
        self.nonbasic_values.extend(self.limits.iter().map(|&limits| nearest_within(0.0, limits)));
        self.costs.clear();
        self.costs.resize(self.limits.len(), 0.0);
        self.basic_values.clear();
        self.pivots = 0;
        self.restart();
    }

    /// Returns to the basis of all rows.
    fn restart(&mut self) {
        let (columns, variables) = (self.costs.len(), self.limits.len());
        self.entries.clone_from(&self.original);
        self.nonbasic.clear();
        self.nonbasic.extend(0..columns);
        self.basic.clear();
        self.basic.extend(columns..variables);
        self.places.clear();
        self.places.extend((0..columns).map(Place::Slot).chain((0..variables - columns).map(Place::Row)));
        self.pivots_at_rebuild = self.pivots;
    }

    #[inline]
    pub fn row(&self, row: usize) -> &[f64] {
        &self.entries[row * self.nonbasic.len()..][..self.nonbasic.len()]
    }

    #[inline]
    pub fn value(&self, variable: usize) -> f64 {
        match self.places[variable] {
            Place::Row(row) => self.basic_values[row],
            Place::Slot(slot) => self.nonbasic_values[slot],
        }
    }

    /// Rewrites a form in the columns as one in the nonbasic variables, into `self.costs`.
    fn express(&mut self, form: &[f64]) {
        let columns = form.len();
        self.costs.fill(0.0);
        for (&coefficient, &place) in form.iter().zip(&self.places).filter(|(coefficient, _)| **coefficient != 0.0) {
            match place {
                Place::Slot(slot) => self.costs[slot] += coefficient,
                Place::Row(row) => {
                    add_multiple(&mut self.costs, coefficient, &self.entries[row * columns..][..columns])
                }
            }
        }
    }

    pub fn add_row(&mut self, form: &[f64], limits: (f64, f64)) {
        self.express(form);
        self.entries.extend_from_slice(&self.costs);
        self.original.extend_from_slice(form);
        self.places.push(Place::Row(self.basic.len()));
        self.basic.push(self.limits.len());
        self.limits.push(limits);
        self.basic_values.push(dot(&self.costs, &self.nonbasic_values));
    }

    pub fn set_limits(&mut self, variable: usize, limits: (f64, f64)) {
        self.limits[variable] = limits;
        if let Place::Slot(slot) = self.places[variable] {
            self.move_slot(slot, nearest_within(self.nonbasic_values[slot], limits));
        }
    }

    /// Gives a nonbasic variable a new value.
    #[inline]
    pub fn move_slot(&mut self, slot: usize, value: f64) {
        let change = value - std::mem::replace(&mut self.nonbasic_values[slot], value);
        if change != 0.0 {
            for (basic, row) in self.basic_values.iter_mut().zip(self.entries.chunks_exact(self.nonbasic.len())) {
                *basic = change.mul_add(row[slot], *basic);
            }
        }
    }

    pub fn recompute_values(&mut self) {
        for row in 0..self.basic.len() {
            self.basic_values[row] = dot(self.row(row), &self.nonbasic_values);
        }
    }

    /// How far the row's basic variable lies below (positive) or above (negative) its limits.
    #[inline]
    pub fn shortfall(&self, row: usize) -> f64 {
        let (value, (lower, upper)) = (self.basic_values[row], self.limits[self.basic[row]]);
        if value < lower - FEASIBILITY {
            lower - value
        } else if value > upper + FEASIBILITY {
            upper - value
        } else {
            0.0
        }
    }

    /// The limit towards which the slot's variable lowers the objective, unless it is there already.
    #[inline]
    pub fn improving_limit(&self, slot: usize) -> Option<f64> {
        let (cost, (lower, upper)) = (self.costs[slot], self.limits[self.nonbasic[slot]]);
        let limit = if cost > 0.0 { lower } else { upper };
        (cost.abs() > OPTIMALITY && self.nonbasic_values[slot] != limit).then_some(limit)
    }

    /// Exchanges the variables of a row and a slot. The one that leaves the basis rests at `limit`.
    pub fn pivot(&mut self, row: usize, slot: usize, limit: f64) {
        let columns = self.nonbasic.len();
        let inverse = self.row(row)[slot].recip();
        self.move_slot(slot, self.nonbasic_values[slot] + (limit - self.basic_values[row]) * inverse);
        self.basic_values[row] = std::mem::replace(&mut self.nonbasic_values[slot], limit);

        self.pivot_row.clear();
        self.pivot_row.extend(self.entries[row * columns..][..columns].iter().map(|entry| -entry * inverse));
        self.pivot_row[slot] = inverse;
        for target in self.entries.chunks_exact_mut(columns).chain([&mut self.costs[..]]) {
            let factor = target[slot];
            if factor != 0.0 {
                add_multiple(target, factor, &self.pivot_row);
                target[slot] = factor * inverse;
            }
        }
        self.entries[row * columns..][..columns].copy_from_slice(&self.pivot_row);

        std::mem::swap(&mut self.basic[row], &mut self.nonbasic[slot]);
        self.places[self.basic[row]] = Place::Row(row);
        self.places[self.nonbasic[slot]] = Place::Slot(slot);
        self.pivots += 1;
    }

    /// Recomputes the tableau of the present basis from the original rows, to shed rounding errors.
    fn rebuild(&mut self, budget: &Budget) {
        let columns = self.nonbasic.len();
        let values: Vec<f64> = (0..self.limits.len()).map(|v| nearest_within(self.value(v), self.limits[v])).collect();
        let was_basic: Vec<bool> = self.places.iter().map(|place| matches!(place, Place::Row(_))).collect();
        self.restart();
        for slot in (0..columns).filter(|&slot| was_basic[slot]).take_while(|_| !budget.is_spent()) {
            let leaving = (0..self.basic.len()).filter(|&row| !was_basic[self.basic[row]]);
            let best = leaving.map(|row| (self.row(row)[slot].abs(), row)).max_by(|a, b| a.0.total_cmp(&b.0));
            if let Some((_, row)) = best.filter(|&(size, _)| size > SMALLEST_PIVOT) {
                self.pivot(row, slot, 0.0);
            }
        }
        self.nonbasic_values = self.nonbasic.iter().map(|&variable| values[variable]).collect();
        self.recompute_values();
        self.pivots_at_rebuild = self.pivots;
    }

    /// Whether to give up after this many iterations, which also ends any cycle.
    pub fn is_exhausted(&self, iterations: usize, budget: &Budget) -> bool {
        let poll_period = 1 + POLL_WORK / (1 + self.entries.len());
        iterations > 50 + 8 * self.limits.len() || iterations % poll_period == poll_period - 1 && budget.is_spent()
    }

    /// Leaves the objective's reduced costs in `self.costs`.
    pub fn solve(&mut self, objective: &[f64], budget: &Budget) -> End {
        let rank = self.basic.len().min(self.nonbasic.len()) as u64;
        if self.pivots - self.pivots_at_rebuild > 100 + 10 * rank {
            self.rebuild(budget);
        }
        self.express(objective);
        let improving = (0..self.costs.len()).filter(|&slot| self.improving_limit(slot).is_some()).count();
        // The primal method moves one variable at a time; the dual one flips them all at once.
        if improving > 2 * self.basic.len() || (0..self.basic.len()).any(|row| self.shortfall(row) != 0.0) {
            let end = self.dual_simplex(budget);
            self.express(objective);
            if end != End::Optimal {
                return end;
            }
        }
        self.primal_simplex(budget)
    }
}
