//! The largest π that fits: a fixed part, and a last slope that has no end yet and can be lowered.
//!
//! The fixed part need not be stored, because the input tells it. It equals S where a slope ends, and
//! falls by 1 a position from there backwards: A\[j\] = max(S\[j\], A\[j+1\] − 1), as in section 2.
//!
//! What the input does not tell is which heads a slope can have. They are the candidates of its start,
//! which depend only on its father. So a π engine reads the fixed part, but only as far as fathers
//! have reached. Where borders stay short, as in most texts, that is a few dozen values.

use crate::pi::{Backtrack, Sets};
use crate::trace::{Observer, Step};
use crate::validator::{Reason, Validator};

/// The fixed part A\[1..i−1\], and the last slope A\[j\] = head + (j − i).
#[derive(Clone, Debug)]
pub(super) struct LargestPi {
    /// It has read whole slopes of the fixed part, at least up to the father of any slope's start.
    engine: Sets,
    last: Slope,
}

#[derive(Clone, Copy, Debug)]
struct Slope {
    /// The position i.
    start: usize,
    /// The father of `start`, or 0 for the first slope.
    father: usize,
    head: usize,
    /// How many candidates have been given up as its head.
    drops: u32,
    /// The letters that the table needs with this head.
    letters: u32,
    /// The letters that the positions before `start` need.
    fixed_letters: u32,
}

/// A state to which [`LargestPi::restore`] can return.
#[derive(Clone, Copy, Debug)]
pub(super) struct Saved {
    engine: <Sets as Backtrack>::Checkpoint,
    last: Slope,
}

impl LargestPi {
    /// The table 0, 1, 2 and so on, of a word with one letter.
    pub(super) fn new() -> Self {
        Self {
            engine: Sets::new(),
            last: Slope {
                start: 1,
                father: 0,
                head: 0,
                drops: 0,
                letters: 1,
                fixed_letters: 0,
            },
        }
    }

    /// The position i at which the last slope starts.
    #[inline]
    pub(super) fn start(&self) -> usize {
        self.last.start
    }

    #[inline]
    pub(super) fn head(&self) -> usize {
        self.last.head
    }

    /// The value at a position of the last slope.
    #[inline]
    pub(super) fn at(&self, position: usize) -> usize {
        self.head() + (position - self.start())
    }

    /// The size of the smallest alphabet.
    #[inline]
    pub(super) fn letters(&self) -> u32 {
        self.last.letters
    }

    /// The size of the smallest alphabet for the fixed part alone.
    pub(super) fn fixed_letters(&self) -> u32 {
        self.last.fixed_letters
    }

    /// Drops the head to the next lower candidate.
    #[inline(always)]
    pub(super) fn lower(&mut self, observer: &mut impl Observer) -> Result<(), Reason> {
        let from = self.head() as u32;
        if from == 0 {
            return Err(Reason::NoLowerSlope);
        }
        self.choose_head(self.last.drops + 1);
        observer.work(1);
        observer.step(|| Step::Drop {
            from,
            to: self.head() as u32,
        });
        Ok(())
    }

    /// Fixes the last slope up to `end`, where it meets `values`, and starts the highest new one.
    #[inline(always)]
    pub(super) fn split(&mut self, end: usize, values: &[i32], observer: &mut impl Observer) {
        let father = self.at(end) + 1;
        if father > self.engine.len() {
            self.catch_up(end, values, observer);
        }
        (self.last.start, self.last.father) = (end + 1, father);
        self.last.fixed_letters = self.last.letters;
        self.choose_head(0);
        observer.work(1);
        observer.step(|| Step::Split {
            end: end as u32,
            head: self.head() as u32,
        });
    }

    /// The table A\[1..=len\], for a `len` that covers the fixed part.
    pub(super) fn table(&self, values: &[i32], len: usize) -> Vec<i32> {
        let mut table = whole_slopes(&values[1..self.start()]);
        table.extend((self.head() as i32..).take(len - table.len()));
        table
    }

    /// The word of [`table`](Self::table).
    pub(super) fn witness(&self, values: &[i32], len: usize) -> Vec<u8> {
        let (mut word, mut father) = (Vec::with_capacity(len), 0);
        for value in self.table(values, len) {
            word.push(match value as usize {
                0 => self.engine.new_letter_under(father),
                border => word[border - 1],
            });
            father = value as usize + 1;
        }
        word
    }

    #[inline]
    pub(super) fn save(&self) -> Saved {
        Saved {
            engine: self.engine.checkpoint(),
            last: self.last,
        }
    }

    #[inline]
    pub(super) fn restore(&mut self, saved: Saved) {
        self.engine.restore(saved.engine);
        self.last = saved.last;
    }

    pub(super) fn heap_bytes(&self) -> usize {
        self.engine.heap_bytes()
    }

    /// Lets the engine read all that it lacks, up to `end` on the last slope.
    #[cold]
    fn catch_up(&mut self, end: usize, values: &[i32], observer: &mut impl Observer) {
        observer.work(end - self.engine.len());
        let mut unread = whole_slopes(&values[self.engine.len() + 1..self.start()]);
        unread.push(self.head() as i32);
        self.engine
            .extend(&unread)
            .expect("each head is a candidate");
        self.engine.continue_slope(end - self.start());
    }

    /// The father itself is never a head, for it would continue the slope before. So the heads are
    /// the father's rest, and then 0, which is the only one that can need a new letter.
    #[inline(always)]
    fn choose_head(&mut self, drops: u32) {
        let rest = self.engine.rest(self.last.father);
        self.last.drops = drops;
        self.last.head = rest.get(drops as usize).map_or(0, |&head| head as usize);
        if self.last.head == 0 {
            // One letter for the father, one for each of its rest, and a new one.
            self.last.letters = self.last.letters.max(rest.len() as u32 + 2);
        }
    }
}

/// π from a stretch of π′ whose last value ends a slope.
fn whole_slopes(strong: &[i32]) -> Vec<i32> {
    let (mut pi, mut next) = (strong.to_vec(), 0);
    for value in pi.iter_mut().rev() {
        next = (next - 1).max(*value);
        *value = next;
    }
    pi
}
