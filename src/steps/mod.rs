//! The steps of a check, numbered, and the state of the algorithm at any one of them.
//!
//! Nothing is stored between calls: a frame is a pure function of the input and the step. The
//! validator runs unobserved up to the wanted value, which takes linear time, and observed for it.

mod frame;
pub(crate) mod ints;
mod shape;
mod slope;

use serde::{Deserialize, Serialize};

pub(crate) use frame::Frame;

use crate::convention::{Convention, Core};
use crate::judge::{differences, effective_bound, with_minus_ones};
use crate::pi::Bits;
use crate::strong::Slopes;
use crate::trace::{Observer, Step};
use crate::{Reason, Validator, word};

/// All that a timeline depends on besides the values.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Subject {
    convention: Convention,
    word: Option<String>,
    max_letters: Option<u32>,
}

/// A step of the page: one of an algorithm, or one that frames those.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum Stage {
    /// There is nothing to read.
    Empty,
    /// The constant first entry of a convention.
    Constant,
    /// π′: the verdict on a value that failed the quick check.
    Settle,
    /// The first value that is not the word's.
    Differ,
    /// The first value beyond the end of the word.
    Surplus,
    /// A step of the algorithm.
    Run { step: Step },
}

/// The user's values as far as they can be stepped through.
pub(crate) struct Timeline<'a> {
    convention: Convention,
    values: &'a [i32],
    word: Option<Vec<char>>,
    max_letters: u32,
    /// The core's values that go to the validator: those that do not differ from the word.
    core: Vec<i32>,
    /// The first entry that is wrong, with no need of a validator: the constant, or one against the word.
    wrong_entry: Option<usize>,
}

/// Counts steps without describing them.
struct Counter(u32);

impl Observer for Counter {
    fn step(&mut self, _describe: impl FnOnce() -> Step) {
        self.0 += 1;
    }
}

impl<'a> Timeline<'a> {
    pub fn new(subject: Subject, values: &'a [i32]) -> Self {
        let convention = subject.convention;
        let word: Option<Vec<char>> = subject.word.map(|word| word.chars().collect());
        let word = word.filter(|word| !word.is_empty());
        let wrong_entry = match &word {
            Some(word) => differences(convention, word, values).first().copied(),
            None => convention
                .definition()
                .first
                .filter(|first| values.first() != Some(first))
                .map(|_| 1),
        };
        let wrong_entry = wrong_entry.filter(|&entry| entry <= values.len());
        let agreed = &values[..wrong_entry.map_or(values.len(), |entry| entry - 1)];
        Self {
            convention,
            values,
            max_letters: effective_bound(subject.max_letters, word.as_deref()).unwrap_or(u32::MAX),
            core: convention.read(&with_minus_ones(convention, agreed, word.as_deref())),
            word,
            wrong_entry,
        }
    }

    /// The word, if it stands alone, so that the steps are those of Compute-π.
    fn word_to_compute(&self) -> Option<&[char]> {
        self.word.as_deref().filter(|_| self.values.is_empty())
    }

    /// How many steps each entry has, up to and including the first that fails.
    pub fn step_counts(&self) -> Vec<u32> {
        if let Some(word) = self.word_to_compute() {
            let pi = word::pi(word);
            let count = |known: usize| {
                let mut counter = Counter(0);
                word::extend_pi(word, &pi[..known], &mut counter);
                counter.0
            };
            return (0..word.len()).map(count).collect();
        }
        let has_constant = self.convention.shift() == 1 && !self.values.is_empty();
        let mut counts = if has_constant && self.wrong_entry != Some(1) {
            vec![1]
        } else {
            Vec::new()
        };
        let outcome = match self.convention.core() {
            Core::Pi => self.count_steps::<Bits>(&mut counts),
            Core::Strong => self.count_steps::<Slopes>(&mut counts),
        };
        if outcome.is_ok() && self.wrong_entry.is_some() {
            counts.push(1);
        }
        counts
    }

    fn count_steps<V: Validator>(&self, counts: &mut Vec<u32>) -> Result<(), Reason> {
        let mut validator = V::with_max_letters(self.max_letters);
        self.core.iter().try_for_each(|&value| {
            let mut counter = Counter(0);
            let outcome = validator.push_observed(value, &mut counter);
            counts.push(counter.0 + u32::from(self.settles(counter.0 as usize, outcome)));
            outcome
        })
    }

    /// Whether a value that took `steps` steps ends with [`Stage::Settle`].
    fn settles(&self, steps: usize, outcome: Result<(), Reason>) -> bool {
        self.convention.core() == Core::Strong && (steps != 1 || outcome.is_err())
    }

    /// A validator that has read the core's values before `position`.
    fn validator_before<V: Validator>(&self, position: usize) -> Option<V> {
        let mut validator = V::with_max_letters(self.max_letters);
        validator
            .extend(self.core.get(..position - 1)?)
            .ok()
            .map(|()| validator)
    }

    /// The stages of the core's value at `position`, and the verdict on it.
    fn stages(
        &self,
        validator: &mut impl Validator,
        position: usize,
    ) -> Option<(Vec<Stage>, Option<Reason>)> {
        let mut steps = Vec::new();
        let outcome = validator.push_observed(*self.core.get(position - 1)?, &mut steps);
        let settle = self.settles(steps.len(), outcome).then_some(Stage::Settle);
        Some((
            steps
                .into_iter()
                .map(|step| Stage::Run { step })
                .chain(settle)
                .collect(),
            outcome.err(),
        ))
    }
}
