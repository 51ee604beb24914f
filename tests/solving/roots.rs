use fastrand::Rng;
use surebox::{
    Interval, Result, StopReason,
    interval::boxes,
    model::{Callbacks, Model, Reply},
    roots::{BoxVerdict, RootSearch, find_roots},
};

use crate::{context, holds, model, random};

fn solve(variables: &str, constraints: &str, tolerance: f64) -> RootSearch {
    let system = model(&format!("{variables}; constraints {constraints}; end"));
    let search = find_roots(&context(tolerance), &system, None).unwrap();
    assert_eq!(search.stop_reason(), StopReason::Finished, "{constraints}");
    search
}

/// Each root is in a narrow box of its own, with the verdict given: `U`nique, `E`xists, or `?` for any.
#[test]
fn each_isolated_root_gets_one_box() {
    let line = "variables x";
    let plane = "variables x in [-3, 3], y in [-3, 3]";
    type Root = (char, &'static [&'static str]);
    let cases: &[(&str, &str, &[Root])] = &[
        (line, "x^3 - x^2 - 2*x = 0", &[('U', &["-1"]), ('U', &["0"]), ('U', &["2"])]),
        (line, "exp(x) = x + 2", &[('U', &["-1.8414056604369606378"]), ('U', &["1.1461932206205825852"])]),
        (line, "x^2 + 1 = 0", &[]),
        (line, "1/x = 2", &[('U', &["0.5"])]),
        (line, "(x - 1)/(x - 2) = 0", &[('U', &["1"])]),
        (line, "abs(x) = 0", &[('?', &["0"])]),
        (line, "abs(x - 1) + abs(x + 1) = 3", &[('U', &["-1.5"]), ('U', &["1.5"])]),
        (line, "sqrt(x) = x", &[('?', &["0"]), ('U', &["1"])]),
        (line, "x*ln(x) = 0", &[('U', &["1"])]),
        (line, "x^3 - 3*x^2 + 3*x - 1 = 0", &[('E', &["1"])]),
        (line, "x^4 - 0.4*x^3 + 0.06*x^2 - 0.004*x + 0.0001 = 0", &[('?', &["0.1"])]),
        (line, "x^5 - 5*x^4 + 10*x^3 - 10*x^2 + 5*x - 1 = 0", &[('E', &["1"])]),
        (line, "(x - 1)*(x - 1.000000000001) = 0", &[('U', &["1"]), ('U', &["1.000000000001"])]),
        (line, "x^2 = 4; x >= 0", &[('U', &["2"])]),
        (line, "x^2 = 4; x^3 = 8", &[('?', &["2"])]),
        (line, "x^2 = 1e200", &[('U', &["-1e100"]), ('U', &["1e100"])]),
        ("variables x in [0, 2]", "x*(x - 2) = 0", &[('U', &["0"]), ('U', &["2"])]),
        ("variables x in [-5, 5]", "cos(x) = 1 - x^2/2", &[('E', &["0"])]),
        ("variables x in [-5, 5]", "exp(x) = 1 + x", &[('E', &["0"])]),
        ("variables x, y", "x^2 + y^2 = 25; x*y = 12; x >= 0", &[('U', &["3", "4"]), ('U', &["4", "3"])]),
        ("variables x, y", "x + y = 3; x - y = 1", &[('U', &["2", "1"])]),
        ("variables x, y", "x^2 - y = 0; y - x = 2", &[('U', &["-1", "1"]), ('U', &["2", "4"])]),
        (plane, "x^2 + y^2 = 1; (x - 2)^2 + y^2 = 1", &[('?', &["1", "0"])]),
        (plane, "x^2 + y^2 = 2; x + y = 2", &[('?', &["1", "1"])]),
        (plane, "y = x^3; y = sin(x)^3", &[('?', &["0", "0"])]),
        (plane, "x^2 - y^2 = 0; 2*x*y = 0", &[('?', &["0", "0"])]),
        (plane, "x^2 + y^2 = 0", &[('?', &["0", "0"])]),
        (plane, "x + y = 1; x - y = 0.2; x*y = 0.24", &[('?', &["0.6", "0.4"])]),
    ];
    let mut failures = Vec::new();
    for &(variables, constraints, roots) in cases {
        let search = solve(variables, constraints, 1e-8);
        let matches = |(found, &(verdict, root)): (&surebox::roots::RootBox, &Root)| {
            let is_narrow = found
                .bounds
                .iter()
                .all(|side| side.width() <= if verdict == 'U' { 1e-14 * side.mag().max(1.0) } else { 1e-2 });
            holds(&found.bounds, root)
                && is_narrow
                && match verdict {
                    'U' => found.verdict == BoxVerdict::Unique,
                    'E' => found.verdict == BoxVerdict::Exists,
                    _ => true,
                }
        };
        if search.boxes().len() != roots.len() || !search.boxes().iter().zip(roots).all(matches) {
            failures.push(format!(
                "{constraints}: {} boxes: {:?}",
                search.boxes().len(),
                &search.boxes()[..search.boxes().len().min(4)]
            ));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn nothing_is_claimed_where_there_is_no_solution() {
    let cases = [
        ("variables x in [-1, 1]", "x + sign(x) = 0.5"),
        ("variables x in [-1, 1]", "x + 0/x = 0"),
        ("variables x in [-1, 1]", "x = 0.1; x >= 0.10000000000000000001"),
        ("variables x in [0.10000000000000000001, 1]", "x = 0.1"),
        ("variables x in [0.50000000000000000001, 1]", "x <= 0.5"),
        ("variables x", "exp(x) = 0"),
        ("variables x in [-1, 1]", "x^2 + 1e-400 = 0"),
    ];
    for (variables, constraints) in cases {
        let search = solve(variables, constraints, 1e-8);
        assert!(
            search.boxes().len() <= 1 && search.boxes().iter().all(|found| found.verdict == BoxVerdict::Unknown),
            "{:?}",
            search.boxes()
        );
    }
}

#[test]
fn overflow_leaves_one_far_box_and_no_flood() {
    for equation in ["x/(1 + x^2) = 0.25", "x*exp(-x) = 0.1"] {
        let search = solve("variables x", equation, 1e-8);
        let (unique, others): (Vec<_>, Vec<_>) =
            search.boxes().iter().partition(|found| found.verdict == BoxVerdict::Unique);
        assert!(
            unique.len() == 2 && others.len() <= 1 && others.iter().all(|found| found.bounds[0].mig() > 1e100),
            "{others:?}"
        );
    }
}

#[test]
fn planted_roots_are_all_found() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..120 {
        let n = rng.usize(1..4);
        let planted = [(); 2].map(|()| random::point(&mut rng, n));
        let equation = |j: usize| {
            let function = format!("{} + {}", random::NAMES[j], random::expression(&mut rng, n, 2, true));
            format!(
                "({function} - ({}))*({} - ({})) = 0",
                random::at(&function, &planted[0]),
                random::NAMES[j],
                planted[1][j]
            )
        };
        let constraints = (0..n).map(equation).collect::<Vec<_>>().join("; ");
        let system = Model::from_equations(&random::NAMES[..n], &constraints).unwrap();
        let mut limited = context(1e-6);
        limited.set_step_limit(Some(2000));
        let search = find_roots(&limited, &system, Some(&vec![Interval::new(-2.0, 2.0); n])).unwrap();
        for root in planted.map(|root| boxes::from_point(&root)) {
            let holders: Vec<_> =
                search.boxes().iter().filter(|found| boxes::is_subset(&root, &found.bounds)).collect();
            assert!(!holders.is_empty(), "{constraints} loses {root:?}");
            assert!(holders.iter().filter(|found| found.verdict == BoxVerdict::Unique).count() <= 1, "{constraints}");
        }
    }
}

#[test]
fn a_region_is_paved_with_inner_boxes_and_a_curve_with_small_ones() {
    let area = |search: &RootSearch, verdict| -> f64 {
        search
            .boxes()
            .iter()
            .filter(|found| found.verdict == verdict)
            .map(|found| found.bounds[0].width() * found.bounds[1].width())
            .sum()
    };
    let disc = solve("variables x, y", "x^2 + y^2 <= 1", 0.01);
    let (inner, edge) = (area(&disc, BoxVerdict::Inner), area(&disc, BoxVerdict::Unknown));
    assert!(inner <= std::f64::consts::PI && std::f64::consts::PI <= inner + edge && edge < 0.06, "{inner} {edge}");
    let line = solve("variables x in [-1, 1], y in [-1, 1]", "x + y = 0; 2*x + 2*y = 0", 0.01);
    assert!(line.boxes().len() >= 200 && area(&line, BoxVerdict::Unknown) < 0.03);
}

#[test]
fn uncertain_constants_give_one_box_for_each_branch() {
    let search = solve("constants p in [1, 2]; variables x, y", "x^2 = p; y = 3*x", 1e-8);
    assert!(
        search.boxes().len() == 2 && search.boxes().iter().all(|found| found.verdict == BoxVerdict::Unique),
        "{:?}",
        search.boxes()
    );
    assert!(
        holds(&search.boxes()[1].bounds, &["1", "3"])
            && holds(&search.boxes()[1].bounds, &["1.41421356", "4.24264068"])
    );
    let fold = solve("constants p in [-1, 1]; variables x", "x^2 = p", 1e-8);
    assert!(fold.boxes().len() == 1 && fold.boxes()[0].verdict == BoxVerdict::Unknown, "{:?}", fold.boxes());
    assert!(solve("constants p in [1, 2]; variables x, y", "x^2 + y^2 <= p", 1e-2).boxes().len() < 20_000);
}

const MANY_ROOTS: &str =
    "variables x in [-20, 20], y in [-20, 20]; constraints sin(x + y) = 0.3*cos(x); cos(x - y) = 0.1*x/3; end";

#[test]
fn threads_and_pauses_do_not_change_the_answer() {
    let (system, mut options) = (model(MANY_ROOTS), context(1e-8));
    let whole = find_roots(&options, &system, None).unwrap();
    assert!(whole.boxes().len() > 300 && whole.boxes().iter().all(|found| found.verdict == BoxVerdict::Unique));
    options.set_threads(4).unwrap();
    assert_eq!(find_roots(&options, &system, None).unwrap().boxes(), whole.boxes());

    options = context(1e-8);
    options.set_step_limit(Some(100));
    let mut paused = RootSearch::new(&options, &system, None).unwrap();
    assert_eq!(paused.run(&context(1e-8), Some(3)).unwrap(), StopReason::RootLimit);
    assert_eq!(paused.boxes().iter().filter(|found| found.verdict == BoxVerdict::Unique).count(), 3);
    while paused.run(&options, None).unwrap() == StopReason::StepLimit {
        assert!(
            whole
                .boxes()
                .iter()
                .all(|root| paused.boxes().iter().any(|found| boxes::overlap(&root.bounds, &found.bounds)))
        );
    }
    assert_eq!(paused.boxes(), whole.boxes());
}

#[test]
fn a_memory_budget_stops_a_paving_with_the_set_still_covered() {
    let mut options = context(1e-8);
    options.set_memory_limit(1 << 18);
    let search = find_roots(&options, &model("variables x, y; constraints x^2 + y^2 = 1; end"), None).unwrap();
    assert_eq!(search.stop_reason(), StopReason::MemoryLimit);
    assert!(search.boxes().iter().any(|found| holds(&found.bounds, &["0.6", "-0.8"])));
}

#[test]
fn a_banded_system_with_many_unknowns_is_solved() {
    let constraints = "2*x(1) - x(2) + x(1)^3 = 2; for i = 2:399; 2*x(i) - x(i-1) - x(i+1) + x(i)^3 = 1; end 2*x(400) - x(399) + x(400)^3 = 2";
    let search = solve("variables x[400] in [-100, 100]", constraints, 1e-8);
    assert!(
        search.boxes().len() == 1
            && search.boxes()[0].verdict == BoxVerdict::Unique
            && holds(&search.boxes()[0].bounds, &["1"; 400])
    );
}

#[test]
fn a_boundary_value_problem_needs_no_bisection() {
    let constraints =
        "x(1) = 0; for i = 2:599; 2*x(i) - x(i-1) - x(i+1) + (1 + i/600 + x(i))^3/720000 = 0; end x(600) = 0";
    let search = solve("variables x[600] in [-100, 100]", constraints, 1e-8);
    assert!(search.steps() == 1 && search.boxes().len() == 1 && search.boxes()[0].verdict == BoxVerdict::Unique);
}

struct CircleAndLine;

impl Callbacks for CircleAndLine {
    fn values(&self, x: &[Interval], values: &mut [Interval]) -> Result<Reply> {
        values.copy_from_slice(&[x[0].sqr() + x[1].sqr() - 25.0, x[0] - x[1] - 1.0]);
        Ok(Reply::Enclosed)
    }

    fn jacobian(&self, x: &[Interval], jacobian: &mut [Interval]) -> Result<Reply> {
        jacobian.copy_from_slice(&[2.0 * x[0], 2.0 * x[1], Interval::ONE, -Interval::ONE]);
        Ok(Reply::Enclosed)
    }
}

#[test]
fn a_callback_model_is_solved() {
    let system = Model::from_callbacks(&[Interval::new(-1e3, 1e3); 2], 2, CircleAndLine).unwrap();
    let search = find_roots(&context(1e-8), &system, None).unwrap();
    let [low, high] = search.boxes() else { panic!("{:?}", search.boxes()) };
    assert!(holds(&low.bounds, &["-3", "-4"]) && holds(&high.bounds, &["4", "3"]));
    assert_eq!([low.verdict, high.verdict], [BoxVerdict::Unique; 2]);
}
