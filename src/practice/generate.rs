//! Draws instructive words and tables from a seed.
//!
//! Links to exercises outlive releases, so nothing here may change what a seed gives: neither the
//! constants, nor the conditions, nor the order in which random numbers are drawn.

use super::random::Random;
use super::{Assignment, Task};
use crate::convention::{Convention, Core};
use crate::judge::Online;
use crate::strong::Slopes;
use crate::trace::Step;
use crate::{Reason, Validator, word};

const LENGTHS: [usize; 3] = [6, 9, 12];
/// Far more than any level needs; it only bounds the loop.
const MAX_DRAWS: usize = 20_000;

/// The word behind an exercise, and the values that it shows.
pub(super) fn material(assignment: &Assignment, convention: Convention) -> (String, Vec<i32>) {
    let level = assignment.level.clamp(1, LENGTHS.len());
    let mut maker = Maker {
        task: assignment.task,
        level,
        convention,
        random: seeded(assignment, level),
    };
    let own: Vec<char> = assignment.word.chars().collect();
    let word = if own.is_empty() {
        maker.instructive_word()
    } else {
        own
    };

    let mut values = convention.expected(&word, word.len());
    if maker.task == Task::Spot {
        maker.spoil(&word, &mut values);
    } else if maker.task == Task::Next && convention.definition().needs_word {
        values.pop();
    }
    (word.into_iter().collect(), values)
}

/// FNV-1a of the seed, the task and the level.
fn seeded(assignment: &Assignment, level: usize) -> Random {
    let bytes = assignment
        .seed
        .bytes()
        .chain([assignment.task as u8, level as u8]);
    Random::new(bytes.fold(0xcbf2_9ce4_8422_2325, |hash: u64, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
    }))
}

struct Maker {
    task: Task,
    level: usize,
    convention: Convention,
    random: Random,
}

impl Maker {
    fn instructive_word(&mut self) -> Vec<char> {
        let mut word = self.repetitive_word();
        for _ in 0..MAX_DRAWS {
            if self.teaches(&word) {
                break;
            }
            word = self.repetitive_word();
        }
        word
    }

    /// A word that often extends its longest border, which few uniformly random words do.
    fn repetitive_word(&mut self) -> Vec<char> {
        let mut word = vec!['a'];
        while word.len() < LENGTHS[self.level - 1] {
            let longest = word::pi(&word)[word.len() - 1] as usize;
            let unused = usize::from(word.contains(&'b')) + 2;
            let letter = match self.random.below(2) {
                0 => word[longest],
                _ => ['a', 'b', 'c'][self.random.below(unused)],
            };
            word.push(letter);
        }
        word
    }

    fn teaches(&self, word: &[char]) -> bool {
        // A convention with a constant entry leaves out the last letter's value.
        let shown = &word[..word.len() - self.convention.shift()];
        let pi = word::pi(shown);
        let level = self.level as i32;
        let has_long_border = pi.iter().any(|&border| border > level) && shown.contains(&'b');
        let has_nested_border = pi
            .windows(2)
            .any(|pair| (level - 1..=pair[0]).contains(&pair[1]));
        let suits_core = level == 1 || self.convention.core() == Core::Pi || has_drop(shown);
        has_long_border && has_nested_border && suits_core && self.suits_task(word)
    }

    fn suits_task(&self, word: &[char]) -> bool {
        if self.convention.definition().needs_word {
            return true;
        }
        let values = self.convention.expected(word, word.len());
        let mut online = Online::unbounded(self.convention);
        let is_valid = online.extend(&values).is_ok();
        let choices = online.allowed().len();
        let is_tricky = |reason: &Reason| TRICKY.contains(reason);
        is_valid
            && match (self.task, self.level) {
                (Task::Fill, _) | (Task::Word, 1 | 2) => true,
                (Task::Word, _) => online.letters() == 3,
                (Task::Spot, _) => self
                    .faults(&values)
                    .iter()
                    .any(|fault| self.suits_level(fault.reason)),
                (Task::Next, 1) => choices >= 3,
                (Task::Next, level) => {
                    choices >= level
                        && rejections(self.convention, &values)
                            .map(|(_, reason)| reason)
                            .any(|r| is_tricky(&r))
                }
            }
    }

    fn suits_level(&self, reason: Reason) -> bool {
        match self.level {
            1 => true,
            2 => reason != Reason::OutOfRange,
            _ => TRICKY.contains(&reason),
        }
    }

    /// The impossible values that could replace one in the later part of `values`.
    fn faults(&self, values: &[i32]) -> Vec<Fault> {
        let at = |index: usize| {
            rejections(self.convention, &values[..index]).map(move |(value, reason)| Fault {
                index,
                value,
                reason,
            })
        };
        (values.len() / 2..values.len()).flat_map(at).collect()
    }

    fn spoil(&mut self, word: &[char], values: &mut [i32]) {
        if self.convention.definition().needs_word {
            let index = word.len() / 2 + self.random.below(word.len() - word.len() / 2);
            values[index] += 1;
            return;
        }
        let mut faults = self.faults(values);
        if faults.iter().any(|fault| self.suits_level(fault.reason)) {
            faults.retain(|fault| self.suits_level(fault.reason));
        }
        if faults.is_empty() {
            return;
        }
        let Fault { index, value, .. } = faults[self.random.below(faults.len())];
        values[index] = value;
        if self.convention.core() == Core::Pi {
            // A later jump would point at the fault.
            for later in index + 1..values.len() {
                values[later] = values[later].min(values[later - 1] + 1);
            }
        }
    }
}

/// The reasons that take more than a glance to see.
const TRICKY: [Reason; 3] = [Reason::Shadowed, Reason::AboveSlope, Reason::SlopeMismatch];

#[derive(Clone, Copy)]
struct Fault {
    index: usize,
    value: i32,
    reason: Reason,
}

/// The plausible values that cannot follow the valid `values`, in ascending order.
pub(super) fn rejections(
    convention: Convention,
    values: &[i32],
) -> impl Iterator<Item = (i32, Reason)> {
    let highest = values.iter().copied().max().unwrap_or(0) + 1;
    (convention.lowest()..=highest).filter_map(move |value| {
        let mut online = Online::unbounded(convention);
        online
            .extend(values)
            .and_then(|()| online.push(value))
            .err()
            .map(|reason| (value, reason))
    })
}

fn has_drop(word: &[char]) -> bool {
    let (mut validator, mut steps) = (Slopes::new(), Vec::new());
    let strong = word::strong(word);
    let is_valid = strong
        .iter()
        .all(|&value| validator.push_observed(value, &mut steps).is_ok());
    is_valid && steps.iter().any(|step| matches!(step, Step::Drop { .. }))
}
