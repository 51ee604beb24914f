//! The coefficients `q` of a family's terms, as functions of the parameters `p`.

use crate::{Interval, model::Bounds};

/// Enclosures of the coefficients on a box of parameters. The lists have an item for each term.
#[derive(Clone, Debug, Default)]
pub(super) struct Coefficients {
    pub ranges: Vec<Interval>,
    /// A term that is not free is taken into the centre with its whole range, and gets no slope.
    pub is_free: Vec<bool>,
    /// With `c` the box's middle, each coefficient lies in `at_middle + Σ slope (p - c)`.
    pub at_middle: Vec<Interval>,
    /// For each parameter that a coefficient depends on.
    pub slopes: Vec<Vec<(usize, Interval)>>,
    /// `p - c`, for each parameter.
    pub offsets: Vec<Interval>,
}

pub(super) fn offsets(p: &[Interval]) -> Vec<Interval> {
    p.iter().map(|&side| side - side.mid()).collect()
}

impl Coefficients {
    /// Where each term has its own parameter. Each is free.
    pub fn plain(p: &[Interval]) -> Self {
        Self {
            ranges: p.to_vec(),
            is_free: vec![true; p.len()],
            at_middle: p.iter().map(|side| side.mid().into()).collect(),
            slopes: (0..p.len()).map(|k| vec![(k, Interval::ONE)]).collect(),
            offsets: offsets(p),
        }
    }

    /// For each parameter, the number of free terms that depend on it.
    pub fn uses(&self) -> Vec<usize> {
        let mut uses = vec![0; self.offsets.len()];
        let free = self.slopes.iter().zip(&self.is_free).filter(|(_, is_free)| **is_free);
        free.flat_map(|(slopes, _)| slopes).for_each(|&(k, _)| uses[k] += 1);
        uses
    }

    /// Turns `(term, weight)` pairs into the slopes of `Σ weight q` by the parameters.
    pub fn by_parameters(&self, weights: impl Iterator<Item = (usize, Interval)>) -> Vec<Interval> {
        let mut sums = vec![Interval::ZERO; self.offsets.len()];
        weights.for_each(|(term, weight)| self.slopes[term].iter().for_each(|&(k, slope)| sums[k] += weight * slope));
        sums
    }

    /// Encloses `Σ weight (q - centre)` for `(term, centre, weight)` triples, with each parameter counted once.
    pub fn first_order(&self, terms: impl Iterator<Item = (usize, f64, Interval)> + Clone) -> Interval {
        let constant: Interval =
            terms.clone().map(|(term, centre, weight)| weight * (self.at_middle[term] - centre)).sum();
        let slopes = self.by_parameters(terms.map(|(term, _, weight)| (term, weight)));
        constant + slopes.iter().zip(&self.offsets).map(|(&slope, &offset)| slope * offset).sum::<Interval>()
    }
}

/// The declared range of a parameter, by enclosures of its two ends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Declared(pub Interval, pub Interval);

impl Declared {
    /// `None` if it is unbounded.
    pub fn of(bounds: Bounds) -> Option<Self> {
        Some(Self(bounds.lo?, bounds.hi?)).filter(|declared| declared.outer().is_bounded())
    }

    pub fn outer(self) -> Interval {
        self.0.hull(self.1)
    }

    /// An interval at or next to `value` that holds a true value of the parameter.
    pub fn member(self, value: f64) -> Interval {
        match value {
            _ if value > self.1.lo() => self.1,
            _ if value < self.0.hi() => self.0,
            _ => value.into(),
        }
    }

    /// Holds the least true value in `side`, or the greatest.
    pub fn end(self, side: Interval, is_upper: bool) -> Interval {
        let end = if is_upper { side.hi() } else { side.lo() };
        self.member(end).hull(end.into())
    }

    /// Whether `side` is more than one value, as far as doubles can tell.
    pub fn is_free(self, side: Interval) -> bool {
        !side.is_point() && !side.is_subset(self.0) && !side.is_subset(self.1)
    }
}
