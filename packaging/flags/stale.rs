//! Notices when cargo would link a core-math that was compiled for an earlier build.
//!
//! Cargo compiles it again when one of cc's variables changes, but not for `TARGET_CPU`, nor for the content of a
//! wrapper or a response file.

use std::{fs, path::Path};

const REFUSED: &str = "refused";

/// Compares this build with the first one that had the same command.
pub fn check(out: &Path, command: &str, cpu: &str, is_accepted: bool) -> Result<(), String> {
    let path = out.join("core-math-stamp");
    let stamp = fs::read_to_string(&path).unwrap_or_default();
    let earlier = stamp.split_once('\n').filter(|&(_, earlier)| earlier == command).map(|(state, _)| state);
    let record = |state| fs::write(&path, format!("{state}\n{command}")).map_err(|error| error.to_string());
    let cause = match earlier {
        _ if !is_accepted => return record(REFUSED),
        None => return record(cpu),
        Some(state) if state == cpu => return Ok(()),
        Some(REFUSED) => "with flags that Surebox refused".into(),
        Some(state) => format!("for TARGET_CPU={state} and not {cpu}"),
    };
    Err(format!(
        "core-math was compiled {cause}, and cargo does not see the change. Run `cargo clean -p core-math-sys -p surebox` \
         with this build's --release, --target and --target-dir, or delete the build directory."
    ))
}
