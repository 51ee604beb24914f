use surebox::{
    ErrorKind, Interval,
    model::{BinaryOp, GraphEvaluator, Model, ModelBuilder, Relation},
};

fn model(constants: &str) -> Model {
    let rest = "variables x in [-2, 2]; minimize a*x^2 + w(2); constraints b*x <= c; x^n + w(1) = 0.3; end";
    Model::parse(&format!("constants {constants}; {rest}")).unwrap()
}

const DECLARED: &str = "a in [1, 2]; b = 3; c = 2*a + b; n in [2, 4]; w[2] = ([0, 1]; 5)";

fn assert_alike(set: &Model, written: &Model) {
    assert_eq!(set.parameter_names(), written.parameter_names());
    assert_eq!(set.parameter_bounds(), written.parameter_bounds());
    assert_eq!((set.relations(), set.variable_bounds()), (written.relations(), written.variable_bounds()));
    for x in [-1.5, 0.7] {
        let [own, other] = [set, written].map(|model| {
            let mut evaluator = GraphEvaluator::new(model.graph().unwrap());
            evaluator.evaluate(&[x.into()]);
            [0, 1, 2].map(|function| evaluator.value(function).to_string())
        });
        assert_eq!(own, other);
    }
}

#[test]
fn a_set_constant_is_as_if_declared_so() {
    for (settings, declared) in [
        ("a = [0.1, 0.3]", "a in [0.1, 0.3]; b = 3; c = 2*a + b; n in [2, 4]; w[2] = ([0, 1]; 5)"),
        ("a=0.1+/-0.1; n=[3,oo];", "a in [0, 0.2]; b = 3; c = 2*a + b; n in [3, +oo]; w[2] = ([0, 1]; 5)"),
        ("a = 0.1; n = [3, 3]; w(1) = 2 +/- 0", "a = 0.1; b = 3; c = 2*a + b; n = 3; w[2] = (2; 5)"),
        ("b = [1, 2]; a = 7; a = 8", "a = 8; b in [1, 2]; c = 2*a + b; n in [2, 4]; w[2] = ([0, 1]; 5)"),
        ("c = 1; w(1) = 9; w = [3, 4]; w(2) = 6", "a in [1, 2]; b = 3; c = 1; n in [2, 4]; w[2] = ([3, 4]; 6)"),
    ] {
        assert_alike(&model(DECLARED).with_constants(settings).unwrap(), &model(declared));
        let one_by_one = settings.split(';').fold(model(DECLARED), |model, one| model.with_constants(one).unwrap());
        assert_alike(&one_by_one, &model(declared));
    }
}

#[test]
fn earlier_settings_outlast_reading_the_text_again() {
    let ranges = [Interval::point(4.0), Interval::new(5.0, 6.0), Interval::point(0.5)];
    let changed = model(DECLARED).with_parameter_ranges(&ranges).unwrap();
    assert_eq!(changed.parameter_names(), ["n"]);
    let reopened = changed.with_constant("a", Interval::new(0.0, 1.0)).unwrap();
    assert_alike(&reopened, &model("a in [0, 1]; b = 3; c = 2*a + b; n in [5, 6]; w[2] = (0.5; 5)"));
}

#[test]
fn close_decimals_stay_different_numbers() {
    let text = "constants p in [0, 1]; q in [0, 1]; variables x; minimize x + 1e30*(p - q);";
    let changed = Model::parse(text).unwrap().with_constants("p = 0.1; q = 0.10000000000000000001").unwrap();
    assert!(GraphEvaluator::new(changed.graph().unwrap()).evaluate_function(0, &[Interval::ZERO]).contains(-1e10));
}

#[test]
fn faulty_settings_are_refused_by_name() {
    for (settings, fragment) in [
        ("z = 1", "no constant \"z\""),
        ("x = 1", "no constant \"x\""),
        ("w(3) = 1", "no constant \"w(3)\""),
        ("a", "expected name=number"),
        ("a = [2, 1]", "the range of a: "),
        ("a = 1 +/- -1", "not negative"),
        ("a = []", "the range of a is empty"),
    ] {
        let message = model(DECLARED).with_constants(settings).unwrap_err().to_string();
        assert!(message.contains(fragment), "{settings}: {message}");
    }
    assert_eq!(model(DECLARED).with_parameter_ranges(&[]).unwrap_err().kind(), ErrorKind::InvalidArgument);

    let mut builder = ModelBuilder::new();
    let x = builder.variable("x", Interval::UNIT).unwrap();
    let [wide, thin] = [("wide", Interval::UNIT), ("thin", Interval::ONE)]
        .map(|(name, range)| builder.parameter(name, range).unwrap());
    let product = builder.binary(BinaryOp::Mul, wide, x).unwrap();
    builder.constrain(product, Relation::Equal, thin).unwrap();
    let built = builder.build().unwrap();
    assert!(built.with_constant("wide", Interval::point(2.0)).unwrap().parameters().is_empty());
    assert!(built.with_constant("thin", Interval::UNIT).unwrap_err().to_string().contains("declare it with a range"));
}
