//! Gaussian elimination in a front, with threshold pivoting among its summed rows.

use std::ops::Range;

use super::{
    backend,
    front::{Front, Kernel, Pivots, is_usable},
};
use crate::{Budget, matrix::vector::add_multiple};

pub(super) struct Lu;

/// The diagonal if it will do, since any other row widens the fronts' patterns.
fn stable_row(front: &Front, step: usize, candidate: usize) -> Option<usize> {
    let (column, least) = (front.column(candidate), front.threshold * front.column_size(candidate, step));
    let passes = |&row: &usize| column[row].abs() >= least && is_usable(column[row]);
    let best = || (step..front.summed).max_by(|&a, &b| column[a].abs().total_cmp(&column[b].abs()));
    Some(candidate).filter(passes).or_else(|| best().filter(passes))
}

impl Kernel for Lu {
    #[inline]
    fn pivot(front: &mut Front, rule: Pivots, step: usize, candidate: usize, _: usize, reach: usize) -> Option<usize> {
        let size = front.size;
        let row = match rule {
            Pivots::Positive => Some(step).filter(|&k| front.column(k)[k] > 0.0 && is_usable(front.column(k)[k]))?,
            Pivots::Stable => match stable_row(front, step, candidate) {
                Some(row) => row,
                None => return Some(0),
            },
        };
        let values = &mut front.values[..size * size];
        if row != step {
            front.rows.swap(step, row);
            values.chunks_exact_mut(size).for_each(|column| column.swap(step, row));
        }
        let (left, right) = values.split_at_mut((step + 1) * size);
        let own = &mut left[step * size..];
        if candidate != step {
            front.columns.swap(step, candidate);
            own.swap_with_slice(&mut right[(candidate - step - 1) * size..][..size]);
        }
        let (reciprocal, multipliers) = (own[step].recip(), &mut own[step + 1..]);
        multipliers.iter_mut().for_each(|entry| *entry *= reciprocal);
        for column in right.chunks_exact_mut(size).take(reach - step - 1) {
            let factor = column[step];
            if factor != 0.0 {
                add_multiple(&mut column[step + 1..], -factor, multipliers);
            }
        }
        front.pairs.push(0.0);
        Some(1)
    }

    fn update(front: &mut Front, pivots: Range<usize>, columns: Range<usize>, budget: &Budget) {
        backend::update_lu(&mut front.values, front.size, pivots, columns, budget.context());
    }
}
