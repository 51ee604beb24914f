//! Regularity from the factors alone, at the price of a few solves.
//!
//! The factors' product `F` is within a known `E` of the centre (see `factor::error`), and substitution with absolute
//! values bounds `|F⁻¹|`. So the [contraction lemma](super::contraction) applies with `R = F⁻¹` and
//! `C = |F⁻¹| (E + |M - B|)`. The bound grows with each link of a chain of dependent unknowns, so it suits networks,
//! whose chains are short, and rarely grids. Scaling does not affect it.

use super::{
    Proof,
    contraction::{approx_ratio, bound_errors, next_weights},
};
use crate::{
    Budget,
    interval::round::add_up,
    sparse::{
        centre::{Centre, distances},
        norms::bound_apply,
        sums::Sums,
    },
};

const ATTEMPTS: usize = 6;

pub(in crate::sparse) struct Triangular {
    v: Vec<f64>,
    /// At least `E v`.
    error: Vec<f64>,
}

impl Triangular {
    pub fn new(centre: &Centre, matrix: &Sums) -> Option<Self> {
        let (first, radii) = (vec![1.0; centre.order()], distances(matrix, &centre.values));
        let (mut v, mut last_ratio) = (first.clone(), f64::INFINITY);
        for _ in 0..ATTEMPTS {
            let proof = Self { error: centre.factors.bound_error(&v, false), v };
            let image = proof.image(centre, &radii);
            let ratio = approx_ratio(&proof.v, &image);
            if ratio < 0.9 {
                return Some(proof);
            } else if ratio >= 0.5 * last_ratio {
                break;
            }
            (v, last_ratio) = (next_weights(&first, &image), ratio);
        }
        None
    }

    fn image(&self, centre: &Centre, radii: &[f64]) -> Vec<f64> {
        let mut image = bound_apply(&centre.pattern, radii, &self.v);
        image.iter_mut().zip(&self.error).for_each(|(image, &error)| *image = add_up(*image, error));
        centre.factors.bound_solution(&mut image);
        image
    }
}

impl Proof for Triangular {
    fn bound(&self, centre: &Centre, matrix: &Sums, residuals: &[Vec<f64>], _: &Budget) -> Option<Vec<Vec<f64>>> {
        let mut firsts = residuals.to_vec();
        firsts.iter_mut().for_each(|r| centre.factors.bound_solution(r));
        bound_errors(&self.v, &self.image(centre, &distances(matrix, &centre.values)), firsts)
    }
}
