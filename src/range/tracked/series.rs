//! Taylor coefficients of the elementary functions, enclosed over an interval.

use crate::{
    Interval,
    model::{BinaryOp, IntegerPower, UnaryOp},
};

/// The most coefficients that are ever needed: those of the highest order, and one for its remainder.
const LENGTH: usize = crate::range::taylor::MAX_ORDER + 2;

/// A function of one variable that is continuous on its domain and analytic inside it.
#[derive(Clone, Copy)]
pub(in crate::range) enum Smooth {
    Elementary(UnaryOp),
    IntegerPower(i32),
    /// Statements hold for each exponent in the interval.
    RealPower(Interval),
}

impl Smooth {
    pub(in crate::range) fn value(self, x: Interval) -> Interval {
        match self {
            Self::Elementary(op) => op.value(x),
            Self::IntegerPower(n) => x.powi(n),
            Self::RealPower(p) => x.pow(p),
        }
    }

    /// Whether the function is proved defined on all of `x`, given its `value` there.
    pub(super) fn is_defined(self, x: Interval, value: Interval) -> bool {
        match self {
            Self::Elementary(op) => op.smoothness(x, value),
            Self::IntegerPower(n) => IntegerPower(n).smoothness(x),
            Self::RealPower(p) => BinaryOp::Pow.smoothness(x, p),
        }
        .is_defined()
    }

    /// Entry `j <= order` holds `f⁽ʲ⁾(ξ) stepʲ / j!` for each `ξ` in `x` that is inside the domain.
    /// A `step` on the scale of the argument's variation keeps the entries from overflowing.
    pub(in crate::range) fn series(self, x: Interval, step: f64, order: usize) -> [Interval; LENGTH] {
        let mut all = [Interval::ZERO; LENGTH];
        let value = self.value(x);
        all[0] = value;
        let (series, step) = (&mut all[..=order], Interval::point(step));
        let quadratic = |at_x: Interval, sign: f64| [at_x, x * step * (2.0 * sign), step.sqr() * sign];
        match self {
            Self::IntegerPower(n) => power(series, x, step, f64::from(n).into(), |j| x.powi(n - j)),
            Self::RealPower(p) => power(series, x, step, p, |j| x.pow(p - f64::from(j))),
            Self::Elementary(op) => match op {
                UnaryOp::Exp => periodic(series, step, &[value]),
                UnaryOp::Sinh => periodic(series, step, &[value, x.cosh()]),
                UnaryOp::Cosh => periodic(series, step, &[value, x.sinh()]),
                UnaryOp::Sin => alternating(series, step, x.cos()),
                UnaryOp::Cos => alternating(series, step, -x.sin()),
                UnaryOp::Tan => tangent(series, step, 1.0, 1.0 + value.sqr()),
                UnaryOp::Tanh => tangent(series, step, -1.0, x.cosh().sqr().recip()),
                UnaryOp::Sqrt => power(series, x, step, 0.5.into(), |_| value.recip()),
                UnaryOp::Ln => logarithm(series, step / x),
                UnaryOp::Atan => integral(series, step, quadratic(1.0 + x.sqr(), 1.0), false),
                UnaryOp::Atanh => integral(series, step, quadratic(1.0 - x.sqr(), -1.0), false),
                UnaryOp::Asin => integral(series, step, quadratic(1.0 - x.sqr(), -1.0), true),
                UnaryOp::Acos => integral(series, -step, quadratic(1.0 - x.sqr(), -1.0), true),
                UnaryOp::Asinh => integral(series, step, quadratic(x.sqr() + 1.0, 1.0), true),
                UnaryOp::Acosh => integral(series, step, quadratic(x.sqr() - 1.0, 1.0), true),
                _ => series[1..].fill(Interval::ENTIRE),
            },
        }
        all
    }
}

/// For a function whose derivatives run through `cycle` again and again.
fn periodic(series: &mut [Interval], step: Interval, cycle: &[Interval]) {
    let mut factor = Interval::ONE;
    for (j, entry) in series.iter_mut().enumerate().skip(1) {
        factor = factor * step / j as f64;
        *entry = cycle[j % cycle.len()] * factor;
    }
}

/// For `y'' = -y`.
fn alternating(series: &mut [Interval], step: Interval, slope: Interval) {
    periodic(series, step, &[series[0], slope, -series[0], -slope]);
}

/// For `y' = 1 + sign y²`.
fn tangent(series: &mut [Interval], step: Interval, sign: f64, slope: Interval) {
    for j in 1..series.len() {
        let of_slope =
            if j == 1 { slope } else { (0..j).map(|i| series[i] * series[j - 1 - i]).sum::<Interval>() * sign };
        series[j] = of_slope * step / j as f64;
    }
}

fn logarithm(series: &mut [Interval], ratio: Interval) {
    let mut power = -Interval::ONE;
    for (j, entry) in series.iter_mut().enumerate().skip(1) {
        power *= -ratio;
        *entry = power / j as f64;
    }
}

/// The binomial series. `lowered(j)` is `x^(p - j)`, which is asked for only if `p - j` may exceed -1.
fn power(series: &mut [Interval], x: Interval, step: Interval, p: Interval, lowered: impl Fn(i32) -> Interval) {
    let (mut binomial, mut scaled) = (Interval::ONE, series[0]);
    for (j, entry) in (1..).zip(&mut series[1..]) {
        binomial = binomial * (p - f64::from(j - 1)) / f64::from(j);
        if binomial == Interval::ZERO {
            return;
        }
        scaled = if p.hi() > f64::from(j - 1) { lowered(j) * step.powi(j) } else { scaled * (step / x) };
        *entry = binomial * scaled;
    }
}

/// For `dy/dt = factor w` with `w = 1/q` or `1/√q`, where `q(t)` is a quadratic that is positive
/// inside the domain. The recurrence compares coefficients in `q w' = p q' w`, for `w = qᵖ`.
fn integral(series: &mut [Interval], factor: Interval, q: [Interval; 3], root: bool) {
    let p = if root { -0.5 } else { -1.0 };
    let (mut before, mut w) = (Interval::ZERO, if root { q[0].sqrt() } else { q[0] }.recip());
    for (j, entry) in series.iter_mut().enumerate().skip(1) {
        let k = j as f64;
        *entry = w * factor / k;
        (before, w) = (w, (q[1] * w * (p + 1.0 - k) + q[2] * before * (2.0 * p + 2.0 - k)) / (q[0] * k));
    }
}
