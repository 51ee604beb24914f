//! Errors. "Could not prove" is never one.

use std::{fmt, io, path::Path};

/// Why a call failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An argument is missing, malformed or of the wrong shape.
    InvalidArgument,
    /// Text or stored data could not be read.
    Parse,
    /// The input exceeds a stated limit.
    TooLarge,
    /// Memory could not be allocated.
    OutOfMemory,
    /// The method does not apply to this kind of problem.
    Unsupported,
    /// A callback asked to stop, or returned malformed data.
    Callback,
    /// A file could not be read or written.
    Io,
    /// A fault in the library.
    Internal,
}

/// A failed call, with a message that names the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    position: Option<(u32, u32)>,
}

/// The result of a fallible call.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// An error of the given kind.
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), position: None }
    }

    /// An error of kind [`ErrorKind::InvalidArgument`].
    pub fn invalid(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::InvalidArgument, message)
    }

    /// Why the call failed.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The line and the column of a fault in a text. Both count from 1, and columns count characters.
    pub fn position(&self) -> Option<(u32, u32)> {
        self.position
    }

    /// Says where the error arose.
    pub(crate) fn within(self, place: impl fmt::Display) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }

    /// Says where in a text the error arose.
    pub(crate) fn at(self, line: u32, column: u32) -> Self {
        let kind = if self.kind == ErrorKind::InvalidArgument { ErrorKind::Parse } else { self.kind };
        Self { kind, position: Some((line, column)), ..self }.within(format_args!("line {line}, column {column}"))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// A failure to read or write a file.
pub(crate) fn io_error(action: &str, path: &Path, cause: &io::Error) -> Error {
    let kind = if cause.kind() == io::ErrorKind::OutOfMemory { ErrorKind::OutOfMemory } else { ErrorKind::Io };
    Error::new(kind, format!("cannot {action} {}: {cause}", path.display()))
}

/// Refuses an array whose length is not the one that the problem needs.
pub(crate) fn expect_length(name: &str, given: usize, needed: usize) -> Result<()> {
    if given == needed {
        return Ok(());
    }
    Err(Error::invalid(format!("{name} has length {given}, but {needed} is needed")))
}

/// An empty vector with room for `length` items, or an error where `Vec::with_capacity` would abort.
pub(crate) fn try_with_capacity<T>(name: &str, length: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    items
        .try_reserve_exact(length)
        .map_err(|_| Error::new(ErrorKind::OutOfMemory, format!("no memory for the {length} entries of {name}")))?;
    Ok(items)
}
