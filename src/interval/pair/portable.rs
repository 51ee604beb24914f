//! The pair kernels in plain Rust, for any processor. They define what the vector kernels compute.

use crate::interval::round;

#[derive(Clone, Copy)]
pub struct Pair(f64, f64);

impl Pair {
    #[inline]
    pub const fn new(first: f64, second: f64) -> Self {
        Self(first, second)
    }

    #[inline]
    pub const fn first(self) -> f64 {
        self.0
    }

    #[inline]
    pub const fn second(self) -> f64 {
        self.1
    }

    #[inline]
    pub fn swap(self) -> Self {
        Self(self.1, self.0)
    }

    #[inline]
    fn zip(self, other: Self, lane: impl Fn(f64, f64) -> f64) -> Self {
        Self(lane(self.0, other.0), lane(self.1, other.1))
    }

    /// Gives `other`'s lane where either is NaN.
    #[inline]
    pub fn max(self, other: Self) -> Self {
        self.zip(other, |a, b| if a > b { a } else { b })
    }

    /// Gives `other`'s lane where either is NaN.
    #[inline]
    pub fn min(self, other: Self) -> Self {
        self.zip(other, |a, b| if a < b { a } else { b })
    }

    #[inline]
    pub fn all_le(self, other: Self) -> bool {
        self.0 <= other.0 && self.1 <= other.1
    }

    #[inline]
    pub fn all_lt(self, other: Self) -> bool {
        self.0 < other.0 && self.1 < other.1
    }

    #[inline]
    pub fn add_up(self, other: Self) -> Self {
        self.zip(other, round::add_up)
    }

    #[inline]
    pub fn mul_up(self, other: Self) -> Self {
        self.zip(other, round::mul_up)
    }

    /// Both lanes of `divisor` must be positive.
    #[inline]
    pub fn div_up(self, divisor: Self) -> Self {
        self.zip(divisor, round::div_up)
    }

    /// The interval `self` times a number.
    #[inline]
    pub fn scale_up(self, factor: f64) -> Self {
        let oriented = if factor.is_sign_negative() { self.swap() } else { self };
        oriented.mul_up(Self(factor.abs(), factor.abs()))
    }

    /// The product of two intervals: the hull of `self` times each end of `other`.
    #[inline]
    pub fn product_up(self, other: Self) -> Self {
        self.scale_up(-other.0).max(self.scale_up(other.1))
    }
}
