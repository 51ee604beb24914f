//! Existence tests, against known roots and the counterexamples to their weakened hypotheses.

#[path = "../common/mod.rs"]
mod common;

mod krawczyk;
mod root;
