//! Interval arithmetic against exact rationals, inari and multiple precision.

#[path = "../common/mod.rs"]
mod common;

mod arithmetic;
