//! Checkpoints in files.

use std::{
    fs::{self, File},
    io::{self, Read, Write},
    path::Path,
    sync::atomic::{AtomicU64, Ordering::Relaxed},
};

use super::{Checkpoint, HEADER_BYTES};
use crate::{Error, ErrorKind, Result};

fn io_error(action: &str, path: &Path, cause: &io::Error) -> Error {
    let kind = if cause.kind() == io::ErrorKind::OutOfMemory { ErrorKind::OutOfMemory } else { ErrorKind::Io };
    Error::new(kind, format!("cannot {action} {}: {cause}", path.display()))
}

impl Checkpoint {
    /// Reads and checks a file. One that is no checkpoint is refused from its first bytes.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        let failure = |cause| io_error("read", path.as_ref(), &cause);
        let (file, mut bytes) = (File::open(&path).map_err(failure)?, Vec::new());
        (&file).take(HEADER_BYTES as u64).read_to_end(&mut bytes).map_err(failure)?;
        file.take(Self::declared_length(&bytes)?).read_to_end(&mut bytes).map_err(failure)?;
        Self::from_bytes(bytes)
    }

    /// Replaces a file atomically: after a crash it holds the old checkpoint or the new one.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<()> {
        static WRITES: AtomicU64 = AtomicU64::new(0);
        let path = path.as_ref();
        let failure = |cause| io_error("write", path, &cause);
        if fs::metadata(path).is_ok_and(|existing| !existing.is_file()) {
            return Err(failure(io::Error::other("it is not a regular file")));
        }
        let mut draft = path.as_os_str().to_owned();
        draft.push(format!(".{}-{}.part", std::process::id(), WRITES.fetch_add(1, Relaxed)));
        let mut file = File::create_new(&draft).map_err(failure)?;
        let written = file.write_all(&self.0).and_then(|()| file.sync_all()).and_then(|()| fs::rename(&draft, path));
        written.map_err(failure).inspect_err(|_| _ = fs::remove_file(&draft))
    }
}
