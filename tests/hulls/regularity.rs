//! Regularity, against the exact null space.

use fastrand::Rng;
use surebox::{
    Interval,
    linear::{LinearSystem, Regularity, SolutionSet},
    matrix::Matrix,
};

use crate::{
    common::one_thread,
    oracle::{assert_witness, exact_hull},
    systems::{any_system, dense, neumaier, system},
};

fn homogeneous(system: &LinearSystem) -> LinearSystem {
    LinearSystem::new(system.a().clone(), vec![Interval::ZERO; system.rows()]).unwrap()
}

fn assert_verdict(system: &LinearSystem, is_regular: bool, case: &str) {
    match system.regularity(&one_thread()).unwrap() {
        Regularity::Singular(witness) if !is_regular => {
            assert!(witness.solution.iter().any(|side| !side.contains(0.0)), "{case}");
            assert_witness(&homogeneous(system), &witness, case);
        }
        verdict => assert!(is_regular && verdict == Regularity::Regular, "{case}: {verdict:?}"),
    }
}

#[test]
fn small_matrices_are_decided() {
    for seed in 0..150 {
        let order = 1 + seed as usize % 3;
        let system = any_system(&mut Rng::with_seed(seed), order, order);
        let kernel = exact_hull(&homogeneous(&system), SolutionSet::United).unwrap();
        assert_verdict(&system, kernel.iter().flatten().all(Option::is_some), &format!("seed {seed}"));
    }
}

#[test]
fn the_edge_of_regularity() {
    assert_verdict(&neumaier(6, 6.0), false, "on the edge");
    assert_verdict(&neumaier(6, 6f64.next_up()), true, "one ulp inside");
    let third = 1.0 / 3.0;
    assert_verdict(
        &system(&[&[(3.0, 3.0), (1.0, 1.0)], &[(1.0, 1.0), (third, third)]], &[(0.0, 0.0); 2]),
        true,
        "thin",
    );
}

#[test]
fn cheap_tests_need_no_steps() {
    let mut context = one_thread();
    context.set_step_limit(Some(0));
    let hadamard = |i: usize, j: usize| if (i & j).count_ones().is_multiple_of(2) { 1.0 } else { -1.0 };
    // The singular values are 4 and the radius has norm 3.2, but `|A_c⁻¹| Δ` has spectral radius 3.2.
    let a = Matrix::from_fn(16, 16, |i, j| Interval::point(hadamard(i, j)).inflate(0.2));
    let system = LinearSystem::from_intervals(&a, &[Interval::ONE; 16]).unwrap();
    assert_eq!(system.regularity(&context).unwrap(), Regularity::Regular);
    assert!(matches!(dense(&mut Rng::with_seed(1), 50, 0.8).regularity(&context).unwrap(), Regularity::Singular(_)));
    assert_eq!(neumaier(5, 4.95).regularity(&context).unwrap(), Regularity::Undecided);
}
