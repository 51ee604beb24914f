//! The answer of `prove`.

use std::io::{self, Write};

use serde_json::json;
use surebox::{Interval, StopReason, existence::RootProof, model::Model};

use super::{Bounds, Ending, Report, Text, json};

const ALL_DIGITS: usize = 17;

pub struct ProofReport {
    pub model: Model,
    pub proof: Option<RootProof>,
    pub stop: StopReason,
}

impl ProofReport {
    fn ending(&self) -> Ending {
        Ending { reason: self.stop, is_decided: self.proof.is_some(), steps: None }
    }

    fn verdict(&self) -> &'static str {
        if self.proof.is_some() { "unique" } else { "unknown" }
    }

    /// Newton's method knows no domain. `None` if the enclosure lies across its edge.
    fn is_in_domain(&self) -> Option<bool> {
        let mut sides = self.proof.as_ref()?.enclosure.iter().zip(self.model.variable_bounds());
        if sides.clone().all(|(x, bounds)| x.is_subset(bounds.inner())) {
            return Some(true);
        }
        sides.any(|(x, bounds)| !x.overlaps(bounds.outer())).then_some(false)
    }
}

/// `x` rounded inward, since a larger box could hold another root. It takes more digits if it would lose `core`.
fn inward(x: Interval, core: Interval, digits: usize) -> String {
    let ends = |end: f64| {
        let written = format!("{:.digits$}", Interval::point(end.clamp(f64::MIN, f64::MAX)));
        let (below, above) = written[1..written.len() - 1].split_once(", ").expect("a point prints as two ends");
        (below.to_owned(), above.to_owned())
    };
    let written = format!("[{}, {}]", ends(x.lo()).1, ends(x.hi()).0);
    match written.parse() {
        Ok(shrunk) if core.is_interior(shrunk) => written,
        _ if digits < ALL_DIGITS => inward(x, core, ALL_DIGITS),
        _ => format!("{x:.767}"),
    }
}

impl Report for ProofReport {
    fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut fields = json::opening(&self.ending(), self.model.variable_names());
        fields["verdict"] = json!(self.verdict());
        fields["enclosure"] = self.proof.as_ref().map(|proof| json::bounds(&proof.enclosure)).into();
        fields["unique_in"] = self.proof.as_ref().map(|proof| json::bounds(&proof.unique_in)).into();
        fields["in_domain"] = json!(self.is_in_domain());
        writeln!(out, "{fields}")
    }

    fn write_text(&self, text: &mut Text) -> io::Result<()> {
        let Some(RootProof { enclosure, unique_in, .. }) = &self.proof else {
            text.line("unknown: no root could be proved from this guess")?;
            return if self.stop == StopReason::Finished { Ok(()) } else { text.ending(&self.ending()) };
        };
        let digits = text.digits;
        let region = |i: usize| vec![inward(unique_in[i], enclosure[i], digits)];
        text.sides(&["no other root in"], self.model.variable_names(), enclosure, region)?;
        text.line("unique: a root lies within the bounds, and it is the only one in the second box")?;
        match self.is_in_domain() {
            Some(true) => Ok(()),
            Some(false) => text.line("note: the root lies outside the domain of the variables"),
            None => text.line("note: the root may lie outside the domain of the variables"),
        }
    }

    fn bounds(&self) -> Option<Vec<Bounds<'_>>> {
        let unknown = || vec![Interval::ENTIRE; self.model.variable_count()].into();
        let sides = self.proof.as_ref().map_or_else(unknown, |proof| proof.enclosure[..].into());
        Some(vec![Bounds { claim: self.verdict(), sides }])
    }
}
