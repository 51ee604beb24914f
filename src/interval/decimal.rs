//! Decimal numerals, read as the exact numbers that they name.

use std::{cmp::Ordering, str::FromStr};

use num_bigint::BigUint;

use super::Interval;
use crate::{Error, ErrorKind, Result};

/// No double has more significant decimal digits than this.
const SIGNIFICANT_DIGITS: usize = 800;

/// An exact decimal number. Two are equal exactly if they name the same number.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Decimal {
    pub(super) negative: bool,
    /// Without leading or trailing zeros, so empty for zero.
    pub(super) digits: String,
    /// The power of ten that multiplies `digits`.
    pub(super) exponent: i64,
}

impl FromStr for Decimal {
    type Err = Error;

    /// Reads numerals such as `12`, `-0.5`, `.5`, `1.` and `1.e-8`.
    fn from_str(text: &str) -> Result<Self> {
        let fault = |what: &str| {
            let shown: String = text.chars().take(40).collect();
            Error::new(ErrorKind::Parse, format!("\"{shown}\" {what}"))
        };
        let all_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
        let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
        let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let exponent_digits = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
        if whole.len() + fraction.len() == 0
            || exponent_digits.is_empty()
            || ![whole, fraction, exponent_digits].into_iter().all(all_digits)
        {
            return Err(fault("is not a decimal number"));
        }
        let exponent: i32 = exponent.parse().map_err(|_| fault("has an exponent beyond 2147483647"))?;
        let all = [whole, fraction].concat();
        let significant = all.trim_end_matches('0');
        let exponent = i64::from(exponent) - fraction.len() as i64 + (all.len() - significant.len()) as i64;
        let digits = significant.trim_start_matches('0').to_owned();
        let is_zero = digits.is_empty();
        Ok(Self { negative: text.starts_with('-') && !is_zero, digits, exponent: if is_zero { 0 } else { exponent } })
    }
}

impl Decimal {
    pub(crate) fn negated(&self) -> Self {
        Self { negative: !self.negative && !self.digits.is_empty(), ..self.clone() }
    }

    /// The number itself if it is a double, and otherwise the two doubles around it.
    pub fn enclosure(&self) -> Interval {
        let magnitude = self.magnitude_from_doubles().unwrap_or_else(|| self.magnitude_from_integers());
        if self.negative { -magnitude } else { magnitude }
    }

    /// One tight operation suffices where the digits and the power of ten are both doubles.
    fn magnitude_from_doubles(&self) -> Option<Interval> {
        if self.digits.len() > 15 || self.exponent.abs() > 22 {
            return None;
        }
        let digits = Interval::point(self.digits.bytes().fold(0.0, |sum, digit| 10.0 * sum + f64::from(digit - b'0')));
        let power = (0..self.exponent.abs()).fold(1.0, |power, _| 10.0 * power);
        Some(if self.exponent < 0 { digits / power } else { digits * power })
    }

    fn magnitude_from_integers(&self) -> Interval {
        // Digits beyond those of any double only say that the number is above its truncation.
        let kept = &self.digits[..self.digits.len().min(SIGNIFICANT_DIGITS)];
        let dropped = self.digits.len() - kept.len();
        let exponent = self.exponent + dropped as i64;
        let nearest: f64 = format!("{kept}e{exponent}").parse().expect("digits and an exponent form a numeral");
        let order = match nearest {
            0.0 => Ordering::Greater,
            f64::INFINITY => Ordering::Less,
            _ => compare(kept, exponent, nearest).then(dropped.cmp(&0)),
        };
        match order {
            Ordering::Less => Interval::new(nearest.next_down(), nearest),
            Ordering::Equal => Interval::point(nearest),
            Ordering::Greater => Interval::new(nearest, nearest.next_up()),
        }
    }
}

/// Compares `digits * 10^exponent` with a positive double near it.
fn compare(digits: &str, exponent: i64, double: f64) -> Ordering {
    let (mantissa, binary_exponent, _) = num_traits::Float::integer_decode(double);
    let digits: BigUint = digits.parse().expect("digits form an integer");
    let power_of_ten = |power: i64| BigUint::from(10_u8).pow(power.max(0) as u32);
    let left = (digits * power_of_ten(exponent)) << (-binary_exponent).max(0);
    let right = (mantissa * power_of_ten(-exponent)) << binary_exponent.max(0);
    left.cmp(&right)
}
