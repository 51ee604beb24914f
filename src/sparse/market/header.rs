//! The banner and the size line.

use std::io::BufRead;

use super::lines::{Lines, Words};
use crate::{Error, ErrorKind, Result, sparse::MAX_SPARSE_SIZE};

/// Every row takes memory, so a file may only have this many more rows, or columns, than its entries can fill.
const MAX_EMPTY_LINES: usize = 1 << 24;
const BANNER: &str = "a banner such as \"%%MatrixMarket matrix coordinate real general\"";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Symmetry {
    General,
    Symmetric,
    Skew,
}

pub(super) struct Header {
    pub is_array: bool,
    pub is_integer: bool,
    pub symmetry: Symmetry,
    pub rows: usize,
    pub cols: usize,
    /// The lines of data that the file promises.
    pub count: usize,
}

impl Header {
    pub fn read(lines: &mut Lines<impl BufRead>) -> Result<Self> {
        let Some(banner) = lines.next_text()? else {
            return Err(lines.early_end(format!("expected {BANNER}, but the file is empty")));
        };
        let mut header = Self::from_banner(banner)?;
        let Some(sizes) = lines.next_data()? else {
            return Err(lines.early_end("the file ends before its size line".to_owned()));
        };
        header.read_sizes(sizes)?;
        Ok(header)
    }

    fn from_banner(mut words: Words) -> Result<Self> {
        let unsupported = |words: &Words, message: &str| Err(words.locate(Error::new(ErrorKind::Unsupported, message)));
        if !matches!(&words.take().to_ascii_lowercase()[..], b"%%matrixmarket" | b"%matrixmarket") {
            return Err(words.expected(BANNER));
        } else if !words.take().eq_ignore_ascii_case(b"matrix") {
            return Err(words.expected("\"matrix\" in the Matrix Market banner"));
        }
        let is_array = match &words.take().to_ascii_lowercase()[..] {
            b"coordinate" => false,
            b"array" => true,
            _ => return Err(words.expected("\"coordinate\" or \"array\" in the Matrix Market banner")),
        };
        let is_integer = match &words.take().to_ascii_lowercase()[..] {
            b"real" | b"double" => false,
            b"integer" | b"unsigned-integer" => true,
            b"complex" => return unsupported(&words, "the matrix is complex; only real and integer ones are read"),
            b"pattern" => return unsupported(&words, "a pattern file has the places of entries, but no values"),
            _ => return Err(words.expected("\"real\" or \"integer\" in the Matrix Market banner")),
        };
        let symmetry = match &words.take().to_ascii_lowercase()[..] {
            b"general" => Symmetry::General,
            b"symmetric" => Symmetry::Symmetric,
            b"skew-symmetric" => Symmetry::Skew,
            b"hermitian" => return unsupported(&words, "hermitian is for complex matrices; a real one is symmetric"),
            _ => {
                let choices = "\"general\", \"symmetric\" or \"skew-symmetric\" in the Matrix Market banner";
                return Err(words.expected(choices));
            }
        };
        words.finish("the banner")?;
        Ok(Self { is_array, is_integer, symmetry, rows: 0, cols: 0, count: 0 })
    }

    fn read_sizes(&mut self, mut words: Words) -> Result<()> {
        let too_large = |words: &Words, message: String| words.locate(Error::new(ErrorKind::TooLarge, message));
        let size = |words: &mut Words, noun: &str, least: usize| {
            let what = format!("the number of {noun}");
            match words.whole_number(&what)? {
                size if size < least => Err(words.fault(format!("{what} must be at least {least}"))),
                size if size <= MAX_SPARSE_SIZE => Ok(size),
                size => Err(too_large(words, format!("the matrix has {size} {noun}; the most is {MAX_SPARSE_SIZE}"))),
            }
        };
        let (rows, cols) = (size(&mut words, "rows", 1)?, size(&mut words, "columns", 1)?);
        if self.symmetry != Symmetry::General && rows != cols {
            return Err(words.fault(format!("a matrix with a symmetry must be square, not {rows} by {cols}")));
        }
        let count = match self.symmetry {
            _ if !self.is_array => size(&mut words, "entries", 0)?,
            Symmetry::General => rows * cols,
            Symmetry::Symmetric => rows * (rows + 1) / 2,
            Symmetry::Skew => rows * (rows - 1) / 2,
        };
        if count > MAX_SPARSE_SIZE {
            return Err(too_large(&words, format!("the matrix has {count} entries; the most is {MAX_SPARSE_SIZE}")));
        } else if rows.max(cols) > MAX_EMPTY_LINES + 2 * count {
            let message =
                format!("{count} entries leave over {MAX_EMPTY_LINES} rows or columns of {rows} by {cols} empty");
            return Err(too_large(&words, message));
        }
        (self.rows, self.cols, self.count) = (rows, cols, count);
        words.finish(if self.is_array { "the rows and columns of an array" } else { "the sizes" })
    }
}
