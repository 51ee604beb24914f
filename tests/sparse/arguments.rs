//! The formats, repeated entries, and the errors.

use surebox::{
    ErrorKind, Interval,
    sparse::{Format, Indices, SparseMatrix},
};

use crate::common::{exact, holds, one_thread};

fn indices<'a>(format: Format, base: i32, first: &'a [i64], second: &'a [i64]) -> Indices<'a> {
    Indices { format, base, rows: 2, cols: 3, first, second }
}

#[test]
fn every_format_and_base_gives_the_same_matrix() {
    let spellings: [(_, &[i64], &[i64], _); 3] = [
        (Format::Csr, &[0, 3, 4], &[2, 0, 2, 1], [1.0, 5.0, 2.0, 7.0]),
        (Format::Csc, &[0, 1, 2, 4], &[0, 1, 0, 0], [5.0, 7.0, 1.0, 2.0]),
        (Format::Coo, &[1, 0, 0, 0], &[1, 2, 0, 2], [7.0, 1.0, 5.0, 2.0]),
    ];
    for ((format, first, second, values), base) in spellings.into_iter().flat_map(|case| [(case, 0), (case, 1)]) {
        let [first, second] =
            [first, second].map(|list| list.iter().map(|index| index + i64::from(base)).collect::<Vec<_>>());
        let a = SparseMatrix::new(indices(format, base, &first, &second), &values, None).unwrap();
        assert_eq!(a.entries().collect::<Vec<_>>(), [(0, 0, 5.0.into()), (0, 2, 3.0.into()), (1, 1, 7.0.into())]);
    }
}

#[test]
fn repeated_entries_add_up_exactly() {
    // The determinant is 2⁻⁴⁰ + 2⁻⁷⁰, and rounding the sum would lose the second part.
    let (small, tiny) = (0.5_f64.powi(40), 0.5_f64.powi(70));
    let corner = [1e40, 1e20, 1.0, small, tiny, -1e40, -1e20].map(|value| (1, 1, value));
    let entries = [(0, 0, 1.0), (0, 1, 1.0), (1, 0, 1.0)].into_iter().chain(corner);
    let a = SparseMatrix::from_entries(2, 2, entries.map(|(i, j, value)| (i, j, value.into()))).unwrap();
    let x = a.solve(&one_thread(), &[Interval::ZERO, Interval::ONE]).unwrap().bounds[1];
    assert!(holds(x, &(exact(small) + exact(tiny)).recip()) && x.width() < 1e-15 * x.mag());
}

#[test]
fn an_error_names_the_entry() {
    let message = |indices, lo: &[f64], hi| SparseMatrix::new(indices, lo, hi).unwrap_err().to_string();
    let (good, ones) = (indices(Format::Csr, 1, &[1, 2, 3], &[3, 1]), [1.0; 2]);
    for (found, words) in [
        (
            message(indices(Format::Csr, 0, &[0, 1, 2], &[0, 3]), &ones, None),
            "second[1] is 3, but the columns run from 0 to 2",
        ),
        (
            message(indices(Format::Coo, 1, &[1, 0], &[1, 1]), &ones, None),
            "first[1] is 0, but the rows run from 1 to 2",
        ),
        (message(indices(Format::Csc, 0, &[0, 2, 1, 2], &[0, 1]), &ones, None), "first[2] is 1, below first[1] = 2"),
        (message(indices(Format::Csr, 1, &[0, 1, 2], &[1, 1]), &ones, None), "first[0] is 0"),
        (message(indices(Format::Csr, 0, &[0, 1, i64::MAX], &[1, 1]), &ones, None), "2 entries end at 2"),
        (message(Indices { base: 2, ..good }, &ones, None), "base is 2"),
        (message(good, &[1.0, f64::NAN], None), "entry 1, in row 2 and column 1: [NaN, NaN] has an end that is NaN"),
        (message(good, &[2.0, 1.0], Some(&ones)), "entry 0, in row 1 and column 3: [2.0, 1.0] has lo above hi"),
        (
            message(good, &ones, Some(&[1.0, f64::INFINITY])),
            "entry 1, in row 2 and column 1: [1.0, inf] is not a bounded",
        ),
        (message(indices(Format::Coo, 1, &[2, 2], &[3, 3]), &[f64::MAX; 2], None), "row 2 and column 3 overflows"),
    ] {
        assert!(found.contains(words), "{found}");
    }
    let oblong = SparseMatrix::new(good, &ones, None).unwrap();
    assert_eq!(oblong.solve(&one_thread(), &[Interval::ONE; 2]).unwrap_err().kind(), ErrorKind::Unsupported);
    assert_eq!(SparseMatrix::from_entries(usize::MAX, 1, []).unwrap_err().kind(), ErrorKind::TooLarge);
}
