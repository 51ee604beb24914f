//! A square system of equations, and its values and Jacobians.

use crate::{
    Context, Error, ErrorKind, Interval, Result,
    matrix::{Matrix, buffers},
    memory,
    model::{Evaluator, Model, Relation},
    range::zeros,
};

/// The most equations in an existence test, which works with dense matrices.
pub const MAX_EQUATIONS: usize = 4096;
/// The most memory that a test takes for each entry of the Jacobian.
const BYTES_PER_ENTRY: usize = 192;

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

pub(super) struct System<'a> {
    evaluator: Evaluator<'a>,
    values: Vec<Interval>,
    rows: Vec<Interval>,
}

impl<'a> System<'a> {
    pub(super) fn new(model: &'a Model, context: &Context) -> Result<Self> {
        let n = square_order(model)?;
        if n > MAX_EQUATIONS {
            return Err(Error::new(
                ErrorKind::TooLarge,
                format!("an existence test needs at most {MAX_EQUATIONS} equations, not {n}"),
            ));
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
