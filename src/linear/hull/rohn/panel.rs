//! A square matrix laid out for the products and rank-one updates that every node of a search repeats.

const LANES: usize = 4;

type Lanes = [f64; LANES];

/// Strips of [`LANES`] columns, each stored row after row and padded with zeros.
#[derive(Clone, Default)]
pub(in crate::linear::hull) struct Panel {
    order: usize,
    lanes: Vec<Lanes>,
}

/// A vector of zeros with the padding that a panel of this order needs.
pub(super) fn padded(order: usize) -> Vec<f64> {
    vec![0.0; order.next_multiple_of(LANES)]
}

#[inline(always)]
fn multiply_add(a: Lanes, b: Lanes, sum: Lanes) -> Lanes {
    [a[0].mul_add(b[0], sum[0]), a[1].mul_add(b[1], sum[1]), a[2].mul_add(b[2], sum[2]), a[3].mul_add(b[3], sum[3])]
}

impl Panel {
    pub(super) fn from_fn(order: usize, entry: impl Fn(usize, usize) -> f64) -> Self {
        let padded_entry = |row, column| if column < order { entry(row, column) } else { 0.0 };
        let mut lanes = Vec::with_capacity(order * order.div_ceil(LANES));
        for first in (0..order).step_by(LANES) {
            lanes.extend((0..order).map(|row| std::array::from_fn(|lane| padded_entry(row, first + lane))));
        }
        Self { order, lanes }
    }

    #[inline]
    pub(super) fn entry(&self, row: usize, column: usize) -> f64 {
        self.lanes[column / LANES * self.order + row][column % LANES]
    }

    /// `out = factor * row`.
    #[inline]
    pub(super) fn scaled_row(&self, row: usize, factor: f64, out: &mut [f64]) {
        for (strip, out) in out.as_chunks_mut().0.iter_mut().enumerate() {
            *out = multiply_add(self.lanes[strip * self.order + row], [factor; LANES], [0.0; LANES]);
        }
    }

    /// `out = weightsᵀ * self`, each entry by one fused step per row.
    #[inline]
    pub(super) fn combine_rows(&self, weights: &[f64], out: &mut [f64]) {
        // Several strips at once, since each step of one must wait for the step before.
        let (groups, rest) = out.as_chunks_mut::<LANES>().0.as_chunks_mut::<4>();
        groups.iter_mut().enumerate().for_each(|(group, out)| *out = self.combine_strips(4 * group, weights));
        rest.iter_mut().zip(4 * groups.len()..).for_each(|(out, strip)| [*out] = self.combine_strips(strip, weights));
    }

    #[inline(always)]
    fn combine_strips<const N: usize>(&self, first: usize, weights: &[f64]) -> [Lanes; N] {
        let strips: [&[Lanes]; N] = std::array::from_fn(|k| &self.lanes[(first + k) * self.order..][..self.order]);
        let step = |sums: [Lanes; N], (row, &weight): (usize, &f64)| {
            std::array::from_fn(|k| multiply_add(strips[k][row], [weight; LANES], sums[k]))
        };
        weights[..self.order].iter().enumerate().fold([[0.0; LANES]; N], step)
    }

    /// `out = self * x`.
    #[inline]
    pub(super) fn apply(&self, x: &[f64], out: &mut [f64]) {
        for (first, out) in (0..self.order).step_by(LANES).zip(out.as_chunks_mut::<LANES>().0) {
            let rows = LANES.min(self.order - first);
            let mut sums = [[0.0; LANES]; LANES];
            for (strip, &x) in x.as_chunks().0.iter().enumerate() {
                let block = &self.lanes[strip * self.order + first..][..rows];
                for (row, sum) in sums.iter_mut().enumerate() {
                    if row < rows {
                        *sum = multiply_add(block[row], x, *sum);
                    }
                }
            }
            *out = sums.map(|sum| (sum[0] + sum[1]) + (sum[2] + sum[3]));
        }
    }

    /// `self += column * rowᵀ`.
    #[inline]
    pub(super) fn add_outer_product(&mut self, column: &[f64], row: &[f64]) {
        for (strip, &factors) in row.as_chunks().0.iter().enumerate() {
            for (target, &weight) in self.lanes[strip * self.order..][..self.order].iter_mut().zip(column) {
                *target = multiply_add(factors, [weight; LANES], *target);
            }
        }
    }
}
