//! Validation in about two bits a value. It is not in the paper.
//!
//! The paper shows that every validator needs Ω(n) bits (Theorem 2), reaches O(n log log n) with a
//! constant delay (Theorem 3), and asks whether O(n) bits are enough. With amortised time they are.
//!
//! **The idea.** π rises by at most 1, so the *period* i − π\[i\] never shrinks. Write down how it
//! grows, in unary: for each position, a 0 for each unit by which its value falls short of its father,
//! and then a 1. That takes n ones and fewer than n zeros.
//!
//! ```text
//! π       0    1    0      1    2    3    4    5    2
//! father  0    1    2      1    2    3    4    5    6
//! bits    1    1    001    1    1    1    1    1    00001
//! ```
//!
//! **Invariant.** The bits hold the accepted values, and nothing else grows with the table. The
//! candidates are found when they are needed, by a [`walk`] up T, and the witness is built on demand.
//!
//! **Cost.** A walk is no longer than the fall that it tests, so all walks together take O(n), and one
//! takes O(log n). In practice there are few, because [`Accepted`] remembers what they found.

mod accepted;
mod line;
mod table;
mod walk;

use self::accepted::{Accepted, LOW};
use self::table::Table;
use super::alphabet::Alphabet;
use super::position::Position;
use super::run::{BLOCK, long_slope_len};
use super::sets::Sets;
use crate::trace::Observer;
use crate::validator::{Reason, Validator};

/// The smallest π validator, and the fastest on most tables: at most 2.2 bits a value on long ones,
/// and constant amortised time for a value.
///
/// It keeps no word, so [`witness`](Validator::witness) takes linear time and, while it runs, as much
/// memory as [`Sets`]. It reports its work to an observer, but no steps.
///
/// ```
/// use kmp_validator::{Reason, Validator, pi::Unary};
///
/// let mut validator = Unary::new();
/// validator.extend(&[0, 1, 0, 1, 2, 3, 4, 5])?;
/// assert_eq!(validator.push(3), Err(Reason::Shadowed));
/// assert_eq!(validator.allowed(), [6, 2, 0]);
/// # Ok::<(), Reason>(())
/// ```
#[derive(Clone, Debug)]
pub struct Unary {
    table: Table,
    accepted: Accepted,
    alphabet: Alphabet,
}

impl Unary {
    pub(crate) fn heap_bytes(&self) -> usize {
        self.table.heap_bytes()
    }

    /// Tests a value that is not remembered under the present father, and remembers it if it passes.
    #[cold]
    fn admit(&mut self, value: Position, observer: &mut impl Observer) -> Result<(), Reason> {
        let father = self.table.father();
        if value > father {
            return Err(Reason::OutOfRange);
        } else if value == Position::NONE {
            let letter = walk::new_letter(&self.table, observer);
            self.alphabet.admit(letter)?;
        } else {
            walk::test(&self.table, value, observer)?;
        }
        self.accepted.insert(father, value);
        Ok(())
    }

    #[inline(always)]
    fn push_each(&mut self, values: &[i32]) -> Result<(), Reason> {
        values.iter().try_for_each(|&value| self.push(value))
    }
}

impl Validator for Unary {
    fn with_max_letters(max_letters: u32) -> Self {
        Self {
            table: Table::new(),
            accepted: Accepted::new(),
            alphabet: Alphabet::at_most(max_letters),
        }
    }

    #[inline(always)]
    fn push_observed(&mut self, value: i32, observer: &mut impl Observer) -> Result<(), Reason> {
        observer.work(1);
        let (father, value) = (self.table.father(), Position::of_value(value));
        // Low slopes end unpredictably, so there a rise takes the same path as a fall, of length 0.
        if father.0 >= LOW && value == father {
            self.table.rise(1);
            return Ok(());
        }
        if !self.accepted.contains(father, value) {
            self.admit(value, observer)?;
        }
        self.table.push(value);
        Ok(())
    }

    fn extend(&mut self, mut values: &[i32]) -> Result<(), Reason> {
        while let Some(block) = values.first_chunk() {
            let father = self.table.father();
            if let Some(rise) = long_slope_len(values, father.value()) {
                self.table.rise(rise as u32);
                values = &values[rise..];
                continue;
            }
            if !(self.accepted.contains_low(father, block) && self.table.push_low(block)) {
                self.push_each(block)?;
            }
            values = &values[BLOCK..];
        }
        self.push_each(values)
    }

    #[inline]
    fn len(&self) -> usize {
        self.table.len()
    }

    fn allowed(&self) -> Vec<i32> {
        // An ancestor that the walk jumps over shadows its own father, so no candidate is missed.
        let mut ancestors = vec![self.table.father()];
        walk::walk(&self.table, Position::NONE, &mut (), |ancestor| {
            ancestors.push(ancestor.father);
        });
        ancestors.retain(|&value| match value {
            Position::NONE => self.alphabet.allows(walk::new_letter(&self.table, &mut ())),
            _ => walk::test(&self.table, value, &mut ()).is_ok(),
        });
        ancestors.into_iter().map(Position::value).collect()
    }

    fn letters(&self) -> u32 {
        self.alphabet.size()
    }

    fn witness(&self) -> Vec<u8> {
        Sets::witness_of(&self.table.to_vec())
    }
}

impl Default for Unary {
    fn default() -> Self {
        Self::new()
    }
}
