//! Chooses and combines the methods. What depends on the matrix alone is computed once, when first needed.

use std::{borrow::Cow, cell::OnceCell};

use super::{
    EncloseMethod, Enclosure, IntervalLu,
    ends::{Ends, merge},
    gauss_seidel::sweep,
    hbr::{HMatrix, has_diagonal_midpoint},
    krawczyk, m_matrix,
    preconditioned::{Preconditioned, is_thin, preconditioner},
    scaling::{ScaledSide, Scaling, scale},
};
use crate::{
    Budget, Interval,
    interval::boxes,
    matrix::{Matrix, MatrixBounds, enclose_apply, enclose_product},
};

/// Up to this order AUTO also tries elimination, which is scalar work.
const ELIMINATION_ORDER: usize = 64;

/// A preconditioner and its product with the matrix, with no claim of regularity.
struct Product {
    r: Matrix<f64>,
    matrix: Matrix<Interval>,
    factors: OnceCell<Option<IntervalLu>>,
}

pub(super) struct Solver<'a> {
    budget: &'a Budget<'a>,
    scaling: Scaling,
    /// The scaled matrix, which all methods work on.
    a: Cow<'a, MatrixBounds>,
    preconditioned: OnceCell<Option<Preconditioned>>,
    h_matrix: OnceCell<Option<HMatrix>>,
    factors: OnceCell<Option<IntervalLu>>,
    product: OnceCell<Option<Product>>,
}

impl<'a> Solver<'a> {
    pub(super) fn new(a: &'a MatrixBounds, budget: &'a Budget<'a>) -> Self {
        let (scaling, a) = Scaling::of(a);
        let (preconditioned, h_matrix, factors, product) = Default::default();
        Self { budget, scaling, a, preconditioned, h_matrix, factors, product }
    }

    pub(super) fn solve(&self, method: EncloseMethod, b: &[Interval], within: Option<&[Interval]>) -> Enclosure {
        let side = self.scaling.side(b);
        let is_square = self.a.rows() == self.a.cols();
        let mut ends = match method {
            EncloseMethod::Auto if is_square => self.auto(&side),
            EncloseMethod::Auto => self.overdetermined(&side.b),
            EncloseMethod::Hbr => self.hbr(&side.b),
            EncloseMethod::Gauss => self.gauss(&side.b),
            EncloseMethod::GaussSeidel | EncloseMethod::Krawczyk => self.krawczyk(&side.b),
        };
        if let Some(ends) = &mut ends {
            self.scaling.restore(ends, &side);
        }
        // For a square matrix, every method that gives bounds has proved that each member system has a solution.
        let is_solvable = is_square && ends.is_some();
        let ends = ends.unwrap_or_else(|| vec![Ends::within(Interval::ENTIRE); self.a.cols()]);
        let tolerance = self.budget.context().tolerance();
        let mut enclosure = Enclosure::new(&ends, is_solvable, within, tolerance);
        if matches!(method, EncloseMethod::Auto | EncloseMethod::GaussSeidel) && !enclosure.is_final() {
            // Bounds that came from the preconditioned system, and that no box has cut, are its hull already.
            let preconditioning = method == EncloseMethod::GaussSeidel || !enclosure.has_solution();
            let mut x = enclosure.bounds().to_vec();
            self.contract(&side, &mut x, preconditioning);
            enclosure.narrow(&x, tolerance);
        }
        enclosure
    }

    fn preconditioned(&self) -> Option<&Preconditioned> {
        self.preconditioned.get_or_init(|| Preconditioned::new(&self.a, self.budget)).as_ref()
    }

    fn h_matrix(&self) -> Option<&HMatrix> {
        self.h_matrix.get_or_init(|| HMatrix::of(&self.a, self.budget.context())).as_ref()
    }

    fn product(&self) -> Option<&Product> {
        let context = self.budget.context();
        let build = || {
            let r = (!self.budget.is_spent()).then(|| preconditioner(&self.a, context))??;
            let matrix = enclose_product(&MatrixBounds::trusted(r.clone(), None), &self.a, context).ok()?;
            Some(Product { r, matrix, factors: OnceCell::new() })
        };
        self.product.get_or_init(build).as_ref()
    }

    fn krawczyk(&self, b: &[Interval]) -> Option<Vec<Ends>> {
        Some(krawczyk::solve(&self.a, self.preconditioned()?, b, self.budget.context()))
    }

    /// The hull, where a theorem gives it from the signs or the midpoint of the matrix.
    fn structured(&self, b: &[Interval]) -> Option<Vec<Ends>> {
        if has_diagonal_midpoint(&self.a) {
            Some(self.h_matrix()?.solve(b, self.budget.context()))
        } else if m_matrix::has_m_signs(&self.a) {
            m_matrix::solve(&self.a, &self.h_matrix()?.comparison, b, self.budget)
        } else {
            None
        }
    }

    fn hbr(&self, b: &[Interval]) -> Option<Vec<Ends>> {
        if has_diagonal_midpoint(&self.a) {
            return self.structured(b);
        }
        // A point matrix gains from refinement, and loses nothing by the shift to the refined solution.
        if self.a.is_point() { self.krawczyk(b) } else { self.hbr_enclosure(b) }
    }

    /// With preconditioning, and also without where that may be tighter.
    fn hbr_enclosure(&self, b: &[Interval]) -> Option<Vec<Ends>> {
        let (context, preconditioned) = (self.budget.context(), self.preconditioned());
        let mut ends = preconditioned.and_then(|preconditioned| preconditioned.hbr(&self.a, b, context));
        if !preconditioned.is_some_and(Preconditioned::is_narrow) {
            let plain =
                self.h_matrix().map(|matrix| matrix.solve(b, context).into_iter().map(Ends::outer_only).collect());
            merge(&mut ends, plain);
        }
        ends
    }

    fn gauss(&self, b: &[Interval]) -> Option<Vec<Ends>> {
        let enclosure = |x: Vec<Interval>| x.into_iter().map(Ends::within).collect();
        let factors = self.factors.get_or_init(|| IntervalLu::new(&self.a.to_intervals(), self.budget));
        let mut ends = factors.as_ref().map(|factors| enclosure(factors.solve(b)));
        if let Some(Product { r, matrix, factors }) = self.product() {
            let factors = factors.get_or_init(|| IntervalLu::new(matrix, self.budget));
            merge(&mut ends, factors.as_ref().map(|factors| enclosure(factors.solve(&enclose_apply(r, b)))));
        }
        ends
    }

    fn auto(&self, side: &ScaledSide) -> Option<Vec<Ends>> {
        let b = &*side.b;
        let is_tight = |ends: &Option<Vec<Ends>>| {
            ends.clone().is_some_and(|mut ends| {
                self.scaling.restore(&mut ends, side);
                ends.iter().all(|ends| ends.is_tight(self.budget.context().tolerance()))
            })
        };
        // Only refinement brings a thin system down to a few ulps, so it goes first for those.
        let is_thin = is_thin(&self.a);
        let mut ends = if is_thin { self.krawczyk(b) } else { self.structured(b) };
        if !is_tight(&ends) {
            merge(&mut ends, if is_thin { self.structured(b) } else { self.krawczyk(b) });
        }
        if !is_tight(&ends) {
            merge(&mut ends, self.hbr_enclosure(b));
            if self.a.cols() <= ELIMINATION_ORDER {
                merge(&mut ends, self.gauss(b));
            }
        }
        ends
    }

    /// The solutions are among those of the square system `R A x = R b`.
    fn overdetermined(&self, b: &[Interval]) -> Option<Vec<Ends>> {
        let mut ends = Some(self.krawczyk(b)?.into_iter().map(Ends::outer_only).collect());
        merge(&mut ends, self.preconditioned()?.hbr(&self.a, b, self.budget.context()));
        ends
    }

    /// Narrows `x` by Gauss-Seidel sweeps on the system, and on the preconditioned one.
    pub(super) fn contract_box(&self, b: &[Interval], x: &mut [Interval]) {
        self.contract(&self.scaling.side(b), x, true);
    }

    fn contract(&self, side: &ScaledSide, x: &mut [Interval], preconditioning: bool) {
        let rescale = |x: &[Interval], sign: i32| -> Vec<Interval> {
            x.iter().enumerate().map(|(j, &x)| scale(x, sign * self.scaling.unknown(j, side))).collect()
        };
        let (a, mut y) = (self.a.to_intervals(), rescale(x, -1));
        sweep(&a, &side.b, &mut y, self.budget);
        if let Some(product) = preconditioning.then(|| self.product()).flatten() {
            sweep(&product.matrix, &enclose_apply(&product.r, &side.b), &mut y, self.budget);
            sweep(&a, &side.b, &mut y, self.budget);
        }
        if !boxes::intersect(x, &rescale(&y, 1)) {
            x.fill(Interval::EMPTY);
        }
    }
}
