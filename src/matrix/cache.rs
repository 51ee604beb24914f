//! The size that faer's x86 kernels take for the last cache. They keep it private, so this follows their rule
//! (`private-gemm-x86`, `cache.rs`), and takes the largest value wherever the cores differ.

use std::{
    fs,
    path::Path,
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
};

/// The least that faer assumes.
const LEAST_BYTES: usize = 2 << 20;
/// Without Linux's list of caches faer asks `lscpu` or the processor for the size of one, which is below this.
const UNLISTED_BYTES: usize = 512 << 20;

pub(super) fn last_cache_bytes() -> usize {
    // No lock, which a fork could leave held.
    static BYTES: AtomicUsize = AtomicUsize::new(0);
    if BYTES.load(Relaxed) == 0 {
        let fallback = if cfg!(target_os = "linux") { UNLISTED_BYTES } else { 16 * LEAST_BYTES };
        BYTES.store(listed_bytes().unwrap_or(fallback).max(LEAST_BYTES), Relaxed);
    }
    BYTES.load(Relaxed)
}

/// One core's share of the third level times all physical cores, and at least four times the level below.
fn listed_bytes() -> Option<usize> {
    let (mut shares, mut threads_per_core) = ([0; 3], 1);
    for processor in fs::read_dir("/sys/devices/system/cpu").ok()? {
        let caches = fs::read_dir(processor.ok()?.path().join("cache")).into_iter().flatten().flatten();
        for (level, bytes, sharers) in caches.filter_map(|cache| describe(&cache.path())) {
            shares[level] = shares[level].max(bytes / sharers);
            threads_per_core = threads_per_core.max(if level == 0 { sharers } else { 1 });
        }
    }
    // The kernels of other processors size their buffer by one cache.
    let cores = if cfg!(target_arch = "x86_64") { num_cpus::get_physical() } else { 1 };
    Some(threads_per_core * (16 * shares[0]).max(4 * shares[1]).max(cores * shares[2]))
}

/// A cache's level from 0 to 2, its size, and how many threads share it.
fn describe(cache: &Path) -> Option<(usize, usize, usize)> {
    let read = |name| fs::read_to_string(cache.join(name)).ok();
    let number = |text: &str| text.trim().parse::<usize>().ok();
    let level = number(&read("level")?)?.checked_sub(1).filter(|&level| level < 3)?;
    let size = read("size")?;
    let digits = size.trim().trim_end_matches(['K', 'M', 'G']);
    let shift = ["K", "M", "G"].iter().position(|unit| size.trim().ends_with(unit)).map_or(0, |k| 10 * (k + 1));
    let span = |item: &str| match item.split_once('-') {
        Some((first, last)) => (number(last)? + 1).checked_sub(number(first)?),
        None => Some(1),
    };
    let sharers: usize = read("shared_cpu_list")?.split(',').map(span).sum::<Option<_>>()?;
    Some((level, number(digits)? << shift, sharers.max(1)))
}
