use fastrand::Rng;
use microlp::{ComparisonOp, OptimizationDirection};
use surebox::{
    Budget, Context, Interval,
    lp::{Program, Solution},
};

use crate::common::{exact, uniform};

type Row = (Vec<f64>, Interval);

fn reference(bounds: &[Interval], rows: &[Row], objective: &[f64]) -> Option<f64> {
    let mut problem = microlp::Problem::new(OptimizationDirection::Minimize);
    let variables: Vec<_> =
        objective.iter().zip(bounds).map(|(&cost, side)| problem.add_var(cost, (side.lo(), side.hi()))).collect();
    for (coefficients, range) in rows {
        let form: Vec<_> = variables.iter().copied().zip(coefficients.iter().copied()).collect();
        for (relation, end) in [(ComparisonOp::Ge, range.lo()), (ComparisonOp::Le, range.hi())] {
            if end.is_finite() {
                problem.add_constraint(&form[..], relation, end);
            }
        }
    }
    problem.solve().ok().map(|outcome| outcome.solution().unwrap().objective())
}

/// Small integers make ties and degenerate vertices common.
fn random_form(rng: &mut Rng, n: usize, integers: bool) -> Vec<f64> {
    (0..n).map(|_| if integers { f64::from(rng.i8(-2..3)) } else { uniform(rng, -1.0, 1.0) }).collect()
}

#[test]
fn warm_solves_agree_with_another_solver() {
    let (mut rng, context) = (Rng::with_seed(1), Context::new());
    let budget = Budget::start(&context);
    let mut feasible = 0;
    for case in 0..600 {
        let (n, integers) = (rng.usize(1..14), case % 2 == 0);
        let mut bounds: Vec<_> = (0..n).map(|_| Interval::new(-f64::from(rng.u8(..4)), rng.u8(..4).into())).collect();
        let (mut program, mut rows) = (Program::new(&bounds), Vec::new());
        for _ in 0..14 {
            let (end, width) = (f64::from(rng.i8(-3..2)), [0.0, 2.0, 5.0, f64::INFINITY][rng.usize(..4)]);
            let row = (random_form(&mut rng, n, integers), Interval::new(end, end + width));
            program.add_row(&row.0, row.1);
            rows.push(row);
            let column = rng.usize(..n);
            bounds[column] = Interval::new(bounds[column].lo() / 2.0, bounds[column].hi());
            program.set_bounds(column, bounds[column]);
            let objective = random_form(&mut rng, n, integers);
            match (program.minimize(&objective, &budget), reference(&bounds, &rows, &objective)) {
                (Solution::Optimal(bound), Some(minimum)) => {
                    assert!((bound - minimum).abs() < 1e-7, "{bound} {minimum}")
                }
                (Solution::Infeasible, None) => break,
                other => panic!("case {case}: {other:?}"),
            }
            feasible += 1;
        }
    }
    assert!(feasible > 2000);
}

#[test]
fn bounds_never_pass_a_feasible_point_at_any_scale() {
    let (mut rng, context) = (Rng::with_seed(2), Context::new());
    let budget = Budget::start(&context);
    for _ in 0..1500 {
        let n = rng.usize(1..5);
        let [size, weight] = [(); 2].map(|()| [1.0, 1e150, 1e-160, 1e-310, 1e300][rng.usize(..5)]);
        let point: Vec<f64> = (0..n).map(|_| size * uniform(&mut rng, -1.0, 1.0)).collect();
        let bounds: Vec<_> = point.iter().map(|&x| Interval::point(x).inflate(size * rng.f64())).collect();
        let at_point = |form: &[f64]| form.iter().zip(&point).map(|(&a, &x)| Interval::point(a) * x).sum::<Interval>();
        let mut program = Program::new(&bounds);
        for _ in 0..n {
            let form: Vec<f64> = random_form(&mut rng, n, false).iter().map(|a| a * weight).collect();
            program.add_row(&form, at_point(&form));
        }
        let objective = random_form(&mut rng, n, false);
        let bound = program.minimize(&objective, &budget).lower_bound();
        let value: num_rational::BigRational = objective.iter().zip(&point).map(|(&c, &x)| exact(c) * exact(x)).sum();
        assert!(bound == f64::NEG_INFINITY || exact(bound) <= value);
        assert!((0..n).all(|column| program.bounds_below(column, at_point(&objective).hi()).contains(point[column])));
    }
}

#[test]
fn an_unbounded_program_proves_nothing() {
    let context = Context::new();
    let mut program = Program::new(&[Interval::ENTIRE, Interval::NONNEGATIVE]);
    program.add_row(&[1.0, 1.0], Interval::ONE);
    assert_eq!(program.minimize(&[1.0, 0.0], &Budget::start(&context)), Solution::Unfinished(f64::NEG_INFINITY));
    assert_eq!(program.minimize(&[-1.0, 0.0], &Budget::start(&context)), Solution::Optimal(-1.0));
}

#[test]
fn bounds_allow_for_cancellation_in_the_reduced_costs() {
    let (mut rng, context) = (Rng::with_seed(5), Context::new());
    let (budget, far) = (Budget::start(&context), 1e6);
    for _ in 0..200 {
        // Each row sums to zero, so the centre of the box is feasible, and the objective is almost constant.
        let rows = [(); 2].map(|()| [(); 2].map(|()| f64::from(rng.i8(..)))).map(|[a, b]| [a, b, -a - b]);
        let weights = random_form(&mut rng, 2, false);
        let objective = [0, 1, 2].map(|j| weights[0] * rows[0][j] + weights[1] * rows[1][j]);
        let mut program = Program::new(&[Interval::point(far).inflate(1.0); 3]);
        rows.iter().for_each(|row| program.add_row(row, Interval::ZERO));
        let bound = program.minimize(&objective, &budget).lower_bound();
        assert!(exact(bound) <= objective.iter().map(|&cost| exact(cost) * exact(far)).sum(), "{rows:?}");
    }
}
