//! Reads a linear system from CSV or a plain table, and bounds its solutions.

#![no_main]

use surebox::linear::{EncloseMethod, End, HullMethod, MatrixTable, SolutionSet, SystemTable};
use surebox_fuzz::{Choices, brief, text_from};

/// Larger systems are only read, which keeps the fuzzer quick.
const MAX_SOLVED_SIZE: usize = 5;

fn compose(choices: &mut Choices) -> String {
    let (rows, cols) = choices.pick(&[(2, 2), (1, 1), (3, 3), (2, 1), (1, 2), (3, 2), (2, 3), (4, 4)]);
    let mut entry = |_| if choices.pick(&[true, false]) { choices.numeral() } else { choices.range() };
    (0..rows).map(|_| (0..=cols).map(&mut entry).collect::<Vec<_>>().join(" ") + "\n").collect()
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let text = text_from(input, compose);
    _ = MatrixTable::parse(&String::from_utf8_lossy(&text));
    let Ok(SystemTable { system, names, .. }) = SystemTable::parse_bytes(&text) else { return };
    assert_eq!(names.len(), system.cols());
    if system.rows().max(system.cols()) > MAX_SOLVED_SIZE {
        return;
    }
    let context = brief(6);
    _ = system.enclose(EncloseMethod::Auto, &context);
    let Ok(hull) = system.hull(HullMethod::Auto, &context) else { return };
    _ = hull.witness(End::Lower(0));
    if let Some(point) = hull.point() {
        assert!(system.contains(SolutionSet::United, &point).unwrap());
        assert!(hull.outer().iter().zip(&point).all(|(side, &x)| side.contains(x)));
    }
});
