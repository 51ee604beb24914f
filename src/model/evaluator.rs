//! Values and Jacobians of the constraints of any model, whether graph or callbacks.

use super::{Body, Callbacks, GraphEvaluator, Model, Reply, Smoothness};
use crate::{Error, ErrorKind, Interval, Result, error::expect_length};

enum Source<'a> {
    Graph(GraphEvaluator<'a>),
    Callbacks(&'a dyn Callbacks),
}

/// A reusable workspace for the constraints of one model. Nothing allocates after [`Evaluator::new`].
///
/// A callback that asks to stop gives an error of kind [`ErrorKind::Callback`].
pub struct Evaluator<'a> {
    model: &'a Model,
    source: Source<'a>,
    stopped: bool,
}

impl<'a> Evaluator<'a> {
    /// A workspace in which each parameter takes its whole range.
    pub fn new(model: &'a Model) -> Self {
        let source = match &model.0.body {
            Body::Graph(graph) => Source::Graph(GraphEvaluator::new(graph)),
            Body::Callbacks(callbacks) => Source::Callbacks(callbacks.as_ref()),
        };
        Self { model, source, stopped: false }
    }

    /// The model that this evaluates.
    pub fn model(&self) -> &'a Model {
        self.model
    }

    /// Whether a callback has asked to stop, as opposed to failing.
    pub fn was_stopped(&self) -> bool {
        self.stopped
    }

    /// The workspace of the graph, unless the model is made of callbacks.
    pub fn as_graph(&mut self) -> Option<&mut GraphEvaluator<'a>> {
        match &mut self.source {
            Source::Graph(evaluator) => Some(evaluator),
            Source::Callbacks(_) => None,
        }
    }

    /// Encloses each constraint's function on the part of the box `x` where it is defined. The box must
    /// not be empty. Returns what is proved about them all.
    pub fn values(&mut self, x: &[Interval], values: &mut [Interval]) -> Result<Smoothness> {
        expect_length("x", x.len(), self.model.variable_count())?;
        expect_length("values", values.len(), self.model.constraint_count())?;
        match &mut self.source {
            Source::Graph(evaluator) => {
                evaluator.evaluate(x);
                values.iter_mut().enumerate().for_each(|(function, value)| *value = evaluator.value(function));
                Ok((0..values.len()).map(|function| evaluator.smoothness(function)).min().unwrap_or(Smoothness::Smooth))
            }
            Source::Callbacks(callbacks) => {
                values.fill(Interval::ENTIRE);
                let reply = callbacks.values(x, values)?;
                self.accept(reply, values)
            }
        }
    }

    /// [`Evaluator::values`], and the dense Jacobian row by row. It bounds slopes only if the result is continuous.
    pub fn jacobian(
        &mut self,
        x: &[Interval],
        values: &mut [Interval],
        jacobian: &mut [Interval],
    ) -> Result<Smoothness> {
        expect_length("jacobian", jacobian.len(), x.len().saturating_mul(values.len()))?;
        let smoothness = self.values(x, values)?;
        match &mut self.source {
            Source::Graph(evaluator) => {
                jacobian.chunks_mut(x.len()).enumerate().for_each(|(function, row)| evaluator.gradient(function, row));
                Ok(smoothness)
            }
            Source::Callbacks(callbacks) => {
                jacobian.fill(Interval::ZERO);
                let reply =
                    if smoothness.is_continuous() { callbacks.jacobian(x, jacobian)? } else { Reply::Undefined };
                self.accept(reply, jacobian)
            }
        }
    }

    fn accept(&mut self, reply: Reply, outputs: &mut [Interval]) -> Result<Smoothness> {
        match reply {
            Reply::Enclosed => match outputs.iter().position(|output| output.is_empty()) {
                None => Ok(Smoothness::Continuous),
                Some(index) => Err(Error::new(ErrorKind::Callback, format!("a callback's output {index} is empty"))),
            },
            Reply::Undefined => {
                outputs.fill(Interval::ENTIRE);
                Ok(Smoothness::PartlyUndefined)
            }
            Reply::Stop => {
                self.stopped = true;
                Err(Error::new(ErrorKind::Callback, "a callback asked to stop"))
            }
        }
    }
}
