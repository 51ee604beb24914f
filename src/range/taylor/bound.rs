//! The range of a polynomial on `[-1, 1]ⁿ`.

use std::collections::BTreeMap;

use super::monomial::{Monomial, gather};
use crate::Interval;

/// How often variables are fixed at an end before what is left is bounded.
const ROUNDS: usize = 4;

type Terms = Vec<(Monomial, Interval)>;

/// Exact, but for rounding, if the polynomial is clearly monotonic in each variable or is a sum of
/// quadratics in one variable each.
pub(super) fn range(terms: &[(Monomial, f64)]) -> Interval {
    let signed = |sign: f64| terms.iter().map(|&(monomial, c)| (monomial, Interval::point(sign * c))).collect();
    Interval::new(-maximum(signed(-1.0)), maximum(signed(1.0)))
}

/// Where a partial derivative has one sign on the whole box, a maximum lies on the face it points to.
fn maximum(mut terms: Terms) -> f64 {
    for _ in 0..ROUNDS {
        let mut slopes = partial_derivatives(&terms);
        slopes.retain(|_, slope| slope.lo() >= 0.0 || slope.hi() <= 0.0);
        if slopes.is_empty() {
            break;
        }
        for (monomial, coefficient) in &mut terms {
            let factors = || monomial.factors().iter().copied();
            if factors().filter(|variable| slopes.get(variable).is_some_and(|slope| slope.lo() < 0.0)).count() % 2 == 1
            {
                *coefficient = -*coefficient;
            }
            *monomial = factors().filter(|variable| !slopes.contains_key(variable)).collect();
        }
        gather(&mut terms);
    }
    by_parabolas(&terms).hi()
}

fn partial_derivatives(terms: &Terms) -> BTreeMap<u16, Interval> {
    let mut slopes = BTreeMap::new();
    for (monomial, coefficient) in terms {
        let odd_powers = monomial.powers().filter(|power| power.1 % 2 == 1).count();
        for (variable, exponent) in monomial.powers() {
            let size = *coefficient * f64::from(exponent);
            let leaves_square = odd_powers == 1 && exponent % 2 == 1;
            *slopes.entry(variable).or_insert(Interval::ZERO) += match monomial.degree() {
                1 => size,
                _ => size.hull(if leaves_square { Interval::ZERO } else { -size }),
            };
        }
    }
    slopes
}

/// An interval whose upper end bounds the sum, taking each `a t + b t²` as a whole.
fn by_parabolas(terms: &Terms) -> Interval {
    let mut parabolas: BTreeMap<u16, [f64; 2]> = BTreeMap::new();
    let mut sum = Interval::ZERO;
    for (monomial, coefficient) in terms {
        match *monomial.factors() {
            [] => sum += *coefficient,
            [variable] => parabolas.entry(variable).or_default()[0] = coefficient.mag(),
            [variable, same] if same == variable => parabolas.entry(variable).or_default()[1] = coefficient.hi(),
            _ => sum += monomial.range(*coefficient),
        }
    }
    let top = |[a, b]: [f64; 2]| {
        let has_vertex = a < -2.0 * b;
        if has_vertex { Interval::point(a) / -b * a * 0.25 } else { Interval::point(a) + b }
    };
    sum + parabolas.into_values().map(top).sum::<Interval>()
}
