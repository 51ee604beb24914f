//! The strip calls.
