//! Symmetric elimination in the lower triangle of a front, with pivots of order 1 and 2 (Duff and Reid).

use std::ops::Range;

use super::{
    backend,
    front::{Front, Kernel, Pivots, is_usable},
};
use crate::{Budget, matrix::vector::add_multiple};

/// In a pivot `[a b; b c]`, `|a|` and `|c|` are at most this share of `|b|`. So `|ac| < b²/2`, and the pivot
/// has one eigenvalue of each sign.
const PAIR_DIAGONAL_SHARE: f64 = 0.7;
/// A small pivot is harmless if it changes no entry by more than this. That is always so in a scaled definite matrix.
const HARMLESS_CHANGE: f64 = 4.0;

pub(super) struct Ldl;

/// The solution of `[a b; b c] x = w`, by elimination with the pivot `b`.
#[inline]
pub(super) fn solve_pair([a, b, c]: [f64; 3], w: [f64; 2]) -> [f64; 2] {
    let multiplier = a / b;
    let second = (w[0] - multiplier * w[1]) / (b - multiplier * c);
    [(w[1] - c * second) / b, second]
}

impl Front {
    fn at(&self, i: usize, j: usize) -> f64 {
        self.values[i.min(j) * self.size + i.max(j)]
    }

    /// The size of what is left of row and column `j`, without the diagonal and the entry of `partner`.
    fn line_size(&self, step: usize, j: usize, partner: usize) -> f64 {
        let others = (step..j.max(partner)).filter(|&i| i != j && i != partner);
        others.fold(self.column_size(j, j.max(partner) + 1), |size, i| size.max(self.at(i, j).abs()))
    }

    fn is_stable_single(&self, step: usize, j: usize) -> bool {
        let (pivot, size) = (self.at(j, j).abs(), self.line_size(step, j, j));
        is_usable(pivot) && (pivot >= self.threshold * size || size * size <= HARMLESS_CHANGE * pivot)
    }

    fn stable_partner(&self, step: usize, j: usize, window: usize) -> Option<usize> {
        let others = (step..window).filter(|&i| i != j);
        let partner = others.max_by(|&p, &q| self.at(p, j).abs().total_cmp(&self.at(q, j).abs()))?;
        let [a, b, c] = [self.at(j, j), self.at(partner, j), self.at(partner, partner)].map(f64::abs);
        (is_usable(b) && a <= PAIR_DIAGONAL_SHARE * b && c <= PAIR_DIAGONAL_SHARE * b).then_some(())?;
        let (first, second) = (self.line_size(step, j, partner), self.line_size(step, partner, j));
        let largest_multiplier = (c * first + b * second).max(b * first + a * second) / (b * b - a * c);
        (self.threshold * largest_multiplier <= 1.0).then_some(partner)
    }

    /// Exchanges rows and columns `i <= j`.
    fn exchange(&mut self, i: usize, j: usize) {
        let (size, values) = (self.size, &mut self.values);
        if i < j {
            self.rows.swap(i, j);
            (0..i).for_each(|t| values.swap(t * size + i, t * size + j));
            values.swap(i * size + i, j * size + j);
            (i + 1..j).for_each(|t| values.swap(i * size + t, t * size + j));
            let (left, right) = values.split_at_mut(j * size);
            left[i * size..][j + 1..size].swap_with_slice(&mut right[j + 1..size]);
        }
    }

    /// Keeps the `count` pivot columns from `step` as columns of `L D`.
    fn keep_unscaled(&mut self, step: usize, count: usize) {
        for start in (step..step + count).map(|k| k * self.size) {
            let rows = start + step + count..start + self.size;
            self.unscaled[rows.clone()].copy_from_slice(&self.values[rows]);
        }
    }

    /// Applies those pivots to the columns before `reach`.
    #[inline]
    fn apply(&mut self, step: usize, count: usize, reach: usize) {
        let (size, next) = (self.size, step + count);
        let (left, right) = self.values.split_at_mut(next * size);
        for k in step..next {
            let (multipliers, unscaled) = (&left[k * size..][..size], &self.unscaled[k * size..][..size]);
            for (j, column) in (next..reach).zip(right.chunks_exact_mut(size)) {
                if unscaled[j] != 0.0 {
                    add_multiple(&mut column[j..], -unscaled[j], &multipliers[j..]);
                }
            }
        }
    }
}

impl Kernel for Ldl {
    #[inline]
    fn pivot(
        front: &mut Front,
        rule: Pivots,
        step: usize,
        candidate: usize,
        window: usize,
        reach: usize,
    ) -> Option<usize> {
        let size = front.size;
        if rule == Pivots::Positive {
            (front.at(step, step) > 0.0 && is_usable(front.at(step, step))).then_some(())?;
        } else if front.is_stable_single(step, candidate) {
            front.exchange(step, candidate);
        } else {
            let Some(partner) = front.stable_partner(step, candidate, window) else { return Some(0) };
            front.exchange(step, candidate.min(partner));
            front.exchange(step + 1, candidate.max(partner));
            front.keep_unscaled(step, 2);
            let (first, second) = front.values[step * size..][..2 * size].split_at_mut(size);
            // The pair's own entry belongs to `D`, not to `L`.
            let pivot = [first[step], std::mem::take(&mut first[step + 1]), second[step + 1]];
            for (first, second) in first.iter_mut().zip(second).skip(step + 2) {
                [*first, *second] = solve_pair(pivot, [*first, *second]);
            }
            front.pairs.extend([pivot[1], 0.0]);
            front.apply(step, 2, reach);
            return Some(2);
        }
        front.keep_unscaled(step, 1);
        let own = &mut front.values[step * size..][step..size];
        let reciprocal = own[0].recip();
        own[1..].iter_mut().for_each(|entry| *entry *= reciprocal);
        front.pairs.push(0.0);
        front.apply(step, 1, reach);
        Some(1)
    }

    fn update(front: &mut Front, pivots: Range<usize>, columns: Range<usize>, budget: &Budget) {
        backend::update_symmetric(&mut front.values, &front.unscaled, front.size, pivots, columns, budget.context());
    }
}
