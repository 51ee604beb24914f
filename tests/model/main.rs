//! Models: reading, building and evaluating them.

mod evaluation;
mod minibex;
