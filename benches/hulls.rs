//! PSS against the step counts of Shary's paper, and on two threads against one.

mod common;

use common::{Goal, report, seconds, with_threads};
use surebox::{
    Interval, Outcome,
    linear::{HullMethod, LinearSystem},
    matrix::Matrix,
};

/// Table 1 of the paper: the start box, and the steps for the minimum of `x[0]` at orders 2 to 6.
const PUBLISHED: [((f64, f64), [u32; 5]); 2] =
    [((-5.0, 6.0), [11, 36, 96, 369, 1203]), ((-7.0, 10.0), [12, 43, 177, 573, 2073])];

fn system(order: usize, diagonal: Interval, other: Interval, rhs: Interval) -> LinearSystem {
    let a = Matrix::from_fn(order, order, |i, j| if i == j { diagonal } else { other });
    LinearSystem::from_intervals(&a, &vec![rhs; order]).unwrap()
}

fn main() {
    let mut context = with_threads(1);
    context.set_tolerance(0.1, 0.0).unwrap();
    for ((lo, hi), counts) in PUBLISHED {
        for (order, published) in (2..).zip(counts) {
            let n = order as f64;
            let mut shary =
                system(order, Interval::new(n - 1.0, n), Interval::new(-0.75, 0.0), Interval::symmetric(n - 1.0));
            shary.restrict(&vec![Interval::new(lo, hi); order]).unwrap();
            let hull = shary.coordinate_hull(0, HullMethod::Pss, &context).unwrap();
            assert_eq!(hull.outcome(), Outcome::Exact);
            let what = format!("PSS steps for both ends, n = {order} from [{lo}, {hi}], against Table 1");
            report(&what, hull.steps() as f64, Goal::AtMost(published.into()));
        }
    }

    let neumaier = system(12, Interval::point(17.0), Interval::new(0.0, 2.0), Interval::new(-1.0, 1.25));
    let [one, two] = [1, 2].map(with_threads).map(|context| {
        seconds(2, || assert_eq!(neumaier.hull(HullMethod::Pss, &context).unwrap().outcome(), Outcome::Exact))
    });
    report(&format!("PSS on Neumaier's n = 12 ({one:.1} s): two threads against one"), one / two, Goal::AtLeast(1.6));
}
