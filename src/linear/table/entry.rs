//! One entry of a table: a number, `[lo, hi]` or `m +/- r`, with decimal points or decimal commas.

use super::cells::PLUS_MINUS;
use crate::{Error, Interval, Result, interval::Decimal};

pub(super) struct Entry<'a> {
    pub value: Interval,
    /// False only if `value` is exactly what was written.
    pub is_rounded: bool,
    /// As written.
    pub numerals: Vec<&'a str>,
}

impl<'a> Entry<'a> {
    pub(super) fn parse(cell: &'a str) -> Result<Self> {
        let inside = cell.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        let body = inside.unwrap_or(cell);
        let ball = PLUS_MINUS.iter().find_map(|sign| body.split_once(sign));
        let pair = ball.or_else(|| inside.and_then(split_ends));
        let numerals = pair.map_or_else(|| vec![body.trim()], |(first, second)| vec![first.trim(), second.trim()]);
        let plain: Vec<String> = numerals.iter().map(|numeral| standard(numeral)).collect();
        let exact = |numeral: &String| numeral.parse::<Decimal>().ok().map(|number| number.enclosure());
        let parts: Vec<_> = plain.iter().filter_map(exact).collect();
        let text = match &plain[..] {
            [centre, radius] if ball.is_some() => format!("{centre} +/- {radius}"),
            _ => format!("[{}]", plain.join(", ")),
        };
        let value = text.parse().ok().filter(|value: &Interval| !value.is_empty());
        let value = value.ok_or_else(|| refusal(cell, ball.is_some(), parts.len() == 2))?;
        let is_rounded = parts.iter().any(|part| !part.is_point())
            || matches!(parts[..], [m, r] if ball.is_some() && !((m - r).is_point() && (m + r).is_point()));
        Ok(Self { value, is_rounded, numerals })
    }
}

/// With a decimal point, and an `e` for Fortran's `D`.
pub(super) fn standard(numeral: &str) -> String {
    let letter = |letter| match letter {
        ',' => '.',
        'd' | 'D' => 'e',
        other => other,
    };
    numeral.chars().map(letter).collect()
}

/// With decimal commas, the ends are parted by a semicolon or by a comma and a space.
fn split_ends(inside: &str) -> Option<(&str, &str)> {
    [";", ", ", ","].iter().find_map(|mark| inside.split_once(mark).filter(|(_, rest)| !rest.contains(mark)))
}

pub(super) fn quoted(cell: &str) -> String {
    format!("{:?}", cell.chars().take(40).collect::<String>())
}

fn refusal(cell: &str, is_ball: bool, has_two_numbers: bool) -> Error {
    let shown = quoted(cell);
    Error::invalid(match (has_two_numbers, is_ball) {
        (true, true) => format!("the radius of {shown} is negative"),
        (true, false) => format!("the lower end of {shown} is above the upper one"),
        _ if cell.is_empty() => "this cell is empty; write 0 for a missing term".to_owned(),
        _ if cell.contains('\u{FFFD}') => format!("{shown} is not UTF-8; save the file as UTF-8, or write +/- and -"),
        _ => format!("expected a number without digit grouping, [lo, hi] or m +/- r, found {shown}"),
    })
}

/// Watches the numerals of a table for a point or a comma that may be grouping thousands.
#[derive(Default)]
pub(super) struct DecimalMarks<'a> {
    /// The first numeral with a mark, and that mark.
    first: Option<(&'a str, char)>,
    /// Whether some numeral, such as `0,125` or `1,5`, can only be read with a decimal mark.
    is_settled: bool,
}

impl<'a> DecimalMarks<'a> {
    pub(super) fn note(&mut self, numeral: &'a str) -> Result<()> {
        let Some(mark) = numeral.chars().find(|letter| ".,".contains(*letter)) else { return Ok(()) };
        let (first, first_mark) = *self.first.get_or_insert((numeral, mark));
        if mark != first_mark {
            let (shown, first) = (quoted(numeral), quoted(first));
            return Err(Error::invalid(format!("{shown} and {first} mix points and commas; use one decimal mark")));
        }
        let is_grouping = |(whole, rest): (&str, &str)| {
            let has_exponent = rest.contains(['e', 'E', 'd', 'D']);
            (1..=3).contains(&whole.len()) && !whole.starts_with('0') && rest.len() == 3 && !has_exponent
        };
        self.is_settled |= !numeral.trim_start_matches(['+', '-']).split_once(mark).is_some_and(is_grouping);
        Ok(())
    }

    /// A numeral such as `1,234` that nothing settles, if its mark is not the `usual` one.
    pub(super) fn doubt(&self, usual: char) -> Option<(&'a str, Error)> {
        let (numeral, mark) = self.first.filter(|&(_, mark)| mark != usual && !self.is_settled)?;
        let whole = numeral.replace(mark, "");
        Some((numeral, Error::invalid(format!("{numeral} is ambiguous; write {numeral}0 or {whole}"))))
    }
}
