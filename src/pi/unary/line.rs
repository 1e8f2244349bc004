//! A stretch of the bit string that can be read without the bits before it.
//!
//! A line knows its first position and the period there. The period at a later position is that
//! period plus the zeros before the position's one, so reading it scans one line at most.
//!
//! A new line holds only ones, and the bits beyond its end count as ones too. So a slope, however
//! long, is never written: only falls are, by clearing bits.

use std::iter::repeat;

use crate::pi::position::Position;
use crate::trace::Observer;

const WORDS: usize = 16;
const WORD_BITS: u32 = u64::BITS;
/// Longer lines would spend less on their two numbers, and take longer to scan.
pub(super) const LINE_BITS: u32 = WORDS as u32 * WORD_BITS;

#[derive(Clone, Debug)]
pub(super) struct Line {
    /// The position that bit 0 stands for.
    pub(super) first: Position,
    /// The period at `first`.
    period: u32,
    words: [u64; WORDS],
}

impl Line {
    pub(super) const fn new(first: Position, period: u32) -> Self {
        Self {
            first,
            period,
            words: [u64::MAX; WORDS],
        }
    }

    /// The bit that stands for `position`, if it has `period`. It may lie beyond the line.
    #[inline(always)]
    pub(super) fn bit_of(&self, position: Position, period: u32) -> u32 {
        (position - self.first) + (period - self.period)
    }

    /// Clears `count` bits from `start` if they end inside its word, and tells whether it did.
    #[inline(always)]
    pub(super) fn clear_in_word(&mut self, start: u32, count: u32) -> bool {
        let shift = start % WORD_BITS;
        match self.words.get_mut((start / WORD_BITS) as usize) {
            Some(word) if shift + count < WORD_BITS => {
                *word &= !(((1 << count) - 1) << shift);
                true
            }
            _ => false,
        }
    }

    /// Clears the bits from `start` up to `end`, which is inside the line.
    pub(super) fn clear(&mut self, mut start: u32, end: u32) {
        while !self.clear_in_word(start, end - start) {
            self.words[(start / WORD_BITS) as usize] &= !(u64::MAX << (start % WORD_BITS));
            start = (start + 1).next_multiple_of(WORD_BITS);
        }
    }

    /// Clears the bits from `start` that are set in `zeros`, unless `start` is in the last word or
    /// beyond. Tells whether it did.
    #[inline(always)]
    pub(super) fn clear_pattern(&mut self, start: u32, zeros: u64) -> bool {
        let Some([low, high, ..]) = self.words.get_mut((start / WORD_BITS) as usize..) else {
            return false;
        };
        let zeros = u128::from(zeros) << (start % WORD_BITS);
        *low &= !(zeros as u64);
        *high &= !((zeros >> WORD_BITS) as u64);
        true
    }

    /// The period at `position`, which belongs to this line.
    pub(super) fn period_at(&self, position: Position, observer: &mut impl Observer) -> u32 {
        let (mut ones_to_pass, mut period) = (position - self.first, self.period);
        for word in self.words {
            observer.work(1);
            if ones_to_pass < word.count_ones() {
                let from_its_one = (0..ones_to_pass).fold(word, |word, _| word & (word - 1));
                return period + (from_its_one.trailing_zeros() - ones_to_pass);
            }
            ones_to_pass -= word.count_ones();
            period += word.count_zeros();
        }
        period
    }

    /// The values of the positions from `first` on, without end.
    pub(super) fn values(&self) -> impl Iterator<Item = i32> {
        let is_one =
            |bit: u32| self.words[(bit / WORD_BITS) as usize] >> (bit % WORD_BITS) & 1 == 1;
        let mut value = (self.first - self.period).value() - 1;
        let bits = (0..LINE_BITS).map(is_one).chain(repeat(true));
        bits.filter_map(move |is_one| {
            value += if is_one { 1 } else { -1 };
            is_one.then_some(value)
        })
    }
}
