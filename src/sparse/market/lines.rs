//! Streams a file line by line, and a line word by word.

use std::io::{self, BufRead};

use crate::{Error, ErrorKind, Result, text};

const MAX_LINE_BYTES: usize = 1 << 20;

pub(super) struct Lines<R> {
    source: R,
    line: Vec<u8>,
    number: u32,
    follows_return: bool,
}

impl<R: BufRead> Lines<R> {
    pub fn new(source: R) -> Self {
        Self { source, line: Vec::new(), number: 0, follows_return: false }
    }

    /// The next line that is not blank.
    pub fn next_text(&mut self) -> Result<Option<Words<'_>>> {
        self.next_where(|_| true)
    }

    /// The next line that is neither blank nor a comment.
    pub fn next_data(&mut self) -> Result<Option<Words<'_>>> {
        self.next_where(|first| first != b'%')
    }

    /// An error at the end of the file.
    pub fn early_end(&self, message: String) -> Error {
        Error::invalid(message).at(self.number, 1)
    }

    fn next_where(&mut self, is_wanted: impl Fn(u8) -> bool) -> Result<Option<Words<'_>>> {
        while self.advance()? {
            if self.line.trim_ascii_start().first().is_some_and(|&first| is_wanted(first)) {
                return Ok(Some(Words { line: &self.line, number: self.number, start: 0, end: 0 }));
            }
        }
        Ok(None)
    }

    /// Lines end with LF, CR LF or CR.
    fn advance(&mut self) -> Result<bool> {
        self.line.clear();
        self.number = self.number.saturating_add(1);
        loop {
            let chunk = match self.source.fill_buf() {
                Ok([]) => return Ok(!self.line.is_empty()),
                Err(fault) if fault.kind() == io::ErrorKind::Interrupted => continue,
                chunk => chunk.map_err(text::io_error)?,
            };
            if std::mem::take(&mut self.follows_return) && chunk[0] == b'\n' {
                self.source.consume(1);
                continue;
            }
            let end = chunk.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let length = end.unwrap_or(chunk.len());
            if self.line.len() + length > MAX_LINE_BYTES {
                let message = format!("this line has more than {MAX_LINE_BYTES} bytes");
                return Err(Error::new(ErrorKind::TooLarge, message).at(self.number, 1));
            }
            self.line.extend_from_slice(&chunk[..length]);
            self.follows_return = chunk.get(length) == Some(&b'\r');
            self.source.consume(length + usize::from(end.is_some()));
            if end.is_some() {
                return Ok(true);
            }
        }
    }
}

/// A line, and the word of it that was last taken.
pub(super) struct Words<'a> {
    line: &'a [u8],
    number: u32,
    start: usize,
    end: usize,
}

impl<'a> Words<'a> {
    /// Empty at the end of the line.
    pub fn take(&mut self) -> &'a [u8] {
        let rest = self.line[self.end..].trim_ascii_start();
        self.start = self.line.len() - rest.len();
        self.end = self.start + rest.iter().position(u8::is_ascii_whitespace).unwrap_or(rest.len());
        &self.line[self.start..self.end]
    }

    pub fn whole_number(&mut self, what: &str) -> Result<usize> {
        let digit = |byte: u8| byte.is_ascii_digit().then(|| usize::from(byte - b'0'));
        let word = self.take();
        let value = word.iter().try_fold(0_usize, |sum, &byte| sum.checked_mul(10)?.checked_add(digit(byte)?));
        value.filter(|_| !word.is_empty()).ok_or_else(|| self.expected(what))
    }

    /// Only a comment may follow.
    pub fn finish(&mut self, after: &str) -> Result<()> {
        match self.take() {
            [] | [b'%', ..] => Ok(()),
            _ => Err(self.expected(&format!("the end of the line after {after}"))),
        }
    }

    pub fn expected(&self, what: &str) -> Error {
        let shown: String = String::from_utf8_lossy(&self.line[self.start..self.end]).chars().take(40).collect();
        let found = if shown.is_empty() { "the end of the line".to_owned() } else { format!("{shown:?}") };
        self.fault(format!("expected {what}, found {found}"))
    }

    pub fn fault(&self, message: String) -> Error {
        self.locate(Error::invalid(message))
    }

    /// The words before a fault were accepted, so they are ASCII and bytes count as columns.
    pub fn locate(&self, error: Error) -> Error {
        error.at(self.number, self.start as u32 + 1)
    }
}
