//! Trusses with 5% tolerances: the enclosure's width, time and memory, beside Monte Carlo sampling for as long.

mod common;

use std::time::Instant;

use common::{peak_resident_bytes, with_threads};
use surebox::{
    Interval,
    parametric::{ParametricSystem, Term},
};

/// No bar joins unknowns that are further apart.
const BAND: usize = 8;

/// The stretch of each bar of a cross-braced cantilever of 3 by 4 panels, as factors of unknowns.
fn stretches(bays: usize) -> Vec<Vec<(usize, f64)>> {
    let bars = [(0, 2, [5.0, 0.0]), (1, 3, [5.0, 0.0]), (2, 3, [0.0, 5.0]), (0, 3, [3.0, 4.0]), (1, 2, [3.0, -4.0])];
    let stretch = |bay: usize, (from, to, direction): (usize, usize, [f64; 2])| {
        let terms = [(from, -1.0), (to, 1.0)]
            .into_iter()
            .flat_map(|(node, sign)| [0, 1].map(|axis| (4 * bay + 2 * node + axis, sign * direction[axis])));
        terms.filter(|&(k, factor)| k >= 4 && factor != 0.0).map(|(k, factor)| (k - 4, factor)).collect()
    };
    (0..bays).flat_map(|bay| bars.map(|bar| stretch(bay, bar))).collect()
}

fn block(stretch: &[(usize, f64)]) -> Vec<(usize, usize, f64)> {
    stretch.iter().flat_map(|&(i, u)| stretch.iter().map(move |&(j, v)| (i, j, u * v))).collect()
}

/// Unverified elimination in the band.
fn solve(blocks: &[Vec<(usize, usize, f64)>], stiffnesses: impl Iterator<Item = f64>, mut x: Vec<f64>) -> Vec<f64> {
    let (n, mut upper) = (x.len(), vec![[0.0; BAND]; x.len()]);
    for (block, k) in blocks.iter().zip(stiffnesses) {
        block.iter().filter(|(i, j, _)| i <= j).for_each(|&(i, j, value)| upper[i][j - i] += k * value);
    }
    for i in 0..n {
        for offset in 1..BAND.min(n - i) {
            let (row, factor) = (upper[i], upper[i][offset] / upper[i][0]);
            upper[i + offset].iter_mut().zip(&row[offset..]).for_each(|(entry, above)| *entry -= factor * above);
            x[i + offset] -= factor * x[i];
        }
    }
    (0..n)
        .rev()
        .for_each(|i| x[i] = (x[i] - (1..BAND.min(n - i)).map(|k| upper[i][k] * x[i + k]).sum::<f64>()) / upper[i][0]);
    x
}

fn main() {
    let (context, mut rng, before) = (with_threads(1), fastrand::Rng::with_seed(1), peak_resident_bytes());
    println!("Widths are sums over the unknowns, as shares of the proved outer width. Memory is the peak so far.");
    println!(
        "{:>6} {:>10} {:>8} {:>12} {:>12} {:>12}",
        "bars", "seconds", "MiB", "inner width", "samples", "their width"
    );
    for bays in [2, 10, 20, 100, 200, 400, 1000] {
        let (n, blocks): (_, Vec<_>) = (4 * bays, stretches(bays).iter().map(|stretch| block(stretch)).collect());
        let p: Vec<Interval> = blocks.iter().map(|_| Interval::new(95.0, 105.0) * f64::from(rng.i32(2..9))).collect();
        let loads: Vec<f64> = (0..n).map(|i| if i % 4 == 1 { -f64::from(rng.i32(100..900)) } else { 0.0 }).collect();
        let (start, mut system) = (Instant::now(), ParametricSystem::new(n, &p).unwrap());
        blocks.iter().enumerate().for_each(|(k, block)| system.add(Term::Parameter(k), block, &[]).unwrap());
        system.add(Term::Constant, &[], &loads.iter().copied().enumerate().collect::<Vec<_>>()).unwrap();
        let (bounds, time) = (system.enclose(&context).unwrap(), start.elapsed());

        let (start, mut spans, mut samples) = (Instant::now(), vec![Interval::EMPTY; n], 0);
        while start.elapsed() < time {
            let x = solve(&blocks, p.iter().map(|p| if rng.bool() { p.lo() } else { p.hi() }), loads.clone());
            spans.iter_mut().zip(x).for_each(|(span, x)| *span = span.hull(x.into()));
            samples += 1;
        }
        let width = |x: &[Interval]| x.iter().map(|side| side.width()).sum::<f64>();
        let inner: f64 = bounds.inner_hi.iter().zip(&bounds.inner_lo).map(|(hi, lo)| hi - lo).sum();
        let (memory, outer) = ((peak_resident_bytes() - before) / f64::from(1 << 20), width(&bounds.outer));
        println!(
            "{:>6} {:>10.4} {memory:>8.0} {:>12.3} {samples:>12} {:>12.3}",
            p.len(),
            time.as_secs_f64(),
            inner / outer,
            width(&spans) / outer
        );
    }
}
