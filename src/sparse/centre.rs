//! A factored point matrix near the middle of a scaled interval matrix, and the guesses that it gives.

use std::sync::Arc;

use super::{
    factor::{Factors, Pivots, Tree, factor_lu, factor_symmetric},
    frame::Frame,
    pattern::Pattern,
    sums::{Sum, Sums},
};
use crate::{Budget, Interval, Result, matrix::vector::dot};

/// The matrix `B` that the proofs are about.
pub(super) struct Centre {
    pub pattern: Arc<Pattern>,
    pub values: Vec<f64>,
    /// Exactly so. The tree is then whole.
    pub is_symmetric: bool,
    pub tree: Tree,
    pub factors: Factors,
}

/// Numbers of size 1/2 to 1 that look random, and are the same in every call.
pub(super) fn scattered(n: usize) -> impl Iterator<Item = f64> {
    (1..=n as u64).map(|i| {
        let mixed = i.wrapping_mul(0x9E37_79B9_7F4A_7C15);
        let bits = (mixed ^ (mixed >> 31)).wrapping_mul(0xD6E8_FEB8_6659_FD93) >> 32;
        f64::from(bits as u16) / 131_072.0 + if bits >> 31 == 0 { 0.5 } else { -1.0 }
    })
}

pub(super) fn multiply(x: &mut [f64], factors: &[f64]) {
    x.iter_mut().zip(factors).for_each(|(x, factor)| *x *= factor);
}

impl Centre {
    /// `None` if the middle of `matrix`, which is in the frame, looks singular, or the budget runs out.
    pub fn new(frame: &Frame, matrix: &Sums, budget: &Budget) -> Result<Option<Self>> {
        let (pattern, heads) = (frame.pattern.clone(), matrix.heads());
        let (values, tree, factors);
        if let Some(mirrors) = &frame.mirrors {
            values = mirrors.iter().enumerate().map(|(k, &mirror)| heads[k.min(mirror as usize)]).collect::<Vec<_>>();
            tree = Tree::whole(&pattern)?;
            factors = factor_symmetric(&tree, &values, &[], Pivots::Stable, budget)?;
        } else {
            values = heads.to_vec();
            tree = Tree::by_blocks(&pattern)?;
            factors = factor_lu(&tree, &values, Pivots::Stable, budget)?;
        }
        Ok(factors.map(|factors| Self { pattern, values, is_symmetric: frame.mirrors.is_some(), tree, factors }))
    }

    pub fn order(&self) -> usize {
        self.pattern.rows()
    }

    /// The sign of each diagonal entry, and 1 for a missing one.
    pub fn diagonal_signs(&self) -> Vec<f64> {
        (0..self.order()).map(|i| self.pattern.find(i, i).map_or(1.0, |k| self.values[k].signum())).collect()
    }

    /// Whether the signs of the diagonal, or of the symmetric pivots, all agree.
    pub fn may_be_definite(&self) -> bool {
        let positive = match self.is_symmetric {
            true => self.factors.positive_count(),
            false => self.diagonal_signs().iter().filter(|&&sign| sign > 0.0).count(),
        };
        positive == 0 || positive == self.order()
    }

    /// About `|B⁻¹| g`, from below: the most that a few choices of signs reach. The last is Hager's.
    pub fn approx_spread(&self, g: &[f64]) -> Vec<f64> {
        let (mut spread, mut signs) = (vec![0.0; g.len()], scattered(g.len()).collect::<Vec<_>>());
        for round in 0..3 {
            signs.iter_mut().zip(g).for_each(|(sign, g)| *sign = g.copysign(if round == 1 { 1.0 } else { *sign }));
            self.factors.approx_solve(&mut signs);
            spread.iter_mut().zip(&signs).for_each(|(spread, x)| *spread = x.abs().max(*spread));
            if round == 1 {
                signs.iter_mut().zip(&spread).for_each(|(x, spread)| *x /= spread.max(f64::MIN_POSITIVE));
                self.factors.approx_solve_transposed::<1>(signs.as_chunks_mut().0);
            }
        }
        spread
    }
}

/// An upper bound on the distance of each entry of `matrix` from that of `centre`.
pub(super) fn distances(matrix: &Sums, centre: &[f64]) -> Vec<f64> {
    let distance = |(entry, &centre): (Sum, &f64)| match entry.head == centre {
        true => entry.tail.mag(),
        false => (Interval::point(entry.head) - centre + entry.tail).mag(),
    };
    matrix.iter().zip(centre).map(distance).map(|size| if size.is_nan() { f64::INFINITY } else { size }).collect()
}

/// About the least singular value of the matrix whose inverse is `diag(right) M⁻¹ diag(left)`, from above, by inverse
/// iteration until a step changes it by less than the share `precision`. Empty weights mean ones.
pub(super) fn approx_least_singular_value(
    factors: &Factors,
    [left, right]: [&[f64]; 2],
    precision: f64,
    budget: &Budget,
) -> f64 {
    let mut x: Vec<f64> = scattered(factors.order()).collect();
    let (mut size, mut growth) = (dot(&x, &x).sqrt(), 0.0);
    for step in (0..100).take_while(|_| !budget.is_spent()) {
        let shrink = size.recip();
        x.iter_mut().for_each(|x| *x *= shrink);
        let (before, after) = if step % 2 == 0 { (left, right) } else { (right, left) };
        multiply(&mut x, before);
        if step % 2 == 0 {
            factors.approx_solve(&mut x)
        } else {
            factors.approx_solve_transposed::<1>(x.as_chunks_mut().0)
        }
        multiply(&mut x, after);
        size = dot(&x, &x).sqrt();
        if !size.is_finite() {
            return 0.0;
        } else if std::mem::replace(&mut growth, size) * (1.0 + precision) >= size {
            break;
        }
    }
    if growth > 0.0 { growth.recip() } else { 0.0 }
}
