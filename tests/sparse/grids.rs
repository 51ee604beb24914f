//! Systems that are large enough for blocked fronts, delayed pivots and threads, with planted integer solutions.

use fastrand::Rng;
use surebox::{
    Context, Interval, Outcome, StopReason,
    sparse::{Method, SparseMatrix},
};

use crate::common::one_thread;

type Entries = Vec<(usize, usize, f64)>;

/// The five-point stencil with this centre, and with central differences for a drift.
pub fn grid(side: usize, centre: f64, drift: f64) -> Entries {
    let mut entries = Vec::new();
    for k in 0..side * side {
        entries.push((k, k, centre));
        for next in
            [(k % side + 1 < side).then_some(k + 1), (k / side + 1 < side).then_some(k + side)].into_iter().flatten()
        {
            entries.extend([(k, next, drift - 16.0), (next, k, -drift - 16.0)]);
        }
    }
    entries
}

fn squared(entries: &Entries) -> Entries {
    let mut rows = vec![Vec::new(); order(entries)];
    entries.iter().for_each(|&(i, j, value)| rows[i].push((j, value)));
    entries.iter().flat_map(|&(i, k, left)| rows[k].iter().map(move |&(j, right)| (i, j, left * right))).collect()
}

/// With a constraint on each pair of neighbours in a row.
fn saddle(side: usize) -> Entries {
    let n = side * side;
    let constraint =
        |k: usize| [(2 * k, 3.0), (2 * k + 1, -1.0)].into_iter().flat_map(move |(j, v)| [(n + k, j, v), (j, n + k, v)]);
    grid(side, 64.0, 0.0).into_iter().chain((0..n / 2).flat_map(constraint)).collect()
}

/// A singular Laplacian, with a dense row and column that fix the mean.
fn bordered(side: usize) -> Entries {
    let n = side * side;
    let edges = grid(side, 0.0, 0.0).into_iter().flat_map(|(i, j, value)| [(i, j, value), (i, i, -value)]);
    edges.chain((0..n).flat_map(|k| [(n, k, 1.0), (k, n, 1.0)])).collect()
}

fn order(entries: &Entries) -> usize {
    entries.iter().map(|entry| entry.0).max().unwrap() + 1
}

fn matrix(entries: &Entries) -> SparseMatrix {
    SparseMatrix::from_entries(
        order(entries),
        order(entries),
        entries.iter().map(|&(i, j, value)| (i, j, value.into())),
    )
    .unwrap()
}

fn check(entries: &Entries, method: Method, context: &Context) -> Option<Method> {
    let (n, rng) = (order(entries), &mut Rng::with_seed(1));
    let (x, mut b): (Vec<f64>, _) =
        ((0..2 * n).map(|_| rng.i32(-999..999).into()).collect(), vec![Interval::ZERO; 2 * n]);
    entries
        .iter()
        .for_each(|&(i, j, value)| [0, n].into_iter().for_each(|k| b[k + i] += Interval::point(value * x[k + j])));
    let found = matrix(entries).solve_many(context, method, &b).unwrap();
    assert_eq!(found.outcome, Outcome::Exact, "{method:?}, n = {n}");
    assert!(found.bounds.iter().zip(&x).all(|(side, &x)| side.contains(x) && side.width() <= 1e-15 * x.abs() + 1e-18));
    found.method
}

#[test]
fn each_kind_gets_its_proof_on_any_number_of_threads() {
    let shuffled = |entries: Entries| entries.iter().map(|&(i, j, value)| (7 * i % 6400, j, value)).collect();
    let kinds: [(Entries, Method); 6] = [
        (grid(60, 64.0, 0.0), Method::HMatrix),
        (grid(60, 64.0, 9.0), Method::HMatrix),
        (squared(&grid(50, 64.0, 0.0)), Method::Definite),
        (grid(80, 43.0, 0.0), Method::Symmetric),
        (grid(80, 1.0, 0.0), Method::Symmetric),
        (shuffled(grid(80, 43.0, 2.0)), Method::General),
    ];
    for threads in [1, 16] {
        let mut context = Context::new();
        context.set_threads(threads).unwrap();
        for (entries, method) in &kinds {
            assert_eq!(check(entries, Method::Auto, &context), Some(*method));
        }
        for (entries, method) in [saddle(20), bordered(20), grid(20, 43.0, 30.0)]
            .iter()
            .flat_map(|a| [(a, Method::General), (a, Method::Inverse)])
        {
            assert_eq!(check(entries, method, &context), Some(method));
        }
    }
}

#[test]
fn dense_lines_zero_diagonals_and_triangles_do_not_fill_in() {
    let (n, rng) = (50_000, &mut Rng::with_seed(2));
    let arrow =
        (1..n).flat_map(|k| [(k, k, 2.0), (0, k, 1.0 + (k % 3) as f64), (k, 0, 1000.0)]).chain([(0, 0, 1.0)]).collect();
    let triangle = (0..n)
        .flat_map(|k| [(k, k, 7.0), (k, rng.usize(..=k), 3.0), (k, rng.usize(..=k), -4.0 * f64::from(k > 99))])
        .collect();
    for entries in [arrow, triangle, bordered(150), saddle(100), grid(100, 64.0, 300.0)] {
        check(&entries, Method::Auto, &one_thread());
    }
}

#[test]
fn the_units_of_rows_and_columns_do_not_matter() {
    let (n, rng) = (3600, &mut Rng::with_seed(3));
    let [rows, columns] = [(); 2].map(|()| (0..n).map(|_| 2_f64.powi(rng.i32(-100..100))).collect::<Vec<_>>());
    for entries in [grid(60, 64.0, 0.0), squared(&grid(60, 64.0, 0.0)), grid(60, 43.0, 0.0), grid(60, 64.0, 30.0)] {
        let mut b = vec![Interval::ZERO; n];
        entries.iter().for_each(|&(i, _, value)| b[i] += Interval::point(rows[i] * value));
        let a = matrix(&entries.iter().map(|&(i, j, value)| (i, j, rows[i] * value * columns[j])).collect());
        let found = a.solve(&one_thread(), &b).unwrap().bounds;
        assert!(found.iter().zip(&columns).all(|(&x, &unit)| (x * unit).contains(1.0) && x.width() * unit < 1e-15));
    }
}

#[test]
fn uncertain_loads_on_a_plate_stay_near_their_hull() {
    let a = matrix(&squared(&grid(70, 64.0, 0.0)));
    let [point, wide] =
        [0.0, 0.01].map(|radius| a.solve(&one_thread(), &[Interval::ONE.inflate(radius); 4900]).unwrap().bounds);
    // The inverse is positive, so the hull is 1% around the solution.
    assert!(point.iter().zip(&wide).all(|(x, hull)| (0.019999..0.020001).contains(&(hull.width() / x.mid()))));
}

#[test]
fn a_limit_or_an_interrupt_gives_the_whole_space() {
    let (a, b) = (matrix(&grid(30, 64.0, 0.0)), [Interval::ONE; 900]);
    let (mut timed, interrupted) = (one_thread(), one_thread());
    timed.set_time_limit(0.0).unwrap();
    interrupted.interrupter().interrupt();
    for (context, reason) in [(&timed, StopReason::TimeLimit), (&interrupted, StopReason::Interrupted)] {
        let found = a.solve(context, &b).unwrap();
        assert_eq!((found.outcome, found.stop_reason, found.bounds[0]), (Outcome::Undecided, reason, Interval::ENTIRE));
    }
    assert!(!a.proves_positive_definite(&timed).unwrap() && a.proves_positive_definite(&interrupted).unwrap());
}

#[test]
fn the_laplacians_least_singular_value_is_its_known_eigenvalue() {
    let truth = 128.0 * (std::f64::consts::PI / 122.0).sin().powi(2);
    let bound = matrix(&grid(60, 64.0, 0.0)).least_singular_value(&one_thread()).unwrap();
    assert!(0.9 * truth < bound && bound < truth);
}
