//! Elimination modulo a prime. A minor that is not zero modulo a prime is not zero, so the pivots prove a least rank.

use crate::Budget;

/// Below 2³¹, and unlike 2³¹ - 1 not a prime that data are likely to hold.
pub(super) const PRIME: u64 = 2_147_483_629;
const EXCESS: u64 = (1 << 31) - PRIME;

/// The remainder of a number below 2⁶³, by folds that vectorise.
#[inline]
fn reduce(x: u64) -> u32 {
    let fold = |x: u64| (x >> 31) * EXCESS + (x & ((1 << 31) - 1));
    let small = fold(fold(x)) as u32;
    small.min(small.wrapping_sub(PRIME as u32))
}

#[inline]
pub(super) fn times(a: u32, b: u32) -> u32 {
    reduce(u64::from(a) * u64::from(b))
}

pub(super) fn power(base: u32, exponent: u32) -> u32 {
    let bits = (0..u32::BITS - exponent.leading_zeros()).rev();
    bits.fold(1, |result, bit| times(times(result, result), if exponent >> bit & 1 == 1 { base } else { 1 }))
}

fn subtract_multiple(target: &mut [u32], factor: u32, source: &[u32]) {
    if factor != 0 {
        let negated = u64::from(PRIME as u32 - factor);
        target.iter_mut().zip(source).for_each(|(x, &y)| *x = reduce(u64::from(*x) + negated * u64::from(y)));
    }
}

fn dot(a: &[u32], b: &[u32]) -> u64 {
    let products = a.iter().zip(b).map(|(&a, &b)| u64::from(a) * u64::from(b));
    let (high, low) = products.fold((0, 0), |(high, low), x| (high + (x >> 31), low + (x & ((1 << 31) - 1))));
    (high * EXCESS + low) % PRIME
}

/// The LU factors of a largest invertible submatrix.
pub(super) struct Factors {
    pub rows: Vec<usize>,
    pub columns: Vec<usize>,
    /// Each row's multipliers, and the reciprocal of its pivot.
    lower: Vec<(Vec<u32>, u32)>,
    /// With a unit diagonal, and the columns in the order of their pivots.
    upper: Vec<Vec<u32>>,
}

impl Factors {
    /// Prefers the earliest rows. `None` if the budget runs out.
    pub fn new(rows: impl Iterator<Item = Vec<u32>>, width: usize, budget: &Budget) -> Option<Self> {
        let mut factors = Self { rows: Vec::new(), columns: (0..width).collect(), lower: vec![], upper: vec![] };
        for (index, given) in rows.enumerate() {
            let rank = factors.rows.len();
            if rank == width {
                break;
            }
            (!budget.is_spent()).then_some(())?;
            let mut row: Vec<u32> = factors.columns.iter().map(|&j| given[j]).collect();
            for (k, upper) in factors.upper.iter().enumerate() {
                let factor = row[k];
                subtract_multiple(&mut row[k + 1..], factor, &upper[k + 1..]);
            }
            let Some(pivot) = (rank..width).find(|&j| row[j] != 0) else { continue };
            factors.columns.swap(rank, pivot);
            factors.upper.iter_mut().chain([&mut row]).for_each(|row| row.swap(rank, pivot));
            let reciprocal = power(row[rank], PRIME as u32 - 2);
            factors.lower.push((row[..rank].to_vec(), reciprocal));
            row[rank..].iter_mut().for_each(|entry| *entry = times(*entry, reciprocal));
            factors.upper.push(row);
            factors.rows.push(index);
        }
        factors.columns.truncate(factors.rows.len());
        Some(factors)
    }

    /// Turns a right-hand side for the pivot rows into the solution for the pivot columns.
    pub fn solve(&self, x: &mut [u32]) {
        let less = |x: u32, sum: u64| reduce(u64::from(x) + PRIME - sum);
        for (k, (multipliers, reciprocal)) in self.lower.iter().enumerate() {
            x[k] = times(less(x[k], dot(multipliers, x)), *reciprocal);
        }
        for (k, upper) in self.upper.iter().enumerate().rev() {
            x[k] = less(x[k], dot(&upper[k + 1..], &x[k + 1..]));
        }
    }
}
