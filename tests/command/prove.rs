//! `prove`.

use serde_json::{Value, json};
use surebox::Interval;

use crate::{common::holds, printed, refusal, report, scratch, sides};

const MODEL: &str = "variables x in [-1, 0], y in [0, 9]; constraints 9*x^2 = 1; y = 7*x^2; end";

#[test]
fn the_guess_is_inline_or_in_a_file() {
    let files = ["-0.3\n0.8", "-0.3, 0.8", "y x\n0.8 -0.3", "%%MatrixMarket matrix array real general\n2 1\n-.3\n.8"];
    let files = files.iter().enumerate().map(|(k, text)| scratch(&format!("guess-{k}"), text));
    for guess in files.chain(["-0.3,0.8", "[-3D-1 0.8]", "-1"].map(String::from)) {
        let found = report(MODEL, &["prove", "--guess", &guess]);
        assert_eq!((&found["verdict"], &found["in_domain"]), (&json!("unique"), &json!(true)), "{guess}");
        for (x, ninths) in sides(&found["enclosure"]).into_iter().zip([-3, 7]) {
            assert!(holds(x, &num_rational::BigRational::new(ninths.into(), 9.into())) && x.width() < 1e-14);
        }
        assert!(!sides(&found["unique_in"])[0].contains(1.0 / 3.0));
    }
    assert!(refusal(MODEL, &["prove", "--guess", "1,2,3"]).contains("3 numbers"));
    assert!(refusal(MODEL, &["prove", "--guess", "1,nan"]).contains("neither"));
}

#[test]
fn what_is_not_proved_is_said() {
    assert_eq!(report(MODEL, &["prove", "--guess", "0.3,0.8"])["in_domain"], false);
    assert!(printed(MODEL, &["prove", "--guess", "0.3,0.8"]).contains("lies outside the domain"));
    let double = report("variables x; constraints x^2 = 0; end", &["prove", "--guess", "0.1"]);
    assert_eq!((&double["verdict"], &double["enclosure"]), (&json!("unknown"), &Value::Null));
    assert_eq!(report(MODEL, &["prove", "--guess", "-1", "--time-limit", "0"])["stop_reason"], "time limit");
}

#[test]
fn the_box_of_uniqueness_is_printed_inward() {
    let model = "variables x; constraints (x - 1.0001) * (x - 1.0002) = 0; end";
    let proved = sides(&report(model, &["prove", "--guess", "1"])["unique_in"])[0];
    for digits in ["2", "6", "17"] {
        let table = printed(model, &["prove", "--guess", "1", "--digits", digits]);
        let row = table.lines().nth(1).unwrap();
        let shown: Interval = row[row.rfind('[').unwrap()..].parse().unwrap();
        assert!(shown.is_subset(proved) && shown.contains(1.0001), "{table}");
    }
}
