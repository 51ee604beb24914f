//! The uncertain factors of a model's equations. Each coefficient is a product of powers of *bases*, which are
//! values or derivatives of nodes of the graph, so that `E*A/L` and `A/L*E` are the same.

use crate::{
    Interval,
    model::{Graph, Model, Node, NodeId},
    parametric::coefficients::{Coefficients, offsets},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Base {
    /// A node's value at the centre of the unknowns, which depends on the parameters alone.
    Value(NodeId),
    /// A node's derivative by one of its operands, on the whole box of unknowns.
    Slope(NodeId, usize),
}

/// Sorted by base.
pub(super) type Monomial = Vec<(Base, i32)>;
type Gradient = Vec<(usize, Interval)>;

#[derive(Debug)]
pub(in crate::parametric) struct Atoms {
    model: Model,
    monomials: Vec<Monomial>,
    /// The nodes under the bases that are values, in rising order.
    nodes: Vec<NodeId>,
}

/// The derivatives of an operation by its operands, where the graph has these values.
fn derivatives(node: Node, value: Interval, at: impl Fn(NodeId) -> Interval) -> [Interval; 2] {
    match node {
        Node::Unary(op, a) => [op.derivative(at(a), value), Interval::ZERO],
        Node::Power(power, a) => [power.derivative(at(a)), Interval::ZERO],
        Node::Binary(op, a, b) => op.derivatives(at(a), at(b), value),
        Node::Variable(_) | Node::Parameter(_) | Node::Constant(_) => [Interval::ZERO; 2],
    }
}

/// `sum += factor * gradient`. An unbounded factor stays so even beside a zero, since slopes may then be anything.
fn add_multiple(sum: &mut Gradient, factor: Interval, gradient: &Gradient) {
    for &(k, slope) in gradient {
        let term = if factor.is_bounded() && slope.is_bounded() { factor * slope } else { Interval::ENTIRE };
        match sum.binary_search_by_key(&k, |entry| entry.0) {
            Ok(place) => sum[place].1 += term,
            Err(place) => sum.insert(place, (k, term)),
        }
    }
}

impl Atoms {
    pub(super) fn new(model: &Model, graph: &Graph, monomials: Vec<Monomial>) -> Self {
        let mut is_needed = vec![false; graph.nodes().len()];
        for (base, _) in monomials.iter().flatten() {
            if let Base::Value(id) = base {
                is_needed[id.index()] = true;
            }
        }
        for (index, node) in graph.nodes().iter().enumerate().rev() {
            let is_used = is_needed[index];
            node.operands().for_each(|operand| is_needed[operand.index()] |= is_used);
        }
        let nodes = (0..is_needed.len() as u32).map(NodeId).filter(|id| is_needed[id.index()]).collect();
        Self { model: model.clone(), monomials, nodes }
    }

    fn graph(&self) -> &Graph {
        self.model.graph().expect("atoms come from a graph")
    }

    fn slot(&self, id: NodeId) -> usize {
        self.nodes.partition_point(|&other| other < id)
    }

    fn evaluate(&self, p: &[Interval], centre: &[f64]) -> Vec<Interval> {
        let (graph, mut values) = (self.graph(), Vec::with_capacity(self.nodes.len()));
        for id in &self.nodes {
            let at = |id: NodeId| values[self.slot(id)];
            values.push(match graph.nodes()[id.index()] {
                Node::Variable(j) => centre[j as usize].into(),
                Node::Parameter(k) => p[k as usize],
                Node::Constant(index) => graph.constants()[index as usize],
                Node::Unary(op, a) => op.value(at(a)),
                Node::Power(power, a) => power.value(at(a)),
                Node::Binary(op, a, b) => op.value(at(a), at(b)),
            });
        }
        values
    }

    /// By the parameters, in forward mode.
    fn differentiate(&self, values: &[Interval]) -> Vec<Gradient> {
        let mut gradients: Vec<Gradient> = Vec::with_capacity(values.len());
        for (id, &value) in self.nodes.iter().zip(values) {
            let node = self.graph().nodes()[id.index()];
            let mut gradient =
                if let Node::Parameter(k) = node { vec![(k as usize, Interval::ONE)] } else { Vec::new() };
            for (operand, factor) in node.operands().zip(derivatives(node, value, |id| values[self.slot(id)])) {
                add_multiple(&mut gradient, factor, &gradients[self.slot(operand)]);
            }
            gradients.push(gradient);
        }
        gradients
    }

    /// The parameters under each term's values.
    pub(super) fn parameters_of_terms(&self) -> Vec<Vec<usize>> {
        let gradients = self.differentiate(&vec![Interval::ONE; self.nodes.len()]);
        let parameters = |monomial: &Monomial| {
            let mut all = Vec::new();
            for (base, _) in monomial {
                if let Base::Value(id) = base {
                    add_multiple(&mut all, Interval::ONE, &gradients[self.slot(*id)]);
                }
            }
            all.into_iter().map(|(k, _)| k).collect()
        };
        self.monomials.iter().map(parameters).collect()
    }

    /// The model must be proved continuous for `p` and a box of unknowns that holds `centre`. `on_box` has the values
    /// of all nodes there; a linear model needs neither. Each term is free. One with a slope among its bases varies on its own.
    pub fn coefficients(&self, p: &[Interval], centre: &[f64], on_box: &[Interval]) -> Coefficients {
        let middle: Vec<Interval> = p.iter().map(|side| side.mid().into()).collect();
        let (values, at_middle) = (self.evaluate(p, centre), self.evaluate(&middle, centre));
        let gradients = self.differentiate(&values);
        let base = |values: &[Interval], base: Base| match base {
            Base::Value(id) => values[self.slot(id)],
            Base::Slope(id, operand) => {
                derivatives(self.graph().nodes()[id.index()], on_box[id.index()], |id| on_box[id.index()])[operand]
            }
        };
        // An unbounded factor must not hide behind a zero.
        let product = |values: &[Interval], monomial: &Monomial, skipped: usize| {
            let factors = monomial
                .iter()
                .enumerate()
                .filter(|&(k, _)| k != skipped)
                .map(|(_, &(own, power))| base(values, own).powi(power));
            factors.fold(Interval::ONE, |all, factor| {
                if all.is_bounded() && factor.is_bounded() { all * factor } else { Interval::ENTIRE }
            })
        };
        let mut q =
            Coefficients { is_free: vec![true; self.monomials.len()], offsets: offsets(p), ..Coefficients::default() };
        for monomial in &self.monomials {
            let (mut range, mut slopes) = (product(&values, monomial, usize::MAX), Vec::new());
            let mut middle = range;
            if monomial.iter().all(|(base, _)| matches!(base, Base::Value(_))) {
                for (k, &(own, power)) in monomial.iter().enumerate() {
                    let (Base::Value(id) | Base::Slope(id, _)) = own;
                    let factor = product(&values, monomial, k) * base(&values, own).powi(power - 1) * f64::from(power);
                    add_multiple(
                        &mut slopes,
                        if factor.is_empty() { Interval::ENTIRE } else { factor },
                        &gradients[self.slot(id)],
                    );
                }
                middle = product(&at_middle, monomial, usize::MAX);
                range =
                    range.intersect(middle + slopes.iter().map(|&(k, slope)| slope * q.offsets[k]).sum::<Interval>());
            }
            q.ranges.push(range);
            q.at_middle.push(middle);
            q.slopes.push(slopes);
        }
        q
    }
}
