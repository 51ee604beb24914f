//! Recognises texts in other formats, so that none is answered as if it were a table.

use super::cells::{content, seems_numeric, without_comment};
use crate::{Error, ErrorKind, text};

const DAMAGED_MARKET: &str = "a Matrix Market file that does not start with a banner such as \
                              \"%%MatrixMarket matrix coordinate real general\"";
const OCTAVE_TYPES: [&str; 9] =
    ["sparse", "diagonal matrix", "permutation matrix", "complex", "range", "_range", "struct", "cell", "string"];
/// The lines that are searched for the marks of a format.
const SEARCHED_LINES: usize = 10_000;

pub(super) fn refusal(kind: &str) -> Error {
    Error::new(ErrorKind::Parse, format!("this is no table: it seems to be {kind}"))
}

/// The lines above the first that starts with a number. Tables skip them, so other formats can hide there.
pub(super) fn preamble(text: &str) -> impl Iterator<Item = &str> + Clone {
    text::lines(text).map(str::trim).take_while(|line| !seems_numeric(content(without_comment(line))))
}

/// Whether a comment or a title suggests Matrix Market, which alone proves nothing.
pub(super) fn hints_at_market(text: &str) -> bool {
    preamble(text).any(|line| line.starts_with('%') || is_banner(line))
}

/// The format of a text whose numbers could pass for a table.
pub(super) fn disguised(text: &str) -> Option<&'static str> {
    let titles = || preamble(text).map(without_comment);
    if text::is_matrix_market(text.as_bytes()) {
        Some("a Matrix Market file, which holds a matrix and no right-hand side")
    } else if titles().any(is_banner) {
        Some(DAMAGED_MARKET)
    } else if titles().any(|line| starts_with(line, "@relation") || starts_with(line, "@attribute")) {
        Some("an ARFF data set")
    } else if titles().any(|line| line.contains(|letter| ('\0'..='\u{8}').contains(&letter))) {
        Some("a binary file")
    } else if preamble(text).any(|line| line.starts_with("# name: ")) && is_octave_workspace(text) {
        Some("an Octave file with more than one full real matrix, or with another type; use save -ascii or mmwrite")
    } else {
        None
    }
}

/// The format of a text that could not be read as a table.
pub(super) fn unreadable(text: &str) -> Option<&'static str> {
    let lines = || text::lines(text).map(str::trim).filter(|line| !line.is_empty()).take(SEARCHED_LINES);
    let has = |words: &[&str]| lines().any(|line| words.iter().any(|word| starts_with_word(line, word)));
    let opening: String = text.chars().filter(|letter| !letter.is_whitespace()).take(2).collect();
    let is_list = text.trim_end().ends_with(']') && (opening == "[[" || lines().next() == Some("["));
    if is_list || ["{\"", "[{"].contains(&&*opening) {
        Some("JSON, or a printed array")
    } else if ["<?xml", "<!doctype", "<html", "<table"].iter().any(|tag| starts_with(text.trim_start(), tag)) {
        Some("XML or HTML")
    } else if is_harwell_boeing(text) {
        Some("a Harwell-Boeing or Rutherford-Boeing file; convert it to Matrix Market")
    } else if has(&["rows"]) && has(&["columns"]) && has(&["name", "endata"]) {
        Some("a linear program in the MPS format")
    } else if has(&["variables"]) && text.contains(';') && (has(&["constraints", "minimize"]) || text.contains(" in ["))
    {
        Some("a Minibex model")
    } else if has(&["subject to", "such that", "s.t.", "st"]) && has(&["end"]) || has(&["max:", "min:"]) {
        Some("a linear program in the LP format")
    } else if is_bare_market(text) {
        Some(DAMAGED_MARKET)
    } else {
        None
    }
}

fn starts_with(line: &str, start: &str) -> bool {
    line.get(..start.len()).is_some_and(|found| found.eq_ignore_ascii_case(start))
}

fn starts_with_word(line: &str, word: &str) -> bool {
    starts_with(line, word) && line[word.len()..].chars().next().is_none_or(char::is_whitespace)
}

/// Whether enough is left of a banner to tell it from a title.
fn is_banner(line: &str) -> bool {
    let words = || line.split(|letter: char| !letter.is_ascii_alphabetic());
    let has = |choices: &[&str]| words().any(|word| choices.iter().any(|choice| choice.eq_ignore_ascii_case(word)));
    let parts = [
        has(&["matrixmarket"]) || has(&["matrix"]) && has(&["market"]),
        has(&["coordinate", "array"]),
        has(&["real", "integer", "complex", "pattern"]),
        has(&["general", "symmetric", "hermitian"]),
    ];
    parts.into_iter().filter(|&is_there| is_there).count() >= 3 || starts_with(content(line), "%%matrixmarket")
}

/// Octave writes one full real matrix as a table with comments. Anything else has another layout.
fn is_octave_workspace(text: &str) -> bool {
    let pairs = text::lines(text).zip(text::lines(text).skip(1));
    let types =
        pairs.filter(|(name, _)| name.starts_with("# name: ")).filter_map(|pair| pair.1.strip_prefix("# type: "));
    let is_other = |name: &str| {
        OCTAVE_TYPES.iter().any(|word| name.ends_with(word) || name.contains(word) && name.ends_with(" matrix"))
    };
    types.clone().any(|name| is_other(name.trim()))
        || types.filter(|name| name.contains("matrix") || name.contains("scalar")).count() > 1
        || text::lines(text).any(|line| line.starts_with("# ndims: "))
}

/// The third line starts with a type such as `RUA`, and the fourth with a Fortran format.
fn is_harwell_boeing(text: &str) -> bool {
    let mut lines = text::lines(text).skip(2).map(str::trim_start);
    let code = lines.next().and_then(|line| line.split_whitespace().next()).unwrap_or("");
    let fits = |(letter, choices): (char, &str)| choices.contains(letter.to_ascii_lowercase());
    code.len() == 3
        && code.chars().zip(["rcpiq", "suhzr", "ae"]).all(fits)
        && lines.next().is_some_and(|line| line.starts_with('('))
}

/// A size line, and then as many lines as it promises, of a width that Matrix Market has with it.
fn is_bare_market(text: &str) -> bool {
    let mut lines = text::lines(text).map(str::trim).filter(|line| !line.is_empty() && !line.starts_with(['%', '#']));
    let sizes = lines.next().and_then(|line| line.split_whitespace().take(4).map(|word| word.parse().ok()).collect());
    let sizes: Vec<u32> = sizes.unwrap_or_default();
    let count = lines.clone().count() as u64;
    let has_width = |width: usize| lines.clone().all(|line| line.split_whitespace().count() == width);
    match sizes.into_iter().map(u64::from).collect::<Vec<_>>()[..] {
        _ if count < 2 => false,
        [rows, cols] => [rows * cols, rows * (cols + 1) / 2].contains(&count) && has_width(1),
        [_, _, entries] => entries == count && (has_width(2) || has_width(4)),
        _ => false,
    }
}
