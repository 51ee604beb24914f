//! Families of systems, kept beside the library's own form so that their members can be solved exactly.

use fastrand::Rng;
use num_rational::BigRational;
use num_traits::ToPrimitive;
use surebox::{
    Interval,
    parametric::{ParametricSystem, Term},
};

use crate::{
    common::{exact, uniform},
    rational::{Rows, solve},
};

/// Rows of `[A b]` and then of `[C d]`, for the constant term and then each parameter.
pub struct Family {
    pub n: usize,
    pub p: Vec<Interval>,
    pub terms: Vec<Vec<Vec<f64>>>,
}

impl Family {
    /// Each term `[A b; C -d]` has at most this rank. With `noise`, only up to rounding.
    pub fn random(rng: &mut Rng, n: usize, count: usize, rank: usize, radius: f64, noise: bool) -> Self {
        let number = |rng: &mut Rng| if noise { 4.0 * rng.f64() - 2.0 } else { f64::from(rng.i32(-2..=2)) };
        let mut terms = vec![vec![vec![0.0; n + 1]; n + 1]; count + 1];
        for (k, term) in terms.iter_mut().enumerate() {
            for _ in 0..if k == 0 { n + 1 } else { rank } {
                let [u, v] = [(); 2].map(|()| (0..=n).map(|_| number(rng)).collect::<Vec<_>>());
                term.iter_mut()
                    .zip(u)
                    .for_each(|(row, u)| row.iter_mut().zip(&v).for_each(|(entry, v)| *entry += u * v));
            }
        }
        terms.iter_mut().for_each(|term| term[n][n] *= -1.0);
        (0..n).for_each(|i| terms[0][i][i] += 16.0);
        Self { n, p: (0..count).map(|_| Interval::point(rng.f64() - 0.5).inflate(radius * rng.f64())).collect(), terms }
    }

    /// A cross-braced cantilever of 3 by 4 panels, with the force in its first diagonal as a quantity.
    pub fn truss(bays: usize, tolerance: f64) -> Self {
        let (n, mut terms) = (4 * bays, vec![vec![vec![0.0; 4 * bays + 1]; 4 * bays + 1]]);
        (0..bays).for_each(|bay| terms[0][4 * bay + 1][n] = -100.0 * (1 + bay % 3) as f64);
        let bars =
            [(0, 2, [5.0, 0.0]), (1, 3, [5.0, 0.0]), (2, 3, [0.0, 5.0]), (0, 3, [3.0, 4.0]), (1, 2, [3.0, -4.0])];
        for (bay, (from, to, direction)) in (0..bays).flat_map(|bay| bars.map(|bar| (bay, bar))) {
            let mut stretch = vec![0.0; n + 5];
            for (node, sign) in [(from, -1.0), (to, 1.0)] {
                (0..2).for_each(|axis| stretch[4 * bay + 2 * node + axis] = sign * direction[axis]);
            }
            let force = f64::from(terms.len() == 4);
            terms.push(
                stretch[4..n + 4]
                    .iter()
                    .chain([&force])
                    .map(|u| stretch[4..].iter().map(|v| u * v).collect())
                    .collect(),
            );
        }
        let p =
            (0..5 * bays).map(|k| Interval::new(1.0 - tolerance, 1.0 + tolerance) * (200 + 100 * (k * k % 7)) as f64);
        Self { n, p: p.collect(), terms }
    }

    pub fn system(&self) -> ParametricSystem {
        let (n, mut system) = (self.n, ParametricSystem::new(self.n, &self.p).unwrap());
        for (k, rows) in self.terms.iter().enumerate() {
            let term = k.checked_sub(1).map_or(Term::Constant, Term::Parameter);
            let matrix: Vec<_> = (0..n * n).map(|e| (e / n, e % n, rows[e / n][e % n])).collect();
            system.add(term, &matrix, &(0..n).map(|i| (i, rows[i][n])).collect::<Vec<_>>()).unwrap();
            for (quantity, row) in rows[n..].iter().enumerate() {
                system
                    .add_quantity(quantity, term, &row[..n].iter().copied().enumerate().collect::<Vec<_>>(), row[n])
                    .unwrap();
            }
        }
        system
    }

    /// The unknowns and quantities of a member; `None` if it is singular.
    pub fn member(&self, p: &[f64]) -> Option<Vec<BigRational>> {
        let weights: Vec<_> = [1.0].iter().chain(p).map(|&p| exact(p)).collect();
        let entry = |i: usize, j: usize| {
            self.terms
                .iter()
                .zip(&weights)
                .filter(|(term, _)| term[i][j] != 0.0)
                .map(|(term, weight)| exact(term[i][j]) * weight)
                .sum()
        };
        let rows: Rows = (0..self.terms[0].len()).map(|i| (0..=self.n).map(|j| entry(i, j)).collect()).collect();
        let (a, b): (Rows, Vec<_>) =
            rows[..self.n].iter().map(|row| (row[..self.n].to_vec(), row[self.n].clone())).unzip();
        let x = solve(&a, &b)?;
        let quantity =
            |row: &Vec<BigRational>| row.iter().zip(&x).map(|(c, x)| c * x).sum::<BigRational>() + &row[self.n];
        Some(x.iter().cloned().chain(rows[self.n..].iter().map(quantity)).collect())
    }

    pub fn vertices(&self) -> impl Iterator<Item = Vec<f64>> {
        let vertex = |bits: usize| {
            self.p.iter().enumerate().map(|(k, p)| if bits >> k & 1 == 1 { p.hi() } else { p.lo() }).collect()
        };
        (0..1 << self.p.len()).map(vertex)
    }

    pub fn inner_point(&self, rng: &mut Rng) -> Vec<f64> {
        self.p.iter().map(|p| uniform(rng, p.lo(), p.hi())).collect()
    }
}

/// The least and the greatest of each coordinate, rounded.
pub fn spans(members: &Rows) -> Vec<Interval> {
    let span = |j: usize| {
        members.iter().map(|x| Interval::point(x[j].to_f64().unwrap())).fold(Interval::EMPTY, Interval::hull)
    };
    (0..members[0].len()).map(span).collect()
}
