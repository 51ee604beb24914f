//! The calls on matrices and linear systems.

pub mod layout;

pub mod system;

pub mod enclose;

pub mod hull;

pub mod sets;
