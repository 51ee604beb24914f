//! Writes a term's matrix as a sum of matrices of rank one, and a leftover of the size of rounding errors.

use super::family::Entry;
use crate::{Interval, matrix::Matrix};

/// Larger blocks are taken column by column.
const MAX_BLOCK: usize = 400;
/// What elimination leaves of an entry is rounding if it is below this share of what was subtracted.
const NOISE: f64 = 64.0 * f64::EPSILON;

pub(super) type SparseVector = Vec<(u32, Interval)>;

/// The matrix `u vᵀ`.
#[derive(Clone, Debug)]
pub(super) struct Line {
    pub u: SparseVector,
    pub v: SparseVector,
}

/// The nonzero rows and columns of a sparse matrix.
struct Block {
    rows: Vec<u32>,
    columns: Vec<u32>,
    values: Matrix<Interval>,
}

fn distinct(indices: impl Iterator<Item = u32>) -> Vec<u32> {
    let mut indices: Vec<u32> = indices.collect();
    indices.sort_unstable();
    indices.dedup();
    indices
}

pub(super) fn row_count(entries: &[Entry]) -> usize {
    distinct(entries.iter().map(|entry| entry.row)).len()
}

/// Appends lines and a leftover whose sum holds the matrix of `entries`. Indices from `unknowns` on belong to
/// derived quantities and the right-hand side.
pub(super) fn split(entries: &[Entry], unknowns: usize, lines: &mut Vec<Line>, leftover: &mut Vec<Entry>) {
    let (rows, columns) = (distinct(entries.iter().map(|e| e.row)), distinct(entries.iter().map(|e| e.column)));
    if columns.len() <= 1 || rows.len().max(columns.len()) > MAX_BLOCK && rows.len().min(columns.len()) > 8 {
        return lines.extend(by_columns(entries));
    }
    let mut values = Matrix::<Interval>::zeros(rows.len(), columns.len());
    let place = |list: &[u32], index| list.partition_point(|&other| other < index);
    entries.iter().for_each(|e| values[(place(&rows, e.row), place(&columns, e.column))] += e.value);
    let block = Block { rows, columns, values };
    if let Some(line) = block.as_one_line() {
        return lines.push(line);
    }
    let (factors, is_symmetric) = block.approx_factors(unknowns as u32);
    // Full rank gains nothing, unless symmetric pivots keep a definite matrix's energy.
    if factors.len() >= block.columns.len() && !is_symmetric
        || !factors.iter().flatten().flatten().all(|x| x.is_finite())
    {
        return lines.extend(by_columns(entries));
    }
    let mut rest = block.values;
    for [u, v] in factors {
        for (j, &v) in v.iter().enumerate().filter(|(_, v)| **v != 0.0) {
            rest.column_mut(j).iter_mut().zip(&u).for_each(|(rest, &u)| *rest -= Interval::point(u) * v);
        }
        let sparse = |indices: &[u32], values: Vec<f64>| nonzeros(indices, values.into_iter().map(Interval::point));
        lines.push(Line { u: sparse(&block.rows, u), v: sparse(&block.columns, v) });
    }
    for (&column, values) in block.columns.iter().zip(rest.columns()) {
        leftover.extend(nonzeros(&block.rows, values.iter().copied()).into_iter().map(|(row, value)| Entry {
            row,
            column,
            value,
        }));
    }
}

fn nonzeros(indices: &[u32], values: impl Iterator<Item = Interval>) -> SparseVector {
    indices.iter().copied().zip(values).filter(|&(_, value)| value != Interval::ZERO).collect()
}

fn by_columns(entries: &[Entry]) -> Vec<Line> {
    let mut entries = entries.to_vec();
    entries.sort_by_key(|entry| entry.column);
    let line = |column: &[Entry]| Line {
        u: column.iter().map(|entry| (entry.row, entry.value)).collect(),
        v: vec![(column[0].column, Interval::ONE)],
    };
    entries.chunk_by(|a, b| a.column == b.column).map(line).collect()
}

/// Whether `a b = c d` is proved for four doubles.
fn are_products_equal([a, b, c, d]: [f64; 4]) -> bool {
    let (left, right) = (a * b, c * d);
    let is_exact = |product: f64| (1e-280..1e300).contains(&product.abs());
    (a == 0.0 || b == 0.0) && (c == 0.0 || d == 0.0)
        || is_exact(left) && left == right && a.mul_add(b, -left) == c.mul_add(d, -right)
}

impl Block {
    /// The block itself, if it is proved to have rank one. A leftover would cost an ill-conditioned system dearly.
    fn as_one_line(&self) -> Option<Line> {
        let a = &self.values;
        if a.rows() == 1 {
            return Some(Line { u: vec![(self.rows[0], Interval::ONE)], v: nonzeros(&self.columns, a.row(0)) });
        }
        a.as_slice().iter().all(|entry| entry.is_point()).then_some(())?;
        let first = a.as_slice().iter().position(|&entry| entry != Interval::ZERO)?;
        let (p, q) = (first % a.rows(), first / a.rows());
        let is_product = |i, j| are_products_equal([a[(i, j)], a[(p, q)], a[(i, q)], a[(p, j)]].map(Interval::lo));
        (0..a.cols()).all(|j| (0..a.rows()).all(|i| is_product(i, j))).then_some(())?;
        let u = nonzeros(&self.rows, a.column(q).iter().map(|&entry| entry / a[(p, q)]));
        u.iter().all(|(_, entry)| entry.is_bounded()).then(|| Line { u, v: nonzeros(&self.columns, a.row(p)) })
    }

    /// Elimination with complete pivoting, first among the equations and unknowns and there first on the diagonal.
    /// Also says whether those pivots were all on the diagonal.
    fn approx_factors(&self, unknowns: u32) -> (Vec<[Vec<f64>; 2]>, bool) {
        let (mut rest, mut factors, mut is_symmetric) = (self.values.mid(), Vec::new(), true);
        let mut noise = self.values.map(|entry| NOISE * entry.mag());
        let is_inner = |i: usize, j: usize| self.rows[i] < unknowns && self.columns[j] < unknowns;
        // Scales that bring the diagonal to 1 where there is one, so that units do not choose the pivots.
        let scale = |own: &[u32], other: &[u32], k: usize, line: &dyn Fn(usize) -> f64| {
            let diagonal = other.binary_search(&own[k]).map_or(0.0, line);
            let size = if diagonal > 0.0 { diagonal } else { (0..other.len()).map(line).fold(0.0, f64::max) };
            size.max(f64::MIN_POSITIVE).sqrt().recip()
        };
        let left: Vec<f64> =
            (0..rest.rows()).map(|i| scale(&self.rows, &self.columns, i, &|j| rest[(i, j)].abs())).collect();
        let right: Vec<f64> =
            (0..rest.cols()).map(|j| scale(&self.columns, &self.rows, j, &|i| rest[(i, j)].abs())).collect();
        for _ in 0..rest.rows().min(rest.cols()) {
            let places = (0..rest.cols()).flat_map(|j| (0..rest.rows()).map(move |i| (i, j)));
            let score = |(i, j): (usize, usize)| {
                let bonus = if self.rows[i] == self.columns[j] { 2.0 } else { 1.0 };
                (is_inner(i, j), bonus * rest[(i, j)].abs() * left[i] * right[j], (i, j))
            };
            let scores = places.filter(|&place| rest[place].abs() > noise[place]).map(score);
            let Some((_, _, (p, q))) = scores.max_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1))) else { break };
            is_symmetric &= !is_inner(p, q) || self.rows[p] == self.columns[q];
            let cleaned = |i, j| if rest[(i, j)].abs() > noise[(i, j)] { rest[(i, j)] } else { 0.0 };
            let u: Vec<f64> = (0..rest.rows()).map(|i| cleaned(i, q) / rest[(p, q)]).collect();
            let v: Vec<f64> = (0..rest.cols()).map(|j| cleaned(p, j)).collect();
            for (j, &v) in v.iter().enumerate().filter(|(_, v)| **v != 0.0) {
                for ((rest, noise), u) in rest.column_mut(j).iter_mut().zip(noise.column_mut(j)).zip(&u) {
                    (*rest, *noise) = (u.mul_add(-v, *rest), *noise + NOISE * (u * v).abs());
                }
            }
            factors.push([u, v]);
        }
        (factors, is_symmetric)
    }
}
