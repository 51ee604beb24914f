//! The interval kernels against inari.

mod common;

use std::{
    hint::black_box,
    ops::{Add, Mul},
};

use common::{Goal, report, seconds};
use surebox::Interval;

fn multiply_add_seconds<T: Copy + Add<Output = T> + Mul<Output = T> + From<Interval>>(
    operands: &[[Interval; 3]],
) -> f64 {
    let operands: Vec<[T; 3]> = operands.iter().map(|triple| triple.map(T::from)).collect();
    let mut results = vec![T::from(Interval::ZERO); operands.len()];
    seconds(10, || {
        for (result, &[a, b, c]) in results.iter_mut().zip(black_box(&operands)) {
            *result = a * b + c;
        }
        black_box(&results);
    })
}

fn main() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut random = || Interval::point(4.0 * rng.f64() - 2.0).inflate(rng.f64());
    let operands: Vec<[Interval; 3]> = (0..500).map(|_| [random(), random(), random()]).collect();
    let ratio = multiply_add_seconds::<inari::Interval>(&operands) / multiply_add_seconds::<Interval>(&operands);
    report("interval a*b+c, times as fast as inari", ratio, Goal::AtLeast(5.0));
}
