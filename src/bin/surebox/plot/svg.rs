//! Writes a figure as SVG.

use std::{
    collections::BTreeSet,
    fmt::{self, Display, Formatter},
};

use super::{Figure, Layer, Rectangle, Style, scale::Scale};

/// Lengths are in tenths of a pixel, so that paths need only short integers.
const PIXEL: i32 = 10;
const LEFT: i32 = 76 * PIXEL;
const TOP: i32 = 44 * PIXEL;
const WIDTH: i32 = 600 * PIXEL;
const RIGHT_MARGIN: i32 = 28 * PIXEL;
const BOTTOM_MARGIN: i32 = 56 * PIXEL;
/// Half the height of a box in one variable.
const BAR: i32 = 12 * PIXEL;
/// Boxes below this size get a dot, unless there are so many that they form a curve.
const SMALLEST_VISIBLE: i32 = 4 * PIXEL;
const MAX_DOTS: usize = 200;
const INK: &str = "#30363d";

pub struct Drawing<'a> {
    figure: &'a Figure,
    scales: [Scale; 2],
    height: i32,
}

/// Text that stays text, whatever it holds.
struct Escaped<'a>(&'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|letter| match letter {
            '&' | '<' | '>' | '"' | '\'' => write!(f, "&#{};", u32::from(letter)),
            '\0'..' ' | '\u{FFFE}' | '\u{FFFF}' => f.write_str("\u{FFFD}"),
            _ => write!(f, "{letter}"),
        })
    }
}

/// The attributes that paint a shape.
impl Display for Style {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Marked { fill, edge } | Self::Tiled { fill, edge } => {
                write!(f, r#"fill="{fill}" stroke="{edge}" stroke-width="5""#)
            }
            Self::Solid(fill) => write!(f, r#"fill="{fill}" stroke="{fill}" stroke-width="10""#),
            Self::Outline => write!(f, r#"fill="none" stroke="{INK}" stroke-width="14" stroke-dasharray="60 40""#),
        }
    }
}

impl<'a> Drawing<'a> {
    pub fn of(figure: &'a Figure) -> Self {
        Self { figure, scales: figure.scales(), height: if figure.axes.1.is_some() { WIDTH } else { 6 * BAR } }
    }

    fn x(&self, value: f64) -> i32 {
        LEFT + (self.scales[0].share(value) * f64::from(WIDTH)).round() as i32
    }

    fn y(&self, value: f64) -> i32 {
        TOP + self.height - (self.scales[1].share(value) * f64::from(self.height)).round() as i32
    }

    /// The left, the top, the width and the height.
    fn place(&self, [across, up]: Rectangle) -> [i32; 4] {
        let bar = if self.figure.axes.1.is_some() { 0 } else { BAR };
        let (left, top) = (self.x(across.lo()), self.y(up.hi()) - bar);
        [left, top, (self.x(across.hi()) - left).max(1), (self.y(up.lo()) + bar - top).max(1)]
    }

    fn axes(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (bottom, height) = (TOP + self.height, self.height);
        for (value, label) in self.scales[0].ticks() {
            let x = self.x(value);
            writeln!(f, r##"<path d="M{x} {TOP}v{height}" stroke="#e9ecef" stroke-width="10"/>"##)?;
            writeln!(f, r#"<text x="{x}" y="{}" text-anchor="middle">{label}</text>"#, bottom + 20 * PIXEL)?;
        }
        for (value, label) in self.scales[1].ticks().filter(|_| self.figure.axes.1.is_some()) {
            let y = self.y(value);
            writeln!(f, r##"<path d="M{LEFT} {y}h{WIDTH}" stroke="#e9ecef" stroke-width="10"/>"##)?;
            writeln!(f, r#"<text x="{}" y="{}" text-anchor="end">{label}</text>"#, LEFT - 8 * PIXEL, y + 4 * PIXEL)?;
        }
        let places = [
            format!("translate({} {})", LEFT + WIDTH / 2, bottom + 44 * PIXEL),
            format!("translate({} {}) rotate(-90)", 20 * PIXEL, TOP + height / 2),
        ];
        for (place, name) in places.iter().zip(&self.figure.names) {
            writeln!(f, r#"<text transform="{place}" text-anchor="middle" font-size="150">{}</text>"#, Escaped(name))?;
        }
        writeln!(
            f,
            r##"<path d="M{LEFT} {TOP}h{WIDTH}v{height}H{LEFT}z" fill="none" stroke="#8b929a" stroke-width="10"/>"##
        )
    }

    fn layer(&self, f: &mut Formatter<'_>, layer: &Layer) -> fmt::Result {
        let places: BTreeSet<_> = layer.rectangles.iter().map(|&sides| self.place(sides)).collect();
        let places = Vec::from_iter(places);
        writeln!(f, "<g {}>", layer.style)?;
        // XML readers limit the length of an attribute.
        for chunk in places.chunks(500) {
            f.write_str(r#"<path d=""#)?;
            chunk
                .iter()
                .try_for_each(|[left, top, width, height]| write!(f, "M{left} {top}h{width}v{height}h-{width}z"))?;
            writeln!(f, r#""/>"#)?;
        }
        if matches!(layer.style, Style::Marked { .. }) && places.len() <= MAX_DOTS || places.len() == 1 {
            let is_small = |place: &&[i32; 4]| place[2].max(place[3]) < SMALLEST_VISIBLE;
            for [left, top, width, height] in places.iter().filter(is_small) {
                writeln!(f, r#"<circle cx="{}" cy="{}" r="45"/>"#, left + width / 2, top + height / 2)?;
            }
        }
        writeln!(f, "</g>")
    }

    fn legend(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (mut left, baseline, side) = (LEFT, TOP - 14 * PIXEL, 12 * PIXEL);
        for Layer { label, style, .. } in &self.figure.layers {
            writeln!(f, r#"<rect x="{left}" y="{}" width="{side}" height="{side}" {style}/>"#, baseline - 11 * PIXEL)?;
            writeln!(f, r#"<text x="{}" y="{baseline}">{label}</text>"#, left + 18 * PIXEL)?;
            left += (40 + 7 * label.len() as i32) * PIXEL;
        }
        if self.figure.layers.is_empty() {
            writeln!(f, r#"<text x="{left}" y="{baseline}">no boxes</text>"#)?;
        }
        Ok(())
    }
}

impl Display for Drawing<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (width, height) = (LEFT + WIDTH + RIGHT_MARGIN, TOP + self.height + BOTTOM_MARGIN);
        write!(f, r#"<svg xmlns="http://www.w3.org/2000/svg" width="{}" height="{}" "#, width / PIXEL, height / PIXEL)?;
        writeln!(f, r#"viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="130" fill="{INK}">"#)?;
        writeln!(f, r#"<rect width="{width}" height="{height}" fill="white"/>"#)?;
        self.axes(f)?;
        self.figure.layers.iter().rev().try_for_each(|layer| self.layer(f, layer))?;
        self.legend(f)?;
        writeln!(f, "</svg>")
    }
}
