//! Decimal text in and out, against exact rationals.

use fastrand::Rng;
use num_rational::BigRational;
use surebox::{ErrorKind, Interval};

use crate::common::{any_interval, exact, holds};

fn read(text: &str) -> Interval {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[test]
fn every_notation_is_read() {
    for (text, lo, hi) in [
        ("0.1", 0.1_f64.next_down(), 0.1),
        (" [ 1 ,2 ] ", 1.0, 2.0),
        ("[-2.5e1]", -25.0, -25.0),
        ("[-2, -1]", -2.0, -1.0),
        ("[0, 1e-400]", 0.0, 5e-324),
        ("[-Inf, +oo]", f64::NEG_INFINITY, f64::INFINITY),
        ("[entire]", f64::NEG_INFINITY, f64::INFINITY),
        ("[1e999, infinity]", f64::MAX, f64::INFINITY),
        ("[empty]", 1.0, 0.0),
        ("[]", 1.0, 0.0),
        ("1+/-0.5", 0.5, 1.5),
        ("[0 ± 0]", 0.0, 0.0),
        ("0.1 +/- 0.1", 0.0, 0.2),
        ("1 +/- 1e-2000000000", 1_f64.next_down(), 1_f64.next_up()),
        ("100e2147483647 +/- 10e2147483647", f64::MAX, f64::INFINITY),
    ] {
        assert_eq!(read(text), Interval::new(lo, hi), "{text}");
    }
}

#[test]
fn a_centre_and_a_radius_are_rounded_once() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..2000 {
        let (centre, radius) = (rng.i64(-99_999..99_999), rng.i64(0..99_999));
        let x = read(&format!("{centre}e-3 +/- {radius}e-5"));
        let end = |sign: i64| BigRational::new((100 * centre + sign * radius).into(), 100_000.into());
        assert!(holds(x, &end(-1)) && holds(x, &end(1)));
        assert!(exact(x.lo().next_up()) > end(-1) && exact(x.hi().next_down()) < end(1));
    }
}

#[test]
fn faults_are_located() {
    for (text, words) in [
        ("", "column 1: expected a decimal number"),
        ("nan", "column 1: expected a decimal number"),
        ("[inf, inf]", "column 2: expected a decimal number"),
        ("[-inf]", "column 6: expected \",\""),
        ("[1, 2", "column 6: expected \"]\""),
        ("[1,\n é]", "line 2, column 2"),
        ("1 2", "column 3: expected the end"),
        ("1 +/- -1", "column 7: expected a radius"),
        ("[0.10000000000000000000001, 0.1]", "not below the lower one"),
        ("[0, -1e-999]", "not below the lower one"),
    ] {
        let error = text.parse::<Interval>().unwrap_err();
        assert!(error.kind() == ErrorKind::Parse && error.to_string().contains(words), "{text}: {error}");
    }
}

#[test]
fn printing_rounds_outward() {
    assert_eq!(read("0.1").to_string(), "[0.099999999999999991, 0.10000000000000001]");
    assert_eq!(read("[-inf, 1200]").to_string(), "[-inf, 1200]");
    assert_eq!(format!("{:.2}", read("[-9.99, 0.000999]")), "[-10, 0.001]");
    assert_eq!(format!("{:.3}", read("[1.2345e-30, 9.9999e30]")), "[1.23e-30, 1e31]");
    let mut rng = Rng::with_seed(2);
    for _ in 0..2000 {
        let (x, digits) = (any_interval(&mut rng), rng.usize(..20));
        let text = format!("{x:.digits$}");
        assert!(x.is_subset(read(&text)), "{x:?} as {text}");
        assert_eq!(read(&format!("{x:.800}")), x);
        if let Some((lo, hi)) = text[1..text.len() - 1].split_once(", ").filter(|_| x.is_bounded()) {
            assert!(read(lo).hi() <= x.lo() && x.hi() <= read(hi).lo(), "{x:?} as {text}");
        }
    }
}
