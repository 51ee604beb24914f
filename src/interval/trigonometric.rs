//! The periodic functions and the angle of a point.

use std::f64::consts::{FRAC_2_PI, FRAC_PI_2};

use super::Interval;

/// `floor(x / (π/2))` modulo 4, exactly.
#[inline]
fn quadrant(x: f64) -> u32 {
    let turns = x * FRAC_2_PI;
    let whole = turns.floor();
    // Below 1e9 the error of `turns` is under 1e-6.
    if turns.abs() < 1e9 && (turns - whole - 0.5).abs() < 0.499_999 || (0.0..1.0).contains(&x) {
        return (whole as i64 & 3) as u32;
    }
    // Correct rounding keeps the signs, and neither value is zero here.
    match (core_math::sin(x) < 0.0, core_math::cos(x) < 0.0) {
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

    #[inline]
    fn wave(self, function: impl Fn(f64) -> f64, crest: u32, trough: u32) -> Self {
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
        self.wave(core_math::sin, 1, 3)
    }

    /// The cosine.
    pub fn cos(self) -> Self {
        self.wave(core_math::cos, 0, 2)
    }

    /// The tangent. The result is bounded exactly if the interval is not empty and holds no pole.
    pub fn tan(self) -> Self {
        if self.quarter_turns() & 0b1010 != 0 { Self::ENTIRE } else { self.monotonic(core_math::tan, 0.0) }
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
                _ => Self::around(core_math::atan2(y, x)).intersect(Self::ordered(0.0, Self::PI.hi())),
            })
        })
    }
}
