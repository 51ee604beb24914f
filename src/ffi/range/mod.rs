//! The range calls.

pub mod affine;

pub mod taylor;

mod value;
