//! Splits the lines of a table into cells. Every cell is a slice of its line, so errors can point at it.

/// What stands between the cells of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Separator {
    Mark(char),
    Spaces,
}

/// The ways to write the sign between a centre and a radius.
pub(super) const PLUS_MINUS: [&str; 3] = ["±", "+/-", "+-"];

/// The characters of `line` that no quotes or brackets hold, with their offsets.
fn exposed(line: &str) -> impl Iterator<Item = (usize, char)> {
    let mut closer = None;
    line.char_indices().filter(move |&(_, letter)| {
        let was_open = closer.is_some();
        closer = match (closer, letter) {
            (None, '"') => Some('"'),
            (None, '[') => Some(']'),
            _ => closer.filter(|&closer| closer != letter),
        };
        !was_open
    })
}

/// A comment starts with `#` or `//`, at the start of the line or after a space. `#N/A` is not one.
/// The fence of a Markdown code block is.
pub(super) fn without_comment(line: &str) -> &str {
    let starts_comment = |&(at, _): &(usize, char)| {
        let (before, rest) = line.split_at(at);
        let is_marked =
            rest.starts_with("//") || rest.starts_with("```") || rest.starts_with('#') && !is_spreadsheet_error(rest);
        is_marked && before.chars().next_back().is_none_or(char::is_whitespace)
    };
    &line[..exposed(line).find(starts_comment).map_or(line.len(), |(at, _)| at)]
}

fn is_spreadsheet_error(text: &str) -> bool {
    let word = text[1..].trim_start_matches(|letter: char| letter.is_ascii_uppercase() || "/0".contains(letter));
    text.starts_with("#N/A") || text.starts_with("#NV") || word.len() + 1 < text.len() && word.starts_with(['!', '?'])
}

/// The line from its first entry on.
pub(super) fn content(line: &str) -> &str {
    line.trim_start_matches(|letter: char| letter.is_whitespace() || ",;|\"".contains(letter))
}

/// Whether a cell was meant as a value, valid or not, and so cannot be a heading.
pub(super) fn seems_numeric(cell: &str) -> bool {
    cell.starts_with(|letter: char| letter.is_ascii_digit() || "+-.[#".contains(letter))
        || ["nan", "na", "n/a", "inf", "infinity", "null"].iter().any(|word| word.eq_ignore_ascii_case(cell))
}

impl Separator {
    /// The separator of a row of numbers. Commas come last, since they may be decimal marks.
    pub(super) fn of(row: &str) -> Self {
        let row = row.trim().trim_end_matches(';');
        let count = |mark: char| exposed(row).filter(|&(_, letter)| letter == mark).count();
        let found = [';', '\t', ','].into_iter().find(|&mark| count(mark) > 0);
        found.or((count('|') > 1).then_some('|')).map_or(Self::Spaces, Self::Mark)
    }

    /// The cells of a line, without spaces or quotes around them, and without the empty ones at its end.
    pub(super) fn split(self, line: &str) -> impl Iterator<Item = &str> {
        let line = line.trim_end_matches(|letter: char| self.is_at(letter) || letter.is_whitespace() || letter == ';');
        let mut gaps = exposed(line).filter(move |&(_, letter)| self.is_at(letter));
        let mut start = Some(0);
        std::iter::from_fn(move || {
            let mut from = start?;
            // The end of the last run of spaces, each of which is judged once.
            let mut judged = from;
            let gap = gaps.find(|&(at, letter)| {
                if self != Self::Spaces {
                    return true;
                } else if at == from {
                    from += letter.len_utf8();
                    return false;
                } else if at < judged {
                    return false;
                }
                let (before, after) = (&line[from..at], line[at..].trim_start());
                judged = line.len() - after.len();
                !PLUS_MINUS.iter().any(|sign| before.ends_with(sign) || after.starts_with(sign))
            });
            start = gap.map(|(at, letter)| at + letter.len_utf8());
            let cell = line[from..gap.map_or(line.len(), |(at, _)| at)].trim();
            Some(cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell).trim())
        })
    }

    fn is_at(self, letter: char) -> bool {
        match self {
            Self::Mark(mark) => letter == mark,
            Self::Spaces => letter.is_whitespace() || letter == '|' || letter == '=',
        }
    }
}
