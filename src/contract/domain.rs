//! The box that a search covers.

use crate::{
    Error, Interval, Result,
    checkpoint::{Reader, Writer},
    error::expect_length,
    interval::boxes,
    model::{Bounds, Model},
};

/// The declared ends need not be doubles, so a search covers one box and makes claims within another.
#[derive(Clone, Debug)]
pub(crate) struct Domain {
    pub bounds: Vec<Bounds>,
    pub outer: Vec<Interval>,
    /// A side is empty if no double is proved to lie in it.
    pub inner: Vec<Interval>,
}

impl Domain {
    /// The box `x`, or without one the model's declared domain.
    pub fn new(model: &Model, x: Option<&[Interval]>) -> Result<Self> {
        let bounds: Vec<Bounds> = match x {
            Some(x) if boxes::is_empty(x) => return Err(Error::invalid("x has an empty side")),
            Some(x) => x.iter().map(|&side| side.into()).collect(),
            None => model.variable_bounds().to_vec(),
        };
        expect_length("x", bounds.len(), model.variable_count())?;
        Ok(Self::of(bounds))
    }

    fn of(bounds: Vec<Bounds>) -> Self {
        let (outer, inner) = bounds.iter().map(|bounds| (bounds.outer(), bounds.inner())).unzip();
        Self { bounds, outer, inner }
    }

    pub fn write(&self, writer: &mut Writer) {
        self.bounds.iter().for_each(|bounds| bounds.write(writer));
    }

    pub fn read(reader: &mut Reader, variables: usize) -> Result<Self> {
        (0..variables).map(|_| Bounds::read(reader)).collect::<Result<_>>().map(Self::of)
    }
}
