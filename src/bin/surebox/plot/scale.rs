//! The visible part of an axis, and its ticks.

use surebox::Interval;

/// Ends beyond this are drawn as if infinite, so that no width overflows.
const FARTHEST: f64 = 1e300;
/// A domain is shown whole unless it is this many times as wide as what is drawn in it.
const MAX_DOMAIN_RATIO: f64 = 8.0;
/// What is narrower than this share of its magnitude is drawn as a point.
const RESOLUTION: f64 = 1e-7;

#[derive(Clone, Copy)]
pub struct Scale {
    lo: f64,
    hi: f64,
}

impl Scale {
    /// Shows every finite end of `sides`, with room for the infinite ones to run out of the picture.
    pub fn around(sides: impl Iterator<Item = Interval>, domain: Interval) -> Self {
        let (near, far): (Vec<_>, Vec<_>) = sides.flat_map(|x| [x.lo(), x.hi()]).partition(|end| end.abs() < FARTHEST);
        let drawn = near.into_iter().map(Interval::point).reduce(Interval::hull).unwrap_or(Interval::ZERO);
        let is_point = |x: Interval| x.width() <= (RESOLUTION * x.mag()).max(1.0 / FARTHEST);
        let fits = domain.mag() < FARTHEST && (is_point(drawn) || domain.width() <= MAX_DOMAIN_RATIO * drawn.width());
        let shown = if fits { domain } else { drawn };
        let margin = match () {
            () if is_point(shown) && shown.mag() > RESOLUTION => shown.mag() / 2.0,
            () if is_point(shown) => 1.0,
            () if far.is_empty() => 0.04 * shown.width(),
            () => shown.width(),
        };
        let reach = if far.is_empty() { 0.0 } else { 4.0 * shown.mag().max(1.0) };
        let margin_towards =
            |sign: f64| if far.iter().any(|end| end * sign > 0.0) { margin.max(reach) } else { margin };
        Self { lo: shown.lo() - margin_towards(-1.0), hi: shown.hi() + margin_towards(1.0) }
    }

    pub fn view(self) -> Interval {
        Interval::new(self.lo, self.hi)
    }

    /// From 0 at the lower edge to 1 at the upper one.
    pub fn share(self, x: f64) -> f64 {
        ((x - self.lo) / (self.hi - self.lo)).clamp(0.0, 1.0)
    }

    /// A few round values and their labels.
    pub fn ticks(self) -> impl Iterator<Item = (f64, String)> {
        let rough = (self.hi - self.lo) / 8.0;
        let power = rough.log10().floor() as i32;
        let unit = 10.0_f64.powi(power);
        let step = [1, 2, 5].into_iter().find(|&step| step as f64 * unit >= rough).unwrap_or(10);
        let count = |end: f64| end / (step as f64 * unit);
        (count(self.lo).ceil() as i64..=count(self.hi).floor() as i64).map(move |index| {
            let value: f64 = format!("{}e{power}", index * step).parse().unwrap_or(0.0);
            let is_plain = index == 0 || (1e-4..1e6).contains(&value.abs());
            (value, if is_plain { value.to_string() } else { format!("{value:e}") })
        })
    }
}
