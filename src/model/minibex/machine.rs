//! The stack machine that expands compiled text into a model.

use super::MAX_EXPANSION;
use crate::{
    Error, ErrorKind, Result,
    model::{BinaryOp, Expr, ModelBuilder, Relation, UnaryOp},
};

/// Later passes of a loop may do less than this one, so a forecast must be well over the limit.
const FORESIGHT_MARGIN: f64 = 4.0;

#[derive(Clone, Copy, Debug)]
pub(super) enum Instruction {
    Push(Expr),
    Unary(UnaryOp),
    Binary(BinaryOp),
    /// Replaces one or two indices by that entry of an array.
    Entry {
        array: usize,
        indices: usize,
    },
    /// No function can call itself, so each argument, local name and loop index has one fixed slot.
    Load(usize),
    Store(usize),
    /// `cost` counts the instructions that the call runs.
    Call {
        start: usize,
        cost: u64,
    },
    Return,
    Constrain(Relation),
    /// Takes the first and last index. `exit` follows the matching `Repeat`.
    Loop {
        slot: usize,
        exit: usize,
    },
    Repeat,
}

/// A vector or matrix of expressions, stored row by row.
#[derive(Debug)]
pub(super) struct Array {
    pub(super) name: String,
    pub(super) rows: usize,
    pub(super) columns: usize,
    pub(super) entries: Vec<Expr>,
}

struct RunningLoop {
    slot: usize,
    start: usize,
    index: f64,
    last: f64,
    /// The passes of the loops around this one that were left when it began, their current ones included.
    outer_passes: f64,
}

#[derive(Default)]
pub(super) struct Machine {
    pub(super) builder: ModelBuilder,
    /// Each instruction with the offset of its text.
    pub(super) code: Vec<(Instruction, u32)>,
    pub(super) arrays: Vec<Array>,
    slots: Vec<Option<Expr>>,
    stack: Vec<Expr>,
    returns: Vec<usize>,
    loops: Vec<RunningLoop>,
    expansion: u64,
}

impl Machine {
    pub(super) fn new_slot(&mut self) -> usize {
        self.slots.push(None);
        self.slots.len() - 1
    }

    /// The number of instructions that run when the loop-free code from `start` on does.
    pub(super) fn cost_from(&self, start: usize) -> u64 {
        self.code[start..].iter().fold(0, |sum, (instruction, _)| match instruction {
            Instruction::Call { cost, .. } => sum.saturating_add(*cost),
            _ => sum.saturating_add(1),
        })
    }

    /// Runs the code from `start` on, and drops it. An error comes with the offset of its text.
    pub(super) fn run(&mut self, start: usize) -> std::result::Result<(), (u32, Error)> {
        let mut next = start;
        while let Some(&(instruction, offset)) = self.code.get(next) {
            next = self.execute(instruction, next + 1).map_err(|error| (offset, error))?;
        }
        self.code.truncate(start);
        Ok(())
    }

    pub(super) fn pop(&mut self) -> Expr {
        self.stack.pop().expect("compiled code pushes its operands")
    }

    /// Returns where to go on.
    fn execute(&mut self, instruction: Instruction, next: usize) -> Result<usize> {
        let result = match instruction {
            Instruction::Push(expr) => expr,
            Instruction::Unary(op) => {
                let a = self.pop();
                self.builder.unary(op, a)?
            }
            Instruction::Binary(op) => {
                let (b, a) = (self.pop(), self.pop());
                self.builder.binary(op, a, b)?
            }
            Instruction::Entry { array, indices } => self.entry(array, indices)?,
            Instruction::Load(slot) => self.slots[slot].expect("a name is stored before it is in scope"),
            Instruction::Store(slot) => {
                self.slots[slot] = Some(self.pop());
                return Ok(next);
            }
            Instruction::Call { start, cost } => {
                if self.returns.is_empty() {
                    self.expand(cost)?;
                }
                self.returns.push(next);
                return Ok(start);
            }
            Instruction::Return => return Ok(self.returns.pop().expect("only a call runs a function")),
            Instruction::Constrain(relation) => {
                let (rhs, lhs) = (self.pop(), self.pop());
                return self.builder.constrain(lhs, relation, rhs).map(|()| next);
            }
            Instruction::Loop { slot, exit } => {
                let (last, first) = (self.pop_integer("a loop bound")?, self.pop_integer("a loop bound")?);
                self.expand(((last - first + 1.0) * (exit - next) as f64) as u64)?;
                self.loops.push(RunningLoop {
                    slot,
                    start: next,
                    index: first - 1.0,
                    last,
                    outer_passes: self.passes_left(),
                });
                return self.repeat(exit);
            }
            Instruction::Repeat => return self.repeat(next),
        };
        self.stack.push(result);
        Ok(next)
    }

    fn passes_left(&self) -> f64 {
        self.loops.last().map_or(1.0, |running| (running.last - running.index + 1.0) * running.outer_passes)
    }

    /// Counts work before it is done, and foresees its repetition, so that a refusal is quick.
    fn expand(&mut self, operations: u64) -> Result<()> {
        self.expansion = self.expansion.saturating_add(operations);
        let foreseen = operations as f64 * self.passes_left();
        if self.expansion <= MAX_EXPANSION && (operations == 0 || foreseen <= FORESIGHT_MARGIN * MAX_EXPANSION as f64) {
            return Ok(());
        }
        let message = format!("loops and function calls expand to more than {MAX_EXPANSION} operations");
        Err(Error::new(ErrorKind::TooLarge, message))
    }

    fn repeat(&mut self, exit: usize) -> Result<usize> {
        let Some(mut running) = self.loops.pop().filter(|running| running.index < running.last) else {
            return Ok(exit);
        };
        running.index += 1.0;
        self.slots[running.slot] = Some(self.builder.number(running.index)?);
        let start = running.start;
        self.loops.push(running);
        Ok(start)
    }

    /// An integer that is small enough to count with in doubles.
    pub(super) fn pop_integer(&mut self, role: &str) -> Result<f64> {
        let expr = self.pop();
        match self.builder.integer_value(expr) {
            Some(value) if value.abs() <= 1e15 => Ok(value),
            Some(value) => Err(Error::new(ErrorKind::TooLarge, format!("{value:e} is too large for {role}"))),
            None => Err(Error::invalid(format!("expected a constant integer as {role}"))),
        }
    }

    fn entry(&mut self, array: usize, indices: usize) -> Result<Expr> {
        let last = self.pop_integer("an index")?;
        let row = if indices == 2 { Some(self.pop_integer("an index")?) } else { None };
        let Array { name, rows, columns, entries } = &self.arrays[array];
        let position = |index: f64, count: usize| {
            let refusal = || Error::invalid(format!("expected an index of {name} from 1 to {count}, found {index}"));
            (1.0..=count as f64).contains(&index).then(|| index as usize - 1).ok_or_else(refusal)
        };
        match row {
            Some(row) => Ok(entries[position(row, *rows)? * columns + position(last, *columns)?]),
            None if *rows == 1 || *columns == 1 => Ok(entries[position(last, entries.len())?]),
            None => Err(whole_vector_refusal(name)),
        }
    }
}

pub(super) fn whole_vector_refusal(name: &str) -> Error {
    Error::new(ErrorKind::Unsupported, format!("whole-vector algebra is not supported: expected one entry of {name}"))
}
