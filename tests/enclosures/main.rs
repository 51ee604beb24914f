//! Enclosures of linear systems, inverses and products, against exact rational arithmetic.

#[path = "../common/mod.rs"]
mod common;
#[path = "../hulls/oracle.rs"]
#[allow(dead_code, reason = "the hull tests use the rest")]
mod oracle;
#[path = "../hulls/systems.rs"]
#[allow(dead_code, reason = "the hull tests use the rest")]
mod systems;

#[path = "../common/rational.rs"]
mod rational;

mod matrices;
mod methods;
mod ordinary;
