//! Slopes across the kinks of `min` and `max`.
//!
//! Reverse mode weights each operand by `[0, 1]` on its own, so `max(4x, 2x)` gets `[0, 6]`. The weights sum to
//! one, which forward mode can use: the slope lies in the hull of the operands' slopes, `[2, 4]`.

use crate::{
    Interval,
    model::{BinaryOp, GraphEvaluator, Node},
};

/// Calls `found(equation, variable, slope)` for the equations with a kink on the evaluator's last box, where
/// they must be continuous.
pub(super) fn tighten(evaluator: &GraphEvaluator, mut found: impl FnMut(usize, usize, Interval)) {
    let (graph, values) = (evaluator.graph(), evaluator.node_values());
    let mut slopes = Vec::new();
    for i in (0..graph.constraint_count()).filter(|&i| !evaluator.smoothness(i).is_smooth()) {
        let function = graph.function(i);
        slopes.resize(values.len(), Interval::ZERO);
        for variable in function.variables {
            for id in function.nodes {
                let value = values[id.index()];
                slopes[id.index()] = match graph.nodes()[id.index()] {
                    Node::Binary(op, a, b) => {
                        let (of_a, of_b) = (slopes[a.index()], slopes[b.index()]);
                        let [by_a, by_b] = op.derivatives(values[a.index()], values[b.index()], value);
                        let limit = if matches!(op, BinaryOp::Min | BinaryOp::Max) {
                            of_a.hull(of_b)
                        } else {
                            Interval::ENTIRE
                        };
                        (by_a * of_a + by_b * of_b).intersect(limit)
                    }
                    Node::Unary(op, a) => op.derivative(values[a.index()], value) * slopes[a.index()],
                    Node::Power(power, a) => power.derivative(values[a.index()]) * slopes[a.index()],
                    _ => Interval::point(f64::from(id == variable)),
                };
            }
            found(i, variable.index(), slopes[function.root.index()]);
        }
    }
}
