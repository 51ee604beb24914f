//! The dual simplex method, with a ratio test that flips boxed variables.

use super::tableau::{End, OPTIMALITY, SMALLEST_PIVOT, Tableau};
use crate::{Budget, matrix::vector::dot};

impl Tableau {
    /// Reaches a feasible vertex, which is optimal unless a cost had to be dropped for lack of a limit.
    pub(super) fn dual_simplex(&mut self, budget: &Budget) -> End {
        for slot in 0..self.costs.len() {
            match self.improving_limit(slot) {
                Some(limit) if limit.is_finite() => self.nonbasic_values[slot] = limit,
                Some(_) => self.costs[slot] = 0.0,
                None => {}
            }
        }
        self.recompute_values();
        for iterations in 0.. {
            let Some(row) = self.leaving_row() else { return End::Optimal };
            if self.is_exhausted(iterations, budget) {
                break;
            }
            let shortfall = self.shortfall(row);
            let (lower, upper) = self.limits[self.basic[row]];
            match self.entering_slot(row, shortfall) {
                Some(slot) => self.pivot(row, slot, if shortfall > 0.0 { lower } else { upper }),
                None => return End::Infeasible { row, sign: shortfall.signum() },
            }
        }
        End::GaveUp
    }

    /// The steepest edge.
    fn leaving_row(&self) -> Option<usize> {
        let mut best = (0.0, None);
        for row in 0..self.basic.len() {
            let squared = self.shortfall(row).powi(2);
            if squared > best.0 {
                let score = squared / (1.0 + dot(self.row(row), self.row(row)));
                best = if score > best.0 { (score, Some(row)) } else { best };
            }
        }
        best.1
    }

    /// The limit towards which the slot's variable must move to push a basic one with this `entry` up.
    #[inline]
    fn helping_limit(&self, slot: usize, entry: f64) -> f64 {
        let (lower, upper) = self.limits[self.nonbasic[slot]];
        if entry > 0.0 { upper } else { lower }
    }

    /// Takes variables in the order in which their costs reach zero, flipping each that cannot make
    /// up the shortfall alone. The first that can enters the basis.
    fn entering_slot(&mut self, row: usize, shortfall: f64) -> Option<usize> {
        let sign = shortfall.signum();
        let mut candidates = std::mem::take(&mut self.candidates);
        candidates.clear();
        let mut reach = 0.0;
        for (slot, &entry) in self.row(row).iter().enumerate().filter(|(_, entry)| entry.abs() > SMALLEST_PIVOT) {
            let room = (self.helping_limit(slot, sign * entry) - self.nonbasic_values[slot]).abs();
            if room > 0.0 {
                reach += room * entry.abs();
                // The added term orders near ties by the size of the pivot.
                candidates.push(((self.costs[slot].abs() + OPTIMALITY) / entry.abs(), slot));
            }
        }
        let mut remaining = shortfall.abs();
        let mut entering = None;
        while entering.is_none() && reach >= shortfall.abs() * (1.0 - 1e-9) && !candidates.is_empty() {
            let next =
                (1..candidates.len()).fold(0, |best, at| if candidates[at].0 < candidates[best].0 { at } else { best });
            let slot = candidates.swap_remove(next).1;
            let entry = sign * self.row(row)[slot];
            let limit = self.helping_limit(slot, entry);
            remaining -= (limit - self.nonbasic_values[slot]) * entry;
            if remaining <= 0.0 || candidates.is_empty() {
                entering = Some(slot);
            } else {
                self.move_slot(slot, limit);
            }
        }
        self.candidates = candidates;
        entering
    }
}
