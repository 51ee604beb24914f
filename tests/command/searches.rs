//! `solve`, `minimize` and `maximize`.

use serde_json::{Value, json};

use crate::{printed, refusal, report};

#[test]
fn solve_reports_exact_doubles_and_infinities() {
    let text = "variables x; constraints x^2 = 2; end";
    let whole = report(text, &["solve"]);
    assert_eq!(
        (&whole["complete"], &whole["variables"], &whole["boxes"][1]["verdict"]),
        (&json!(true), &json!(["x"]), &json!("unique"))
    );
    assert_eq!(whole["boxes"][1]["hi"][0], 2.0_f64.sqrt());
    let stopped = report(text, &["solve", "--time-limit", "0"]);
    assert_eq!(
        (&stopped["complete"], &stopped["boxes"]),
        (&json!(false), &json!([{"verdict": "pending", "lo": ["-inf"], "hi": ["inf"]}]))
    );
    let table = printed(text, &["solve", "--digits", "4"]);
    assert!(
        table.starts_with("box  verdict  x\n1    unique   [-1.415, -1.414]\n2    unique   [1.414, 1.415]\n2 unique\n")
    );
}

#[test]
fn optimisation_reports_the_bounds_the_point_and_the_slack() {
    let text = "variables x in [-1, 2]; minimize x^2;";
    let highest = report(text, &["maximize", "--all", "--equality-slack", "0.5"]);
    assert_eq!((&highest["maximum"], &highest["equality_slack"]), (&json!({"lo": 4.0, "hi": 4.0}), &json!(0.5)));
    assert_eq!(
        (&highest["point"]["lo"], &highest["maximizers"]),
        (&json!([2.0]), &json!([{"lo": [2.0], "hi": [2.0]}]))
    );
    let none = report("variables x; minimize x; constraints x^2 <= -1; end", &["minimize"]);
    assert_eq!((&none["complete"], &none["infeasible"], &none["point"]), (&json!(true), &json!(true), &Value::Null));
}

#[test]
fn bad_options_name_the_cause() {
    let text = "variables x; constraints x = 1; end";
    assert!(refusal(text, &["minimize"]).contains("no objective"));
    assert!(refusal(text, &["solve", "--abs-tol", "nan"]).contains("tolerance"));
}

#[test]
fn range_compares_forms() {
    let text = "variables x in [-2, 1]; minimize x^2 - x + 1; constraints sqrt(x - 5) = 0; end";
    let found = report(text, &["range", "--form", "natural,tight", "--unrefined"]);
    let ranges = &found["ranges"];
    assert_eq!((&ranges[0]["function"], &ranges[0]["outer"]), (&json!("constraint 1"), &Value::Null));
    assert_eq!(ranges[2]["outer"], json!({"lo": 0.0, "hi": 7.0}));
    assert!((0.75 - 1e-8..=0.75).contains(&ranges[3]["outer"]["lo"].as_f64().unwrap()) && found["complete"] == true);
    assert_eq!(report(text, &["range", "--all-forms"])["ranges"].as_array().unwrap().len(), 16);
    assert_eq!(report("variables x in [0.1, 1]; minimize x;", &["range"])["rounded"], true);
}

#[test]
fn hull_brackets_the_solution_set() {
    let star = include_str!("../../docs/examples/barth_nuding.txt");
    for method in ["auto", "pss", "rohn"] {
        let found = report(star, &["hull", "--method", method]);
        assert_eq!((&found["outcome"], &found["rounded"]), (&json!("exact"), &json!(false)));
        let [inner, outer] = ["inner", "outer"].map(|kind| found[kind]["hi"][0].as_f64().unwrap());
        assert!(inner <= 4.0 && 4.0 <= outer && outer - inner < 1e-7);
    }
    assert_eq!(report(star, &["hull", "--within", "[5, inf] [-inf, inf]"])["outer"], Value::Null);
    assert!(refusal(star, &["hull", "--within", "1 2 3"]).contains("3 sides"));
    assert!(printed("[-1, 1] 1", &["hull"]).contains("unbounded"));
    assert!(printed("0.1 1", &["hull"]).contains("rounded system"));
}

#[test]
fn zeros_brackets_the_solutions_for_all_constants() {
    let text = "constants p in [4, 9]; variables x in [1, 5]; constraints x^2 = p; end";
    let found = report(text, &["zeros"]);
    let [lo, hi] = ["lo", "hi"].map(|end| found["outer"][end][0].as_f64().unwrap());
    assert!(found["outcome"] == "exact" && lo <= 2.0 && 3.0 <= hi && hi - lo < 1.0 + 1e-6, "{found}");
    assert!(report(text.replace("[1, 5]", "[-5, 5]"), &["zeros", "--operator", "newton-k"])["obstacle"].is_string());
    assert!(refusal(text.replace("= p", "<= p"), &["zeros"]).contains("inequality"));
}
