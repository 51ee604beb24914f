//! `enclose`, `--rhs` and `--output`.

use num_rational::BigRational;
use serde_json::{Value, json};
use surebox::interval::Decimal;

use crate::{common::holds, printed, refusal, report, scratch, sides};

const BANNER: &str = "%%MatrixMarket matrix";

fn assert_holds(found: &Value, numerators: &[i32], denominator: i32) {
    let x = sides(&found["outer"]);
    assert_eq!(x.len(), numerators.len());
    for (x, &numerator) in x.iter().zip(numerators) {
        assert!(holds(*x, &BigRational::new(numerator.into(), denominator.into())) && x.width() < 1e-7, "{found}");
    }
}

#[test]
fn either_file_may_be_a_table_or_matrix_market() {
    let matrices = [format!("{BANNER} coordinate real general\n2 2 4\n1 1 4\n1 2 2\n2 1 1\n2 2 3"), "4 2\n1 3".into()];
    for (k, rhs) in [&format!("{BANNER} array real general\n2 1\n1\n2"), "load\n1\n2", "1, 2"].iter().enumerate() {
        let rhs = scratch(&format!("either-{k}"), rhs);
        for (matrix, job) in matrices.iter().flat_map(|matrix| [(matrix, "enclose"), (matrix, "hull")]) {
            assert_holds(&report(matrix, &[job, "--rhs", &rhs]), &[-1, 7], 10);
        }
    }
    let whole = report("u v load\n4 2 0.1\n1 3 0.2", &["enclose"]);
    assert_holds(&whole, &[-1, 7], 100);
    assert_eq!((&whole["variables"], &whole["right_side"]), (&json!(["u", "v"]), &json!("load")));
    assert!(refusal("4 2\n1 3", &["enclose", "--rhs", &scratch("either-long", "1\n2\n3")]).contains("has 3 rows"));
    assert!(refusal("4 2\n1 3", &["enclose", "--rhs", "-"]).contains("both"));
}

#[test]
fn each_right_hand_side_gets_its_own_answer() {
    let rhs = scratch("several", "p q\n1 0\n2 10");
    let found = report("4 2\n1 3", &["enclose", "--rhs", &rhs]);
    assert_holds(&found["solutions"][0], &[-1, 7], 10);
    assert_holds(&found["solutions"][1], &[-2, 4], 1);
    assert!(refusal("4 2\n1 3", &["hull", "--rhs", &rhs]).contains("2 by 1"));
    let tall = report("1\n2", &["enclose", "--rhs", &rhs]);
    assert_holds(&tall["solutions"][0], &[1], 1);
    assert_eq!((&tall["solutions"][1]["outcome"], &tall["solutions"][1]["outer"]), (&json!("empty"), &Value::Null));
}

#[test]
fn a_small_singular_system_goes_on_to_the_dense_solver() {
    let found = report("0.1 0 1\n0 0 1", &["enclose"]);
    assert_eq!((&found["solvers"], &found["outcome"]), (&json!(["sparse", "dense"]), &json!("empty")));
    let stopped = report("0.1 0 1\n0 1 1", &["enclose", "--time-limit", "0"]);
    assert_eq!((&stopped["outcome"], &stopped["stop_reason"]), (&json!("undecided"), &json!("time limit")));
}

/// The condition number is 10⁶, so entries that were rounded to doubles would cost as many ulps.
#[test]
fn a_long_chain_of_decimals_is_a_few_ulps_wide_and_written_outward() {
    let n = 2000;
    let entries: String = (1..n).map(|i| format!("{i} {i} 0.6\n{} {i} -0.3\n", i + 1)).collect();
    let matrix = format!("{BANNER} coordinate real symmetric\n{n} {n} {}\n{entries}{n} {n} 0.6", 2 * n - 1);
    let rhs = scratch("chain-rhs", &format!("-0.1\n{}", "0\n".repeat(n - 1)));
    let output = scratch("chain.mtx", "");
    let x = sides(&report(&matrix, &["enclose", "--rhs", &rhs, "--output", &output])["outer"]);
    let written = std::fs::read_to_string(&output).unwrap();
    let lines: Vec<_> = written.lines().filter(|line| !line.starts_with('%')).collect();
    assert_eq!((lines[0], lines.len()), ("2000 2", 2 * n + 1));
    for (i, x) in x.iter().enumerate() {
        let truth = -BigRational::new((n - i).into(), (3 * (n + 1)).into());
        assert!(holds(*x, &truth) && x.width() <= 4.0 * f64::EPSILON * x.mag(), "{i}: {x}");
        let [lo, hi] = [lines[1 + i], lines[1 + n + i]];
        assert_eq!((lo.parse(), hi.parse()), (Ok(x.lo()), Ok(x.hi())));
        let [lo, hi] = [lo, hi].map(|end| end.parse::<Decimal>().unwrap().enclosure());
        assert!(lo.hi() <= x.lo() && x.hi() <= hi.lo(), "{i}");
    }
    let table = printed(&matrix, &["enclose", "--rhs", &rhs]);
    assert!(table.lines().count() < 30 && table.contains("1980 more variables"), "{table}");
}
