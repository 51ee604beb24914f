//! What a compiled program depends on: one line for each constant, type and function.

use super::header::Header;

/// Sorted, and without the names of parameters.
pub fn lines(header_text: &str) -> Vec<String> {
    let header = Header::parse(header_text);
    let constants = header.constants.iter().map(|(name, value)| format!("{name}: {value:?}"));
    let aliases = header.aliases.iter().map(|(name, meaning)| format!("{name}: {meaning}"));
    let callbacks = header.callbacks.iter().map(|callback| format!("{}: callback {}", callback.name, callback.c_type));
    let functions = header.functions.iter().map(|function| format!("{}: {}", function.name, function.c_type));
    let mut lines: Vec<_> = constants.chain(aliases).chain(callbacks).chain(functions).collect();
    lines.sort();
    lines
}

/// The lines of `baseline` that are not among `current`.
pub fn broken<'a>(baseline: &'a str, current: &[String]) -> Vec<&'a str> {
    baseline.lines().filter(|&line| !current.iter().any(|kept| kept == line)).collect()
}

/// `baseline`, and then the lines of `current` that it lacks.
pub fn extended(baseline: &str, current: &[String]) -> String {
    let additions = current.iter().map(String::as_str).filter(|&line| !baseline.lines().any(|known| known == line));
    baseline.lines().chain(additions).flat_map(|line| [line, "\n"]).collect()
}
