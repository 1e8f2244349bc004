//! Marks an answer, and picks the step that explains it.

use serde::Serialize;

use super::generate::rejections;
use super::{Exercise, Task};
use crate::input::Table;
use crate::judge::judge;
use crate::{Options, Reason, Report, read_values, word};

/// The verdict on an answer, and the picture that explains it.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Marking {
    correct: bool,
    feedback: String,
    values: Vec<i32>,
    /// Empty if the picture has no word.
    word: String,
    /// The entry whose last step to open.
    entry: usize,
}

impl Marking {
    /// Opens `report` at its rejection, or else at its end.
    fn new(correct: bool, feedback: String, report: Report) -> Self {
        let values = report.values.unwrap_or_default();
        let entry = report
            .rejection
            .map_or(values.len(), |rejection| rejection.entry);
        Self {
            correct,
            feedback,
            values,
            word: report.word.unwrap_or_default(),
            entry,
        }
    }
}

impl Exercise {
    /// An answer that cannot be read is an error, and not a wrong answer.
    pub fn mark(&self, answer: &str) -> Result<Marking, String> {
        if answer.trim().is_empty() {
            return Err("Give an answer first.".into());
        }
        let numbers = || {
            if !answer.contains(char::is_numeric) {
                return Err("That answer has no numbers. Give values such as 0 0 1 2.".into());
            }
            read_values(answer)
                .swap_remove(0)
                .map_err(|error| error.message)
        };
        Ok(match self.task {
            Task::Fill => self.mark_table(&numbers()?),
            Task::Spot if answer == "none" => self.mark_position(None),
            Task::Spot => {
                self.mark_position(answer.parse().map(Some).map_err(|_| "Choose a position.")?)
            }
            Task::Next => self.mark_choices(&numbers()?),
            Task::Word => self.mark_word(answer),
        })
    }

    fn report(&self, values: &[i32], word: Option<&str>) -> Report {
        let word = word.map(str::to_owned);
        let options = Options {
            word,
            zero_based: self.zero_based,
            ..Options::default()
        };
        Report::of(
            &judge(Table::of(values.to_vec()), self.convention, &options),
            &options,
        )
    }

    /// The report on `values` that knows no more than the student does.
    fn report_as_shown(&self, values: &[i32]) -> Report {
        self.report(values, self.word.as_deref())
    }

    fn mark_table(&self, answer: &[i32]) -> Marking {
        let report = self.report_as_shown(answer);
        if !report.valid {
            let wrong = report.wrong_entries().len();
            let entries = if wrong == 1 {
                "entry is"
            } else {
                "entries are"
            };
            return Marking::new(
                false,
                format!("{wrong} {entries} wrong, missing or extra."),
                report,
            );
        }
        let pi = word::pi(&self.source.chars().collect::<Vec<_>>());
        let hardest = (1..pi.len())
            .filter(|&i| pi[i] <= pi[i - 1])
            .max_by_key(|&i| (pi[i], pi[i - 1]));
        let feedback =
            "Every entry is right. Below, the algorithm computes the hardest one.".into();
        Marking {
            values: Vec::new(),
            entry: hardest.map_or(pi.len(), |i| i + 1),
            ..Marking::new(true, feedback, report)
        }
    }

    fn mark_position(&self, position: Option<usize>) -> Marking {
        let report = self.report_as_shown(&self.values);
        let chosen = position.map(|position| position.saturating_add(usize::from(self.zero_based)));
        let (correct, feedback) = match (chosen, first_fault(&report)) {
            (None, None) => (true, "Every value is possible."),
            (chosen, fault) if chosen == fault => (true, "That is the first impossible value."),
            (Some(chosen), fault) if fault.is_none_or(|fault| chosen < fault) => {
                let so_far = self.report_as_shown(&self.values[..chosen.min(self.values.len())]);
                return Marking::new(
                    false,
                    "The table is still possible at that value.".into(),
                    so_far,
                );
            }
            (Some(_), _) => (false, "An earlier value is already impossible."),
            (None, _) => (false, "One of the values is impossible."),
        };
        Marking::new(correct, feedback.into(), report)
    }

    fn mark_choices(&self, chosen: &[i32]) -> Marking {
        let with = |value: i32| self.report_as_shown(&[&self.values[..], &[value]].concat());
        let is_allowed = |value: i32| first_fault(&with(value)).is_none();
        if let Some(&wrong) = chosen.iter().find(|&&value| !is_allowed(value)) {
            return Marking::new(false, format!("{wrong} cannot come next."), with(wrong));
        }
        if let Some(&missed) = self
            .choices
            .iter()
            .find(|value| !chosen.contains(value) && is_allowed(**value))
        {
            return Marking::new(false, format!("{missed} may come next too."), with(missed));
        }
        let near_misses =
            rejections(self.convention, &self.values).filter(|&(value, _)| !is_allowed(value));
        match near_misses
            .max_by_key(|&(_, reason)| (reason == Reason::Shadowed, reason != Reason::OutOfRange))
        {
            Some((value, _)) => Marking::new(
                true,
                format!("Those are all. See below why {value} is not one."),
                with(value),
            ),
            None => Marking::new(true, "Those are all.".into(), with(chosen[0])),
        }
    }

    fn mark_word(&self, answer: &str) -> Marking {
        let against = self.report(&self.values, Some(answer));
        if let Some(rejection) = &against.rejection {
            // A space may be a letter, but where that fails it was meant as a gap.
            let unspaced: String = answer.split_whitespace().collect();
            if unspaced != answer {
                return self.mark_word(&unspaced);
            }
            let feedback = match rejection.reason {
                Reason::TooShort => "That word has too many letters for this table.",
                Reason::TooLong => "That word has too few letters for this table.",
                _ => "That word has another table.",
            };
            return Marking::new(false, feedback.into(), against);
        }
        let mut letters: Vec<char> = answer.chars().collect();
        // A strong table that ends with the word can need another alphabet than one that goes on.
        let ends_with_word = letters.len() + self.convention.shift() == self.values.len();
        let whole = against
            .complete
            .clone()
            .flatten()
            .filter(|_| ends_with_word);
        let fewest = whole.map_or(against.letters, |whole| whole.letters).max(1) as usize;
        letters.sort_unstable();
        letters.dedup();
        if letters.len() <= fewest {
            return Marking::new(
                true,
                "Your word has this table, and no smaller alphabet will do.".into(),
                against,
            );
        }
        let used = letters.len();
        let feedback = format!(
            "Your word has this table, but it uses {used} different letters, and {fewest} will do."
        );
        let needs_word = self.convention.definition().needs_word;
        Marking::new(
            false,
            feedback,
            if needs_word {
                against
            } else {
                self.report(&self.values, None)
            },
        )
    }
}

/// The first entry that is there and fails. A table that only stops early has none.
fn first_fault(report: &Report) -> Option<usize> {
    report
        .rejection
        .as_ref()
        .filter(|rejection| rejection.value.is_some())
        .map(|rejection| rejection.entry)
}
