//! Integer and real powers.

use super::{Interval, rounded};

/// Up to this exponent, repeated squaring is faster than `pow`.
const LARGEST_SQUARED_EXPONENT: u32 = 16;
/// Bases whose powers up to that exponent are far from overflow and underflow.
const MODERATE: Interval = Interval::ordered(1e-18, 1e18);

/// `base^exponent` for `base >= 0`, with its limits at zero and infinity.
fn corner_power(base: f64, exponent: f64) -> Interval {
    let power = rounded::pow(base, exponent);
    if base == 1.0 || exponent == 0.0 || exponent == 1.0 {
        Interval::point(power)
    } else if power == 0.0 && (base == 0.0 || base.is_infinite() || exponent.is_infinite()) {
        Interval::ZERO
    } else {
        Interval::around(power).intersect(Interval::NONNEGATIVE)
    }
}

impl Interval {
    /// `xⁿ` for any sign of `x`. `x⁰` is 1, and a negative `n` needs `x != 0`.
    ///
    /// Each end is within `2|n|` ulps of the tightest for `|n| <= 16`, and within 1 beyond.
    #[inline]
    pub fn powi(self, n: i32) -> Self {
        match n {
            _ if self.is_empty() => self,
            0 => Self::ONE,
            1 => self,
            2 => self.sqr(),
            -1 => self.recip(),
            _ if n % 2 == 0 => self.abs().nonnegative_powi(n),
            _ if self.lo() >= 0.0 => self.nonnegative_powi(n),
            _ if self.hi() <= 0.0 => -(-self).nonnegative_powi(n),
            _ if n < 0 => Self::ENTIRE,
            _ => {
                let reach = |end: f64| Self::ordered(0.0, end).nonnegative_powi(n).hi();
                Self::ordered(-reach(-self.lo()), reach(self.hi()))
            }
        }
    }

    #[inline]
    fn nonnegative_powi(self, n: i32) -> Self {
        let count = n.unsigned_abs();
        if count > LARGEST_SQUARED_EXPONENT || n < 0 && !self.is_subset(MODERATE) {
            return self.pow(Self::point(n.into()));
        }
        let mut power = self;
        for bit in (0..count.ilog2()).rev() {
            power = power.mul_nonnegative(power);
            if count >> bit & 1 == 1 {
                power = power.mul_nonnegative(self);
            }
        }
        if n < 0 { power.recip() } else { power }
    }

    /// `xʸ`, for `x > 0`, and for `x = 0` with `y > 0`.
    pub fn pow(self, exponent: Self) -> Self {
        let base = self.intersect(Self::NONNEGATIVE);
        if base.hi() == 0.0 {
            return if exponent.hi() > 0.0 { Self::ZERO } else { Self::EMPTY };
        }
        // The power is monotonic in each argument while the other is fixed, so corners bound it.
        base.hull_at_ends(|x| exponent.hull_at_ends(|y| corner_power(x, y)))
    }

    /// The non-negative `n`-th root, for `x >= 0` and `n >= 1`.
    pub fn root(self, n: u32) -> Self {
        let x = self.intersect(Self::NONNEGATIVE);
        match n {
            1 => x,
            2 => x.sqrt(),
            3 => x.monotonic(rounded::cbrt, 0.0),
            _ if n.is_multiple_of(2) => x.sqrt().root(n / 2),
            _ if n.is_multiple_of(3) => x.root(3).root(n / 3),
            _ => {
                // x^y rises with y above 1 and falls below, so each end needs one end of the exponent.
                let exponent = Self::point(n.into()).recip();
                let end = |x: f64, upper: bool| {
                    corner_power(x, if (x > 1.0) == upper { exponent.hi() } else { exponent.lo() })
                };
                if x.is_empty() { x } else { Self::new(end(x.lo(), false).lo(), end(x.hi(), true).hi()) }
            }
        }
    }
}
