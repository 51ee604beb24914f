use serde_json::Value;

use crate::{printed, refusal, report, sides};

const ROOT: &str = "constants p = 2; variables x in [0, 9]; constraints x^2 = p; end";
const FLOOR: &str = "constants p in [1, 2]; q = 1; variables x in [0, 3]; minimize q*x; constraints x >= p; end";

fn is_near(value: &Value, target: f64) -> bool {
    (value.as_f64().unwrap() - target).abs() < 1e-6
}

#[test]
fn every_command_that_reads_a_model_sets_its_constants() {
    assert!(sides(&report(ROOT, &["solve", "--set", "p=9"])["boxes"][0])[0].contains(3.0));
    assert!(sides(&report(ROOT, &["prove", "--guess", "2", "--set", "p=6.25"])["enclosure"])[0].contains(2.5));
    let zeros = report(ROOT, &["zeros", "--set", "p=[4,9]"]);
    assert!(is_near(&zeros["outer"]["lo"][0], 2.0) && is_near(&zeros["outer"]["hi"][0], 3.0));
    assert!(is_near(&report(ROOT, &["range", "--set", "p=5+/-1"])["ranges"][0]["outer"]["lo"], -6.0));
    let fixed = report(FLOOR, &["maximize", "--set", "p=1", "--set", "q=2"]);
    assert!(is_near(&fixed["maximum"]["lo"], 6.0) && fixed.get("worst_case").is_none());
    assert!(refusal(ROOT, &["solve", "--set", "r=1"]).contains("--set: the model has no constant \"r\""));
}

#[test]
fn an_optimum_reports_its_best_and_worst_case() {
    let answer = report(FLOOR, &["minimize", "--set", "q=[2,3]"]);
    assert!(answer["complete"] == true && answer["constants"] == serde_json::json!(["p", "q"]));
    assert!(is_near(&answer["minimum"]["lo"], 2.0) && is_near(&answer["minimum"]["hi"], 6.0));
    assert!(
        is_near(&answer["best_case"]["value"]["hi"], 2.0) && is_near(&answer["worst_case"]["constants"]["lo"][1], 3.0)
    );
    let partly = report(FLOOR, &["minimize", "--set", "p=[1,4]"]);
    assert!(
        partly["partly_infeasible"] == true
            && partly["minimum"]["hi"] == "inf"
            && partly["worst_case"]["value"].is_null()
    );
    assert!(
        printed(FLOOR, &["minimize", "--set", "p=[1,4]"])
            .contains("some values of the constants have no feasible point")
    );
}
