//! The blocks and statements of a model.

use std::collections::{HashMap, HashSet, hash_map::Entry};

use super::{
    MAX_NESTING,
    machine::{Instruction, Machine, whole_vector_refusal},
    token::{Kind, Token},
};
use crate::{
    Error, ErrorKind, Result,
    model::{Expr, Relation, constants::Settings},
    text,
};

/// What a declared name stands for.
#[derive(Clone, Copy)]
pub(super) enum Symbol {
    Scalar(Expr),
    Array(usize),
    Slot(usize),
    Function { start: usize, cost: u64, arguments: usize },
}

#[derive(Default)]
pub(super) struct Parser<'a> {
    pub(super) source: &'a str,
    pub(super) token: Token<'a>,
    pub(super) machine: Machine,
    /// The entries of all arrays so far.
    pub(super) entry_count: usize,
    /// What replaces the declared values of constants, and the names among them that were met.
    pub(super) settings: Option<&'a Settings>,
    pub(super) applied: HashSet<&'a str>,
    pub(super) has_constants: bool,
    globals: HashMap<&'a str, Symbol>,
    /// The slots of the function or loops being read, which hide global names.
    locals: HashMap<&'a str, usize>,
}

impl<'a> Parser<'a> {
    /// Starts on a text, and keeps what earlier ones declared.
    pub(super) fn open(&mut self, source: &'a str) -> Result<()> {
        text::check_length(source.len())?;
        self.source = source.trim_start_matches('\u{FEFF}');
        self.token = Token::at(self.source, 0);
        Ok(())
    }

    pub(super) fn model(&mut self) -> Result<()> {
        if self.accept("constants") && self.token.kind == Kind::Name {
            self.has_constants = true;
            self.declarations(Self::constant)?;
        }
        self.functions()?;
        self.expect("variables")?;
        self.declarations(Self::variable)?;
        self.functions()?;
        let mut expected = "\"minimize\", \"constraints\" or \"end\"";
        if self.accept("minimize") {
            let objective = self.value()?;
            self.machine.builder.minimize(objective)?;
            expected = if self.accept(";") { "\"constraints\" or \"end\"" } else { "an operator or \";\"" };
        }
        if self.accept("constraints") {
            self.constraints(false)?;
            self.expect("end")?;
        } else if !self.accept("end") {
            return self.expect_end_of_text(expected);
        }
        self.accept(";");
        self.expect_end_of_text("the end of the text")
    }

    pub(super) fn lone_variables(&mut self) -> Result<()> {
        self.declarations(Self::variable)?;
        self.expect_end_of_text("a name")
    }

    pub(super) fn lone_equations(&mut self) -> Result<()> {
        if self.token.kind == Kind::EndOfText {
            return Err(self.expected("an equation"));
        }
        self.constraints(true)?;
        self.expect_end_of_text("an equation")
    }

    fn declarations(&mut self, declaration: fn(&mut Self) -> Result<()>) -> Result<()> {
        loop {
            declaration(self)?;
            if !(self.accept(";") || self.accept(",") || matches!(self.token.kind, Kind::Keyword | Kind::EndOfText)) {
                return Err(self.expected("\";\" or \",\""));
            } else if self.token.kind != Kind::Name {
                return Ok(());
            }
        }
    }

    fn functions(&mut self) -> Result<()> {
        while self.accept("function") {
            let (name, start) = (self.name()?, self.machine.code.len());
            let slots = self.function_arguments()?;
            slots.iter().rev().for_each(|&slot| self.emit(Instruction::Store(slot), name));
            while !self.accept("return") {
                let local = self.name().map_err(|_| self.expected("an assignment or \"return\""))?;
                self.expect("=")?;
                self.expression()?;
                self.expect(";")?;
                let slot = self.machine.new_slot();
                self.locals.insert(local.text, slot);
                self.emit(Instruction::Store(slot), local);
            }
            self.expression()?;
            self.emit(Instruction::Return, name);
            self.accept(";");
            self.expect("end")?;
            self.accept(";");
            self.locals = HashMap::new();
            self.declare(
                name,
                Symbol::Function { start, cost: self.machine.cost_from(start), arguments: slots.len() },
            )?;
        }
        Ok(())
    }

    fn function_arguments(&mut self) -> Result<Vec<usize>> {
        self.expect("(")?;
        let mut slots = Vec::new();
        while slots.is_empty() || self.accept(",") {
            let argument = self.name()?;
            if self.token.is("[") {
                return Err(self.locate(argument, whole_vector_refusal(argument.text)));
            }
            slots.push(self.declare_local(argument)?);
        }
        self.expect(")").map(|()| slots)
    }

    /// Reads up to the `end` of the block, or the end of the text.
    fn constraints(&mut self, relation_is_optional: bool) -> Result<()> {
        let start = self.machine.code.len();
        let mut loops: Vec<(Token, usize, usize)> = Vec::new();
        loop {
            if self.token.is("for") {
                self.check_nesting(loops.len() + 1)?;
                loops.push(self.loop_head()?);
            } else if !self.token.is("end") && self.token.kind != Kind::EndOfText {
                self.constraint(relation_is_optional)?;
            } else if let Some((index, slot, head)) = loops.pop() {
                self.expect("end")?;
                self.accept(";");
                self.emit(Instruction::Repeat, index);
                self.machine.code[head].0 = Instruction::Loop { slot, exit: self.machine.code.len() };
                self.locals.remove(index.text);
            } else {
                return Ok(());
            }
            if loops.is_empty() {
                self.run(start)?;
            }
        }
    }

    /// Returns the index, its slot, and the place kept for the `Loop` instruction.
    fn loop_head(&mut self) -> Result<(Token<'a>, usize, usize)> {
        self.expect("for")?;
        let index = self.name()?;
        for before_bound in ["=", ":"] {
            self.expect(before_bound)?;
            self.expression()?;
        }
        self.expect(";")?;
        self.emit(Instruction::Repeat, index);
        Ok((index, self.declare_local(index)?, self.machine.code.len() - 1))
    }

    fn constraint(&mut self, relation_is_optional: bool) -> Result<()> {
        self.expression()?;
        let sign = self.token;
        let relation = match sign.text {
            "=" => Some(Relation::Equal),
            "<=" | "<" => Some(Relation::AtMost),
            ">=" | ">" => Some(Relation::AtLeast),
            _ if relation_is_optional => None,
            _ => return Err(self.expected("an operator, \"=\", \"<=\" or \">=\"")),
        };
        if relation.is_some() {
            self.advance();
            self.expression()?;
        } else {
            let zero = self.machine.builder.number(0.0)?;
            self.emit(Instruction::Push(zero), sign);
        }
        self.emit(Instruction::Constrain(relation.unwrap_or(Relation::Equal)), sign);
        let is_closed = self.accept(";") || self.token.is("end") || self.token.kind == Kind::EndOfText;
        if is_closed { Ok(()) } else { Err(self.expected("an operator or \";\"")) }
    }

    /// Reads an expression and leaves it on the machine's stack.
    pub(super) fn push_value(&mut self) -> Result<()> {
        let start = self.machine.code.len();
        self.expression()?;
        self.run(start)
    }

    pub(super) fn value(&mut self) -> Result<Expr> {
        self.push_value().map(|()| self.machine.pop())
    }

    fn run(&mut self, start: usize) -> Result<()> {
        self.machine.run(start).map_err(|(offset, error)| text::locate(self.source, offset, error))
    }

    pub(super) fn emit(&mut self, instruction: Instruction, origin: Token) {
        self.machine.code.push((instruction, origin.offset));
    }

    pub(super) fn lookup(&self, name: &str) -> Option<Symbol> {
        self.locals.get(name).map(|&slot| Symbol::Slot(slot)).or_else(|| self.globals.get(name).copied())
    }

    pub(super) fn declare(&mut self, name: Token<'a>, symbol: Symbol) -> Result<()> {
        self.globals
            .insert(name.text, symbol)
            .map_or(Ok(()), |_| Err(self.expected_at(name, "a name not yet declared")))
    }

    fn declare_local(&mut self, name: Token<'a>) -> Result<usize> {
        match self.locals.entry(name.text) {
            Entry::Vacant(entry) => Ok(*entry.insert(self.machine.new_slot())),
            Entry::Occupied(_) => Err(self.expected_at(name, "a name not yet declared")),
        }
    }

    pub(super) fn check_nesting(&self, depth: usize) -> Result<()> {
        if depth <= MAX_NESTING {
            return Ok(());
        }
        Err(self.locate(self.token, Error::new(ErrorKind::TooLarge, format!("nesting is deeper than {MAX_NESTING}"))))
    }

    /// Returns the token that it steps over.
    pub(super) fn advance(&mut self) -> Token<'a> {
        let following = self.token.following(self.source);
        std::mem::replace(&mut self.token, following)
    }

    pub(super) fn accept(&mut self, text: &str) -> bool {
        self.token.is(text).then(|| self.advance()).is_some()
    }

    pub(super) fn expect(&mut self, text: &str) -> Result<()> {
        if self.accept(text) { Ok(()) } else { Err(self.expected(&format!("\"{text}\""))) }
    }

    fn expect_end_of_text(&self, expected: &str) -> Result<()> {
        if self.token.kind == Kind::EndOfText { Ok(()) } else { Err(self.expected(expected)) }
    }

    pub(super) fn name(&mut self) -> Result<Token<'a>> {
        if self.token.kind == Kind::Name { Ok(self.advance()) } else { Err(self.expected("a name")) }
    }

    pub(super) fn expected(&self, what: &str) -> Error {
        self.expected_at(self.token, what)
    }

    pub(super) fn expected_at(&self, found: Token, what: &str) -> Error {
        self.locate(found, Error::invalid(format!("expected {what}, found {}", found.quoted())))
    }

    pub(super) fn locate(&self, token: Token, error: Error) -> Error {
        text::locate(self.source, token.offset, error)
    }
}
