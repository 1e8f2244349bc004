//! Marks an answer, by asking the judge about it.

use super::exercise::{Exercise, Task, first_fault};
use super::feedback::{Border, Feedback, Hint, Illustration, Marking, Unmarkable};
use super::variant::rejections;
use crate::convention::Core;
use crate::input::Table;
use crate::judge::{self, Claim, Finding, Options, differences};
use crate::validator::Reason;
use crate::word::{self, letter};

/// The values in an answer, in any notation.
pub(crate) fn read_answer(answer: &str) -> Result<Vec<i32>, Unmarkable> {
    if !answer.contains(char::is_numeric) {
        return Err(Unmarkable::NoNumbers);
    }
    let finding = judge::findings(answer, &Options::default()).swap_remove(0);
    match finding.unreadable_at() {
        Some(_) => Err(Unmarkable::Unreadable(finding.into())),
        None if finding.table.blanks.is_empty() => Ok(finding.table.values),
        None => Err(Unmarkable::Blanks),
    }
}

impl Exercise {
    pub fn mark(&self, answer: &str) -> Result<Marking, Unmarkable> {
        if answer.trim().is_empty() {
            return Err(Unmarkable::Empty);
        }
        Ok(match self.task {
            Task::Fill => self.mark_table(&read_answer(answer)?),
            Task::Gaps => self.mark_filling(&read_answer(answer)?),
            Task::Next => self.mark_choices(&read_answer(answer)?),
            Task::Word => self.mark_word(answer),
            Task::Spot if answer == "none" => self.mark_entry(None),
            Task::Spot => {
                let position = answer.parse().ok();
                let entry = position.and_then(|at: usize| at.checked_add(self.zero_based.into()));
                let entry = entry.filter(|entry| (1..=self.values.len()).contains(entry));
                self.mark_entry(Some(entry.ok_or(Unmarkable::NoPosition)?))
            }
            // The reader would take “10” for two digits of a table.
            Task::Slide => match answer.trim().parse() {
                Ok(by @ 1..) => self.mark_slide(by),
                _ => return Err(Unmarkable::NoDistance),
            },
        })
    }

    pub fn mark_table(&self, answer: &[i32]) -> Marking {
        let finding = self.judge_as_shown(answer);
        let Some(fault) = &finding.fault else {
            return self.hardest_entry();
        };
        let feedback = match fault.reason {
            Reason::TooShort => Feedback::TooFewValues,
            Reason::TooLong => Feedback::TooManyValues,
            _ => Feedback::WrongEntries {
                entry: fault.entry,
                count: (differences(self.convention, &self.word, answer).iter())
                    .filter(|&&entry| entry <= answer.len())
                    .count(),
            },
        };
        Marking {
            mistakes: finding.mistakes.clone(),
            ..Marking::faulted(feedback, finding)
        }
    }

    /// A right table is shown being computed, at the mismatch that keeps the longest border.
    fn hardest_entry(&self) -> Marking {
        let pi = word::pi(&self.word);
        let hardest = (1..pi.len())
            .filter(|&i| pi[i] <= pi[i - 1])
            .max_by_key(|&i| (pi[i], pi[i - 1]));
        Marking {
            illustration: Some(Illustration {
                values: Vec::new(),
                word: self.word.iter().collect(),
                entry: hardest.map_or(pi.len(), |i| i + 1),
            }),
            ..Marking::right(Feedback::RightTable)
        }
    }

    fn mark_filling(&self, answer: &[i32]) -> Marking {
        let length = self.values.len();
        let is_changed = |&i: &usize| !self.gaps.contains(&i) && answer[i] != self.values[i];
        let misfit = match answer.len() {
            given if given < length => Some(Feedback::TooFewValues),
            given if given > length => Some(Feedback::TooManyValues),
            _ => (0..length)
                .find(is_changed)
                .map(|i| Feedback::ChangedGiven { entry: i + 1 }),
        };
        if let Some(feedback) = misfit {
            return Marking::wrong(feedback, Hint::WholeTable { length });
        }
        let wrong_gap = (0..length)
            .filter(|i| self.gaps.contains(i))
            .find_map(|gap| {
                let finding = self.judge_up_to(gap, answer);
                first_fault(&finding)
                    .map(|_| Marking::faulted(Feedback::WrongGap { entry: gap + 1 }, finding))
            });
        let marking = wrong_gap.unwrap_or_else(|| Marking::right(Feedback::RightFilling));
        marking.showing(&self.judge_as_shown(answer))
    }

    /// The finding about `answer` with the gaps after index `gap` still blank.
    fn judge_up_to(&self, gap: usize, answer: &[i32]) -> Finding {
        let mut table = Table::of(answer.to_vec());
        table.blanks = (gap + 1..answer.len())
            .filter(|i| self.gaps.contains(i))
            .collect();
        self.judge_table(table, self.shown_word())
    }

    fn mark_entry(&self, chosen: Option<usize>) -> Marking {
        let finding = self.judge_as_shown(&self.values);
        let method = match self.shown_word() {
            Some(_) => Hint::CheckEach,
            None => Hint::BuildWord,
        };
        let marking = match (chosen, first_fault(&finding)) {
            (None, None) => Marking::right(Feedback::RightNoFault),
            (chosen, fault) if chosen == fault => Marking::right(Feedback::RightFault),
            (Some(entry), fault) if fault.is_none_or(|fault| entry < fault) => {
                let witness = witness(&self.judge_as_shown(&self.values[..entry]));
                Marking::wrong(
                    Feedback::StillPossible { entry },
                    witness.map_or(method, Hint::Witness),
                )
            }
            (Some(_), _) => Marking::wrong(Feedback::EarlierFault, method),
            (None, _) => Marking::wrong(Feedback::SomeFault, method),
        };
        marking.showing(&finding)
    }

    fn mark_choices(&self, chosen: &[i32]) -> Marking {
        let is_wrong = |value: i32| first_fault(&self.followed_by(value)).is_some();
        if let Some(&value) = chosen.iter().find(|&&value| is_wrong(value)) {
            return Marking::faulted(Feedback::CannotFollow { value }, self.followed_by(value));
        }
        let mut missed = self.choices();
        missed.retain(|&value| !chosen.contains(&value) && !is_wrong(value));
        if let Some(&value) = missed.first() {
            let (finding, count) = (self.followed_by(value), missed.len());
            let hint = witness(&finding).map_or(Hint::CheckEach, Hint::GoesOn);
            return Marking::wrong(Feedback::MissedChoices { count }, hint).showing(&finding);
        }
        let near_miss = rejections(self.convention, &self.values)
            .filter(|&(value, _)| is_wrong(value))
            .max_by_key(|&(_, reason)| (reason == Reason::Shadowed, reason != Reason::OutOfRange))
            .map(|(value, _)| value);
        Marking::right(Feedback::RightChoices { near_miss })
            .showing(&self.followed_by(near_miss.unwrap_or(chosen[0])))
    }

    fn mark_word(&self, answer: &str) -> Marking {
        let letters: Vec<char> = answer.chars().collect();
        let against = self.judge(&self.values, Some(&letters));
        if let Some(fault) = &against.fault {
            // A space may be a letter, but where that fails it was meant as a gap.
            let unspaced: String = answer.split_whitespace().collect();
            if unspaced != answer {
                return self.mark_word(&unspaced);
            }
            let feedback = match fault.reason {
                Reason::TooShort => Feedback::TooManyLetters,
                Reason::TooLong => Feedback::TooFewLetters,
                _ => Feedback::OtherTable { entry: fault.entry },
            };
            return Marking::faulted(feedback, against);
        }
        // A strong table that ends with the word can need another alphabet than one that goes on.
        let ends_with_word = letters.len() + self.convention.shift() == self.values.len();
        let whole = against
            .accepted
            .complete
            .clone()
            .flatten()
            .filter(|_| ends_with_word);
        let fewest = whole.map_or(against.accepted.letters, |whole| whole.letters);
        let used = (0..letters.len())
            .filter(|&i| !letters[..i].contains(&letters[i]))
            .count();
        if used <= fewest.max(1) as usize {
            return Marking::right(Feedback::RightWord).showing(&against);
        }
        let needs_word = self.convention.definition().needs_word;
        Marking::wrong(Feedback::LargerAlphabet { used }, Hint::ReuseLetters)
            .showing(&self.judge(&self.values, needs_word.then_some(&letters)))
    }

    fn mark_slide(&self, by: i32) -> Marking {
        let (matched, right) = self.kept();
        let kept = matched as i32 - by;
        let prefix = self.word[..matched].to_vec();
        let length = kept.max(0) as usize;
        let (feedback, claim) = match kept {
            _ if kept == right => return Marking::right(Feedback::RightSlide),
            _ if kept < right => (Feedback::SlideTooFar, Claim::TooShort),
            _ if prefix.ends_with(&prefix[..length]) => {
                (Feedback::SlideTooShort, Claim::Extended { length })
            }
            _ => (Feedback::SlideTooShort, Claim::NoBorder { length }),
        };
        let next = (self.convention.core() == Core::Strong).then(|| self.word[matched]);
        let border = Border {
            prefix,
            next,
            claim,
        };
        Marking::wrong(feedback, Hint::Slide { by, kept, border })
    }
}

/// A word with the values of `finding`, unless the student has been given one.
fn witness(finding: &Finding) -> Option<Vec<char>> {
    let witness = finding.accepted.witness.as_ref()?;
    let is_news = finding.word.is_none() && !witness.is_empty();
    is_news.then(|| witness.iter().copied().map(letter).collect())
}
