//! Reads a linear system from a table in plain text or CSV.

mod cells;
mod entry;

use cells::{Separator, content, seems_numeric, without_comment};
use entry::{DecimalMarks, Entry, quoted};

use super::LinearSystem;
use crate::{Error, ErrorKind, Interval, Result, matrix::Matrix, text};

/// The most entries in a table.
pub const MAX_TABLE_ENTRIES: usize = 1 << 23;

/// A linear system that was read from text.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SystemTable {
    /// Holds every member of the system as written, so its outer bounds hold for that system too.
    pub system: LinearSystem,
    /// The headings of the unknowns, or `x1`, `x2` and so on.
    pub names: Vec<String>,
    /// The heading of the last column, if there is a header.
    pub right_side_name: Option<String>,
    /// Whether an entry may have been widened to doubles. If so, inner bounds, exactness,
    /// unboundedness and singularity are proved only for the widened system.
    pub is_rounded: bool,
}

impl SystemTable {
    /// Reads a row for each equation, with its right-hand side last. Entries are numbers, `[lo, hi]` or
    /// `m +/- r`, parted by spaces, tabs, commas or semicolons. A header row may name the columns.
    ///
    /// ```
    /// let table = surebox::linear::SystemTable::parse("u, v, b\n[2, 4], 1, 0.1\n0, 3 +/- 1, 2")?;
    /// assert_eq!(table.names, ["u", "v"]);
    /// assert!(table.is_rounded);
    /// # Ok::<(), surebox::Error>(())
    /// ```
    pub fn parse(text: &str) -> Result<Self> {
        text::check_length(text.len())?;
        Reader::new(&text::with_plain_signs(text.trim_start_matches('\u{FEFF}'))).table()
    }

    /// [`SystemTable::parse`] for UTF-8 or UTF-16. Comments may hold any bytes.
    pub fn parse_bytes(bytes: &[u8]) -> Result<Self> {
        Self::parse(&text::decode(bytes)?)
    }

    /// Counts only the solutions in a box, written as a row with one entry for each unknown, or one for
    /// all. Its ends may be infinite.
    pub fn restrict(&mut self, row: &str) -> Result<()> {
        let row = text::with_plain_signs(row.trim());
        let entries: Vec<_> = Separator::of(&row).split(&row).map(Entry::parse).collect::<Result<_>>()?;
        let (given, unknowns) = (entries.len(), self.system.cols());
        if given != 1 && given != unknowns {
            return Err(Error::invalid(format!("the box has {given} sides, but the system has {unknowns} unknowns")));
        }
        self.is_rounded |= entries.iter().any(|entry| entry.is_rounded);
        self.system.restrict(&entries.iter().map(|entry| entry.value).cycle().take(unknowns).collect::<Vec<_>>())
    }
}

struct Reader<'a> {
    text: &'a str,
    /// Row by row.
    entries: Vec<Interval>,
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
    fn new(text: &'a str) -> Self {
        Self { text, entries: Vec::new(), is_rounded: false, marks: DecimalMarks::default() }
    }

    /// Points `error` at `part`, which is a slice of the text.
    fn locate(&self, part: &str, error: Error) -> Error {
        text::locate(self.text, (part.as_ptr().addr() - self.text.as_ptr().addr()) as u32, error)
    }

    fn table(mut self) -> Result<SystemTable> {
        let lines = text::lines(self.text).map(without_comment).filter(|line| !content(line).is_empty());
        let first = lines.clone().find(|line| seems_numeric(content(line)));
        let first = first.ok_or_else(|| {
            Error::new(ErrorKind::Parse, "no row starts with a number: the table is empty, or has row labels")
        })?;
        let layout = Layout::of(first);
        if layout.width < 2 {
            let message = "a row needs at least one coefficient and then its right-hand side";
            return Err(self.locate(content(first), Error::invalid(message)));
        } else if layout.width > MAX_TABLE_ENTRIES {
            return Err(too_many_entries());
        }
        // A line with a number in it is a row, so that a mistyped one is never skipped as a heading.
        let is_heading = |line: &&str| !layout.cells(line).any(seems_numeric) && !std::ptr::eq(*line, first);
        let mut headings = self.headings(layout, lines.clone().take_while(is_heading).last())?;
        let right_side_name = headings.pop();
        let names = if headings.is_empty() { (1..layout.width).map(|j| format!("x{j}")).collect() } else { headings };
        lines.skip_while(is_heading).try_for_each(|line| self.row(layout, line))?;
        let usual_mark = if layout.separator == Separator::Mark(';') { ',' } else { '.' };
        if let Some((numeral, error)) = self.marks.doubt(usual_mark) {
            return Err(self.locate(numeral, error));
        }
        let rows: Vec<_> = self.entries.chunks(layout.width).collect();
        let a = Matrix::from_fn(rows.len(), names.len(), |i, j| rows[i][j]);
        let b: Vec<_> = rows.iter().map(|row| row[names.len()]).collect();
        Ok(SystemTable {
            system: LinearSystem::from_intervals(&a, &b)?,
            names,
            right_side_name,
            is_rounded: self.is_rounded,
        })
    }

    /// The names in the last line above the numbers, unless it is a title in a single cell.
    fn headings(&self, layout: Layout, header: Option<&str>) -> Result<Vec<String>> {
        let width = layout.width;
        let Some(header) = header.filter(|line| layout.cells(line).count() > 1) else {
            return Ok(Vec::new());
        };
        let count = layout.cells(header).count();
        if count != width {
            let message = format!("the header has {count} cells, but the rows have {width}; start a comment with #");
            return Err(self.locate(header, Error::invalid(message)));
        }
        if let Some(cell) = layout.cells(header).take(width - 1).find(|cell| cell.eq_ignore_ascii_case("rhs")) {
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
                self.entry(cell).map_err(|error| self.locate(cell, error))?;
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

    fn entry(&mut self, cell: &'a str) -> Result<()> {
        let entry = Entry::parse(cell)?;
        if !entry.value.is_bounded() {
            return Err(Error::invalid(format!("{} is not bounded by doubles", quoted(cell))));
        } else if self.entries.len() == MAX_TABLE_ENTRIES {
            return Err(too_many_entries());
        }
        entry.numerals.iter().try_for_each(|numeral| self.marks.note(numeral))?;
        self.is_rounded |= entry.is_rounded;
        self.entries.push(entry.value);
        Ok(())
    }
}

fn too_many_entries() -> Error {
    Error::new(ErrorKind::TooLarge, format!("the table has more than {MAX_TABLE_ENTRIES} entries"))
}
