//! Hulls, regularity and solution sets, against exact rational arithmetic.

#[path = "../common/mod.rs"]
mod common;

mod anytime;
mod degenerate;
mod oracle;
mod random;
mod regularity;
mod sets;
mod systems;
mod worked;
