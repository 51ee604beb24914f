//! What the dense solvers take from the pattern of a square matrix.

use super::{Pattern, matching::largest_product, strong_components, units::column_exponents};
use crate::Budget;

/// Exponents for the rows with which, whatever the units, a pairing of rows and columns has the largest entry of each
/// column. `None` if every pairing has a zero, or the budget runs out.
pub(crate) fn approx_row_exponents(pattern: &Pattern, values: &[f64], budget: &Budget) -> Option<Vec<i32>> {
    Some(largest_product(pattern, values, column_exponents(pattern, values, budget), budget)?.row_exponents)
}

/// The rows and the rising columns of each square block. A row has entries only in its own block and earlier ones.
pub(crate) fn diagonal_blocks(
    pattern: &Pattern,
    values: &[f64],
    budget: &Budget,
) -> Option<Vec<(Vec<usize>, Vec<usize>)>> {
    let rows = largest_product(pattern, values, None, budget)?.row_of_column;
    let paired = Pattern::from_rows(pattern.cols(), rows.iter().map(|&i| pattern.columns(i as usize).iter().copied()));
    let (block_of, count) = strong_components(&paired);
    let mut blocks = vec![(Vec::new(), Vec::new()); count];
    for (column, (&block, &row)) in block_of.iter().zip(&rows).enumerate() {
        blocks[block as usize].0.push(row as usize);
        blocks[block as usize].1.push(column);
    }
    Some(blocks)
}
