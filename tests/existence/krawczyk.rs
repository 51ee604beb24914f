use surebox::{
    Context, ErrorKind, Interval, Result, Verdict,
    existence::{KrawczykOptions, KrawczykResult, Variant, krawczyk},
    interval::boxes,
    matrix::Matrix,
    model::{Callbacks, Model, Reply},
};

use crate::common::{one_thread, uniform};

const VARIANTS: [Variant; 5] =
    [Variant::Classic, Variant::Bicentered, Variant::Boundary, Variant::BoundaryBicentered, Variant::Auto];

fn scalar(equation: &str, [lo, hi]: [f64; 2], variant: Variant, preconditioner: Option<f64>) -> KrawczykResult {
    let mut options = KrawczykOptions::from(variant);
    options.preconditioner = preconditioner.map(|entry| Matrix::filled(1, 1, entry));
    krawczyk(&Context::new(), &Model::from_equations(&["x"], equation).unwrap(), &[Interval::new(lo, hi)], &options)
        .unwrap()
}

#[test]
fn a_strict_bicentered_inclusion_does_not_prove_uniqueness() {
    let result = scalar("x^3 - x", [-2.0, 2.0], Variant::Bicentered, Some(1.0 / 16.0));
    assert_eq!((result.verdict, result.enclosure[0]), (Verdict::RootExists, Interval::symmetric(1.625)));
}

#[test]
fn no_root_is_claimed_where_a_hypothesis_fails() {
    for (equation, x, preconditioner) in [
        ("x^2 + 1", [-1.0, 1.0], 0.0),
        ("1/x", [-1.0, 1.0], 1.0),
        ("tan(x)", [1.0, 2.0], -0.1),
        ("x + sign(x) - 0.5", [-1.0, 1.0], 0.5),
        ("x + 0*sqrt(x - 1) - 0.5", [0.0, 2.0], 1.0),
        ("exp(x)", [f64::NEG_INFINITY, 0.0], 1.0),
        ("x - 0.1", [0.1, 1.0], 1.0),
        ("sqrt(x) + 1", [0.0, 1.0], 1.0),
    ] {
        for (variant, preconditioner) in VARIANTS.into_iter().flat_map(|v| [(v, None), (v, Some(preconditioner))]) {
            let verdict = scalar(equation, x, variant, preconditioner).verdict;
            assert!(matches!(verdict, Verdict::Unknown | Verdict::NoRoot), "{equation}: {variant:?}");
        }
    }
}

#[test]
fn no_root_is_lost_at_a_pole_or_an_edge() {
    for (equation, x, root) in
        [("1/x - 2", [-3.0, 1.0], 0.5), ("sqrt(x)", [0.0, 0.0], 0.0), ("asin(x) - pi/2", [1.0, 1.0], 1.0)]
    {
        for variant in VARIANTS {
            assert!(scalar(equation, x, variant, Some(1.0)).enclosure[0].contains(root), "{equation}: {variant:?}");
        }
    }
}

#[test]
fn verdicts_match_the_known_roots() {
    // The roots are the points whose sum and difference are both -1, 0 or 1.
    let model = Model::from_equations(&["x", "y"], "(x + y)^3 = x + y; (x - y)^3 = x - y").unwrap();
    let roots: Vec<[f64; 2]> =
        (0..9).map(|k| [k / 3 + k % 3 - 2, k / 3 - k % 3].map(|twice| f64::from(twice) / 2.0)).collect();
    let (mut rng, mut proofs, context) = (fastrand::Rng::with_seed(1), [0; 5], one_thread());
    for _ in 0..3000 {
        let (near, size) = (roots[rng.usize(..9)], 2.0 * rng.f64().powi(3));
        let x = near.map(|at| {
            Interval::point(at + uniform(&mut rng, -size, size) * rng.f64()).inflate(size * uniform(&mut rng, 0.5, 1.0))
        });
        let inside: Vec<_> =
            roots.iter().map(|root| boxes::from_point(root)).filter(|root| boxes::is_subset(root, &x)).collect();
        let is_default = rng.bool();
        for (variant, proofs) in VARIANTS.into_iter().zip(&mut proofs) {
            let mut options = KrawczykOptions::from(variant);
            if !is_default {
                options.preconditioner = Some(Matrix::from_fn(2, 2, |_, _| f64::from(rng.i8(-2..3)) / 16.0));
                options.centre = Some(x.iter().map(|side| uniform(&mut rng, side.lo(), side.hi())).collect());
            }
            let result = krawczyk(&context, &model, &x, &options).unwrap();
            let counts = match result.verdict {
                Verdict::NoRoot => 0..=0,
                Verdict::UniqueRoot => 1..=1,
                Verdict::RootExists => 1..=9,
                Verdict::Unknown => 0..=9,
            };
            assert!(counts.contains(&inside.len()), "{options:?} on {x:?}");
            assert!(inside.iter().all(|root| boxes::is_subset(root, &result.enclosure)), "{options:?} on {x:?}");
            *proofs += usize::from(is_default && *counts.start() == 1);
        }
    }
    assert!(proofs[0] > 100 && proofs.iter().all(|count| (proofs[0]..=proofs[4]).contains(count)), "{proofs:?}");
}

#[test]
fn a_verdict_holds_for_every_value_of_an_uncertain_constant() {
    let model = Model::parse("constants p in [1, 2]; variables x; constraints x = p; end").unwrap();
    let on =
        |lo, hi| krawczyk(&Context::new(), &model, &[Interval::new(lo, hi)], &Variant::Auto.into()).unwrap().verdict;
    assert_eq!([on(0.0, 3.0), on(1.5, 3.0), on(2.5, 3.0)], [Verdict::UniqueRoot, Verdict::Unknown, Verdict::NoRoot]);
}

#[test]
fn only_square_systems_of_equations_are_taken() {
    for equations in ["x <= 0", "x; x"] {
        let model = Model::from_equations(&["x"], equations).unwrap();
        let refusal = krawczyk(&Context::new(), &model, &[Interval::UNIT], &Variant::Auto.into()).unwrap_err();
        assert_eq!(refusal.kind(), ErrorKind::Unsupported);
    }
}

struct SquareRootOfTwo(Reply);

impl Callbacks for SquareRootOfTwo {
    fn values(&self, x: &[Interval], values: &mut [Interval]) -> Result<Reply> {
        values[0] = x[0].sqr() - 2.0;
        Ok(self.0)
    }

    fn jacobian(&self, x: &[Interval], jacobian: &mut [Interval]) -> Result<Reply> {
        jacobian[0] = 2.0 * x[0];
        Ok(Reply::Enclosed)
    }
}

#[test]
fn a_callbacks_reply_is_obeyed() {
    let verdicts = [Reply::Enclosed, Reply::Undefined, Reply::Stop].map(|reply| {
        let model = Model::from_callbacks(&[Interval::new(1.0, 2.0)], 1, SquareRootOfTwo(reply)).unwrap();
        let result = krawczyk(&Context::new(), &model, model.domain(), &Variant::Auto.into());
        result.map(|result| result.verdict).map_err(|error| error.kind())
    });
    assert_eq!(verdicts, [Ok(Verdict::UniqueRoot), Ok(Verdict::Unknown), Err(ErrorKind::Callback)]);
}
