//! Checked views of C arguments.
//!
//! A call checks all its outputs and copies all its inputs before it writes anything. So an error
//! leaves the outputs untouched, and outputs may overlap inputs.

use std::{ffi::CStr, ptr, slice};

use libc::c_char;

use crate::{Error, ErrorKind, Interval, Result, error::try_with_capacity};

fn null_error(name: &str) -> Error {
    Error::invalid(format!("{name} is NULL"))
}

/// The error for an enumeration value that names nothing.
pub(super) fn unknown_constant(name: &str, type_name: &str, value: i32) -> Error {
    Error::invalid(format!("{name} is {value}, which is no {type_name}"))
}

fn check_array<T>(name: &str, length: usize, data: *const T) -> Result<()> {
    if length > isize::MAX as usize / size_of::<Interval>() {
        Err(Error::new(ErrorKind::TooLarge, format!("{name} has length {length}, which no array can have")))
    } else if data.is_null() && length > 0 {
        Err(null_error(name))
    } else {
        Ok(())
    }
}

/// A borrowed input array. It must not be used after an output is written.
pub(super) unsafe fn array<'a, T>(name: &str, length: usize, data: *const T) -> Result<&'a [T]> {
    check_array(name, length, data)?;
    Ok(if length == 0 { &[] } else { unsafe { slice::from_raw_parts(data, length) } })
}

/// A copy of an array of finite numbers.
pub(super) unsafe fn numbers(name: &str, length: usize, data: *const f64) -> Result<Vec<f64>> {
    let given = unsafe { array(name, length, data) }?;
    if let Some(index) = given.iter().position(|value| !value.is_finite()) {
        return Err(Error::invalid(format!("{name}[{index}] is {}; it must be finite", given[index])));
    }
    let mut copy = try_with_capacity(name, length)?;
    copy.extend_from_slice(given);
    Ok(copy)
}

/// A copy of the non-empty intervals `{name}_lo`, `{name}_hi`. A NULL `hi` means points.
pub(super) unsafe fn intervals(name: &str, length: usize, lo: *const f64, hi: *const f64) -> Result<Vec<Interval>> {
    if lo.is_null() && length > 0 {
        return Err(null_error(&format!("{name}_lo")));
    }
    let lo = unsafe { array(name, length, lo) }?;
    let hi = if hi.is_null() { lo } else { unsafe { array(name, length, hi) }? };
    let mut copy = try_with_capacity(name, length)?;
    for (index, (&lo, &hi)) in lo.iter().zip(hi).enumerate() {
        copy.push(Interval::try_new(lo, hi).map_err(|fault| Error::invalid(format!("{name}[{index}] = {fault}")))?);
    }
    Ok(copy)
}

/// The bytes of a NUL-terminated string.
pub(super) unsafe fn bytes<'a>(name: &str, text: *const c_char) -> Result<&'a [u8]> {
    if text.is_null() { Err(null_error(name)) } else { Ok(unsafe { CStr::from_ptr(text) }.to_bytes()) }
}

/// A NUL-terminated UTF-8 string.
pub(super) unsafe fn text<'a>(name: &str, text: *const c_char) -> Result<&'a str> {
    std::str::from_utf8(unsafe { bytes(name, text) }?)
        .map_err(|fault| Error::new(ErrorKind::Parse, format!("{name} is not UTF-8 at byte {}", fault.valid_up_to())))
}

pub(super) unsafe fn handle<'a, T>(name: &str, handle: *const T) -> Result<&'a T> {
    unsafe { handle.as_ref() }.ok_or_else(|| null_error(name))
}

pub(super) unsafe fn handle_mut<'a, T>(name: &str, handle: *mut T) -> Result<&'a mut T> {
    unsafe { handle.as_mut() }.ok_or_else(|| null_error(name))
}

pub(super) unsafe fn free_handle<T>(handle: *mut T) {
    if !handle.is_null() {
        drop(unsafe { Box::from_raw(handle) });
    }
}

/// Where one result goes.
pub(super) struct Out<T>(*mut T);

impl<T> Out<T> {
    pub(super) unsafe fn new(name: &str, target: *mut T) -> Result<Self> {
        if target.is_null() { Err(null_error(name)) } else { Ok(Self(target)) }
    }

    /// For a result that the caller may decline with NULL.
    pub(super) unsafe fn optional(target: *mut T) -> Self {
        Self(target)
    }

    pub(super) fn write(self, value: T) {
        if !self.0.is_null() {
            // SAFETY: the constructor's caller vouched for the pointer.
            unsafe { self.0.write(value) };
        }
    }
}

impl<T> Out<*mut T> {
    /// Hands `value` to the caller as a new handle.
    pub(super) fn write_handle(self, value: T) {
        if !self.0.is_null() {
            self.write(Box::into_raw(Box::new(value)));
        }
    }
}

/// Where an array of results goes.
pub(super) struct ArrayOut<T> {
    target: *mut T,
    length: usize,
}

impl<T> ArrayOut<T> {
    pub(super) unsafe fn new(name: &str, length: usize, target: *mut T) -> Result<Self> {
        check_array(name, length, target).map(|()| Self { target, length })
    }

    /// For results that the caller may decline with NULL.
    pub(super) unsafe fn optional(length: usize, target: *mut T) -> Self {
        Self { target, length: if target.is_null() { 0 } else { length } }
    }

    pub(super) fn write(self, values: impl IntoIterator<Item = T>) {
        for (index, value) in values.into_iter().take(self.length).enumerate() {
            // SAFETY: the constructor's caller vouched for `length` items.
            unsafe { ptr::write(self.target.add(index), value) };
        }
    }
}

/// Where the intervals `{name}_lo`, `{name}_hi` go.
pub(super) struct IntervalsOut(ArrayOut<f64>, ArrayOut<f64>);

impl IntervalsOut {
    pub(super) unsafe fn new(name: &str, length: usize, lo: *mut f64, hi: *mut f64) -> Result<Self> {
        if length > 0 && (lo.is_null() || hi.is_null()) {
            return Err(null_error(&format!("{name}_{}", if lo.is_null() { "lo" } else { "hi" })));
        }
        unsafe { Ok(Self(ArrayOut::new(name, length, lo)?, ArrayOut::new(name, length, hi)?)) }
    }

    /// For results that the caller may decline with NULL.
    pub(super) unsafe fn optional(length: usize, lo: *mut f64, hi: *mut f64) -> Self {
        unsafe { Self(ArrayOut::optional(length, lo), ArrayOut::optional(length, hi)) }
    }

    pub(super) fn write(self, values: &[Interval]) {
        self.0.write(values.iter().map(|value| value.lo()));
        self.1.write(values.iter().map(|value| value.hi()));
    }
}
