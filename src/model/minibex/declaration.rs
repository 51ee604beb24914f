//! Declarations of constants and variables: shapes, ranges and literals.

use super::{
    machine::Array,
    parser::{Parser, Symbol},
    token::{Kind, Token},
};
use crate::{
    Error, ErrorKind, Result,
    model::{Expr, MAX_VARIABLES},
    text::MAX_TEXT_BYTES,
};

/// What is written for one entry.
#[derive(Clone, Copy)]
enum Item {
    Value(Expr),
    /// `None` is an infinite end.
    Range(Option<Expr>, Option<Expr>),
}

/// The items after `=` or `in`, row by row. A single one stands for every entry.
struct Literal {
    rows: usize,
    columns: usize,
    items: Vec<Item>,
}

impl Literal {
    fn single(item: Item) -> Self {
        Self { rows: 1, columns: 1, items: vec![item] }
    }

    fn transposed(self) -> Self {
        let items = (0..self.items.len()).map(|k| self.items[k % self.rows * self.columns + k / self.rows]).collect();
        Self { rows: self.columns, columns: self.rows, items }
    }
}

type MakeEntry = fn(&mut Parser, &str, Item) -> Result<Expr>;

/// The most entries in all the vectors and matrices of a text.
const MAX_ENTRIES: usize = 4 * MAX_VARIABLES;

impl<'a> Parser<'a> {
    pub(super) fn constant(&mut self) -> Result<()> {
        let (name, shape) = (self.name()?, self.shape()?);
        if !(self.accept("=") || self.accept("in")) {
            return Err(self.expected("\"=\" or \"in\""));
        }
        let literal = self.literal(2)?;
        self.define(name, &shape, &literal, |parser, name, item| {
            parser.applied.extend(parser.settings.iter().flat_map(|settings| settings.keys_for(name)));
            match (parser.settings.and_then(|settings| settings.get(name)), item) {
                (Some(setting), _) => setting.declare(&mut parser.machine.builder, name),
                (None, Item::Value(value)) => Ok(value),
                (None, Item::Range(lo, hi)) => parser.machine.builder.parameter_between(name, lo, hi),
            }
        })
    }

    pub(super) fn variable(&mut self) -> Result<()> {
        let (name, shape) = (self.name()?, self.shape()?);
        let literal = if self.accept("in") { self.literal(2)? } else { Literal::single(Item::Range(None, None)) };
        self.define(name, &shape, &literal, |parser, name, item| match item {
            Item::Value(value) => parser.machine.builder.variable_between(name, Some(value), Some(value)),
            Item::Range(lo, hi) => parser.machine.builder.variable_between(name, lo, hi),
        })
    }

    /// No, one or two sizes in square brackets.
    fn shape(&mut self) -> Result<Vec<usize>> {
        let mut shape = Vec::new();
        while shape.len() < 2 && self.accept("[") {
            let start = self.token;
            self.push_value()?;
            let size = self.machine.pop_integer("a size").map_err(|error| self.locate(start, error))?;
            if size < 1.0 {
                return Err(self.locate(start, Error::invalid(format!("expected a size of 1 or more, found {size}"))));
            }
            shape.push(size as usize);
            self.expect("]")?;
        }
        Ok(shape)
    }

    fn define(&mut self, name: Token<'a>, shape: &[usize], literal: &Literal, make: MakeEntry) -> Result<()> {
        let symbol = match (shape, &literal.items[..]) {
            ([], &[item]) => make(self, name.text, item).map(Symbol::Scalar),
            ([], _) => self.array(name.text, [literal.rows, literal.columns], literal, make),
            (&[rows, ..], _) => self.array(name.text, [rows, *shape.get(1).unwrap_or(&1)], literal, make),
        };
        self.declare(name, symbol.map_err(|error| self.locate(name, error))?)
    }

    fn array(&mut self, name: &str, [rows, columns]: [usize; 2], literal: &Literal, make: MakeEntry) -> Result<Symbol> {
        let count = rows.saturating_mul(columns);
        self.entry_count = self.entry_count.saturating_add(count);
        if count > MAX_VARIABLES || self.entry_count > MAX_ENTRIES || count.saturating_mul(name.len()) > MAX_TEXT_BYTES
        {
            let limits = format!("at most {MAX_VARIABLES} entries each and {MAX_ENTRIES} in all");
            return Err(Error::new(ErrorKind::TooLarge, format!("{name} is too large: arrays have {limits}")));
        }
        let is_vector = rows == 1 || columns == 1;
        let found = [literal.rows, literal.columns];
        if found != [1, 1] && found != [rows, columns] && !(is_vector && found == [columns, rows]) {
            let [found_rows, found_columns] = found;
            let message =
                format!("expected {rows} by {columns} values for {name}, found {found_rows} by {found_columns}");
            return Err(Error::invalid(message));
        }
        let entries = literal.items.iter().cycle().take(count).enumerate().map(|(k, &item)| {
            let index =
                if is_vector { format!("{}", k + 1) } else { format!("{},{}", k / columns + 1, k % columns + 1) };
            make(self, &format!("{name}({index})"), item)
        });
        let entries = entries.collect::<Result<_>>()?;
        self.machine.arrays.push(Array { name: name.to_owned(), rows, columns, entries });
        Ok(Symbol::Array(self.machine.arrays.len() - 1))
    }

    /// An item, or lists nested at most `depth` deep: `;` stacks its parts, and `,` sets them side by side.
    fn literal(&mut self, depth: usize) -> Result<Literal> {
        let Some(separator) = self.list_separator().filter(|_| depth > 0) else {
            return self.item().map(Literal::single);
        };
        let upright = |literal: Literal| if separator == ";" { literal } else { literal.transposed() };
        self.expect("(")?;
        let mut whole = upright(self.literal(depth - 1)?);
        while self.accept(separator) {
            let (start, part) = (self.token, upright(self.literal(depth - 1)?));
            if part.columns != whole.columns {
                return Err(self.expected_at(start, &format!("a list of length {}", whole.columns)));
            }
            whole.rows += part.rows;
            whole.items.extend(part.items);
        }
        self.expect(")").map(|()| upright(whole))
    }

    /// If the next token opens a list rather than an expression, what separates its parts.
    fn list_separator(&self) -> Option<&'a str> {
        let (mut token, mut depth) = (Some(self.token).filter(|token| token.is("("))?, 1_usize);
        while depth > 0 && token.kind != Kind::EndOfText {
            token = token.following(self.source);
            match token.text {
                "(" | "[" => depth += 1,
                ")" | "]" => depth -= 1,
                ";" | "," if depth == 1 => return Some(token.text),
                _ => {}
            }
        }
        None
    }

    fn item(&mut self) -> Result<Item> {
        if !self.accept("[") {
            return self.value().map(Item::Value);
        }
        let lo = self.range_end("-")?;
        self.expect(",")?;
        let hi = self.range_end("+")?;
        self.expect("]").map(|()| Item::Range(lo, hi))
    }

    fn range_end(&mut self, sign: &str) -> Result<Option<Expr>> {
        let is_signed = self.token.is(sign);
        let magnitude = if is_signed { self.token.following(self.source) } else { self.token };
        if magnitude.text == "oo" && (is_signed || sign == "+") {
            self.token = magnitude.following(self.source);
            return Ok(None);
        }
        self.value().map(Some)
    }
}
