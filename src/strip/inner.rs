//! Inner bounds, from zeros that are proved to exist.

use std::collections::HashSet;

use super::{Strip, StripEnclosure, fixed::verified_box, sampler::Sampler};
use crate::{Budget, Interval, Result, interval::boxes, matrix::ApproxLu};

impl Strip {
    /// A tiny box in `within` that holds a zero for parameters at or next to `p`, if one is found from `start`.
    pub(super) fn prove_zero(
        &self,
        sampler: &mut Sampler,
        start: &[f64],
        p: &[f64],
        within: &[Interval],
        budget: &Budget,
    ) -> Result<Option<Vec<Interval>>> {
        let member: Vec<Interval> = p.iter().enumerate().map(|(j, &value)| self.true_parameter(j, value)).collect();
        let proof = verified_box(sampler, start, &member, budget)?.ok();
        Ok(proof.filter(|(x, is_ordered)| *is_ordered && boxes::is_subset(x, within)).map(|(x, _)| x))
    }

    /// For each end that is still open, proves the zero at the corner of the parameters that pushes it outward.
    pub(super) fn try_corners(
        &self,
        sampler: &mut Sampler,
        found: &mut StripEnclosure,
        within: &[Interval],
        budget: &Budget,
    ) -> Result<()> {
        if !boxes::is_bounded(&found.bounds) {
            return Ok(());
        }
        let (p, start) = (self.parameters(), boxes::mid(&found.bounds));
        let Some(slopes) = sampler.slopes(&boxes::from_point(&start), &p)? else { return Ok(()) };
        let Some(factors) = ApproxLu::new(slopes.lipschitz.mid(), budget.context()) else { return Ok(()) };
        let mut tried = HashSet::new();
        for end in End::all(start.len()) {
            if found.is_tight(end, budget.context().tolerance()) || budget.is_spent() {
                continue;
            }
            let weights = boxes::from_point(&factors.solve_transposed(&end.direction(start.len())));
            let rises: Vec<bool> =
                slopes.sensitivities(&weights, p.len()).iter().map(|slope| slope.mid() > 0.0).collect();
            let corner: Vec<f64> =
                p.iter().zip(&rises).map(|(p, &rises)| if rises { p.lo() } else { p.hi() }).collect();
            if tried.insert(rises)
                && let Some(zero) = self.prove_zero(sampler, &start, &corner, within, budget)?
            {
                found.note_zero(&zero);
            }
        }
        Ok(())
    }
}

/// One end of the hull, as the least value of `sign * x[coordinate]`.
#[derive(Clone, Copy)]
pub(super) struct End {
    pub(super) coordinate: usize,
    pub(super) sign: f64,
}

impl End {
    pub(super) fn all(n: usize) -> impl Iterator<Item = Self> {
        (0..n).flat_map(|coordinate| [1.0, -1.0].map(|sign| Self { coordinate, sign }))
    }

    pub(super) fn direction(self, n: usize) -> Vec<f64> {
        (0..n).map(|i| if i == self.coordinate { self.sign } else { 0.0 }).collect()
    }

    pub(super) fn on(self, x: &[Interval]) -> Interval {
        x[self.coordinate] * self.sign
    }
}
