//! The answer, as JSON or as text.

mod brackets;
mod hull;
mod json;
mod optimum;
mod range;
mod roots;
mod text;
mod zeros;

use std::io::{self, Write};

pub use hull::HullReport;
pub use range::RangeReport;
pub use roots::{VERDICTS, verdict_name};
use surebox::{StopReason, model::Model};
pub use text::Text;
pub use zeros::ZerosReport;

pub trait Report {
    fn write_json(&self, out: &mut dyn Write) -> io::Result<()>;
    fn write_text(&self, text: &mut Text) -> io::Result<()>;
}

fn is_domain_rounded(model: &Model) -> bool {
    model.variable_bounds().iter().any(|bounds| bounds.inner() != bounds.outer())
}

/// How a search ended.
struct Ending {
    reason: StopReason,
    /// Whether the answer meets the tolerance, if the search finished.
    is_decided: bool,
    steps: Option<u64>,
}

impl Ending {
    fn is_complete(&self) -> bool {
        self.reason == StopReason::Finished && self.is_decided
    }

    fn reason_name(&self) -> &'static str {
        match self.reason {
            StopReason::Finished => "finished",
            StopReason::PartFinished => "part finished",
            StopReason::TimeLimit => "time limit",
            StopReason::StepLimit => "box limit",
            StopReason::MemoryLimit => "memory limit",
            StopReason::RootLimit => "root limit",
            _ => "interrupted",
        }
    }
}
