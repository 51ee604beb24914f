//! The answer of `zeros`.

use std::io::{self, Write};

use surebox::{
    Outcome,
    model::Model,
    strip::{Obstacle, StripEnclosure},
};

use super::{
    Ending, Report, Text,
    brackets::{Brackets, Side},
    is_domain_rounded,
};

pub struct ZerosReport {
    pub model: Model,
    pub zeros: StripEnclosure,
    /// Otherwise any enclosure that the operator reached completes the job.
    pub seeks_hull: bool,
}

impl ZerosReport {
    fn parts(&self) -> (Brackets<'_>, Ending) {
        let StripEnclosure { bounds, inner_lo, inner_hi, outcome, obstacle, stop_reason, .. } = &self.zeros;
        let side = |i: usize| Side { outer: bounds[i], inner_lo: inner_lo[i], inner_hi: inner_hi[i] };
        let sides = (0..bounds.len()).map(side).collect();
        let brackets = Brackets { names: self.model.variable_names(), sides, outcome: *outcome };
        let is_decided = brackets.is_decided() || !self.seeks_hull && obstacle.is_none();
        (brackets, Ending { reason: *stop_reason, is_decided, steps: None })
    }

    /// An obstacle that bisection got round is of no interest.
    fn obstacle(&self) -> Option<&'static str> {
        let obstacle = self.zeros.obstacle.filter(|_| !matches!(self.zeros.outcome, Outcome::Exact | Outcome::Empty));
        Some(match obstacle? {
            Obstacle::NotContinuous => "the equations may be undefined or jump in the domain",
            Obstacle::UnboundedSlopes => "the slopes may be unbounded in the domain",
            Obstacle::NotStronglyRegular => "the Jacobian is not proved strongly regular on the domain",
            Obstacle::EliminationFailed => "elimination met a pivot that holds zero",
            Obstacle::NotMonotone => "the Jacobian is not proved inverse-nonnegative",
            Obstacle::UnboundedBox => "the domain is unbounded",
            _ => "a hypothesis of the operator is not proved",
        })
    }
}

impl Report for ZerosReport {
    fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        let (brackets, ending) = self.parts();
        let extra = [("obstacle", self.obstacle().into()), ("rounded", is_domain_rounded(&self.model).into())];
        brackets.write_json(out, &ending, &extra)
    }

    fn write_text(&self, text: &mut Text) -> io::Result<()> {
        let (brackets, ending) = self.parts();
        brackets.write_text(text)?;
        self.obstacle().iter().try_for_each(|obstacle| text.line(format!("obstacle: {obstacle}")))?;
        if is_domain_rounded(&self.model) && brackets.outcome != Outcome::Empty {
            text.rounding_note("domain")?;
        }
        text.ending(&ending)
    }
}
