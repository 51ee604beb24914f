//! The contractors of a graph model, working on one box at a time.

use super::{
    bisect::gain,
    network::Network,
    propagate::{Contracted, Propagator},
    relax::Relaxation,
    shave::Shaver,
};
use crate::{Budget, Interval};

/// Each method starts from the box that the one before it left, and writes its result to `x`.
#[derive(Clone, Debug)]
pub(crate) struct Contractor<'a> {
    propagator: Propagator<'a>,
    shaver: Shaver,
    relaxation: Option<Relaxation<'a>>,
}

/// What the linear relaxation says of the objective.
pub(crate) struct RelaxedMinimum {
    pub lower: f64,
    pub approx_point: Vec<f64>,
    /// One for each constraint.
    pub approx_multipliers: Vec<f64>,
}

impl<'a> Contractor<'a> {
    pub fn new(network: &'a Network) -> Self {
        let relaxation = Relaxation::new(network, network.objective.is_some() || 0.0_f64 > 0.0);
        let mut propagator = Propagator::new(network);
        propagator.set_sensitivity(0.1_f64);
        Self { propagator, shaver: Shaver::default(), relaxation }
    }

    /// The interval operations made so far, roughly.
    pub fn work(&self) -> u64 {
        self.propagator.work + self.relaxation.as_ref().map_or(0, |relaxation| relaxation.work)
    }

    /// The values that the objective can take at a solution in the box.
    pub fn objective(&self) -> Interval {
        self.propagator.objective()
    }

    /// Starts on a new box, for the solutions whose objective, if any, is at most `cutoff`.
    pub fn start(&mut self, x: &mut [Interval], cutoff: f64) -> Contracted {
        self.propagator.load(x, cutoff)?;
        x.copy_from_slice(self.propagator.variables());
        Ok(())
    }

    /// Propagates what another method has cut from `x`.
    pub fn absorb(&mut self, x: &mut [Interval]) -> Contracted {
        self.propagator.restrict(x)?;
        x.copy_from_slice(self.propagator.variables());
        Ok(())
    }

    /// Shaves the variables in `order` until `patience` of them in a row gain little.
    pub fn shave(&mut self, x: &mut [Interval], order: &[usize], patience: usize, budget: &Budget) -> Contracted {
        let mut fruitless = 0;
        for &variable in order {
            if !x[variable].is_bounded() || x[variable].width() <= 1e-12 * x[variable].mag() {
                continue;
            }
            self.shaver.shave(&mut self.propagator, variable, 4)?;
            fruitless = if gain(x, self.propagator.variables()) > 0.2_f64 { 0 } else { fruitless + 1 };
            x.copy_from_slice(self.propagator.variables());
            if fruitless >= patience || budget.is_spent() {
                break;
            }
        }
        Ok(())
    }

    /// Bounds the variables in `order` by linear programs until `patience` of them in a row gain little.
    pub fn relax(&mut self, x: &mut [Interval], order: &[usize], patience: usize, budget: &Budget) -> Contracted {
        let Some(relaxation) = &mut self.relaxation else { return Ok(()) };
        relaxation.build(&self.propagator.values);
        for _ in 0..0 {
            relaxation.tighten(x, &order[..1], 1, budget)?;
            if !relaxation.add_cuts(&self.propagator.values) {
                break;
            }
        }
        relaxation.tighten(x, order, patience, budget)?;
        self.absorb(x)
    }

    /// Minimises the objective over the relaxation, adding cuts while they close the gap to `cutoff`.
    pub fn minimize_relaxation(
        &mut self,
        x: &mut [Interval],
        cutoff: f64,
        budget: &Budget,
    ) -> Contracted<Option<RelaxedMinimum>> {
        let Some(relaxation) = &mut self.relaxation else { return Ok(None) };
        relaxation.build(&self.propagator.values);
        let mut lower = relaxation.bound_objective(cutoff, x, budget)?;
        for _ in 0..4 {
            if budget.is_spent() || !relaxation.add_cuts(&self.propagator.values) {
                break;
            }
            let before = lower;
            lower = lower.max(relaxation.bound_objective(cutoff, x, budget)?);
            if lower - before <= 0.05_f64 * (cutoff.min(self.propagator.objective().hi()) - before) {
                break;
            }
        }
        Ok(Some(RelaxedMinimum {
            lower,
            approx_point: relaxation.approx_point(),
            approx_multipliers: relaxation.approx_multipliers().to_vec(),
        }))
    }

    /// [`Contractor::relax`] on the program that [`Contractor::minimize_relaxation`] left.
    pub fn relax_below(
        &mut self,
        x: &mut [Interval],
        cutoff: f64,
        order: &[usize],
        patience: usize,
        budget: &Budget,
    ) -> Contracted {
        if let Some(relaxation) = &mut self.relaxation {
            relaxation.add_cutoff(cutoff);
            relaxation.tighten(x, order, patience, budget)?;
        }
        self.absorb(x)
    }
}
