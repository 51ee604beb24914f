//! Sparse systems and sparse roots, against exact rationals and planted solutions.

#[path = "../common/mod.rs"]
mod common;
#[path = "../common/rational.rs"]
mod rational;

mod applications;
mod arguments;
mod families;
mod grids;
mod proofs;
mod roots;
