//! Compiles an expression to postfix code by operator precedence.

use super::{
    machine::{Instruction, whole_vector_refusal},
    parser::{Parser, Symbol},
    token::{Kind, Token},
};
use crate::{
    Error, ErrorKind, Result,
    model::{BinaryOp, UnaryOp},
};

const SUM: u8 = 1;
const PRODUCT: u8 = 2;
const NEGATION: u8 = 3;
const POWER: u8 = 4;

/// What an opening bracket belongs to.
#[derive(Clone, Copy)]
enum Callee {
    Nothing,
    Fixed {
        instruction: Instruction,
        arguments: usize,
    },
    /// `min` or `max`, of any number of arguments.
    Fold(BinaryOp),
    Array(usize),
}

#[derive(Clone, Copy)]
enum Pending {
    Operator { instruction: Instruction, precedence: u8 },
    Bracket { callee: Callee, arguments: usize },
}

type Stack<'a> = Vec<(Pending, Token<'a>)>;

fn built_in(name: &str) -> Option<Callee> {
    let op = match name.to_ascii_lowercase().as_str() {
        "min" => return Some(Callee::Fold(BinaryOp::Min)),
        "max" => return Some(Callee::Fold(BinaryOp::Max)),
        "atan2" => return Some(Callee::Fixed { instruction: Instruction::Binary(BinaryOp::Atan2), arguments: 2 }),
        "sqr" => UnaryOp::Sqr,
        "sqrt" => UnaryOp::Sqrt,
        "exp" => UnaryOp::Exp,
        "ln" | "log" => UnaryOp::Ln,
        "sin" => UnaryOp::Sin,
        "cos" => UnaryOp::Cos,
        "tan" => UnaryOp::Tan,
        "asin" => UnaryOp::Asin,
        "acos" => UnaryOp::Acos,
        "atan" => UnaryOp::Atan,
        "sinh" => UnaryOp::Sinh,
        "cosh" => UnaryOp::Cosh,
        "tanh" => UnaryOp::Tanh,
        "asinh" => UnaryOp::Asinh,
        "acosh" => UnaryOp::Acosh,
        "atanh" => UnaryOp::Atanh,
        "abs" => UnaryOp::Abs,
        "sign" => UnaryOp::Sign,
        _ => return None,
    };
    Some(Callee::Fixed { instruction: Instruction::Unary(op), arguments: 1 })
}

impl<'a> Parser<'a> {
    /// Compiles up to the first token that cannot continue the expression.
    pub(super) fn expression(&mut self) -> Result<()> {
        let mut stack = Stack::new();
        loop {
            self.operand(&mut stack)?;
            if !self.continuation(&mut stack)? {
                return Ok(());
            }
        }
    }

    /// Reads signs and opening brackets, and then one number or name.
    fn operand(&mut self, stack: &mut Stack<'a>) -> Result<()> {
        loop {
            self.check_nesting(stack.len())?;
            let token = self.advance();
            let pending = match (token.kind, token.text) {
                (_, "+") => continue,
                (_, "-") => Pending::Operator { instruction: Instruction::Unary(UnaryOp::Neg), precedence: NEGATION },
                (_, "(") => Pending::Bracket { callee: Callee::Nothing, arguments: 1 },
                (Kind::Name, _) if self.accept("(") => Pending::Bracket { callee: self.callee(token)?, arguments: 1 },
                (Kind::Name | Kind::Number, _) => return self.leaf(token).map(|leaf| self.emit(leaf, token)),
                (_, "[") => return Err(self.expected_at(token, "an expression (declare a range under \"constants\")")),
                _ => return Err(self.expected_at(token, "an expression")),
            };
            stack.push((pending, token));
        }
    }

    fn leaf(&mut self, token: Token) -> Result<Instruction> {
        let expr = match self.lookup(token.text) {
            Some(Symbol::Scalar(expr)) => Ok(expr),
            Some(Symbol::Slot(slot)) => return Ok(Instruction::Load(slot)),
            Some(Symbol::Array(array)) => match self.machine.arrays[array].entries[..] {
                [only] => Ok(only),
                _ => Err(whole_vector_refusal(&format!("{0}, such as {0}(1)", token.text))),
            },
            Some(Symbol::Function { .. }) => return Err(self.expected("\"(\"")),
            None if token.kind == Kind::Number => {
                token.text.parse().and_then(|value| self.machine.builder.decimal(&value))
            }
            None if token.is("pi") => self.machine.builder.pi(),
            None if built_in(token.text).is_some() => return Err(self.expected("\"(\"")),
            None => return Err(self.expected_at(token, "a declared name")),
        };
        expr.map(Instruction::Push).map_err(|error| self.locate(token, error))
    }

    fn callee(&self, name: Token) -> Result<Callee> {
        match self.lookup(name.text) {
            Some(Symbol::Array(array)) => Ok(Callee::Array(array)),
            Some(Symbol::Function { start, cost, arguments }) => {
                Ok(Callee::Fixed { instruction: Instruction::Call { start, cost }, arguments })
            }
            _ => built_in(name.text).ok_or_else(|| match name.text {
                "integer" => self.locate(name, Error::new(ErrorKind::Unsupported, "integer(x) is not supported")),
                _ => self.expected_at(name, "a function, a vector or a matrix"),
            }),
        }
    }

    /// Reads closing brackets, and then an operator or a comma. Returns whether an operand must follow.
    fn continuation(&mut self, stack: &mut Stack<'a>) -> Result<bool> {
        while !self.infix(stack)? {
            self.reduce(stack, SUM);
            let Some((Pending::Bracket { callee, arguments }, opener)) = stack.pop() else { return Ok(false) };
            let (least, most) = match callee {
                Callee::Nothing => (1, 1),
                Callee::Fixed { arguments, .. } => (arguments, arguments),
                Callee::Fold(_) => (1, usize::MAX),
                Callee::Array(_) => (1, 2),
            };
            if arguments < most && self.accept(",") {
                stack.push((Pending::Bracket { callee, arguments: arguments + 1 }, opener));
                return Ok(true);
            } else if arguments < least {
                return Err(self.expected(&format!("\",\" ({} takes {least} arguments)", opener.text)));
            } else if !self.accept(")") {
                return Err(self.expected("an operator or \")\""));
            }
            match callee {
                Callee::Nothing => {}
                Callee::Fixed { instruction, .. } => self.emit(instruction, opener),
                Callee::Fold(op) => (1..arguments).for_each(|_| self.emit(Instruction::Binary(op), opener)),
                Callee::Array(array) => self.emit(Instruction::Entry { array, indices: arguments }, opener),
            }
        }
        Ok(true)
    }

    /// Reads a binary operator, if one is next.
    fn infix(&mut self, stack: &mut Stack<'a>) -> Result<bool> {
        let (op, precedence) = match self.token.text {
            "+" => (BinaryOp::Add, SUM),
            "-" => (BinaryOp::Sub, SUM),
            "*" => (BinaryOp::Mul, PRODUCT),
            "/" => (BinaryOp::Div, PRODUCT),
            "^" | "**" => (BinaryOp::Pow, POWER),
            _ => return Ok(false),
        };
        let is_negation = |pending: &Pending| matches!(pending, Pending::Operator { precedence: NEGATION, .. });
        let enclosing = stack.iter().rev().map(|(pending, _)| pending).find(|pending| !is_negation(pending));
        if precedence == POWER && matches!(enclosing, Some(Pending::Operator { precedence: POWER, .. })) {
            return Err(self.expected("brackets that say whether a^b^c is (a^b)^c or a^(b^c)"));
        }
        self.reduce(stack, precedence);
        stack.push((Pending::Operator { instruction: Instruction::Binary(op), precedence }, self.advance()));
        Ok(true)
    }

    /// Emits the waiting operators that bind at least as tightly as `least`.
    fn reduce(&mut self, stack: &mut Stack, least: u8) {
        while let Some(&(Pending::Operator { instruction, precedence }, token)) = stack.last()
            && precedence >= least
        {
            self.emit(instruction, token);
            stack.pop();
        }
    }
}
