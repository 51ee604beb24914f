//! The roots module.
