//! What a computation has proved.

/// What is proved about the bounds of a solution set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The bounds are the hull of the set, to the tolerance.
    Exact,
    /// The bounds are valid and finite.
    Enclosed,
    /// The set is empty.
    Empty,
    /// The set is unbounded. The bounds are valid.
    Unbounded,
    /// The bounds are valid, and some are infinite.
    Undecided,
}

/// What is proved about the roots in a box.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The box holds no root.
    NoRoot,
    /// The box holds at least one root.
    RootExists,
    /// The box holds exactly one root.
    UniqueRoot,
    /// Nothing is proved.
    Unknown,
}
