//! The plan of a multifrontal factorisation: the order of elimination, and the tree of dense fronts.
//!
//! A *place* is a position in that order.

use super::{backend::Graph, blocks::strong_components};
use crate::{
    Result, memory,
    sparse::pattern::{Pattern, bucket_sort, inverted},
};

/// An entry of the matrix, by its index and the places of its row and column.
#[derive(Clone, Copy)]
pub(super) struct Placed {
    pub entry: u32,
    pub row: u32,
    pub column: u32,
}

/// Where a front's parts end in the tree's lists.
#[derive(Clone, Copy, Default)]
struct Ends {
    pivots: usize,
    below: usize,
    entries: usize,
}

pub(super) struct Node<'a> {
    /// The places that the front should eliminate.
    pub pivots: std::ops::Range<u32>,
    /// The later places that it updates, in order. The first belongs to its parent.
    pub below: &'a [u32],
    pub entries: &'a [Placed],
}

pub(in crate::sparse) struct Tree {
    /// The index at each place.
    pub(super) order: Vec<u32>,
    ends: Vec<Ends>,
    below: Vec<u32>,
    entries: Vec<Placed>,
    pub(super) node_of_place: Vec<u32>,
    /// Whether the row or the column at each place is nearly full. Empty if none is.
    pub(super) is_dense: Vec<bool>,
    pub(super) block_ends: Vec<usize>,
    /// The entries outside the diagonal blocks, in the order of their rows' blocks.
    pub(super) coupling: Vec<Placed>,
}

impl Tree {
    /// For the diagonal blocks of the block triangular form.
    pub fn by_blocks(pattern: &Pattern) -> Result<Self> {
        let (blocks, count) = strong_components(pattern);
        Self::new(pattern, &blocks, count)
    }

    /// For the whole matrix as one block.
    pub fn whole(pattern: &Pattern) -> Result<Self> {
        Self::new(pattern, &vec![0; pattern.rows()], 1)
    }

    pub fn is_whole(&self) -> bool {
        self.coupling.is_empty()
    }

    fn new(pattern: &Pattern, blocks: &[u32], block_count: usize) -> Result<Self> {
        let n = pattern.rows();
        let (mut edges, mut degrees) = (Vec::with_capacity(pattern.entry_count()), vec![0; n]);
        pattern.entries().filter(|&(_, i, j)| i != j && blocks[i] == blocks[j]).for_each(|(_, i, j)| {
            edges.push((i.max(j) as u32, i.min(j) as u32));
            degrees[i] += 1;
            degrees[j] += 1;
        });
        let graph = Graph::new(&Pattern::merge(n, n, &edges).0);
        drop(edges);
        let (by_degree, factor_size) = graph.ordering()?;
        memory::require("the sparse factors", memory::table(factor_size, 1, size_of::<f64>()))?;
        let (ranks, block_starts) = bucket_sort(block_count, by_degree.iter().map(|&i| blocks[i as usize] as usize));
        let order: Vec<u32> = ranks.iter().map(|&rank| by_degree[rank as usize]).collect();
        let places = inverted(&order);

        let (mut ends, mut below, mut node_of_place) = (vec![Ends::default()], Vec::new(), Vec::with_capacity(n));
        graph.supernodes(&order, &places, |pivots, reach| {
            node_of_place.resize(pivots, ends.len() as u32 - 1);
            below.extend_from_slice(reach);
            ends.push(Ends { pivots, below: below.len(), entries: 0 });
        })?;

        // Each entry goes to the first front that has its row or column. The coupling is sorted in after them.
        let node_count = ends.len() - 1;
        let (mut placed, mut keys) =
            (Vec::with_capacity(pattern.entry_count()), Vec::with_capacity(pattern.entry_count()));
        pattern.entries().for_each(|(k, i, j)| {
            placed.push(Placed { entry: k as u32, row: places[i], column: places[j] });
            let node = node_of_place[places[i].min(places[j]) as usize];
            keys.push(if blocks[i] == blocks[j] { node } else { node_count as u32 + blocks[i] });
        });
        let (sorted, starts) = bucket_sort(node_count + block_count, keys.iter().map(|&key| key as usize));
        ends.iter_mut().zip(&starts).for_each(|(ends, &start)| ends.entries = start);
        let mut entries: Vec<Placed> = sorted.iter().map(|&k| placed[k as usize]).collect();
        let coupling = entries.split_off(starts[node_count]);

        let dense_degree = 100.max(10 * n.isqrt());
        let is_dense = match degrees.iter().any(|&degree| degree > dense_degree) {
            true => order.iter().map(|&i| degrees[i as usize] > dense_degree).collect(),
            false => Vec::new(),
        };
        Ok(Self {
            order,
            ends,
            below,
            entries,
            node_of_place,
            is_dense,
            block_ends: block_starts[1..].to_vec(),
            coupling,
        })
    }

    /// The tree of `[0 B; 0 0]` for that of a whole `B`. Row `i` of `B` has the index `2i`, and column `j` has `2j + 1`.
    pub fn augmented(&self) -> Self {
        let pairs = |list: &[u32]| list.iter().flat_map(|&i| [2 * i, 2 * i + 1]).collect();
        let doubled = |ends: &Ends| Ends { pivots: 2 * ends.pivots, below: 2 * ends.below, ..*ends };
        let moved = |at: &Placed| Placed { row: 2 * at.row, column: 2 * at.column + 1, ..*at };
        assert!(self.is_whole());
        Self {
            order: pairs(&self.order),
            ends: self.ends.iter().map(doubled).collect(),
            below: pairs(&self.below),
            entries: self.entries.iter().map(moved).collect(),
            node_of_place: self.node_of_place.iter().flat_map(|&node| [node; 2]).collect(),
            is_dense: self.is_dense.iter().flat_map(|&flag| [flag; 2]).collect(),
            block_ends: vec![2 * self.order.len()],
            coupling: Vec::new(),
        }
    }

    pub fn order(&self) -> usize {
        self.order.len()
    }

    /// About the multiplications of a symmetric factorisation.
    pub fn work(&self) -> f64 {
        let cube = |size: usize| (size as f64).powi(3) / 6.0;
        self.nodes().map(|node| cube(node.pivots.len() + node.below.len()) - cube(node.below.len())).sum()
    }

    /// Children come before their parents.
    pub(super) fn nodes(&self) -> impl ExactSizeIterator<Item = Node<'_>> + Clone {
        self.ends.windows(2).map(|ends| Node {
            pivots: ends[0].pivots as u32..ends[1].pivots as u32,
            below: &self.below[ends[0].below..ends[1].below],
            entries: &self.entries[ends[0].entries..ends[1].entries],
        })
    }
}
