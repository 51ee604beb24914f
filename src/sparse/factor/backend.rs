//! The calls into faer: its ordering and symbolic analysis, and its dense kernels on parts of a front.

use std::ops::Range;

use faer::{
    Accum, MatMut, MatRef, Side,
    dyn_stack::{MemBuffer, MemStack},
    linalg::{
        matmul::{
            matmul,
            triangular::{self, BlockStructure},
        },
        triangular_solve::solve_unit_lower_triangular_in_place,
    },
    perm::PermRef,
    sparse::{
        SymbolicSparseColMatRef,
        linalg::{
            SupernodalThreshold, SymbolicSupernodalParams, amd,
            cholesky::{CholeskySymbolicParams, SymbolicCholeskyRaw, SymmetricOrdering, factorize_symbolic_cholesky},
        },
    },
};

use crate::{Context, Error, ErrorKind, Result, matrix::on_threads, sparse::pattern::Pattern};

/// Two supernodes merge if they have at most this many columns and this share of zeros.
const RELAXATION: [(usize, f64); 4] = [(4, 0.7), (16, 0.4), (48, 0.1), (usize::MAX, 0.03)];

/// The pattern of `A + Aᵀ` above the diagonal, in faer's arrays.
pub(super) struct Graph {
    starts: Vec<u32>,
    neighbours: Vec<u32>,
}

fn out_of_memory<T>(_: T) -> Error {
    Error::new(ErrorKind::OutOfMemory, "no memory to analyse the sparse matrix")
}

impl Graph {
    pub fn new(lower: &Pattern) -> Self {
        let ends = (0..lower.rows()).map(|i| lower.span(i).end as u32);
        let neighbours = (0..lower.rows()).flat_map(|i| lower.columns(i)).copied().collect();
        Self { starts: std::iter::once(0).chain(ends).collect(), neighbours }
    }

    fn view(&self) -> SymbolicSparseColMatRef<'_, u32> {
        let n = self.starts.len() - 1;
        SymbolicSparseColMatRef::new_checked(n, n, &self.starts, None, &self.neighbours)
    }

    /// An order of elimination by approximate minimum degree, and about how many entries a factor then has.
    pub fn ordering(&self) -> Result<(Vec<u32>, usize)> {
        let n = self.starts.len() - 1;
        let (mut order, mut places) = (vec![0; n], vec![0; n]);
        let mut scratch =
            MemBuffer::try_new(amd::order_scratch::<u32>(n, self.neighbours.len())).map_err(out_of_memory)?;
        let counts = amd::order(&mut order, &mut places, self.view(), Default::default(), MemStack::new(&mut scratch));
        Ok((order, counts.map_err(out_of_memory)?.n_div as usize))
    }

    /// Calls `visit` with the end of each supernode, and the later places that its columns reach.
    pub fn supernodes(&self, order: &[u32], places: &[u32], mut visit: impl FnMut(usize, &[u32])) -> Result<()> {
        let ordering = SymmetricOrdering::Custom(PermRef::new_checked(order, places, order.len()));
        let settings = CholeskySymbolicParams {
            // faer compares the work for each entry with this, and that work is zero for a diagonal matrix.
            supernodal_flop_ratio_threshold: SupernodalThreshold(-1.0),
            supernodal_params: SymbolicSupernodalParams { relax: Some(&RELAXATION) },
            ..Default::default()
        };
        let analysis =
            factorize_symbolic_cholesky(self.view(), Side::Upper, ordering, settings).map_err(out_of_memory)?;
        let SymbolicCholeskyRaw::Supernodal(nodes) = analysis.raw() else { unreachable!("supernodes were asked for") };
        (0..nodes.n_supernodes()).for_each(|s| visit(nodes.supernode_end()[s] as usize, nodes.supernode(s).pattern()));
        Ok(())
    }
}

/// The columns before `columns` of a square front, and those columns.
fn split<'a>(front: &'a mut [f64], size: usize, columns: &Range<usize>) -> (MatRef<'a, f64>, MatMut<'a, f64>) {
    let (left, right) = front[..columns.end * size].split_at_mut(columns.start * size);
    (
        MatRef::from_column_major_slice(left, size, columns.start),
        MatMut::from_column_major_slice_mut(right, size, columns.len()),
    )
}

/// Applies the steps `pivots` of an LU factorisation to `columns`, by substitution and a product.
pub(super) fn update_lu(
    front: &mut [f64],
    size: usize,
    pivots: Range<usize>,
    columns: Range<usize>,
    context: &Context,
) {
    let (first, count) = (pivots.start, pivots.len());
    on_threads([size - first, count, columns.len()], context, &mut |par| {
        let (factors, targets) = split(front, size, &columns);
        let (triangle, below) = factors.get(first.., pivots.clone()).split_at_row(count);
        let (mut upper, rest) = targets.get_mut(first.., ..).split_at_row_mut(count);
        solve_unit_lower_triangular_in_place(triangle, upper.as_mut(), par);
        matmul(rest, Accum::Add, below, upper.as_ref(), -1.0, par);
    });
}

/// Subtracts `L Wᵀ` for the steps `pivots` from the lower triangle's `columns`. `W` is in `unscaled`.
pub(super) fn update_symmetric(
    front: &mut [f64],
    unscaled: &[f64],
    size: usize,
    pivots: Range<usize>,
    columns: Range<usize>,
    context: &Context,
) {
    use BlockStructure::{Rectangular, TriangularLower};
    let (first, count) = (columns.start, columns.len());
    on_threads([size - first, pivots.len(), count], context, &mut |par| {
        let (factors, targets) = split(front, size, &columns);
        let (beside, below) = factors.get(first.., pivots.clone()).split_at_row(count);
        let (square, rest) = targets.get_mut(first.., ..).split_at_row_mut(count);
        let unscaled = MatRef::from_column_major_slice(&unscaled[..size * pivots.end], size, pivots.end);
        let right = unscaled.get(columns.clone(), pivots.clone()).transpose();
        triangular::matmul(square, TriangularLower, Accum::Add, beside, Rectangular, right, Rectangular, -1.0, par);
        matmul(rest, Accum::Add, below, right, -1.0, par);
    });
}
