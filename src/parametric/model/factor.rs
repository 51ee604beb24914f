//! Reads a model's equations as sums of coefficients times fixed matrices, however they are bracketed.
//!
//! A weight runs from each equation's root down to its leaves. Sums pass it on, and a factor without unknowns
//! multiplies it. At any other node with unknowns the residual stops and keeps the node's value, while the Jacobian
//! goes on through the node's derivatives. Every step is an identity wherever the model is defined.

use std::collections::HashMap;

use super::atoms::{Base, Monomial};
use crate::{
    Interval,
    model::{BinaryOp, Graph, Node, NodeId, UnaryOp},
};

/// Longer sums and larger products stay whole, as bases.
const MAX_SUM: usize = 4096;
const MAX_PRODUCT: usize = 16;
const MAX_POWER: i32 = 64;
/// The factoring is given up once it has handled this many summands for each node of the equations, or in all.
const WORK_PER_NODE: usize = 64;
const MAX_WORK: usize = 1 << 25;

/// The index of the empty monomial.
pub(super) const ONE: usize = 0;

/// A sum of monomials with their factors, sorted by index.
type Polynomial = Vec<(usize, Interval)>;

/// What a weight has reached.
#[derive(Clone, Copy, Debug)]
pub(super) enum Target {
    One,
    Variable(usize),
    /// A node with unknowns and no parameters, which is not linear.
    Node(NodeId),
}

/// `factor * monomial * target`, in one equation.
#[derive(Clone, Copy, Debug)]
pub(super) struct Summand {
    pub row: u32,
    pub monomial: usize,
    pub factor: Interval,
    pub target: Target,
}

pub(super) struct Factored {
    pub monomials: Vec<Monomial>,
    /// Their sum is `F` at the centre.
    pub residual: Vec<Summand>,
    /// The entries of the Jacobian; `None` if the model is linear, and they are in the residual.
    pub jacobian: Option<Vec<Summand>>,
}

struct Factoring<'a> {
    graph: &'a Graph,
    has_unknowns: Vec<bool>,
    has_parameters: Vec<bool>,
    /// For the nodes without unknowns.
    polynomials: Vec<Polynomial>,
    weights: Vec<Polynomial>,
    monomials: Vec<Monomial>,
    indices: HashMap<Monomial, usize>,
    work_left: usize,
    is_linear: bool,
}

fn add(sum: &mut Polynomial, terms: impl IntoIterator<Item = (usize, Interval)>) {
    for (monomial, factor) in terms {
        match sum.binary_search_by_key(&monomial, |term| term.0) {
            Ok(place) => sum[place].1 += factor,
            Err(place) => sum.insert(place, (monomial, factor)),
        }
    }
}

fn negated(terms: &Polynomial) -> Polynomial {
    terms.iter().map(|&(monomial, factor)| (monomial, -factor)).collect()
}

/// `None` if it would take too long.
pub(super) fn factor(graph: &Graph, rows: &[usize]) -> Option<Factored> {
    let size = graph.nodes().len();
    let mut factoring = Factoring {
        graph,
        has_unknowns: Vec::with_capacity(size),
        has_parameters: Vec::with_capacity(size),
        polynomials: Vec::with_capacity(size),
        weights: vec![Vec::new(); size],
        monomials: vec![Vec::new()],
        indices: HashMap::from([(Vec::new(), ONE)]),
        work_left: (1 << 20) + MAX_WORK.min(WORK_PER_NODE * graph.total_function_size()),
        is_linear: true,
    };
    for (id, &node) in (0..).map(NodeId).zip(graph.nodes()) {
        let any = |flags: &[bool]| node.operands().any(|operand| flags[operand.index()]);
        factoring.has_unknowns.push(matches!(node, Node::Variable(_)) || any(&factoring.has_unknowns));
        factoring.has_parameters.push(matches!(node, Node::Parameter(_)) || any(&factoring.has_parameters));
        let polynomial = if factoring.has_unknowns[id.index()] { Vec::new() } else { factoring.expand(id, node) };
        factoring.work_left = factoring.work_left.checked_sub(polynomial.len())?;
        factoring.polynomials.push(polynomial);
    }
    let residual = factoring.descend(rows, false)?;
    let jacobian = if factoring.is_linear { None } else { Some(factoring.descend(rows, true)?) };
    Some(Factored { monomials: factoring.monomials, residual, jacobian })
}

impl Factoring<'_> {
    fn index(&mut self, mut monomial: Monomial) -> usize {
        monomial.sort_unstable();
        let merged =
            monomial.chunk_by(|a, b| a.0 == b.0).map(|same| (same[0].0, same.iter().map(|factor| factor.1).sum()));
        let monomial: Monomial = merged.filter(|factor| factor.1 != 0).collect();
        *self.indices.entry(monomial).or_insert_with_key(|monomial| {
            self.monomials.push(monomial.clone());
            self.monomials.len() - 1
        })
    }

    fn base(&mut self, base: Base, power: i32) -> Polynomial {
        vec![(self.index(vec![(base, power)]), Interval::ONE)]
    }

    /// `None` if a power grows too large.
    fn product(&mut self, left: &Polynomial, right: &Polynomial) -> Option<Polynomial> {
        let mut product = Vec::new();
        for (&(a, first), &(b, second)) in left.iter().flat_map(|left| right.iter().map(move |right| (left, right))) {
            let monomial = if a == ONE || b == ONE {
                a.max(b)
            } else {
                self.index([&self.monomials[a][..], &self.monomials[b]].concat())
            };
            self.work_left = self.work_left.checked_sub(1 + self.monomials[monomial].len())?;
            self.monomials[monomial].iter().all(|factor| factor.1.abs() <= MAX_POWER).then_some(())?;
            add(&mut product, [(monomial, first * second)]);
        }
        Some(product)
    }

    /// A power of a node without unknowns.
    fn power(&mut self, id: NodeId, power: i32) -> Polynomial {
        if let [(monomial, factor)] = self.polynomials[id.index()][..]
            && power.abs() <= MAX_POWER
            && !factor.contains(0.0)
            && self.monomials[monomial].iter().all(|factor| (factor.1 * power).abs() <= MAX_POWER)
        {
            let raised = self.monomials[monomial].iter().map(|&(base, own)| (base, own * power)).collect();
            return vec![(self.index(raised), factor.powi(power))];
        }
        self.base(Base::Value(id), power)
    }

    /// The polynomial of a node without unknowns.
    fn expand(&mut self, id: NodeId, node: Node) -> Polynomial {
        let of = |factoring: &Self, operand: NodeId| factoring.polynomials[operand.index()].clone();
        let expanded = match node {
            Node::Constant(index) => Some(vec![(ONE, self.graph.constants()[index as usize])]),
            Node::Unary(UnaryOp::Neg, a) => Some(negated(&of(self, a))),
            Node::Unary(UnaryOp::Sqr, a) => Some(self.power(a, 2)),
            Node::Power(power, a) if power.0.abs() <= MAX_POWER => Some(self.power(a, power.0)),
            Node::Binary(op @ (BinaryOp::Add | BinaryOp::Sub), a, b) => {
                let mut sum = of(self, a);
                add(&mut sum, if op == BinaryOp::Add { of(self, b) } else { negated(&of(self, b)) });
                Some(sum).filter(|sum| sum.len() <= MAX_SUM)
            }
            Node::Binary(op @ (BinaryOp::Mul | BinaryOp::Div), a, b) => {
                let (left, right) = (of(self, a), if op == BinaryOp::Mul { of(self, b) } else { self.power(b, -1) });
                let is_small = left.len().min(right.len()) == 1 || left.len() * right.len() <= MAX_PRODUCT;
                is_small.then(|| self.product(&left, &right)).flatten()
            }
            _ => None,
        };
        expanded.unwrap_or_else(|| self.base(Base::Value(id), 1))
    }

    fn pass(&mut self, id: NodeId, weight: Polynomial) -> Option<()> {
        self.work_left = self.work_left.checked_sub(weight.len())?;
        add(&mut self.weights[id.index()], weight);
        Some(())
    }

    fn descend(&mut self, rows: &[usize], is_jacobian: bool) -> Option<Vec<Summand>> {
        let (graph, mut summands) = (self.graph, Vec::new());
        for (row, &function) in (0..).zip(rows) {
            let function = graph.function(function);
            self.weights[function.root.index()] = vec![(ONE, Interval::ONE)];
            for &id in function.nodes.iter().rev() {
                let weight = std::mem::take(&mut self.weights[id.index()]);
                if let Some((weight, target)) =
                    if weight.is_empty() { None } else { self.visit(id, weight, is_jacobian)? }
                {
                    let terms = weight.into_iter().filter(|term| term.1 != Interval::ZERO);
                    summands.extend(terms.map(|(monomial, factor)| Summand { row, monomial, factor, target }));
                }
            }
        }
        Some(summands)
    }

    /// Passes a node's weight on, or returns it with its target. `None` if the work is too much.
    fn visit(&mut self, id: NodeId, weight: Polynomial, is_jacobian: bool) -> Option<Option<(Polynomial, Target)>> {
        let (node, is_known) =
            (self.graph.nodes()[id.index()], |factoring: &Self, id: NodeId| !factoring.has_unknowns[id.index()]);
        let times = |factoring: &mut Self, other: Polynomial| factoring.product(&weight, &other);
        match node {
            _ if is_known(self, id) && is_jacobian => {}
            _ if is_known(self, id) => {
                return Some(Some((times(self, self.polynomials[id.index()].clone())?, Target::One)));
            }
            Node::Variable(j) => return Some(Some((weight, Target::Variable(j as usize)))),
            Node::Unary(UnaryOp::Neg, a) => self.pass(a, negated(&weight))?,
            Node::Binary(op @ (BinaryOp::Add | BinaryOp::Sub), a, b) => {
                self.pass(b, if op == BinaryOp::Add { weight.clone() } else { negated(&weight) })?;
                self.pass(a, weight)?;
            }
            Node::Binary(BinaryOp::Mul, a, b) | Node::Binary(BinaryOp::Mul, b, a) if is_known(self, b) => {
                let weight = times(self, self.polynomials[b.index()].clone())?;
                self.pass(a, weight)?;
            }
            Node::Binary(BinaryOp::Div, a, b) if is_known(self, b) => {
                let reciprocal = self.power(b, -1);
                let weight = times(self, reciprocal)?;
                self.pass(a, weight)?;
            }
            _ if is_jacobian => {
                for (place, operand) in node.operands().enumerate() {
                    if !is_known(self, operand) {
                        let slope = self.base(Base::Slope(id, place), 1);
                        let weight = times(self, slope)?;
                        self.pass(operand, weight)?;
                    }
                }
            }
            _ => {
                self.is_linear = false;
                if !self.has_parameters[id.index()] {
                    return Some(Some((weight, Target::Node(id))));
                }
                let value = self.base(Base::Value(id), 1);
                return Some(Some((times(self, value)?, Target::One)));
            }
        }
        Some(None)
    }
}
