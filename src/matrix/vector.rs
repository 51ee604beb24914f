//! Unverified operations on vectors of doubles.

/// Each entry is rounded once.
#[inline]
pub(crate) fn add_multiple(target: &mut [f64], factor: f64, source: &[f64]) {
    target.iter_mut().zip(source).for_each(|(target, source)| *target = factor.mul_add(*source, *target));
}

/// Over the length of the shorter, in separate lanes so that it vectorises.
#[inline]
pub(crate) fn dot(a: &[f64], b: &[f64]) -> f64 {
    let length = a.len().min(b.len());
    let (a, b) = (&a[..length], &b[..length]);
    let ((a_chunks, a_rest), (b_chunks, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let mut lanes = [0.0; 4];
    for (a, b) in a_chunks.iter().zip(b_chunks) {
        lanes = std::array::from_fn(|lane| a[lane].mul_add(b[lane], lanes[lane]));
    }
    a_rest.iter().zip(b_rest).fold(lanes[0] + lanes[2] + (lanes[1] + lanes[3]), |sum, (a, b)| a.mul_add(*b, sum))
}
