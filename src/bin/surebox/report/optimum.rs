//! The answer of `minimize` and `maximize`.

use std::io::{self, Write};

use serde_json::{Value, json};
use surebox::optimize::{Case, OptimumSearch, Sense, Status};

use super::{Ending, Report, Text, json};

/// The names of the value and of the points that reach it.
fn sense_names(search: &OptimumSearch) -> (&'static str, &'static str) {
    if search.options().sense == Sense::Minimize { ("minimum", "minimizers") } else { ("maximum", "maximizers") }
}

fn ending(search: &OptimumSearch) -> Ending {
    let is_decided = matches!(search.status(), Status::Converged | Status::Infeasible | Status::PartlyInfeasible);
    Ending { reason: search.stop_reason(), is_decided, steps: Some(search.steps()) }
}

fn case_json(case: &Case) -> Value {
    let [constants, point] = [&case.parameters, &case.point].map(|x| x.as_deref().map_or(Value::Null, json::bounds));
    json!({"value": json::interval(case.bounds), "constants": constants, "point": point})
}

/// A column for the best case and one for the worst.
fn write_cases(search: &OptimumSearch, text: &mut Text) -> io::Result<()> {
    let (model, cases) = (search.model(), [search.best_case(), search.worst_case()]);
    let value = |case: &Case| if case.bounds.is_empty() { "infeasible".to_owned() } else { text.interval(case.bounds) };
    let mut rows = vec![vec![sense_names(search).0.to_owned(), value(&cases[0]), value(&cases[1])]];
    for (names, boxes) in [
        (model.parameter_names(), cases.each_ref().map(|case| &case.parameters)),
        (model.variable_names(), cases.each_ref().map(|case| &case.point)),
    ] {
        for (j, name) in names.iter().enumerate() {
            let [best, worst] = boxes.map(|x| x.as_ref().map_or(String::new(), |x| text.interval(x[j])));
            rows.push(vec![name.clone(), best, worst]);
        }
    }
    text.table(&["", "best case", "worst case"], &rows)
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
        if !self.model().parameters().is_empty() {
            fields["constants"] = json!(self.model().parameter_names());
            fields["partly_infeasible"] = json!(self.status() == Status::PartlyInfeasible);
            fields["best_case"] = case_json(&self.best_case());
            fields["worst_case"] = case_json(&self.worst_case());
        }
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
            Status::PartlyInfeasible => text.line("some values of the constants have no feasible point")?,
            _ => {}
        }
        let is_family = !self.model().parameters().is_empty();
        let scope = if is_family { " for all values of the constants" } else { "" };
        text.line(format!("{} in {}{scope}", sense_names(self).0, text.interval(self.bounds())))?;
        if is_family {
            write_cases(self, text)?;
        }
        if self.point().is_none() {
            text.line("no feasible point is known")?;
        }
        let optimizers = self.optimizers().unwrap_or_default();
        let best = self.point().filter(|_| !is_family).map(|point| ("the best feasible point", point));
        let boxes: Vec<_> =
            best.into_iter().chain(optimizers.iter().map(|x| ("perhaps an optimiser", &x[..]))).collect();
        text.boxes("holds", self.model().variable_names(), boxes.into_iter())?;
        text.ending(&ending(self))
    }
}
