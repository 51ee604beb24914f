//! Covers the projection of a linear system's solution set with thin boxes.

use surebox::{
    Context, Interval, Result, StopReason,
    linear::{Hull, HullMethod, LinearSystem},
};

use super::Rectangle;

/// About one for each pixel.
const SLICES: u32 = 600;
/// A slice that is cut short is still covered, only less tightly.
const SECONDS_PER_SLICE: f64 = 0.02;

/// Bounds the vertical coordinate in each slice of `view`, above and below zero apart, since the set
/// can have a gap there. After Ctrl-C there is no cover.
pub fn cover(
    system: &LinearSystem,
    hull: &Hull,
    (across, up): (usize, Option<usize>),
    view: Interval,
    context: &mut Context,
) -> Result<Vec<Rectangle>> {
    let (outer, mut rectangles) = (hull.outer(), Vec::new());
    let span = view.intersect(outer[across]);
    if span.is_empty() || hull.stop_reason() == StopReason::Interrupted {
        return Ok(rectangles);
    }
    context.set_time_limit(SECONDS_PER_SLICE)?;
    context.set_step_limit(None);
    let edge = |index: u32| span.clamp(span.lo() + span.width() * (f64::from(index) / f64::from(SLICES)));
    let (mut part, up_or_across) = (system.clone(), up.unwrap_or(across));
    for half in [Interval::NONPOSITIVE, Interval::NONNEGATIVE] {
        for index in 0..SLICES {
            let mut slice = outer.to_vec();
            slice[across] = Interval::new(edge(index), edge(index + 1));
            slice[up_or_across] = slice[up_or_across].intersect(half);
            if slice[up_or_across].is_empty() {
                continue;
            }
            part.restrict(&slice)?;
            let found = part.coordinate_hull(up_or_across, HullMethod::Auto, context)?;
            if found.stop_reason() == StopReason::Interrupted {
                return Ok(Vec::new());
            }
            rectangles.push([found.outer()[across], up.map_or(Interval::ZERO, |up| found.outer()[up])]);
        }
    }
    Ok(rectangles)
}
