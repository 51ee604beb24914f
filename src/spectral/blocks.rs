//! The block triangular form that the exact zeros of a square matrix allow.

use super::units::size;
use crate::{
    matrix::{Matrix, MatrixBounds},
    sparse::{Pattern, strong_components},
};

/// The diagonal blocks, which together have the eigenvalues of any member.
pub(super) fn blocks(a: &MatrixBounds) -> impl Iterator<Item = MatrixBounds> {
    let n = a.rows();
    let rows = (0..n).map(|i| (0..n).filter(move |&j| size(a, i, j) > 0.0).map(|j| j as u32));
    let (labels, count) = strong_components(&Pattern::from_rows(n, rows));
    (0..count).map(move |block| {
        let kept: Vec<usize> = (0..n).filter(|&i| labels[i] as usize == block).collect();
        let part = |ends: &Matrix<f64>| Matrix::from_fn(kept.len(), kept.len(), |i, j| ends[(kept[i], kept[j])]);
        MatrixBounds::trusted(part(a.lo()), (!a.is_point()).then(|| part(a.hi())))
    })
}
