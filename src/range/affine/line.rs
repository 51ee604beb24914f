//! A line that stays close to a function on an interval.

use crate::{Interval, range::tracked::Smooth};

/// Where the curvature varies, the gap to the line is bounded on this many pieces.
const PIECES: u32 = 4;
/// A curvature that varies by less than this share counts as constant.
const STEADY_CURVATURE: f64 = 0.1;

/// The slope of the chord of `f` over `x`, which is the best one where `f` is convex or concave, and
/// an enclosure of `f(ξ) - slope (ξ - origin)` on `x`.
pub(super) fn enclosing_line(f: Smooth, x: Interval, origin: f64) -> (f64, Interval) {
    let (first, last) = (f.value(x.lo().into()), f.value(x.hi().into()));
    let slope = Some((last.mid() - first.mid()) / x.width()).filter(|slope| slope.is_finite()).unwrap_or(0.0);
    let gap = |value: Interval, at: Interval| value - (at - origin) * slope;
    // On [a, b] the gap differs from its own chord by f''(η) (ξ - a) (ξ - b) / 2, for an η inside.
    let gap_on = |piece: Interval, at_ends: Interval| {
        let [value, _, curvature, ..] = f.series(piece, piece.rad(), 2);
        ((at_ends - curvature.hull(Interval::ZERO)).intersect(gap(value, piece)), curvature)
    };
    let (first, last) = (gap(first, x.lo().into()), gap(last, x.hi().into()));
    let (whole, curvature) = gap_on(x, first.hull(last));
    if curvature.width() <= STEADY_CURVATURE * curvature.mig() {
        return (slope, whole);
    }
    let (mut start, mut at_start, mut pieces) = (x.lo(), first, first);
    for index in 1..=PIECES {
        let share = f64::from(index) / f64::from(PIECES);
        let end = x.clamp(x.lo() * (1.0 - share) + x.hi() * share);
        if end > start {
            let at_end = if end == x.hi() { last } else { gap(f.value(end.into()), end.into()) };
            pieces = pieces.hull(gap_on(Interval::new(start, end), at_start.hull(at_end)).0);
            (start, at_start) = (end, at_end);
        }
    }
    (slope, whole.intersect(pieces))
}
