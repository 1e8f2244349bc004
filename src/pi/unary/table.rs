//! A π table in about two bits a value, with any value read in constant time.
//!
//! The bit string is cut into [`Line`]s. A fall that does not fit the open line starts a new one, and
//! that line's period takes the place of the fall's zeros. So a long run of zeros is neither stored
//! nor scanned, and each closed line accounts for at least its own length of the 2n bits.

use super::accepted::LOW;
use super::line::{LINE_BITS, Line};
use crate::pi::position::Position;
use crate::pi::run::BLOCK;
use crate::trace::Observer;

/// One growing array could leave half of its room unused. Pages leave less than one page.
const PAGE_LINES: usize = 64;
/// The line of one position in this many is noted.
const SAMPLE_STRIDE: usize = 2048;

// The bits of a block of low values fit one machine word.
const _: () = assert!(LOW + 2 * BLOCK as u32 <= u64::BITS);

#[derive(Clone, Debug)]
pub(super) struct Table {
    /// The father of the next position.
    father: Position,
    /// The period at the last position: how far the next position is from its father.
    period: u32,
    open: Line,
    /// The closed lines.
    pages: Vec<Vec<Line>>,
    /// For every [`SAMPLE_STRIDE`]th position before the open line, the number of its line.
    samples: Vec<u32>,
}

impl Table {
    pub(super) const fn new() -> Self {
        Self {
            father: Position::NONE,
            period: 1,
            open: Line::new(Position::FIRST, 1),
            pages: Vec::new(),
            samples: Vec::new(),
        }
    }

    #[inline(always)]
    pub(super) fn father(&self) -> Position {
        self.father
    }

    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.next().index()
    }

    /// Adds `count` values that continue the last slope.
    #[inline(always)]
    pub(super) fn rise(&mut self, count: u32) {
        self.father = self.father + count;
    }

    /// Adds a value that is at most the father.
    #[inline(always)]
    pub(super) fn push(&mut self, value: Position) {
        let (start, fall) = (self.next_bit(), self.father - value);
        if !self.open.clear_in_word(start, fall) {
            self.write_across_words(start, fall);
        }
        (self.father, self.period) = (value + 1, self.period + fall);
    }

    /// Adds valid values whose fathers are all [`LOW`], unless the open line is nearly full. Tells
    /// whether it did.
    #[inline(always)]
    pub(super) fn push_low(&mut self, block: &[i32; BLOCK]) -> bool {
        let bit = |index: usize| self.father.0 + 2 * index as u32 - block[index] as u32;
        let ones = (0..BLOCK).fold(0_u64, |ones, index| ones | 1 << bit(index));
        let last = bit(BLOCK - 1);
        let zeros = !ones & ((1 << last) - 1);
        let has_room = self.open.clear_pattern(self.next_bit(), zeros);
        if has_room {
            self.father = Position::of_value(block[BLOCK - 1]) + 1;
            self.period += last + 1 - BLOCK as u32;
        }
        has_room
    }

    /// The value at `position`.
    pub(super) fn value(&self, position: Position, observer: &mut impl Observer) -> Position {
        let line = self.line_of(position, observer);
        position - line.period_at(position, observer)
    }

    pub(super) fn to_vec(&self) -> Vec<i32> {
        let lines = || self.pages.iter().flatten().chain([&self.open]);
        let ends = lines().skip(1).map(|line| line.first).chain([self.next()]);
        let mut values = Vec::with_capacity(self.len());
        for (line, end) in lines().zip(ends) {
            values.extend(line.values().take((end - line.first) as usize));
        }
        values
    }

    pub(super) fn heap_bytes(&self) -> usize {
        let lines: usize = self.pages.iter().map(Vec::capacity).sum();
        lines * size_of::<Line>()
            + self.pages.capacity() * size_of::<Vec<Line>>()
            + self.samples.capacity() * size_of::<u32>()
    }

    #[inline(always)]
    fn next(&self) -> Position {
        self.father + self.period
    }

    /// Where in the open line the bits of the next position start.
    #[inline(always)]
    fn next_bit(&self) -> u32 {
        self.open.bit_of(self.next(), self.period)
    }

    #[inline(never)]
    fn write_across_words(&mut self, start: u32, fall: u32) {
        if start + fall < LINE_BITS {
            return self.open.clear(start, start + fall);
        }
        let fresh = Line::new(self.next(), self.period + fall);
        let closed = std::mem::replace(&mut self.open, fresh);
        if self
            .pages
            .last()
            .is_none_or(|page| page.len() == PAGE_LINES)
        {
            self.pages.push(Vec::new());
        }
        let page = self.pages.len() - 1;
        let number = page * PAGE_LINES + self.pages[page].len();
        self.pages[page].push(closed);
        let samples = self.len().div_ceil(SAMPLE_STRIDE);
        self.samples.resize(samples, number as u32);
    }

    fn line_of(&self, position: Position, observer: &mut impl Observer) -> &Line {
        if position >= self.open.first {
            return &self.open;
        }
        let closed = |number: usize| {
            self.pages
                .get(number / PAGE_LINES)?
                .get(number % PAGE_LINES)
        };
        let sampled = self.samples[position.index() / SAMPLE_STRIDE] as usize;
        (sampled..)
            .map_while(closed)
            .take_while(|line| line.first <= position)
            .inspect(|_| observer.work(1))
            .last()
            .expect("the sampled line starts at or before the position")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lab::Random;

    /// The table need not be valid, so slopes and falls of every length can meet every edge of a line.
    #[test]
    fn gives_back_any_values_that_rise_by_at_most_one() {
        let mut random = Random::new(1970);
        for longest in [2, 70, 1_100, 5_000] {
            let (mut table, mut values) = (Table::new(), vec![0]);
            table.push(Position::NONE);
            while values.len() < 100_000 {
                let father = table.father().value();
                let rise = random.below(longest) as i32;
                table.rise(rise as u32);
                values.extend(father..father + rise);
                let value = (father + rise - random.below(longest) as i32).max(0);
                table.push(Position::of_value(value));
                values.push(value);
            }
            assert_eq!(table.to_vec(), values);
            let read = |index| table.value(Position::after(index), &mut ()).value();
            assert!((0..table.len()).map(read).eq(values), "{longest}");
        }
    }
}
