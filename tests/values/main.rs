//! Affine arithmetic and Taylor models as value types, against multiple precision.

#[path = "../common/mod.rs"]
mod common;
#[path = "../common/precise.rs"]
mod precise;

mod affine;
mod programs;
mod taylor;
