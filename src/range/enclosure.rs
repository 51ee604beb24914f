//! What a range computation is asked, and what it answers.

use crate::{Interval, StopReason};

/// A way to bound a function on a box.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// Interval arithmetic on the expression as written.
    Natural,
    /// The value at a centre, plus the gradient on the box times the distance from it.
    MeanValue,
    /// The mean value form with slopes from the centre in place of derivatives.
    Slope,
    /// Baumann's form: the mean value form at the best centre for each end.
    Bicentered,
    /// Value and gradient at a centre, and the Hessian on the box.
    Taylor2,
    /// Affine arithmetic.
    Affine,
    /// Taylor-model arithmetic.
    TaylorModel,
    /// Branch and bound, to the context's tolerance.
    Tight,
}

/// A form and its settings. A [`Form`] converts into its default settings.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RangeOptions {
    /// The form.
    pub form: Form,
    /// The centre of the mean value, slope and second-order forms: a point of the box. By default, its midpoint.
    pub centre: Option<Vec<f64>>,
    /// The order of the Taylor-model form; 3 by default.
    pub order: usize,
    /// Whether to use monotonicity and to intersect with the natural form, as is the default. Without
    /// that, the result is the form's bare formula, at less cost.
    pub refine: bool,
}

impl From<Form> for RangeOptions {
    fn from(form: Form) -> Self {
        Self { form, centre: None, order: 3, refine: true }
    }
}

/// What is proved about the values of one function, over the box and all values of the uncertain constants.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Enclosure {
    /// Holds every value. If it is empty, the function is defined nowhere in the box.
    pub outer: Interval,
    /// Some value is at most this. It is `+inf` unless [`Form::Tight`] found one.
    pub inner_lo: f64,
    /// Some value is at least this. It is `-inf` unless [`Form::Tight`] found one.
    pub inner_hi: f64,
    /// The function is not proved to be defined on all of the box.
    pub partly_undefined: bool,
    /// A weaker form than the one asked for was used.
    pub fell_back: bool,
    /// Both ends of `outer` are proved to be within the tolerance of the true ones.
    pub converged: bool,
}

impl Enclosure {
    pub(super) fn new(outer: Interval, partly_undefined: bool) -> Self {
        let (inner_lo, inner_hi) = (f64::INFINITY, f64::NEG_INFINITY);
        Self { outer, inner_lo, inner_hi, partly_undefined, fell_back: false, converged: false }
    }
}

/// The ranges of several functions.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Ranges {
    /// One for each function asked for, box after box.
    pub enclosures: Vec<Enclosure>,
    /// Why the call returned. The enclosures are valid in every case.
    pub stop: StopReason,
}
