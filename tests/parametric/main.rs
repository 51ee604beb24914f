//! Shared parameters, against exact rational solutions of members.

#[path = "../common/mod.rs"]
mod common;
#[path = "../common/rational.rs"]
mod rational;

mod families;
mod models;
mod searches;
mod systems;
