use std::path::Path;

use surebox::model::Model;

#[test]
fn every_ibex_benchmark_is_read() {
    for folder in ["roots", "minima"] {
        let Ok(files) = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/ibex").join(folder).read_dir() else {
            return println!("skipped: the IBEX benchmarks are absent");
        };
        for path in files.map(|file| file.unwrap().path()).filter(|path| path.extension().unwrap() == "bch") {
            assert_eq!(Model::from_file(&path).unwrap().objective().is_some(), folder == "minima", "{path:?}");
        }
    }
}
