//! Passes over the factors. The same two loops solve and multiply, with the entries or their absolute values,
//! for `N` vectors side by side.

use super::{Factors, Panel, Triangle, ldl::solve_pair};

/// Whether a pass with `I + T` multiplies by it, or solves with `I - T`. Only the order of its steps differs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Pass {
    Solve,
    Multiply,
}

/// The entry of `T` for one of a factor: its absolute value, or its negative.
#[inline(always)]
fn weight<const IS_ABSOLUTE: bool>(entry: f64) -> f64 {
    if IS_ABSOLUTE { entry.abs() } else { -entry }
}

#[inline(always)]
fn add_to<const N: usize>(target: &mut [f64; N], factor: f64, source: &[f64; N]) {
    *target = std::array::from_fn(|lane| factor.mul_add(source[lane], target[lane]));
}

#[inline(always)]
fn weighted_sum<const N: usize, const IS_ABSOLUTE: bool>(column: &[f64], x: &[[f64; N]]) -> [f64; N] {
    let (mut sum, mut done) = ([0.0; N], 0);
    if N == 1 && column.len() >= 8 {
        let mut lanes = [0.0; 8];
        for (entries, x) in column.as_chunks::<8>().0.iter().zip(x.as_flattened().as_chunks::<8>().0) {
            lanes = std::array::from_fn(|lane| weight::<IS_ABSOLUTE>(entries[lane]).mul_add(x[lane], lanes[lane]));
        }
        let halves: [f64; 4] = std::array::from_fn(|lane| lanes[lane] + lanes[lane + 4]);
        (sum[0], done) = (halves[0] + halves[2] + (halves[1] + halves[3]), column.len() / 8 * 8);
    }
    column[done..].iter().zip(&x[done..]).for_each(|(&entry, x)| add_to(&mut sum, weight::<IS_ABSOLUTE>(entry), x));
    sum
}

#[inline(always)]
fn in_order(count: usize, is_rising: bool) -> impl Iterator<Item = usize> {
    (0..count).map(move |k| if is_rising { k } else { count - 1 - k })
}

impl Triangle {
    #[inline(always)]
    fn column(&self, panel: &Panel, k: usize) -> &[f64] {
        let height = (panel.width + panel.reach) as usize;
        &self.values[panel.first_value + k * height - k * (k + 1) / 2..][..height - k - 1]
    }

    #[inline(always)]
    fn reach(&self, panel: &Panel) -> &[u32] {
        &self.indices[panel.first_index..][..panel.reach as usize]
    }

    /// A pass with the factor.
    pub(super) fn by_columns<const N: usize, const IS_ABSOLUTE: bool>(
        &self,
        panels: &[Panel],
        pass: Pass,
        x: &mut [[f64; N]],
        scratch: &mut [[f64; N]],
    ) {
        for panel in in_order(panels.len(), pass == Pass::Solve).map(|p| &panels[p]) {
            let (first, width, reach) = (panel.first_step as usize, panel.width as usize, self.reach(panel));
            if x[first..first + width].iter().all(|known| *known == [0.0; N]) {
                continue;
            } else if width == 1 {
                let known = x[first];
                for (&i, &entry) in reach.iter().zip(self.column(panel, 0)) {
                    add_to(&mut x[i as usize], weight::<IS_ABSOLUTE>(entry), &known);
                }
                continue;
            }
            let local = &mut scratch[..width + reach.len()];
            local[..width].copy_from_slice(&x[first..first + width]);
            local[width..].iter_mut().zip(reach).for_each(|(local, &i)| *local = x[i as usize]);
            for k in in_order(width, pass == Pass::Solve) {
                let known = local[k];
                for (target, &entry) in local[k + 1..].iter_mut().zip(self.column(panel, k)) {
                    add_to(target, weight::<IS_ABSOLUTE>(entry), &known);
                }
            }
            x[first..first + width].copy_from_slice(&local[..width]);
            local[width..].iter().zip(reach).for_each(|(local, &i)| x[i as usize] = *local);
        }
    }

    /// A pass with the transposed factor.
    pub(super) fn by_rows<const N: usize, const IS_ABSOLUTE: bool>(
        &self,
        panels: &[Panel],
        pass: Pass,
        x: &mut [[f64; N]],
        scratch: &mut [[f64; N]],
    ) {
        for panel in in_order(panels.len(), pass == Pass::Multiply).map(|p| &panels[p]) {
            let (first, width, reach) = (panel.first_step as usize, panel.width as usize, self.reach(panel));
            if width == 1 {
                let mut sum = x[first];
                for (&i, &entry) in reach.iter().zip(self.column(panel, 0)) {
                    add_to(&mut sum, weight::<IS_ABSOLUTE>(entry), &x[i as usize]);
                }
                x[first] = sum;
                continue;
            }
            let local = &mut scratch[..width + reach.len()];
            local[..width].copy_from_slice(&x[first..first + width]);
            local[width..].iter_mut().zip(reach).for_each(|(local, &i)| *local = x[i as usize]);
            for k in in_order(width, pass == Pass::Multiply) {
                let sum = weighted_sum::<N, IS_ABSOLUTE>(self.column(panel, k), &local[k + 1..]);
                add_to(&mut local[k], 1.0, &sum);
            }
            x[first..first + width].copy_from_slice(&local[..width]);
        }
    }

    pub(super) fn to_steps<T: Copy>(&self, x: &[T]) -> Vec<T> {
        self.order.iter().map(|&index| x[index as usize]).collect()
    }

    pub(super) fn write_back<T: Copy>(&self, by_steps: &[T], x: &mut [T]) {
        self.order.iter().zip(by_steps).for_each(|(&index, &value)| x[index as usize] = value);
    }
}

impl Factors {
    /// About `M⁻¹ b`.
    pub(in crate::sparse) fn approx_solve(&self, b: &mut [f64]) {
        self.solve_lanes::<1, false>(b.as_chunks_mut().0, false);
    }

    /// About `M⁻ᵀ b`, for each lane.
    pub(in crate::sparse) fn approx_solve_transposed<const N: usize>(&self, b: &mut [[f64; N]]) {
        self.solve_lanes::<N, false>(b, true);
    }

    pub(super) fn solve_lanes<const N: usize, const IS_ABSOLUTE: bool>(&self, b: &mut [[f64; N]], is_transposed: bool) {
        let (left, right) = if is_transposed { (self.upper(), &self.lower) } else { (&self.lower, self.upper()) };
        let (mut x, scratch) = (left.to_steps(b), &mut vec![[0.0; N]; self.tallest_panel]);
        for index in in_order(self.blocks.len() - 1, !is_transposed) {
            let (start, end) = (self.blocks[index], self.blocks[index + 1]);
            let (panels, coupling) =
                (&self.panels[start.panels..end.panels], &self.coupling[start.coupling..end.coupling]);
            for at in coupling.iter().filter(|_| !is_transposed) {
                let known = x[at.column as usize];
                add_to(&mut x[at.row as usize], weight::<IS_ABSOLUTE>(at.value), &known);
            }
            let is_single = end.steps - start.steps == 1;
            if !is_single {
                left.by_columns::<N, IS_ABSOLUTE>(panels, Pass::Solve, &mut x, scratch);
            }
            self.divide::<N, IS_ABSOLUTE>(start.steps, &mut x[..end.steps]);
            if !is_single {
                right.by_rows::<N, IS_ABSOLUTE>(panels, Pass::Solve, &mut x, scratch);
            }
            for at in coupling.iter().filter(|_| is_transposed) {
                let known = x[at.row as usize];
                add_to(&mut x[at.column as usize], weight::<IS_ABSOLUTE>(at.value), &known);
            }
        }
        right.write_back(&x, b);
    }

    /// Applies `D⁻¹` from `step` on, or a bound on `|D⁻¹|`.
    #[inline]
    fn divide<const N: usize, const IS_ABSOLUTE: bool>(&self, mut step: usize, x: &mut [[f64; N]]) {
        while step < x.len() {
            let (a, b) = (self.diagonal[step], self.pairs[step]);
            if b == 0.0 {
                x[step] = x[step].map(|x| x / if IS_ABSOLUTE { a.abs() } else { a });
                step += 1;
                continue;
            }
            let pivot = [a, b, self.diagonal[step + 1]];
            let [first, second] = &mut x[step..step + 2] else { unreachable!("a pair has two steps") };
            for (first, second) in first.iter_mut().zip(second) {
                // No entry of the adjugate exceeds `|b|`, and the determinant's size exceeds `b²/2`.
                [*first, *second] = if IS_ABSOLUTE {
                    [2.0 * (*first + *second) / b.abs(); 2]
                } else {
                    solve_pair(pivot, [*first, *second])
                };
            }
            step += 2;
        }
    }
}
