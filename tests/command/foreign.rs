//! Files that are not tables, or may not be.

use surebox::linear::{Doubt, MatrixTable, SystemTable};

use crate::{refusal, run};

const ENTRIES: &str = "2 2 4\n1 1 4\n1 2 1\n2 1 1\n2 2 3\n";

#[test]
fn other_formats_are_refused_by_name() {
    let octave =
        |kind: &str| format!("# Created by Octave\n# name: A\n# type: {kind}\n# rows: 2\n# columns: 2\n1 1 4\n2 2 3\n");
    let cases = [
        (format!("%%MatrixMarket matrix coordinate real general\n{ENTRIES}"), "Matrix Market"),
        ("%%MatrixMarkt matrix coordinate real general\n2 2 7\n1 1 4".into(), "Matrix Market"),
        ("% saved\nMatrixMarket,matrix,array,real\n2,2\n4,1".into(), "Matrix Market"),
        ("% a comment\n1 1 1\n1 1 4".into(), "MatrixMarket"),
        ("# %%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 4\n2 2 3".into(), "MatrixMarket"),
        (ENTRIES.into(), "size line"),
        ("2 2 3\n0 0 4\n0 1 1\n1 1 3".into(), "size line"),
        ("2 2\n4\n1\n1\n3".into(), "Matrix Market"),
        ("2 2 2\n1 1\n2 2".into(), "Matrix Market"),
        ("row,col,value\n0,0,4\n1,1,3".into(), "sparse matrix"),
        ("A title  KEY\n 3 1 1 1 0\nRUA 2 2 2 0\n(3I5) (2I5) (2E9.2)\n1 2 3\n1 2\n4. 3.".into(), "Harwell-Boeing"),
        ("NAME lp\nROWS\n N cost\nCOLUMNS\n x cost 1\nENDATA".into(), "MPS"),
        ("Maximize\n 3 x + y\nSubject To\n x <= 4\nEnd".into(), "LP format"),
        (octave("sparse matrix"), "Octave"),
        (octave("matrix").repeat(2), "Octave"),
        ("@RELATION r\n@ATTRIBUTE a REAL\n@DATA\n1,2\n3,4".into(), "ARFF"),
        ("{\"a\":\n[[4, 1], [1, 3]]}".into(), "JSON"),
        ("[[4, 1, 1],\n [1, 3, 2]]".into(), "JSON"),
        (include_str!("../../docs/examples/circle.mbx").into(), "Minibex"),
        ("data\u{1}\u{2}\n1 2".into(), "binary"),
    ];
    let binaries: [(&[u8], &str); 4] = [
        (b"\x93NUMPY\x01\0v\0{'descr': '<f8'}\n1 2", "NumPy"),
        (b"MATLAB 5.0 MAT-file\n1 2", "MAT-file"),
        (b"\x1F\x8B\x08\n1 2", "gzip"),
        (include_bytes!("../fixtures/hull-v1.sbx"), "checkpoint"),
    ];
    for (bytes, name) in cases.iter().map(|(text, name)| (text.as_bytes(), *name)).chain(binaries) {
        let message = SystemTable::parse_bytes(bytes).expect_err(name).to_string();
        assert!(message.contains(name), "{name}: {message}");
        assert!(refusal(bytes, &["hull"]).contains(name) && refusal(bytes, &["enclose"]).contains(name), "{name}");
    }
    assert!(refusal(&cases[0].0, &["hull"]).contains("--rhs"));
}

#[test]
fn tables_that_resemble_them_are_read_without_doubt() {
    for text in [
        "# name: A\n# type: matrix\n# rows: 2\n# columns: 3\n 4 1 1\n 1 3 2\n\n",
        "# was %%MatrixMarket matrix coordinate real general\n4 1 1\n1 3 2",
        "%from-Matrix-Market\n4 1 1\n1 3 2",
        "3 2 1\n1 2 3",
        "1 2 3\n4 5 6",
        "x y rhs\n4 1 0\n1 3 1\n0 1 2",
        "4 1 | 0\n1 3 | 1\n0 1 | 2",
        &format!("x y b\n{ENTRIES}"),
    ] {
        assert_eq!(SystemTable::parse(text).expect(text).doubts, [], "{text}");
    }
}

#[test]
fn ambiguous_tables_are_answered_with_a_warning() {
    for (text, doubt, words) in [
        ("0,1,2\n4.0,1.0,1.0\n1.0,3.0,2.0", Doubt::NumberedHeader, "header"),
        ("4 1 0\n1 3 1\n0 1 2", Doubt::Square, "--rhs"),
        ("0,4,1,0,1\n1,1,3,1,2\n2,0,1,2,3", Doubt::NumberedRows, "labels"),
        ("2 2 2\n1 1 4\n2 2 3", Doubt::SizeLine, "size line"),
        ("2 2\n4 1\n1 3", Doubt::SizeLine, "size line"),
        ("1 1 4\n1 2 1\n2 1 1\n2 2 3", Doubt::Coordinates, "sparse"),
        ("@TYPE xy\n1.5 2", Doubt::Preamble, "another format"),
    ] {
        assert!(SystemTable::parse(text).unwrap().doubts.contains(&doubt), "{text}");
        for job in ["hull", "enclose"] {
            let output = run(text, &[job]);
            assert!(output.status.success() && String::from_utf8_lossy(&output.stderr).contains(words), "{output:?}");
        }
    }
    assert_eq!(MatrixTable::parse("1,5\n-2,25").unwrap().doubts, [Doubt::DecimalCommas]);
    assert_eq!(MatrixTable::parse("1, 5\n-2, 25").unwrap().doubts, []);
}
