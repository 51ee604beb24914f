//! Dense matrices: storage, approximate factorisations, and enclosed products and residuals.
//!
//! Functions named `approx_*` prove nothing: their results are guesses that are bounded afterwards.

mod approx;
mod backend;
mod bounds;
mod dense;

pub use approx::{ApproxLu, approx_apply, approx_inverse, approx_least_squares, approx_product, approx_pseudoinverse};
pub use bounds::MatrixBounds;
pub use dense::Matrix;
