//! The numbers that name operations.

use crate::{
    Result,
    ffi::arguments::unknown_constant,
    model::{BinaryOp, UnaryOp},
};

/// A function of one number `a`.
pub type sbx_unary_op = i32;
/// `-a`.
pub const SBX_OP_NEG: sbx_unary_op = 0;
/// `a * a`.
pub const SBX_OP_SQR: sbx_unary_op = 1;
/// The square root, for `a >= 0`.
pub const SBX_OP_SQRT: sbx_unary_op = 2;
/// The exponential.
pub const SBX_OP_EXP: sbx_unary_op = 3;
/// The natural logarithm, for `a > 0`.
pub const SBX_OP_LN: sbx_unary_op = 4;
/// The sine.
pub const SBX_OP_SIN: sbx_unary_op = 5;
/// The cosine.
pub const SBX_OP_COS: sbx_unary_op = 6;
/// The tangent, away from its poles.
pub const SBX_OP_TAN: sbx_unary_op = 7;
/// The inverse sine, for `|a| <= 1`.
pub const SBX_OP_ASIN: sbx_unary_op = 8;
/// The inverse cosine, for `|a| <= 1`.
pub const SBX_OP_ACOS: sbx_unary_op = 9;
/// The inverse tangent.
pub const SBX_OP_ATAN: sbx_unary_op = 10;
/// The hyperbolic sine.
pub const SBX_OP_SINH: sbx_unary_op = 11;
/// The hyperbolic cosine.
pub const SBX_OP_COSH: sbx_unary_op = 12;
/// The hyperbolic tangent.
pub const SBX_OP_TANH: sbx_unary_op = 13;
/// The inverse hyperbolic sine.
pub const SBX_OP_ASINH: sbx_unary_op = 14;
/// The inverse hyperbolic cosine, for `a >= 1`.
pub const SBX_OP_ACOSH: sbx_unary_op = 15;
/// The inverse hyperbolic tangent, for `|a| < 1`.
pub const SBX_OP_ATANH: sbx_unary_op = 16;
/// The absolute value.
pub const SBX_OP_ABS: sbx_unary_op = 17;
/// The sign: -1, 0 or 1.
pub const SBX_OP_SIGN: sbx_unary_op = 18;

pub(in crate::ffi) fn unary_op(op: sbx_unary_op) -> Result<UnaryOp> {
    Ok(match op {
        SBX_OP_NEG => UnaryOp::Neg,
        SBX_OP_SQR => UnaryOp::Sqr,
        SBX_OP_SQRT => UnaryOp::Sqrt,
        SBX_OP_EXP => UnaryOp::Exp,
        SBX_OP_LN => UnaryOp::Ln,
        SBX_OP_SIN => UnaryOp::Sin,
        SBX_OP_COS => UnaryOp::Cos,
        SBX_OP_TAN => UnaryOp::Tan,
        SBX_OP_ASIN => UnaryOp::Asin,
        SBX_OP_ACOS => UnaryOp::Acos,
        SBX_OP_ATAN => UnaryOp::Atan,
        SBX_OP_SINH => UnaryOp::Sinh,
        SBX_OP_COSH => UnaryOp::Cosh,
        SBX_OP_TANH => UnaryOp::Tanh,
        SBX_OP_ASINH => UnaryOp::Asinh,
        SBX_OP_ACOSH => UnaryOp::Acosh,
        SBX_OP_ATANH => UnaryOp::Atanh,
        SBX_OP_ABS => UnaryOp::Abs,
        SBX_OP_SIGN => UnaryOp::Sign,
        _ => return Err(unknown_constant("op", "sbx_unary_op", op)),
    })
}

/// A function of two numbers `a` and `b`.
pub type sbx_binary_op = i32;
/// `a + b`.
pub const SBX_OP_ADD: sbx_binary_op = 100;
/// `a - b`.
pub const SBX_OP_SUB: sbx_binary_op = 101;
/// `a * b`.
pub const SBX_OP_MUL: sbx_binary_op = 102;
/// `a / b`, for `b != 0`.
pub const SBX_OP_DIV: sbx_binary_op = 103;
/// `a` to the power `b`, for `a > 0`, and for `a = 0` with `b > 0`.
pub const SBX_OP_POW: sbx_binary_op = 104;
/// The angle in (-pi, pi] of the point `(b, a)`, which must not be the origin.
pub const SBX_OP_ATAN2: sbx_binary_op = 105;
/// The smaller of the two.
pub const SBX_OP_MIN: sbx_binary_op = 106;
/// The larger of the two.
pub const SBX_OP_MAX: sbx_binary_op = 107;

pub(in crate::ffi) fn binary_op(op: sbx_binary_op) -> Result<BinaryOp> {
    Ok(match op {
        SBX_OP_ADD => BinaryOp::Add,
        SBX_OP_SUB => BinaryOp::Sub,
        SBX_OP_MUL => BinaryOp::Mul,
        SBX_OP_DIV => BinaryOp::Div,
        SBX_OP_POW => BinaryOp::Pow,
        SBX_OP_ATAN2 => BinaryOp::Atan2,
        SBX_OP_MIN => BinaryOp::Min,
        SBX_OP_MAX => BinaryOp::Max,
        _ => return Err(unknown_constant("op", "sbx_binary_op", op)),
    })
}
