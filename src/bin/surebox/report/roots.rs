//! The answer of `solve`.

use std::io::{self, Write};

use serde_json::json;
use surebox::roots::{BoxVerdict, RootSearch};

use super::{Ending, Report, Text, json};

pub const VERDICTS: [BoxVerdict; 5] =
    [BoxVerdict::Unique, BoxVerdict::Exists, BoxVerdict::Inner, BoxVerdict::Unknown, BoxVerdict::Pending];

pub fn verdict_name(verdict: BoxVerdict) -> &'static str {
    match verdict {
        BoxVerdict::Unique => "unique",
        BoxVerdict::Exists => "exists",
        BoxVerdict::Inner => "inner",
        BoxVerdict::Pending => "pending",
        _ => "unknown",
    }
}

fn ending(search: &RootSearch) -> Ending {
    Ending { reason: search.stop_reason(), is_decided: true, steps: Some(search.steps()) }
}

impl Report for RootSearch {
    fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        let boxes = self.boxes().iter().map(|found| {
            let ends = json::bounds(&found.bounds);
            json!({"verdict": verdict_name(found.verdict), "lo": ends["lo"], "hi": ends["hi"]})
        });
        json::write_with_list(out, &json::opening(&ending(self), self.model().variable_names()), "boxes", boxes)
    }

    fn write_text(&self, text: &mut Text) -> io::Result<()> {
        let boxes = self.boxes().iter().map(|found| (verdict_name(found.verdict), &found.bounds[..]));
        text.boxes("verdict", self.model().variable_names(), boxes)?;
        let tally = |verdict| match self.boxes().iter().filter(|found| found.verdict == verdict).count() {
            0 => None,
            count => Some(format!("{count} {}", verdict_name(verdict))),
        };
        let counts: Vec<_> = VERDICTS.into_iter().filter_map(tally).collect();
        text.line(if counts.is_empty() { "there is no solution".to_owned() } else { counts.join(", ") })?;
        text.ending(&ending(self))
    }
}
