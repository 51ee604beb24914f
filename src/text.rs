//! From files as people save them to text, and from offsets in text to lines and columns.

use std::{borrow::Cow, fs::File, io::Read, path::Path};

use crate::{Error, ErrorKind, Result, memory};

/// The most bytes of text in a model or a table.
pub const MAX_TEXT_BYTES: usize = 1 << 26;
/// The most memory that a reader takes for each byte of text, apart from the model that it builds.
const BYTES_PER_BYTE: usize = 48;

const MINUS_SIGNS: [char; 2] = ['\u{2212}', '\u{2013}'];

/// Refuses a text that is too long, or too long for the memory at hand.
pub(crate) fn check_length(bytes: usize) -> Result<()> {
    if bytes <= MAX_TEXT_BYTES {
        return memory::require("reading the text", bytes * BYTES_PER_BYTE);
    }
    Err(Error::new(ErrorKind::TooLarge, format!("the text has more than {MAX_TEXT_BYTES} bytes")))
}

fn io_error(fault: std::io::Error) -> Error {
    Error::new(ErrorKind::Io, fault.to_string())
}

/// Reads UTF-8 or UTF-16 and drops a byte-order mark. Malformed sequences become U+FFFD. Just enough
/// of an oversized or endless source is read to refuse it.
pub fn read(source: impl Read) -> Result<String> {
    let mut bytes = Vec::new();
    source.take(MAX_TEXT_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(io_error)?;
    Ok(decode(&bytes)?.trim_start_matches('\u{FEFF}').to_owned())
}

/// [`read`] for a file.
pub fn read_file(path: &Path) -> Result<String> {
    read(File::open(path).map_err(io_error)?)
}

/// Malformed sequences become U+FFFD, which is an error anywhere but in a comment or a heading.
pub(crate) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    check_length(bytes.len())?;
    let unit = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(Error::new(ErrorKind::Parse, "the text is in UTF-32; save it as UTF-8"));
        }
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return Err(Error::new(ErrorKind::Parse, "this is a workbook or an archive; save it as text or CSV"));
        }
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => u16::from_be_bytes,
        _ => return Ok(String::from_utf8_lossy(bytes)),
    };
    let units: Vec<u16> = bytes.chunks(2).map(|pair| pair.try_into().map_or(0xFFFD, unit)).collect();
    Ok(String::from_utf16_lossy(&units).into())
}

/// Turns typeset minus signs into hyphens, which moves nothing to another column.
pub(crate) fn with_plain_signs(text: &str) -> Cow<'_, str> {
    if text.contains(MINUS_SIGNS) { text.replace(MINUS_SIGNS, "-").into() } else { text.into() }
}

/// The lines that [`Error::position`] counts. They end with LF, CR LF or CR.
pub fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split('\n').flat_map(|line| line.strip_suffix('\r').unwrap_or(line).split('\r'))
}

/// Puts the line and column of `offset` before an error's message.
pub(crate) fn locate(text: &str, offset: u32, error: Error) -> Error {
    let before = &text[..offset as usize];
    let line = 1 + before.matches(['\n', '\r']).count() - before.matches("\r\n").count();
    let column = 1 + before.chars().rev().take_while(|c| !matches!(c, '\n' | '\r')).count();
    error.at(line as u32, column as u32)
}
