//! Writes bounds as a Matrix Market array.

use std::{
    io::{self, Write},
    path::Path,
};

use surebox::{Result, output};

use crate::report::Bounds;

/// Each box takes a column of lower ends and then one of upper ends.
pub fn write(path: &Path, boxes: &[Bounds]) -> Result<()> {
    output::write(path, |out| {
        writeln!(out, "%%MatrixMarket matrix array real general")?;
        for (k, bounds) in boxes.iter().enumerate() {
            writeln!(out, "% columns {} and {}: lower and upper bounds; {}", 2 * k + 1, 2 * k + 2, bounds.claim)?;
        }
        writeln!(out, "{} {}", boxes[0].sides.len(), 2 * boxes.len())?;
        for Bounds { sides, .. } in boxes {
            sides.iter().try_for_each(|side| write_end(out, side.lo(), side.lo() < 0.0))?;
            sides.iter().try_for_each(|side| write_end(out, side.hi(), side.hi() > 0.0))?;
        }
        Ok(())
    })
}

/// Rounds to 18 digits and steps one unit outward. The decimal is then a bound itself, and so near `x` that it
/// reads back as `x`. It is many times faster than the exact expansion that `Interval` prints from.
fn write_end(out: &mut dyn Write, x: f64, away_from_zero: bool) -> io::Result<()> {
    // With at most 7 digits before the point and 8 after it, the shortest numeral is exact.
    if x.is_infinite() || x.abs() < 1e7 && (x * 256.0).fract() == 0.0 {
        return writeln!(out, "{}", x + 0.0);
    }
    let nearest = format!("{:.17e}", x.abs());
    let (mantissa, exponent) = nearest.split_once('e').expect("the format has an exponent");
    let units: u64 = mantissa.replace('.', "").parse().expect("18 digits fit");
    let digits = if away_from_zero { units + 1 } else { units - 1 }.to_string();
    let exponent = exponent.parse::<i32>().expect("an exponent is an integer") + digits.len() as i32 - 18;
    writeln!(out, "{}{}.{}e{exponent}", if x < 0.0 { "-" } else { "" }, &digits[..1], &digits[1..])
}
