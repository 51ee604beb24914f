//! The answer of `enclose`.

use std::io::{self, Write};

use serde_json::{Value, json};
use surebox::{Outcome, StopReason};

use super::{Bounds, Ending, Report, Text, brackets::outcome_words, json};
use crate::{
    enclose::{Found, Solution, Solver},
    system::System,
};

/// Beyond this many right-hand sides the text points to `--output`.
const MAX_PRINTED_SOLUTIONS: usize = 10;

pub struct EncloseReport {
    pub system: System,
    pub found: Found,
}

impl EncloseReport {
    fn ending(&self) -> Ending {
        let is_decided = self.found.solutions.iter().all(|solution| solution.outcome != Outcome::Undecided);
        Ending { reason: self.found.stop, is_decided, steps: None }
    }

    /// Whether `exact` may rest on the dense solver's rounded copy, or on the rounded ends of intervals.
    fn rests_on_rounding(&self) -> bool {
        let mut entries = self.system.a.entries().chain(self.system.b.entries());
        self.system.is_rounded
            && self.found.solutions.iter().any(|solution| solution.outcome == Outcome::Exact)
            && (self.found.solvers != [Solver::Sparse] || entries.any(|(.., x)| x.hi() > x.lo().next_up().next_up()))
    }

    fn describe(&self, k: usize, fields: &mut Value) {
        let Solution { bounds, outcome } = &self.found.solutions[k];
        fields["outcome"] = json!(outcome_words(*outcome).0);
        fields["outer"] = if *outcome == Outcome::Empty { Value::Null } else { json::bounds(bounds) };
        fields["right_side"] = json!(self.system.side_names.get(k));
    }
}

impl Report for EncloseReport {
    fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut fields = json::opening(&self.ending(), &self.system.names);
        let name = |solver: &Solver| if *solver == Solver::Dense { "dense" } else { "sparse" };
        fields["solvers"] = self.found.solvers.iter().map(name).collect();
        fields["rounded"] = json!(self.rests_on_rounding());
        if self.found.solutions.len() == 1 {
            self.describe(0, &mut fields);
            return writeln!(out, "{fields}");
        }
        let solution = |k| {
            let mut fields = json!({});
            self.describe(k, &mut fields);
            fields
        };
        json::write_with_list(out, &fields, "solutions", (0..self.found.solutions.len()).map(solution))
    }

    fn write_text(&self, text: &mut Text) -> io::Result<()> {
        let count = self.found.solutions.len();
        for (k, Solution { bounds, outcome }) in self.found.solutions.iter().enumerate().take(MAX_PRINTED_SOLUTIONS) {
            let name = self.system.side_names.get(k).cloned().or_else(|| (count > 1).then(|| (k + 1).to_string()));
            name.iter().try_for_each(|name| text.line(format!("right-hand side: {name}")))?;
            if *outcome != Outcome::Empty {
                text.sides(&[], &self.system.names, bounds, |_| Vec::new())?;
            }
            let (name, meaning) = outcome_words(*outcome);
            text.line(format!("{name}: {meaning}"))?;
        }
        if count > MAX_PRINTED_SOLUTIONS {
            let omitted = count - MAX_PRINTED_SOLUTIONS;
            text.line(format!("{omitted} more right-hand sides are not shown; --output and --json give them all"))?;
        }
        if self.rests_on_rounding() {
            text.rounding_note("system")?;
        }
        if self.found.stop == StopReason::Finished { Ok(()) } else { text.ending(&self.ending()) }
    }

    fn bounds(&self) -> Option<Vec<Bounds<'_>>> {
        let solutions = self.found.solutions.iter();
        Some(solutions.map(|x| Bounds { claim: outcome_words(x.outcome).0, sides: x.bounds[..].into() }).collect())
    }
}
