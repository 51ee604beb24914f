//! Seeded random data and exact arithmetic, shared by the test programs.

#![allow(dead_code, reason = "each test program uses its own part")]

use fastrand::Rng;
use num_rational::BigRational;
use surebox::{Context, Interval};

/// The exact value of a finite double.
pub fn exact(x: f64) -> BigRational {
    BigRational::from_float(x).expect("a finite double")
}

/// Whether `x` holds the exact number `value`.
pub fn holds(x: Interval, value: &BigRational) -> bool {
    !x.is_empty()
        && (x.lo() == f64::NEG_INFINITY || exact(x.lo()) <= *value)
        && (x.hi() == f64::INFINITY || *value <= exact(x.hi()))
}

pub fn uniform(rng: &mut Rng, lo: f64, hi: f64) -> f64 {
    (lo + (hi - lo) * rng.f64()).clamp(lo, hi)
}

/// A finite double: ordinary, a small integer, huge, tiny or subnormal.
pub fn any_double(rng: &mut Rng) -> f64 {
    let magnitude = match rng.u8(..7) {
        0 => f64::from(rng.u8(..5)),
        1 => f64::from_bits(rng.u64(..1 << 52) >> rng.u32(..52)),
        2 => f64::from_bits(rng.u64(..f64::INFINITY.to_bits())),
        3 => f64::MAX * rng.f64(),
        4 => rng.f64() * 1e-155,
        _ => rng.f64() * 10.0,
    };
    if rng.bool() { magnitude } else { -magnitude }
}

/// An interval of any scale, now and then a point, unbounded or empty.
pub fn any_interval(rng: &mut Rng) -> Interval {
    let (a, b) = (any_double(rng), any_double(rng));
    match rng.u8(..20) {
        0 => Interval::EMPTY,
        1 => Interval::ENTIRE,
        2 => Interval::new(a, f64::INFINITY),
        3 => Interval::new(f64::NEG_INFINITY, a),
        4..8 => Interval::point(a),
        _ => Interval::new(a.min(b), a.max(b)),
    }
}

/// A member of a non-empty interval, often one of its ends.
pub fn member(rng: &mut Rng, x: Interval) -> f64 {
    let (lo, hi) = (x.lo().max(f64::MIN), x.hi().min(f64::MAX));
    let share = rng.f64();
    [lo, hi, x.clamp(lo * share + hi * (1.0 - share)), x.clamp(any_double(rng))][rng.usize(..4)]
}

pub fn one_thread() -> Context {
    let mut context = Context::new();
    context.set_threads(1).unwrap();
    context
}
