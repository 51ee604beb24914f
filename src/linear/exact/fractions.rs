//! Exact sums of products of doubles, and vectors of fractions with one denominator.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::{dyadic, enclose_ratio};
use crate::Interval;

/// `mantissa * 2^exponent`.
#[derive(Clone, Default)]
pub(in crate::linear) struct Dyadic {
    pub(super) mantissa: BigInt,
    pub(super) exponent: i32,
}

impl From<BigInt> for Dyadic {
    fn from(mantissa: BigInt) -> Self {
        Self { mantissa, exponent: 0 }
    }
}

impl Dyadic {
    /// A finite double.
    pub fn of(value: f64) -> Self {
        let (mantissa, exponent) = dyadic(value);
        Self { mantissa: mantissa.into(), exponent }
    }

    /// `limit - Σ aᵢ bᵢ`, for finite doubles.
    pub fn remainder(limit: f64, pairs: impl Iterator<Item = (f64, f64)>) -> Self {
        let mut sum = Self::default();
        for (a, b) in pairs.chain([(limit, -1.0)]).filter(|&(a, b)| a != 0.0 && b != 0.0) {
            sum.add_product(&Self::of(a), -b);
        }
        sum
    }

    /// `factor` must be finite.
    pub fn add_product(&mut self, other: &Self, factor: f64) {
        if factor == 0.0 || other.mantissa.is_zero() {
            return;
        }
        let (mantissa, exponent) = dyadic(factor);
        let exponent = exponent + other.exponent;
        if exponent < self.exponent {
            self.mantissa <<= self.exponent - exponent;
            self.exponent = exponent;
        }
        self.mantissa += (&other.mantissa * mantissa) << (exponent - self.exponent);
    }

    pub fn sign(&self) -> Ordering {
        self.mantissa.cmp(&BigInt::zero())
    }
}

/// A vector of fractions whose common denominator is positive.
#[derive(Clone)]
pub(in crate::linear) struct Fractions {
    pub numerators: Vec<Dyadic>,
    pub denominator: Dyadic,
}

impl Fractions {
    pub fn zeros(length: usize) -> Self {
        Self { numerators: vec![Dyadic::default(); length], denominator: BigInt::one().into() }
    }

    /// Adds a finite double to one entry.
    pub fn add(&mut self, index: usize, value: f64) {
        self.numerators[index].add_product(&self.denominator, value);
    }

    /// The numerator of `coefficients·self + constant`.
    pub fn form(&self, coefficients: impl Iterator<Item = f64>, constant: f64) -> Dyadic {
        let mut sum = Dyadic::default();
        sum.add_product(&self.denominator, constant);
        self.numerators.iter().zip(coefficients).for_each(|(numerator, factor)| sum.add_product(numerator, factor));
        sum
    }

    /// The sign of `coefficients·self + constant`. The entries lie in `enclosure`, which often decides it.
    pub fn sign_of_form(&self, enclosure: &[Interval], coefficients: &[f64], constant: f64) -> Ordering {
        match enclosure.iter().zip(coefficients).map(|(&x, &a)| x * a).sum::<Interval>() + constant {
            value if value.lo() > 0.0 => Ordering::Greater,
            value if value.hi() < 0.0 => Ordering::Less,
            _ => self.form(coefficients.iter().copied(), constant).sign(),
        }
    }

    /// The doubles around the fraction with this numerator.
    pub fn enclose_one(&self, numerator: &Dyadic) -> Interval {
        let shift = numerator.exponent - self.denominator.exponent;
        enclose_ratio(&(&numerator.mantissa << shift.max(0)), &(&self.denominator.mantissa << (-shift).max(0)))
    }

    pub fn enclose(&self) -> Vec<Interval> {
        self.numerators.iter().map(|numerator| self.enclose_one(numerator)).collect()
    }
}
