//! The linear calls.
