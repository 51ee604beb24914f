//! The operators for a large and sparse Lipschitz matrix, which solve with it and never form an inverse.

use std::sync::Arc;

use super::{
    Obstacle,
    operator::Proved,
    sampler::{Sampler, Slopes},
};
use crate::{
    Budget, Interval, Result,
    existence::{SparseSystem, newton_image},
    interval::boxes,
    sparse::{Method, Pattern, Solver, Sums},
};

pub(super) enum SparseOperator<'a> {
    /// `c - L⁻¹ G(c)`.
    Newton(Solver<'a>),
    /// The optimal operator for `b = (sup L)⁻¹`, once the equations are multiplied by these signs.
    Optimal(Solver<'a>, Vec<f64>),
}

/// A solver for the matrix, and the solutions for a right-hand side, which prove it regular.
fn solved<'a>(
    pattern: &Arc<Pattern>,
    matrix: &Sums,
    side: Interval,
    budget: &'a Budget,
) -> Option<(Solver<'a>, Vec<Interval>)> {
    let mut solver = Solver::new(pattern, matrix, Method::Auto, budget).ok()??;
    let side: Sums = std::iter::repeat_n(side, pattern.rows()).collect();
    let solution = solver.enclose(&[&side], &|_| true).ok()??.pop()?;
    Some((solver, solution))
}

impl<'a> SparseOperator<'a> {
    pub(super) fn newton(slopes: &Slopes, budget: &'a Budget) -> Proved<Self> {
        let proof = solved(&slopes.pattern, &slopes.entries.iter().copied().collect(), Interval::UNIT, budget);
        proof.map(|(solver, _)| Self::Newton(solver)).ok_or(Obstacle::NotStronglyRegular)
    }

    /// A matrix with no positive entry off its diagonal that maps a positive vector to one has an inverse `b >= 0`.
    /// Then `I - b L = b (sup L - L) >= 0`.
    pub(super) fn optimal(slopes: &Slopes, budget: &'a Budget) -> Proved<Self> {
        let pattern = &slopes.pattern;
        let sign = |i| pattern.find(i, i).map_or(1.0, |k| slopes.entries[k].mid().signum());
        let signs: Vec<f64> = (0..pattern.rows()).map(sign).collect();
        let upper = |(k, i, j): (usize, usize, usize)| {
            Some((slopes.entries[k] * signs[i]).hi()).filter(|&end| i == j || end <= 0.0)
        };
        let matrix: Sums = pattern.entries().map(upper).collect::<Option<_>>().ok_or(Obstacle::NotMonotone)?;
        let proof = solved(pattern, &matrix, Interval::new(1.0, 1.001), budget);
        let proof = proof.filter(|(_, solution)| solution.iter().all(|side| side.lo() > 0.0));
        proof.map(|(solver, _)| Self::Optimal(solver, signs)).ok_or(Obstacle::NotMonotone)
    }

    /// `F(x)`, which holds every zero in `x`.
    pub(super) fn image(&mut self, sampler: &mut Sampler, x: &[Interval], p: &[Interval]) -> Result<Vec<Interval>> {
        let image = match self {
            Self::Newton(solver) => {
                let centre: Vec<f64> = x.iter().map(|side| side.typical()).collect();
                newton_image(solver, &centre, &sampler.edges(&boxes::from_point(&centre), p)?.band())?
            }
            Self::Optimal(solver, signs) => move_corners(solver, signs, sampler, x, p)?,
        };
        Ok(image.unwrap_or_else(|| x.to_vec()))
    }
}

/// A zero has `x >= x - b upper(x)`, which rises with `x`, and so is at least its value at `inf X`. Likewise above.
fn move_corners(
    solver: &mut Solver,
    signs: &[f64],
    sampler: &mut Sampler,
    x: &[Interval],
    p: &[Interval],
) -> Result<Option<Vec<Interval>>> {
    let mut edge = |corner: fn(Interval) -> f64, side: f64| -> Result<Vec<Interval>> {
        let edges = sampler.edges(&x.iter().map(|&x| Interval::point(corner(x))).collect::<Vec<_>>(), p)?;
        let signed = |(i, &sign): (usize, &f64)| if side * sign > 0.0 { edges.upper[i] } else { edges.lower[i] } * sign;
        Ok(signs.iter().enumerate().map(signed).collect())
    };
    let values = [edge(Interval::lo, 1.0)?, edge(Interval::hi, -1.0)?];
    if !values.iter().all(|values| boxes::is_bounded(values)) {
        return Ok(None);
    }
    let [at_least, at_most]: [Sums; 2] = values.map(|values| values.into_iter().collect());
    let steps = solver.enclose(&[&at_least, &at_most], &|_| true)?;
    let side = |steps: &[Vec<Interval>], i: usize| {
        Interval::new((x[i].lo() - steps[0][i]).lo(), (x[i].hi() - steps[1][i]).hi())
    };
    Ok(steps.map(|steps| (0..x.len()).map(|i| side(&steps, i)).collect()))
}

/// The functions of a strip for the parameters in `p`.
pub(super) struct Members<'s, 'a> {
    pub(super) sampler: &'s mut Sampler<'a>,
    pub(super) p: &'s [Interval],
    /// Whether the edges are proved not to cross on the box of the last slopes.
    pub(super) is_ordered: bool,
}

impl SparseSystem for Members<'_, '_> {
    fn pattern(&self) -> &Arc<Pattern> {
        self.sampler.pattern()
    }

    fn values_at(&mut self, point: &[f64]) -> Result<Vec<Interval>> {
        Ok(self.sampler.edges(&boxes::from_point(point), self.p)?.band())
    }

    fn slopes(&mut self, x: &[Interval]) -> Result<Option<Vec<Interval>>> {
        let slopes = self.sampler.slopes(x, self.p)?;
        self.is_ordered = slopes.as_ref().is_some_and(|slopes| slopes.is_ordered);
        Ok(slopes.map(|slopes| slopes.entries))
    }
}

impl Slopes {
    /// A solver for `Lᵀ`.
    pub(super) fn transposed_solver<'a>(&self, budget: &'a Budget) -> Result<Option<Solver<'a>>> {
        if !boxes::is_bounded(&self.entries) {
            return Ok(None);
        }
        let (n, places) = (self.pattern.rows(), self.pattern.entries().map(|(_, i, j)| (j as u32, i as u32)));
        let (pattern, merging) = Pattern::merge(n, n, &places.collect::<Vec<_>>());
        let entries: Sums = merging.groups().map(|group| self.entries[group[0] as usize]).collect();
        Solver::new(&Arc::new(pattern), &entries, Method::Auto, budget)
    }
}
