//! The buffer that faer allocates, with no way to fail, on each thread's first large product.

use std::{
    cell::Cell,
    fs,
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
};

use rayon::ThreadPool;

use super::backend;
use crate::{Context, Result, memory};

/// Products of up to this many multiplications take no buffer.
const UNBUFFERED_MULTIPLICATIONS: usize = 16 * 16 * 16;
/// Assumed where the system does not give the size of the last cache.
const USUAL_CACHE_BYTES: usize = 32 << 20;
/// The most that a call goes on to allocate for each entry of a matrix.
const BYTES_PER_ENTRY: usize = 256;

thread_local! {
    static HAS_BUFFER: Cell<bool> = const { Cell::new(false) };
}

/// The size of the buffer, if matrices of these sizes need it: twice the last cache.
pub(crate) fn buffer_bytes(sizes: [usize; 3]) -> usize {
    static CACHE_BYTES: AtomicUsize = AtomicUsize::new(0);
    if sizes.into_iter().fold(1, usize::saturating_mul) <= UNBUFFERED_MULTIPLICATIONS {
        return 0;
    } else if CACHE_BYTES.load(Relaxed) == 0 {
        let size = fs::read_to_string("/sys/devices/system/cpu/cpu0/cache/index3/size").unwrap_or_default();
        CACHE_BYTES
            .store(size.trim_end_matches(['K', '\n']).parse().map_or(USUAL_CACHE_BYTES, |k: usize| k << 10), Relaxed);
    }
    2 * CACHE_BYTES.load(Relaxed)
}

fn take_buffer() {
    if !HAS_BUFFER.replace(true) {
        backend::touch_buffer();
    }
}

/// [`Context::require_memory`] for work that multiplies matrices of up to these sizes.
pub(crate) fn require_memory(what: &str, sizes: [usize; 3], bytes: usize, context: &Context) -> Result<()> {
    if !HAS_BUFFER.get() && buffer_bytes(sizes) > 0 {
        memory::require(what, bytes.saturating_add(buffer_bytes(sizes)))?;
        take_buffer();
    }
    context.require_memory(what, bytes)
}

/// The context's pool, if its threads have buffers or there is room for them beside the rest of the call.
pub(super) fn buffered_pool(sizes: [usize; 3], context: &Context) -> Option<&'static ThreadPool> {
    let pool = context.shared_pool()?;
    if !pool.has_buffers.load(Relaxed) {
        let [rows, inner, cols] = sizes;
        let rest = memory::table(rows.max(cols), inner.max(rows.min(cols)), BYTES_PER_ENTRY);
        let buffers = std::iter::repeat_n(buffer_bytes(sizes), context.threads());
        memory::are_available(buffers.chain([rest])).then_some(())?;
        // A thread that a search holds must not be waited for.
        pool.threads.spawn_broadcast(|_| take_buffer());
        pool.has_buffers.store(true, Relaxed);
    }
    Some(&pool.threads)
}
