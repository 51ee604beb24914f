//! Values and gradients of a graph in plain doubles. They prove nothing.

use super::{BinaryOp, Graph, Node};

/// A reusable workspace for one graph. Nothing allocates after [`ApproxEvaluator::new`].
///
/// Slices of the wrong length and indices out of range panic, as they do in indexing.
#[derive(Clone, Debug)]
pub struct ApproxEvaluator<'a> {
    graph: &'a Graph,
    values: Vec<f64>,
    adjoints: Vec<f64>,
}

impl<'a> ApproxEvaluator<'a> {
    /// A workspace in which each parameter takes its midpoint.
    pub fn new(graph: &'a Graph) -> Self {
        let values = crate::interval::boxes::mid(&graph.initial_values());
        Self { graph, adjoints: vec![0.0; values.len()], values }
    }

    /// Gives the parameters these values in later evaluations.
    pub fn set_parameters(&mut self, parameters: &[f64]) {
        self.values[self.graph.variable_count()..][..self.graph.parameters().len()].copy_from_slice(parameters);
    }

    /// Evaluates every function at `x`.
    pub fn evaluate(&mut self, x: &[f64]) {
        let values = &mut self.values[..];
        values[..self.graph.variable_count()].copy_from_slice(x);
        for (index, &node) in self.graph.nodes().iter().enumerate().skip(self.graph.first_operation()) {
            values[index] = match node {
                Node::Binary(BinaryOp::Add, a, b) => values[a.index()] + values[b.index()],
                Node::Binary(BinaryOp::Mul, a, b) => values[a.index()] * values[b.index()],
                Node::Binary(op, a, b) => op.approx_value(values[a.index()], values[b.index()]),
                Node::Unary(op, a) => op.approx_value(values[a.index()]),
                Node::Power(power, a) => power.approx_value(values[a.index()]),
                Node::Variable(_) | Node::Parameter(_) | Node::Constant(_) => continue,
            };
        }
    }

    /// A function's value at the last point.
    #[inline]
    pub fn value(&self, function: usize) -> f64 {
        self.values[self.graph.root(function).index()]
    }

    /// A function's derivatives at the last point, indexed as by [`GraphEvaluator::adjoints`](super::GraphEvaluator::adjoints).
    pub fn adjoints(&mut self, function: usize) -> &[f64] {
        let (nodes, function) = (self.graph.nodes(), self.graph.function(function));
        let (values, adjoints) = (&self.values[..], &mut self.adjoints[..]);
        function.nodes.iter().for_each(|id| adjoints[id.index()] = 0.0);
        adjoints[function.root.index()] = 1.0;
        for id in function.operations.iter().rev() {
            let (weight, value) = (adjoints[id.index()], values[id.index()]);
            match nodes[id.index()] {
                _ if weight == 0.0 => {}
                Node::Binary(op, a, b) => {
                    let [by_a, by_b] = op.approx_derivatives(values[a.index()], values[b.index()], value);
                    adjoints[a.index()] += weight * by_a;
                    adjoints[b.index()] += weight * by_b;
                }
                Node::Unary(op, a) => adjoints[a.index()] += weight * op.approx_derivative(values[a.index()], value),
                Node::Power(power, a) => adjoints[a.index()] += weight * power.approx_derivative(values[a.index()]),
                Node::Variable(_) | Node::Parameter(_) | Node::Constant(_) => {}
            }
        }
        &self.adjoints
    }

    /// Writes a function's derivative by each variable at the last point.
    pub fn gradient(&mut self, function: usize, gradient: &mut [f64]) {
        let variables = self.graph.function(function).variables;
        let adjoints = self.adjoints(function);
        gradient.fill(0.0);
        variables.iter().for_each(|variable| gradient[variable.index()] = adjoints[variable.index()]);
    }
}
