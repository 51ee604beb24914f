//! Reads a linear system, or a matrix, from a table in plain text or CSV.

mod cells;
mod doubt;
mod entry;
mod foreign;
mod grid;

use cells::Separator;
pub use doubt::Doubt;
use entry::Entry;
use grid::Grid;

use super::LinearSystem;
use crate::{
    Error, Result,
    matrix::Matrix,
    memory,
    sparse::{Entries, SparseMatrix},
    text,
};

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
    /// What else the table may mean.
    pub doubts: Vec<Doubt>,
}

impl SystemTable {
    /// Reads a row for each equation, with its right-hand side last. Entries are numbers, `[lo, hi]` or
    /// `m +/- r`, parted by spaces, tabs, commas or semicolons. A header row may name the columns. A text in
    /// another format, such as Matrix Market, is refused.
    ///
    /// ```
    /// let table = surebox::linear::SystemTable::parse("u, v, b\n[2, 4], 1, 0.1\n0, 3 +/- 1, 2")?;
    /// assert_eq!(table.names, ["u", "v"]);
    /// assert!(table.is_rounded);
    /// # Ok::<(), surebox::Error>(())
    /// ```
    pub fn parse(text: &str) -> Result<Self> {
        let (grid, doubts) = Grid::parse(text, 1, None)?;
        let (rows, Grid { width, entries, mut headings, is_rounded, .. }) = (grid.rows(), grid);
        let a = Matrix::from_fn(rows, width - 1, |i, j| entries[i * width + j]);
        let b: Vec<_> = entries.chunks(width).map(|row| row[width - 1]).collect();
        let right_side_name = headings.pop();
        let names = if headings.is_empty() { numbered_names(width - 1) } else { headings };
        Ok(Self { system: LinearSystem::from_intervals(&a, &b)?, names, right_side_name, is_rounded, doubts })
    }

    /// A dense copy of `a x = b`, rounded outward, where `b` has one column. See [`SparseMatrix::to_dense`].
    pub fn from_sparse(a: &SparseMatrix, b: &SparseMatrix) -> Result<Self> {
        if (b.rows(), b.cols()) != (a.rows(), 1) {
            let (rows, cols, needed) = (b.rows(), b.cols(), a.rows());
            return Err(Error::invalid(format!("the right-hand side is {rows} by {cols}, but must be {needed} by 1")));
        }
        let system = LinearSystem::new(a.to_dense()?, b.to_dense()?.to_intervals().as_slice().to_vec())?;
        memory::require("the names of the unknowns", memory::table(a.cols(), 1, 64))?;
        let (names, is_rounded) = (numbered_names(a.cols()), a.is_rounded() || b.is_rounded());
        Ok(Self { system, names, right_side_name: None, is_rounded, doubts: Vec::new() })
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

/// A matrix that was read from a table, with its decimals exact.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MatrixTable {
    /// Every column of the table. Single numbers are exact, and the ends of intervals are rounded outward.
    pub matrix: SparseMatrix,
    /// One for each column if there is a header, and otherwise none.
    pub headings: Vec<String>,
    /// Whether an entry, or an end of one, may be no double.
    pub is_rounded: bool,
    /// What else the table may mean.
    pub doubts: Vec<Doubt>,
}

impl MatrixTable {
    /// Reads a table as [`SystemTable::parse`] does, but with no right-hand side. One column is enough.
    ///
    /// ```
    /// let table = surebox::linear::MatrixTable::parse("0.1\n4.0D+00")?;
    /// assert_eq!((table.matrix.rows(), table.matrix.cols()), (2, 1));
    /// # Ok::<(), surebox::Error>(())
    /// ```
    pub fn parse(text: &str) -> Result<Self> {
        Self::with_sides(text, 0)
    }

    /// [`MatrixTable::parse`] for the text of a [`SystemTable`]: the last column is a right-hand side.
    pub fn parse_augmented(text: &str) -> Result<Self> {
        Self::with_sides(text, 1)
    }

    fn with_sides(text: &str, sides: usize) -> Result<Self> {
        let (grid, doubts) = Grid::parse(text, sides, Some(Entries::default()))?;
        let (rows, Grid { width, exact, headings, is_rounded, .. }) = (grid.rows(), grid);
        Ok(Self { matrix: exact.unwrap_or_default().finish(rows, width)?, headings, is_rounded, doubts })
    }
}

fn numbered_names(count: usize) -> Vec<String> {
    (1..=count).map(|j| format!("x{j}")).collect()
}
