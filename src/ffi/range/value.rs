//! What the calls on affine values and on Taylor models share.

use crate::{
    Interval, Result,
    ffi::{
        arguments::{self, IntervalsOut, Out},
        context::sbx_context,
        guard::guard_without_options,
        interval::operand,
        status::sbx_status,
    },
};

/// The body of a call that makes a handle for an unknown member of `x`.
pub(super) unsafe fn create<T>(
    ctx: *mut sbx_context,
    x: [f64; 2],
    out: *mut *mut T,
    value: impl FnOnce(Interval) -> T,
) -> sbx_status {
    unsafe {
        guard_without_options(ctx, || {
            let out = Out::new("out", out)?;
            operand("x", x[0], x[1]).map(|x| out.write_handle(value(x)))
        })
    }
}

/// The body of a call that computes from `a` and then overwrites `result`, which may be an operand.
pub(super) unsafe fn assign<T>(
    ctx: *mut sbx_context,
    a: *const T,
    result: *mut T,
    value: impl FnOnce(&T) -> Result<T>,
) -> sbx_status {
    unsafe {
        guard_without_options(ctx, || {
            let value = value(arguments::handle("a", a)?)?;
            arguments::handle_mut("result", result).map(|result| *result = value)
        })
    }
}

/// The body of a call that asks about `a`.
pub(super) unsafe fn ask<T>(ctx: *mut sbx_context, a: *const T, body: impl FnOnce(&T) -> Result<()>) -> sbx_status {
    unsafe { guard_without_options(ctx, || body(arguments::handle("a", a)?)) }
}

/// The body of a call that gives an interval about `a`.
pub(super) unsafe fn enclose<T>(
    ctx: *mut sbx_context,
    a: *const T,
    y: [*mut f64; 2],
    body: impl FnOnce(&T) -> Result<Interval>,
) -> sbx_status {
    unsafe {
        ask(ctx, a, |a| {
            let out = IntervalsOut::new("y", 1, y[0], y[1])?;
            body(a).map(|y| out.write(&[y]))
        })
    }
}

pub(super) unsafe fn write_flags(targets: [*mut i32; 2], flags: [bool; 2]) -> Result<()> {
    for (target, flag) in targets.into_iter().zip(flags) {
        unsafe { Out::optional(target) }.write(flag.into());
    }
    Ok(())
}
