//! The periodic functions and the angle of a point.

use std::f64::consts::{FRAC_2_PI, FRAC_PI_2};

use super::{Interval, Pair, rounded};

/// `floor(x / (π/2))`, unless `x` is huge or very near a multiple of π/2.
#[inline(always)]
fn plain_quadrant(x: f64) -> Option<i64> {
    let turns = x * FRAC_2_PI;
    let whole = turns.floor();
    // Below 1e9 the error of `turns` is under 1e-6.
    (turns.abs() < 1e9 && (turns - whole - 0.5).abs() < 0.499_999).then_some(whole as i64)
}

/// `floor(x / (π/2))` modulo 4, exactly.
fn quadrant(x: f64) -> u32 {
    if let Some(whole) = plain_quadrant(x).or((0.0..1.0).contains(&x).then_some(0)) {
        return (whole & 3) as u32;
    }
    // Correct rounding keeps the signs, and neither value is zero here.
    match (rounded::sin(x) < 0.0, rounded::cos(x) < 0.0) {
        (false, false) => 0,
        (false, true) => 1,
        (true, true) => 2,
        (true, false) => 3,
    }
}

impl Interval {
    /// Bit `k` is set if `(lo, hi]` holds a multiple `jπ/2` with `j = k` modulo 4.
    #[inline]
    fn quarter_turns(self) -> u32 {
        let width = self.hi() - self.lo();
        if width <= 0.0 {
            return 0;
        } else if width > 7.0 {
            return 0b1111;
        }
        let first = quadrant(self.lo());
        let crossed = quadrant(self.hi()).wrapping_sub(first) & 3;
        // Crossing n multiples takes a width between (n - 1)π/2 and (n + 1)π/2.
        if width > f64::from(crossed + 2) * FRAC_PI_2 {
            return 0b1111;
        }
        let run = ((1 << crossed) - 1) << (first + 1);
        (run | run >> 4) & 0b1111
    }

    /// The range of `function`, which is 1 at `crest * π/2` and -1 at `trough * π/2`, modulo 2π.
    #[inline(always)]
    fn wave(self, function: impl Fn(f64) -> f64, crest: u32, trough: u32) -> Self {
        let (lo, hi) = (-self.0.first(), self.0.second());
        let (Some(first), Some(last)) = (plain_quadrant(lo), plain_quadrant(hi)) else {
            return self.delicate_wave(function, crest, trough);
        };
        let passes = |multiple: u32| (i64::from(multiple) - first - 1) & 3 < last - first;
        if passes(crest) && passes(trough) {
            return Self::UNIT;
        }
        let at_lo = function(lo);
        let at_hi = if lo == hi { at_lo } else { function(hi) };
        let (ends, reach) =
            (
                Pair::new(-at_lo, at_lo).max(Pair::new(-at_hi, at_hi)),
                |passes: bool| if passes { 2.0 } else { f64::MIN_POSITIVE },
            );
        // The values are not tiny, so adding the least normal number steps each outward by one ulp.
        Self(ends.add_up(Pair::new(reach(passes(trough)), reach(passes(crest)))).min(Self::UNIT.0))
    }

    #[inline(never)]
    fn delicate_wave(self, function: impl Fn(f64) -> f64, crest: u32, trough: u32) -> Self {
        let turns = self.quarter_turns();
        let (has_crest, has_trough) = (turns >> crest & 1 == 1, turns >> trough & 1 == 1);
        if has_crest && has_trough {
            return Self::UNIT;
        }
        let ends = self.monotonic(function, 0.0).intersect(Self::UNIT);
        Self::new(if has_trough { -1.0 } else { ends.lo() }, if has_crest { 1.0 } else { ends.hi() })
    }

    /// The sine.
    pub fn sin(self) -> Self {
        self.wave(rounded::sin, 1, 3)
    }

    /// The cosine.
    pub fn cos(self) -> Self {
        self.wave(rounded::cos, 0, 2)
    }

    /// The tangent. The result is bounded exactly if the interval is not empty and holds no pole.
    pub fn tan(self) -> Self {
        if self.quarter_turns() & 0b1010 != 0 { Self::ENTIRE } else { self.monotonic(rounded::tan, 0.0) }
    }

    /// The angle in `(-π, π]` of the point `(x, self)`, which must not be the origin.
    pub fn atan2(self, x: Self) -> Self {
        let above = self.intersect(Self::NONNEGATIVE).upper_half_angle(x);
        if self.lo() >= 0.0 {
            return above;
        }
        // Mirrored, the negative x axis gives -π, the limit of the angles below it.
        above.hull(-(-self).intersect(Self::NONNEGATIVE).upper_half_angle(x))
    }

    /// In the upper half plane the angle is monotonic along each edge of a box.
    fn upper_half_angle(self, x: Self) -> Self {
        self.hull_at_ends(|y| {
            x.hull_at_ends(|x| match (y == 0.0, x) {
                (true, 0.0) => Self::EMPTY,
                (true, 0.0..) => Self::ZERO,
                (true, _) => Self::PI,
                _ => Self::around(rounded::atan2(y, x)).intersect(Self::ordered(0.0, Self::PI.hi())),
            })
        })
    }
}
