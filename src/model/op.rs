//! The operations of an expression: values, derivatives and domains.
//!
//! A derivative enclosure is never empty. At a kink it holds every one-sided slope, and at a jump or a
//! vertical tangent it is unbounded, so the mean value form holds wherever the operation is defined.

use crate::Interval;

/// What is proved about a function on all of a box, from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Smoothness {
    /// Nothing: it may have no value at some or all of the points.
    PartlyUndefined,
    /// It has a value at every point.
    Defined,
    /// It is defined and continuous.
    Continuous,
    /// It has derivatives of every order, on a neighbourhood of the box.
    Smooth,
}

impl Smoothness {
    /// Whether the function is proved to have a value on all of the box.
    pub fn is_defined(self) -> bool {
        self >= Self::Defined
    }

    /// Whether the function is proved defined and continuous on the box.
    pub fn is_continuous(self) -> bool {
        self >= Self::Continuous
    }

    /// Whether the function is proved to have derivatives of every order around the box.
    pub fn is_smooth(self) -> bool {
        self == Self::Smooth
    }

    #[inline]
    fn grade(smooth: bool, continuous: bool) -> Self {
        match (smooth, continuous) {
            (true, _) => Self::Smooth,
            (false, true) => Self::Continuous,
            (false, false) => Self::PartlyUndefined,
        }
    }
}

#[inline]
fn or_entire(derivative: Interval) -> Interval {
    if derivative.is_empty() { Interval::ENTIRE } else { derivative }
}

/// `1 - x²` on the domain of the inverse sine, without cancellation near its ends.
fn one_minus_square(x: Interval) -> Interval {
    let size = x.abs();
    ((1.0 - size) * (1.0 + size)).intersect(1.0 - size.sqr()).intersect(Interval::NONNEGATIVE)
}

/// A function of one number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum UnaryOp {
    /// `-x`.
    Neg,
    /// `x²`.
    Sqr,
    /// `√x`, for `x >= 0`.
    Sqrt,
    /// `eˣ`.
    Exp,
    /// The natural logarithm, for `x > 0`.
    Ln,
    /// The sine.
    Sin,
    /// The cosine.
    Cos,
    /// The tangent, away from its poles.
    Tan,
    /// The inverse sine, for `|x| <= 1`.
    Asin,
    /// The inverse cosine, for `|x| <= 1`.
    Acos,
    /// The inverse tangent.
    Atan,
    /// The hyperbolic sine.
    Sinh,
    /// The hyperbolic cosine.
    Cosh,
    /// The hyperbolic tangent.
    Tanh,
    /// The inverse hyperbolic sine.
    Asinh,
    /// The inverse hyperbolic cosine, for `x >= 1`.
    Acosh,
    /// The inverse hyperbolic tangent, for `|x| < 1`.
    Atanh,
    /// `|x|`.
    Abs,
    /// -1, 0 or 1.
    Sign,
}

impl UnaryOp {
    /// Encloses the values on the part of `x` in the domain.
    #[inline]
    pub fn value(self, x: Interval) -> Interval {
        match self {
            Self::Neg => -x,
            Self::Sqr => x.sqr(),
            Self::Sqrt => x.sqrt(),
            Self::Exp => x.exp(),
            Self::Ln => x.ln(),
            Self::Sin => x.sin(),
            Self::Cos => x.cos(),
            Self::Tan => x.tan(),
            Self::Asin => x.asin(),
            Self::Acos => x.acos(),
            Self::Atan => x.atan(),
            Self::Sinh => x.sinh(),
            Self::Cosh => x.cosh(),
            Self::Tanh => x.tanh(),
            Self::Asinh => x.asinh(),
            Self::Acosh => x.acosh(),
            Self::Atanh => x.atanh(),
            Self::Abs => x.abs(),
            Self::Sign => x.sign(),
        }
    }

    /// The value in plain doubles; not finite outside the domain.
    #[inline]
    pub fn approx_value(self, x: f64) -> f64 {
        match self {
            Self::Neg => -x,
            Self::Sqr => x * x,
            Self::Sqrt => x.sqrt(),
            Self::Exp => x.exp(),
            Self::Ln => x.ln(),
            Self::Sin => x.sin(),
            Self::Cos => x.cos(),
            Self::Tan => x.tan(),
            Self::Asin => x.asin(),
            Self::Acos => x.acos(),
            Self::Atan => x.atan(),
            Self::Sinh => x.sinh(),
            Self::Cosh => x.cosh(),
            Self::Tanh => x.tanh(),
            Self::Asinh => x.asinh(),
            Self::Acosh => x.acosh(),
            Self::Atanh => x.atanh(),
            Self::Abs => x.abs(),
            Self::Sign if x == 0.0 => 0.0,
            Self::Sign => x.signum(),
        }
    }

    /// What is proved on `x`, given `value = self.value(x)`.
    #[inline]
    pub fn smoothness(self, x: Interval, value: Interval) -> Smoothness {
        match self {
            _ if value.is_empty() => Smoothness::PartlyUndefined,
            Self::Sqrt => Smoothness::grade(x.lo() > 0.0, x.lo() >= 0.0),
            Self::Ln => Smoothness::grade(x.lo() > 0.0, false),
            Self::Tan => Smoothness::grade(value.is_bounded(), false),
            Self::Asin | Self::Acos => Smoothness::grade(x.mag() < 1.0, x.mag() <= 1.0),
            Self::Acosh => Smoothness::grade(x.lo() > 1.0, x.lo() >= 1.0),
            Self::Atanh => Smoothness::grade(x.mag() < 1.0, false),
            Self::Abs => Smoothness::grade(!x.contains(0.0), true),
            Self::Sign if x.contains(0.0) => Smoothness::Defined,
            _ => Smoothness::Smooth,
        }
    }

    /// Encloses the derivative on `x`, given `value = self.value(x)`.
    #[inline]
    pub fn derivative(self, x: Interval, value: Interval) -> Interval {
        or_entire(match self {
            Self::Neg => -Interval::ONE,
            Self::Sqr => x + x,
            Self::Sqrt => 0.5 / value,
            Self::Exp => value,
            Self::Ln => x.intersect(Interval::NONNEGATIVE).recip(),
            Self::Sin => x.cos(),
            Self::Cos => -x.sin(),
            Self::Tan => 1.0 + value.sqr(),
            Self::Asin => one_minus_square(x).sqrt().recip(),
            Self::Acos => -one_minus_square(x).sqrt().recip(),
            Self::Atan => (1.0 + x.sqr()).recip(),
            Self::Sinh => x.cosh(),
            Self::Cosh => x.sinh(),
            Self::Tanh => x.cosh().sqr().recip(),
            Self::Asinh => (1.0 + x.sqr()).sqrt().recip(),
            Self::Acosh => ((x - 1.0).sqrt() * (x + 1.0).sqrt()).recip(),
            Self::Atanh => one_minus_square(x).recip(),
            Self::Abs if x.contains(0.0) => Interval::UNIT,
            Self::Abs => x.sign(),
            Self::Sign if x.contains(0.0) => Interval::NONNEGATIVE,
            Self::Sign => Interval::ZERO,
        })
    }

    /// Encloses the second derivative where the operation is smooth, given its value and first derivative.
    pub fn second_derivative(self, x: Interval, value: Interval, first: Interval) -> Interval {
        or_entire(match self {
            Self::Abs | Self::Sign if x.contains(0.0) => Interval::ENTIRE,
            Self::Neg | Self::Abs | Self::Sign => Interval::ZERO,
            Self::Sqr => Interval::point(2.0),
            Self::Sqrt => -2.0 * first.powi(3),
            Self::Exp | Self::Sinh | Self::Cosh => value,
            Self::Ln => -first.sqr(),
            Self::Sin | Self::Cos => -value,
            Self::Tan => 2.0 * value * first,
            Self::Tanh => -2.0 * value * first,
            Self::Asin | Self::Acos => x * first.powi(3),
            Self::Asinh | Self::Acosh => -x * first.powi(3),
            Self::Atan => -2.0 * x * first.sqr(),
            Self::Atanh => 2.0 * x * first.sqr(),
        })
    }

    /// The derivative in plain doubles, given `value = self.approx_value(x)`.
    #[inline]
    pub fn approx_derivative(self, x: f64, value: f64) -> f64 {
        match self {
            Self::Neg => -1.0,
            Self::Sqr => x + x,
            Self::Sqrt => 0.5 / value,
            Self::Exp => value,
            Self::Ln => x.recip(),
            Self::Sin => x.cos(),
            Self::Cos => -x.sin(),
            Self::Tan => 1.0 + value * value,
            Self::Asin => (1.0 - x * x).sqrt().recip(),
            Self::Acos => -(1.0 - x * x).sqrt().recip(),
            Self::Atan => (1.0 + x * x).recip(),
            Self::Sinh => x.cosh(),
            Self::Cosh => x.sinh(),
            Self::Tanh => x.cosh().powi(-2),
            Self::Asinh => x.hypot(1.0).recip(),
            Self::Acosh => (x * x - 1.0).sqrt().recip(),
            Self::Atanh => (1.0 - x * x).recip(),
            Self::Abs => Self::Sign.approx_value(x),
            Self::Sign => 0.0,
        }
    }
}

/// `xⁿ` for a constant integer `n` and any sign of `x`. `x⁰` is 1, and a negative `n` needs `x != 0`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct IntegerPower(pub i32);

impl IntegerPower {
    /// The largest `|n|` in a graph.
    pub const MAX_EXPONENT: i32 = 1 << 30;

    /// Encloses the values on the part of `x` in the domain.
    #[inline]
    pub fn value(self, x: Interval) -> Interval {
        x.powi(self.0)
    }

    /// The value in plain doubles; not finite outside the domain.
    #[inline]
    pub fn approx_value(self, x: f64) -> f64 {
        if x.is_nan() { x } else { x.powi(self.0) }
    }

    /// What is proved on `x`.
    #[inline]
    pub fn smoothness(self, x: Interval) -> Smoothness {
        Smoothness::grade(!x.is_empty() && (self.0 >= 0 || !x.contains(0.0)), false)
    }

    /// Encloses the derivative on `x`.
    #[inline]
    pub fn derivative(self, x: Interval) -> Interval {
        if self.0 == 0 { Interval::ZERO } else { or_entire(x.powi(self.0 - 1) * f64::from(self.0)) }
    }

    /// Encloses the second derivative on `x`.
    pub fn second_derivative(self, x: Interval) -> Interval {
        Self(self.0 - 1).derivative(x) * f64::from(self.0)
    }

    /// The derivative in plain doubles.
    #[inline]
    pub fn approx_derivative(self, x: f64) -> f64 {
        if self.0 == 0 { 0.0 } else { x.powi(self.0 - 1) * f64::from(self.0) }
    }
}

/// A function of two numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BinaryOp {
    /// `a + b`.
    Add,
    /// `a - b`.
    Sub,
    /// `a * b`.
    Mul,
    /// `a / b`, for `b != 0`.
    Div,
    /// `aᵇ`, for `a > 0`, and for `a = 0` with `b > 0`.
    Pow,
    /// The angle in `(-π, π]` of the point `(b, a)`, which must not be the origin.
    Atan2,
    /// The smaller of the two.
    Min,
    /// The larger of the two.
    Max,
}

impl BinaryOp {
    /// Encloses the values on the part of `a × b` in the domain.
    #[inline]
    pub fn value(self, a: Interval, b: Interval) -> Interval {
        match self {
            Self::Add => a + b,
            Self::Sub => a - b,
            Self::Mul => a * b,
            Self::Div => a / b,
            Self::Pow => a.pow(b),
            Self::Atan2 => a.atan2(b),
            Self::Min => a.min(b),
            Self::Max => a.max(b),
        }
    }

    /// The value in plain doubles; not finite outside the domain.
    #[inline]
    pub fn approx_value(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Add => a + b,
            Self::Sub => a - b,
            Self::Mul => a * b,
            Self::Div => a / b,
            _ if a.is_nan() || b.is_nan() => f64::NAN,
            Self::Pow if a > 0.0 || a == 0.0 && b > 0.0 => a.powf(b),
            Self::Atan2 if a != 0.0 || b != 0.0 => (a + 0.0).atan2(b),
            Self::Pow | Self::Atan2 => f64::NAN,
            Self::Min => a.min(b),
            Self::Max => a.max(b),
        }
    }

    /// What is proved on `a × b`.
    #[inline]
    pub fn smoothness(self, a: Interval, b: Interval) -> Smoothness {
        match self {
            _ if a.is_empty() || b.is_empty() => Smoothness::PartlyUndefined,
            Self::Add | Self::Sub | Self::Mul => Smoothness::Smooth,
            Self::Div => Smoothness::grade(!b.contains(0.0), false),
            Self::Pow => Smoothness::grade(a.lo() > 0.0, a.lo() >= 0.0 && b.lo() > 0.0),
            Self::Atan2 if !a.contains(0.0) || b.lo() > 0.0 => Smoothness::Smooth,
            Self::Atan2 if b.contains(0.0) => Smoothness::PartlyUndefined,
            // The angle jumps just below the negative axis.
            Self::Atan2 if a.lo() < 0.0 => Smoothness::Defined,
            Self::Atan2 => Smoothness::Continuous,
            Self::Min | Self::Max => Smoothness::grade(!a.overlaps(b), true),
        }
    }

    /// Encloses the two partial derivatives on `a × b`, given `value = self.value(a, b)`.
    #[inline]
    pub fn derivatives(self, a: Interval, b: Interval, value: Interval) -> [Interval; 2] {
        let (zero, one) = (Interval::ZERO, Interval::ONE);
        match self {
            Self::Add => [one, one],
            Self::Sub => [one, -one],
            Self::Mul => [b, a],
            Self::Div => [b.recip(), -value / b],
            Self::Pow if a.hi() <= 0.0 && b.lo() <= 1.0 => [Interval::ENTIRE, zero],
            Self::Pow => [b * a.pow(b - 1.0), if a.hi() <= 0.0 { zero } else { value * a.ln() }],
            Self::Atan2 if !self.smoothness(a, b).is_continuous() => [Interval::ENTIRE; 2],
            Self::Atan2 => {
                let squared_radius = a.sqr() + b.sqr();
                [b / squared_radius, -a / squared_radius]
            }
            Self::Min | Self::Max if a.overlaps(b) => [zero.hull(one); 2],
            Self::Min | Self::Max if (a.hi() < b.lo()) == (self == Self::Min) => [one, zero],
            Self::Min | Self::Max => [zero, one],
        }
        .map(or_entire)
    }

    /// Encloses the second derivatives by `aa`, `ab` and `bb` where the operation is smooth, given its
    /// value and first derivatives.
    pub fn second_derivatives(self, a: Interval, b: Interval, value: Interval, first: [Interval; 2]) -> [Interval; 3] {
        let (zero, [by_a, by_b]) = (Interval::ZERO, first);
        match self {
            _ if !self.smoothness(a, b).is_smooth() => [Interval::ENTIRE; 3],
            Self::Add | Self::Sub | Self::Min | Self::Max => [zero; 3],
            Self::Mul => [zero, Interval::ONE, zero],
            Self::Div => [zero, -by_a.sqr(), 2.0 * value * by_a.sqr()],
            Self::Pow => [b * (b - 1.0) * a.pow(b - 2.0), a.pow(b - 1.0) * (1.0 + b * a.ln()), value * a.ln().sqr()],
            Self::Atan2 => [2.0 * by_a * by_b, by_b.sqr() - by_a.sqr(), -2.0 * by_a * by_b],
        }
        .map(or_entire)
    }

    /// The two partial derivatives in plain doubles, given `value = self.approx_value(a, b)`.
    #[inline]
    pub fn approx_derivatives(self, a: f64, b: f64, value: f64) -> [f64; 2] {
        match self {
            Self::Add => [1.0, 1.0],
            Self::Sub => [1.0, -1.0],
            Self::Mul => [b, a],
            Self::Div => [b.recip(), -value / b],
            Self::Pow => [b * a.powf(b - 1.0), if a == 0.0 { 0.0 } else { value * a.ln() }],
            Self::Atan2 => [b, -a].map(|side| side / (a * a + b * b)),
            Self::Min | Self::Max if value == a => [1.0, 0.0],
            Self::Min | Self::Max => [0.0, 1.0],
        }
    }
}
