//! Exact solutions of point systems, by p-adic lifting (Dixon, "Exact solution of linear equations using p-adic
//! expansions"). One elimination modulo a prime serves every digit, so the cost is `O(n³)` whatever the condition.
//! The fractions are guessed from the digits, and count only once they satisfy the equations exactly.

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{
    Dyadic, Fractions, dyadic,
    modular::{Factors, PRIME, power, times},
};
use crate::{Budget, matrix::Matrix, memory};

/// The most products of an entry and a digit that are spent on one matrix.
const WORK_LIMIT: usize = 1 << 32;
/// The most digits of a solution. Guessing a fraction takes time with their square.
const MAX_DIGITS: usize = 1 << 13;
/// Enough for the solutions that short coefficients give.
pub(in crate::linear) const FEW_DIGITS: usize = 8;
const DIGIT_BITS: u64 = 30;
/// Entries whose shifts agree but for this many bits are summed in 128 bits.
const GROUP_BITS: u16 = 16;

/// `mantissa << shift`, in a row that is scaled to integers.
#[derive(Clone, Copy)]
struct Term {
    mantissa: i64,
    column: u32,
    shift: u16,
}

/// The exponent of the last bit of a row.
fn unit(row: impl Iterator<Item = f64>) -> i32 {
    row.filter(|&entry| entry != 0.0).map(|entry| dyadic(entry).1).min().unwrap_or(0)
}

/// A square submatrix that is proved invertible. It is a largest one, unless the prime divides all those.
pub(in crate::linear) struct Basis<'a> {
    a: &'a Matrix<f64>,
    factors: Factors,
    /// For each pivot row, its unit and its terms by falling shift.
    rows: Vec<(i32, Vec<Term>)>,
    /// The digits that Hadamard's bound asks for the determinant.
    determinant_digits: usize,
}

impl<'a> Basis<'a> {
    /// The entries must be finite. The earliest rows are preferred. `None` if the budget or the memory runs out.
    pub fn new(a: &'a Matrix<f64>, budget: &Budget) -> Option<Self> {
        memory::is_available(memory::table(a.rows().min(a.cols()), a.cols(), 32)).then_some(())?;
        let residues = |i: usize| {
            let unit = unit(a.row(i));
            let residue = |(mantissa, exponent): (i64, i32)| match mantissa {
                0 => 0,
                _ => times(mantissa.rem_euclid(PRIME as i64) as u32, power(2, (exponent - unit) as u32)),
            };
            a.row(i).map(dyadic).map(residue).collect()
        };
        let factors = Factors::new((0..a.rows()).map(residues), a.cols(), budget)?;
        let terms = |&i: &usize| {
            let unit = unit(a.row(i));
            let entries = factors.columns.iter().map(|&j| dyadic(a[(i, j)])).zip(0..).filter(|(entry, _)| entry.0 != 0);
            let term = |((mantissa, exponent), column)| Term { mantissa, column, shift: (exponent - unit) as u16 };
            let mut terms: Vec<Term> = entries.map(term).collect();
            terms.sort_by_key(|term| std::cmp::Reverse(term.shift / GROUP_BITS));
            (unit, terms)
        };
        let rows: Vec<_> = factors.rows.iter().map(terms).collect();
        let row_bits = |(_, terms): &(i32, Vec<Term>)| {
            let bits = terms.iter().map(|term| u32::from(term.shift) + term.mantissa.unsigned_abs().ilog2() + 1);
            u64::from(bits.max().unwrap_or(0) + terms.len().max(1).ilog2() / 2 + 1)
        };
        let determinant_digits = rows.iter().map(row_bits).sum::<u64>().div_ceil(DIGIT_BITS) as usize;
        Some(Self { a, factors, rows, determinant_digits })
    }

    pub fn rows(&self) -> &[usize] {
        &self.factors.rows
    }

    pub fn columns(&self) -> &[usize] {
        &self.factors.columns
    }

    /// The most digits that each of `count` solutions may take. If that cannot be enough for a general right-hand
    /// side, only short solutions are looked for.
    pub fn affordable_digits(&self, count: usize) -> usize {
        let digits = (WORK_LIMIT / self.rows.len().pow(2).saturating_mul(count).max(1)).min(MAX_DIGITS);
        if digits > 2 * self.determinant_digits { digits } else { FEW_DIGITS.min(digits) }
    }

    /// The `x` with `(a x)ᵢ = b(i)` in the pivot rows, which is zero outside the pivot columns. `None` if it takes more
    /// than `most_digits`, or the budget runs out.
    pub fn solve(&self, b: impl Fn(usize) -> Dyadic, most_digits: usize, budget: &Budget) -> Option<Fractions> {
        let mut sides: Vec<Dyadic> = self.rows().iter().map(|&i| b(i)).collect();
        let shifts = || sides.iter().zip(&self.rows).map(|(side, row)| (&side.mantissa, side.exponent - row.0));
        let exponent = shifts().filter(|(side, _)| !side.is_zero()).map(|(_, shift)| shift).min().unwrap_or(0);
        let mut rest: Vec<BigInt> = shifts().map(|(side, shift)| side << (shift - exponent).max(0)).collect();
        let side_digits = rest.iter().map(BigInt::bits).max().unwrap_or(0).div_ceil(DIGIT_BITS) as usize;
        let last = (2 * (self.determinant_digits + side_digits) + 2).min(most_digits);
        memory::is_available(memory::table(rest.len(), last, 16)).then_some(())?;
        sides.iter_mut().for_each(|side| side.mantissa = -&side.mantissa);

        let (mut expansions, mut modulus) = (vec![BigInt::zero(); rest.len()], BigInt::one());
        for count in 1..=last {
            (!budget.is_spent()).then_some(())?;
            for (expansion, digit) in expansions.iter_mut().zip(self.next_digits(&mut rest)) {
                *expansion += &modulus * digit;
            }
            modulus *= PRIME;
            if count < last && !(count.is_power_of_two() && 2 * count < last) {
                continue;
            }
            let Some((numerators, denominator)) = guess_fractions(&expansions, &modulus, budget) else { continue };
            let mut x = Fractions { denominator: denominator.into(), ..Fractions::zeros(self.a.cols()) };
            self.columns()
                .iter()
                .zip(numerators)
                .for_each(|(&j, mantissa)| x.numerators[j] = Dyadic { mantissa, exponent });
            let holds = |(&i, side): (&usize, &Dyadic)| {
                let mut sum = x.form(self.a.row(i), 0.0);
                sum.add_product(&Dyadic { mantissa: &side.mantissa * &x.denominator.mantissa, ..*side }, 1.0);
                sum.sign().is_eq() && !budget.is_spent()
            };
            if self.rows().iter().zip(&sides).all(holds) {
                return Some(x);
            }
        }
        None
    }

    /// Solves for `rest` modulo the prime, and leaves what the later digits must solve for.
    fn next_digits(&self, rest: &mut [BigInt]) -> Vec<u32> {
        let residue = |x: &BigInt| (x % PRIME).to_i64().unwrap_or(0).rem_euclid(PRIME as i64) as u32;
        let mut digits: Vec<u32> = rest.iter().map(residue).collect();
        self.factors.solve(&mut digits);
        for (rest, (_, terms)) in rest.iter_mut().zip(&self.rows) {
            for group in terms.chunk_by(|a, b| a.shift / GROUP_BITS == b.shift / GROUP_BITS) {
                let product = |term: &Term| {
                    i128::from(term.mantissa)
                        * i128::from(i64::from(digits[term.column as usize]) << (term.shift % GROUP_BITS))
                };
                *rest -=
                    BigInt::from(group.iter().map(product).sum::<i128>()) << (group[0].shift / GROUP_BITS * GROUP_BITS);
            }
            *rest /= PRIME;
        }
        digits
    }

    /// A vector that all rows map to zero, with 1 in `column`, which must be no pivot column.
    pub fn null_vector(&self, column: usize, most_digits: usize, budget: &Budget) -> Option<Fractions> {
        let negated = |i: usize| Dyadic::of(-self.a[(i, column)]);
        let mut x = self.solve(negated, most_digits, budget)?;
        x.add(column, 1.0);
        let mut others = (0..self.a.rows()).filter(|i| !self.rows().contains(i));
        others.all(|i| !budget.is_spent() && x.form(self.a.row(i), 0.0).sign().is_eq()).then_some(x)
    }
}

/// Short numerators and a short positive denominator with these quotients modulo `modulus`.
fn guess_fractions(residues: &[BigInt], modulus: &BigInt, budget: &Budget) -> Option<(Vec<BigInt>, BigInt)> {
    let most_bits = (modulus.bits() - 2) / 2;
    let (mut numerators, mut denominator) = (Vec::<BigInt>::new(), BigInt::one());
    for residue in residues {
        (!budget.is_spent()).then_some(())?;
        // Euclid's algorithm, stopped half way. It takes a step or two once the denominator is complete.
        let mut before = (modulus.clone(), BigInt::zero());
        let mut now = (residue * &denominator % modulus, BigInt::one());
        while now.0.bits() > most_bits {
            (!budget.is_spent()).then_some(())?;
            let quotient = &before.0 / &now.0;
            let next = (before.0 - &quotient * &now.0, before.1 - &quotient * &now.1);
            before = std::mem::replace(&mut now, next);
        }
        let (numerator, factor) = if now.1.is_negative() { (-now.0, -now.1) } else { now };
        if !factor.is_one() {
            denominator *= &factor;
            (denominator.bits() <= most_bits).then_some(())?;
            numerators.iter_mut().for_each(|numerator| *numerator *= &factor);
        }
        numerators.push(numerator);
    }
    Some((numerators, denominator))
}
