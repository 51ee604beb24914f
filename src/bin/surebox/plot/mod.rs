//! Pictures of an answer, projected on two coordinates.

mod scale;
mod slices;
mod svg;

use std::path::PathBuf;

use scale::Scale;
use surebox::{
    Context, Error, Interval, Result,
    linear::{Hull, LinearSystem},
    optimize::OptimumSearch,
    output,
    roots::{BoxVerdict, RootSearch},
};

use crate::{
    options::Plot,
    report::{VERDICTS, verdict_name},
};

/// The horizontal and the vertical side of a box.
type Rectangle = [Interval; 2];

/// Colours stay distinct under the common kinds of colour blindness.
#[derive(Clone, Copy, PartialEq)]
enum Style {
    /// Boxes with edges, which are marked with a dot if they are too small to see.
    Marked { fill: &'static str, edge: &'static str },
    /// Boxes with edges.
    Tiled { fill: &'static str, edge: &'static str },
    /// Boxes that merge into one shape.
    Solid(&'static str),
    /// A dashed frame.
    Outline,
}

const PROVED: Style = Style::Marked { fill: "#d1352b", edge: "#7a1812" };
const UNDECIDED: Style = Style::Marked { fill: "#f6b53f", edge: "#d98a00" };

struct Layer {
    label: String,
    style: Style,
    rectangles: Vec<Rectangle>,
}

pub struct Figure {
    path: PathBuf,
    /// A problem in one variable has no vertical axis.
    axes: (usize, Option<usize>),
    names: [String; 2],
    /// What to show, if the layers fill a fair part of it.
    domain: Rectangle,
    /// From the top down.
    layers: Vec<Layer>,
}

/// A variable by name, or else by number from 1.
fn find_variable(names: &[String], word: &str) -> Option<usize> {
    let numbered = || word.trim().parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < names.len());
    names.iter().position(|name| name == word.trim()).or_else(numbered)
}

/// Names such as `M(1,2)` hold commas themselves, so each comma is tried.
fn find_axes(names: &[String], axes: &str) -> Result<(usize, Option<usize>)> {
    let split = |(at, _)| Some((find_variable(names, &axes[..at])?, Some(find_variable(names, &axes[at + 1..])?)));
    axes.match_indices(',').find_map(split).filter(|&(x, y)| Some(x) != y).ok_or_else(|| {
        let (count, first) = (names.len(), &names[0]);
        Error::invalid(format!(
            "--axes {axes}: give two different variables, by name (such as {first}) or from 1 to {count}"
        ))
    })
}

impl Figure {
    /// An empty figure, if one is wanted. It is made before the search, so that a wrong name costs no time.
    pub fn blank(plot: &Plot, names: &[String]) -> Result<Option<Self>> {
        let Some(path) = plot.path.clone() else { return Ok(None) };
        if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("svg")) {
            return Err(Error::invalid(format!("--plot {}: the name must end in .svg", path.display())));
        }
        let axes = plot.axes.as_ref().map_or(Ok((0, (names.len() > 1).then_some(1))), |axes| find_axes(names, axes))?;
        let names = [names[axes.0].clone(), axes.1.map(|y| names[y].clone()).unwrap_or_default()];
        Ok(Some(Self { path, axes, names, domain: [Interval::ENTIRE; 2], layers: Vec::new() }))
    }

    pub fn with_roots(mut self, search: &RootSearch) -> Self {
        self.domain = self.project(search.model().domain());
        for verdict in VERDICTS {
            let style = match verdict {
                BoxVerdict::Unique => PROVED,
                BoxVerdict::Exists => Style::Marked { fill: "#b57edc", edge: "#5e2d84" },
                BoxVerdict::Inner => Style::Tiled { fill: "#bfdcf2", edge: "#2b6ca3" },
                BoxVerdict::Pending => Style::Tiled { fill: "#e6e8eb", edge: "#8b929a" },
                _ => UNDECIDED,
            };
            let boxes: Vec<_> = search.boxes().iter().filter(|found| found.verdict == verdict).collect();
            self.add(&format!("{} {}", boxes.len(), verdict_name(verdict)), style, boxes.iter().map(|x| &x.bounds[..]));
        }
        self
    }

    pub fn with_optimum(mut self, search: &OptimumSearch) -> Self {
        self.domain = self.project(search.model().domain());
        self.add("best feasible point", PROVED, search.point());
        self.add("may hold an optimiser", UNDECIDED, search.optimizers().iter().flatten().map(|x| &x[..]));
        self
    }

    pub fn with_solution_set(mut self, system: &LinearSystem, hull: &Hull, context: &mut Context) -> Result<Self> {
        self.add("outer bounds", Style::Outline, [hull.outer()]);
        let view = self.scales()[0].view();
        let rectangles = slices::cover(system, hull, self.axes, view, context)?;
        self.add_rectangles("cover of the solution set", Style::Solid("#6aaad8"), rectangles);
        Ok(self)
    }

    pub fn save(&self) -> Result<()> {
        output::write(&self.path, |file| write!(file, "{}", svg::Drawing::of(self)))
    }

    fn project(&self, x: &[Interval]) -> Rectangle {
        [x[self.axes.0], self.axes.1.map_or(Interval::ZERO, |y| x[y])]
    }

    fn add<'a>(&mut self, label: &str, style: Style, boxes: impl IntoIterator<Item = &'a [Interval]>) {
        let rectangles = boxes.into_iter().map(|x| self.project(x)).collect();
        self.add_rectangles(label, style, rectangles);
    }

    fn add_rectangles(&mut self, label: &str, style: Style, mut rectangles: Vec<Rectangle>) {
        rectangles.retain(|sides| !sides.iter().any(|side| side.is_empty()));
        if !rectangles.is_empty() {
            self.layers.push(Layer { label: label.to_owned(), style, rectangles });
        }
    }

    /// A solid layer is a cover of the view that the other layers set, so it has no say in it.
    fn scales(&self) -> [Scale; 2] {
        let layers = self.layers.iter().filter(|layer| !matches!(layer.style, Style::Solid(_)));
        let rectangles = layers.flat_map(|layer| &layer.rectangles);
        [0, 1].map(|axis| Scale::around(rectangles.clone().map(|sides| sides[axis]), self.domain[axis]))
    }
}
