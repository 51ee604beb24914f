//! Widens a box around a proved root until Krawczyk's test proves it again, so that users can check what they publish.

use super::{
    krawczyk::{Variant, test_on_budget},
    root::inflated,
};
use crate::{Budget, Interval, Verdict, interval::boxes, model::Model};

const ATTEMPTS: usize = 8;

/// A box that holds `x`, in which the first test of `AUTO` proves exactly one root. The test has to round outward within the
/// box, so it fails on one that is as narrow as rounding allows.
pub(crate) fn widened_to_pass(model: &Model, x: &[Interval], budget: &Budget) -> Option<Vec<Interval>> {
    let (mut trial, options) = (x.to_vec(), Variant::Classic.into());
    for _ in (0..ATTEMPTS).take_while(|_| !budget.is_spent()) {
        let tested = test_on_budget(model, &trial, &options, false, budget).ok()?;
        if tested.verdict == Verdict::UniqueRoot {
            return Some(trial);
        }
        trial = inflated(&inflated(&tested.image?, &trial), &trial);
        boxes::is_bounded(&trial).then_some(())?;
    }
    None
}
