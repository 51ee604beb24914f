//! Polynomials in one variable, whose ranges and preimages are found without overestimation by
//! cutting the line into monotonic pieces.

use std::ops::Mul;

use crate::Interval;

const MAX_RETREATS: usize = 32;

/// Stands for every polynomial whose coefficients lie in the given intervals.
#[derive(Clone, Debug)]
pub(super) struct Polynomial {
    /// From the constant term up.
    coefficients: Vec<Interval>,
    approx_coefficients: Vec<f64>,
    derivative: Option<Box<Polynomial>>,
    /// Sorted and disjoint. Outside them the derivative is not zero.
    turns: Vec<Interval>,
}

impl Polynomial {
    pub fn new(coefficients: Vec<Interval>) -> Self {
        let slopes: Vec<_> = (1..coefficients.len()).map(|power| coefficients[power] * power as f64).collect();
        let derivative = (!slopes.is_empty()).then(|| Box::new(Self::new(slopes)));
        let mut turns: Vec<Interval> = Vec::new();
        match &derivative {
            None => turns.push(Interval::ENTIRE),
            Some(derivative) => {
                derivative.visit_preimage(Interval::ZERO, Interval::ENTIRE, |zeros| match turns.last_mut() {
                    Some(last) if last.overlaps(zeros) => *last = last.hull(zeros),
                    _ => turns.push(zeros),
                })
            }
        }
        let approx_coefficients = coefficients.iter().map(|coefficient| coefficient.mid()).collect();
        Self { coefficients, approx_coefficients, derivative, turns }
    }

    /// The degree must be at least 1.
    pub fn derivative(&self) -> &Self {
        self.derivative.as_ref().expect("the polynomial is not constant")
    }

    /// `x` is an interval or a number. An infinite number stands for all beyond the largest double.
    #[inline]
    pub fn horner<X: Copy>(&self, x: X) -> Interval
    where
        Interval: Mul<X, Output = Interval>,
    {
        self.coefficients
            .iter()
            .rev()
            .copied()
            .reduce(|sum, coefficient| sum * x + coefficient)
            .unwrap_or(Interval::ZERO)
    }

    /// The value and the slope.
    #[inline]
    pub fn approx_at(&self, x: f64) -> (f64, f64) {
        let step =
            |(value, slope): (f64, f64), coefficient: &f64| (value.mul_add(x, *coefficient), slope.mul_add(x, value));
        self.approx_coefficients.iter().rev().fold((0.0, 0.0), step)
    }

    pub fn range(&self, x: Interval) -> Interval {
        let turns = self.turns.iter().map(|turn| turn.intersect(x)).filter(|part| !part.is_empty());
        turns.fold(self.horner(x.lo()).hull(self.horner(x.hi())), |range, part| range.hull(self.horner(part)))
    }

    /// Visits, from left to right, intervals that together hold the points of `x` with a value in `z`.
    pub fn visit_preimage(&self, z: Interval, x: Interval, mut visit: impl FnMut(Interval)) {
        let mut start = x.lo();
        let mut visit_some = |part: Option<Interval>| part.into_iter().for_each(&mut visit);
        for turn in self.turns.iter().map(|turn| turn.intersect(x)).filter(|part| !part.is_empty()) {
            if start < turn.lo() {
                visit_some(self.monotonic_preimage(z, start, turn.lo()));
            }
            visit_some(self.horner(turn).overlaps(z).then_some(turn));
            start = turn.hi();
        }
        if start < x.hi() || x.is_point() {
            visit_some(self.monotonic_preimage(z, start, x.hi()));
        }
    }

    fn monotonic_preimage(&self, z: Interval, lo: f64, hi: f64) -> Option<Interval> {
        let (at_lo, at_hi) = (self.horner(lo), self.horner(hi));
        let part = at_lo
            .hull(at_hi)
            .overlaps(z)
            .then(|| Interval::new(self.advance(z, lo, at_lo, hi), self.advance(z, hi, at_hi, lo)));
        part.filter(|part| !part.is_empty())
    }

    /// Moves `end` towards `far` past values outside `z`. The polynomial is strictly monotonic between them.
    fn advance(&self, z: Interval, end: f64, at_end: Interval, far: f64) -> f64 {
        if at_end.overlaps(z) {
            return end;
        }
        let from_below = at_end.hi() < z.lo();
        let target = if from_below { z.lo() } else { z.hi() };
        let mut x = self.approx_solve(target, end, far, from_below);
        let mut retreat = x.abs() * f64::EPSILON / 2.0;
        for _ in 0..MAX_RETREATS {
            let value = self.horner(x);
            let excess = if from_below { value.hi() - target } else { target - value.lo() };
            if excess <= 0.0 {
                return x;
            }
            // Near a multiple root the slope is noise, so it may only speed up a gradual retreat.
            let by_slope = (2.0 * excess / self.approx_at(x).1.abs()).min(1e4 * retreat + 1e-16);
            retreat = (4.0 * retreat).max(by_slope);
            if retreat >= (x - end).abs() {
                break;
            }
            x += retreat.copysign(end - x);
        }
        end
    }

    /// Newton's method within a bracket, which is halved in exponent where that converges slowly.
    fn approx_solve(&self, target: f64, end: f64, far: f64, from_below: bool) -> f64 {
        let (mut near, mut far) = (end.clamp(f64::MIN, f64::MAX), far.clamp(f64::MIN, f64::MAX));
        let (mut x, mut last_step) = (near, f64::INFINITY);
        for _ in 0..100 {
            let (value, slope) = self.approx_at(x);
            *if (value < target) == from_below { &mut near } else { &mut far } = x;
            let step = (target - value) / slope;
            if step.abs() <= 4.0 * f64::EPSILON * x.abs() && slope.is_finite() || value == target {
                break;
            }
            let is_bracketed = near.min(far) < x + step && x + step < near.max(far);
            let next = if is_bracketed && step.abs() < 0.4 * last_step { x + step } else { scale_free_mid(near, far) };
            if next == near || next == far {
                break;
            }
            (x, last_step) = (next, (next - x).abs());
        }
        x
    }
}

/// The midpoint for numbers of one scale, and about the geometric mean otherwise.
fn scale_free_mid(a: f64, b: f64) -> f64 {
    let (small, large) = if a.abs() < b.abs() { (a, b) } else { (b, a) };
    if small != 0.0 && (small < 0.0) != (large < 0.0) {
        0.0
    } else if large.abs() < 8.0 * small.abs().max(1.0) {
        a.midpoint(b)
    } else {
        (small.abs().max(1.0).sqrt() * large.abs().sqrt()).copysign(large)
    }
}
