//! Reads the file or standard input, and shows where it is wrong.

use std::{io, path::Path};

use surebox::{Error, Result, text};

/// The most characters shown on each side of a fault.
const REACH: usize = 60;

/// Reads `path` with `parse`. An error names the file and shows the line, with a caret.
pub fn read<T>(path: &Path, parse: impl FnOnce(&str) -> Result<T>) -> Result<T> {
    let (name, source) = match path.to_str() {
        Some("-") => ("standard input".into(), text::read(io::stdin().lock())),
        _ => (path.to_string_lossy(), text::read_file(path)),
    };
    let explain = |error: Error, source: &str| {
        Error::new(error.kind(), format!("{name}: {error}{}", excerpt(source, &error).unwrap_or_default()))
    };
    let source = source.map_err(|error| explain(error, ""))?;
    parse(&source).map_err(|error| explain(error, &source))
}

fn excerpt(source: &str, error: &Error) -> Option<String> {
    let (line, column) = error.position()?;
    let (before, letters) = (column as usize - 1, text::lines(source).nth(line as usize - 1)?.chars());
    let skipped = before.saturating_sub(REACH);
    let visible = |letter: char| if letter.is_control() && letter != '\t' { '\u{FFFD}' } else { letter };
    let mut letters = letters.skip(skipped).map(visible);
    let shown: String = letters.by_ref().take(2 * REACH).collect();
    let indent: String = shown.chars().take(before - skipped).map(|c| if c == '\t' { c } else { ' ' }).collect();
    let (cut, gap) = if skipped > 0 { ("...", "   ") } else { ("", "") };
    let more = if letters.next().is_some() { "..." } else { "" };
    Some(format!(
        "\n{line:>5} | {cut}{shown}{more}\n{:width$} | {gap}{indent}^",
        "",
        width = line.to_string().len().max(5)
    ))
}
