//! A strip as a family of functions `f(x, p)`, for `p` in a box.
//!
//! For uncertain constants, `p` holds their values. For two edges, `fᵢ = (1 - pᵢ) lowerᵢ + pᵢ upperᵢ` with
//! `pᵢ` in `[0, 1]`, and a root is a zero of the strip if the edges are in order there.

use super::{Strip, kinks};
use crate::{Interval, Result, matrix::Matrix, model::Evaluator};

/// Enclosures of the lower and the upper edge.
pub(super) struct Edges {
    pub(super) lower: Vec<Interval>,
    pub(super) upper: Vec<Interval>,
}

impl Edges {
    /// `G`. The hull keeps it from being empty where the edges cross.
    pub(super) fn band(&self) -> Vec<Interval> {
        self.lower.iter().zip(&self.upper).map(|(lower, &upper)| lower.hull(upper)).collect()
    }

    pub(super) fn exclude_zero(&self) -> bool {
        self.lower.iter().any(|lower| lower.lo() > 0.0) || self.upper.iter().any(|upper| upper.hi() < 0.0)
    }
}

/// Slopes on a box where the family is continuous.
pub(super) struct Slopes {
    /// `L`.
    pub(super) lipschitz: Matrix<Interval>,
    /// The equation, the parameter and the slope, for those that may not be zero.
    pub(super) by_parameter: Vec<(usize, usize, Interval)>,
    /// Whether the edges are proved not to cross.
    pub(super) is_ordered: bool,
}

impl Slopes {
    /// The slopes of `y · x(p)` by each parameter, given `w` with `Lᵀ w = y`.
    pub(super) fn sensitivities(&self, w: &[Interval], parameters: usize) -> Vec<Interval> {
        let mut sums = vec![Interval::ZERO; parameters];
        self.by_parameter.iter().for_each(|&(i, j, slope)| sums[j] -= w[i] * slope);
        sums
    }
}

fn blend(lower: Interval, upper: Interval, share: f64) -> Interval {
    lower * (Interval::ONE - share) + upper * share
}

pub(super) struct Sampler<'a> {
    lower: Evaluator<'a>,
    upper: Option<Evaluator<'a>>,
}

impl<'a> Sampler<'a> {
    pub(super) fn new(strip: &'a Strip) -> Self {
        Self { lower: Evaluator::new(&strip.lower), upper: strip.upper.as_ref().map(Evaluator::new) }
    }

    /// Whether a callback has asked to stop.
    pub(super) fn was_stopped(&self) -> bool {
        self.lower.was_stopped() || self.upper.as_ref().is_some_and(Evaluator::was_stopped)
    }

    /// The edges on the box `x`, for the parameters in `p`.
    pub(super) fn edges(&mut self, x: &[Interval], p: &[Interval]) -> Result<Edges> {
        let n = x.len();
        let (mut lower, mut upper) = (vec![Interval::ZERO; n], vec![Interval::ZERO; n]);
        if let Some(upper_edge) = &mut self.upper {
            self.lower.values(x, &mut lower)?;
            upper_edge.values(x, &mut upper)?;
            for i in 0..n {
                (lower[i], upper[i]) = (blend(lower[i], upper[i], p[i].lo()), blend(lower[i], upper[i], p[i].hi()));
            }
        } else if let Some(evaluator) = self.lower.as_graph() {
            let (mut least, mut most) = (Vec::new(), Vec::new());
            for i in 0..n {
                let inputs = evaluator.graph().function(i).inputs.iter().map(|id| id.index());
                least.clear();
                least.extend(inputs.clone().map(|node| if node < n { x[node] } else { p[node - n] }));
                most.clone_from(&least);
                lower[i] = evaluator.evaluate_on_inputs(i, &least);
                upper[i] = lower[i];
                let uncertain = inputs.enumerate().filter(|&(_, node)| node >= n && !p[node - n].is_point());
                if uncertain.clone().next().is_none() || !evaluator.smoothness(i).is_continuous() {
                    continue;
                }
                // Where the equation is monotone in a constant, each edge takes that constant at one end.
                let slopes = evaluator.adjoints(i);
                for (place, node) in uncertain {
                    let (lo, hi) = (Interval::point(p[node - n].lo()), Interval::point(p[node - n].hi()));
                    if slopes[node].lo() >= 0.0 {
                        (least[place], most[place]) = (lo, hi);
                    } else if slopes[node].hi() <= 0.0 {
                        (least[place], most[place]) = (hi, lo);
                    }
                }
                (lower[i], upper[i]) =
                    (evaluator.evaluate_on_inputs(i, &least), evaluator.evaluate_on_inputs(i, &most));
            }
        } else {
            self.lower.values(x, &mut lower)?;
            upper.clone_from(&lower);
        }
        Ok(Edges { lower, upper })
    }

    /// `None` unless the family is proved continuous on the box.
    pub(super) fn slopes(&mut self, x: &[Interval], p: &[Interval]) -> Result<Option<Slopes>> {
        let n = x.len();
        let mut slopes = Slopes { lipschitz: Matrix::zeros(n, n), by_parameter: Vec::new(), is_ordered: true };
        if let (None, Some(evaluator)) = (&self.upper, self.lower.as_graph()) {
            evaluator.set_parameters(p);
            evaluator.evaluate(x);
            for i in 0..n {
                if !evaluator.smoothness(i).is_continuous() {
                    return Ok(None);
                }
                let (function, adjoints) = (evaluator.graph().function(i), evaluator.adjoints(i));
                function.variables.iter().for_each(|id| slopes.lipschitz[(i, id.index())] = adjoints[id.index()]);
                slopes
                    .by_parameter
                    .extend(function.parameters.iter().map(|id| (i, id.index() - n, adjoints[id.index()])));
            }
            kinks::tighten(evaluator, |i, j, slope| {
                slopes.lipschitz[(i, j)] = slopes.lipschitz[(i, j)].intersect(slope)
            });
            return Ok(Some(slopes));
        }
        let differentiate = |edge: &mut Evaluator| {
            let (mut values, mut rows) = (vec![Interval::ZERO; n], vec![Interval::ZERO; n * n]);
            if !edge.jacobian(x, &mut values, &mut rows)?.is_continuous() {
                return Result::Ok(None);
            }
            if let Some(evaluator) = edge.as_graph() {
                kinks::tighten(evaluator, |i, j, slope| rows[i * n + j] = rows[i * n + j].intersect(slope));
            }
            Ok(Some((values, rows)))
        };
        let Some((lower, mut rows)) = differentiate(&mut self.lower)? else { return Ok(None) };
        if let Some(edge) = &mut self.upper {
            let Some((upper, upper_rows)) = differentiate(edge)? else { return Ok(None) };
            for (place, (slope, other)) in rows.iter_mut().zip(upper_rows).enumerate() {
                *slope = blend(*slope, other, p[place / n].lo()).hull(blend(*slope, other, p[place / n].hi()));
            }
            slopes.by_parameter.extend((0..n).map(|i| (i, i, upper[i] - lower[i])));
            slopes.is_ordered = slopes.by_parameter.iter().all(|(_, _, gap)| gap.lo() >= 0.0);
        }
        slopes.lipschitz = Matrix::from_fn(n, n, |i, j| rows[i * n + j]);
        Ok(Some(slopes))
    }
}
