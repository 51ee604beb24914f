//! A dense front, and what its two kinds of elimination share.

use std::ops::Range;

use crate::Budget;

/// The columns whose pivots are found between two blocked updates.
const PANEL: usize = 16;
/// Fronts with at most this many multiplications are faster in plain loops.
const SMALL_WORK: usize = 1500;
/// The most multiplications between two looks at the budget.
const WORK_BETWEEN_LOOKS: usize = 1 << 28;
/// The error bounds need pivots and multipliers far from overflow and underflow.
pub(super) const SMALLEST_PIVOT: f64 = 1e-100;
pub(super) const LARGEST_ENTRY: f64 = 1e50;
/// A dense row sums the whole elimination and soon dwarfs every pivot. Heeding it fully would delay them all.
const DENSE_ROW_WEIGHT: f64 = 1e-6;

/// Which pivots are taken.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::sparse) enum Pivots {
    /// Any that is large beside its column. The others are left to the parent front.
    Stable,
    /// The diagonal in order. The factorisation fails at one that is not positive.
    Positive,
}

/// A square matrix by columns. Its first `summed` rows and columns are complete, and so may be eliminated.
#[derive(Default)]
pub(super) struct Front {
    pub size: usize,
    pub summed: usize,
    /// The rows from here on are dense ones of the matrix.
    pub dense_from: usize,
    /// How small a stable pivot may be, as a share of its column.
    pub threshold: f64,
    pub values: Vec<f64>,
    /// The place of each row and column. A symmetric front uses only the rows.
    pub rows: Vec<u32>,
    pub columns: Vec<u32>,
    /// The columns of `L D`, in a symmetric front.
    pub unscaled: Vec<f64>,
    /// For each pivot the entry of `D` below it, which is zero unless a 2 by 2 pivot starts there.
    pub pairs: Vec<f64>,
}

/// One way to eliminate.
pub(super) trait Kernel {
    /// Tries a pivot in column `candidate` as step `step`, and updates the columns before `reach`. Symmetric partners
    /// come from before `window`. Returns the steps taken, or `None` if the factorisation has failed.
    fn pivot(
        front: &mut Front,
        rule: Pivots,
        step: usize,
        candidate: usize,
        window: usize,
        reach: usize,
    ) -> Option<usize>;

    /// Applies the steps `pivots` to `columns`.
    fn update(front: &mut Front, pivots: Range<usize>, columns: Range<usize>, budget: &Budget);
}

pub(super) fn is_usable(pivot: f64) -> bool {
    (SMALLEST_PIVOT..=LARGEST_ENTRY).contains(&pivot.abs())
}

/// The largest absolute value. A NaN is missed here, and caught in the finished factors.
#[inline]
pub(super) fn largest(values: &[f64]) -> f64 {
    let larger = |best: f64, value: f64| if value.abs() > best { value.abs() } else { best };
    let (chunks, rest) = values.as_chunks::<4>();
    let lanes = chunks.iter().fold([0.0; 4], |best, chunk| std::array::from_fn(|lane| larger(best[lane], chunk[lane])));
    lanes.iter().chain(rest).fold(0.0, |best, &value| larger(best, value))
}

impl Front {
    #[inline]
    pub fn column(&self, j: usize) -> &[f64] {
        &self.values[j * self.size..][..self.size]
    }

    /// The size of column `j` from row `first` on, which must be one of the summed rows or the next.
    #[inline]
    pub fn column_size(&self, j: usize, first: usize) -> f64 {
        let (plain, dense) = self.column(j).split_at(self.dense_from);
        let size = largest(&plain[first..]);
        if dense.is_empty() { size } else { size.max(DENSE_ROW_WEIGHT * largest(dense)) }
    }

    /// Eliminates what it can, and returns the number of steps. `None` after a failure or when the budget is spent.
    pub fn eliminate<K: Kernel>(&mut self, rule: Pivots, budget: &Budget) -> Option<usize> {
        let (size, summed) = (self.size, self.summed);
        let is_small = summed == 1 || size * size * summed <= SMALL_WORK;
        let (mut steps, mut window) = (0, 0);
        while window < summed {
            let (first, mut candidate, mut misses) = (steps, steps, 0);
            window = if is_small { summed } else { summed.min(window + PANEL) };
            // A column that fails stays in the window, up to date, and is tried again after the others.
            while steps + misses < window {
                let taken = K::pivot(self, rule, steps, candidate, window, if is_small { size } else { window })?;
                (steps, misses) = (steps + taken, if taken == 0 { misses + 1 } else { 0 });
                candidate = if candidate + 1 < window { steps.max(candidate + 1) } else { steps };
            }
            self.update::<K>(first..steps, window..summed, budget)?;
        }
        if !is_small {
            self.update::<K>(0..steps, summed..size, budget)?;
        }
        Some(steps)
    }

    fn update<K: Kernel>(&mut self, pivots: Range<usize>, columns: Range<usize>, budget: &Budget) -> Option<()> {
        if !pivots.is_empty() {
            let width = (WORK_BETWEEN_LOOKS / (self.size * pivots.len())).max(64);
            for first in columns.clone().step_by(width) {
                K::update(self, pivots.clone(), first..columns.end.min(first + width), budget);
                (self.size < 256 || !budget.is_spent()).then_some(())?;
            }
        }
        Some(())
    }
}
