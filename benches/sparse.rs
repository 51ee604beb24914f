//! A verified sparse solve against faer's unverified ones.

mod common;

use common::{Goal, report, seconds, with_threads};
use faer::{
    Mat, Side,
    linalg::solvers::Solve,
    sparse::{SparseColMat, Triplet},
};
use surebox::{Interval, Outcome, sparse::SparseMatrix};

type Entries = Vec<(usize, usize, f64)>;

fn grid(side: usize, drift: f64) -> Entries {
    let neighbours = |k: usize| [(k % side + 1 < side).then_some(k + 1), (k / side + 1 < side).then_some(k + side)];
    let edges = |k| {
        neighbours(k).into_iter().flatten().flat_map(move |next| [(k, next, drift - 16.0), (next, k, -drift - 16.0)])
    };
    (0..side * side).flat_map(|k| edges(k).chain([(k, k, 64.0)])).collect()
}

fn main() {
    faer::set_global_parallelism(faer::Par::Seq);
    let arrow = (1..3000).flat_map(|k| [(k, k, 2.0), (0, k, 3.0), (k, 0, 1.0)]).chain([(0, 0, 1.0)]).collect();
    for (what, entries, is_definite, goal) in [
        ("Poisson, n = 90,000, times faer's Cholesky", grid(300, 0.0), true, 3.0),
        ("drift, n = 90,000, times faer's LU", grid(300, 30.0), false, 1.0),
        ("one dense row and column, n = 3,000, times faer's LU", arrow, false, 1.0),
    ] {
        let (n, context) = (entries.iter().map(|entry| entry.0).max().unwrap() + 1, with_threads(1));
        let ours = SparseMatrix::from_entries(n, n, entries.iter().map(|&(i, j, value)| (i, j, value.into()))).unwrap();
        let triplets: Vec<_> = entries.iter().map(|&(i, j, value)| Triplet::new(i, j, value)).collect();
        let (theirs, b) = (SparseColMat::try_new_from_triplets(n, n, &triplets).unwrap(), Mat::<f64>::ones(n, 1));
        let verified =
            seconds(3, || assert_eq!(ours.solve(&context, &vec![Interval::ONE; n]).unwrap().outcome, Outcome::Exact));
        let plain = seconds(3, || match is_definite {
            true => theirs.sp_cholesky(Side::Lower).unwrap().solve(&b),
            false => theirs.sp_lu().unwrap().solve(&b),
        });
        report(&format!("verified solve: {what}"), verified / plain, Goal::AtMost(goal));
    }
}
