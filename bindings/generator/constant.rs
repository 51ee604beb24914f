//! The values of the header's constants.

#[derive(Clone, Debug)]
pub enum Constant {
    Integer(i64),
    Real(f64),
}

type Operator = (&'static str, fn(i64, i64) -> i64);

/// From the loosest binding to the tightest.
const OPERATORS: [Operator; 5] = [
    (" | ", |a, b| a | b),
    (" << ", |a, b| a << b),
    (" + ", |a, b| a + b),
    (" - ", |a, b| a - b),
    (" * ", |a, b| a * b),
];

impl Constant {
    /// Evaluates a numeral, an earlier constant, or integer arithmetic on them.
    pub fn evaluate(text: &str, earlier: &[(String, Self)]) -> Option<Self> {
        let text = text.trim();
        let is_outside_brackets = |at: usize| text[..at].matches('(').count() == text[..at].matches(')').count();
        for (symbol, apply) in OPERATORS {
            if let Some((at, _)) = text.rmatch_indices(symbol).find(|&(at, _)| is_outside_brackets(at)) {
                return match [&text[..at], &text[at + symbol.len()..]].map(|side| Self::evaluate(side, earlier)) {
                    [Some(Self::Integer(a)), Some(Self::Integer(b))] => Some(Self::Integer(apply(a, b))),
                    _ => None,
                };
            }
        }
        if let Some(inside) = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
            return Self::evaluate(inside, earlier);
        }
        let named = earlier.iter().find(|(name, _)| name == text).map(|(_, value)| value.clone());
        let integer = text.trim_end_matches(['u', 'U', 'l', 'L']).parse().ok().map(Self::Integer);
        named.or(integer).or_else(|| text.parse().ok().filter(|_| text.contains(['.', 'e'])).map(Self::Real))
    }
}
