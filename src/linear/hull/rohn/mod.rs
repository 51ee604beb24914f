//! Bounds for square systems from Rohn's matrices `Q_z`.
//!
//! For any row `q`, a solution of the member `A x = b` has `c·x = q·b + (c − qA)·x`. The row that makes
//! the enclosure of this tight in the orthant `z` solves `q A_c + |q| Δ T_z = c`; for `c = ±e_k` it is,
//! up to sign, row `k` of `Q_∓z`. It also names the worst member: the one with the upper end of
//! `A_ij` where `q_i z_j > 0` and the lower end of `b_i` where `q_i > 0`. Secant slopes in place of `z`
//! give a bound across several orthants. Only the enclosure is proved; `q` is always a guess.

mod accord;
mod explicit;
mod narrowing;
mod panel;
mod square;
mod sweep;
mod walk;

pub(super) use accord::Accord;
pub(super) use explicit::offer_explicit_ends;
pub use explicit::unit_midpoint_q;
pub(super) use square::{Sensitivity, Square};
pub(super) use sweep::sweep;
pub(super) use walk::Walk;
