//! A π table whose last slope has no end yet, and can still be lowered.

use crate::pi::{Backtrack, Sets};
use crate::trace::{Observer, Step};
use crate::{Reason, Validator};

/// The fixed part A\[1..i−1\], and the last slope A\[j\] = head + (j − i).
#[derive(Clone, Debug, Default)]
pub(super) struct LargestPi {
    fixed: Sets,
    head: usize,
    /// The number of inner candidates of position i that are above the head.
    drops: usize,
}

/// A state to which [`LargestPi::restore`] can return.
#[derive(Clone, Copy, Debug)]
pub(super) struct Saved {
    fixed: <Sets as Backtrack>::Checkpoint,
    head: usize,
    drops: usize,
}

impl LargestPi {
    /// The position i at which the last slope starts.
    #[inline]
    pub(super) fn start(&self) -> usize {
        self.fixed.len() + 1
    }

    #[inline]
    pub(super) fn head(&self) -> usize {
        self.head
    }

    /// The value at a position of the last slope.
    #[inline]
    pub(super) fn at(&self, position: usize) -> usize {
        self.head + (position - self.start())
    }

    /// The size of the smallest alphabet. On a slope only a head of 0 can add a letter.
    #[inline]
    pub(super) fn letters(&self) -> u32 {
        match self.head {
            0 => self
                .fixed
                .letters()
                .max(u32::from(self.fixed.new_letter()) + 1),
            _ => self.fixed.letters(),
        }
    }

    /// Drops the head to the next lower candidate.
    #[inline]
    pub(super) fn lower(&mut self, observer: &mut impl Observer) -> Result<(), Reason> {
        let from = self.head as u32;
        if from == 0 {
            return Err(Reason::NoLowerSlope);
        }
        self.choose_head(self.drops + 1);
        observer.work(1);
        observer.step(|| Step::Drop {
            from,
            to: self.head as u32,
        });
        Ok(())
    }

    /// Fixes the last slope up to `end`, and starts the highest new one after it.
    #[inline]
    pub(super) fn split(&mut self, end: usize, observer: &mut impl Observer) {
        let rise = end - self.start();
        self.fixed
            .push_observed(self.head as i32, observer)
            .expect("the head is a candidate");
        self.fixed.continue_slope(rise);
        self.choose_head(0);
        observer.work(rise);
        observer.step(|| Step::Split {
            end: end as u32,
            head: self.head as u32,
        });
    }

    /// The word of the first `len` values, which must reach the last slope.
    pub(super) fn witness(&self, len: usize) -> Vec<u8> {
        let mut word = self.fixed.witness();
        word.push(match self.head {
            0 => self.fixed.new_letter(),
            head => word[head - 1],
        });
        for position in self.start() + 1..=len {
            word.push(word[self.at(position) - 1]);
        }
        word
    }

    #[inline]
    pub(super) fn save(&self) -> Saved {
        Saved {
            fixed: self.fixed.checkpoint(),
            head: self.head,
            drops: self.drops,
        }
    }

    pub(super) fn restore(&mut self, saved: Saved) {
        self.fixed.restore(saved.fixed);
        (self.head, self.drops) = (saved.head, saved.drops);
    }

    pub(super) fn heap_bytes(&self) -> usize {
        self.fixed.heap_bytes()
    }

    /// The father is never a head, for it would continue the slope before.
    #[inline]
    fn choose_head(&mut self, drops: usize) {
        self.drops = drops;
        self.head = self
            .fixed
            .inner_candidates()
            .get(drops)
            .map_or(0, |&head| head as usize);
    }
}
