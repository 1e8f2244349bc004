//! The paper's Validate (section 3), with lists that are shared where they are equal.
//!
//! **The idea.** A position that continues a slope takes its father as its value. Its candidates are
//! the father and the father's rest, so its own rest is the father's rest again, and its letter is the
//! father's letter. It therefore only points to the father's *record*. Only the start of a slope
//! writes one:
//!
//! ```text
//! i        1    2    3    4     5    6    7    8
//! A        0    0    1    0     1    2    3    2
//! record   P    Q    P    R     P    Q    P    S
//!
//! P: letter a    Q: letter b, rest 1    R: letter c, rest 2 1    S: letter b, rest 4 1
//! ```
//!
//! **Invariant.** Each position points to a record with its letter and its rest, and no record changes
//! once it is written. So going back is only cutting the arrays short.
//!
//! **Cost.** One rest has O(log n) entries, and all of them together fewer than n. A long slope copies
//! a stretch of pointers, so in a slice it is checked and copied in bulk.

use std::ops::Range;

use super::alphabet::Alphabet;
use super::position::Position;
use super::run::long_slope_len;
use super::{Backtrack, rejection};
use crate::trace::Observer;
use crate::validator::{Reason, Validator};

/// The π validator that is quickest to give a witness: constant amortised time for a value, and
/// O(log n) at worst.
///
/// It is at its best when it is fed a slice. It reports its work to an observer, but no steps.
///
/// ```
/// use kmp_validator::{Reason, Validator, pi::Sets};
///
/// let mut validator = Sets::new();
/// assert_eq!(validator.extend(&[0, 1, 0, 1, 2, 1]), Err(Reason::Shadowed));
/// assert_eq!(validator.len(), 5);
/// assert_eq!(validator.allowed(), [3, 2, 0]);
/// assert_eq!(validator.witness(), [0, 0, 1, 0, 0]);
/// ```
#[derive(Clone, Debug)]
pub struct Sets {
    /// For each position, where its record starts.
    positions: Vec<u32>,
    /// Each record is a [`Header`] and then a rest, largest first.
    records: Vec<u32>,
    /// The father of the next position.
    father: usize,
    alphabet: Alphabet,
}

/// The first word of a record.
#[derive(Clone, Copy)]
struct Header {
    letter: u8,
    rest_len: u8,
}

impl Header {
    #[inline]
    fn pack(self) -> u32 {
        u32::from_le_bytes([self.letter, self.rest_len, 0, 0])
    }

    #[inline]
    fn unpack(word: u32) -> Self {
        let [letter, rest_len, ..] = word.to_le_bytes();
        Self { letter, rest_len }
    }
}

/// A state to which [`Sets::restore`] can return.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Checkpoint {
    positions: usize,
    records: usize,
    father: usize,
    alphabet: Alphabet,
}

impl Sets {
    /// The witness of a table that is known to be valid.
    pub(crate) fn witness_of(table: &[i32]) -> Vec<u8> {
        let mut sets = Self::new();
        sets.extend(table).expect("the table is valid");
        sets.witness()
    }

    /// The rest of `position`, largest first: the candidates that its children inherit.
    #[inline]
    pub(crate) fn rest(&self, position: usize) -> &[u32] {
        &self.records[self.place_of_rest(position)]
    }

    /// The letter that a 0 gets under `father`: one more than the father and its rest have.
    #[inline]
    pub(crate) fn new_letter_under(&self, father: usize) -> u8 {
        self.rest(father).len() as u8 + u8::from(father > 0)
    }

    /// Reads `count` values that continue the last slope. Such values are always valid.
    #[inline]
    pub(crate) fn continue_slope(&mut self, count: usize) {
        let source = self.father - 1;
        let end = self.positions.len() + count;
        // From `source` on the positions are periodic, so each copy can be twice the one before.
        while self.positions.len() < end {
            let len = self.positions.len();
            let block = (len - source).min(end - len);
            self.positions.extend_from_within(source..source + block);
        }
        self.father += count;
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        (self.positions.capacity() + self.records.capacity()) * size_of::<u32>()
    }

    #[inline]
    fn letter(&self, position: usize) -> u8 {
        Header::unpack(self.records[self.positions[position - 1] as usize]).letter
    }

    /// Where in `records` the rest of `position` is. Position 0, the father of the root, has none.
    #[inline]
    fn place_of_rest(&self, position: usize) -> Range<usize> {
        if position == 0 {
            return 0..0;
        }
        let record = self.positions[position - 1] as usize;
        let len = Header::unpack(self.records[record]).rest_len;
        record + 1..record + 1 + usize::from(len)
    }

    #[inline]
    fn continues_slope(&self, value: i32) -> bool {
        value > 0 && value as usize == self.father
    }

    /// Reads a value other than the father.
    #[inline(always)]
    fn start_slope(&mut self, value: i32, observer: &mut impl Observer) -> Result<(), Reason> {
        let inherited = self.place_of_rest(self.father);
        observer.work(inherited.len());
        // The new rest is the father and the father's rest, without the value.
        let header = if value == 0 {
            let letter = inherited.len() as u8 + u8::from(self.father > 0);
            self.alphabet.admit(letter)?;
            Header {
                letter,
                rest_len: letter,
            }
        } else if self.records[inherited.clone()].contains(&(value as u32)) {
            Header {
                letter: self.letter(value as usize),
                rest_len: inherited.len() as u8,
            }
        } else {
            let (father, last) = (Position(self.father as u32), Position(self.len() as u32));
            let letter = |at: Position| self.letter(at.0 as usize);
            return Err(rejection::reason(value, father, last, letter));
        };

        self.positions.push(self.records.len() as u32);
        self.records.push(header.pack());
        if self.father > 0 {
            self.records.push(self.father as u32);
        }
        for entry in inherited {
            let candidate = self.records[entry];
            if candidate != value as u32 {
                self.records.push(candidate);
            }
        }
        self.father = value as usize + 1;
        Ok(())
    }
}

impl Validator for Sets {
    fn with_max_letters(max_letters: u32) -> Self {
        Self {
            positions: Vec::new(),
            records: Vec::new(),
            father: 0,
            alphabet: Alphabet::at_most(max_letters),
        }
    }

    #[inline(always)]
    fn push_observed(&mut self, value: i32, observer: &mut impl Observer) -> Result<(), Reason> {
        observer.work(1);
        if !self.continues_slope(value) {
            return self.start_slope(value, observer);
        }
        self.positions.push(self.positions[self.father - 1]);
        self.father += 1;
        Ok(())
    }

    fn extend(&mut self, mut values: &[i32]) -> Result<(), Reason> {
        self.positions.reserve(values.len());
        while let Some(&value) = values.first() {
            let read = if self.continues_slope(value)
                && let Some(rise) = long_slope_len(values, value)
            {
                self.continue_slope(rise);
                rise
            } else {
                self.push_observed(value, &mut ())?;
                1
            };
            values = &values[read..];
        }
        Ok(())
    }

    fn len(&self) -> usize {
        self.positions.len()
    }

    fn allowed(&self) -> Vec<i32> {
        let father = (self.father > 0).then_some(self.father as i32);
        let inner = self.rest(self.father).iter().map(|&value| value as i32);
        let zero = self
            .alphabet
            .allows(self.new_letter_under(self.father))
            .then_some(0);
        father.into_iter().chain(inner).chain(zero).collect()
    }

    fn letters(&self) -> u32 {
        self.alphabet.size()
    }

    fn witness(&self) -> Vec<u8> {
        (1..=self.len()).map(|at| self.letter(at)).collect()
    }
}

impl Backtrack for Sets {
    type Checkpoint = Checkpoint;

    fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            positions: self.positions.len(),
            records: self.records.len(),
            father: self.father,
            alphabet: self.alphabet,
        }
    }

    fn restore(&mut self, checkpoint: Checkpoint) {
        self.positions.truncate(checkpoint.positions);
        self.records.truncate(checkpoint.records);
        self.father = checkpoint.father;
        self.alphabet = checkpoint.alphabet;
    }
}

impl Default for Sets {
    fn default() -> Self {
        Self::new()
    }
}
