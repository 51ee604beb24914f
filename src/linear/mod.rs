//! Interval linear systems: enclosures, hulls, solution sets and regularity.

mod enclose;
mod system;

pub use enclose::{EncloseMethod, Enclosure, IntervalLu, enclose_inverse, enclose_many};
pub use system::LinearSystem;
