//! The existence calls.
