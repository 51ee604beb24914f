//! Reads a Matrix Market file, checks its entries against exact fractions, and solves with it.

#![no_main]

use std::collections::BTreeMap;

use num_rational::BigRational;
use surebox::{
    ErrorKind,
    sparse::{Method, SparseMatrix},
};
use surebox_fuzz::{Choices, brief};

/// Larger matrices are only read, which keeps the fuzzer quick.
const MAX_SOLVED_SIZE: usize = 5;

type Truth = BTreeMap<(usize, usize), BigRational>;

fn decimal(choices: &mut Choices) -> (String, BigRational) {
    let digits = i128::from_le_bytes(choices.bytes()) >> choices.pick(&[71, 120, 127, 100, 64, 0]);
    let exponent = i32::from(choices.byte() as i8) / choices.pick(&[4, 128, 1]) + choices.pick(&[0, 0, 0, -300, 140]);
    let value = BigRational::from_integer(digits.into()) * BigRational::from_integer(10.into()).pow(exponent);
    (format!("{digits}{}{exponent}", choices.pick(&["e", "D", ".E"])), value)
}

/// A well-formed file, and its entries.
fn compose(choices: &mut Choices) -> (String, Truth) {
    let (n, is_array) = (choices.pick(&[2, 1, 3, 4]), choices.pick(&[false, true]));
    let (symmetry, sign) = choices.pick(&[("general", 0), ("symmetric", 1), ("skew-symmetric", -1)]);
    let all = (0..n).flat_map(|j| (0..n).map(move |i| (i, j)));
    let mut places: Vec<_> = all.filter(|&(i, j)| sign == 0 || i > j || i == j && sign == 1).collect();
    let mut text = format!("%%MatrixMarket matrix array real {symmetry}\n{n} {n}\n");
    if !is_array {
        places = (0..places.len()).map(|_| choices.pick(&places)).collect();
        text = format!("%%MatrixMarket matrix coordinate real {symmetry}\n{n} {n} {}\n", places.len());
    }
    let mut truth = Truth::new();
    for (i, j) in places {
        let (numeral, value) = decimal(choices);
        text += &if is_array { format!("{numeral}\n") } else { format!("{} {} {numeral}\n", i + 1, j + 1) };
        if i != j {
            *truth.entry((j, i)).or_default() += &value * BigRational::from_integer(sign.into());
        }
        *truth.entry((i, j)).or_default() += value;
    }
    (text, truth)
}

fn read_composed(choices: &mut Choices) -> SparseMatrix {
    let (text, truth) = compose(choices);
    let a = SparseMatrix::parse_market(&text).unwrap();
    let (dense, exact) = (a.to_dense().unwrap(), |x| BigRational::from_float(x).unwrap());
    for (place, value) in truth {
        assert!(exact(dense.lo()[place]) <= value && value <= exact(dense.hi()[place]), "{text}");
    }
    a
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let a = match input.strip_prefix(&[0]) {
        Some(rest) => read_composed(&mut Choices(rest)),
        None => match SparseMatrix::read_market(input) {
            Ok(a) => a,
            Err(error) => return assert_ne!(error.kind(), ErrorKind::Internal),
        },
    };
    assert!(a.entries().all(|(i, j, value)| i < a.rows() && j < a.cols() && value.is_bounded()));
    if a.rows().max(a.cols()) > MAX_SOLVED_SIZE {
        return;
    }
    assert!(a.transposed().unwrap().transposed().unwrap().entries().eq(a.entries()));
    // The columns of a matrix are solved by those of the identity.
    let Ok(x) = a.solve_columns(&brief(6), Method::Auto, &a) else { return };
    assert!(x.bounds.iter().enumerate().all(|(k, x)| x.contains(f64::from(k % (a.rows() + 1) == 0))));
});
