//! From files and bytes to text, and from offsets in text to lines and columns.

use std::{borrow::Cow, fs::File, io::Read, path::Path};

use super::{MAX_TEXT_BYTES, within};
use crate::{Error, ErrorKind, Result};

pub(super) fn check_length(bytes: usize) -> Result<()> {
    if bytes <= MAX_TEXT_BYTES {
        return Ok(());
    }
    Err(Error::new(ErrorKind::TooLarge, format!("the text has more than {MAX_TEXT_BYTES} bytes")))
}

/// Reads just enough of an oversized or endless file to refuse it.
pub(super) fn read_file(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(MAX_TEXT_BYTES as u64 + 1).read_to_end(&mut bytes));
    read.map(|_| bytes).map_err(|fault| Error::new(ErrorKind::Io, fault.to_string()))
}

/// Malformed sequences become U+FFFD, which is an error anywhere but in a comment.
pub(super) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    check_length(bytes.len())?;
    let unit = match bytes {
        [0xFF, 0xFE, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, ..] => u16::from_be_bytes,
        _ => return Ok(String::from_utf8_lossy(bytes)),
    };
    let units: Vec<u16> = bytes.chunks(2).map(|pair| pair.try_into().map_or(0xFFFD, unit)).collect();
    Ok(String::from_utf16_lossy(&units).into())
}

/// Puts the line and column of `offset` before an error's message.
pub(super) fn locate(text: &str, offset: u32, error: Error) -> Error {
    let before = &text[..offset as usize];
    let line = 1 + before.matches(['\n', '\r']).count() - before.matches("\r\n").count();
    let column = 1 + before.chars().rev().take_while(|c| !matches!(c, '\n' | '\r')).count();
    let kind = if error.kind() == ErrorKind::InvalidArgument { ErrorKind::Parse } else { error.kind() };
    within(format_args!("line {line}, column {column}"))(Error::new(kind, error.to_string()))
}
