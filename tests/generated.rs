//! The committed header is the one that the source generates. `make generate` rewrites it.

use std::{env, fs};

#[test]
fn the_committed_header_is_current() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/surebox.h"));
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/include/surebox.h");
    if env::var_os("SUREBOX_GENERATE").is_some() {
        fs::write(path, generated).unwrap();
    }
    assert!(fs::read_to_string(path).unwrap() == generated, "include/surebox.h is stale: run `make generate`");
}
