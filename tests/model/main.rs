//! Models: reading, building and evaluating them.

mod minibex;
