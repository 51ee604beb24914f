//! Asks for memory before the work that needs it, because an allocation that fails later ends the process.
//!
//! Callers estimate their peak from above. `tests/c/memory.c` checks the estimates.

use std::hint::black_box;

use crate::{Error, ErrorKind, Result};

const MIB: usize = 1 << 20;
/// Smaller needs are taken for granted, so small calls pay nothing.
pub(crate) const SMALL_NEED: usize = 8 * MIB;
/// Kept free for the small needs, and for the buffers of matrix products.
const RESERVE: usize = 32 * MIB;

/// The bytes of a table. Too many for a `usize` stay too many.
pub(crate) fn table(rows: usize, cols: usize, entry_bytes: usize) -> usize {
    rows.saturating_mul(cols).saturating_mul(entry_bytes)
}

/// Whether the system would grant this much more now. The trial block is freed untouched.
pub(crate) fn is_available(bytes: usize) -> bool {
    if bytes < SMALL_NEED {
        return true;
    }
    let mut trial = Vec::<u8>::new();
    let is_granted = trial.try_reserve_exact(bytes.saturating_add(RESERVE)).is_ok();
    // The compiler may remove an unused allocation and assume that it succeeded.
    black_box(&mut trial);
    is_granted
}

/// Refuses work whose memory is not available.
pub(crate) fn require(what: &str, bytes: usize) -> Result<()> {
    if is_available(bytes) {
        return Ok(());
    }
    let message = format!("{what} may need {} MiB of memory, which the system refuses", bytes.div_ceil(MIB));
    Err(Error::new(ErrorKind::OutOfMemory, message))
}

/// [`require`] for a collection that gains one item at a time: at each power of two, room to double.
pub(crate) fn require_growth(what: &str, length: usize, item_bytes: usize) -> Result<()> {
    if length.is_power_of_two() { require(what, table(2, length, item_bytes)) } else { Ok(()) }
}
