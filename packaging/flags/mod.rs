//! Stops a build whose flags would make a bound false, or the library unfit for the pinned processor.
//!
//! core-math compiles its C with the user's flags last, and a dependent crate cannot change that. So the compiler is
//! asked what those flags do, which also sees through wrappers, response files and flags that cancel each other.

mod compiler;
mod rust;
mod stale;

use std::{env, path::Path};

use compiler::Compiler;

/// Macros of extensions that compilers use unasked.
const EXTENSIONS: [&str; 11] = [
    "__AVX2__",
    "__AVX512",
    "__AVX10",
    "__AVXVNNI",
    "__APX_F__",
    "__FMA4__",
    "__GFNI__",
    "__SSE4A__",
    "__TBM__",
    "__XOP__",
    "__ARM_FEATURE_SVE",
];

pub fn check(out: &Path) -> Result<(), String> {
    println!("cargo::rerun-if-env-changed=TARGET_CPU");
    // core-math compiles nothing there.
    if env::var_os("DOCS_RS").is_some() {
        return Ok(());
    }
    let cpu = env::var("TARGET_CPU").ok();
    if cpu.is_none() {
        println!(
            "cargo::warning=TARGET_CPU is unset, so core-math is built for this processor alone; see docs/install.md"
        );
    }
    let cpu = cpu.as_deref().unwrap_or("native");
    let compiler = Compiler::of_core_math(cpu, out)?;
    let verdict = check_arithmetic(&compiler).and_then(|()| check_processor(&compiler, cpu));
    // core-math drops a processor that the compiler does not know, as with .cargo/config.toml's on AArch64.
    let baseline =
        if env::var("TARGET").is_ok_and(|target| target.starts_with("aarch64")) { "armv8-a" } else { "x86-64" };
    let level = if compiler.is_pinned() { cpu } else { baseline };
    let history = stale::check(out, &compiler.tracked_command(), level, verdict.is_ok());
    verdict.and(history).and_then(|()| rust::check())
}

fn check_arithmetic(compiler: &Compiler) -> Result<(), String> {
    let Some(fault) = compiler.arithmetic_fault(compiler.flags())? else { return Ok(()) };
    Err(format!(
        "{} makes the C compiler {fault}, so Surebox's bounds would be false. Build Surebox without it; \
         your own code may still use it.",
        compiler.blame(|flags| Ok(compiler.arithmetic_fault(flags)?.is_some()))
    ))
}

fn check_processor(compiler: &Compiler, cpu: &str) -> Result<(), String> {
    if cpu == "native" || !compiler.is_pinned() {
        return Ok(());
    }
    let mut plain = compiler.flags().to_vec();
    plain.retain(|flag| !flag.starts_with('@') && !flag.starts_with("-m"));
    plain.push(format!("-march={cpu}"));
    // A toolchain that needs the dropped flags gives nothing to compare with.
    let Ok(allowed) = compiler.macros(&plain) else { return Ok(()) };
    let exceeds = |flags: &[String]| {
        let is_extension = |name: &str| EXTENSIONS.iter().any(|prefix| name.starts_with(prefix));
        Ok(compiler.macros(flags)?.iter().any(|name| is_extension(name) && !allowed.contains(name)))
    };
    if !exceeds(compiler.flags())? {
        return Ok(());
    }
    Err(format!(
        "{} lets the C compiler use instructions beyond TARGET_CPU={cpu}, so Surebox would crash on some such \
         processors. Build Surebox without it, or with cargo and TARGET_CPU=native.",
        compiler.blame(exceeds)
    ))
}
