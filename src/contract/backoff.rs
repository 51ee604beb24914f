//! When to try a contractor again.

use crate::{
    Result,
    checkpoint::{Reader, Writer},
};

/// As much as one bisection removes.
const WORTHWHILE_GAIN: f64 = 0.5;
/// Longer pauses cost far more boxes than they save time, as methods begin to pay when boxes shrink.
const MAX_FAILURES: u8 = 2;

/// Spends effort on a contractor only while it pays: each failure in a row doubles the number of
/// turns that it sits out. A box hands this on to its halves, so that the search tree does not depend
/// on the order in which threads take boxes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Backoff {
    failures: u8,
    wait: u8,
}

impl Backoff {
    pub fn takes_turn(&mut self) -> bool {
        let is_due = self.wait == 0;
        self.wait = self.wait.saturating_sub(1);
        is_due
    }

    /// Whether a contractor's gain on a box was worthwhile. Only a gain resets the count after the
    /// first round, since later rounds are expected to gain less.
    pub fn review(&mut self, gain: f64, round: usize) -> bool {
        let has_paid = gain > WORTHWHILE_GAIN;
        if has_paid || round == 0 {
            self.failures = if has_paid { 0 } else { self.failures.saturating_add(1).min(MAX_FAILURES) };
            self.wait = (1 << self.failures) / 2;
        }
        has_paid
    }

    pub fn write(self, writer: &mut Writer) {
        writer.bytes(&[self.failures, self.wait]);
    }

    pub fn read(reader: &mut Reader) -> Result<Self> {
        Ok(Self { failures: reader.u8()?, wait: reader.u8()? })
    }
}
