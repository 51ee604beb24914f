//! Bounds on a set from outside and from inside.

use std::io::{self, Write};

use serde_json::{Value, json};
use surebox::{Interval, Outcome};

use super::{Ending, Text, json};

/// The least value lies from `outer.lo()` to `inner_lo`, and the greatest from `inner_hi` to `outer.hi()`.
#[derive(Clone, Copy)]
pub struct Side {
    pub outer: Interval,
    pub inner_lo: f64,
    pub inner_hi: f64,
}

impl Side {
    /// Where the least and the greatest value lie. A cell is empty while no value is known.
    pub fn extremes(self, text: &Text) -> [String; 2] {
        let cell = |lo: f64, hi: f64, is_known: bool| match Interval::try_new(lo, hi) {
            _ if !is_known => String::new(),
            Ok(bracket) => text.interval(bracket),
            Err(_) => "unbounded".to_owned(),
        };
        [
            cell(self.outer.lo(), self.inner_lo, self.inner_lo < f64::INFINITY),
            cell(self.inner_hi, self.outer.hi(), self.inner_hi > f64::NEG_INFINITY),
        ]
    }
}

/// The name of an outcome, and its meaning.
pub fn outcome_words(outcome: Outcome) -> (&'static str, &'static str) {
    match outcome {
        Outcome::Exact => ("exact", "this is the hull of the solution set, to the tolerance"),
        Outcome::Enclosed => ("enclosed", "every solution is inside, but the hull may be smaller"),
        Outcome::Empty => ("empty", "there is no solution"),
        Outcome::Unbounded => ("unbounded", "the solution set has no bound in some direction"),
        Outcome::Undecided => ("undecided", "no bounded box was found around the solutions"),
    }
}

/// The box around a solution set.
pub struct Brackets<'a> {
    pub names: &'a [String],
    pub sides: Vec<Side>,
    pub outcome: Outcome,
}

impl Brackets<'_> {
    pub fn is_decided(&self) -> bool {
        matches!(self.outcome, Outcome::Exact | Outcome::Empty | Outcome::Unbounded)
    }

    /// Writes the common fields, the brackets, and then `extra`.
    pub(super) fn write_json(&self, out: &mut dyn Write, ending: &Ending, extra: &[(&str, Value)]) -> io::Result<()> {
        let mut fields = json::opening(ending, self.names);
        let ends = |ends: fn(&Side) -> (f64, f64)| {
            if self.outcome == Outcome::Empty { Value::Null } else { json::ends(self.sides.iter().map(ends)) }
        };
        fields["outcome"] = json!(outcome_words(self.outcome).0);
        fields["outer"] = ends(|side| (side.outer.lo(), side.outer.hi()));
        fields["inner"] = ends(|side| (side.inner_lo, side.inner_hi));
        extra.iter().for_each(|(name, value)| fields[name] = value.clone());
        writeln!(out, "{fields}")
    }

    pub fn write_text(&self, text: &mut Text) -> io::Result<()> {
        let row = |(name, side): (&String, &Side)| {
            let extremes = if self.outcome == Outcome::Exact { Default::default() } else { side.extremes(text) };
            [[name.clone(), text.interval(side.outer)], extremes].concat()
        };
        if self.outcome != Outcome::Empty {
            let rows: Vec<_> = self.names.iter().zip(&self.sides).map(row).collect();
            text.table(&["variable", "bounds", "least value", "greatest value"], &rows)?;
        }
        let (name, meaning) = outcome_words(self.outcome);
        text.line(format!("{name}: {meaning}"))
    }
}
