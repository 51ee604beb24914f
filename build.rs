//! Writes the C header to `OUT_DIR`. A test compares it with the committed `include/surebox.h`.
//! Also sets the linker's options.

use std::{env, error::Error, path::PathBuf};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src/ffi");
    println!("cargo::rerun-if-changed=cbindgen.toml");
    if env::var("CARGO_CFG_TARGET_OS")? == "linux" {
        // Idle pool threads still run the library's code after `dlclose`.
        println!("cargo::rustc-link-arg=-Wl,-z,nodelete");
        // core-math would export a `signgam` of its own.
        println!("cargo::rustc-link-arg=-Wl,--exclude-libs,ALL");
    }
    if env::var_os("TARGET_CPU").is_none() {
        println!(
            "cargo::warning=TARGET_CPU is unset, so core-math is built for this processor alone; see docs/install.md"
        );
    }
    let header = cbindgen::Builder::new()
        .with_config(cbindgen::Config::from_file("cbindgen.toml")?)
        .with_src("src/ffi/mod.rs")
        .generate();
    match header {
        Ok(header) => _ = header.write_to_file(PathBuf::from(env::var("OUT_DIR")?).join("surebox.h")),
        // The compiler explains a syntax error better than cbindgen does.
        Err(cbindgen::Error::ParseSyntaxError { .. }) => {}
        Err(error) => return Err(error.into()),
    }
    Ok(())
}
