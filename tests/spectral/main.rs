//! Eigenvalues, singular values, least squares and determinants, against exact rationals and planted answers.

#[path = "../common/mod.rs"]
mod common;
#[path = "../common/rational.rs"]
mod rational;

mod data;
mod discs;
mod fits;
mod scalars;
mod symmetric;
