//! A square system of equations, and its values and Jacobians.

use std::sync::Arc;

use super::sparse::SparseSystem;
use crate::{
    Context, Error, ErrorKind, Interval, Result,
    interval::boxes,
    matrix::{Matrix, buffers},
    memory,
    model::{Evaluator, Model, Relation},
    range::zeros,
    sparse::Pattern,
};

/// The most equations in a test that works with dense matrices.
pub const MAX_EQUATIONS: usize = 4096;
/// The most memory that a test takes for each entry of a dense Jacobian, and for each node or entry of a sparse one.
const BYTES_PER_ENTRY: usize = 192;
/// Sparse methods are faster from this order on, if at most one entry in [`SPARSE_SHARE`] is stored.
const SPARSE_ORDER: usize = 96;
const SPARSE_SHARE: usize = 12;

/// The number of variables, after checking that the constraints are as many equations.
pub(super) fn square_order(model: &Model) -> Result<usize> {
    let (n, m) = (model.variable_count(), model.constraint_count());
    let need = match model.relations().iter().position(|&relation| relation != Relation::Equal) {
        Some(index) => format!("equations, and constraint {index} is an inequality"),
        None if m != n => format!("a square system, not {m} equations in {n} variables"),
        None => return Ok(n),
    };
    Err(Error::new(ErrorKind::Unsupported, format!("an existence test needs {need}")))
}

/// Whether a square Jacobian with so many entries is better treated as sparse.
pub(crate) fn is_sparse(order: usize, entries: usize) -> bool {
    order > MAX_EQUATIONS || order >= SPARSE_ORDER && entries <= order * order / SPARSE_SHARE
}

pub(super) struct System<'a> {
    evaluator: Evaluator<'a>,
    values: Vec<Interval>,
    rows: Vec<Interval>,
}

impl<'a> System<'a> {
    pub(super) fn new(model: &'a Model, context: &Context) -> Result<Self> {
        let n = square_order(model)?;
        if n > MAX_EQUATIONS {
            let message = format!(
                "a dense existence test needs at most {MAX_EQUATIONS} equations, not {n}; larger systems need a sparse \
                 Jacobian, the classic or automatic variant, and no preconditioner"
            );
            return Err(Error::new(ErrorKind::TooLarge, message));
        }
        buffers::require_memory("an existence test", [n; 3], memory::table(n, n, BYTES_PER_ENTRY), context)?;
        Ok(Self {
            evaluator: Evaluator::new(model),
            values: vec![Interval::ZERO; n],
            rows: zeros("the Jacobian", n, n)?,
        })
    }

    pub(super) fn values(&mut self, x: &[Interval]) -> Result<&[Interval]> {
        self.evaluator.values(x, &mut self.values)?;
        Ok(&self.values)
    }

    /// Whether every equation is proved defined and exactly zero on `x`.
    pub(super) fn is_solved_by(&mut self, x: &[Interval]) -> Result<bool> {
        let is_defined = self.evaluator.values(x, &mut self.values)?.is_defined();
        Ok(is_defined && self.values.iter().all(|&value| value == Interval::ZERO))
    }

    /// The values on the box of the last call.
    pub(super) fn last_values(&self) -> &[Interval] {
        &self.values
    }

    /// The Jacobian, if the system is proved defined and continuous on all of `x`. Otherwise it bounds no slopes.
    pub(super) fn jacobian(&mut self, x: &[Interval]) -> Result<Option<Matrix<Interval>>> {
        let (n, smoothness) = (x.len(), self.evaluator.jacobian(x, &mut self.values, &mut self.rows)?);
        Ok(smoothness.is_continuous().then(|| Matrix::from_fn(n, n, |i, j| self.rows[i * n + j])))
    }
}

pub(super) struct SparseModel<'a> {
    evaluator: Evaluator<'a>,
    pattern: Arc<Pattern>,
    /// On the box of the last call.
    pub last_values: Vec<Interval>,
}

impl<'a> SparseModel<'a> {
    /// `None` if the model is better treated as dense.
    pub(super) fn new(model: &'a Model) -> Result<Option<Self>> {
        let n = square_order(model)?;
        let Some(entries) = model.jacobian_entry_count().filter(|&entries| is_sparse(n, entries)) else {
            return Ok(None);
        };
        let nodes = model.graph().map_or(0, |graph| graph.nodes().len());
        memory::require("an existence test", memory::table(entries + n + nodes / 4, 1, BYTES_PER_ENTRY))?;
        let new = |pattern| Self { evaluator: Evaluator::new(model), pattern, last_values: vec![Interval::ZERO; n] };
        Ok(model.jacobian_pattern().map(new))
    }
}

impl SparseSystem for SparseModel<'_> {
    fn pattern(&self) -> &Arc<Pattern> {
        &self.pattern
    }

    fn values_at(&mut self, point: &[f64]) -> Result<Vec<Interval>> {
        self.evaluator.values(&boxes::from_point(point), &mut self.last_values)?;
        Ok(self.last_values.clone())
    }

    fn slopes(&mut self, x: &[Interval]) -> Result<Option<Vec<Interval>>> {
        let mut slopes = Vec::with_capacity(self.pattern.entry_count());
        let smoothness = self.evaluator.sparse_jacobian(x, &mut self.last_values, &mut slopes)?;
        Ok(smoothness.is_continuous().then_some(slopes))
    }
}
