//! The model calls.
