//! `--plot`.

use std::{fs, io::Read, os::unix::fs::symlink};

use crate::{printed, refusal, report};

fn plot(name: &str, input: &str, arguments: &[&str]) -> String {
    let path = format!("{}/{name}.svg", env!("CARGO_TARGET_TMPDIR"));
    printed(input, &[arguments, &["--plot", &path]].concat());
    fs::read_to_string(path).unwrap()
}

#[test]
fn roots_are_marked_on_the_chosen_axes() {
    let model = "variables M[2][2] in [-2, 2]; constraints M(1,1)^2 = 1; M(1,2) = 0; M(2,1) = 1; M(2,2) = 0; end";
    let picture = plot("roots", model, &["solve", "--axes", "M(2,1),1"]);
    assert!(picture.contains(">M(2,1)<") && picture.contains(">M(1,1)<") && picture.contains(">2 unique<"));
    assert_eq!(picture.matches("<circle").count(), 2);
    assert!(refusal(model, &["solve", "--plot", "unused.svg", "--axes", "1,5"]).contains("from 1 to 4"));
    assert!(refusal(model, &["solve", "--plot", "unused.png"]).contains(".svg"));
}

#[test]
fn a_picture_replaces_a_file_whole_and_flows_into_a_stream() {
    let (file, stream) =
        (format!("{}/whole.svg", env!("CARGO_TARGET_TMPDIR")), format!("{}/stream.svg", env!("CARGO_TARGET_TMPDIR")));
    fs::write(&file, "old").unwrap();
    let (mut reader, mut seen) = (fs::File::open(&file).unwrap(), String::new());
    let picture = plot("whole", "1 1", &["hull"]);
    reader.read_to_string(&mut seen).unwrap();
    assert!(seen == "old" && picture.ends_with("</svg>\n"));

    _ = fs::remove_file(&stream);
    symlink("/dev/stdout", &stream).unwrap();
    assert!(printed("1 1", &["hull", "--plot", &stream]).ends_with(&picture));
}

#[test]
fn names_stay_text() {
    let table = "\"<b>&\"\"\",\\y,rhs\n1,0,\"[1,2]\"\n0,1,1";
    assert!(plot("names", table, &["hull"]).contains(">&#60;b&#62;&#38;&#34;<"));
    assert_eq!(report(table, &["hull"])["variables"], serde_json::json!(["<b>&\"", "\\y"]));
}

#[test]
fn empty_unbounded_and_extreme_answers_are_drawn() {
    let cases = [
        ("solve", "variables x; constraints x^2 = -1; end"),
        ("solve", "variables x; constraints x >= 1; end"),
        ("solve", "variables x; y; constraints x = 1e308; y = 1e-320; end"),
        ("hull", "0 1"),
        ("hull", "[-1, 1] 1"),
        ("hull", "1 1 [0, 1]"),
        ("hull", "1 0 [-1e308, 1e308]\n0 1 0"),
    ];
    for (job, input) in cases {
        let picture = plot("odd", input, &[job]);
        assert!(picture.ends_with("</svg>\n") && !picture.contains("NaN") && !picture.contains("inf"), "{input}");
    }
}
