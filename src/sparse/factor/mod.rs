//! Multifrontal factorisations `L D Uᵀ`, where `U = L` in the symmetric case.
//!
//! faer orders the matrix and finds its fronts, and multiplies their large blocks. The elimination is here because the
//! proofs need what faer's sparse factorisations lack: pivots that move between fronts, access to both factors, and a
//! look at the clock.

mod assemble;
mod backend;
pub(super) mod blocks;
mod error;
mod front;
mod ldl;
mod lu;
mod substitute;
mod tree;

pub(super) use assemble::{factor_lu, factor_symmetric};
pub(super) use front::Pivots;
pub(super) use tree::Tree;

/// The pivots of one front. A *step* is a position in the order in which the pivots were really taken.
#[derive(Clone, Copy)]
struct Panel {
    first_step: u32,
    width: u32,
    /// The number of later steps that its columns reach.
    reach: u32,
    first_index: usize,
    first_value: usize,
}

/// A unit lower triangular factor.
#[derive(Default)]
struct Triangle {
    /// The row or column of the matrix at each step.
    order: Vec<u32>,
    /// The later steps that each panel reaches.
    indices: Vec<u32>,
    /// Each column below its diagonal: the rest of its panel, and then the later steps.
    values: Vec<f64>,
}

/// An entry outside the diagonal blocks, by the steps of its row and column.
#[derive(Clone, Copy)]
struct Coupling {
    row: u32,
    column: u32,
    value: f64,
}

/// Where a diagonal block ends in the lists of the factors.
#[derive(Clone, Copy, Default)]
struct Block {
    steps: usize,
    panels: usize,
    coupling: usize,
}

/// The permuted matrix is about `M = L D Uᵀ + N`, where `N` is the coupling below the diagonal blocks.
#[derive(Default)]
pub(super) struct Factors {
    panels: Vec<Panel>,
    lower: Triangle,
    /// `None` if it is `lower`.
    upper: Option<Triangle>,
    diagonal: Vec<f64>,
    /// The entry of `D` below each step's pivot.
    pairs: Vec<f64>,
    /// For each step, at least the number of products that were subtracted from an entry of its row.
    terms: Vec<u32>,
    coupling: Vec<Coupling>,
    /// Starts with an empty block.
    blocks: Vec<Block>,
    tallest_panel: usize,
}

impl Factors {
    pub fn order(&self) -> usize {
        self.diagonal.len()
    }

    fn upper(&self) -> &Triangle {
        self.upper.as_ref().unwrap_or(&self.lower)
    }

    /// About the multiplications of one solve.
    pub fn solve_work(&self) -> usize {
        2 * self.lower.values.len() + self.coupling.len() + 4 * self.order()
    }

    /// The number of positive eigenvalues of `D`. The others are negative.
    pub fn positive_count(&self) -> usize {
        let (mut count, mut step) = (0, 0);
        while step < self.order() {
            let is_pair = self.pairs[step] != 0.0;
            count += usize::from(is_pair || self.diagonal[step] > 0.0);
            step += 1 + usize::from(is_pair);
        }
        count
    }
}
