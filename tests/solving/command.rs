//! The `surebox` command, run as a user runs it.

use std::{
    fs,
    path::Path,
    process::{Command, Output},
};

use serde_json::{Value, json};

fn run(name: &str, text: &str, arguments: &[&str]) -> Output {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&path, text).unwrap();
    Command::new(env!("CARGO_BIN_EXE_surebox")).args(arguments).arg(path).output().unwrap()
}

fn report(name: &str, text: &str, arguments: &[&str]) -> Value {
    let output = run(name, text, &[arguments, &["--json"]].concat());
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    serde_json::from_slice(&output.stdout).unwrap()
}

#[test]
fn solve_reports_exact_doubles_and_infinities() {
    let text = "variables x; constraints x^2 = 2; end";
    let whole = report("square.mbx", text, &["solve"]);
    assert_eq!(
        (&whole["complete"], &whole["variables"], &whole["boxes"][1]["verdict"]),
        (&json!(true), &json!(["x"]), &json!("unique"))
    );
    assert_eq!(whole["boxes"][1]["hi"][0], 2.0_f64.sqrt());
    let stopped = report("square.mbx", text, &["solve", "--time-limit", "0"]);
    assert_eq!(
        (&stopped["complete"], &stopped["boxes"]),
        (&json!(false), &json!([{"verdict": "pending", "lo": ["-inf"], "hi": ["inf"]}]))
    );
    assert!(String::from_utf8(run("square.mbx", text, &["solve"]).stdout).unwrap().contains("2 unique"));
}

#[test]
fn optimisation_reports_the_bounds_the_point_and_the_slack() {
    let text = "variables x in [-1, 2]; minimize x^2;";
    let highest = report("bowl.mbx", text, &["maximize", "--all", "--equality-slack", "0.5"]);
    assert_eq!((&highest["maximum"], &highest["equality_slack"]), (&json!({"lo": 4.0, "hi": 4.0}), &json!(0.5)));
    assert_eq!(
        (&highest["point"]["lo"], &highest["maximizers"]),
        (&json!([2.0]), &json!([{"lo": [2.0], "hi": [2.0]}]))
    );
    let none = report("none.mbx", "variables x; minimize x; constraints x^2 <= -1; end", &["minimize"]);
    assert_eq!((&none["complete"], &none["infeasible"], &none["point"]), (&json!(true), &json!(true), &Value::Null));
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    let cases: [(&str, &[&str], &str); 3] = [
        ("variables x;\nconstraints (x = 1; end", &["solve"], "line 2"),
        ("variables x; constraints x = 1; end", &["minimize"], "no objective"),
        ("variables x; constraints x = 1; end", &["solve", "--abs-tol", "nan"], "tolerance"),
    ];
    for (text, arguments, cause) in cases {
        let output = run("bad.mbx", text, arguments);
        assert!(
            output.status.code() == Some(2)
                && output.stdout.is_empty()
                && String::from_utf8_lossy(&output.stderr).contains(cause),
            "{output:?}"
        );
    }
}
