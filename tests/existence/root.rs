use surebox::{
    Context, Interval,
    existence::{RootProof, prove_root},
    model::Model,
};

use crate::common::exact;

fn prove(variables: &str, equations: &str, near: &[f64]) -> Option<RootProof> {
    prove_root(&Context::new(), &Model::from_equations(&[variables], equations).unwrap(), near).unwrap()
}

#[test]
fn a_simple_root_is_enclosed_within_a_few_ulps_at_any_scale() {
    for square in [2.0_f64, 2e20, 2.0_f64.powi(-601), 2.0_f64.powi(601)] {
        let proof = prove("x", &format!("x^2 = {square:.700e}"), &[square.sqrt() * 1.001]).unwrap();
        let (root, unique_in) = (proof.enclosure[0], proof.unique_in[0]);
        assert!(exact(root.lo()).pow(2) < exact(square) && exact(square) < exact(root.hi()).pow(2));
        assert!(root.width() <= 4.0 * f64::EPSILON * root.mag(), "{root:?}");
        assert!(unique_in.lo() > -root.lo() && unique_in.width() > root.mag(), "{unique_in:?}");
    }
}

#[test]
fn the_box_of_uniqueness_stops_short_of_a_close_neighbour() {
    let proof = prove("x", "(x - 1)*(x - 1.000001)", &[0.9999999]).unwrap();
    assert!(proof.enclosure[0].contains(1.0) && proof.unique_in[0].hi() < 1.000001);
}

#[test]
fn roots_with_zero_coordinates_are_proved() {
    for (equations, root) in [("sin(x) + y; x - y^3", [0.0, 0.0]), ("x^2 + y^2 = 1; exp(y) = x", [1.0, 0.0])] {
        let proof = prove("x, y", equations, &root.map(|at| at + 1e-3)).unwrap();
        assert!(
            proof.enclosure.iter().zip(root).all(|(side, at)| side.contains(at) && side.width() < 4e-15),
            "{proof:?}"
        );
        assert!(proof.unique_in.iter().all(|side| side.width() > 0.1), "{proof:?}");
    }
}

#[test]
fn large_sparse_and_dense_systems_are_proved() {
    let sum: Vec<String> = (1..=60).map(|i| format!("x({i})")).collect();
    for coupling in ["60*x(1)".to_owned(), sum.join(" + ")] {
        let proof = prove("x[60]", &format!("for i = 1:60; 40*x(i)^3 + {coupling} = 100; end"), &[1.01; 60]).unwrap();
        assert!(proof.enclosure.iter().all(|side| side.contains(1.0) && side.width() < 1e-13));
    }
}

#[test]
fn nothing_is_proved_without_a_simple_root() {
    for equation in ["x^2", "x^2 + 1e-40", "exp(x)", "1/x", "sqrt(x) + 1", "abs(x) + 1e-300", "x + 0*sqrt(-1)"] {
        assert!(prove("x", equation, &[1e-9]).is_none(), "{equation}");
    }
}

#[test]
fn an_uncertain_constant_widens_the_enclosure() {
    let model = Model::parse("constants p in [3.9601, 4.0401]; variables x; constraints x^2 = p; end").unwrap();
    let root = prove_root(&Context::new(), &model, &[2.0]).unwrap().unwrap().enclosure[0];
    assert!(Interval::new(1.99, 2.01).is_subset(root) && root.width() < 0.021);
}
