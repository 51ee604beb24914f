//! Intervals as decimal text, rounded outward in both directions.

use std::{cmp::Ordering, fmt, str::FromStr};

use num_bigint::BigInt;

use super::{Decimal, Interval};
use crate::{Error, ErrorKind, Result};

/// A centre and a radius whose digits span more places than this are rounded before they are added.
const MAX_EXACT_PLACES: i64 = 4000;
/// Enough significant digits to tell any two doubles apart.
const DEFAULT_DIGITS: usize = 17;
/// Enough significant digits to write any double exactly.
const ALL_DIGITS: usize = 767;

impl FromStr for Interval {
    type Err = Error;

    /// Reads `0.1`, `[1, 2]`, `[1]`, `[-inf, 0]`, `3.14 +/- 0.01` (also with `±` or in brackets),
    /// `[empty]` and `[entire]`. Each numeral means that exact decimal, and the ends round outward.
    ///
    /// ```
    /// let tenth: surebox::Interval = "0.1".parse()?;
    /// assert_eq!((tenth.lo(), tenth.hi()), (0.1_f64.next_down(), 0.1));
    /// # Ok::<(), surebox::Error>(())
    /// ```
    fn from_str(text: &str) -> Result<Self> {
        Ok(match Written::parse(text)? {
            Written::Empty => Self::EMPTY,
            Written::Number(number) => number.enclosure(),
            Written::Between([lo, hi]) => {
                Self::new(lo.map_or(f64::NEG_INFINITY, Self::lo), hi.map_or(f64::INFINITY, Self::hi))
            }
        })
    }
}

/// An interval as a text gives it, before its ends are rounded outward.
pub(crate) enum Written {
    Empty,
    Number(Decimal),
    /// Enclosures of the finite ones among two ends, of which the first is the lesser.
    Between([Option<Interval>; 2]),
}

impl Written {
    pub fn parse(text: &str) -> Result<Self> {
        let mut reader = Reader { text, rest: text.trim_start() };
        let written = if reader.accept("[") { reader.bracketed()? } else { reader.ball()? };
        if reader.rest.is_empty() { Ok(written) } else { Err(reader.expected("the end of the text")) }
    }
}

#[derive(Clone, Copy)]
struct Reader<'a> {
    text: &'a str,
    /// Never starts with a space.
    rest: &'a str,
}

impl Reader<'_> {
    fn expected(self, what: &str) -> Error {
        let before = &self.text[..self.text.len() - self.rest.len()];
        let line = before.split('\n').count();
        let column = before.chars().rev().take_while(|&letter| letter != '\n').count() + 1;
        let shown: String = self.rest.chars().take(20).collect();
        let found = if shown.is_empty() { "the end of the text".to_owned() } else { format!("{shown:?}") };
        Error::new(ErrorKind::Parse, format!("line {line}, column {column}: expected {what}, found {found}"))
    }

    fn accept(&mut self, word: &str) -> bool {
        let found = self.rest.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
        if found {
            self.rest = self.rest[word.len()..].trim_start();
        }
        found
    }

    fn accept_infinity(&mut self, signs: &[&str]) -> bool {
        signs.iter().any(|sign| ["infinity", "inf", "oo"].iter().any(|name| self.accept(&format!("{sign}{name}"))))
    }

    fn number(&mut self) -> Result<Decimal> {
        let bytes = self.rest.as_bytes();
        let belongs = |at: usize| match bytes[at] {
            b'+' | b'-' => at == 0 || bytes[at - 1].eq_ignore_ascii_case(&b'e'),
            byte => byte.is_ascii_digit() || b".eE".contains(&byte),
        };
        let (numeral, rest) = self.rest.split_at((0..bytes.len()).take_while(|&at| belongs(at)).count());
        let number = numeral.parse().map_err(|_| self.expected("a decimal number"))?;
        self.rest = rest.trim_start();
        Ok(number)
    }

    /// A number, with or without a radius.
    fn ball(&mut self) -> Result<Written> {
        let centre = self.number()?;
        self.around(&centre)
    }

    fn around(&mut self, centre: &Decimal) -> Result<Written> {
        if !self.accept("+/-") && !self.accept("±") {
            return Ok(Written::Number(centre.clone()));
        }
        let start = *self;
        let radius = self.number()?;
        if radius.negative {
            Err(start.expected("a radius that is not negative"))
        } else if radius.digits.is_empty() {
            Ok(Written::Number(centre.clone()))
        } else {
            widen(centre, &radius).map(|ends| Written::Between(ends.map(Some)))
        }
    }

    fn bracketed(&mut self) -> Result<Written> {
        let written = if self.accept("empty") || self.rest.starts_with(']') {
            Written::Empty
        } else if self.accept("entire") {
            Written::Between([None, None])
        } else if self.accept_infinity(&["-"]) {
            if !self.accept(",") {
                return Err(self.expected("\",\""));
            }
            self.upwards_from(None)?
        } else {
            let first = self.number()?;
            if self.accept(",") { self.upwards_from(Some(&first))? } else { self.around(&first)? }
        };
        if self.accept("]") { Ok(written) } else { Err(self.expected("\"]\"")) }
    }

    fn upwards_from(&mut self, lower: Option<&Decimal>) -> Result<Written> {
        let lo = lower.map(Decimal::enclosure);
        if self.accept_infinity(&["+", ""]) {
            return Ok(Written::Between([lo, None]));
        }
        let start = *self;
        let upper = self.number()?;
        match lower.map(|lower| lower.cmp(&upper)) {
            Some(Ordering::Greater) => Err(start.expected("an upper end that is not below the lower one")),
            Some(Ordering::Equal) => Ok(Written::Number(upper)),
            _ => Ok(Written::Between([lo, Some(upper.enclosure())])),
        }
    }
}

/// The place just above the leading digit.
fn top_place(x: &Decimal) -> i64 {
    x.exponent + x.digits.len() as i64
}

impl Ord for Decimal {
    fn cmp(&self, other: &Self) -> Ordering {
        let [own_size, other_size] = [self, other].map(|x| (!x.digits.is_empty(), top_place(x), &x.digits));
        let sizes = own_size.cmp(&other_size);
        other.negative.cmp(&self.negative).then(if self.negative { sizes.reverse() } else { sizes })
    }
}

impl PartialOrd for Decimal {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// `centre - radius` and `centre + radius`, each computed exactly and rounded once.
fn widen(centre: &Decimal, radius: &Decimal) -> Result<[Interval; 2]> {
    let last_place = centre.exponent.min(radius.exponent);
    if top_place(centre).max(top_place(radius)) - last_place > MAX_EXACT_PLACES || last_place < i32::MIN.into() {
        return Ok([centre.enclosure() - radius.enclosure(), centre.enclosure() + radius.enclosure()]);
    }
    let in_last_places = |x: &Decimal| {
        let digits = x.digits.parse().unwrap_or(BigInt::ZERO);
        (if x.negative { -digits } else { digits }) * BigInt::from(10).pow((x.exponent - last_place) as u32)
    };
    let (centre, radius) = (in_last_places(centre), in_last_places(radius));
    let enclose =
        |count: BigInt| format!("{count}e{}", last_place.min(i32::MAX.into())).parse().map(|x| Decimal::enclosure(&x));
    Ok([enclose(&centre - &radius)?, enclose(centre + radius)?])
}

/// Writes `[lo, hi]` or `[empty]`, rounded outward so that the text holds the interval. A precision
/// counts significant digits; the default is 17.
///
/// ```
/// assert_eq!(format!("{:.4}", surebox::Interval::PI), "[3.141, 3.142]");
/// ```
impl fmt::Display for Interval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_empty() {
            return f.write_str("[empty]");
        }
        let digits = f.precision().unwrap_or(DEFAULT_DIGITS).clamp(1, ALL_DIGITS);
        let (lo, hi) = (self.lo(), self.hi());
        write!(f, "[{}, {}]", numeral(lo, digits, lo < 0.0), numeral(hi, digits, hi > 0.0))
    }
}

/// `x` with at most `count` significant digits, rounded away from zero or towards it.
fn numeral(x: f64, count: usize, away_from_zero: bool) -> String {
    if x == 0.0 || x.is_infinite() {
        return x.to_string();
    }
    let exact: Decimal = format!("{x:.ALL_DIGITS$e}").parse().expect("a double prints as a numeral");
    let mut point = top_place(&exact);
    let mut digits = exact.digits[..count.min(exact.digits.len())].to_owned();
    if away_from_zero && digits.len() < exact.digits.len() {
        digits.truncate(digits.trim_end_matches('9').len());
        let last = digits.pop();
        point += i64::from(last.is_none());
        digits.push(last.map_or('1', |digit| char::from(digit as u8 + 1)));
    }
    let (sign, digits) = (if exact.negative { "-" } else { "" }, digits.trim_end_matches('0'));
    let with_point_after = |whole: usize| match digits.split_at_checked(whole) {
        Some((whole, fraction)) if !fraction.is_empty() => format!("{sign}{whole}.{fraction}"),
        _ => format!("{sign}{digits:0<whole$}"),
    };
    match point {
        -4..=0 => format!("{sign}0.{}{digits}", "0".repeat(-point as usize)),
        1..=17 => with_point_after(point as usize),
        _ => format!("{}e{}", with_point_after(1), point - 1),
    }
}
