//! Two doubles that are rounded up together. An interval is the pair `(-lo, hi)`.

#[cfg(any(test, not(all(target_arch = "x86_64", target_feature = "avx2", target_feature = "fma"))))]
mod portable;
#[cfg(all(target_arch = "x86_64", target_feature = "avx2", target_feature = "fma"))]
mod x86;

#[cfg(not(all(target_arch = "x86_64", target_feature = "avx2", target_feature = "fma")))]
pub(super) use portable::Pair;
#[cfg(all(target_arch = "x86_64", target_feature = "avx2", target_feature = "fma"))]
pub(super) use x86::Pair;

#[cfg(test)]
mod tests {
    use super::{Pair, portable};

    #[test]
    fn the_vector_kernels_match_the_portable_ones() {
        let mut rng = fastrand::Rng::with_seed(1);
        let special = [0.0, -0.0, 1.0, -3.0, 5e-324, -5e-324, f64::MAX, f64::MIN, f64::INFINITY, f64::NAN];
        for _ in 0..200_000 {
            let [a, b, c, d] = [(); 4].map(|()| match rng.u8(..3) {
                0 => special[rng.usize(..special.len())],
                1 => rng.f64() - 0.5,
                _ => f64::from_bits(rng.u64(..)),
            });
            macro_rules! results {
                ($pair:ty) => {{
                    let (x, y) = (<$pair>::new(a, b), <$pair>::new(c, d));
                    let positive = <$pair>::new(c.abs().max(5e-324), d.abs().max(5e-324));
                    let pairs = [x.add_up(y), x.mul_up(y), x.div_up(positive), x.max(y), x.min(y), x.swap()];
                    let pairs = pairs.into_iter().chain([x.scale_up(c), x.product_up(y)]);
                    let lanes = pairs.flat_map(|pair| [pair.first(), pair.second()]);
                    (lanes.map(|lane| (!lane.is_nan()).then_some(lane)).collect::<Vec<_>>(), x.all_le(y), x.all_lt(y))
                }};
            }
            assert_eq!(results!(Pair), results!(portable::Pair), "{a:e} {b:e} {c:e} {d:e}");
        }
    }
}
