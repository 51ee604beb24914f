//! The interval calls.
