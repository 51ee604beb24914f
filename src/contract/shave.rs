//! Shaving with constructive disjunction (3BCID; Trombettoni and Chabert, 2007): a variable is cut
//! into slices, propagation refutes slices from both ends, and every term shrinks to its hull over
//! the slices that are left.

use super::propagate::{Contracted, Infeasible, Propagator};
use crate::Interval;

const SLICES: u32 = 4;

#[derive(Clone, Debug, Default)]
pub(super) struct Shaver {
    /// The terms that every surviving slice changed, with their hulls over those slices.
    hull: Vec<(usize, Interval)>,
    survivors: usize,
}

impl Shaver {
    /// The variable must be bounded.
    pub fn shave(&mut self, propagator: &mut Propagator, variable: usize) -> Contracted {
        let side = propagator.values[variable];
        let cut = |k: u32| match k {
            0 => side.lo(),
            _ if k == SLICES => side.hi(),
            _ => side.clamp(side.lo() + (side.hi() - side.lo()) * (f64::from(k) / f64::from(SLICES))),
        };
        self.survivors = 0;
        let mut survives = |from: u32, to: u32| {
            propagator.try_slice(variable, Interval::new(cut(from), cut(to)), |narrowed| self.include(narrowed))
        };
        let first = (0..SLICES).find(|&k| survives(k, k + 1)).ok_or(Infeasible)?;
        if let Some(last) = (first + 1..SLICES).rfind(|&k| survives(k, k + 1))
            && first + 1 < last
        {
            survives(first + 1, last);
        }
        self.hull.iter().try_for_each(|&(term, hull)| propagator.narrow_quietly(term, hull))?;
        propagator.settle()
    }

    fn include(&mut self, narrowed: &Propagator) {
        if self.survivors == 0 {
            self.hull.clear();
            self.hull.extend(narrowed.trail.iter().map(|&(term, _)| (term, narrowed.values[term])));
        } else {
            self.hull.iter_mut().for_each(|(term, hull)| *hull = hull.hull(narrowed.values[*term]));
        }
        self.survivors += 1;
    }
}
