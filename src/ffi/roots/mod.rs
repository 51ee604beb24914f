//! The roots calls.
