//! Small random matrices of each kind that a proof is meant for, and of those that should break it.

use fastrand::Rng;
use surebox::{Interval, sparse::SparseMatrix};

use crate::{common::exact, rational::Rows};

pub type Dense = Vec<Vec<f64>>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    General,
    Reducible,
    Dominant,
    Definite,
    Indefinite,
    Saddle,
}

pub const KINDS: [Kind; 6] =
    [Kind::General, Kind::Reducible, Kind::Dominant, Kind::Definite, Kind::Indefinite, Kind::Saddle];

impl Kind {
    pub fn is_symmetric(self) -> bool {
        matches!(self, Self::Definite | Self::Indefinite | Self::Saddle)
    }

    /// Small integers. If `is_singular` it is exactly so, and usually with no zero row or column.
    pub fn draw(self, rng: &mut Rng, n: usize, is_singular: bool) -> Dense {
        let mut a = vec![vec![0.0; n]; n];
        let entry = |rng: &mut Rng| f64::from(rng.i32(1..9)) * if rng.bool() { 1.0 } else { -1.0 };
        for i in 0..n {
            let j = (i + rng.usize(1..n)) % n;
            match self {
                Self::General => (a[i][(i + 1) % n], a[i][j], a[j][i]) = (entry(rng), entry(rng), entry(rng)),
                Self::Reducible => {
                    (a[i][i], a[i.max(j)][i.min(j)], a[i][(i | 1).min(n - 1)]) = (entry(rng), entry(rng), entry(rng))
                }
                Self::Dominant => {
                    (a[i][j], a[i][(i + 1) % n]) = (-entry(rng).abs(), -entry(rng).abs());
                    a[i][i] = f64::from(!is_singular && i % 4 == 0) - a[i].iter().sum::<f64>();
                }
                Self::Definite | Self::Indefinite if is_singular && i == 0 => {}
                Self::Definite | Self::Indefinite => {
                    let sign = if self == Self::Indefinite && rng.bool() { -1.0 } else { 1.0 };
                    let line = [(i, entry(rng)), (j, entry(rng)), ((i + 1) % n, entry(rng))];
                    line.iter().for_each(|&(p, u)| line.iter().for_each(|&(q, v)| a[p][q] += sign * u * v));
                }
                Self::Saddle => {
                    for j in [j, (i + n / 2) % n].into_iter().filter(|&j| j != i) {
                        a[i][j] = entry(rng);
                        a[j][i] = a[i][j];
                    }
                }
            }
        }
        if is_singular && matches!(self, Self::General | Self::Reducible | Self::Saddle) {
            a[0] = (0..n).map(|j| a[1][j] - 3.0 * a[2][j]).collect();
            if self == Self::Saddle {
                a.iter_mut().for_each(|row| row[0] = row[1] - 3.0 * row[2]);
            }
        }
        a
    }
}

/// Scales rows and columns by powers of two up to `2^reach`, alike if the matrix is to stay symmetric.
pub fn rescale(rng: &mut Rng, a: &mut Dense, reach: i32, is_symmetric: bool) -> Vec<f64> {
    let mut powers = || a.iter().map(|_| 2_f64.powi(rng.i32(-reach..=reach))).collect::<Vec<_>>();
    let left = powers();
    let right = if is_symmetric { left.clone() } else { powers() };
    for (row, left) in a.iter_mut().zip(&left) {
        row.iter_mut().zip(&right).for_each(|(entry, right)| *entry *= left * right);
    }
    left
}

/// Each entry with this relative radius.
pub fn widened(a: &Dense, radius: f64) -> SparseMatrix {
    let entries =
        a.iter().enumerate().flat_map(|(i, row)| row.iter().enumerate().map(move |(j, &entry)| (i, j, entry)));
    let entries = entries.filter(|entry| entry.2 != 0.0);
    let entries = entries.map(|(i, j, entry)| (i, j, Interval::point(entry).inflate(radius * entry.abs())));
    SparseMatrix::from_entries(a.len(), a.len(), entries).unwrap()
}

/// The member whose entries are at the ends that `is_upper` names.
pub fn vertex(a: &SparseMatrix, mut is_upper: impl FnMut(usize, usize) -> bool) -> Rows {
    let mut rows = vec![vec![exact(0.0); a.cols()]; a.rows()];
    a.entries().for_each(|(i, j, entry)| rows[i][j] = exact(if is_upper(i, j) { entry.hi() } else { entry.lo() }));
    rows
}
