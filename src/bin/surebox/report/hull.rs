//! The answer of `hull`.

use std::io::{self, Write};

use surebox::{
    Outcome,
    linear::{End, Hull, SystemTable},
};

use super::{
    Bounds, Ending, Report, Text,
    brackets::{Brackets, Side, outcome_words},
};

pub struct HullReport {
    pub table: SystemTable,
    pub hull: Hull,
}

impl HullReport {
    fn parts(&self) -> (Brackets<'_>, Ending) {
        let hull = &self.hull;
        let side =
            |(i, &outer)| Side { outer, inner_lo: hull.inner(End::Lower(i)), inner_hi: hull.inner(End::Upper(i)) };
        let sides = hull.outer().iter().enumerate().map(side).collect();
        let brackets = Brackets { names: &self.table.names, sides, outcome: hull.outcome() };
        let ending =
            Ending { reason: hull.stop_reason(), is_decided: brackets.is_decided(), steps: Some(hull.steps()) };
        (brackets, ending)
    }
}

impl Report for HullReport {
    fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        let (brackets, ending) = self.parts();
        brackets.write_json(
            out,
            &ending,
            &[("right_side", self.table.right_side_name.clone().into()), ("rounded", self.table.is_rounded.into())],
        )
    }

    fn write_text(&self, text: &mut Text) -> io::Result<()> {
        let (brackets, ending) = self.parts();
        self.table.right_side_name.iter().try_for_each(|name| text.line(format!("right-hand side: {name}")))?;
        brackets.write_text(text)?;
        if self.table.is_rounded && brackets.outcome != Outcome::Empty {
            text.rounding_note("system")?;
        }
        text.ending(&ending)
    }

    fn bounds(&self) -> Option<Vec<Bounds<'_>>> {
        Some(vec![Bounds { claim: outcome_words(self.hull.outcome()).0, sides: self.hull.outer().into() }])
    }
}
