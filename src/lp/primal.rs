//! The primal simplex method, for a new objective at a feasible vertex.

use super::tableau::{End, FEASIBILITY, SMALLEST_PIVOT, Tableau};
use crate::Budget;

impl Tableau {
    pub(super) fn primal_simplex(&mut self, budget: &Budget) -> End {
        for iterations in 0.. {
            let Some((slot, limit)) = self.steepest_slot() else { return End::Optimal };
            if self.is_exhausted(iterations, budget) {
                break;
            }
            match self.blocking_row(slot, limit - self.nonbasic_values[slot]) {
                Some((row, reached)) => self.pivot(row, slot, reached),
                None if limit.is_finite() => self.move_slot(slot, limit),
                None => break,
            }
        }
        End::GaveUp
    }

    fn steepest_slot(&self) -> Option<(usize, f64)> {
        let mut best = (0.0, None);
        for (slot, cost) in self.costs.iter().enumerate() {
            if cost.abs() > best.0
                && let Some(limit) = self.improving_limit(slot)
            {
                best = (cost.abs(), Some((slot, limit)));
            }
        }
        best.1
    }

    /// The first basic variable to reach a limit as the slot's variable moves by `change`, and that limit.
    fn blocking_row(&self, slot: usize, change: f64) -> Option<(usize, f64)> {
        let mut best = (change.abs(), None);
        for (row, (&value, &variable)) in self.basic_values.iter().zip(&self.basic).enumerate() {
            let rate = self.row(row)[slot] * change.signum();
            let limit = if rate > 0.0 { self.limits[variable].1 } else { self.limits[variable].0 };
            // The added term orders near ties by the size of the pivot.
            let room = ((limit - value) * rate.signum()).max(0.0) + FEASIBILITY;
            if rate.abs() > SMALLEST_PIVOT && room < best.0 * rate.abs() {
                best = (room / rate.abs(), Some((row, limit)));
            }
        }
        best.1
    }
}
