use fastrand::Rng;
use surebox::{
    Interval, StopReason,
    interval::boxes,
    model::{GraphEvaluator, Model},
    optimize::{OptimumSearch, Options, Sense, Status, find_optimum},
};

use crate::{common::member, context, holds, model, random};

const CAMEL: &str = "variables x in [-3, 3], y in [-2, 2]; minimize (4 - 2.1*x^2 + x^4/3)*x^2 + x*y + (4*y^2 - 4)*y^2;";
const GOLDSTEIN_PRICE: &str = "variables x in [-2, 2], y in [-2, 2];
    minimize (1 + (x + y + 1)^2*(19 - 14*x + 3*x^2 - 14*y + 6*x*y + 3*y^2))
        * (30 + (2*x - 3*y)^2*(18 - 32*x + 12*x^2 + 48*y - 36*x*y + 27*y^2));";
const SHEKEL: &str = "variables x[4] in [0, 10];
    function well(p, q, c) return 1/((x(1) - p)^2 + (x(2) - q)^2 + (x(3) - p)^2 + (x(4) - q)^2 + c); end
    minimize -well(4, 4, 0.1) - well(1, 1, 0.2) - well(8, 8, 0.2) - well(6, 6, 0.4) - well(3, 7, 0.4);";

fn optimize(text: &str, change: impl FnOnce(&mut Options)) -> OptimumSearch {
    let mut options = Options::default();
    change(&mut options);
    find_optimum(&context(1e-8), &model(text), None, options).unwrap()
}

#[test]
fn known_minima_are_enclosed_to_the_tolerance() {
    let cases = [
        (CAMEL, "-1.0316284534898773504"),
        (GOLDSTEIN_PRICE, "3"),
        (SHEKEL, "-10.153199679058227"),
        (
            "variables x in [-30, 30], y in [-30, 30], z in [-30, 30]; minimize 100*(y - x^2)^2 + (1 - x)^2 + 100*(z - y^2)^2 + (1 - y)^2;",
            "0",
        ),
        ("variables x in [-500, 600], y in [-500, 600]; minimize 1 + (x^2 + y^2)/4000 - cos(x)*cos(y/sqrt(2));", "0"),
        ("variables x, y; minimize x^2 + x*y + y^2 - 3*x;", "-3"),
        ("variables x; minimize x^4 - 2*x^2;", "-1"),
        ("variables x; minimize exp(x) - x;", "1"),
        ("variables x; minimize exp(x);", "0"),
        ("variables x in [-1, 4]; minimize sqrt(x) + x;", "0"),
        ("variables x in [0, 1]; minimize x*ln(x);", "-0.36787944117144232160"),
        ("variables x in [0, 1]; minimize x^x;", "0.69220062755534635387"),
        ("variables x in [-1, 1]; minimize x^2 + sign(x);", "-1"),
        ("variables x in [0.1, 1], y in [0.3, 0.3]; minimize x + y;", "0.4"),
        ("variables x in [-1, 2], y in [-3, 1]; minimize -x^2 - y^2 + x*y;", "-19"),
        ("variables x in [-5, 5], y in [-5, 5]; minimize max(abs(x - 0.3), abs(y + x)) + x/2;", "0.15"),
        ("variables x in [-5, 5], y in [-5, 5]; minimize abs(x - 0.3) + abs(y - x);", "0"),
        ("variables x in [-2, 2], y in [-2, 2]; minimize x; constraints y^2 <= x^3; end", "0"),
        ("variables x in [0, 3], y in [0, 3]; minimize (x - 1)^2 + (y - 2)^2; constraints x*y = 0; end", "1"),
        ("variables x, y; minimize x^2 + y^2; constraints x + y = 1; end", "0.5"),
        ("variables x, y, z; minimize x + 2*y + 2*z; constraints x^2 + y^2 + z^2 = 1; end", "-3"),
        ("variables x in [0, 9], y in [0, 9]; minimize x + y; constraints x*y >= 4; x - y <= 1; end", "4"),
        (
            "variables x[4] in [1, 5]; minimize x(1)*x(4)*(x(1) + x(2) + x(3)) + x(3);
          constraints x(1)*x(2)*x(3)*x(4) >= 25; x(1)^2 + x(2)^2 + x(3)^2 + x(4)^2 = 40; end",
            "17.014017289156302",
        ),
    ];
    let failure = |(text, minimum): (&str, &str)| {
        let search = optimize(text, |_| {});
        let is_right = search.status() == Status::Converged
            && holds(&[search.bounds()], &[minimum])
            && boxes::max_width(search.point()?) < 1e-10;
        (!is_right).then(|| format!("{text}: {:?} {:?} after {}", search.status(), search.bounds(), search.steps()))
    };
    let failures: Vec<_> = cases.into_iter().filter_map(failure).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn all_optimizers_are_located() {
    let camel = optimize(CAMEL, |options| options.locate_all = true).optimizers().unwrap();
    let [left, right] = &camel[..] else { panic!("{camel:?}") };
    assert!(holds(left, &["-0.089842013100318062456", "0.71265640302073963340"]) && boxes::max_width(left) < 1e-3);
    assert!(holds(right, &["0.089842013100318062456", "-0.71265640302073963340"]));

    let text = "variables x in [-2, 2], y in [-2, 2]; minimize x*y; constraints x^2 + y^2 = 2; end";
    let peaks = optimize(text, |options| (options.sense, options.locate_all) = (Sense::Maximize, true));
    let [low, high] = &peaks.optimizers().unwrap()[..] else { panic!("{:?}", peaks.optimizers()) };
    assert!(peaks.bounds().contains(1.0) && holds(low, &["-1", "-1"]) && holds(high, &["1", "1"]));
}

#[test]
fn slack_changes_the_problem() {
    let text = "variables x in [-1, 1]; minimize x; constraints x^2 = -0.001; end";
    assert_eq!(optimize(text, |_| {}).status(), Status::Infeasible);
    let relaxed = optimize(text, |options| options.equality_slack = 0.011);
    assert!(relaxed.status() == Status::Converged && holds(&[relaxed.bounds()], &["-0.1"]), "{:?}", relaxed.bounds());
}

#[test]
fn unbounded_objectives_are_reported_with_a_point() {
    for text in [
        "variables x; minimize x;",
        "variables x in [0, 1]; minimize ln(x);",
        "variables x in [-1, 1]; minimize 1/x;",
        "variables x, y; minimize y - x^2; constraints y >= 0; end",
    ] {
        let search = optimize(text, |_| {});
        assert_eq!((search.status(), search.bounds().lo()), (Status::SeemsUnbounded, f64::NEG_INFINITY), "{text}");
        assert!(search.point().is_some() && search.bounds().hi() < -500.0, "{text}");
    }
    assert_ne!(optimize("variables x in [-1, 1]; minimize sin(x)/x;", |_| {}).status(), Status::SeemsUnbounded);
}

#[test]
fn an_unproved_point_gives_no_upper_bound() {
    let search = optimize("variables x in [-1, 1]; minimize x; constraints x^2 + 1e-400 = 0; end", |_| {});
    assert!(search.point().is_none() && search.status() != Status::Converged);
}

#[test]
fn a_stopped_search_is_valid_and_resumes_on_any_threads() {
    let mut options = context(1e-8);
    options.set_threads(3).unwrap();
    options.set_step_limit(Some(50));
    let mut search = OptimumSearch::new(&options, &model(GOLDSTEIN_PRICE), None, Options::default()).unwrap();
    while search.run(&options) == StopReason::StepLimit {
        assert!(search.bounds().contains(3.0));
    }
    assert!(search.steps() > 50 && search.status() == Status::Converged && search.bounds().contains(3.0));
}

#[test]
fn no_feasible_sample_falls_below_the_lower_bound() {
    let (mut rng, mut compared) = (Rng::with_seed(1), 0);
    for case in 0..500 {
        let (n, is_smooth) = (rng.usize(1..4), case % 2 == 0);
        let planted = random::point(&mut rng, n);
        let mut constraints = String::new();
        for _ in 0..rng.usize(..3) {
            let function = random::expression(&mut rng, n, 2, is_smooth);
            constraints +=
                &format!("{function} {} {};", ["<=", ">=", "="][rng.usize(..3)], random::at(&function, &planted));
        }
        let objective = random::expression(&mut rng, n, 3, is_smooth);
        let text =
            format!("variables {}; minimize {objective}; constraints {constraints} end", random::NAMES[..n].join(", "));
        let Ok(problem) = Model::parse(&text) else { continue };
        let (x, mut limited, mut options) = (vec![Interval::new(-2.0, 2.0); n], context(1e-6), Options::default());
        limited.set_step_limit(Some(200));
        (options.sense, options.locate_all) = (if rng.bool() { Sense::Minimize } else { Sense::Maximize }, rng.bool());
        let search = find_optimum(&limited, &problem, Some(&x), options).unwrap();
        let sign = if options.sense == Sense::Minimize { 1.0 } else { -1.0 };
        let mut evaluator = GraphEvaluator::new(problem.graph().unwrap());
        for sample in 0..200 {
            let point =
                if sample == 0 { planted.clone() } else { x.iter().map(|&side| member(&mut rng, side)).collect() };
            let is_defined = evaluator.evaluate(&boxes::from_point(&point)).is_defined();
            let holds = |(row, relation): (usize, &surebox::model::Relation)| {
                evaluator.value(row).is_subset(relation.allowed())
            };
            if is_defined && (sample == 0 || problem.relations().iter().enumerate().all(holds)) {
                let value = evaluator.value(problem.constraint_count()) * sign;
                assert!(
                    (search.bounds() * sign).lo() <= value.hi(),
                    "{text} at {point:?}: {:?} {options:?}",
                    search.bounds()
                );
                compared += 1;
            }
        }
    }
    assert!(compared > 20_000);
}
