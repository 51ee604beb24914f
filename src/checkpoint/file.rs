//! Checkpoints in files.

use std::{fs::File, io::Read, path::Path};

use super::{Checkpoint, HEADER_BYTES};
use crate::{Result, error::io_error, output};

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
        output::replace(path, |file| file.write_all(&self.0))
    }
}
