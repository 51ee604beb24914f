//! Directed rounding without changing the rounding mode.
//!
//! Each function rounds to nearest, finds the sign of its error exactly, and steps to the next double
//! only if the error points the wrong way. The result is the correctly rounded one. A fused
//! multiply-add that underflows to zero keeps the sign of its exact value, and an exact zero is `+0`,
//! so the sign bit of a residual is right for subnormal results too.

#[inline]
fn is_below_zero(residual: f64) -> bool {
    residual.is_sign_negative() && !residual.is_nan()
}

/// `a + b` rounded up.
#[inline]
pub fn add_up(a: f64, b: f64) -> f64 {
    let sum = a + b;
    // Subtracting the operand of larger magnitude is exact, and the other test cannot fire falsely.
    if sum - a < b || sum - b < a { sum.next_up() } else { sum }
}

/// `a + b` rounded down.
#[inline]
pub fn add_down(a: f64, b: f64) -> f64 {
    -add_up(-a, -b)
}

/// `a - b` rounded up.
#[inline]
pub fn sub_up(a: f64, b: f64) -> f64 {
    add_up(a, -b)
}

/// `a - b` rounded down.
#[inline]
pub fn sub_down(a: f64, b: f64) -> f64 {
    -add_up(-a, b)
}

/// `a * b` rounded up. Zero times infinity is zero, as it is for the ends of intervals.
#[inline]
pub fn mul_up(a: f64, b: f64) -> f64 {
    let product = a * b;
    if product.is_nan() {
        return if a.is_nan() || b.is_nan() { product } else { 0.0 };
    }
    if is_below_zero(residual(a, b, product)) { product.next_up() } else { product }
}

/// `c - a * b` with one rounding.
#[inline]
fn residual(a: f64, b: f64, c: f64) -> f64 {
    (-a).mul_add(b, c)
}

/// `a * b` rounded down. Zero times infinity is zero.
#[inline]
pub fn mul_down(a: f64, b: f64) -> f64 {
    -mul_up(-a, b)
}

/// `a / b` rounded up.
#[inline]
pub fn div_up(a: f64, b: f64) -> f64 {
    let (a, b) = if b.is_sign_negative() { (-a, -b) } else { (a, b) };
    let quotient = a / b;
    if is_below_zero(quotient.mul_add(b, -a)) { quotient.next_up() } else { quotient }
}

/// `a / b` rounded down.
#[inline]
pub fn div_down(a: f64, b: f64) -> f64 {
    -div_up(-a, b)
}

/// The square root rounded up.
#[inline]
pub fn sqrt_up(a: f64) -> f64 {
    let root = a.sqrt();
    if a > 0.0 && is_below_zero(root.mul_add(root, -a)) { root.next_up() } else { root }
}

/// The square root rounded down.
#[inline]
pub fn sqrt_down(a: f64) -> f64 {
    let root = a.sqrt();
    if a > 0.0 && is_below_zero(residual(root, root, a)) { root.next_down() } else { root }
}
