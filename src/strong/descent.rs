//! The loop that lowers the last slope until the values under it fit (Lemma 7).
//!
//! Each round looks at the value that stands highest against the slope:
//!
//! | that value is | so | then |
//! |---|---|---|
//! | above the slope | π′ would exceed the largest possible π | reject |
//! | on it | every π that fits ends a slope there | split, if the values before it fit |
//! | below it | the slope does not end before n | stop if all values fit, and else drop |
//!
//! **Invariant.** No π that fits the values is anywhere higher than the present table. A drop keeps
//! this because it gives up only a head that has failed, and a split because it tries the highest
//! head first. So the first table that fits is the largest.
//!
//! **Cost.** A drop lowers A\[n+1\], which rises by only 1 a value, and a split moves the start of the
//! slope forwards. So all adjustments together have O(n) rounds.

use super::height::Heights;
use super::slope::LargestPi;
use super::value::{ValueQuery, agree};
use crate::pi::run::common_len;
use crate::trace::{Observer, Step};
use crate::validator::Reason;

/// A way down through the π tables that could fit `values`, from the largest.
pub(super) struct Descent<'a> {
    /// S\[0..=n\].
    pub(super) values: &'a [i32],
    pub(super) pi: &'a mut LargestPi,
    pub(super) heights: Heights<'a>,
    pub(super) query: ValueQuery<'a>,
}

impl Descent<'_> {
    /// Goes down to the first table that fits, which may be the present one.
    #[inline]
    pub(super) fn settle(&mut self, observer: &mut impl Observer) -> Result<(), Reason> {
        while self.pi.start() < self.values.len() {
            let peak = self.heights.highest();
            let excess = self.values[peak].saturating_sub(self.pi.at(peak) as i32);
            observer.work(1);
            observer.step(|| Step::Height {
                position: peak as u32,
                excess,
            });
            if excess > 0 {
                return Err(Reason::AboveSlope);
            } else if excess == 0 {
                self.split(peak, observer)?;
            } else if self.slope_fits(observer) {
                break;
            } else {
                self.pi.lower(observer)?;
            }
        }
        Ok(())
    }

    /// The value query.
    #[inline]
    fn slope_fits(&mut self, observer: &mut impl Observer) -> bool {
        observer.step(|| self.describe_comparison(self.values.len()));
        self.query.holds(self.pi.start(), self.pi.head(), observer)
    }

    /// Ends the slope at `end`, where π′ meets it.
    #[inline]
    fn split(&mut self, end: usize, observer: &mut impl Observer) -> Result<(), Reason> {
        let start = self.pi.start();
        observer.step(|| self.describe_comparison(end));
        // These values leave the slope for good, so comparing them directly is linear in all.
        observer.work(end - start);
        if !agree(self.values, start, self.pi.head(), end - start) {
            return Err(Reason::SlopeMismatch);
        }
        self.pi.split(end, self.values, observer);
        self.heights.pass_highest();
        Ok(())
    }

    /// The comparison of the values under the slope that come before `end`.
    fn describe_comparison(&self, end: usize) -> Step {
        let (start, head) = (self.pi.start(), self.pi.head());
        let first_mismatch = start + common_len(&self.values[start..end], &self.values[head..]);
        Step::Compare {
            length: (end - start) as u32,
            mismatch: if first_mismatch < end {
                first_mismatch as u32
            } else {
                0
            },
        }
    }
}
