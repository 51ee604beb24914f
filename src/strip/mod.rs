//! The strip module.
