//! Ranges and derivatives of models, and the arithmetics that bound them tightly.

pub mod affine;

pub mod taylor;

mod value;

pub mod forms;

pub mod derivatives;
