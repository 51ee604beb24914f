//! Roots and strips of sparse models, with planted roots.

use surebox::{
    Interval, Outcome, Result, Verdict,
    existence::{Variant, hansen_sengupta, krawczyk, prove_root},
    interval::boxes,
    model::{Callbacks, Model, Reply},
    roots::{BoxVerdict, find_roots},
    sparse::{Format, Indices},
    strip::{Lipschitz, Operator, Strip},
};

use crate::{common::one_thread, grids::grid};

/// Past the limit of the dense tests.
const SIDE: usize = 66;
const N: usize = SIDE * SIDE;

fn planted(k: usize) -> f64 {
    (k % 5) as f64 - 2.0
}

/// A grid with a cubic term, whose root for `p = 1` is the planted one.
fn model(centre: f64, drift: f64, constant: &str) -> Model {
    let mut rows: Vec<_> = (0..N).map(|k| (format!("p*u({})^3/64", k + 1), planted(k).powi(3) / 64.0)).collect();
    for (i, j, value) in grid(SIDE, centre, drift) {
        rows[i].0 += &format!("{value:+}*u({})", j + 1);
        rows[i].1 += value * planted(j);
    }
    let equations: String = rows.iter().map(|(left, right)| format!("{left} = {right};")).collect();
    Model::parse(&format!("constants p {constant}; variables u[{N}]; constraints {equations} end")).unwrap()
}

fn holds_planted(x: &[Interval]) -> bool {
    x.iter().enumerate().all(|(k, side)| side.contains(planted(k)))
}

fn verdict(model: &Model, variant: Variant, x: &[Interval]) -> Verdict {
    krawczyk(&one_thread(), model, x, &variant.into()).unwrap().verdict
}

#[test]
fn definite_indefinite_and_unsymmetric_grids_are_proved() {
    let guess: Vec<f64> = (0..N).map(|k| planted(k) + 1e-3).collect();
    for (centre, drift) in [(64.0, 0.0), (64.0, 25.0), (61.0, 0.0), (61.0, 0.25)] {
        let model = model(centre, drift, "= 1");
        let proof = prove_root(&one_thread(), &model, &guess).unwrap().unwrap();
        assert!(holds_planted(&proof.enclosure) && boxes::max_width(&proof.enclosure) < 1e-8, "{centre} {drift}");
        assert!(proof.unique_in.iter().all(|side| side.width() > 1e-3), "{centre} {drift}");
        let around = |offset: f64| (0..N).map(|k| Interval::new(-1e-6, 3e-6) + offset + planted(k)).collect::<Vec<_>>();
        assert_eq!(verdict(&model, Variant::Classic, &around(0.0)), Verdict::UniqueRoot);
        assert_eq!(verdict(&model, Variant::Auto, &around(2e-6)), Verdict::NoRoot);
    }
}

#[test]
fn an_uncertain_constant_widens_the_root() {
    let guess: Vec<f64> = (0..N).map(planted).collect();
    let prove = |constant| prove_root(&one_thread(), &model(65.0, 3.0, constant), &guess).unwrap().unwrap().enclosure;
    let all = prove("in [0.9, 1]");
    assert!(holds_planted(&all) && boxes::is_subset(&prove("= 0.9"), &all) && boxes::max_width(&all) < 0.05);
}

#[test]
fn a_poor_guess_is_damped() {
    let text = format!(
        "variables u[{N}]; constraints u(1) = 1; for i = 2:{N}; u(i) - u(i-1) + 999*atan(u(i) - 1) = 0; end; end"
    );
    let proof = prove_root(&one_thread(), &Model::parse(&text).unwrap(), &[5.0; N]).unwrap().unwrap();
    assert!(proof.enclosure.iter().all(|side| side.contains(1.0) && side.width() < 1e-14));
}

/// A chain with `first = 0` in its first unknown, and `u(i) = u(i - 1)` after it.
fn chain(first: &str) -> Model {
    Model::parse(&format!("variables u[{N}]; constraints {first} = 0; for i = 2:{N}; u(i) = u(i-1); end; end")).unwrap()
}

#[test]
fn each_broken_hypothesis_withholds_the_verdict() {
    let all = |lo, hi| vec![Interval::new(lo, hi); N];
    assert_eq!(verdict(&chain("u(1)^3 - u(1)"), Variant::Auto, &all(0.9, 1.2)), Verdict::UniqueRoot);
    for (first, lo, hi) in [
        ("u(1)^3 - u(1)", -2.0, 2.0),
        ("u(1) + 0.001*sign(u(1)) + 0.0005", -1.0, 1.0),
        ("u(1) + 0*ln(u(1) - 0.5)", -1.0, 1.0),
        ("exp(u(1))", f64::NEG_INFINITY, 0.0),
    ] {
        assert_eq!(verdict(&chain(first), Variant::Classic, &all(lo, hi)), Verdict::Unknown, "{first}");
    }
    assert!(prove_root(&one_thread(), &chain("u(1)^2"), &[0.1; N]).unwrap().is_none());
    // The box of uniqueness must stop short of the next root.
    let proof = prove_root(&one_thread(), &chain("u(1)*(u(1) - 0.001)"), &[-0.1; N]).unwrap().unwrap();
    assert!(proof.enclosure[N - 1].contains(0.0) && (1e-4..1e-3).contains(&proof.unique_in[0].hi()));
}

/// `3 xᵢ - xᵢ₋₁ + xᵢ² = 3`, where `x₋₁ = 1`. The diagonal comes in two parts.
struct Chain;

impl Callbacks for Chain {
    fn values(&self, x: &[Interval], values: &mut [Interval]) -> Result<Reply> {
        let before = |i: usize| i.checked_sub(1).map_or(Interval::ONE, |i| x[i]);
        values.iter_mut().enumerate().for_each(|(i, value)| *value = 3.0 * x[i] - before(i) + x[i].sqr() - 3.0);
        Ok(Reply::Enclosed)
    }

    fn jacobian(&self, x: &[Interval], entries: &mut [Interval]) -> Result<Reply> {
        let parts = x.iter().flat_map(|&x| [-Interval::ONE, 3.0.into(), 2.0 * x]).skip(1);
        entries.iter_mut().zip(parts).for_each(|(entry, part)| *entry = part);
        Ok(Reply::Enclosed)
    }
}

#[test]
fn a_sparse_callback_serves_every_method() {
    for n in [3, N] {
        let (first, second): (Vec<i64>, Vec<i64>) =
            (1..=n as i64).flat_map(|i| [(i, i - 1), (i, i), (i, i)]).skip(1).unzip();
        let pattern = Indices { format: Format::Coo, base: 1, rows: n, cols: n, first: &first, second: &second };
        let x = vec![Interval::new(0.9, 1.2); n];
        let model = Model::from_sparse_callbacks(&x, pattern, Chain).unwrap();
        let is_root = |x: &[Interval]| x.iter().all(|side| side.contains(1.0) && side.width() < 1e-9);
        assert!(is_root(&prove_root(&one_thread(), &model, &vec![2.0; n]).unwrap().unwrap().enclosure));
        assert_eq!(verdict(&model, Variant::Auto, &x), Verdict::UniqueRoot);
        assert_eq!(hansen_sengupta(&one_thread(), &model, &x).unwrap().0, Verdict::UniqueRoot);
        let strip = Strip::from_model(&model).unwrap();
        assert!(is_root(&strip.enclose(Operator::Auto, Lipschitz::Variable, &x, &one_thread()).unwrap().bounds));
    }
}

#[test]
fn a_large_monotone_strip_gets_its_hull_and_another_an_enclosure() {
    // With the load `p` in [2, 10], `u = 1` and `u = 2` solve the ends.
    for (coupling, operator, outcome) in
        [("+", Operator::Optimal, Outcome::Exact), ("-", Operator::Auto, Outcome::Enclosed)]
    {
        let equation = |i: usize| format!("{coupling}0.25*(u({}) - u({})) + u({i}) + u({i})^3 = p{i};", i, i % N + 1);
        let constants: String = (1..=N).map(|i| format!("p{i} in [2, 10];")).collect();
        let text = format!(
            "constants {constants} variables u[{N}]; constraints {} end",
            (1..=N).map(equation).collect::<String>()
        );
        let strip = Strip::from_model(&Model::parse(&text).unwrap()).unwrap();
        let found =
            strip.enclose(operator, Lipschitz::Variable, &vec![Interval::new(0.0, 3.0); N], &one_thread()).unwrap();
        assert_eq!(found.outcome, outcome);
        assert!(found.bounds.iter().all(|&side| Interval::new(1.0, 2.0).is_subset(side)));
        assert!(outcome != Outcome::Exact || boxes::max_width(&found.bounds) < 1.0 + 1e-7);
    }
}

#[test]
fn every_unique_box_of_a_search_passes_the_test() {
    for (text, roots) in [
        ("variables x in [0, 1]; function f(t) return 3.9*t*(1-t); end constraints f(f(f(f(f(f(x)))))) = x; end", 28),
        ("variables x in [-9, 9], y in [-9, 9]; constraints sin(x + y/7) = 0.1; x*y = 0; end", 6),
        ("constants p in [1.9, 2]; variables x in [-9, 9], y in [-9, 9]; constraints x^2 + y^2 = p; x = y^3; end", 2),
        ("variables x in [0, 9]; constraints sqrt(x)*(x - 2) = 0; end", 2),
        ("variables u[200] in [0, 2]; constraints u(1)^2 = 2; for i = 2:200; 3*u(i) = sin(u(i-1)) + 1; end; end", 1),
    ] {
        let model = Model::parse(text).unwrap();
        let search = find_roots(&one_thread(), &model, None).unwrap();
        let unique: Vec<_> = search.boxes().iter().filter(|found| found.verdict == BoxVerdict::Unique).collect();
        assert_eq!(unique.len(), roots, "{text}");
        assert!(
            unique.iter().all(|found| verdict(&model, Variant::Auto, &found.bounds) == Verdict::UniqueRoot),
            "{text}"
        );
    }
}
