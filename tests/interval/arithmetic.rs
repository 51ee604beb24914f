use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational;
use surebox::{Interval, interval::Decimal};

use crate::common::{any_interval, exact, holds, member};

#[test]
fn the_kernels_give_the_same_bounds_as_inari() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..300_000 {
        let (x, y) = (any_interval(&mut rng), any_interval(&mut rng));
        let (a, b) = (inari::Interval::from(x), inari::Interval::from(y));
        let ours = [
            x + y,
            x - y,
            x * y,
            x / y,
            x.sqr(),
            x.sqrt(),
            x.abs(),
            x.min(y),
            x.max(y),
            x.hull(y),
            x.intersect(y),
            x.sign(),
        ];
        let theirs = [
            a + b,
            a - b,
            a * b,
            a / b,
            a.sqr(),
            a.sqrt(),
            a.abs(),
            a.min(b),
            a.max(b),
            a.convex_hull(b),
            a.intersection(b),
            a.sign(),
        ];
        assert_eq!(ours, theirs.map(Interval::from), "{x:?} {y:?}");
        let numbers = |values: [f64; 5]| values.map(|value| (!value.is_nan()).then_some(value));
        assert_eq!(
            numbers([x.mid(), x.rad(), x.width(), x.mag(), x.mig()]),
            numbers([a.mid(), a.rad(), a.wid(), a.mag(), a.mig()]),
            "{x:?}"
        );
        let within = any_interval(&mut rng);
        let [low, high] = x.div_to_pair(y).map(|ray| ray.intersect(within));
        assert_eq!(x.div_within(y, within), low.hull(high), "{x:?} {y:?} {within:?}");
    }
}

#[test]
fn results_hold_the_exact_values_at_every_scale() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..1500 {
        let (x, y) = (any_interval(&mut rng), any_interval(&mut rng));
        if x.is_empty() || y.is_empty() {
            continue;
        }
        let factor = member(&mut rng, y);
        let (a, b) = (exact(member(&mut rng, x)), exact(factor));
        assert!(holds(x + y, &(&a + &b)) && holds(x - y, &(&a - &b)), "{x:?} {y:?}");
        assert!(holds(x * y, &(&a * &b)) && holds(x * factor, &(&a * &b)), "{x:?} {y:?}");
        assert!(factor == 0.0 || holds(x / y, &(&a / &b)), "{x:?} {y:?}");
        let n = rng.i32(-5..20);
        assert!(factor == 0.0 && n < 0 || holds(y.powi(n), &b.pow(n)), "{y:?}^{n}");
        let n = rng.u32(1..12);
        assert!(y.abs().powi(n as i32).root(n).contains(factor.abs()), "{y:?}^(1/{n})");
    }
}

#[test]
fn values_that_decide_a_sign_or_a_domain_stay_exact() {
    assert_eq!(Interval::ZERO * Interval::ENTIRE, Interval::ZERO);
    assert_eq!((1.0 - Interval::UNIT.sqr()).sqrt(), Interval::new(0.0, 1.0));
    assert_eq!(Interval::ONE.ln(), Interval::ZERO);
    assert_eq!(Interval::new(0.0, 3.0).sin(), Interval::new(0.0, 1.0));
    assert_eq!(Interval::NONPOSITIVE.exp(), Interval::new(0.0, 1.0));
}

#[test]
fn a_failed_computation_never_makes_an_empty_interval() {
    assert_eq!(Interval::point(f64::NAN), Interval::ENTIRE);
    assert_eq!(Interval::point(f64::INFINITY), Interval::new(f64::MAX, f64::INFINITY));
    assert_eq!(Interval::new(f64::NAN, 1.0), Interval::new(f64::NEG_INFINITY, 1.0));
    assert_eq!(Interval::ONE * f64::NAN, Interval::ENTIRE);
}

#[test]
fn a_decimal_becomes_the_doubles_around_it() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..2000 {
        let length = [1, 3, 15, 17, 40, 900][rng.usize(..6)];
        let digits: String = (0..length).map(|_| rng.digit(10)).collect();
        let exponent = if rng.bool() { rng.i32(-25..25) } else { rng.i32(-340..320) - length };
        let x = format!("-{digits}e{exponent}").parse::<Decimal>().unwrap().enclosure();
        let value = -BigRational::from(digits.parse::<BigInt>().unwrap()) * exact(10.0).pow(exponent);
        assert!(holds(x, &value) && x.hi() <= x.lo().next_up(), "{digits}e{exponent}: {x:?}");
    }
    let read = |text: &str| text.parse::<Decimal>();
    assert_eq!(read("0.1").unwrap().enclosure(), Interval::new(0.1_f64.next_down(), 0.1));
    assert_eq!(read("1.250e1"), read("+12.5"));
    assert_eq!(
        read("0.1000000000000000055511151231257827021181583404541015625").unwrap().enclosure(),
        Interval::point(0.1)
    );
    assert!(["", ".", "1e", "1e+", "--1", "1.2.3", "0x10", "1e99999999999"].iter().all(|text| read(text).is_err()));
}
