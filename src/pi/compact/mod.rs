//! The paper's validator in O(n log log n) bits, with constant time for every value (Theorem 3).
//!
//! **The idea.** Compute-π stops at the first ancestor that has the right letter. So the candidate with
//! the letter c is the first node with that letter on the path in T′ that starts at the father, and a
//! position needs to keep only its letter and its own father in T′.
//!
//! ```text
//! w = a b a c a b a b, so position 9 has the father 3 and position 8 had the father 4
//!
//! path from 4:   4 (c) → 2 (b) → 1 (a)     the candidates of 8 are 4, 2 and 1
//! path from 3:   3 (a)                     the only candidate of 9 is 3
//! ```
//!
//! There are O(log n) letters, so a letter takes O(log log n) bits. A father would take log n. But
//! few distinct large fathers occur close together (Lemma 4), so a short [`Code`] names one among those
//! nearby. The letter and the code fit one 16-bit [`Cell`].
//!
//! **Invariant.** A code leads to a [`Record`] with the father's full position, and a record to a *row*:
//! for each letter, the first node that has it on the path from that father.
//!
//! **Cost.** A row has O(log n) entries, too many to write while one value is read. So rows are filled
//! first in, first out, a few entries for each value (compare Lemma 5). A query that meets a missing
//! entry hops along the path instead. Three hops halve a position (Lemma 3), so it soon meets a full row.

mod cell;
mod records;

use self::cell::{Cell, Code};
use self::records::{Record, Records};
use super::alphabet::Alphabet;
use super::chunked::Chunked;
use super::position::Position;
use super::{COPY_RATE, rejection};
use crate::trace::Observer;
use crate::validator::{Reason, Validator};

/// The small real-time π validator: constant time for every value, and about 17 bits a value on long
/// tables.
///
/// It reports its work to an observer, but no steps.
///
/// ```
/// use kmp_validator::{Reason, Validator, pi::Compact};
///
/// let mut validator = Compact::with_max_letters(2);
/// validator.extend(&[0, 0, 1])?;
/// assert_eq!(validator.push(0), Err(Reason::TooManyLetters));
/// assert_eq!(validator.allowed(), [2, 1]);
/// # Ok::<(), Reason>(())
/// ```
#[derive(Clone, Debug)]
pub struct Compact {
    cells: Chunked<Cell>,
    records: Records,
    /// The rows of the records, one after another, as far as they are filled.
    rows: Chunked<Position>,
    /// The number of records whose row is full.
    full_rows: usize,
    /// The father in T of the next position.
    father: Position,
    alphabet: Alphabet,
    copy_rate: u32,
}

impl Compact {
    /// At a lower rate the answers are the same, but the delay is no longer bounded.
    pub(crate) fn with_copy_rate(self, copy_rate: u32) -> Self {
        Self { copy_rate, ..self }
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        self.cells.heap_bytes() + self.records.heap_bytes() + self.rows.heap_bytes()
    }

    #[inline(always)]
    fn last(&self) -> Position {
        Position(self.len() as u32)
    }

    #[inline(always)]
    fn cell(&self, position: Position) -> Cell {
        self.cells[position.index()]
    }

    /// The record of the father in T′ of `position`, unless that is a root.
    #[inline(always)]
    fn record_above(&self, position: Position, observer: &mut impl Observer) -> Option<Record> {
        self.records
            .decode(self.cell(position).code(), position, observer)
    }

    /// The number of letters on the path in T′ from `position`. They are 0, 1, 2 and so on.
    #[inline(always)]
    fn path_letters(&self, position: Position, observer: &mut impl Observer) -> u8 {
        if position == Position::NONE {
            return 0;
        }
        let above = self
            .record_above(position, observer)
            .map_or(0, |record| record.letters);
        above.max(self.cell(position).letter() + 1)
    }

    /// The first node with `letter` on the path in T′ from `position`.
    #[inline(always)]
    fn first_with(
        &self,
        letter: u8,
        mut position: Position,
        observer: &mut impl Observer,
    ) -> Option<Position> {
        while self.cell(position).letter() != letter {
            let record = self
                .record_above(position, observer)
                .filter(|record| letter < record.letters)?;
            let entry = record.row as usize + usize::from(letter);
            if entry < self.rows.len() {
                return Some(self.rows[entry]);
            }
            position = record.position;
        }
        Some(position)
    }

    /// The cell of the next position, if it continues a slope.
    #[inline(always)]
    fn continue_slope(&mut self, observer: &mut impl Observer) -> Cell {
        let cell = self.cell(self.father);
        if let Code::Small(_) = cell.code() {
            return cell;
        }
        // The father in T′ is the same, but a slot means something only in its own segment.
        let record = self
            .record_above(self.father, observer)
            .expect("a large code names a record");
        let code = self.records.encode(
            record.position,
            record.letters,
            Position::after(self.len()),
            observer,
        );
        Cell::new(cell.letter(), code)
    }

    /// The cell of the next position, if it starts a slope with `value`.
    #[inline(always)]
    fn start_slope(&mut self, value: i32, observer: &mut impl Observer) -> Result<Cell, Reason> {
        let letters = self.path_letters(self.father, observer);
        let letter = if value == 0 {
            self.alphabet.admit(letters)?;
            letters
        } else {
            self.candidate_letter(value, observer).ok_or_else(|| {
                rejection::reason(value, self.father, self.last(), |at| self.cell(at).letter())
            })?
        };
        let code = self
            .records
            .encode(self.father, letters, Position::after(self.len()), observer);
        Ok(Cell::new(letter, code))
    }

    /// The letter of `value`, if it is a candidate between 0 and the father.
    #[inline(always)]
    fn candidate_letter(&self, value: i32, observer: &mut impl Observer) -> Option<u8> {
        let value = Some(Position::of_value(value)).filter(|&value| value < self.father)?;
        let letter = self.cell(value).letter();
        (self.first_with(letter, self.father, observer)? == value).then_some(letter)
    }

    #[cold]
    fn prepare_records(&mut self, observer: &mut impl Observer) {
        let letters = self.path_letters(self.last(), observer);
        self.records.prepare(self.last(), letters);
    }

    /// Writes the next few missing entries of the rows.
    #[cold]
    fn fill_rows(&mut self, observer: &mut impl Observer) {
        let missing = self.records.entries() - self.rows.len();
        for _ in 0..missing.min(self.copy_rate as usize) {
            let record = self.records.nth(self.full_rows);
            let letter = (self.rows.len() - record.row as usize) as u8;
            // The row above this one is older, and therefore full: this does not hop.
            let first = self.first_with(letter, record.position, observer);
            self.rows
                .push(first.expect("a path has each letter below its count"));
            observer.work(1);
            if letter + 1 == record.letters {
                self.full_rows += 1;
            }
        }
    }
}

impl Validator for Compact {
    fn with_max_letters(max_letters: u32) -> Self {
        Self {
            cells: Chunked::new(),
            records: Records::new(),
            rows: Chunked::new(),
            full_rows: 0,
            father: Position::NONE,
            alphabet: Alphabet::at_most(max_letters),
            copy_rate: COPY_RATE,
        }
    }

    #[inline(always)]
    fn push_observed(&mut self, value: i32, observer: &mut impl Observer) -> Result<(), Reason> {
        observer.work(1);
        let cell = if value > 0 && Position::of_value(value) == self.father {
            self.continue_slope(observer)
        } else {
            self.start_slope(value, observer)?
        };
        self.cells.push(cell);
        self.father = Position::of_value(value) + 1;

        if Records::is_due(self.last()) {
            self.prepare_records(observer);
        }
        if self.rows.len() < self.records.entries() {
            self.fill_rows(observer);
        }
        Ok(())
    }

    #[inline]
    fn len(&self) -> usize {
        self.cells.len()
    }

    fn allowed(&self) -> Vec<i32> {
        let letters = self.path_letters(self.father, &mut ());
        let mut candidates: Vec<i32> = (0..letters)
            .filter_map(|letter| self.first_with(letter, self.father, &mut ()))
            .map(Position::value)
            .chain(self.alphabet.allows(letters).then_some(0))
            .collect();
        candidates.sort_unstable_by(|a, b| b.cmp(a));
        candidates
    }

    fn letters(&self) -> u32 {
        self.alphabet.size()
    }

    fn witness(&self) -> Vec<u8> {
        self.cells.iter().map(|cell| cell.letter()).collect()
    }
}

impl Default for Compact {
    fn default() -> Self {
        Self::new()
    }
}
