//! The validator of π′ tables: the paper's Validate-π′, in linear time.
//!
//! Write S for the input, with S\[0\] = −1. The validator keeps the largest π table A\[1..n+1\] that
//! fits S\[1..n\]. Where a slope of A ends, S equals A; elsewhere S\[j\] = S\[A\[j\]\]. All tables that
//! fit agree up to the last slope, so a π engine holds that part, and only the last slope can change.
//!
//! A value that the last slope predicts is accepted at once. Any other starts an *adjustment*: the
//! slope *drops* to the next lower candidate, and *splits* where a value meets it, until it fits or
//! cannot be made to. Each round asks a height query and a value query.
//!
//! Accepted values take O(n) time and words in all. One value, accepted or not, may take O(n) time.
//! A table may have up to 2³¹ − 1 values.

mod descent;
mod height;
mod slope;
mod value;

use self::descent::Descent;
use self::height::Peaks;
use self::slope::{LargestPi, Saved};
use self::value::{Adjustment, ValueQuery};
use crate::pi::run::{BLOCK, common_len};
use crate::pi::{Backtrack, Sets};
use crate::trace::{Observer, Step};
use crate::{Reason, Validator, word};

/// The π′ validator: constant amortised time for a value.
///
/// π′\[n\] depends on letter n + 1, so n values are valid if they start the table of a longer word, and
/// [`witness`](Validator::witness) and [`letters`](Validator::letters) are those of a word of n + 1
/// letters. [`complete_witness`](Self::complete_witness) tells whether they are a whole table too.
///
/// ```
/// use kmp_validator::{Reason, Validator, strong::Slopes};
///
/// let mut validator = Slopes::new();
/// validator.extend(&[0, -1, 1, 0])?;
/// assert_eq!(validator.witness(), [0, 1, 0, 0, 1]);
/// assert_eq!(validator.push(1), Err(Reason::AboveSlope));
/// assert_eq!(validator.allowed(), [2, 0, -1]);
/// # Ok::<(), Reason>(())
/// ```
#[derive(Clone, Debug)]
pub struct Slopes {
    /// S\[0..=n\].
    values: Vec<i32>,
    pi: LargestPi,
    peaks: Peaks,
    previous: Adjustment,
    /// Room for the value query, kept to save an allocation at each adjustment.
    matches: Vec<u32>,
    max_letters: u32,
}

/// A state to which [`Slopes::restore`] can return.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Checkpoint {
    values: usize,
    pi: Saved,
    previous: Adjustment,
}

impl Slopes {
    /// The largest π table, of n + 1 values, that fits the n accepted values.
    ///
    /// ```
    /// use kmp_validator::{Reason, Validator, strong::Slopes};
    ///
    /// let mut validator = Slopes::new();
    /// validator.extend(&[0, -1, 1, 0, -1, 1])?;
    /// assert_eq!(validator.largest_pi(), [0, 0, 1, 1, 2, 3, 4]);
    /// # Ok::<(), Reason>(())
    /// ```
    pub fn largest_pi(&self) -> Vec<i32> {
        word::pi(&self.witness())
    }

    /// A word of n letters whose whole table is the n accepted values, if there is one within the
    /// bound on the letters. Its alphabet is the smallest, and may differ from that of the witness.
    ///
    /// ```
    /// use kmp_validator::{Reason, Validator, strong::Slopes};
    ///
    /// let mut validator = Slopes::new();
    /// validator.extend(&[0, -1])?;
    /// assert_eq!(validator.complete_witness(), None);
    /// validator.extend(&[1, 0])?;
    /// assert_eq!(validator.complete_witness(), Some(vec![0, 1, 0, 2]));
    /// # Ok::<(), Reason>(())
    /// ```
    pub fn complete_witness(&self) -> Option<Vec<u8>> {
        let pi = word::strong_to_pi(&self.values[1..])?;
        let mut engine = Sets::with_max_letters(self.max_letters);
        engine.extend(&pi).ok()?;
        Some(engine.witness())
    }

    /// The position at which the last slope of the largest π starts, counted from 1.
    pub(crate) fn slope_start(&self) -> usize {
        self.pi.start()
    }

    /// The allowed values, from one descent through all the π tables that fit. It is undone after.
    pub(crate) fn explore(&mut self, observer: &mut impl Observer) -> Vec<i32> {
        let (next, max_letters, saved) = (self.values.len(), self.max_letters, self.pi.save());
        let mut allowed = Vec::new();
        let mut descent = self.descent(observer);
        while descent.settle(observer).is_ok() {
            if descent.pi.letters() <= max_letters {
                // The slope goes on after the next position, or ends there, which takes two letters.
                let top = descent.pi.at(next);
                allowed.push(descent.values[top]);
                allowed.extend((max_letters >= 2).then_some(top as i32));
            }
            if descent.pi.lower(observer).is_err() {
                break;
            }
        }
        self.pi.restore(saved);
        allowed.sort_unstable_by(|a, b| b.cmp(a));
        allowed.dedup();
        allowed
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        self.values.capacity() * size_of::<i32>()
            + self.matches.capacity() * size_of::<u32>()
            + self.pi.heap_bytes()
            + self.peaks.heap_bytes()
    }

    #[inline]
    fn descent(&mut self, observer: &mut impl Observer) -> Descent<'_> {
        let (values, start) = (&self.values[..], self.pi.start());
        Descent {
            values,
            heights: self.peaks.heights(values, start, observer),
            query: ValueQuery::new(
                values,
                start,
                self.pi.head(),
                self.previous,
                &mut self.matches,
            ),
            pi: &mut self.pi,
        }
    }

    /// Reads the start of `values` as far as the last slope predicts it. Returns how far that is.
    fn accept_predicted(&mut self, values: &[i32]) -> usize {
        let period = &self.values[self.pi.at(self.values.len())..];
        let mut count = common_len(values, period);
        if count == period.len() {
            // From here on the slope points into the new values themselves.
            count += common_len(&values[count..], values);
        }
        self.values.extend_from_slice(&values[..count]);
        count
    }

    /// Reads a value that the last slope does not predict.
    fn adjust(&mut self, value: i32, observer: &mut impl Observer) -> Result<(), Reason> {
        let time = self.values.len();
        let (saved, top_before) = (self.pi.save(), self.pi.at(time + 1));
        self.values.push(value);
        let settled = self.descent(observer).settle(observer);
        if let Err(reason) = settled.and_then(|()| self.check_letters()) {
            self.values.pop();
            self.pi.restore(saved);
            return Err(reason);
        }
        self.previous = Adjustment {
            time,
            drop: top_before - self.pi.at(time + 1),
        };
        Ok(())
    }

    #[inline]
    fn check_letters(&self) -> Result<(), Reason> {
        if self.pi.letters() > self.max_letters {
            return Err(Reason::TooManyLetters);
        }
        Ok(())
    }
}

impl Validator for Slopes {
    fn with_max_letters(max_letters: u32) -> Self {
        Self {
            values: vec![-1],
            pi: LargestPi::default(),
            peaks: Peaks::default(),
            previous: Adjustment::default(),
            matches: Vec::new(),
            max_letters,
        }
    }

    #[inline(always)]
    fn push_observed(&mut self, value: i32, observer: &mut impl Observer) -> Result<(), Reason> {
        if value < -1 {
            return Err(Reason::OutOfRange);
        }
        let top = self.pi.at(self.values.len());
        let expected = self.values[top];
        let passed = value == expected;
        observer.work(1);
        observer.step(|| Step::Quick {
            top: top as u32,
            expected,
            passed,
        });
        if !passed {
            return self.adjust(value, observer);
        }
        // A predicted value adds no letter, but the very first letter has not been checked yet.
        if self.max_letters == 0 {
            return Err(Reason::TooManyLetters);
        }
        self.values.push(value);
        Ok(())
    }

    fn extend(&mut self, mut values: &[i32]) -> Result<(), Reason> {
        self.values.reserve(values.len());
        while let Some((&value, later)) = values.split_first() {
            self.push_observed(value, &mut ())?;
            values = later;
            if self.len() - self.previous.time >= BLOCK {
                values = &values[self.accept_predicted(values)..];
            }
        }
        Ok(())
    }

    fn len(&self) -> usize {
        self.values.len() - 1
    }

    fn allowed(&self) -> Vec<i32> {
        self.clone().explore(&mut ())
    }

    fn letters(&self) -> u32 {
        self.pi.letters()
    }

    fn witness(&self) -> Vec<u8> {
        self.pi.witness(self.values.len())
    }
}

impl Backtrack for Slopes {
    type Checkpoint = Checkpoint;

    fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            values: self.values.len(),
            pi: self.pi.save(),
            previous: self.previous,
        }
    }

    fn restore(&mut self, checkpoint: Checkpoint) {
        self.values.truncate(checkpoint.values);
        self.pi.restore(checkpoint.pi);
        // The next query enters the positions again.
        self.peaks.clear();
        self.previous = checkpoint.previous;
    }

    fn choices(&mut self) -> Vec<i32> {
        self.explore(&mut ())
    }
}

impl Default for Slopes {
    fn default() -> Self {
        Self::new()
    }
}
