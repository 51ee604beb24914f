//! Checked views of C matrices. The padding between rows or columns is never read or written.

use std::slice;

use crate::{
    Error, ErrorKind, Interval, Result,
    error::try_with_capacity,
    ffi::arguments::unknown_constant,
    matrix::{Matrix, MatrixBounds},
};

/// How a matrix lies in memory. The numbers are those of CBLAS.
pub type sbx_layout = i32;
/// Entry `(i, j)` is at `i * ld + j`, as in C.
pub const SBX_ROW_MAJOR: sbx_layout = 101;
/// Entry `(i, j)` is at `i + j * ld`, as in Fortran and Julia.
pub const SBX_COL_MAJOR: sbx_layout = 102;

/// The checked sizes and layout of the C matrix called `name`, whose leading dimension is `ld{name}`.
#[derive(Clone, Copy)]
pub(in crate::ffi) struct Shape {
    name: &'static str,
    rows: usize,
    cols: usize,
    leading: usize,
    row_major: bool,
}

impl Shape {
    pub(in crate::ffi) fn new(
        name: &'static str,
        layout: sbx_layout,
        rows: usize,
        cols: usize,
        leading: usize,
    ) -> Result<Self> {
        let (lines, length) = match layout {
            SBX_ROW_MAJOR => (rows, cols),
            SBX_COL_MAJOR => (cols, rows),
            _ => return Err(unknown_constant("layout", "sbx_layout", layout)),
        };
        if lines.max(1).saturating_mul(leading.max(length)).max(lines) > isize::MAX as usize / size_of::<Interval>() {
            let message =
                format!("{name} has {rows} rows, {cols} cols and ld{name} = {leading}, which no array can have");
            return Err(Error::new(ErrorKind::TooLarge, message));
        }
        if leading < length {
            return Err(Error::invalid(format!("ld{name} is {leading}, but this layout needs at least {length}")));
        }
        Ok(Self { name, rows, cols, leading, row_major: layout == SBX_ROW_MAJOR })
    }

    fn offset(self, i: usize, j: usize) -> usize {
        if self.row_major { i * self.leading + j } else { i + j * self.leading }
    }

    fn check_pointer(self, suffix: &str, data: *const f64) -> Result<()> {
        if data.is_null() && self.rows * self.cols > 0 {
            return Err(Error::invalid(format!("{}{suffix} is NULL", self.name)));
        }
        Ok(())
    }

    unsafe fn copy(self, suffix: &str, data: *const f64) -> Result<Matrix<f64>> {
        self.check_pointer(suffix, data)?;
        let mut entries = try_with_capacity(self.name, self.rows * self.cols)?;
        for j in 0..if self.rows == 0 { 0 } else { self.cols } {
            if self.row_major {
                entries.extend((0..self.rows).map(|i| unsafe { *data.add(i * self.leading + j) }));
            } else {
                entries.extend_from_slice(unsafe { slice::from_raw_parts(data.add(j * self.leading), self.rows) });
            }
        }
        Matrix::from_column_major(self.rows, self.cols, entries)
    }

    /// A copy of a matrix of finite numbers.
    pub(in crate::ffi) unsafe fn numbers(self, data: *const f64) -> Result<Matrix<f64>> {
        Ok(MatrixBounds::named(self.name, unsafe { self.copy("", data) }?, None)?.lo().clone())
    }

    /// A copy of the bounded intervals `{name}_lo`, `{name}_hi`. A NULL `hi` means points.
    pub(in crate::ffi) unsafe fn bounds(self, lo: *const f64, hi: *const f64) -> Result<MatrixBounds> {
        let lo = unsafe { self.copy("_lo", lo) }?;
        let hi = if hi.is_null() { None } else { Some(unsafe { self.copy("_hi", hi) }?) };
        MatrixBounds::named(self.name, lo, hi)
    }

    /// Where a matrix of numbers goes.
    pub(in crate::ffi) unsafe fn out(self, target: *mut f64) -> Result<MatrixOut> {
        self.check_pointer("", target).map(|()| MatrixOut { shape: self, target })
    }

    /// Where the intervals `{name}_lo`, `{name}_hi` go.
    pub(in crate::ffi) unsafe fn intervals_out(self, lo: *mut f64, hi: *mut f64) -> Result<IntervalMatrixOut> {
        self.check_pointer("_lo", lo)?;
        self.check_pointer("_hi", hi)?;
        unsafe { Ok(IntervalMatrixOut(self.out(lo)?, self.out(hi)?)) }
    }
}

/// Where a matrix of numbers goes.
pub(in crate::ffi) struct MatrixOut {
    shape: Shape,
    target: *mut f64,
}

impl MatrixOut {
    pub(in crate::ffi) fn write(self, entry: impl Fn(usize, usize) -> f64) {
        for j in 0..if self.shape.rows == 0 { 0 } else { self.shape.cols } {
            for i in 0..self.shape.rows {
                // SAFETY: the constructor's caller vouched for an array of this shape.
                unsafe { self.target.add(self.shape.offset(i, j)).write(entry(i, j)) };
            }
        }
    }
}

/// Where a matrix of intervals goes.
pub(in crate::ffi) struct IntervalMatrixOut(MatrixOut, MatrixOut);

impl IntervalMatrixOut {
    pub(in crate::ffi) fn write(self, values: &Matrix<Interval>) {
        self.write_each(|i, j| values[(i, j)]);
    }

    pub(in crate::ffi) fn write_each(self, entry: impl Fn(usize, usize) -> Interval) {
        self.0.write(|i, j| entry(i, j).lo());
        self.1.write(|i, j| entry(i, j).hi());
    }
}
