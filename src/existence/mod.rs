//! Proofs that a square system of equations has a root in a box, exactly one, or none.
//!
//! With uncertain constants, every statement holds for each of their values. The model's declared
//! domain and its objective play no part.

mod krawczyk;
mod operator;
mod root;
mod system;

pub use krawczyk::{KrawczykOptions, KrawczykResult, Variant, krawczyk};
pub use root::{RootProof, prove_root};
pub use system::MAX_EQUATIONS;
