//! The walk up the tree: assembles each front, eliminates in it, and passes what is left to its parent.

use super::{
    Block, Coupling, Factors, Panel, Triangle,
    front::{Front, Kernel, LARGEST_ENTRY, Pivots},
    ldl::Ldl,
    lu::Lu,
    tree::{Node, Tree},
};
use crate::{Budget, Result, matrix::buffers, memory, sparse::pattern::inverted};

/// How small a pivot may be beside its column.
const THRESHOLD: f64 = 0.1;
/// The same in a front that delayed pivots have swollen. Accuracy is cheaper to regain than fill is to bear.
const SWOLLEN_THRESHOLD: f64 = 1e-6;
/// The entries of fronts between two looks at the budget.
const WORK_BETWEEN_LOOKS: usize = 1 << 18;
const NONE: u32 = u32::MAX;
const WHAT: &str = "the sparse factors";

/// About the factors of the matrix with these entries. `None` if it looks singular or the budget runs out.
pub(in crate::sparse) fn factor_lu(
    tree: &Tree,
    values: &[f64],
    rule: Pivots,
    budget: &Budget,
) -> Result<Option<Factors>> {
    Assembler::<false>::new(tree, values, &[], budget)?.run::<Lu>(rule)
}

/// [`factor_lu`] for `(B + Bᵀ)/2 - diag(shifts)`, with a whole tree. No shifts mean zeros.
pub(in crate::sparse) fn factor_symmetric(
    tree: &Tree,
    values: &[f64],
    shifts: &[f64],
    rule: Pivots,
    budget: &Budget,
) -> Result<Option<Factors>> {
    assert!(tree.is_whole());
    Assembler::<true>::new(tree, values, shifts, budget)?.run::<Ldl>(rule)
}

/// What is left of a front: its delayed rows and columns, and then those below its pivots.
#[derive(Default)]
struct Remainder<'a> {
    /// The places of the delayed rows, and then of as many columns.
    delayed: Vec<u32>,
    below: &'a [u32],
    /// By columns; only the lower triangle if it is symmetric.
    values: Vec<f64>,
    /// The next remainder with the same parent.
    sibling: u32,
}

struct Assembler<'a, const IS_SYMMETRIC: bool> {
    tree: &'a Tree,
    values: &'a [f64],
    shifts: &'a [f64],
    budget: &'a Budget<'a>,
    front: Front,
    /// Until the end, its lists hold places instead of steps, and `terms` is by places.
    factors: Factors,
    /// The position in the front of each place that was not delayed.
    positions: Vec<u32>,
    targets: Vec<u32>,
    remainders: Vec<Remainder<'a>>,
    /// The remainders that have been added, whose memory can be used again.
    vacant: Vec<u32>,
    first_child: Vec<u32>,
    /// The doubles in the remainders now, and the most that the system is known to allow beside the factors.
    held: usize,
    afforded: usize,
}

impl<'a, const IS_SYMMETRIC: bool> Assembler<'a, IS_SYMMETRIC> {
    fn new(tree: &'a Tree, values: &'a [f64], shifts: &'a [f64], budget: &'a Budget<'a>) -> Result<Self> {
        let (n, mut entries, mut indices, mut tallest) = (tree.order(), 0, 0, 0);
        for node in tree.nodes() {
            entries += node.pivots.len() * (node.pivots.len() - 1) / 2 + node.pivots.len() * node.below.len();
            indices += node.below.len();
            tallest = tallest.max(node.pivots.len() + node.below.len());
        }
        // Delayed pivots add a little.
        let entries = entries + entries / 16;
        let triangles = memory::table(if IS_SYMMETRIC { 1 } else { 2 }, entries + indices, 8);
        let bytes = triangles.saturating_add(memory::table(tallest, tallest, 24)).saturating_add(128 * n);
        buffers::require_memory(WHAT, [tallest; 3], bytes, budget.context())?;
        let triangle = || Triangle {
            order: Vec::with_capacity(n),
            indices: Vec::with_capacity(indices),
            values: Vec::with_capacity(entries),
        };
        let upper = (!IS_SYMMETRIC).then(triangle);
        Ok(Self {
            tree,
            values,
            shifts,
            budget,
            front: Front::default(),
            factors: Factors { lower: triangle(), upper, terms: vec![0; n], ..Factors::default() },
            positions: vec![0; n],
            targets: Vec::new(),
            remainders: Vec::new(),
            vacant: Vec::new(),
            first_child: vec![NONE; tree.nodes().len()],
            held: 0,
            afforded: 0,
        })
    }

    fn run<K: Kernel>(mut self, rule: Pivots) -> Result<Option<Factors>> {
        let mut work = WORK_BETWEEN_LOOKS;
        for (index, node) in self.tree.nodes().enumerate() {
            if work >= WORK_BETWEEN_LOOKS {
                work = 0;
                if self.budget.is_spent() {
                    return Ok(None);
                }
            }
            self.lay_out(index, &node)?;
            self.add_entries(&node);
            self.add_remainders(index);
            work += self.front.size * self.front.size + 64;
            let Some(steps) = self.front.eliminate::<K>(rule, self.budget) else { return Ok(None) };
            self.keep_pivots(steps)?;
            match node.below.first() {
                Some(&place) => self.pass_on(steps, node.below, self.tree.node_of_place[place as usize] as usize),
                None if steps < self.front.size => return Ok(None),
                None => {}
            }
        }
        Ok(self.finish())
    }

    /// The delayed rows and columns come first, so that each remainder keeps its order in the front.
    fn lay_out(&mut self, index: usize, node: &Node) -> Result<()> {
        let front = &mut self.front;
        front.rows.clear();
        front.columns.clear();
        front.pairs.clear();
        let mut child = self.first_child[index];
        while let Some(remainder) = self.remainders.get(child as usize) {
            let (rows, columns) = remainder.delayed.split_at(remainder.delayed.len() / 2);
            front.rows.extend_from_slice(rows);
            front.columns.extend_from_slice(columns);
            child = remainder.sibling;
        }
        let delayed = front.rows.len();
        front.rows.extend(node.pivots.clone());
        front.rows.extend_from_slice(node.below);
        front.columns.extend_from_slice(&front.rows[delayed..]);
        (delayed as u32..).zip(&front.rows[delayed..]).for_each(|(at, &place)| self.positions[place as usize] = at);
        let size = front.rows.len();
        let is_dense = |place: &&u32| self.tree.is_dense.get(**place as usize) == Some(&true);
        (front.size, front.summed) = (size, delayed + node.pivots.len());
        front.dense_from = size - node.below.iter().rev().take_while(is_dense).count();
        front.threshold = if delayed > 64 + 2 * (size - delayed) { SWOLLEN_THRESHOLD } else { THRESHOLD };

        let need = self.held.saturating_add(memory::table(size, size, 3));
        if need > self.afforded {
            self.afforded = need.saturating_add(need / 4);
            let bytes = memory::table(self.afforded - self.held, 1, size_of::<f64>());
            buffers::require_memory(WHAT, [size; 3], bytes, self.budget.context())?;
        }
        if IS_SYMMETRIC && size > 32 && front.values.len() >= size * size {
            (0..size).for_each(|j| front.values[j * size + j..(j + 1) * size].fill(0.0));
        } else if front.values.len() >= size * size {
            front.values[..size * size].fill(0.0);
        } else {
            front.values = Vec::new();
            front.values = vec![0.0; size * size];
        }
        if IS_SYMMETRIC && front.unscaled.len() < size * front.summed {
            front.unscaled = vec![0.0; size * front.summed];
        }
        Ok(())
    }

    /// These come first, so that forming an entry of the symmetric part, or shifting it, rounds only relative to it.
    fn add_entries(&mut self, node: &Node) {
        let (size, front) = (self.front.size, &mut self.front.values);
        for at in node.entries {
            let (i, j) = (self.positions[at.row as usize] as usize, self.positions[at.column as usize] as usize);
            let value = self.values[at.entry as usize];
            if IS_SYMMETRIC && i != j {
                front[i.min(j) * size + i.max(j)] += 0.5 * value;
            } else {
                front[j * size + i] = value;
            }
        }
        if !self.shifts.is_empty() {
            for place in node.pivots.clone().map(|place| place as usize) {
                front[self.positions[place] as usize * (size + 1)] -= self.shifts[self.tree.order[place] as usize];
            }
        }
    }

    fn add_remainders(&mut self, index: usize) {
        let (size, mut child, mut delayed) = (self.front.size, self.first_child[index], 0);
        while let Some(remainder) = self.remainders.get_mut(child as usize) {
            let count = remainder.delayed.len() as u32 / 2;
            self.targets.clear();
            self.targets.extend(delayed..delayed + count);
            self.targets.extend(remainder.below.iter().map(|&place| self.positions[place as usize]));
            let mut rest = &remainder.values[..];
            for (j, &target) in self.targets.iter().enumerate() {
                let rows = &self.targets[if IS_SYMMETRIC { j } else { 0 }..];
                let (column, terms) = (&mut self.front.values[target as usize * size..][..size], &rest[..rows.len()]);
                rows.iter().zip(terms).for_each(|(&row, term)| column[row as usize] += term);
                rest = &rest[rows.len()..];
            }
            self.held -= remainder.values.len();
            if remainder.values.capacity() > 256 {
                remainder.values = Vec::new();
            }
            self.vacant.push(child);
            (child, delayed) = (remainder.sibling, delayed + count);
        }
    }

    fn keep_pivots(&mut self, steps: usize) -> Result<()> {
        let (front, factors, size) = (&self.front, &mut self.factors, self.front.size);
        if steps == 0 {
            return Ok(());
        }
        factors.panels.push(Panel {
            first_step: factors.diagonal.len() as u32,
            width: steps as u32,
            reach: (size - steps) as u32,
            first_index: factors.lower.indices.len(),
            first_value: factors.lower.values.len(),
        });
        factors.tallest_panel = factors.tallest_panel.max(size);
        factors.diagonal.extend((0..steps).map(|k| front.column(k)[k]));
        factors.pairs.extend_from_slice(&front.pairs);
        front.rows.iter().for_each(|&place| factors.terms[place as usize] += steps as u32);
        factors.lower.begin_panel(&front.rows, steps)?;
        (0..steps).for_each(|k| factors.lower.values.extend_from_slice(&front.column(k)[k + 1..]));
        if let Some(upper) = &mut factors.upper {
            upper.begin_panel(&front.columns, steps)?;
            for k in 0..steps {
                let reciprocal = front.column(k)[k].recip();
                upper.values.extend((k + 1..size).map(|j| front.values[j * size + k] * reciprocal));
            }
        }
        Ok(())
    }

    fn pass_on(&mut self, steps: usize, below: &'a [u32], parent: usize) {
        let slot = self.vacant.pop().unwrap_or_else(|| {
            self.remainders.push(Remainder::default());
            self.remainders.len() as u32 - 1
        });
        let (front, remainder) = (&self.front, &mut self.remainders[slot as usize]);
        remainder.delayed.clear();
        remainder.delayed.extend_from_slice(&front.rows[steps..front.summed]);
        remainder.delayed.extend_from_slice(&front.columns[steps..front.summed]);
        let left = front.size - steps;
        remainder.values.clear();
        remainder.values.reserve_exact(if IS_SYMMETRIC { left * (left + 1) / 2 } else { left * left });
        for j in steps..front.size {
            remainder.values.extend_from_slice(&front.column(j)[if IS_SYMMETRIC { j } else { steps }..]);
        }
        self.held += remainder.values.len();
        (remainder.below, remainder.sibling) = (below, std::mem::replace(&mut self.first_child[parent], slot));
    }

    /// Turns places into steps. `None` if an entry is too large for the error bounds, or not a number.
    fn finish(self) -> Option<Factors> {
        let (tree, mut factors) = (self.tree, self.factors);
        factors.terms = factors.lower.order.iter().map(|&place| factors.terms[place as usize]).collect();
        let row_steps = factors.lower.settle(tree)?;
        let column_steps = factors.upper.as_mut().map_or(Some(Vec::new()), |upper| upper.settle(tree))?;
        factors.coupling.extend(tree.coupling.iter().map(|at| Coupling {
            row: row_steps[at.row as usize],
            column: column_steps[at.column as usize],
            value: self.values[at.entry as usize],
        }));
        // A pivot never leaves its block, so a block has the same range of steps as of places.
        let mut block = Block::default();
        factors.blocks.push(block);
        for &end in &tree.block_ends {
            block.steps = end;
            block.panels += factors.panels[block.panels..].iter().take_while(|p| (p.first_step as usize) < end).count();
            block.coupling +=
                factors.coupling[block.coupling..].iter().take_while(|at| (at.row as usize) < end).count();
            factors.blocks.push(block);
        }
        Some(factors)
    }
}

impl Triangle {
    fn begin_panel(&mut self, places: &[u32], steps: usize) -> Result<()> {
        let more = steps * places.len() - steps * (steps + 1) / 2;
        if self.values.len() + more > self.values.capacity() {
            let more = more + self.values.len() / 4;
            memory::require(WHAT, memory::table(self.values.len() + more, 1, size_of::<f64>()))?;
            self.values.reserve_exact(more);
        }
        self.order.extend_from_slice(&places[..steps]);
        self.indices.extend_from_slice(&places[steps..]);
        Ok(())
    }

    /// Returns the step of each place.
    fn settle(&mut self, tree: &Tree) -> Option<Vec<u32>> {
        let steps = inverted(&self.order);
        self.indices.iter_mut().for_each(|place| *place = steps[*place as usize]);
        self.order.iter_mut().for_each(|place| *place = tree.order[*place as usize]);
        let is_modest = |chunk: &[f64]| chunk.iter().fold(true, |all, entry| all & (entry.abs() <= LARGEST_ENTRY));
        self.values.chunks(1024).all(is_modest).then_some(steps)
    }
}
