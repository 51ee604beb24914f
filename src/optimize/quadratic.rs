//! Strictly convex quadratic programs by the dual active-set method of Goldfarb and Idnani.
//! Nothing here is verified: it only finds the steps of the local optimiser.

use crate::matrix::vector::{add_multiple, dot};

const TOLERANCE: f64 = 1e-13;

/// `lo <= normal·d <= hi`.
pub(super) struct Limit {
    pub normal: Vec<(usize, f64)>,
    pub lo: f64,
    pub hi: f64,
}

pub(super) struct Step {
    pub direction: Vec<f64>,
    /// One per limit: positive where `lo` binds and negative where `hi` does.
    pub multipliers: Vec<f64>,
    /// False if some limit could not be met together with the others.
    pub is_feasible: bool,
}

struct Active {
    limit: usize,
    sign: f64,
    multiplier: f64,
    /// This limit's column of the triangular factor of `Jᵀ N`, where `N` holds the active normals.
    column: Vec<f64>,
}

struct Solver<'a> {
    limits: &'a [Limit],
    /// The columns of `J`, where `J Jᵀ` is the inverse of the Hessian.
    basis: Vec<Vec<f64>>,
    active: Vec<Active>,
    point: Vec<f64>,
}

impl Limit {
    fn at(&self, point: &[f64]) -> f64 {
        self.normal.iter().map(|&(index, entry)| entry * point[index]).sum()
    }
}

/// Minimises `gradient·d + dᵀHd / 2` within the limits, given the columns of a `J` with `J Jᵀ = H⁻¹`.
pub(super) fn approx_minimize(basis: Vec<Vec<f64>>, gradient: &[f64], limits: &[Limit]) -> Step {
    let mut point = vec![0.0; gradient.len()];
    basis.iter().for_each(|column| add_multiple(&mut point, -dot(column, gradient), column));
    let mut solver = Solver { limits, basis, active: Vec::new(), point };
    let mut abandoned = vec![false; limits.len()];
    for _ in 0..4 * limits.len() {
        let Some((limit, sign)) = solver.most_violated(&abandoned) else { break };
        abandoned[limit] = !solver.enforce(limit, sign);
    }
    let mut multipliers = vec![0.0; limits.len()];
    solver.active.iter().for_each(|active| multipliers[active.limit] = active.sign * active.multiplier);
    let is_met = |limit: &Limit| (limit.lo - 1e-9..=limit.hi + 1e-9).contains(&limit.at(&solver.point));
    Step { is_feasible: limits.iter().all(is_met), direction: solver.point, multipliers }
}

impl Solver<'_> {
    fn most_violated(&self, abandoned: &[bool]) -> Option<(usize, f64)> {
        let mut worst = (0.0, None);
        for (index, limit) in self.limits.iter().enumerate().filter(|&(index, _)| !abandoned[index]) {
            let value = limit.at(&self.point);
            let (violation, sign) = if value < limit.lo { (limit.lo - value, 1.0) } else { (value - limit.hi, -1.0) };
            if violation > worst.0
                && violation > TOLERANCE * value.abs()
                && self.active.iter().all(|active| active.limit != index)
            {
                worst = (violation, Some((index, sign)));
            }
        }
        worst.1
    }

    /// Moves until the limit holds, dropping active ones whose multipliers reach zero.
    fn enforce(&mut self, index: usize, sign: f64) -> bool {
        let limit = &self.limits[index];
        let mut multiplier = 0.0;
        loop {
            let count = self.active.len();
            let mut image: Vec<f64> = self.basis.iter().map(|column| sign * limit.at(column)).collect();
            let mut rates = image[..count].to_vec();
            for (position, active) in self.active.iter().enumerate().rev() {
                rates[position] /= active.column[position];
                let rate = rates[position];
                add_multiple(&mut rates[..position], -rate, &active.column);
            }
            let is_droppable = |&position: &usize| {
                let limit = &self.limits[self.active[position].limit];
                rates[position] > TOLERANCE && limit.lo < limit.hi
            };
            let drops = (0..count)
                .filter(is_droppable)
                .map(|position| (self.active[position].multiplier / rates[position], position));
            let drop = drops.min_by(|a, b| a.0.total_cmp(&b.0));
            let free = dot(&image[count..], &image[count..]);
            let violation = sign * (if sign > 0.0 { limit.lo } else { limit.hi } - limit.at(&self.point));
            let can_move = free > 1e-22 * dot(&image, &image);
            let full = if can_move { violation / free } else { f64::INFINITY };
            let length = drop.map_or(full, |(length, _)| length.min(full));
            if !length.is_finite() {
                return false;
            }
            for (column, weight) in self.basis.iter().zip(&image).skip(count).filter(|_| can_move) {
                add_multiple(&mut self.point, length * weight, column);
            }
            self.active.iter_mut().zip(&rates).for_each(|(active, rate)| active.multiplier -= length * rate);
            multiplier += length;
            if let Some((_, position)) = drop.filter(|_| length < full) {
                self.release(position);
                continue;
            }
            for position in (count..image.len() - 1).rev() {
                let rotation = Rotation::zeroing(image[position], image[position + 1]);
                rotation.apply_at(&mut image, position);
                rotation.apply_to_columns(&mut self.basis, position);
            }
            image.truncate(count + 1);
            self.active.push(Active { limit: index, sign, multiplier, column: image });
            return true;
        }
    }

    fn release(&mut self, position: usize) {
        self.active.remove(position);
        for position in position..self.active.len() {
            let column = &self.active[position].column;
            let rotation = Rotation::zeroing(column[position], column[position + 1]);
            self.active[position..].iter_mut().for_each(|active| rotation.apply_at(&mut active.column, position));
            self.active[position].column.pop();
            rotation.apply_to_columns(&mut self.basis, position);
        }
    }
}

/// A Givens rotation of two neighbouring coordinates.
#[derive(Clone, Copy)]
struct Rotation {
    cos: f64,
    sin: f64,
}

impl Rotation {
    fn zeroing(kept: f64, zeroed: f64) -> Self {
        let length = (kept * kept + zeroed * zeroed).sqrt();
        if zeroed == 0.0 || length == 0.0 {
            Self { cos: 1.0, sin: 0.0 }
        } else {
            Self { cos: kept / length, sin: zeroed / length }
        }
    }

    fn apply(self, a: &mut f64, b: &mut f64) {
        (*a, *b) = (self.cos * *a + self.sin * *b, self.cos * *b - self.sin * *a);
    }

    fn apply_at(self, vector: &mut [f64], position: usize) {
        if let [a, b, ..] = &mut vector[position..] {
            self.apply(a, b);
        }
    }

    fn apply_to_columns(self, columns: &mut [Vec<f64>], position: usize) {
        if let [first, second, ..] = &mut columns[position..]
            && self.sin != 0.0
        {
            first.iter_mut().zip(second).for_each(|(a, b)| self.apply(a, b));
        }
    }
}
