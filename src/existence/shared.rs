//! The interval Newton operator for equations that share uncertain constants. The theorem is that of
//! [`sparse`](super::sparse), for each value of the constants; [`SharedModel`] gives the box `N`.

use super::root::inflated;
use crate::{Budget, Interval, Result, Verdict, interval::boxes, model::Model, parametric::SharedModel};

const NEWTON_STEPS: usize = 30;
const INFLATIONS: usize = 12;
const NARROWINGS: usize = 8;

/// The operator for all values of a model's constants.
pub(crate) struct SharedNewton<'a> {
    pub shared: &'a SharedModel,
    pub model: &'a Model,
    pub budget: &'a Budget<'a>,
}

impl SharedNewton<'_> {
    /// `N` around the middle of `x`.
    pub fn image(&self, x: &[Interval]) -> Result<Option<Vec<Interval>>> {
        let centre: Vec<f64> = x.iter().map(|side| side.typical()).collect();
        self.shared.newton_image(x, &centre, self.model.parameters(), self.budget)
    }

    /// What the `image` of `x` proves. That of a linear model holds its only root.
    pub fn verdict(&self, x: &[Interval], image: &[Interval]) -> Verdict {
        let is_inside = match self.shared.is_linear() {
            true => boxes::is_subset(image, x),
            false => boxes::is_bounded(x) && boxes::is_interior(image, x),
        };
        match boxes::overlap(x, image) {
            false => Verdict::NoRoot,
            true if is_inside => Verdict::UniqueRoot,
            true => Verdict::Unknown,
        }
    }

    /// Narrows a box around its roots while that pays.
    pub fn narrow(&self, x: &mut [Interval]) -> Result<()> {
        for _ in (0..NARROWINGS).take_while(|_| !self.budget.is_spent()) {
            let Some(image) = self.image(x)? else { break };
            let is_gaining = image.iter().zip(&*x).any(|(new, old)| new.width() < 0.98 * old.width());
            if !boxes::intersect(x, &image) || !is_gaining || self.shared.is_linear() {
                break;
            }
        }
        Ok(())
    }

    /// Grows a box around `core` until it holds exactly one root. Returns a box that holds that root, and the grown one.
    pub fn isolate(&self, core: &[Interval]) -> Result<Option<[Vec<Interval>; 2]>> {
        let (mut x, mut last_growth) = (core.to_vec(), f64::INFINITY);
        for round in (0..INFLATIONS).take_while(|_| !self.budget.is_spent()) {
            let Some(mut image) = self.image(&x)?.filter(|image| boxes::is_bounded(image)) else { break };
            if self.shared.is_linear() {
                boxes::hull(&mut x, &image);
                return Ok(Some([image, x]));
            } else if self.verdict(&x, &image) == Verdict::UniqueRoot {
                self.narrow(&mut image)?;
                return Ok(Some([image, x]));
            }
            let grown = inflated(&image, core);
            let growth = boxes::max_width(&grown) / boxes::max_width(&x);
            if round > 1 && growth > last_growth.max(1.5) {
                break;
            }
            (x, last_growth) = (grown, growth);
        }
        Ok(None)
    }

    /// Newton's method for the middle of the constants.
    pub fn polish(&self, start: &[f64]) -> Result<Vec<f64>> {
        let (mut point, p) = (start.to_vec(), boxes::from_point(&boxes::mid(self.model.parameters())));
        for _ in (0..NEWTON_STEPS).take_while(|_| !self.shared.is_linear() && !self.budget.is_spent()) {
            let image = self.shared.newton_image(&boxes::from_point(&point), &point, &p, self.budget)?;
            let Some(image) = image.filter(|image| boxes::is_bounded(image)) else { break };
            let is_done =
                image.iter().zip(&point).all(|(side, &x)| side.inflate(side.width() + 1e-10 * x.abs()).contains(x));
            point = boxes::mid(&image);
            if is_done {
                break;
            }
        }
        Ok(point)
    }
}
