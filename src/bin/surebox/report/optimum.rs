//! The answer of `minimize` and `maximize`.

use std::io::{self, Write};

use serde_json::{Value, json};
use surebox::optimize::{OptimumSearch, Sense, Status};

use super::{Ending, Report, Text, json};

/// The names of the value and of the points that reach it.
fn sense_names(search: &OptimumSearch) -> (&'static str, &'static str) {
    if search.options().sense == Sense::Minimize { ("minimum", "minimizers") } else { ("maximum", "maximizers") }
}

fn ending(search: &OptimumSearch) -> Ending {
    let is_decided = matches!(search.status(), Status::Converged | Status::Infeasible);
    Ending { reason: search.stop_reason(), is_decided, steps: Some(search.steps()) }
}

impl Report for OptimumSearch {
    fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut fields = json::opening(&ending(self), self.model().variable_names());
        let ((value, points), bounds) = (sense_names(self), self.bounds());
        fields["infeasible"] = json!(self.status() == Status::Infeasible);
        fields["seems_unbounded"] = json!(self.status() == Status::SeemsUnbounded);
        fields["equality_slack"] = json!(self.options().equality_slack);
        fields[value] = json!({"lo": json::number(bounds.lo()), "hi": json::number(bounds.hi())});
        fields["point"] = self.point().map_or(Value::Null, json::bounds);
        match self.optimizers() {
            Some(boxes) => json::write_with_list(out, &fields, points, boxes.iter().map(|x| json::bounds(x))),
            None => writeln!(out, "{fields}"),
        }
    }

    fn write_text(&self, text: &mut Text) -> io::Result<()> {
        let slack = self.options().equality_slack;
        if slack > 0.0 {
            text.line(format!("equalities are relaxed by {slack:e}"))?;
        }
        match self.status() {
            Status::Infeasible => return text.line("no point is feasible").and_then(|()| text.ending(&ending(self))),
            Status::SeemsUnbounded => text.line("the objective seems unbounded")?,
            _ => {}
        }
        text.line(format!("{} in {}", sense_names(self).0, text.interval(self.bounds())))?;
        if self.point().is_none() {
            text.line("no feasible point is known")?;
        }
        let optimizers = self.optimizers().unwrap_or_default();
        let best = self.point().map(|point| ("the best feasible point", point));
        let boxes: Vec<_> =
            best.into_iter().chain(optimizers.iter().map(|x| ("perhaps an optimiser", &x[..]))).collect();
        text.boxes("holds", self.model().variable_names(), boxes.into_iter())?;
        text.ending(&ending(self))
    }
}
