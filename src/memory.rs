//! Asks for memory before the work that needs it, because an allocation that fails later ends the process.
//!
//! Callers estimate their peak from above. `tests/c/memory.c` checks the estimates.

use std::hint::black_box;

use crate::{Error, ErrorKind, Result};

const MIB: usize = 1 << 20;
/// Smaller needs are taken for granted, so small calls pay nothing.
pub(crate) const SMALL_NEED: usize = 8 * MIB;
/// Kept free for the small needs. It is above the largest size that glibc would take from its heap and keep.
const RESERVE: usize = 33 * MIB;

/// The bytes of a table. Too many for a `usize` stay too many.
pub(crate) fn table(rows: usize, cols: usize, entry_bytes: usize) -> usize {
    rows.saturating_mul(cols).saturating_mul(entry_bytes)
}

/// Whether the system would grant this much more now.
pub(crate) fn is_available(bytes: usize) -> bool {
    are_available([bytes])
}

/// Whether it would grant all these blocks at once. They are freed untouched.
pub(crate) fn are_available(blocks: impl IntoIterator<Item = usize, IntoIter: Clone>) -> bool {
    let blocks = blocks.into_iter();
    let reserve = |bytes| {
        let mut trial = Vec::<u8>::new();
        trial.try_reserve_exact(bytes).ok().map(|()| trial)
    };
    // Without `black_box` the compiler may remove the allocations and assume that they succeeded.
    blocks.clone().fold(0, usize::saturating_add) < SMALL_NEED
        || black_box(blocks.chain([RESERVE]).map(reserve).collect::<Option<Vec<_>>>()).is_some()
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
