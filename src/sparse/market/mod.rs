//! Reads the Matrix Market exchange format. Memory follows the entries that were read, never the promised ones.

mod header;
mod lines;

use std::{
    cmp::Ordering,
    fs::File,
    io::{BufRead, BufReader, Read},
    path::Path,
};

use header::{Header, Symmetry};
use lines::{Lines, Words};

use super::{
    Entries, SparseMatrix,
    numeral::{self, MAX_NUMERAL_LENGTH},
    sums::Sum,
};
use crate::{Interval, Result, text};

const BUFFER_BYTES: usize = 1 << 16;

impl SparseMatrix {
    /// Reads a real or integer matrix in the Matrix Market format: coordinate or array; general, symmetric or
    /// skew-symmetric. Each decimal means that exact number, and repeated entries add up. The source is streamed,
    /// and needs no buffer.
    ///
    /// ```
    /// use surebox::{Context, sparse::{Method, SparseMatrix}};
    ///
    /// let a = SparseMatrix::parse_market("%%MatrixMarket matrix coordinate real general\n1 1 1\n1 1 0.1\n")?;
    /// let b = SparseMatrix::read_market(&b"%%MatrixMarket matrix array real general\n1 1\n0.3\n"[..])?;
    /// assert!(a.solve_columns(&Context::new(), Method::Auto, &b)?.bounds[0].contains(3.0));
    /// # Ok::<(), surebox::Error>(())
    /// ```
    pub fn read_market(mut source: impl Read) -> Result<Self> {
        let mut start = Vec::new();
        source.by_ref().take(text::SIGNATURE_BYTES as u64).read_to_end(&mut start).map_err(text::io_error)?;
        if text::utf16_unit(&start)?.is_some() {
            return read(text::read(start.chain(source))?.as_bytes());
        }
        let start = start.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(&start);
        read(BufReader::with_capacity(BUFFER_BYTES, start.chain(source)))
    }

    /// [`SparseMatrix::read_market`] for a file.
    pub fn read_market_file(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        File::open(path)
            .map_err(text::io_error)
            .and_then(Self::read_market)
            .map_err(|error| error.within(path.display()))
    }

    /// [`SparseMatrix::read_market`] for a text.
    pub fn parse_market(text: &str) -> Result<Self> {
        Self::read_market(text.as_bytes())
    }
}

fn read(source: impl BufRead) -> Result<SparseMatrix> {
    let mut lines = Lines::new(source);
    let header = Header::read(&mut lines)?;
    let (count, next) = (header.count, (first_row(&header, 0), 0));
    let mut body = Body { header, entries: Entries::default(), next, triangle: Ordering::Equal };
    for done in 0..count {
        let Some(words) = lines.next_data()? else {
            return Err(lines.early_end(format!("the file ends after {done} of its {count} entries")));
        };
        body.read_entry(words)?;
    }
    if let Some(mut words) = lines.next_data()? {
        words.take();
        return Err(words.expected(&format!("the end of the file after its {count} entries")));
    }
    body.entries.finish(body.header.rows, body.header.cols)
}

/// Where a column of an array starts.
fn first_row(header: &Header, column: usize) -> usize {
    match header.symmetry {
        Symmetry::General => 0,
        Symmetry::Symmetric => column,
        Symmetry::Skew => column + 1,
    }
}

struct Body {
    header: Header,
    entries: Entries,
    /// The place of an array's next value.
    next: (usize, usize),
    /// How the row compares with the column in the entries off the diagonal, once there is one.
    triangle: Ordering,
}

impl Body {
    fn read_entry(&mut self, mut words: Words) -> Result<()> {
        let (i, j) = if self.header.is_array { self.next_place() } else { self.read_place(&mut words)? };
        let value = self.read_value(&mut words)?;
        let is_zero = value == Sum::from(0.0);
        if self.header.symmetry == Symmetry::Skew && i == j && !is_zero {
            return Err(words.expected("zero on the diagonal of a skew-symmetric matrix"));
        }
        words.finish("one value")?;
        if is_zero && self.header.is_array {
            return Ok(());
        }
        self.entries.push((i, j), value, None)?;
        match self.header.symmetry {
            Symmetry::Symmetric if i != j => self.entries.push((j, i), value, None),
            Symmetry::Skew if i != j => self.entries.push((j, i), numeral::negated(value), None),
            _ => Ok(()),
        }
    }

    fn next_place(&mut self) -> (usize, usize) {
        let (i, j) = self.next;
        self.next = if i + 1 < self.header.rows { (i + 1, j) } else { (first_row(&self.header, j + 1), j + 1) };
        (i, j)
    }

    fn read_place(&mut self, words: &mut Words) -> Result<(usize, usize)> {
        let mut index = |what: &str, count: usize| match words.whole_number(what)? {
            index if (1..=count).contains(&index) => Ok(index - 1),
            _ => Err(words.expected(&format!("{what} from 1 to {count}"))),
        };
        let (i, j) = (index("a row", self.header.rows)?, index("a column", self.header.cols)?);
        self.triangle = self.triangle.then(i.cmp(&j));
        // Mirroring a file that lists both triangles would double its entries.
        if self.header.symmetry != Symmetry::General && i != j && i.cmp(&j) != self.triangle {
            let message =
                "there are entries on both sides of the diagonal; list one triangle, or call the matrix general";
            return Err(words.fault(message.to_owned()));
        }
        Ok((i, j))
    }

    fn read_value(&self, words: &mut Words) -> Result<Sum> {
        let word = words.take();
        let is_whole = |value: &Sum| {
            word.iter().all(|byte| b"+-0123456789".contains(byte))
                || value.tail == Interval::ZERO && value.head.fract() == 0.0
        };
        match numeral::parse(word) {
            None if word.len() > MAX_NUMERAL_LENGTH => {
                Err(words.expected(&format!("a number of at most {MAX_NUMERAL_LENGTH} characters")))
            }
            None => Err(words.expected("a decimal number")),
            Some(value) if !value.head.is_finite() || !value.enclosure().is_bounded() => {
                Err(words.expected("a number within the range of doubles"))
            }
            Some(value) if self.header.is_integer && !is_whole(&value) => {
                Err(words.expected("an integer, as the banner says"))
            }
            Some(value) => Ok(value),
        }
    }
}
