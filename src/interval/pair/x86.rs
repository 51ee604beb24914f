//! The pair kernels on AVX2 and FMA. They compute the same values as `portable.rs`, by the method
//! of `round.rs`.

// SAFETY, for the whole file: it is compiled only with AVX2 and FMA enabled, no intrinsic here
// touches memory, and `__m128d` has the layout of `[f64; 2]`.
#![allow(unsafe_code)]

use std::{
    arch::{asm, x86_64::*},
    mem::transmute,
};

use crate::interval::round;

#[derive(Clone, Copy)]
pub struct Pair(__m128d);

/// Steps up the lanes of `x` where the sign bit of `wanted` is set. Those must not be `-0` or `+inf`.
#[inline(always)]
fn step_up(x: __m128d, wanted: __m128d) -> __m128d {
    unsafe {
        let bits = _mm_castpd_si128(x);
        let direction = _mm_or_si128(_mm_cmpgt_epi64(_mm_setzero_si128(), bits), _mm_set1_epi64x(1));
        _mm_blendv_pd(x, _mm_castsi128_pd(_mm_add_epi64(bits, direction)), wanted)
    }
}

#[inline(always)]
fn any_nan(a: __m128d, b: __m128d) -> bool {
    unsafe { _mm_movemask_pd(_mm_cmpunord_pd(a, b)) != 0 }
}

/// The product rounded up, and its residual, which is NaN where an operand is not finite.
#[inline(always)]
fn finite_mul_up(a: __m128d, b: __m128d) -> (__m128d, __m128d) {
    unsafe {
        let product = _mm_mul_pd(a, b);
        // Valgrind gives an exact zero from `vfnmadd` the wrong sign, so the negation must stay apart.
        let mut negated = _mm_xor_pd(a, _mm_set1_pd(-0.0));
        asm!("/* {} */", inout(xmm_reg) negated, options(pure, nomem, nostack, preserves_flags));
        let residual = _mm_fmadd_pd(negated, b, product);
        (step_up(product, residual), residual)
    }
}

/// The operands whose lane-wise product is `interval * factor`.
#[inline(always)]
fn oriented(interval: Pair, factor: f64) -> (__m128d, __m128d) {
    unsafe {
        let factor = _mm_set1_pd(factor);
        (_mm_blendv_pd(interval.0, interval.swap().0, factor), _mm_andnot_pd(_mm_set1_pd(-0.0), factor))
    }
}

impl Pair {
    #[inline(always)]
    pub const fn new(first: f64, second: f64) -> Self {
        Self(unsafe { transmute::<[f64; 2], __m128d>([first, second]) })
    }

    #[inline(always)]
    pub const fn first(self) -> f64 {
        unsafe { transmute::<__m128d, [f64; 2]>(self.0)[0] }
    }

    #[inline(always)]
    pub const fn second(self) -> f64 {
        unsafe { transmute::<__m128d, [f64; 2]>(self.0)[1] }
    }

    #[inline(always)]
    pub fn swap(self) -> Self {
        Self(unsafe { _mm_permute_pd::<1>(self.0) })
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        Self(unsafe { _mm_max_pd(self.0, other.0) })
    }

    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        Self(unsafe { _mm_min_pd(self.0, other.0) })
    }

    #[inline(always)]
    pub fn all_le(self, other: Self) -> bool {
        unsafe { _mm_movemask_pd(_mm_cmple_pd(self.0, other.0)) == 3 }
    }

    #[inline(always)]
    pub fn all_lt(self, other: Self) -> bool {
        unsafe { _mm_movemask_pd(_mm_cmplt_pd(self.0, other.0)) == 3 }
    }

    #[inline(always)]
    pub fn add_up(self, other: Self) -> Self {
        unsafe {
            let (a, b) = (self.0, other.0);
            let sum = _mm_add_pd(a, b);
            let too_low = _mm_or_pd(_mm_cmplt_pd(_mm_sub_pd(sum, a), b), _mm_cmplt_pd(_mm_sub_pd(sum, b), a));
            Self(step_up(sum, too_low))
        }
    }

    #[inline(always)]
    pub fn mul_up(self, other: Self) -> Self {
        let (product, residual) = finite_mul_up(self.0, other.0);
        if any_nan(residual, residual) { self.unbounded_mul_up(other) } else { Self(product) }
    }

    #[inline(always)]
    pub fn div_up(self, divisor: Self) -> Self {
        unsafe {
            let quotient = _mm_div_pd(self.0, divisor.0);
            let residual = _mm_fmsub_pd(quotient, divisor.0, self.0);
            // A NaN residual comes from an infinite operand, and then the quotient is exact.
            Self(step_up(quotient, _mm_and_pd(residual, _mm_cmpord_pd(residual, residual))))
        }
    }

    #[inline(always)]
    pub fn scale_up(self, factor: f64) -> Self {
        let (a, b) = oriented(self, factor);
        Self(a).mul_up(Self(b))
    }

    #[inline(always)]
    pub fn product_up(self, other: Self) -> Self {
        let ((a, b), (c, d)) = (oriented(self, -other.first()), oriented(self, other.second()));
        let ((low, low_residual), (high, high_residual)) = (finite_mul_up(a, b), finite_mul_up(c, d));
        if any_nan(low_residual, high_residual) { self.unbounded_product_up(other) } else { Self(low).max(Self(high)) }
    }

    #[cold]
    fn unbounded_mul_up(self, other: Self) -> Self {
        Self::new(round::mul_up(self.first(), other.first()), round::mul_up(self.second(), other.second()))
    }

    #[cold]
    fn unbounded_product_up(self, other: Self) -> Self {
        self.scale_up(-other.first()).max(self.scale_up(other.second()))
    }
}
