//! The few flags of rustc that reach floating-point arithmetic.

use std::{env, process::Command};

/// Start-up code that changes the arithmetic of every program which loads it.
const START_FILES: [&str; 3] = ["crtfastmath", "crtprec32", "crtprec64"];

pub fn check() -> Result<(), String> {
    let flags = env::var("CARGO_ENCODED_RUSTFLAGS").unwrap_or_default();
    let mut linker = env::var("RUSTC_LINKER").unwrap_or("cc".into());
    let mut link_flags = Vec::new();
    for flag in flags.split('\x1f') {
        let option = flag.trim_start_matches("-C").trim_start_matches("--codegen=").trim_start();
        let Some((name, value)) = option.split_once('=') else { continue };
        match name.replace('_', "-").as_str() {
            "linker" => linker = value.into(),
            "link-arg" => link_flags.push(value),
            "link-args" => link_flags.extend(value.split_whitespace()),
            "llvm-args" if value.contains("fp-math") || value.contains("fp-contract=fast") => {
                return Err(format!("`{option}` in RUSTFLAGS would make Surebox's bounds false. Build without it."));
            }
            _ => {}
        }
    }
    let is_faulty = |flags: &[&str]| {
        let plan = Command::new(&linker).args(flags).args(["-###", "/dev/null"]).output();
        plan.is_ok_and(|plan| START_FILES.iter().any(|file| String::from_utf8_lossy(&plan.stderr).contains(file)))
    };
    if !is_faulty(&link_flags) {
        return Ok(());
    }
    let culprit = match (0..link_flags.len()).rev().find(|&count| !is_faulty(&link_flags[..count])) {
        Some(index) => format!("`{}` in RUSTFLAGS", link_flags[index]),
        None => format!("A flag such as -ffast-math, built into the linker `{linker}`,"),
    };
    Err(format!(
        "{culprit} links code that changes the whole program's arithmetic, so Surebox's bounds would be false."
    ))
}
