//! Exercises: made from a seed or from a lecturer's own word or values, and marked.

mod generate;
mod mark;
mod random;

use serde::{Deserialize, Serialize};

pub(crate) use mark::Marking;
pub use random::Random;

use crate::judge::Online;
use crate::{Convention, Options, Report, check};

/// Longer tables do not fit a question.
const MAX_LENGTH: usize = 60;

/// What the student is asked to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Task {
    /// Write the table of a word.
    Fill,
    /// Find the first impossible value.
    Spot,
    /// Choose every value that may come next.
    Next,
    /// Give a word for a table, over the smallest alphabet.
    Word,
}

/// All that decides an exercise.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Assignment {
    task: Task,
    level: usize,
    seed: String,
    convention: Option<Convention>,
    word: String,
    values: String,
    zero_based: bool,
}

/// What the student sees. It does not hold the answer.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "wasm", tsify(missing_as_null))]
pub(crate) struct Exercise {
    task: Task,
    convention: Convention,
    word: Option<String>,
    values: Vec<i32>,
    /// For [`Task::Next`], the values to choose from.
    choices: Vec<i32>,
    /// A word whose table starts with the valid part of `values`.
    #[serde(skip)]
    source: String,
    #[serde(skip)]
    zero_based: bool,
}

impl Assignment {
    pub fn exercise(&self) -> Result<Exercise, String> {
        let (convention, source, values) = if self.values.trim().is_empty() {
            let convention = self.convention.unwrap_or(Convention::Pi);
            if self.word.chars().nth(MAX_LENGTH).is_some() {
                return Err(format!(
                    "The word of an exercise may have at most {MAX_LENGTH} letters."
                ));
            }
            let (word, values) = generate::material(self, convention);
            (convention, word, values)
        } else {
            self.own_values()?
        };
        let shows_word = match self.task {
            Task::Fill => true,
            Task::Spot | Task::Next => convention.definition().needs_word,
            Task::Word => false,
        };
        Ok(Exercise {
            task: self.task,
            convention,
            word: shows_word.then(|| source.clone()),
            choices: if self.task == Task::Next {
                choices(convention, &values)
            } else {
                Vec::new()
            },
            values: if self.task == Task::Fill {
                Vec::new()
            } else {
                values
            },
            source,
            zero_based: self.zero_based,
        })
    }

    fn own_values(&self) -> Result<(Convention, String, Vec<i32>), String> {
        let word = Some(self.word.clone());
        let options = Options {
            convention: self.convention,
            word,
            ..Options::default()
        };
        let report: Report = check(&self.values, &options).swap_remove(0);
        if let Some(error) = report.error {
            return Err(format!(
                "The values of this exercise cannot be read. {}",
                error.message
            ));
        }
        let values = report.values.clone().unwrap_or_default();
        let letters = report.word.as_ref().map_or(0, |word| word.chars().count());
        if values.len().max(letters) > MAX_LENGTH {
            return Err(format!(
                "An exercise may have at most {MAX_LENGTH} values or letters."
            ));
        }
        let is_a_start = report
            .rejection
            .as_ref()
            .is_none_or(|rejection| rejection.value.is_none());
        if self.task != Task::Spot && !is_a_start {
            return Err(format!(
                "This exercise needs a valid table. {}",
                report.verdict()
            ));
        }
        let whole = report
            .complete
            .flatten()
            .and_then(|completion| completion.witness);
        let source = report
            .word
            .or(whole)
            .or(report.witness)
            .filter(|word| !word.is_empty());
        Ok((
            report.convention,
            source.unwrap_or_else(|| "a".into()),
            values,
        ))
    }
}

/// Every value from the lowest of the convention to just above the largest allowed.
fn choices(convention: Convention, values: &[i32]) -> Vec<i32> {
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
