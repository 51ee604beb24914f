//! A search stops in one process and goes on in another.

use crate::{refusal, report};

const WAVES: &str = include_str!("../fixtures/waves.mbx");
const BUMPS: &str = include_str!("../fixtures/bumps.mbx");
const STAR: &str = "5 [0,2] [0,2] [-1,1]\n[0,2] 5 [0,2] [-1,2]\n[0,2] [0,2] 5 [-1,3]\n";

fn scratch(name: &str) -> String {
    format!("{}/{name}.sbx", env!("CARGO_TARGET_TMPDIR"))
}

#[test]
fn each_search_resumes_to_the_same_answer() {
    for (job, input) in [("solve", WAVES), ("minimize", BUMPS), ("hull", STAR)] {
        let path = scratch(job);
        let stopped = report(input, &[job, "--box-limit", "4", "--checkpoint", &path]);
        assert_eq!((&stopped["complete"], &stopped["boxes_examined"]), (&false.into(), &4.into()), "{job}");
        let resumed = report(input, &[job, "--resume", &path, "--checkpoint", &path, "--checkpoint-every", "0.01"]);
        let (finished, direct) = (report(input, &[job, "--resume", &path]), report(input, &[job]));
        assert!(resumed["complete"] == true && resumed == finished, "{resumed} {finished}");

        let numbers = |report: &serde_json::Value| -> Vec<f64> {
            let answer = ["boxes", "minimum", "outer"].iter().find_map(|&field| report.get(field)).unwrap().to_string();
            answer.split([',', ':', '[', ']', '}']).filter_map(|word| word.parse().ok()).collect()
        };
        let (found, expected) = (numbers(&resumed), numbers(&direct));
        assert!(found.len() >= 2 && found.len() == expected.len());
        assert!(found.iter().zip(expected).all(|(a, b)| (a - b).abs() <= 1e-8 * b.abs().max(1.0)), "{job}");
    }
}

#[test]
fn a_wrong_file_is_refused_before_any_work() {
    let path = scratch("foreign");
    report(BUMPS, &["minimize", "--box-limit", "1", "--checkpoint", &path]);
    assert!(refusal(BUMPS, &["maximize", "--resume", &path]).contains("another goal"));
    assert!(refusal(BUMPS.replace("10]", "11]"), &["minimize", "--resume", &path]).contains("another problem"));
    assert!(refusal(WAVES, &["solve", "--resume", &path]).contains("of an optimisation"));
    assert!(refusal(WAVES, &["solve", "--checkpoint", &scratch("absent/file")]).contains("cannot write"));
}
