//! Models whose equations share uncertain constants.

use fastrand::Rng;
use surebox::{
    Interval, Outcome, Verdict,
    existence::{Variant, krawczyk, prove_root},
    interval::boxes,
    model::Model,
    roots::{BoxVerdict, find_roots},
    strip::{Lipschitz, Operator, Strip},
};

use crate::{
    common::{holds, one_thread},
    families::{Family, spans},
    rational::Rows,
};

/// The family's equations. `product` writes a factor times a parameter's coefficient times an unknown.
fn model(family: &Family, constants: &str, product: impl Fn(f64, usize, String) -> String) -> Model {
    let n = family.n;
    let equation = |i: usize| {
        let entries = (1..family.terms.len())
            .flat_map(|k| (0..n).map(move |j| (k, j)))
            .filter(|&(k, j)| family.terms[k][i][j] != 0.0);
        let sum: Vec<_> = entries.map(|(k, j)| product(family.terms[k][i][j], k, format!("u({})", j + 1))).collect();
        format!("{} = {};", sum.join(" + "), family.terms[0][i][n])
    };
    let equations: String = (0..n).map(equation).collect();
    Model::parse(&format!("constants {constants} variables u[{n}] in [-50, 50]; constraints {equations} end")).unwrap()
}

fn declare(name: &str, ranges: impl Iterator<Item = Interval>) -> String {
    ranges.zip(1..).map(|(range, k)| format!("{name}{k} in [{}, {}];", range.lo(), range.hi())).collect()
}

fn excess(x: &[Interval], spans: &[Interval]) -> f64 {
    x.iter().map(|side| side.width()).sum::<f64>() / spans[..x.len()].iter().map(|side| side.width()).sum::<f64>()
}

#[test]
fn a_truss_gets_the_same_bounds_from_every_call_however_it_is_written() {
    let mut family = Family::truss(1, 0.0);
    family.p = [(100.0, 125.0), (200.0, 250.0), (400.0, 500.0), (160.0, 200.0), (250.0, 320.0)]
        .map(|(lo, hi)| Interval::new(lo, hi))
        .to_vec();
    let members: Rows = family.vertices().map(|p| family.member(&p).unwrap()).collect();
    let (spans, k) = (spans(&members), declare("k", family.p.iter().copied()));
    let usual = excess(&family.system().enclose(&one_thread()).unwrap().outer[..4], &spans);
    let resistances = declare("r", family.p.iter().map(|&k| 8000.0 / k));
    let moduli = family.p.iter().map(|k| Interval::new(k.lo(), k.hi() * 4.0 / 5.0));
    let materials = declare("e", moduli) + &declare("a", [Interval::new(4.0, 5.0); 5].into_iter());
    for model in [
        model(&family, &k, |a, k, u| format!("({a})*k{k}*{u}")),
        model(&family, &k, |a, k, u| format!("({u}/4 - ({a})*(1 - {u}*(k{k} + 1))/2)*2 + ({a})*(1 - {u}) - {u}/2")),
        model(&family, &resistances, |a, k, u| format!("8000*{u}/r{k}*({a})")),
        model(&family, &materials, |a, k, u| {
            if a > 0.0 { format!("e{k}*a{k}/4*({a})*{u}") } else { format!("({a})*a{k}*({u}*e{k})/4") }
        }),
    ] {
        let (strip, space) = (Strip::from_model(&model).unwrap(), [Interval::ENTIRE; 4]);
        let hull = strip.hull(&space, &one_thread()).unwrap();
        assert!(hull.outcome == Outcome::Exact && excess(&hull.bounds, &spans) < 1.0 + 1e-5);
        let search = find_roots(&one_thread(), &model, None).unwrap();
        let [found] = search.boxes() else { panic!("{:?}", search.boxes()) };
        assert_eq!(found.verdict, BoxVerdict::Unique);
        assert_eq!(
            krawczyk(&one_thread(), &model, &found.bounds, &Variant::Auto.into()).unwrap().verdict,
            Verdict::UniqueRoot
        );
        let enclosure = strip.enclose(Operator::Auto, Lipschitz::Variable, &space, &one_thread()).unwrap().bounds;
        for x in [
            &hull.bounds,
            &enclosure,
            &found.bounds,
            &prove_root(&one_thread(), &model, &[0.0; 4]).unwrap().unwrap().enclosure,
        ] {
            assert!(members.iter().all(|member| x.iter().zip(member).all(|(&side, value)| holds(side, value))));
            assert!(excess(x, &spans) < 1.01 * usual, "{} {usual}", excess(x, &spans));
        }
    }
}

fn strip(text: &str) -> Strip {
    Strip::from_model(&Model::parse(text).unwrap()).unwrap()
}

#[test]
fn a_constant_under_several_coefficients_counts_once() {
    // `y = 1` whatever `e` is, and `x = a (2 - a) / e`, which is greatest inside the range of `a`.
    let strip = strip(
        "constants e in [1, 2]; a in [0.5, 1.25]; variables x, y; constraints e*x/a = (2 - a)*y; e*a*y + e*x/a = e*a + 2 - a; end",
    );
    let hull = strip.hull(&[Interval::ENTIRE; 2], &one_thread()).unwrap();
    assert_eq!(hull.outcome, Outcome::Exact);
    for (side, truth) in hull.bounds.iter().zip([Interval::new(0.375, 1.0), Interval::ONE]) {
        assert!(truth.is_subset(*side) && side.is_subset(truth.inflate(2e-8)));
    }
}

#[test]
fn a_box_that_cuts_the_solutions_or_a_gap_in_the_domain_is_heeded() {
    // x = 1/k, y = 2/k.
    let springs = strip("constants k in [1, 2]; variables x, y; constraints k*x = 1; k*(y - x) = 1; end");
    let cut = springs.hull(&[Interval::new(0.0, 0.75), Interval::new(0.0, 9.0)], &one_thread()).unwrap();
    assert!(
        cut.inner_hi[1] <= 1.5 && cut.bounds[1].hi() >= 1.5 && cut.bounds[1].hi() < 1.5001 && cut.bounds[1].lo() <= 1.0
    );
    assert_eq!(springs.hull(&[Interval::new(2.0, 3.0); 2], &one_thread()).unwrap().outcome, Outcome::Empty);
    // For some values of the constant there is no equation, and so no root.
    for gap in ["0*sqrt(k - 1.5)", "(k - 1.5)/(k - 1.5) - 1"] {
        let model = Model::parse(&format!(
            "constants k in [1, 2]; variables x, y; constraints k*x + {gap} = 1; k*(y - x) = 1; end"
        ))
        .unwrap();
        assert!(prove_root(&one_thread(), &model, &[0.7, 1.4]).unwrap().is_none());
    }
}

/// Stiffening springs in series, under a load of 2 at the end. Each stretches by `s` with `k (s + s³) = 2`.
fn chain(n: usize, stiffness: impl Fn(usize) -> String) -> Model {
    let force = |i: usize| {
        let stretch = if i == 1 { "u(1)".into() } else { format!("(u({i}) - u({}))", i - 1) };
        if i > n { "2".into() } else { format!("k{i}*({stretch} + {stretch}^3)") }
    };
    let constants: String = (1..=n).map(|i| format!("k{i} {};", stiffness(i))).collect();
    let equations: String = (1..=n).map(|i| format!("{} = {};", force(i), force(i + 1))).collect();
    Model::parse(&format!("constants {constants} variables u[{n}] in [0, 99]; constraints {equations} end")).unwrap()
}

#[test]
fn nonlinear_equations_keep_their_first_order_dependence() {
    for n in [3, 12] {
        let guess: Vec<f64> = (1..=n).map(|i| i as f64).collect();
        let root = |model: &Model| prove_root(&one_thread(), model, &guess).unwrap().unwrap().enclosure;
        let model = chain(n, |_| "in [0.995, 1.005]".into());
        let (all, mut span, rng) = (root(&model), root(&chain(n, |_| "= 0.995".into())), &mut Rng::with_seed(1));
        boxes::hull(&mut span, &root(&chain(n, |_| "= 1.005".into())));
        let draws: Vec<bool> = (0..=n).map(|_| rng.bool()).collect();
        assert!(boxes::is_subset(&root(&chain(n, |i| if draws[i] { "= 0.995" } else { "= 1.005" }.into())), &all));
        assert!(boxes::is_subset(&span, &all) && excess(&all, &span) < 1.25, "{}", excess(&all, &span));
        let around: Vec<_> = all.iter().map(|side| side.inflate(0.01)).collect();
        let hull = Strip::from_model(&model).unwrap().hull(&around, &one_thread()).unwrap();
        assert!(
            hull.outcome == Outcome::Exact
                && span.iter().zip(&hull.bounds).all(|(span, side)| span.is_subset(side.inflate(1e-11)))
                && excess(&hull.bounds, &span) < 1.0001
        );
    }
    let search = find_roots(&one_thread(), &chain(3, |_| "in [0.95, 1.05]".into()), None).unwrap();
    assert!(matches!(search.boxes(), [found] if found.verdict == BoxVerdict::Unique && found.bounds[2].contains(3.0)));
}

#[test]
fn a_diode_in_a_ladder_is_bounded_from_a_wide_domain() {
    let ladder = |constants: &str| {
        let text = format!(
            "constants {constants} variables u in [-1, 13]; v in [-1, 13]; w in [-1, 13];
             constraints (u - 12)/a + (u - v)/b = 0; (v - u)/b + (v - w)/c + 1e-12*(exp(v/0.026) - 1) = 0; (w - v)/c + w/d = 0; end"
        );
        Model::parse(&text).unwrap()
    };
    // The diode's voltage falls with the resistors before it, and rises with those behind.
    let [least, most] = ["a = 4935; b = 105; c = 209; d = 950;", "a = 4465; b = 95; c = 231; d = 1050;"]
        .map(|corner| prove_root(&one_thread(), &ladder(corner), &[0.8, 0.55, 0.45]).unwrap().unwrap().enclosure[1]);
    let (truth, model) =
        (least.hull(most), ladder("a in [4465, 4935]; b in [95, 105]; c in [209, 231]; d in [950, 1050];"));
    let search = find_roots(&one_thread(), &model, None).unwrap();
    let [found] = search.boxes() else { panic!("{:?}", search.boxes()) };
    assert!(truth.is_subset(found.bounds[1]) && found.bounds[1].width() < 2.0 * truth.width(), "{found:?}");
    let hull = Strip::from_model(&model).unwrap().hull(&[Interval::new(-1.0, 13.0); 3], &one_thread()).unwrap();
    assert_eq!(hull.outcome, Outcome::Exact);
    assert!(truth.is_subset(hull.bounds[1].inflate(1e-14)) && hull.bounds[1].is_subset(truth.inflate(2e-8)));
}

#[test]
fn constants_too_wide_for_one_proof_are_taken_in_pieces() {
    let pipes = Model::parse(
        "constants a in [0.9, 1.1]; b in [1.8, 2.2]; c in [2.7, 3.3]; variables u, v;
         constraints a*sqrt(10 - u) = b*sqrt(u - v); b*sqrt(u - v) = c*sqrt(v); end",
    )
    .unwrap();
    let proof = prove_root(&one_thread(), &pipes, &[2.6, 0.8]).unwrap().unwrap();
    for corner in 0..8 {
        // The pressure drops are in the ratio of these.
        let [a, b, c] = [1, 2, 3].map(|k| (f64::from(k) * if corner >> (k - 1) & 1 == 0 { 0.9 } else { 1.1 }).powi(-2));
        assert!(proof.enclosure[0].contains(10.0 * (b + c) / (a + b + c)));
        assert!(proof.enclosure[1].contains(10.0 * c / (a + b + c)));
    }
    // The two roots meet at k = 0, inside the range.
    let fold = Model::parse("constants k in [-0.01, 1]; variables x, y; constraints x^2 = k; y = k*x; end").unwrap();
    assert!(prove_root(&one_thread(), &fold, &[0.7, 0.35]).unwrap().is_none());
}
