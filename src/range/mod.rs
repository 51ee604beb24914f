//! The range module.
