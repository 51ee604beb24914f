//! The range module.

pub mod affine;
pub mod taylor;
mod tracked;
