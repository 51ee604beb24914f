//! The existence module.
