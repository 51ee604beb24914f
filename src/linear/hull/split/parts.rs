//! Saving a forest, and dealing its parts out to several searches.

use super::{Forest, Part, Tree};
use crate::{
    Result, Tolerance,
    checkpoint::{Reader, Writer},
    linear::End,
};

impl Forest {
    pub fn has_parts(&self) -> bool {
        !self.queue.is_empty()
    }

    /// A forest that is not whole counts one more part in every tree, so that it never takes its own for the last.
    pub fn recount(&mut self, is_whole: bool) {
        self.is_whole = is_whole;
        self.trees.iter_mut().flatten().for_each(|tree| tree.open_parts = usize::from(!is_whole));
        for part in self.queue.nodes() {
            self.trees[part.end.index()].iter_mut().for_each(|tree| tree.open_parts += 1);
        }
    }

    pub fn split_off(&mut self) -> Option<Self> {
        let queue = self.queue.split_off(|_| true)?;
        self.recount(false);
        Some(Self { queue, trees: self.trees.clone(), ..*self })
    }

    /// To be followed by [`Forest::recount`].
    pub fn absorb(&mut self, other: Self) {
        for (own, other) in self.trees.iter_mut().zip(&other.trees) {
            *own = own.zip(*other).map(|(own, other)| Tree { floor: own.floor.min(other.floor), ..own });
        }
        self.queue.extend(other.queue.nodes().into_iter().cloned());
        let (own, other) = (self.tolerance, other.tolerance);
        self.tolerance =
            Tolerance { absolute: own.absolute.max(other.absolute), relative: own.relative.max(other.relative) };
    }

    pub fn write(&self, writer: &mut Writer) {
        writer.tolerance(self.tolerance);
        self.trees.iter().for_each(|tree| writer.option(tree.map(|tree| tree.floor), Writer::f64));
        writer.list(self.queue.nodes(), |writer, part| {
            writer.u64(part.end.index() as u64);
            writer.f64(part.priority.max(f64::NEG_INFINITY));
            writer.possibly_empty_box(&part.region);
        });
    }

    /// To be followed by [`Forest::recount`].
    pub fn read(reader: &mut Reader, columns: usize) -> Result<Self> {
        let tolerance = reader.tolerance()?;
        let tree = |_| reader.option(|reader| Ok(Tree { open_parts: 0, floor: reader.f64()? }));
        let trees = (0..2 * columns).map(tree).collect::<Result<_>>()?;
        let parts = reader.list(|reader| {
            let (end, priority) = (End::from_index(reader.index(2 * columns)?), reader.f64()?);
            Ok(Part { end, priority, region: reader.possibly_empty_box(columns)? })
        })?;
        Ok(Self { queue: parts.into_iter().collect(), trees, tolerance, is_whole: false })
    }
}
