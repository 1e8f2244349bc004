//! One exercise: what the student sees of it, and its solution.

use serde::{Deserialize, Serialize};

use crate::convention::Convention;
use crate::input::Table;
use crate::judge::{Finding, Online, Options, judge};
use crate::word::spell;

/// What the student is asked to do. A seed is mixed with the variant's number, so new ones go last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Task {
    /// Write the table of a word
    Fill,
    /// Find the first impossible value
    Spot,
    /// Choose every value that may come next
    Next,
    /// Give a word for a table, over the smallest alphabet
    Word,
    /// Fill the blanks of a table
    Gaps,
    /// Say how far the pattern slides after a mismatch
    Slide,
}

/// A search that has matched the pattern's first letters, and fails on the next.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Mismatch {
    pub matched: usize,
    /// What the text has in its place.
    pub letter: char,
}

#[derive(Clone, Debug)]
pub(crate) struct Exercise {
    pub task: Task,
    pub convention: Convention,
    /// The seed that gives this exercise on its own.
    pub seed: String,
    pub zero_based: bool,
    /// A word whose table starts with the valid part of `values`.
    pub(super) word: Vec<char>,
    /// The table, with its gaps filled. It is empty if the student is to see none.
    pub(super) values: Vec<i32>,
    /// The indices of the values that are hidden.
    pub(super) gaps: Vec<usize>,
    pub(super) mismatch: Option<Mismatch>,
}

/// What the student sees. It does not hold the answer.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Question {
    pub word: Option<String>,
    /// A gap is `None`.
    pub values: Vec<Option<i32>>,
    /// The text of a search, up to the letter that fails.
    pub text: Option<String>,
}

/// A right answer. For a word, and for a lecturer's own gaps, there may be others.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Solution {
    Table(Vec<i32>),
    /// The entry that is the first to fail, from 1.
    Fault(Option<usize>),
    Choices(Vec<i32>),
    Word(String),
    /// A border of length `kept` stays matched. With −1, the pattern passes the letter that failed.
    Slide {
        matched: usize,
        kept: i32,
        by: usize,
    },
}

impl Exercise {
    pub fn question(&self) -> Question {
        let shown = |(index, &value)| (!self.gaps.contains(&index)).then_some(value);
        let text =
            |Mismatch { matched, letter }| self.word[..matched].iter().chain([&letter]).collect();
        Question {
            word: self.shown_word().map(String::from_iter),
            values: self.values.iter().enumerate().map(shown).collect(),
            text: self.mismatch.map(text),
        }
    }

    pub(super) fn shown_word(&self) -> Option<&[char]> {
        let is_shown = match self.task {
            Task::Fill | Task::Slide => true,
            Task::Spot | Task::Next | Task::Gaps => self.convention.definition().needs_word,
            Task::Word => false,
        };
        is_shown.then_some(&self.word)
    }

    /// For [`Task::Next`], every value from the convention's lowest to just above the largest allowed.
    pub fn choices(&self) -> Vec<i32> {
        if self.task != Task::Next {
            return Vec::new();
        }
        let (convention, values) = (self.convention, &self.values);
        let mut online = Online::unbounded(convention);
        // A restricted table has no validator of its own; its next value is below its length + 1.
        let highest = match online.extend(values) {
            Ok(()) if !convention.definition().needs_word => online.allowed().first().copied(),
            _ => None,
        };
        let highest = highest
            .unwrap_or(values.len() as i32)
            .max(values.iter().copied().max().unwrap_or(0));
        (convention.lowest()..=highest + 1).collect()
    }

    pub fn solution(&self) -> Solution {
        match self.task {
            Task::Fill => Solution::Table(self.table_of_word(self.word.len())),
            Task::Gaps => Solution::Table(self.values.clone()),
            Task::Spot => Solution::Fault(first_fault(&self.judge_as_shown(&self.values))),
            Task::Next => {
                let mut choices = self.choices();
                choices.retain(|&value| first_fault(&self.followed_by(value)).is_none());
                Solution::Choices(choices)
            }
            Task::Word => Solution::Word(self.smallest_word()),
            Task::Slide => {
                let (matched, kept) = self.kept();
                let by = (matched as i32 - kept) as usize;
                Solution::Slide { matched, kept, by }
            }
        }
    }

    /// Every table that is a right answer to [`Task::Fill`]: a convention may make its last value optional.
    pub fn right_tables(&self) -> Vec<Vec<i32>> {
        let lengths = self.convention.lengths(self.word.len());
        lengths.map(|length| self.table_of_word(length)).collect()
    }

    pub(super) fn table_of_word(&self, length: usize) -> Vec<i32> {
        let mut table = self.convention.expected(&self.word, length);
        table.truncate(length);
        table
    }

    /// How many letters matched, and the length of the border that the table gives for them.
    pub(super) fn kept(&self) -> (usize, i32) {
        let matched = self.mismatch.map_or(1, |mismatch| mismatch.matched);
        let table = self.convention.expected(&self.word, self.word.len() + 1);
        (matched, self.convention.read(&table)[matched - 1])
    }

    fn smallest_word(&self) -> String {
        let word = Some(&self.word[..]).filter(|_| self.convention.definition().needs_word);
        let accepted = self.judge(&self.values, word).accepted;
        let whole = accepted.complete.flatten().and_then(|whole| whole.witness);
        let mut witness = whole
            .filter(|whole| whole.len() == self.values.len())
            .or(accepted.witness)
            .unwrap_or_default();
        // After a constant first entry, no value speaks of the last letter.
        witness.resize(witness.len().max(self.values.len()), 0);
        spell(&witness)
    }

    pub(super) fn judge(&self, values: &[i32], word: Option<&[char]>) -> Finding {
        self.judge_table(Table::of(values.to_vec()), word)
    }

    pub(super) fn judge_table(&self, table: Table, word: Option<&[char]>) -> Finding {
        let options = Options {
            convention: Some(self.convention),
            word: word.map(String::from_iter),
            ..Options::default()
        };
        judge(table, self.convention, &options)
    }

    /// The finding about `values` that knows no more than the student does.
    pub(super) fn judge_as_shown(&self, values: &[i32]) -> Finding {
        self.judge(values, self.shown_word())
    }

    pub(super) fn followed_by(&self, value: i32) -> Finding {
        self.judge_as_shown(&[&self.values[..], &[value]].concat())
    }
}

/// The first entry that is there and fails. A table that only stops early has none.
pub(super) fn first_fault(finding: &Finding) -> Option<usize> {
    let fault = finding.fault.as_ref()?;
    fault.value.map(|_| fault.entry)
}
