//! The Krawczyk tests.

use super::{
    operator::Operator,
    shared::SharedNewton,
    sparse::{SparseSystem, test_box},
    system::{MAX_EQUATIONS, SparseModel, System, square_order},
};
use crate::{
    Budget, Context, Error, ErrorKind, Interval, Result, Verdict,
    interval::boxes,
    matrix::{Matrix, approx_inverse},
    model::Model,
    parametric::SharedModel,
    range::centred::check_centre,
};

/// How `Φ(x) = x - ΛF(x)` is enclosed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Variant {
    /// The others, cheapest first, for the strongest verdict that any of them gives.
    #[default]
    Auto,
    /// The mean value form on the box.
    Classic,
    /// Baumann's form on the box: each component has its own two centres.
    Bicentered,
    /// The mean value form on each face. It neither narrows nor excludes.
    Boundary,
    /// Baumann's form on each face. It neither narrows nor excludes.
    BoundaryBicentered,
}

/// A variant and its settings. A [`Variant`] converts into its default settings.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct KrawczykOptions {
    /// The variant.
    pub variant: Variant,
    /// The matrix `Λ`, in place of one made from the inverse of the Jacobian's midpoint. Any finite matrix is safe.
    pub preconditioner: Option<Matrix<f64>>,
    /// A point of the box in place of its midpoint. The bicentered variants choose their own.
    pub centre: Option<Vec<f64>>,
}

impl From<Variant> for KrawczykOptions {
    fn from(variant: Variant) -> Self {
        Self { variant, ..Self::default() }
    }
}

/// What a Krawczyk test proved.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct KrawczykResult {
    /// What is proved about the roots in the box.
    pub verdict: Verdict,
    /// A part of the box that holds all its roots. Every side is empty if there are none.
    pub enclosure: Vec<Interval>,
}

/// Tests a square system of equations for roots in the box `x`. A spent budget gives what is proved so far.
///
/// ```
/// use surebox::{Context, Interval, Verdict, existence::{Variant, krawczyk}, model::Model};
///
/// let model = Model::from_equations(&["x"], "x^2 = 2")?;
/// let result = krawczyk(&Context::new(), &model, &[Interval::new(1.0, 2.0)], &Variant::Auto.into())?;
/// assert_eq!(result.verdict, Verdict::UniqueRoot);
/// # Ok::<(), surebox::Error>(())
/// ```
pub fn krawczyk(context: &Context, model: &Model, x: &[Interval], options: &KrawczykOptions) -> Result<KrawczykResult> {
    model.check_box(x)?;
    options.centre.iter().try_for_each(|centre| check_centre(centre, x))?;
    if options.preconditioner.iter().any(|given| given.rows() != x.len() || !given.is_square() || !given.is_finite()) {
        return Err(Error::invalid(format!("the preconditioner must be {0} by {0}, with finite entries", x.len())));
    }
    let Tested { verdict, mut enclosure, .. } = test_on_budget(model, x, options, true, &Budget::start(context))?;
    if verdict == Verdict::NoRoot {
        enclosure.fill(Interval::EMPTY);
    }
    Ok(KrawczykResult { verdict, enclosure })
}

pub(super) struct Tested {
    pub verdict: Verdict,
    enclosure: Vec<Interval>,
    /// The last image of the whole box, before it was cut down to the box.
    pub image: Option<Vec<Interval>>,
}

/// Shared constants and sparsity are used first. If `is_thorough`, what that leaves open goes to the dense variants,
/// if they fit. Otherwise only the first test of `AUTO` that applies is made.
pub(super) fn test_on_budget(
    model: &Model,
    x: &[Interval],
    options: &KrawczykOptions,
    is_thorough: bool,
    budget: &Budget,
) -> Result<Tested> {
    let mut tested = Tested { verdict: Verdict::Unknown, enclosure: x.to_vec(), image: None };
    square_order(model)?;
    let may_be_shared = options.variant == Variant::Auto && options.preconditioner.is_none() || !is_thorough;
    if let Some(shared) = &may_be_shared.then(|| SharedModel::of(model)).flatten() {
        let newton = SharedNewton { shared, p: model.parameters(), budget };
        if let Some(image) = newton.image(x)? {
            boxes::intersect(&mut tested.enclosure, &image);
            (tested.verdict, tested.image) = (newton.verdict(x, &image), Some(image));
            if tested.verdict != Verdict::Unknown || !is_thorough {
                return Ok(tested);
            }
        }
    }
    let may_be_sparse = matches!(options.variant, Variant::Auto | Variant::Classic) && options.preconditioner.is_none();
    let sparse = if may_be_sparse { SparseModel::new(model)? } else { None };
    let is_sparse = sparse.is_some();
    if let Some(mut system) = sparse {
        let slopes = system.bounded_slopes(x)?;
        if options.variant == Variant::Auto && misses_zero(&system.last_values) {
            tested.verdict = Verdict::NoRoot;
        } else if let Some(slopes) = slopes {
            let centre = options.centre.clone().unwrap_or_else(|| x.iter().map(|side| side.typical()).collect());
            (tested.verdict, tested.image) = test_box(&mut system, &mut tested.enclosure, &slopes, centre, budget)?;
        }
        if tested.verdict != Verdict::Unknown || !is_thorough || x.len() > MAX_EQUATIONS || budget.is_spent() {
            return Ok(tested);
        }
    }
    let system = match System::new(model, budget.context()) {
        Err(refusal) if is_sparse && refusal.kind() == ErrorKind::OutOfMemory => return Ok(tested),
        system => system?,
    };
    let mut test = Test { system, x, options, budget, tested };
    test.tested.verdict = test.run()?;
    Ok(test.tested)
}

fn misses_zero(values: &[Interval]) -> bool {
    values.iter().any(|value| !value.contains(0.0))
}

struct Test<'a> {
    system: System<'a>,
    x: &'a [Interval],
    options: &'a KrawczykOptions,
    budget: &'a Budget<'a>,
    tested: Tested,
}

impl Test<'_> {
    fn run(&mut self) -> Result<Verdict> {
        let (jacobian, variant) = (self.system.jacobian(self.x)?, self.options.variant);
        if variant == Variant::Auto && misses_zero(self.system.last_values()) {
            return Ok(Verdict::NoRoot);
        }
        // One point that solves the system exactly needs no slopes, which it may lack on the edge of a domain.
        if variant == Variant::Auto && self.x.iter().all(|side| side.is_point()) && self.system.is_solved_by(self.x)? {
            return Ok(Verdict::UniqueRoot);
        }
        // Every variant needs continuity on the whole box, even those that only look at its faces.
        let Some(jacobian) = jacobian else { return Ok(Verdict::Unknown) };
        let given = self.options.preconditioner.clone();
        let Some(mut preconditioner) = given.or_else(|| approx_inverse(&jacobian.mid(), self.budget.context())) else {
            return Ok(Verdict::Unknown);
        };
        let others = match variant {
            Variant::Classic => return self.first_verdict(&[variant], &preconditioner, &jacobian),
            Variant::Auto => match self.first_verdict(&[Variant::Classic], &preconditioner, &jacobian)? {
                Verdict::Unknown => &[Variant::Bicentered, Variant::Boundary, Variant::BoundaryBicentered][..],
                verdict => return Ok(verdict),
            },
            _ => &[variant],
        };
        if self.options.preconditioner.is_none() {
            damp(&mut preconditioner, &jacobian);
        }
        self.first_verdict(others, &preconditioner, &jacobian)
    }

    fn first_verdict(
        &mut self,
        variants: &[Variant],
        preconditioner: &Matrix<f64>,
        jacobian: &Matrix<Interval>,
    ) -> Result<Verdict> {
        let Some(operator) = Operator::new(self.x, preconditioner, jacobian, self.budget) else {
            return Ok(Verdict::Unknown);
        };
        // The fixed-point theorems need a compact box.
        let is_compact = boxes::is_bounded(self.x);
        for &variant in variants {
            let has_fixed_point = if matches!(variant, Variant::Boundary | Variant::BoundaryBicentered) {
                is_compact && self.maps_faces_inward(variant, preconditioner)?
            } else {
                let image = self.image(variant, &operator, self.x)?;
                let image = &*self.tested.image.insert(image);
                if !boxes::intersect(&mut self.tested.enclosure, image) {
                    return Ok(Verdict::NoRoot);
                }
                // Only in the classic form does a strict inclusion imply that Λ and the Jacobian are regular.
                if is_compact && variant == Variant::Classic && boxes::is_interior(image, self.x) {
                    return Ok(Verdict::UniqueRoot);
                }
                is_compact && boxes::is_subset(image, self.x)
            };
            if has_fixed_point && operator.proves_injectivity(self.budget) {
                return Ok(Verdict::UniqueRoot);
            } else if has_fixed_point && operator.has_nonsingular_preconditioner(self.budget) {
                return Ok(Verdict::RootExists);
            }
        }
        Ok(Verdict::Unknown)
    }

    /// Encloses `Φ` on the operator's box `x`.
    fn image(&mut self, variant: Variant, operator: &Operator, x: &[Interval]) -> Result<Vec<Interval>> {
        if matches!(variant, Variant::Bicentered | Variant::BoundaryBicentered) {
            return operator.bicentered(&mut self.system, self.budget);
        }
        let coordinate = |i: usize| self.options.centre.as_ref().map_or(x[i].mid(), |centre| x[i].clamp(centre[i]));
        let centre: Vec<Interval> = (0..x.len()).map(|i| coordinate(i).into()).collect();
        operator.classic(&mut self.system, &centre)
    }

    /// Rothe's theorem: a map that is continuous on a compact box and takes its boundary into it has a fixed point.
    fn maps_faces_inward(&mut self, variant: Variant, preconditioner: &Matrix<f64>) -> Result<bool> {
        let mut face = self.x.to_vec();
        for (i, &side) in self.x.iter().enumerate() {
            for end in [side.lo(), side.hi()] {
                face[i] = end.into();
                let jacobian = self.system.jacobian(&face)?.filter(|_| !self.budget.is_spent());
                let operator =
                    jacobian.and_then(|jacobian| Operator::new(&face, preconditioner, &jacobian, self.budget));
                let Some(operator) = operator else { return Ok(false) };
                if !boxes::is_subset(&self.image(variant, &operator, &face)?, self.x) {
                    return Ok(false);
                }
            }
            face[i] = side;
        }
        Ok(true)
    }
}

/// Divides each row of `Λ` by the upper end of `(ΛG)ᵢᵢ`, so that `Φᵢ` rises with `xᵢ`. With the plain
/// inverse, every one of Baumann's centres would be the midpoint.
fn damp(preconditioner: &mut Matrix<f64>, jacobian: &Matrix<Interval>) {
    for (i, column) in jacobian.columns().enumerate() {
        let diagonal: Interval = preconditioner.row(i).zip(column).map(|(entry, &slope)| slope * entry).sum();
        if diagonal.is_bounded() && diagonal.hi() > 1.0 {
            (0..column.len()).for_each(|j| preconditioner[(i, j)] /= diagonal.hi());
        }
    }
}
