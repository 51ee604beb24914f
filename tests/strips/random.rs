//! Random strips: no true zero is lost, and the paper's relations hold.

use fastrand::Rng;
use surebox::{
    Interval, Outcome,
    existence::prove_root,
    interval::boxes,
    model::Model,
    strip::{Lipschitz, Operator::*, Strip},
};

use crate::{
    common::{one_thread, uniform},
    strip,
};

const BOX: [Interval; 2] = [Interval::UNIT; 2];

fn equations(rng: &mut Rng) -> String {
    let [a, b, c] = [(); 3].map(|()| uniform(rng, -1.0, 1.0));
    format!("5*x + ({a:.3})*y + 0.2*x^3 + q*x = p; 6*y + ({b:.3})*sin(x) + ({c:.3})*x*y = r")
}

fn with_width(equations: &str, width: f64) -> Strip {
    let constants = format!("p in [1, 1 + {width}]; q in [0, {width}]; r in [-1, -1 + {width}];");
    strip(&format!("constants {constants} variables x, y; constraints {equations}; end"))
}

fn widened(x: &[Interval]) -> Vec<Interval> {
    x.iter().map(|side| side.inflate(1e-9)).collect()
}

#[test]
fn sampled_zeros_are_never_lost() {
    let (mut rng, context) = (Rng::with_seed(1), one_thread());
    for _ in 0..20 {
        let equations = equations(&mut rng);
        let strip = with_width(&equations, 0.5);
        let mut found = vec![strip.hull(&BOX, &context).unwrap(), strip.fixed_interval(&[0.0; 2], &context).unwrap()];
        assert_eq!(found[0].outcome, Outcome::Exact, "{equations}");
        for operator in [Auto, NewtonG, NewtonK, NewtonV, NewtonP, Krawczyk, Optimal] {
            found.extend(
                [Lipschitz::Constant, Lipschitz::Variable]
                    .map(|mode| strip.enclose(operator, mode, &BOX, &context).unwrap()),
            );
        }
        for _ in 0..20 {
            let [p, q, r] = [1.0, 0.0, -1.0].map(|lo| lo + [0.0, 0.5, 0.25, 0.125][rng.usize(..4)]);
            let member = Model::parse(&format!(
                "constants p = {p}; q = {q}; r = {r}; variables x, y; constraints {equations}; end"
            ));
            let zero = prove_root(&context, &member.unwrap(), &[0.2, -0.1]).unwrap().unwrap().enclosure;
            assert!(found.iter().all(|found| boxes::overlap(&zero, &found.bounds)), "{equations}");
        }
    }
}

#[test]
fn v_and_p_lie_in_k_and_all_share_a_fixed_interval() {
    let (mut rng, context) = (Rng::with_seed(2), one_thread());
    for _ in 0..20 {
        let strip = with_width(&equations(&mut rng), 0.3);
        let step = |operator, x: &[Interval]| strip.step(operator, x, &context).unwrap().bounds;
        let fixed = strip.fixed_interval(&[0.0; 2], &context).unwrap().bounds;
        for operator in [NewtonK, NewtonV, NewtonP, Krawczyk] {
            assert!(operator == Krawczyk || boxes::is_subset(&step(operator, &BOX), &widened(&step(NewtonK, &BOX))));
            assert!(boxes::is_subset(&fixed, &widened(&step(operator, &fixed))), "{operator:?}");
        }
        assert!(boxes::is_subset(&fixed, &widened(&step(NewtonK, &BOX))));
    }
}

#[test]
fn the_excess_is_quadratic_and_within_its_bounds() {
    let (mut rng, context) = (Rng::with_seed(3), one_thread());
    for _ in 0..10 {
        let equations = equations(&mut rng);
        let [wide, narrow] = [0.2, 0.02].map(|width| {
            let strip = with_width(&equations, width);
            let fixed = strip.fixed_interval(&[0.0; 2], &context).unwrap().bounds;
            let excess = fixed[0].rad() - strip.hull(&BOX, &context).unwrap().bounds[0].rad();
            for operator in [NewtonK, NewtonV, NewtonP, Krawczyk] {
                let bounds = strip.excess(operator, &fixed, &context).unwrap();
                assert!(excess <= bounds.formula[0].min(bounds.proved[0] + 1e-12) && bounds.formula[0] < width * width);
            }
            excess
        });
        assert!(narrow < wide / 50.0);
    }
}
