//! Looks at the numbers of a table for signs that they mean something else.

use std::{collections::HashSet, fmt};

use super::{
    Grid,
    cells::{seems_numeric, without_comment},
    foreign,
};
use crate::{Interval, Result, text};

/// A size line that fits this many entries is no accident.
const CONVINCING_ENTRIES: usize = 3;

/// Another meaning that a table may have. It is read as plain rows of numbers all the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Doubt {
    /// The first row counts the columns, as the header that pandas writes does.
    NumberedHeader,
    /// The first column counts the rows.
    NumberedRows,
    /// The table is square, so it may be a matrix without its right-hand side.
    Square,
    /// The first row may give the size of what follows.
    SizeLine,
    /// The first two columns may be the rows and columns of a sparse matrix's entries.
    Coordinates,
    /// The lines that were skipped as titles look like the header of another format.
    Preamble,
    /// Two columns of whole numbers, parted by commas, may be one column of decimals.
    DecimalCommas,
}

impl fmt::Display for Doubt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NumberedHeader => "the first row counts the columns and may be a header, but was read as numbers",
            Self::NumberedRows => "the first column counts the rows and may hold labels, but was read as numbers",
            Self::Square => {
                "the table is square and may lack its right-hand side, but its last column was read as that"
            }
            Self::SizeLine => "the first row may be a size line, but was read as numbers",
            Self::Coordinates => {
                "the first two columns may be the places of a sparse matrix's entries, but were read as coefficients"
            }
            Self::Preamble => "the lines above the numbers may belong to another format, but were skipped as titles",
            Self::DecimalCommas => "the commas may be decimal marks, but were read as parting two columns",
        })
    }
}

fn whole(entry: Interval) -> Option<usize> {
    (entry.is_point() && entry.lo() >= 0.0 && entry.lo().fract() == 0.0).then(|| entry.lo() as usize)
}

fn counts_from(start: usize, entries: impl Iterator<Item = Interval>) -> bool {
    entries.zip(start..).all(|(entry, count)| whole(entry) == Some(count))
}

impl Grid {
    /// The doubts about a table that should have `sides` columns after its matrix, or a refusal if it is surely
    /// something else.
    pub(super) fn doubts(&self, text: &str, sides: usize) -> Result<Vec<Doubt>> {
        let (rows, width, is_bare) = (self.rows(), self.width, self.headings.is_empty());
        let first_row = || self.entries[..width].iter().copied();
        let first_column = || self.entries.iter().step_by(width).copied();
        let promised = self.promised_entries().filter(|_| is_bare || self.headings[0].starts_with('%'));
        let has_places = self.places(0).is_some_and(|mut places| {
            let first = places.next().unwrap_or_default();
            places.clone().any(|place| place.0 != first.0) && places.any(|place| place.1 != first.1)
        });
        let is_named = |column: usize, start: &str| {
            self.headings.get(column).is_some_and(|name| name.to_ascii_lowercase().starts_with(start))
        };
        if promised.is_some_and(|count| count >= CONVINCING_ENTRIES || foreign::hints_at_market(text)) {
            return Err(foreign::refusal(
                "a size line and the entries of a sparse matrix. Start it with a banner such as \"%%MatrixMarket \
                 matrix coordinate real general\" or, if it is a table, with a header that names the columns",
            ));
        } else if width == 3 && is_named(0, "row") && is_named(1, "col") && self.places(0).is_some() {
            return Err(foreign::refusal("the rows, columns and values of a sparse matrix; save it as Matrix Market"));
        }
        let is_sized = promised.is_some_and(|count| first_row().all(|size| size.lo() <= count as f64))
            || is_bare && width == 2 && first_row().map(whole).eq([Some(rows - 1), Some(2)]);
        let is_numbered = counts_from(0, first_row()) || rows + sides == width + 1 && counts_from(1, first_row());
        let is_labelled = (0..2).any(|start| counts_from(start, first_column()));
        let may_be_list = is_bare || is_named(0, "i") && is_named(1, "j") || self.headings[0].starts_with('%');
        let is_side_marked = self.is_side_marked || is_named(width - 1, "rhs");
        let found = [
            (Doubt::NumberedHeader, is_bare && rows > 1 && width > 1 && is_numbered),
            (Doubt::NumberedRows, is_bare && rows > 2 && width > 1 && width != rows + sides && is_labelled),
            (Doubt::Square, sides > 0 && rows == width && !is_side_marked),
            (Doubt::SizeLine, is_sized),
            (Doubt::Coordinates, may_be_list && !is_side_marked && width <= 4 && rows > width && has_places),
            (Doubt::Preamble, has_markup(text)),
            (Doubt::DecimalCommas, sides == 0 && is_bare && width == 2 && rows > 1 && may_be_decimals(text)),
        ];
        Ok(found.into_iter().filter_map(|(doubt, applies)| applies.then_some(doubt)).collect())
    }

    /// The first two columns, after `skipped` rows, if they could be indices.
    fn places(&self, skipped: usize) -> Option<impl Iterator<Item = (usize, usize)> + Clone> {
        let places = self.entries.chunks(self.width).skip(skipped).map(|row| whole(row[0]).zip(whole(*row.get(1)?)));
        places.clone().all(|place| place.is_some()).then(|| places.flatten())
    }

    /// The number of rows after the first, if that is a size line which fits them.
    fn promised_entries(&self) -> Option<usize> {
        let [rows, cols, count] = self.entries[..self.width] else { return None };
        let (rows, cols, count) = (whole(rows)?, whole(cols)?, whole(count)?);
        if count == 0 || count != self.rows() - 1 || !self.places(1)?.all(|(i, j)| i <= rows && j <= cols) {
            return None;
        }
        // Entries may be repeated, but equations with so few different coefficients are likelier.
        (2 * self.places(1)?.collect::<HashSet<_>>().len() > count).then_some(count)
    }
}

fn may_be_decimals(text: &str) -> bool {
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let mut rows =
        text::lines(text).map(|line| without_comment(line).trim()).filter(|line| seems_numeric(line)).peekable();
    rows.peek().is_some()
        && rows.all(|row| {
            row.trim_start_matches(['+', '-']).split_once(',').is_some_and(|(whole, rest)| {
                is_digits(whole) && rest.starts_with(|letter: char| letter.is_ascii_digit()) && !rest.contains('.')
            })
        })
}

fn has_markup(text: &str) -> bool {
    let mut titles = foreign::preamble(text).map(without_comment);
    titles.any(|line| line.starts_with(['@', '<', '{', '*', '&', '$', '\\']) || line.starts_with("%%"))
}
