//! Linear algebra in exact rationals.

#![allow(dead_code, reason = "each test program uses its own part")]

use num_rational::BigRational;
use num_traits::{Signed, Zero};

pub type Rows = Vec<Vec<BigRational>>;

fn eliminate_below(rows: &mut Rows, k: usize) {
    let (done, rest) = rows.split_at_mut(k + 1);
    for row in rest.iter_mut().filter(|row| !row[k].is_zero()) {
        let factor = &row[k] / &done[k][k];
        row.iter_mut().zip(&done[k]).filter(|(_, above)| !above.is_zero()).for_each(|(x, above)| *x -= &factor * above);
    }
}

/// The solution of a square system; `None` if it is singular.
pub fn solve(a: &Rows, b: &[BigRational]) -> Option<Vec<BigRational>> {
    let n = b.len();
    let mut rows: Rows = a.iter().zip(b).map(|(row, b)| row.iter().chain([b]).cloned().collect()).collect();
    for k in 0..n {
        let pivot = (k..n).find(|&i| !rows[i][k].is_zero())?;
        rows.swap(k, pivot);
        eliminate_below(&mut rows, k);
    }
    let mut x = vec![BigRational::zero(); n];
    for k in (0..n).rev() {
        x[k] = (k + 1..n).fold(rows[k][n].clone(), |rest, j| rest - &rows[k][j] * &x[j]) / &rows[k][k];
    }
    Some(x)
}

/// For a symmetric matrix.
pub fn is_positive_definite(mut rows: Rows) -> bool {
    (0..rows.len()).all(|k| {
        let is_positive = rows[k][k].is_positive();
        if is_positive {
            eliminate_below(&mut rows, k);
        }
        is_positive
    })
}
