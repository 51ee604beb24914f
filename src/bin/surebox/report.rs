//! The answer, as JSON or as text.

use std::io::{self, Write};

use serde_json::{Value, json};
use surebox::{
    Interval, StopReason,
    model::Model,
    optimize::{OptimumSearch, Sense, Status},
    roots::{BoxVerdict, RootSearch},
};

/// Text is for people; beyond this many boxes it points to `--json`.
const MAX_PRINTED_BOXES: usize = 1000;

pub enum Report {
    Roots(RootSearch),
    Optimum(OptimumSearch),
}

fn verdict_name(verdict: BoxVerdict) -> &'static str {
    match verdict {
        BoxVerdict::Unique => "unique",
        BoxVerdict::Exists => "exists",
        BoxVerdict::Inner => "inner",
        BoxVerdict::Pending => "pending",
        _ => "unknown",
    }
}

fn stop_name(reason: StopReason) -> &'static str {
    match reason {
        StopReason::Finished => "finished",
        StopReason::TimeLimit => "time limit",
        StopReason::StepLimit => "box limit",
        StopReason::MemoryLimit => "memory limit",
        StopReason::RootLimit => "root limit",
        _ => "interrupted",
    }
}

/// The names of the value and of the points that reach it.
fn sense_names(search: &OptimumSearch) -> (&'static str, &'static str) {
    if search.options().sense == Sense::Minimize { ("minimum", "minimizers") } else { ("maximum", "maximizers") }
}

fn number(x: f64) -> Value {
    if x.is_finite() { json!(x) } else { json!(if x > 0.0 { "inf" } else { "-inf" }) }
}

fn box_json(x: &[Interval]) -> Value {
    let ends = |end: fn(Interval) -> f64| x.iter().map(|&side| number(end(side))).collect::<Value>();
    json!({"lo": ends(Interval::lo), "hi": ends(Interval::hi)})
}

/// Writes an object whose last field is a list, one item at a time, since it may be long.
fn write_object(
    out: &mut impl Write,
    fields: &Value,
    list: Option<(&str, impl Iterator<Item = Value>)>,
) -> io::Result<()> {
    let Some((name, items)) = list else { return writeln!(out, "{fields}") };
    let opening = fields.to_string();
    write!(out, "{},{}:[", &opening[..opening.len() - 1], json!(name))?;
    for (index, item) in items.enumerate() {
        write!(out, "{}\n{item}", if index == 0 { "" } else { "," })?;
    }
    writeln!(out, "]}}")
}

fn write_box(out: &mut impl Write, model: &Model, title: &str, x: &[Interval]) -> io::Result<()> {
    writeln!(out, "{title}")?;
    model.variable_names().iter().zip(x).try_for_each(|(name, side)| writeln!(out, "  {name} in {side}"))
}

fn write_boxes<'a>(
    out: &mut impl Write,
    model: &Model,
    boxes: impl ExactSizeIterator<Item = (&'a str, &'a [Interval])>,
) -> io::Result<()> {
    let omitted = boxes.len().saturating_sub(MAX_PRINTED_BOXES);
    for (index, (kind, x)) in boxes.take(MAX_PRINTED_BOXES).enumerate() {
        write_box(out, model, &format!("box {}: {kind}", index + 1), x)?;
    }
    if omitted > 0 { writeln!(out, "{omitted} more boxes are not shown; --json lists them all") } else { Ok(()) }
}

impl Report {
    fn summary(&self) -> (&Model, u64, StopReason) {
        match self {
            Self::Roots(search) => (search.model(), search.steps(), search.stop_reason()),
            Self::Optimum(search) => (search.model(), search.steps(), search.stop_reason()),
        }
    }

    fn is_complete(&self) -> bool {
        let is_decided = |search: &OptimumSearch| matches!(search.status(), Status::Converged | Status::Infeasible);
        self.summary().2 == StopReason::Finished && !matches!(self, Self::Optimum(search) if !is_decided(search))
    }

    pub fn write_json(&self, out: &mut impl Write) -> io::Result<()> {
        let (model, steps, reason) = self.summary();
        let mut fields = json!({
            "complete": self.is_complete(),
            "stop_reason": stop_name(reason),
            "boxes_examined": steps,
            "variables": model.variable_names(),
        });
        match self {
            Self::Roots(search) => {
                let boxes = search.boxes().iter().map(|found| {
                    let ends = box_json(&found.bounds);
                    json!({"verdict": verdict_name(found.verdict), "lo": ends["lo"], "hi": ends["hi"]})
                });
                write_object(out, &fields, Some(("boxes", boxes)))
            }
            Self::Optimum(search) => {
                let ((value, points), bounds) = (sense_names(search), search.bounds());
                fields["infeasible"] = json!(search.status() == Status::Infeasible);
                fields["seems_unbounded"] = json!(search.status() == Status::SeemsUnbounded);
                fields["equality_slack"] = json!(search.options().equality_slack);
                fields[value] = json!({"lo": number(bounds.lo()), "hi": number(bounds.hi())});
                fields["point"] = search.point().map_or(Value::Null, box_json);
                write_object(
                    out,
                    &fields,
                    search.optimizers().map(|boxes| (points, boxes.into_iter().map(|x| box_json(&x)))),
                )
            }
        }
    }

    pub fn write_text(&self, out: &mut impl Write) -> io::Result<()> {
        let (model, steps, reason) = self.summary();
        match self {
            Self::Roots(search) => write_roots(out, search)?,
            Self::Optimum(search) => write_optimum(out, model, search)?,
        }
        let ending = match reason {
            _ if self.is_complete() => "complete".to_owned(),
            StopReason::Finished => "the tolerance could not be reached".to_owned(),
            _ => format!("stopped: {}", stop_name(reason)),
        };
        writeln!(out, "boxes examined: {steps}; {ending}")
    }
}

fn write_roots(out: &mut impl Write, search: &RootSearch) -> io::Result<()> {
    use BoxVerdict::{Exists, Inner, Pending, Unique, Unknown};
    let boxes = search.boxes();
    write_boxes(out, search.model(), boxes.iter().map(|found| (verdict_name(found.verdict), &found.bounds[..])))?;
    let counts = [Unique, Exists, Inner, Unknown, Pending]
        .map(|verdict| (boxes.iter().filter(|found| found.verdict == verdict).count(), verdict));
    let counts: Vec<_> = counts
        .iter()
        .filter(|(count, _)| *count > 0)
        .map(|&(count, verdict)| format!("{count} {}", verdict_name(verdict)))
        .collect();
    writeln!(out, "{}", if counts.is_empty() { "there is no solution".to_owned() } else { counts.join(", ") })
}

fn write_optimum(out: &mut impl Write, model: &Model, search: &OptimumSearch) -> io::Result<()> {
    let (value, slack) = (sense_names(search).0, search.options().equality_slack);
    if slack > 0.0 {
        writeln!(out, "equalities are relaxed by {slack:e}")?;
    }
    match search.status() {
        Status::Infeasible => return writeln!(out, "no point is feasible"),
        Status::SeemsUnbounded => writeln!(out, "the objective seems unbounded")?,
        _ => {}
    }
    writeln!(out, "{value} in {}", search.bounds())?;
    match search.point() {
        Some(point) => write_box(out, model, "best feasible point", point)?,
        None => writeln!(out, "no feasible point is known")?,
    }
    let optimizers = search.optimizers().unwrap_or_default();
    write_boxes(out, model, optimizers.iter().map(|x| ("may hold a global optimiser", &x[..])))
}
