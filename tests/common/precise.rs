//! The operations of an expression in multiple precision.

#![allow(dead_code, reason = "each test program uses its own part")]

use astro_float::{BigFloat, Consts, RoundingMode::ToEven};
use surebox::{
    Interval,
    model::{BinaryOp, UnaryOp},
};

pub const UNARY: [UnaryOp; 19] = {
    use UnaryOp::*;
    [Neg, Sqr, Sqrt, Exp, Ln, Sin, Cos, Tan, Asin, Acos, Atan, Sinh, Cosh, Tanh, Asinh, Acosh, Atanh, Abs, Sign]
};

pub const BINARY: [BinaryOp; 8] = {
    use BinaryOp::*;
    [Add, Sub, Mul, Div, Pow, Atan2, Min, Max]
};

/// The exact value of a double.
pub fn big(x: f64) -> BigFloat {
    // Scaling keeps subnormal numbers away from the library's conversion.
    let scale = if x.abs() < 1.0 { 2_f64.powi(64) } else { 1.0 };
    BigFloat::from_f64(x * scale, 64).div(&BigFloat::from_f64(scale, 64), 64, ToEven)
}

/// Arithmetic with a number of bits. A result outside the domain, or beyond any exponent, is `None`.
pub struct Precise {
    bits: usize,
    constants: Consts,
}

fn finite(x: BigFloat) -> Option<BigFloat> {
    (!x.is_nan() && !x.is_inf()).then_some(x)
}

impl Precise {
    pub fn new(bits: usize) -> Self {
        Self { bits, constants: Consts::new().unwrap() }
    }

    pub fn unary(&mut self, op: UnaryOp, x: &BigFloat) -> Option<BigFloat> {
        let function = match op {
            UnaryOp::Neg => return Some(x.neg()),
            UnaryOp::Abs => return Some(x.abs()),
            UnaryOp::Sqr => return self.powi(x, 2),
            UnaryOp::Sign | UnaryOp::Sqrt if x.is_zero() => return Some(big(0.0)),
            UnaryOp::Sign => return Some(big(if x.is_negative() { -1.0 } else { 1.0 })),
            UnaryOp::Sqrt => return finite(x.sqrt(self.bits, ToEven)),
            UnaryOp::Exp => BigFloat::exp,
            UnaryOp::Ln => BigFloat::ln,
            UnaryOp::Sin => BigFloat::sin,
            UnaryOp::Cos => BigFloat::cos,
            UnaryOp::Tan => BigFloat::tan,
            UnaryOp::Asin => BigFloat::asin,
            UnaryOp::Acos => BigFloat::acos,
            UnaryOp::Atan => BigFloat::atan,
            UnaryOp::Sinh => BigFloat::sinh,
            UnaryOp::Cosh => BigFloat::cosh,
            UnaryOp::Tanh => BigFloat::tanh,
            UnaryOp::Asinh => BigFloat::asinh,
            UnaryOp::Acosh => BigFloat::acosh,
            UnaryOp::Atanh => BigFloat::atanh,
            _ => panic!("{op:?} has no reference"),
        };
        finite(function(x, self.bits, ToEven, &mut self.constants))
    }

    pub fn binary(&mut self, op: BinaryOp, a: &BigFloat, b: &BigFloat) -> Option<BigFloat> {
        let zero = big(0.0);
        finite(match op {
            BinaryOp::Add => a.add(b, self.bits, ToEven),
            BinaryOp::Sub => a.sub(b, self.bits, ToEven),
            BinaryOp::Mul => a.mul(b, self.bits, ToEven),
            BinaryOp::Div => a.div(b, self.bits, ToEven),
            BinaryOp::Min => a.min(b),
            BinaryOp::Max => a.max(b),
            BinaryOp::Pow if a.is_zero() && *b > zero => zero,
            BinaryOp::Pow => {
                let exponent = self.unary(UnaryOp::Ln, a)?.mul(b, self.bits, ToEven);
                self.unary(UnaryOp::Exp, &exponent)?
            }
            BinaryOp::Atan2 => {
                let half_turn = self.constants.pi(self.bits, ToEven).mul(
                    &big(if *a < zero { -1.0 } else { 1.0 }),
                    self.bits,
                    ToEven,
                );
                if b.is_zero() {
                    return (!a.is_zero()).then(|| half_turn.div(&big(2.0), self.bits, ToEven));
                }
                let angle = self.unary(UnaryOp::Atan, &a.div(b, self.bits, ToEven))?;
                if *b > zero { angle } else { angle.add(&half_turn, self.bits, ToEven) }
            }
            _ => panic!("{op:?} has no reference"),
        })
    }

    pub fn powi(&self, x: &BigFloat, n: i32) -> Option<BigFloat> {
        let power = x.powi(n.unsigned_abs() as usize, self.bits, ToEven);
        finite(if n < 0 { big(1.0).div(&power, self.bits, ToEven) } else { power })
    }

    /// Whether `x` holds `value`, but for the last 32 of its bits.
    pub fn holds(&self, x: Interval, value: &BigFloat) -> bool {
        let slack = value.abs().mul(&self.powi(&big(0.5), self.bits as i32 - 32).unwrap(), self.bits, ToEven);
        (x.lo() == f64::NEG_INFINITY || big(x.lo()) <= value.add(&slack, self.bits, ToEven))
            && (x.hi() == f64::INFINITY || value.sub(&slack, self.bits, ToEven) <= big(x.hi()))
    }
}
