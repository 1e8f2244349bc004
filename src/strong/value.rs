//! The value query: do the values under the last slope equal those that the slope points to?
//!
//! That is, is S\[i..n\] = S\[head..\]? Comparing directly takes quadratic time in all, because a long
//! slope can be asked again every few values. The paper uses a suffix tree, for O(n log n) (Lemma 9),
//! and leaves O(n) open. This method takes O(n), by using what is already known about the slope.
//!
//! **The idea.** Before an adjustment the slope has A\[n\] = `top`, and it fits the `cap` values before
//! the newest. So those values also stand just before position `top`. Call that stretch X, and read it
//! backwards: X\[k\] = S\[top − 1 − k\]. A slope that is `shift` lower points to the same stretch moved
//! left, so the query compares X with itself:
//!
//! ```text
//!                      S[top−5]  S[top−4]  S[top−3]  S[top−2]  S[top−1] | S[top]
//!                        X[4]      X[3]      X[2]      X[1]      X[0]   |
//! under the slope                            X[2]      X[1]      X[0]   | S[n]
//! a slope 2 lower wants                      X[4]      X[3]      X[2]   | S[top−2]
//! ```
//!
//! It holds exactly when S\[n\] = S\[top − shift\] and X matches X\[shift..\] for n − i entries. The shift
//! only grows during an adjustment, so the Z algorithm finds all these matches, run as far as needed.
//!
//! **Invariant.** The previous adjustment, at time t, lowered the slope by some p. The values S\[i..t\]
//! fitted both the old slope and the new one, so they repeat with the period p. A match that has
//! covered one period of that stretch covers all of it, without being compared.
//!
//! **Cost.** An adjustment takes O(shift + p + n − t). A\[n\] rises by at most 1 a value, so all shifts
//! sum to at most n, and so do all p and all n − t.

use std::mem;

use crate::trace::Observer;

/// Slopes up to this length are faster to compare directly.
const SHORT_SLOPE: usize = 16;

/// When the slope was last lowered, and by how much.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Adjustment {
    pub(super) time: usize,
    pub(super) drop: usize,
}

/// Answers the value queries of one adjustment.
pub(super) struct ValueQuery<'a> {
    /// S\[0..=n\].
    values: &'a [i32],
    top: usize,
    cap: usize,
    /// A match that is this long has passed the values read since the previous adjustment, and
    /// then one period of the stretch that this adjustment left.
    periodic_from: usize,
    /// Whether a long slope has been compared yet.
    has_compared: bool,
    /// For each shift from 1, how far X matches X\[shift..\], up to `cap`.
    matches: &'a mut Vec<u32>,
    /// The shift whose match reaches furthest into X, and where that match ends.
    furthest: (usize, usize),
}

impl<'a> ValueQuery<'a> {
    /// For a slope that starts at `start` with `head`, and holds for all values but perhaps the newest.
    #[inline]
    pub(super) fn new(
        values: &'a [i32],
        start: usize,
        head: usize,
        previous: Adjustment,
        matches: &'a mut Vec<u32>,
    ) -> Self {
        matches.clear();
        let cap = (values.len() - 1).saturating_sub(start);
        let recent = (values.len() - 1).saturating_sub(previous.time + 1);
        Self {
            values,
            top: head + cap,
            cap,
            periodic_from: recent + previous.drop,
            has_compared: false,
            matches,
            furthest: (0, 0),
        }
    }

    /// Whether S\[start..=n\] = S\[head..\], for a slope that is no higher and starts no earlier.
    #[inline]
    pub(super) fn holds(
        &mut self,
        start: usize,
        head: usize,
        observer: &mut impl Observer,
    ) -> bool {
        let newest = self.values.len() - 1;
        let length = newest - start;
        observer.work(1);
        if self.values[newest] != self.values[head + length] {
            return false;
        }
        if length <= SHORT_SLOPE {
            observer.work(length);
            return agree(self.values, start, head, length);
        }
        let shift = self.top - (head + length);
        if mem::replace(&mut self.has_compared, true) {
            return self.match_at(shift, observer) >= length;
        }
        // Most adjustments get no further than one comparison, and that needs no table of matches.
        // It covers the two ends of the slope, and the period vouches for the middle.
        let at_end = length.min(self.periodic_from);
        let at_start = (length + shift)
            .saturating_sub(self.cap)
            .min(length - at_end);
        observer.work(at_start + at_end);
        agree(self.values, start, head, at_start)
            && agree(self.values, newest - at_end, head + length - at_end, at_end)
    }

    /// How far X matches X\[shift..\], up to `cap`.
    #[cold]
    fn match_at(&mut self, shift: usize, observer: &mut impl Observer) -> usize {
        if shift == 0 {
            return self.cap;
        }
        while self.matches.len() < shift {
            let length = self.next_match(observer);
            self.matches.push(length as u32);
        }
        self.matches[shift - 1] as usize
    }

    /// One round of the Z algorithm.
    #[inline]
    fn next_match(&mut self, observer: &mut impl Observer) -> usize {
        let shift = self.matches.len() + 1;
        let (furthest_shift, end) = self.furthest;
        let mut length = end.saturating_sub(shift);
        observer.work(1);
        if length > 0 {
            let known = self.matches[shift - furthest_shift - 1] as usize;
            if known < length {
                return known;
            }
        }

        let x = |index: usize| self.values[self.top - 1 - index];
        let limit = self.cap.min(self.top - shift);
        while length < limit {
            observer.work(1);
            if length >= self.periodic_from && shift + length < self.cap {
                length = self.cap - shift;
            } else if x(length) == x(shift + length) {
                length += 1;
            } else {
                break;
            }
        }
        self.furthest = (shift, shift + length);
        length
    }
}

/// Whether the `length` values from `start` equal those from `head`.
#[inline(always)]
pub(super) fn agree(values: &[i32], start: usize, head: usize, length: usize) -> bool {
    length == 0 || values[start..start + length] == values[head..head + length]
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::lab::Family;
    use crate::strong::Slopes;
    use crate::{Validator, word};

    /// Asks about every lower slope, whether its head is a candidate or not, and every later start.
    fn agrees_with_direct_comparison(validator: &Slopes, values: &[i32]) {
        let (start, head) = (validator.pi.start(), validator.pi.head());
        let mut matches = Vec::new();
        let mut query = ValueQuery::new(values, start, head, validator.previous, &mut matches);
        let (newest, top, cap) = (values.len() - 1, query.top, query.cap);
        let x: Vec<i32> = values[..top].iter().rev().copied().collect();
        for drop in 0..=top {
            let direct = x.iter().zip(&x[drop..]).take_while(|(a, b)| a == b).count();
            assert_eq!(query.match_at(drop, &mut ()), direct.min(cap));
            for start in start.max(newest - (top - drop))..=newest {
                let head = top - drop - (newest - start);
                let direct = values[head..].starts_with(&values[start..]);
                for has_compared in [false, true] {
                    query.has_compared = has_compared;
                    assert_eq!(query.holds(start, head, &mut ()), direct);
                }
            }
        }
    }

    /// Checks the queries for each value of `table`, and those for the allowed values after it.
    fn check(table: &[i32]) {
        let mut validator = Slopes::new();
        for &value in table {
            agrees_with_direct_comparison(&validator, &[&validator.values, &[value][..]].concat());
            validator.push(value).unwrap();
            agrees_with_direct_comparison(&validator, &validator.values);
        }
    }

    /// Runs of a few short pieces, in any order: long slopes that drop by a period again and again.
    fn periodic_word() -> impl Strategy<Value = Vec<u8>> {
        let pieces = vec(vec(0..3_u8, 1..5), 3);
        let runs = vec((0..3_usize, 1..14_usize), 1..9);
        (pieces, runs).prop_map(|(pieces, runs)| {
            runs.into_iter()
                .flat_map(|(piece, times)| pieces[piece].repeat(times))
                .collect()
        })
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 3000,
            rng_seed: RngSeed::Fixed(1970),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn answers_as_direct_comparison_does_on_periodic_words(word in periodic_word()) {
            check(&word::strong(&word));
        }
    }

    #[test]
    fn answers_as_direct_comparison_does_on_the_families() {
        for family in Family::ALL {
            check(&family.strong(300));
        }
    }
}
