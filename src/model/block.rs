//! Interval values of a graph on several boxes at once.

use std::array;

use super::{BinaryOp, Graph, Node, NodeId, Smoothness, UnaryOp, graph_evaluator::apply};
use crate::Interval;

/// The boxes in a block.
pub(crate) const LANES: usize = 8;

/// Decodes each node once for a whole block, whose independent operations keep the vector units busy.
pub(crate) struct BlockEvaluator<'a> {
    graph: &'a Graph,
    values: Vec<[Interval; LANES]>,
}

impl<'a> BlockEvaluator<'a> {
    pub(crate) fn new(graph: &'a Graph) -> Self {
        Self { graph, values: graph.initial_values().into_iter().map(|value| [value; LANES]).collect() }
    }

    /// Evaluates `LANES` boxes that follow each other. Returns what is proved about every function on all of them.
    pub(crate) fn evaluate(&mut self, boxes: &[Interval]) -> Smoothness {
        let n = self.graph.variable_count();
        for (variable, lanes) in self.values[..n].iter_mut().enumerate() {
            *lanes = array::from_fn(|lane| boxes[lane * n + variable]);
        }
        let mut worst = Smoothness::Smooth;
        for (index, &node) in self.graph.nodes().iter().enumerate().skip(self.graph.first_operation()) {
            let (earlier, later) = self.values.split_at_mut(index);
            let (result, at) = (&mut later[0], |id: NodeId| &earlier[id.index()]);
            match node {
                Node::Binary(BinaryOp::Add, a, b) => combine(result, at(a), at(b), |a, b| a + b),
                Node::Binary(BinaryOp::Sub, a, b) => combine(result, at(a), at(b), |a, b| a - b),
                Node::Binary(BinaryOp::Mul, a, b) => combine(result, at(a), at(b), |a, b| a * b),
                Node::Unary(UnaryOp::Sqr, a) => combine(result, at(a), at(a), |a, _| a.sqr()),
                _ => {
                    for (lane, result) in result.iter_mut().enumerate() {
                        let (value, smoothness) = apply(node, |id| at(id)[lane]);
                        (*result, worst) = (value, worst.min(smoothness));
                    }
                }
            }
        }
        worst
    }

    pub(crate) fn value(&self, function: usize, lane: usize) -> Interval {
        self.values[self.graph.root(function).index()][lane]
    }
}

#[inline(always)]
fn combine(
    result: &mut [Interval; LANES],
    a: &[Interval; LANES],
    b: &[Interval; LANES],
    op: impl Fn(Interval, Interval) -> Interval,
) {
    for lane in 0..LANES {
        result[lane] = op(a[lane], b[lane]);
    }
}
