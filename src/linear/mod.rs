//! Interval linear systems: enclosures, hulls, solution sets and regularity.

mod system;

pub use system::LinearSystem;
