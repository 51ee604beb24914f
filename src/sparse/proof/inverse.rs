//! Regularity from the rows of an approximate inverse `R`, which are made a few at a time and never stored.
//!
//! The [contraction lemma](super::contraction) applies with `C = |I - fl(R B)| + |R| (γ |B| + |M - B|)` and a term for
//! underflow. It takes a solve for each row, but it reaches the worst condition, and bounds each component sharply.

use super::{
    Proof,
    contraction::{approx_ratio, bound_errors, next_weights},
};
use crate::{
    Budget,
    interval::round::{add_up, mul_up},
    matrix::sum_error::SumError,
    memory,
    sparse::{
        centre::{Centre, distances},
        norms::bound_apply,
        sums::Sums,
    },
};

/// The rows that are made side by side.
const LANES: usize = 16;
const GUESSES: usize = 4;

pub(in crate::sparse) struct Inverse {
    v: Vec<f64>,
    /// How many `v` may be tried. With one, the first row that fails ends the work.
    passes: usize,
}

/// About the multiplications of one pass over all rows.
pub(in crate::sparse) fn work(centre: &Centre) -> f64 {
    centre.order() as f64 * (centre.factors.solve_work() + centre.values.len() + 8 * centre.order()) as f64
}

/// At least `γ |B| + |M - B|`, where `γ` is for the terms of an entry's column.
fn uncertainties(centre: &Centre, matrix: &Sums) -> Vec<f64> {
    let (mut counts, mut sizes) = (vec![0; centre.order()], distances(matrix, &centre.values));
    centre.pattern.entries().for_each(|(_, _, j)| counts[j] += 1);
    centre.pattern.entries().for_each(|(k, _, j)| {
        sizes[k] = add_up(sizes[k], mul_up(SumError::new(counts[j]).relative, centre.values[k].abs()));
    });
    sizes
}

/// An upper bound on `Σ |rowsᵢ| xᵢ` in each lane, for `x >= 0`.
fn bound_dot(rows: &[[f64; LANES]], x: &[f64]) -> [f64; LANES] {
    let add =
        |sum: [f64; LANES], (row, &x): (&[f64; LANES], &f64)| std::array::from_fn(|l| row[l].abs().mul_add(x, sum[l]));
    rows.iter().zip(x).fold([0.0; LANES], add).map(|sum| SumError::new(x.len()).up(sum))
}

impl Inverse {
    /// `None` if a few solves show that the proof would fail.
    pub fn new(centre: &Centre, matrix: &Sums, passes: usize) -> Option<Self> {
        let spread = |sizes: &[f64], v: &[f64]| centre.approx_spread(&bound_apply(&centre.pattern, sizes, v));
        let first: Vec<f64> = spread(&centre.values, &vec![1.0; centre.order()]).iter().map(|v| v.max(1.0)).collect();
        let (sizes, mut v) = (uncertainties(centre, matrix), first.clone());
        for guess in 1..=GUESSES {
            let image = spread(&sizes, &v);
            if approx_ratio(&v, &image) < if guess < GUESSES { 0.25 } else { 1.0 } {
                return Some(Self { v, passes });
            }
            v = next_weights(&first, &image);
        }
        None
    }

    /// For the rows from `first` on: `C v`, and then `|R| r` for each `r`.
    fn rows(centre: &Centre, first: usize, v: &[f64], spill: &[f64], residuals: &[Vec<f64>]) -> Vec<[f64; LANES]> {
        let n = centre.order();
        let (mut rows, mut defects) = (vec![[0.0; LANES]; n], vec![[0.0; LANES]; n]);
        rows[first..].iter_mut().zip(0..LANES).for_each(|(row, lane)| row[lane] = 1.0);
        centre.factors.approx_solve_transposed(&mut rows);
        for (i, row) in rows.iter().enumerate().filter(|(_, row)| **row != [0.0; LANES]) {
            for (k, j) in centre.pattern.row(i) {
                defects[j] = std::array::from_fn(|lane| centre.values[k].mul_add(row[lane], defects[j][lane]));
            }
        }
        defects[first..].iter_mut().zip(0..LANES).for_each(|(defect, lane)| defect[lane] -= 1.0);
        let (computed, spilt) = (bound_dot(&defects, v), bound_dot(&rows, spill));
        let image = std::array::from_fn(|lane| add_up(computed[lane], spilt[lane]));
        std::iter::once(image).chain(residuals.iter().map(|r| bound_dot(&rows, r))).collect()
    }

    /// `C v`, and then `|R| r` for each `r`.
    fn pass(
        &self,
        centre: &Centre,
        sizes: &[f64],
        v: &[f64],
        residuals: &[Vec<f64>],
        budget: &Budget,
    ) -> Option<Vec<Vec<f64>>> {
        let (n, spill) = (centre.order(), bound_apply(&centre.pattern, sizes, v));
        let error = SumError::new(n);
        let underflow = mul_up(error.absolute, error.up(v.iter().sum()));
        let mut blocks = vec![Vec::new(); n.div_ceil(LANES)];
        let fill = |(index, block): (usize, &mut Vec<[f64; LANES]>)| {
            let first = index * LANES;
            (!budget.is_spent()).then_some(()).ok_or(())?;
            *block = Self::rows(centre, first, v, &spill, residuals);
            block[0] = block[0].map(|image| add_up(image, underflow));
            (self.passes > 1 || block[0].iter().zip(&v[first..]).all(|(image, v)| image < v)).then_some(()).ok_or(())
        };
        let workspaces =
            std::iter::repeat_n(memory::table(n, 4, size_of::<[f64; LANES]>()), budget.context().threads());
        let crew = (work(centre) > 1e7).then(|| budget.context().crew()).flatten();
        let mut tasks = blocks.iter_mut().enumerate();
        match crew.filter(|_| memory::are_available(workspaces)) {
            Some(crew) => crew.try_for_each(tasks, fill).ok()?,
            None => tasks.try_for_each(fill).ok()?,
        }
        Some((0..=residuals.len()).map(|k| blocks.iter().flat_map(|block| block[k]).take(n).collect()).collect())
    }
}

impl Proof for Inverse {
    fn bound(&self, centre: &Centre, matrix: &Sums, residuals: &[Vec<f64>], budget: &Budget) -> Option<Vec<Vec<f64>>> {
        let (sizes, mut v) = (uncertainties(centre, matrix), self.v.clone());
        for _ in 0..self.passes {
            let mut firsts = self.pass(centre, &sizes, &v, residuals, budget)?;
            let image = firsts.remove(0);
            if let Some(errors) = bound_errors(&v, &image, firsts) {
                return Some(errors);
            }
            v = next_weights(&self.v, &image);
        }
        None
    }
}
