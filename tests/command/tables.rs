//! Linear systems from text and CSV.

use surebox::{Interval, linear::SystemTable};

fn entries(text: &str) -> (Vec<Interval>, Vec<Interval>) {
    let system = SystemTable::parse(text).unwrap_or_else(|error| panic!("{text}: {error}")).system;
    (system.a().to_intervals().as_slice().to_vec(), system.b().to_vec())
}

#[test]
fn every_dialect_gives_the_same_system() {
    let side = Interval::new;
    let expected = (
        vec![side(1.5, 2.5), side(0.0, 0.0), side(-1.0, -1.0), side(2.75, 3.25)],
        vec![side(0.5, 0.5), side(100.0, 100.0)],
    );
    for text in [
        "[1.5, 2.5] -1 0.5\n0 3 +/- 0.25 100",
        "# a system\n  [1.5,2.5]   −1 | .5 // first\n\n 0   3  ±  0.25 = 1E+2;\n",
        "```csv\n2+/-.5,-1,.5\n0,3+/-.25,100\n```",
        "x,y,b\r\n\"[1.5, 2.5]\",-1,0.5\r\n,,\r\n0,3+-0.25,100,\r\n",
        "sep=;\nA title, of 2024;;\nx;y;b\n[1,5; 2,5];-1;0,5\n0;3 +/- 0,25;100",
        "A title\n,[1.5,2.5],-1,0.5\n,0,[3 +/- 0.25],+100",
        "[1,5, 2,5]\t-1\t0,5\n0\t3±0,25\t100",
        "\"2 +/- 0,5\",\"-1\",\"0,5\"\n\"0\",\"3 ± 0,25\",\"100\"",
        " [1.5D0, 0.25d+01] -1.0D+00 5.0D-01\n 0.0D+00 3.D0 +/- 25D-2 1D2",
        "| [1.5, 2.5] | -1 | 0.5 |\n| 0 | 3 +/- 0.25 | 100 |",
    ] {
        assert_eq!(entries(text), expected, "{text}");
    }
}

#[test]
fn decimals_round_outward_and_say_so() {
    assert_eq!(entries("0.1 1").0, [Interval::new(0.1_f64.next_down(), 0.1)]);
    for (text, is_rounded) in [
        ("0.5 [1, 2]", false),
        ("1 3 +/- 0.5", false),
        ("1 [1, 1.1]", true),
        ("1 1e16 +/- 1", true),
        ("1e-400 1", true),
    ] {
        assert_eq!(SystemTable::parse(text).unwrap().is_rounded, is_rounded, "{text}");
    }
}

#[test]
fn doubtful_tables_are_refused_with_the_place_and_the_cause() {
    for (text, position, cause) in [
        ("1,2,3\n4,5", (2, 4), "2 entries"),
        ("1 2\n3 4 5", (2, 5), "3 entries"),
        ("1,,3", (1, 3), "empty"),
        ("l,2,3\n4,5,6", (1, 1), "found \"l\""),
        ("1,2\n#N/A,3", (2, 1), "#N/A"),
        ("1 [2, 1]", (1, 3), "lower end"),
        ("1 2 +/- -1", (1, 3), "radius"),
        ("1 1e999", (1, 3), "not bounded"),
        ("1,5;2.5", (1, 5), "mix points and commas"),
        ("1;1.234", (1, 3), "ambiguous"),
        ("1,\"1,234\"", (1, 4), "ambiguous"),
        ("1;1.234,5", (1, 3), "grouping"),
        (",x,b\n0,1,2", (1, 1), "row labels"),
        ("x,b\n1,2,3", (1, 1), "header has 2"),
        ("RHS,x\n1,2", (1, 1), "last column"),
        ("7", (1, 1), "right-hand side"),
    ] {
        let error = SystemTable::parse(text).expect_err(text);
        assert!(error.position() == Some(position) && error.to_string().contains(cause), "{text}: {error}");
    }
}

#[test]
fn no_text_panics() {
    let pieces: Vec<_> = "1~0~.~,~;~ ~\t~\n~\r~[~]~\"~±~+/-~−~e~x~#~//~|~=~inf~\u{A0}~\u{FEFF}".split('~').collect();
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..100_000 {
        let text: String = (0..random.usize(..12)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        _ = SystemTable::parse(&text).and_then(|mut table| table.restrict(&text));
    }
}
