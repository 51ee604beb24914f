//! Saving, splitting and merging an optimisation.

use super::{
    OptimumSearch, Options, Sense,
    examine::Effort,
    feasible::Feasible,
    task::Task,
    tree::{Cell, Ledger},
};
use crate::{
    Context, Result, StopReason, Tolerance,
    checkpoint::{Checkpoint, Kind, Reader, Seams, Search, Writer, refusal},
    contract::{Backoff, Domain},
    model::Model,
};

struct Content {
    domain: Domain,
    tolerance: Tolerance,
    options: Options,
    steps: u64,
    ledger: Ledger,
    open: Vec<Cell>,
}

fn write_cell(writer: &mut Writer, Cell { bounds, lower, effort }: &Cell) {
    writer.sides(bounds);
    writer.f64(*lower);
    writer.u32(effort.depth);
    [effort.tightening, effort.shaving, effort.newton].iter().for_each(|backoff| backoff.write(writer));
}

impl Content {
    fn open(model: &Model, checkpoint: &Checkpoint) -> Result<(Option<Seams>, Self)> {
        let n = model.variable_count();
        let cell = |reader: &mut Reader| {
            let (bounds, lower, depth) = (reader.sides(n)?, reader.f64()?, reader.u32()?);
            let effort = Effort {
                depth,
                tightening: Backoff::read(reader)?,
                shaving: Backoff::read(reader)?,
                newton: Backoff::read(reader)?,
            };
            Ok(Cell { bounds, lower, effort })
        };
        checkpoint.open(Kind::Optimum, &model.fingerprint(), |reader| {
            let (domain, tolerance) = (Domain::read(reader, n)?, reader.tolerance()?);
            let sense = if reader.flag()? { Sense::Maximize } else { Sense::Minimize };
            let (options, steps) =
                (Options { sense, equality_slack: reader.f64()?, locate_all: reader.flag()? }, reader.u64()?);
            let ledger = Ledger {
                best: reader.option(|reader| Ok(Feasible { point: reader.sides(n)?, value: reader.interval()? }))?,
                cutoff: reader.f64()?,
                floor: reader.f64()?,
                stuck: reader.u32()?,
                seems_unbounded: reader.flag()?,
                finished: reader.list(cell)?,
            };
            Ok(Self { domain, tolerance, options, steps, ledger, open: reader.list(cell)? })
        })
    }
}

impl OptimumSearch {
    fn checkpoint(&self, seams: Option<&Seams>, steps: u64, finished: &[Cell], open: Vec<&Cell>) -> Checkpoint {
        let (task, ledger) = (&self.task, &self.ledger);
        Checkpoint::new(Kind::Optimum, &task.model.fingerprint(), seams, |writer| {
            task.domain.write(writer);
            writer.tolerance(task.tolerance);
            writer.flag(task.options.sense == Sense::Maximize);
            writer.f64(task.options.equality_slack);
            writer.flag(task.options.locate_all);
            writer.u64(steps);
            writer.option(ledger.best.as_ref(), |writer, best| {
                writer.sides(&best.point);
                writer.interval(best.value);
            });
            writer.f64(ledger.cutoff);
            writer.f64(ledger.floor);
            writer.u32(ledger.stuck);
            writer.flag(ledger.seems_unbounded);
            writer.list(finished, write_cell);
            writer.list(open, write_cell);
        })
    }

    fn take_stock(&mut self) {
        let is_settled = self.queue.least_priority() >= self.ledger.settled_from(&self.task);
        self.stop_reason = self.seams.qualify(if is_settled { StopReason::Finished } else { StopReason::Paused });
    }
}

impl Search for OptimumSearch {
    type Problem = Model;

    fn save(&self) -> Checkpoint {
        let open = self.queue.nodes().into_iter().filter(|cell| cell.lower <= self.ledger.cutoff);
        self.checkpoint(Some(&self.seams), self.steps, &self.ledger.finished, open.collect())
    }

    fn load(context: &Context, model: &Model, checkpoint: &Checkpoint) -> Result<Self> {
        context.require_memory("the search", model.search_bytes())?;
        let (seams, Content { domain, tolerance, options, steps, ledger, open }) = Content::open(model, checkpoint)?;
        let (task, queue) = (Task::new(model, domain, options, tolerance)?, open.into_iter().collect());
        let mut search =
            Self { task, queue, ledger, seams: Seams::loadable(seams)?, steps, stop_reason: StopReason::Paused };
        search.take_stock();
        Ok(search)
    }

    fn split(&mut self) -> Option<Checkpoint> {
        let (before, floor, settled_from) = (self.save(), self.minimum().lo(), self.ledger.settled_from(&self.task));
        let given = self.queue.split_off(|priority| priority < settled_from)?;
        self.ledger.floor = floor;
        let seams = self.seams.split(&before);
        Some(self.checkpoint(Some(&seams), 0, &[], given.nodes()))
    }

    fn share(&self) -> Checkpoint {
        self.checkpoint(None, 0, &[], Vec::new())
    }

    fn merge(&mut self, _: &Context, checkpoint: &Checkpoint) -> Result<()> {
        let ((seams, other), task) = (Content::open(self.model(), checkpoint)?, &self.task);
        if (&other.domain.bounds, other.tolerance, other.options) != (&task.domain.bounds, task.tolerance, task.options)
        {
            return Err(refusal("belongs to a search of another box, tolerance or goal"));
        }
        if let Some(seams) = seams {
            self.seams = self.seams.joined(&seams)?;
        }
        self.steps = self.steps.saturating_add(other.steps);
        self.ledger.absorb(other.ledger);
        self.queue.extend(other.open);
        self.take_stock();
        Ok(())
    }
}
