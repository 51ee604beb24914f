//! The iteration `X ← X ∩ F(X)`.

use super::{
    Lipschitz, Obstacle, Operator, Strip,
    operator::{Prepared, Proved},
    sampler::{Sampler, Slopes},
    sparse::SparseOperator,
};
use crate::{Budget, Interval, Result, Tolerance, interval::boxes};

/// The iteration has reached its limit when no end moves by more than this share of the tolerance.
const SETTLED_SHARE: f64 = 1e-4;
/// The limit of the optimal operator does not depend on `L`, so a new one is only worth its cost after the box
/// has shrunk to this share.
const REFRESH_SHARE: f64 = 0.5;
/// The most steps of an iteration to the limit.
pub const MAX_ITERATIONS: usize = 10_000;

pub(super) fn has_settled(old: &[Interval], new: &[Interval], tolerance: Tolerance) -> bool {
    let is_near = |old: f64, new: f64| old == new || (old - new).abs() <= SETTLED_SHARE * tolerance.at(new);
    old.iter().zip(new).all(|(old, new)| is_near(old.lo(), new.lo()) && is_near(old.hi(), new.hi()))
}

enum Ready<'a> {
    Dense(Prepared),
    Sparse(Box<SparseOperator<'a>>),
}

impl<'a> Ready<'a> {
    /// The operators to intersect. A sparse strip gets dense ones where they are cheap or the only hope.
    fn all(
        strip: &Strip,
        operator: Operator,
        slopes: &Slopes,
        x: &[Interval],
        budget: &'a Budget,
    ) -> Proved<Vec<Self>> {
        if strip.is_sparse() && matches!(operator, Operator::Auto | Operator::Optimal) {
            boxes::is_bounded(&slopes.entries).then_some(()).ok_or(Obstacle::UnboundedSlopes)?;
            let optimal = if boxes::is_bounded(x) {
                SparseOperator::optimal(slopes, budget)
            } else {
                Err(Obstacle::UnboundedBox)
            };
            let wants_newton = operator == Operator::Auto && (optimal.is_ok() || strip.is_large_and_sparse());
            let tried: Vec<_> =
                [optimal].into_iter().chain(wants_newton.then(|| SparseOperator::newton(slopes, budget))).collect();
            if tried.iter().any(Proved::is_ok) {
                return Ok(tried.into_iter().flatten().map(Box::new).map(Self::Sparse).collect());
            } else if budget.is_spent() || strip.require_dense(budget.context()).is_err() {
                return Err(tried.into_iter().rev().find_map(Proved::err).expect("all have failed"));
            }
        }
        Ok(Prepared::all(operator, &slopes.lipschitz(), x, budget)?.into_iter().map(Self::Dense).collect())
    }

    fn is_optimal(&self) -> bool {
        match self {
            Self::Dense(operator) => matches!(operator, Prepared::Optimal(_)),
            Self::Sparse(operator) => matches!(**operator, SparseOperator::Optimal(..)),
        }
    }
}

pub(super) struct Iteration {
    pub(super) operator: Operator,
    pub(super) lipschitz: Lipschitz,
    pub(super) steps: usize,
    /// Also stops once no side loses this share of its width.
    pub(super) least_gain: f64,
}

impl Iteration {
    pub(super) fn to_limit(operator: Operator) -> Self {
        Self { operator, lipschitz: Lipschitz::Variable, steps: MAX_ITERATIONS, least_gain: 0.0 }
    }

    /// Narrows `x`, which may end up empty. Returns the obstacle if not even one step could be taken.
    pub(super) fn run(
        &self,
        sampler: &mut Sampler,
        x: &mut [Interval],
        p: &[Interval],
        budget: &Budget,
    ) -> Result<Option<Obstacle>> {
        let context = budget.context();
        let (mut operators, mut prepared_width) = (Vec::new(), f64::INFINITY);
        for step in 0..self.steps {
            if self.operator == Operator::Auto && sampler.edges(x, p)?.exclude_zero() {
                x.fill(Interval::EMPTY);
                break;
            }
            let old = x.to_vec();
            let mut has_shared_image = false;
            if let Some(shared) = sampler
                .strip
                .shared()
                .filter(|shared| self.operator == Operator::Auto && (step == 0 || !shared.is_linear()))
            {
                let centre: Vec<f64> = x.iter().map(|side| side.typical()).collect();
                if let Some(image) = shared.newton_image(x, &centre, p, budget)? {
                    has_shared_image = true;
                    if !boxes::intersect(x, &image) {
                        x.fill(Interval::EMPTY);
                        break;
                    }
                }
            }
            let is_fresh_enough = operators.first().is_some_and(Ready::is_optimal)
                && boxes::max_width(x) > REFRESH_SHARE * prepared_width;
            if step == 0 || (self.lipschitz == Lipschitz::Variable && !is_fresh_enough) {
                let slopes = sampler.slopes(x, p)?.ok_or(Obstacle::NotContinuous);
                match slopes.and_then(|slopes| Ready::all(sampler.strip, self.operator, &slopes, x, budget)) {
                    Ok(fresh) => (operators, prepared_width) = (fresh, boxes::max_width(x)),
                    Err(obstacle) if step == 0 && !has_shared_image => return Ok(Some(obstacle)),
                    Err(_) => {}
                }
            }
            let start = x.to_vec();
            for operator in &mut operators {
                let image = match operator {
                    Ready::Dense(operator) => operator.image(sampler, &start, p, context)?,
                    Ready::Sparse(operator) => operator.image(sampler, &start, p)?,
                };
                if !boxes::intersect(x, &image) {
                    x.fill(Interval::EMPTY);
                    return Ok(None);
                }
            }
            let is_slow = old.iter().zip(&*x).all(|(old, new)| new.width() > (1.0 - self.least_gain) * old.width());
            if is_slow || has_settled(&old, x, context.tolerance()) || budget.is_spent() {
                break;
            }
        }
        Ok(None)
    }
}
