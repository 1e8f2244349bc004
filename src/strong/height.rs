//! The height query (Lemma 8): of the values under the last slope, which stands highest against it?
//!
//! **The idea.** A slope rises by 1 a position, so wherever its head is, the answer is the first
//! position j with the largest *height* S\[j\] − j. A position that a later one exceeds can never be
//! the answer again, because the slope only ever loses positions at its start. Call the others *peaks*.
//!
//! ```text
//! j         4    5    6    7    8
//! S         0   −1    3   −1    0
//! height   −4   −6   −3   −8   −8
//! peak                *    *    *      The answer is 6, and after a split at 6 it is 7.
//! ```
//!
//! **Invariant.** A deque holds the peaks in order, so their heights never rise, and its front is the
//! answer. Most values ask no query, so positions enter only when one is due. The newest value may
//! still be rejected, so it does not enter: a [`Heights`] view shows the deque as if it had.
//!
//! **Cost.** Each position enters and leaves once, so a query takes constant amortised time.

use crate::trace::Observer;

#[derive(Clone, Copy, Debug)]
struct Peak {
    position: u32,
    height: i32,
}

impl Peak {
    #[inline]
    fn at(position: usize, values: &[i32]) -> Self {
        Self {
            position: position as u32,
            height: values[position] - position as i32,
        }
    }

    /// Where the deque `peaks[front..]` ends without those that this one exceeds.
    #[inline(always)]
    fn end_before(self, peaks: &[Self], front: usize, observer: &mut impl Observer) -> usize {
        let mut end = peaks.len();
        while end > front && peaks[end - 1].height < self.height {
            end -= 1;
        }
        observer.work(1 + peaks.len() - end);
        end
    }
}

/// The peaks among the positions `start..=entered`.
#[derive(Clone, Debug, Default)]
pub(super) struct Peaks {
    /// The deque is `peaks[front..]`.
    peaks: Vec<Peak>,
    front: usize,
    start: usize,
    entered: usize,
}

impl Peaks {
    /// The deque for the positions of `values` from `start` on.
    #[inline(always)]
    pub(super) fn heights(
        &mut self,
        values: &[i32],
        start: usize,
        observer: &mut impl Observer,
    ) -> Heights<'_> {
        let newest = values.len() - 1;
        self.leave_before(start, observer);
        let (front, peaks) = (self.front, &mut self.peaks);
        for position in start.max(self.entered + 1)..newest {
            let peak = Peak::at(position, values);
            peaks.truncate(peak.end_before(peaks, front, observer));
            peaks.push(peak);
            self.entered = position;
        }
        let end = Peak::at(newest, values).end_before(peaks, front, observer);
        Heights {
            older: &self.peaks[self.front..end],
            newest,
        }
    }

    /// Prepares for a table that is cut back to `len` values, with its last slope at `start`.
    pub(super) fn cut_back(&mut self, start: usize, len: usize) {
        // Positions that left, or that a forgotten one exceeded, can only be found by starting anew.
        if start < self.start || len < self.entered {
            self.clear();
        }
    }

    pub(super) fn heap_bytes(&self) -> usize {
        self.peaks.capacity() * size_of::<Peak>()
    }

    #[inline]
    fn clear(&mut self) {
        self.peaks.clear();
        (self.front, self.entered) = (0, 0);
    }

    #[inline(always)]
    fn leave_before(&mut self, start: usize, observer: &mut impl Observer) {
        self.start = start;
        if start > self.entered {
            return self.clear();
        }
        while (self.peaks[self.front].position as usize) < start {
            observer.work(1);
            self.front += 1;
        }
    }
}

/// The deque with the newest position in it. Changing the view leaves the deque as it is.
pub(super) struct Heights<'a> {
    older: &'a [Peak],
    newest: usize,
}

impl Heights<'_> {
    /// The first position that stands highest.
    #[inline]
    pub(super) fn highest(&self) -> usize {
        self.older
            .first()
            .map_or(self.newest, |peak| peak.position as usize)
    }

    /// Leaves out the highest position and all before it.
    #[inline]
    pub(super) fn pass_highest(&mut self) {
        self.older.split_off_first();
    }
}
