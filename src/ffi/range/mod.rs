//! The range calls.
