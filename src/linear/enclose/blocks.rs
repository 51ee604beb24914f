//! The inverses of a reducible matrix, block by block, so that a singular block spoils only what depends on it.
//!
//! **Theorem.** If the zeros of `A` make it block triangular, an invertible member has invertible diagonal blocks, and the
//! rows of its inverse for block `K` are `X_K = A_KK⁻¹ (I_K - Σ A_KJ X_J)`, with the sum over the earlier blocks.

use super::{enclose_inverse, scaling::magnitudes};
use crate::{
    Budget, Interval, Result,
    matrix::{Matrix, MatrixBounds},
    sparse::diagonal_blocks,
};

/// Holds the inverse of each member of the square matrix that has one. It is bounded only if they all do.
pub(super) fn inverse_by_blocks(a: &MatrixBounds, budget: &Budget) -> Result<Matrix<Interval>> {
    let n = a.rows();
    let (pattern, sizes) = magnitudes(a);
    let blocks = diagonal_blocks(&pattern, &sizes, budget).filter(|blocks| blocks.len() > 1 || n == 1);
    let mut transposed = Matrix::filled(n, n, Interval::ENTIRE);
    for (rows, columns) in blocks.iter().flatten().take_while(|_| !budget.is_spent()) {
        let block = Matrix::from_fn(rows.len(), rows.len(), |i, j| a.entry(rows[i], columns[j]));
        let inverse = match rows.len() {
            1 => block.map(Interval::recip),
            order => enclose_inverse(&MatrixBounds::from_intervals(&block)?, budget)?
                .unwrap_or_else(|| Matrix::filled(order, order, Interval::ENTIRE)),
        };
        let mut found = Matrix::<Interval>::zeros(n, rows.len());
        for (i, &row) in rows.iter().enumerate() {
            if budget.is_spent() {
                return Ok(transposed);
            }
            let mut side = vec![Interval::ZERO; n];
            side[row] = Interval::ONE;
            for (_, j) in pattern.row(row).filter(|(_, j)| columns.binary_search(j).is_err()) {
                add_multiple(&mut side, -a.entry(row, j), transposed.column(j));
            }
            (0..rows.len()).for_each(|k| add_multiple(found.column_mut(k), inverse[(k, i)], &side));
        }
        columns.iter().zip(found.columns()).for_each(|(&j, row)| transposed.column_mut(j).copy_from_slice(row));
    }
    Ok(transposed.transposed())
}

fn add_multiple(target: &mut [Interval], factor: Interval, source: &[Interval]) {
    target.iter_mut().zip(source).for_each(|(target, &source)| *target += factor * source);
}
