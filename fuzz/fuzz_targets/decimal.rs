//! Reads decimals and intervals, and checks them against exact fractions and by writing them again.

#![no_main]

use num_bigint::BigInt;
use num_rational::BigRational;
use surebox::{Interval, interval::Decimal};

/// Far beyond the range of doubles, and still quick to compute with.
const MAX_EXPONENT: u32 = 5000;

/// The value of a plain numeral.
fn exact(text: &str) -> Option<BigRational> {
    let text = text.trim();
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let exponent = exponent.parse::<i32>().ok()?.checked_sub(fraction.len() as i32)?;
    let digits: BigInt = [whole, fraction].concat().parse().ok()?;
    let power = BigInt::from(10).pow(Some(exponent.unsigned_abs()).filter(|&size| size <= MAX_EXPONENT)?);
    Some(if exponent < 0 { BigRational::new_raw(digits, power) } else { (digits * power).into() })
}

/// The ends that `a`, `[a]`, `[a, b]` or `a +/- b` stands for.
fn exact_ends(text: &str) -> Option<[BigRational; 2]> {
    let text = text.trim().trim_start_matches('[').trim_end_matches(']');
    if let Some((centre, radius)) = text.split_once("+/-").or(text.split_once('±')) {
        let (centre, radius) = (exact(centre)?, exact(radius)?);
        return Some([&centre - &radius, centre + radius]);
    }
    let (lo, hi) = text.split_once(',').unwrap_or((text, text));
    Some([exact(lo)?, exact(hi)?])
}

fn holds(x: Interval, value: &BigRational) -> bool {
    !x.is_empty()
        && BigRational::from_float(x.lo()).is_none_or(|lo| lo <= *value)
        && BigRational::from_float(x.hi()).is_none_or(|hi| *value <= hi)
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(decimal) = text.parse::<Decimal>() {
        let x = decimal.enclosure();
        assert!(x.hi() <= x.lo().next_up(), "{x:?} is not tight");
        assert_eq!(text.parse::<Interval>().unwrap(), x);
    }
    let Ok(x) = text.parse::<Interval>() else { return };
    if let Some([lo, hi]) = exact_ends(text) {
        assert!(lo <= hi && holds(x, &lo) && holds(x, &hi), "{x:?} misses an end");
    }
    let digits = 1 + text.len() % 20;
    assert!(x.is_subset(format!("{x:.digits$}").parse().unwrap()));
    assert_eq!(format!("{x:.767}").parse::<Interval>().unwrap(), x);
});
