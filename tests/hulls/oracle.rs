//! Exact hulls by Fourier-Motzkin elimination in every orthant, and the checks against them.

use std::collections::BTreeSet;

use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};
use surebox::{
    Interval, Outcome,
    linear::{End, Hull, LinearSystem, SolutionSet, Witness},
};

use crate::common::{exact, holds};

/// `a·x + c ≥ 0`, as `a` and then `c`.
type Row = Vec<BigRational>;

/// The least and the greatest value of one coordinate; `None` where it has no bound.
pub type Ends = [Option<BigRational>; 2];

fn rows_in_orthant(system: &LinearSystem, set: SolutionSet, negative: usize) -> Vec<Row> {
    let cols = system.cols();
    let mut rows = Vec::new();
    for (i, b) in system.b().iter().enumerate() {
        let extreme = |upper: bool, limit: f64| -> Row {
            let end =
                |j: usize| if upper == (negative >> j & 1 == 0) { system.a().hi() } else { system.a().lo() }[(i, j)];
            (0..cols).map(end).chain([-limit]).map(exact).collect()
        };
        let (at_least, at_most) = match set {
            SolutionSet::United => (extreme(true, b.lo()), extreme(false, b.hi())),
            SolutionSet::Tolerable => (extreme(false, b.lo()), extreme(true, b.hi())),
            _ => (extreme(true, b.hi()), extreme(false, b.lo())),
        };
        rows.extend([at_least, at_most.iter().map(|entry| -entry).collect()]);
    }
    for (j, side) in system.domain().into_iter().enumerate() {
        let orthant_face = (if negative >> j & 1 == 0 { 1.0 } else { -1.0 }, 0.0);
        for (sign, constant) in [orthant_face, (1.0, -side.lo()), (-1.0, side.hi())] {
            if constant.is_finite() {
                rows.push((0..cols).map(|k| if k == j { sign } else { 0.0 }).chain([constant]).map(exact).collect());
            }
        }
    }
    rows
}

fn eliminate(rows: Vec<Row>, j: usize) -> Vec<Row> {
    let (mut kept, involved): (Vec<_>, Vec<_>) = rows.into_iter().partition(|row| row[j].is_zero());
    let unit = involved.iter().map(|row| row.iter().map(|entry| entry / row[j].abs()).collect::<Row>());
    let (above, below): (BTreeSet<_>, BTreeSet<_>) = unit.partition(|row| row[j].is_positive());
    for a in &above {
        kept.extend(below.iter().map(|b| a.iter().zip(b).map(|(a, b)| a + b).collect::<Row>()));
    }
    kept
}

fn project(rows: &[Row], k: usize, cols: usize) -> Option<Ends> {
    let rows = (0..cols).filter(|&j| j != k).fold(rows.to_vec(), eliminate);
    let limit = |row: &Row| -&row[cols] / &row[k];
    let lo = rows.iter().filter(|row| row[k].is_positive()).map(limit).max();
    let hi = rows.iter().filter(|row| row[k].is_negative()).map(limit).min();
    let is_empty = rows.iter().any(|row| row[k].is_zero() && row[cols].is_negative())
        || lo.as_ref().zip(hi.as_ref()).is_some_and(|(lo, hi)| lo > hi);
    (!is_empty).then_some([lo, hi])
}

/// `None` for the empty set.
pub fn exact_hull(system: &LinearSystem, set: SolutionSet) -> Option<Vec<Ends>> {
    let cols = system.cols();
    let part = |negative| {
        let rows = rows_in_orthant(system, set, negative);
        (0..cols).map(|k| project(&rows, k, cols)).collect::<Option<Vec<_>>>()
    };
    let join = |([lo, hi], [other_lo, other_hi]): (Ends, Ends)| {
        [lo.min(other_lo), hi.zip(other_hi).map(|(hi, other)| hi.max(other))]
    };
    (0..1 << cols).filter_map(part).reduce(|a, b| a.into_iter().zip(b).map(join).collect())
}

pub fn exactly_contains(system: &LinearSystem, set: SolutionSet, x: &[f64]) -> bool {
    let negative = x.iter().enumerate().map(|(j, &x)| usize::from(x < 0.0) << j).sum();
    let value = |row: &Row| row.iter().zip(x.iter().chain(&[1.0])).map(|(a, &x)| a * exact(x)).sum::<BigRational>();
    rows_in_orthant(system, set, negative).iter().all(|row| !value(row).is_negative())
}

/// Checks that the hull has finished, with the right outcome and every bracket closed around the truth.
pub fn assert_settled(hull: &Hull, truth: Option<&[Ends]>, tolerance: f64, case: &str) {
    let Some(truth) = truth else { return assert_eq!(hull.outcome(), Outcome::Empty, "{case}") };
    let is_bounded = truth.iter().flatten().all(Option::is_some);
    assert_eq!(hull.outcome(), if is_bounded { Outcome::Exact } else { Outcome::Unbounded }, "{case}");
    for (k, [lo, hi]) in truth.iter().enumerate() {
        let (outer, inner) = (hull.outer()[k], [hull.inner(End::Lower(k)), hull.inner(End::Upper(k))]);
        for (value, from, to) in [(lo, outer.lo(), inner[0]), (hi, inner[1], outer.hi())] {
            let Some(value) = value else {
                assert!(from == to && from.is_infinite(), "{case}: x[{k}] is unbounded, not in [{from}, {to}]");
                continue;
            };
            let allowed = 1.001 * tolerance * value.to_f64().unwrap().abs().max(1.0);
            assert!(holds(Interval::new(from, to), value) && to - from <= allowed, "{case}: x[{k}] in [{from}, {to}]");
        }
    }
}

/// Checks that the witness is a member, and that its box holds a solution if it claims so.
pub fn assert_witness(system: &LinearSystem, witness: &Witness, case: &str) {
    for (i, &b) in witness.b.iter().enumerate() {
        assert!(system.b()[i].contains(b), "{case}");
        assert!((0..system.cols()).all(|j| system.a().entry(i, j).contains(witness.a[(i, j)])), "{case}");
        let terms = witness.a.row(i).zip(&witness.solution).map(|(a, &x)| x * a);
        let scale: f64 = system.a().to_intervals().row(i).zip(&witness.solution).map(|(a, &x)| (a * x).mag()).sum();
        assert!((terms.sum::<Interval>() - b).mig() <= 1e-12 * scale, "{case}: row {i} of {witness:?}");
    }
    if witness.is_exact && system.cols() <= 3 {
        let mut member = LinearSystem::from_points(witness.a.clone(), &witness.b).unwrap();
        member.restrict(&witness.solution).unwrap();
        assert!(exact_hull(&member, SolutionSet::United).is_some(), "{case}: {witness:?}");
    }
}
