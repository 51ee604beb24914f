//! Linear systems `A(p) x = b(p)` in which one uncertain parameter occurs in many entries, and models whose
//! equations share uncertain constants.
//!
//! ```
//! use surebox::{Context, Interval, Outcome, parametric::{ParametricSystem, Term}};
//!
//! // Two springs in series. The second joins both nodes, so its stiffness occurs in four entries.
//! let mut system = ParametricSystem::new(2, &[Interval::new(1.0, 2.0); 2])?;
//! system.add(Term::Parameter(0), &[(0, 0, 1.0)], &[])?;
//! system.add(Term::Parameter(1), &[(0, 0, 1.0), (0, 1, -1.0), (1, 0, -1.0), (1, 1, 1.0)], &[])?;
//! system.add(Term::Constant, &[], &[(1, 1.0)])?;
//! let hull = system.hull(&Context::new())?;
//! assert!(hull.outcome() == Outcome::Exact && hull.bounds().outer[1].width() < 1.001);
//! # Ok::<(), surebox::Error>(())
//! ```

mod coefficients;
mod direct;
mod enclosure;
mod energy;
mod expansion;
mod family;
mod feedback;
mod hull;
mod low_rank;
mod model;
mod reduced;
mod system;

pub use enclosure::ParametricBounds;
pub use hull::ParametricHull;
pub(crate) use model::SharedModel;
pub use system::{ParametricSystem, Term};
