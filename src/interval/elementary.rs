//! Monotonic elementary functions, from correctly rounded values stepped outward.

use super::{Interval, rounded};

impl Interval {
    /// The doubles on each side of a correctly rounded value.
    #[inline]
    pub(super) fn around(rounded: f64) -> Self {
        Self::new(rounded.next_down(), rounded.next_up())
    }

    /// The hull of `at` on the two ends, which is the range of a monotonic function.
    #[inline]
    pub(super) fn hull_at_ends(self, at: impl Fn(f64) -> Self) -> Self {
        if self.is_empty() {
            self
        } else if self.is_point() {
            at(self.lo())
        } else {
            at(self.lo()).hull(at(self.hi()))
        }
    }

    /// The range of a monotonic, correctly rounded `function` whose value at `exact_at` is a double.
    #[inline]
    pub(super) fn monotonic(self, function: impl Fn(f64) -> f64, exact_at: f64) -> Self {
        self.hull_at_ends(|x| if x == exact_at { Self::point(function(x)) } else { Self::around(function(x)) })
    }

    /// `eˣ`.
    pub fn exp(self) -> Self {
        self.monotonic(rounded::exp, 0.0).intersect(Self::NONNEGATIVE)
    }

    /// The natural logarithm, for `x > 0`.
    pub fn ln(self) -> Self {
        if self.hi() <= 0.0 {
            return Self::EMPTY;
        }
        self.intersect(Self::NONNEGATIVE).monotonic(rounded::log, 1.0)
    }

    /// The inverse sine, for `|x| <= 1`.
    pub fn asin(self) -> Self {
        self.intersect(Self::UNIT).monotonic(rounded::asin, 0.0)
    }

    /// The inverse cosine, for `|x| <= 1`.
    pub fn acos(self) -> Self {
        self.intersect(Self::UNIT).monotonic(rounded::acos, 1.0)
    }

    /// The inverse tangent.
    pub fn atan(self) -> Self {
        self.monotonic(rounded::atan, 0.0)
    }

    /// The hyperbolic sine.
    pub fn sinh(self) -> Self {
        self.monotonic(rounded::sinh, 0.0)
    }

    /// The hyperbolic cosine.
    pub fn cosh(self) -> Self {
        self.abs().monotonic(rounded::cosh, 0.0).intersect(Self::ordered(1.0, f64::INFINITY))
    }

    /// The hyperbolic tangent.
    pub fn tanh(self) -> Self {
        self.monotonic(rounded::tanh, 0.0).intersect(Self::UNIT)
    }

    /// The inverse hyperbolic sine.
    pub fn asinh(self) -> Self {
        self.monotonic(rounded::asinh, 0.0)
    }

    /// The inverse hyperbolic cosine, for `x >= 1`.
    pub fn acosh(self) -> Self {
        self.intersect(Self::ordered(1.0, f64::INFINITY)).monotonic(rounded::acosh, 1.0)
    }

    /// The inverse hyperbolic tangent, for `|x| < 1`.
    pub fn atanh(self) -> Self {
        if self.lo() >= 1.0 || self.hi() <= -1.0 {
            return Self::EMPTY;
        }
        self.intersect(Self::UNIT).monotonic(rounded::atanh, 0.0)
    }
}
