//! Verified solutions of member systems.

use super::{
    inequalities::{Inequalities, end_towards, sign_of},
    witness::Solution,
};
use crate::{
    Budget, Interval, Result,
    interval::boxes,
    linear::{Enclosure, LinearSystem},
    matrix::Matrix,
};

/// How close, relative to its scale, a linear program's vertex comes to a constraint that holds it.
const TIGHTNESS: f64 = 1e-10;
/// A pivot below this, in a matrix scaled to about 1, counts as zero.
const LEAST_PIVOT: f64 = 1e-11;

fn try_enclose(
    a: &Matrix<Interval>,
    b: &[Interval],
    within: Option<&[Interval]>,
    budget: &Budget,
) -> Result<Enclosure> {
    let mut system = LinearSystem::from_intervals(a, b)?;
    within.map_or(Ok(()), |within| system.restrict(within))?;
    system.enclose_in_search(budget)
}

/// A box around the solutions of `a x = b` in `within`: the whole space if the data have overflowed.
pub(in crate::linear) fn enclose(
    a: &Matrix<Interval>,
    b: &[Interval],
    within: Option<&[Interval]>,
    budget: &Budget,
) -> Vec<Interval> {
    try_enclose(a, b, within, budget).map_or_else(|_| vec![Interval::ENTIRE; a.cols()], |found| found.bounds().to_vec())
}

/// A bounded box around the solutions for the point matrix `a`, if that is proved invertible.
pub(in crate::linear) fn solve_points(a: &Matrix<f64>, b: &[Interval], budget: &Budget) -> Option<Vec<Interval>> {
    let found = try_enclose(&a.map(Interval::point), b, None, budget).ok()?;
    (found.has_solution() && boxes::is_bounded(found.bounds())).then(|| found.bounds().to_vec())
}

/// One side of a row, as an equation in the orthant of a vertex.
pub(super) struct TightRow {
    pub row: usize,
    pub side: f64,
    pub coefficients: Vec<f64>,
    pub limit: f64,
}

/// A square member system whose solution is about a vertex. Coordinates on a face of the confining box stay there.
pub(super) struct Vertex {
    /// With zeros in `columns`.
    pub solution: Solution,
    pub rows: Vec<TightRow>,
    pub columns: Vec<usize>,
}

impl Vertex {
    /// From the rows that hold `x` with equality. `None` if `x` is far outside the set.
    pub fn near(set: &Inequalities, x: &[f64], region: &[Interval], budget: &Budget) -> Option<Self> {
        let extent = |(side, &x): (&Interval, &f64)| if side.is_bounded() { *side } else { Interval::point(x) };
        let extents: Vec<Interval> = region.iter().zip(x).map(extent).collect();
        let mut solution = Solution::at_point(set, x);
        let mut free = Vec::new();
        for (column, side) in set.within.iter().enumerate() {
            let is_near = |face: &f64| (x[column] - face).abs() <= TIGHTNESS * extents[column].mag();
            match [side.lo(), side.hi()]
                .into_iter()
                .filter(is_near)
                .min_by_key(|face| (x[column] - face).abs().to_bits())
            {
                Some(face) => solution.enclosure[column] = Interval::point(face),
                None => free.push(column),
            }
        }
        solution.signs = solution.enclosure.iter().map(|side| sign_of(side.lo())).collect();

        let mut tight = Vec::new();
        for row in 0..set.rows() {
            let slack = |side: f64| {
                let terms = set.row(row).iter().zip(x).map(|(&entry, &x)| end_towards(entry, side * sign_of(x)) * x);
                side * (terms.sum::<f64>() - set.limit(row, side))
            };
            let (side, scale) = (if slack(1.0) < slack(-1.0) { 1.0 } else { -1.0 }, set.row_scale(row, &extents));
            // All terms of a homogeneous row may be rounding errors, and then so is its scale.
            if slack(side) < -TIGHTNESS.sqrt() * scale && set.limit(row, side) != 0.0 {
                return None;
            } else if slack(side) <= TIGHTNESS * scale {
                tight.push((row, side, set.vertex_row(row, side, &solution.signs)));
            }
        }

        let basis = approx_basis(Matrix::from_fn(tight.len(), free.len(), |i, j| tight[i].2[free[j]]), budget);
        let (mut rows, mut columns) = (Vec::new(), Vec::new());
        for (i, j) in basis {
            let (row, side, coefficients) = std::mem::take(&mut tight[i]);
            (solution.enclosure[free[j]], solution.row_sides[row]) = (Interval::ZERO, side);
            rows.push(TightRow { row, side, coefficients, limit: set.limit(row, side) });
            columns.push(free[j]);
        }
        Some(Self { solution, rows, columns })
    }
}

/// Solves the member system of the vertex near `x`, and proves that the other rows allow the result.
pub(super) fn solve_tight_rows(
    set: &Inequalities,
    x: &[f64],
    region: &[Interval],
    budget: &Budget,
) -> Option<Solution> {
    let Vertex { mut solution, rows, columns } = Vertex::near(set, x, region, budget)?;
    if !rows.is_empty() {
        let a = Matrix::from_fn(rows.len(), rows.len(), |i, j| rows[i].coefficients[columns[j]]);
        let rest = |row: &TightRow| {
            row.limit - solution.enclosure.iter().zip(&row.coefficients).map(|(&x, &a)| x * a).sum::<Interval>()
        };
        let solved = solve_points(&a, &rows.iter().map(rest).collect::<Vec<_>>(), budget)?;
        columns.iter().zip(solved).for_each(|(&j, side)| solution.enclosure[j] = side);
    }
    (0..set.rows()).all(|row| allows(set, row, &solution)).then_some(solution)
}

/// Whether the row holds at the solution. An equation with one of the row's members proves its own
/// side, and the other too unless the limits cross.
fn allows(set: &Inequalities, row: usize, solution: &Solution) -> bool {
    let solved_side = solution.row_sides[row];
    let holds = |side: f64| {
        let extreme = |(entry, &x): (&Interval, &Interval)| (x * (side * entry.lo())).max(x * (side * entry.hi()));
        set.row(row).iter().zip(&solution.enclosure).map(extreme).sum::<Interval>().lo() >= side * set.limit(row, side)
    };
    solved_side != 0.0 && set.floors[row] <= set.caps[row]
        || [1.0, -1.0].into_iter().all(|side| side == solved_side || holds(side))
}

/// The rows and columns of a large well-conditioned square submatrix, by complete pivoting.
fn approx_basis(mut a: Matrix<f64>, budget: &Budget) -> Vec<(usize, usize)> {
    let mut basis = Vec::new();
    if a.rows() == 0 || a.cols() == 0 {
        return basis;
    }
    for _ in 0..2 {
        for j in 0..a.cols() {
            let largest = a.column(j).iter().fold(f64::MIN_POSITIVE, |largest, entry| entry.abs().max(largest));
            a.column_mut(j).iter_mut().for_each(|entry| *entry /= largest);
        }
        a = a.transposed();
    }
    while !budget.is_spent() {
        let entries = a.as_slice().iter().map(|entry| entry.abs()).enumerate();
        let (place, size) = entries.fold((0, 0.0), |best, next| if next.1 > best.1 { next } else { best });
        if size < LEAST_PIVOT || size.is_infinite() {
            break;
        }
        let (row, column) = (place % a.rows(), place / a.rows());
        let source = a.column(column).to_vec();
        for j in 0..a.cols() {
            let factor = a[(row, j)] / source[row];
            a.column_mut(j).iter_mut().zip(&source).for_each(|(entry, source)| *entry -= factor * source);
            a[(row, j)] = 0.0;
        }
        basis.push((row, column));
    }
    basis
}
