//! The components that every search shares: the linear programs and the engine.

#[path = "../common/mod.rs"]
mod common;

mod lp;
mod search;
mod threads;
