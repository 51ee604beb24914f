//! The optimize calls.
