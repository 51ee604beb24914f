//! Reads the rows and the header of a table.

use super::{
    Doubt, MAX_TABLE_ENTRIES,
    cells::{Separator, content, seems_numeric, without_comment},
    entry::{DecimalMarks, Entry, quoted, standard},
    foreign,
};
use crate::{Error, ErrorKind, Interval, Result, sparse::Entries, text};

pub(super) struct Grid {
    pub width: usize,
    /// Row by row.
    pub entries: Vec<Interval>,
    /// Those that are not zero, with exact decimals, if they were asked for.
    pub exact: Option<Entries>,
    /// One for each column, or none.
    pub headings: Vec<String>,
    pub is_rounded: bool,
    /// Whether a bar or `=` sets the last column apart.
    pub is_side_marked: bool,
}

impl Grid {
    /// Reads a table whose last `sides` columns, one or none, are a right-hand side.
    pub fn parse(text: &str, sides: usize, exact: Option<Entries>) -> Result<(Self, Vec<Doubt>)> {
        text::check_length(text.len())?;
        let text = &*text::with_plain_signs(text.trim_start_matches('\u{FEFF}'));
        if let Some(kind) = foreign::disguised(text) {
            return Err(foreign::refusal(kind));
        }
        let reader = Reader { text, entries: Vec::new(), exact, is_rounded: false, marks: DecimalMarks::default() };
        let grid = reader.grid(sides).map_err(|error| match error.kind() {
            ErrorKind::Parse => foreign::unreadable(text).map_or(error, foreign::refusal),
            _ => error,
        })?;
        let doubts = grid.doubts(text, sides)?;
        Ok((grid, doubts))
    }

    pub fn rows(&self) -> usize {
        self.entries.len() / self.width
    }
}

struct Reader<'a> {
    text: &'a str,
    entries: Vec<Interval>,
    exact: Option<Entries>,
    is_rounded: bool,
    marks: DecimalMarks<'a>,
}

/// How the first row of numbers is laid out, which the other rows must follow.
#[derive(Clone, Copy)]
struct Layout {
    separator: Separator,
    /// The empty columns on the left.
    margin: usize,
    width: usize,
}

impl Layout {
    fn of(row: &str) -> Self {
        let separator = Separator::of(row);
        let margin = separator.split(row).take_while(|cell| cell.is_empty()).count();
        Self { separator, margin, width: separator.split(row).count() - margin }
    }

    fn cells(self, line: &str) -> impl Iterator<Item = &str> {
        let cells = self.separator.split(line).enumerate();
        cells.skip_while(move |(column, cell)| *column < self.margin && cell.is_empty()).map(|(_, cell)| cell)
    }
}

impl<'a> Reader<'a> {
    /// Points `error` at `part`, which is a slice of the text.
    fn locate(&self, part: &str, error: Error) -> Error {
        text::locate(self.text, (part.as_ptr().addr() - self.text.as_ptr().addr()) as u32, error)
    }

    fn grid(mut self, sides: usize) -> Result<Grid> {
        let lines = text::lines(self.text).map(without_comment).filter(|line| !content(line).is_empty());
        let first = lines.clone().find(|line| seems_numeric(content(line)));
        let first = first.ok_or_else(|| {
            Error::new(ErrorKind::Parse, "no row starts with a number: the table is empty, or has row labels")
        })?;
        let layout = Layout::of(first);
        if layout.width <= sides {
            let message = "a row needs at least one coefficient and then its right-hand side";
            return Err(self.locate(content(first), Error::invalid(message)));
        } else if layout.width > MAX_TABLE_ENTRIES {
            return Err(too_many_entries());
        }
        // A line with a number in it is a row, so that a mistyped one is never skipped as a heading.
        let is_heading = |line: &&str| !layout.cells(line).any(seems_numeric) && !std::ptr::eq(*line, first);
        let headings = self.headings(layout, lines.clone().take_while(is_heading).last(), sides)?;
        lines.skip_while(is_heading).try_for_each(|line| self.row(layout, line))?;
        let usual_mark = if layout.separator == Separator::Mark(';') { ',' } else { '.' };
        if let Some((numeral, error)) = self.marks.doubt(usual_mark) {
            return Err(self.locate(numeral, error));
        }
        let Self { entries, exact, is_rounded, .. } = self;
        let is_side_marked = layout.separator == Separator::Spaces && first.contains(['|', '=']);
        Ok(Grid { width: layout.width, entries, exact, headings, is_rounded, is_side_marked })
    }

    /// The names in the last line above the numbers, unless it is a title in a single cell.
    fn headings(&self, layout: Layout, header: Option<&str>, sides: usize) -> Result<Vec<String>> {
        let width = layout.width;
        let Some(header) = header.filter(|line| width > 1 && layout.cells(line).count() > 1) else {
            return Ok(Vec::new());
        };
        let count = layout.cells(header).count();
        if count != width {
            let message = format!("the header has {count} cells, but the rows have {width}; start a comment with #");
            return Err(self.locate(header, Error::invalid(message)));
        }
        let misplaced = layout.cells(header).take(width - 1).find(|cell| cell.eq_ignore_ascii_case("rhs"));
        if let Some(cell) = misplaced.filter(|_| sides > 0) {
            return Err(self.locate(cell, Error::invalid("the right-hand side must be the last column")));
        }
        let name = |cell: &str| {
            if cell.is_empty() {
                let message = "this column has no name; name it, or remove it if it holds row labels";
                return Err(self.locate(cell, Error::invalid(message)));
            }
            Ok(cell.replace("\"\"", "\"").replace(char::is_control, " "))
        };
        layout.cells(header).map(name).collect()
    }

    fn row(&mut self, layout: Layout, line: &'a str) -> Result<()> {
        let (mut count, width) = (0, layout.width);
        let mut culprit = &line[line.len()..];
        for cell in layout.cells(line) {
            if count < width {
                self.entry(cell, width).map_err(|error| self.locate(cell, error))?;
            } else if count == width {
                culprit = cell;
            }
            count += 1;
        }
        if count == width {
            return Ok(());
        }
        Err(self.locate(culprit, Error::invalid(format!("this row has {count} entries, but the first has {width}"))))
    }

    fn entry(&mut self, cell: &'a str, width: usize) -> Result<()> {
        let entry = Entry::parse(cell)?;
        if !entry.value.is_bounded() {
            return Err(Error::invalid(format!("{} is not bounded by doubles", quoted(cell))));
        } else if self.entries.len() == MAX_TABLE_ENTRIES {
            return Err(too_many_entries());
        }
        entry.numerals.iter().try_for_each(|numeral| self.marks.note(numeral))?;
        self.is_rounded |= entry.is_rounded;
        if let Some(exact) = self.exact.as_mut().filter(|_| entry.value != Interval::ZERO) {
            let numeral = (entry.is_rounded && entry.numerals.len() == 1).then(|| standard(entry.numerals[0]));
            let place = (self.entries.len() / width, self.entries.len() % width);
            exact.push_written(place, entry.value, numeral.as_deref())?;
        }
        self.entries.push(entry.value);
        Ok(())
    }
}

fn too_many_entries() -> Error {
    Error::new(ErrorKind::TooLarge, format!("the table has more than {MAX_TABLE_ENTRIES} entries"))
}
