//! Random expressions as Minibex text, over every operation.

use fastrand::Rng;

pub const NAMES: [&str; 3] = ["x", "y", "z"];

pub fn expression(rng: &mut Rng, variables: usize, depth: u32, is_smooth: bool) -> String {
    if depth == 0 {
        return if rng.u8(..4) == 0 {
            format!("({:.1})", rng.f64() * 6.0 - 3.0)
        } else {
            NAMES[rng.usize(..variables)].into()
        };
    }
    let [a, b] = [depth - 1, rng.u32(..depth)].map(|depth| expression(rng, variables, depth, is_smooth));
    let smooth = ["sin", "cos", "atan", "tanh", "asinh", "sqr"];
    let rough = ["sqrt", "exp", "ln", "tan", "asin", "acos", "sinh", "cosh", "acosh", "atanh", "abs", "sign"];
    match rng.u8(..if is_smooth { 9 } else { 18 }) {
        0 | 1 => format!("({a} + {b})"),
        2 => format!("({a} - {b})"),
        3 | 4 => format!("({a} * {b})"),
        5 => format!("({a}^3 - 1.3*{a}^2 + 0.1*{a})"),
        6 => format!("({a} * (2 - {a}))"),
        7 | 8 => format!("{}({a})", smooth[rng.usize(..smooth.len())]),
        9 | 10 => format!("({a} / {b})"),
        11 => format!("({a}^({}))", ["-3", "-2", "0", "4", "5", "1.5", "-0.3", &b][rng.usize(..8)]),
        12 => format!("({a} * ln({a}))"),
        13 => format!("{}({a}, {b})", ["min", "max", "atan2"][rng.usize(..3)]),
        _ => format!("{}({a})", rough[rng.usize(..rough.len())]),
    }
}

/// The expression with each variable replaced by a coordinate, which must be a short binary fraction.
pub fn at(expression: &str, point: &[f64]) -> String {
    let words = expression.split_inclusive(|letter: char| !letter.is_alphanumeric());
    let replaced = |word: &str| {
        let name = word.trim_end_matches(|letter: char| !letter.is_alphanumeric());
        NAMES.iter().position(|&known| known == name).map_or(word.into(), |j| format!("({}){}", point[j], &word[1..]))
    };
    words.map(replaced).collect()
}

/// A point of eighths in `[-2, 2]`.
pub fn point(rng: &mut Rng, variables: usize) -> Vec<f64> {
    (0..variables).map(|_| f64::from(rng.i8(-16..=16)) / 8.0).collect()
}
