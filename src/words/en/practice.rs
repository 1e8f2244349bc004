use super::English;
use super::grammar::{count, list};
use crate::judge::Claim;
use crate::practice::{Border, Feedback, Hint, Question, Solution, Task, Unfit, Unmarkable};
use crate::words::Voice;
use crate::words::conventions::Conventions;
use crate::words::phrase::{joined, number, quote_word};
use crate::words::practice::Practice;
use crate::words::verdicts::Verdicts;

impl Practice for English {
    fn prompt(&self, voice: Voice, task: Task, question: &Question) -> String {
        let (before, after) = match (task, question.word.is_some()) {
            (Task::Fill, _) => ("Write the", "table of this word."),
            (Task::Spot, false) => (
                "At which position is the first value that no word can have in its",
                "table?",
            ),
            (Task::Spot, true) => (
                "At which position is the first wrong value in this word’s",
                "table?",
            ),
            (Task::Next, _) => ("Choose every value that may come next in this", "table."),
            (Task::Word, _) => (
                "Give a word that has this",
                "table, with as few different letters as possible.",
            ),
            (Task::Gaps, false) => ("Fill the gaps, so that some word has this", "table."),
            (Task::Gaps, true) => ("Fill the gaps in this word’s", "table."),
            (Task::Slide, _) => (
                "The last letter of this text does not match the pattern. With the",
                "table, how many positions does the pattern slide before the next comparison?",
            ),
        };
        format!("{before} {} {after}", self.name(voice.convention))
    }

    fn feedback(&self, voice: Voice, feedback: Feedback) -> String {
        let at = feedback.entry().map_or(0, |entry| voice.index(entry));
        let fixed = match feedback {
            Feedback::RightTable => {
                "Every entry is right. Below, the algorithm computes the hardest one."
            }
            Feedback::RightFilling => "Some word has this table.",
            Feedback::RightFault => "That is the first impossible value.",
            Feedback::RightNoFault => "Every value is possible.",
            Feedback::RightChoices { near_miss: None } => "Those are all.",
            Feedback::RightChoices {
                near_miss: Some(value),
            } => {
                return format!("Those are all. See below why {} is not one.", number(value));
            }
            Feedback::RightWord => "Your word has this table, and no smaller alphabet will do.",
            Feedback::RightSlide => "The last row shows where the pattern lands.",
            Feedback::WrongEntries { count: 1, .. } => {
                return format!("Position {at} is wrong.");
            }
            Feedback::WrongEntries { count, .. } => {
                return format!("{count} entries are wrong. The first is at position {at}.");
            }
            Feedback::TooFewValues => "The table needs more values.",
            Feedback::TooManyValues => "The table has too many values.",
            Feedback::ChangedGiven { .. } => {
                return format!("Position {at} is not a gap, and must keep its value.");
            }
            Feedback::WrongGap { .. } => {
                return format!("With your value at position {at}, the table cannot be completed.");
            }
            Feedback::StillPossible { entry } => {
                return format!(
                    "Up to position {}, the table is still possible.",
                    voice.index(entry)
                );
            }
            Feedback::EarlierFault => "An earlier value is already impossible.",
            Feedback::SomeFault => "One of the values is impossible.",
            Feedback::CannotFollow { value } => {
                return format!("{} cannot come next.", number(value));
            }
            Feedback::MissedChoices { count: missed } => {
                return format!(
                    "All that you chose may come next, but you missed {}.",
                    count(missed, "value")
                );
            }
            Feedback::TooFewLetters => "That word has too few letters for this table.",
            Feedback::TooManyLetters => "That word has too many letters for this table.",
            Feedback::OtherTable { .. } => {
                return format!("Your word’s table has another value at position {at}.");
            }
            Feedback::LargerAlphabet { used } => {
                return format!(
                    "Your word has this table, but it uses {used} different letters, and fewer will do."
                );
            }
            Feedback::SlideTooFar => "That is too far.",
            Feedback::SlideTooShort => "It can slide further.",
        };
        fixed.into()
    }

    fn hint(&self, voice: Voice, hint: &Hint) -> String {
        match hint {
            Hint::Value { value, .. } if *value < voice.convention.lowest() => {
                format!("No value is below {}.", number(voice.convention.lowest()))
            }
            Hint::Value { value, length, border } => {
                let (value, prefix) = (number(*value), quote_word(&border.prefix));
                let claim = match length {
                    ..0 => format!("no border of {prefix} will do"),
                    0 if border.next.is_none() => format!("{prefix} has only the empty border"),
                    _ => format!("{prefix} has a border of length {length}"),
                };
                format!("The {value} there says that {claim}. {}", flaw(border, *length))
            }
            Hint::Slide { kept: ..0, border, .. } => format!(
                "That passes the letter that failed, where a match may still start or go on. Look at the borders of {}.",
                quote_word(&border.prefix)
            ),
            Hint::Slide { by, kept, border } => format!(
                "A slide of {by} says that {}, the part that matched, has a border of length {kept}. {}",
                quote_word(&border.prefix),
                flaw(border, *kept)
            ),
            Hint::Fault(finding) => (finding.fault.as_ref())
                .map(|fault| self.cause(voice, finding, fault))
                .unwrap_or_default(),
            Hint::WholeTable { length } => {
                format!("Give the whole table of {}, and change only the gaps.", count(*length, "value"))
            }
            Hint::BuildWord => "Build a word from the left. A border tells you which earlier letters to \
                repeat; where none does, take a new letter. Then check that your word really has each value."
                .into(),
            Hint::CheckEach => "Work out the word’s table yourself, and compare.".into(),
            Hint::Witness(word) => format!("{} has the values up to there. Try to go on from it.", quote_word(word)),
            Hint::GoesOn(word) => format!("{} has these values, and one more. Which?", quote_word(word)),
            Hint::ReuseLetters => "Take a new letter only where each letter that you have used would make a \
                border that the table does not allow."
                .into(),
        }
    }

    fn solution(&self, voice: Voice, solution: &Solution) -> String {
        match solution {
            Solution::Table(values) => joined(values, " ").replace('-', "−"),
            Solution::Fault(Some(entry)) => format!("Position {}.", voice.index(*entry)),
            Solution::Fault(None) => "Every value is possible.".into(),
            Solution::Choices(values) if values.is_empty() => "No value may come next.".into(),
            Solution::Choices(values) => {
                let values: Vec<String> = values.iter().copied().map(number).collect();
                format!("{}.", list(&values))
            }
            Solution::Word(word) => format!("“{word}”, for example."),
            Solution::Slide { kept: ..0, by, .. } => {
                format!("{by}. No border will do, so the pattern passes the letter that failed.")
            }
            Solution::Slide { matched, kept, by } => format!(
                "{by}. Of the {} that matched, a border of length {kept} is kept, and {matched} − {kept} = {by}.",
                count(*matched, "letter")
            ),
        }
    }

    fn unfit(&self, unfit: &Unfit, cause: &str) -> String {
        match unfit {
            Unfit::TooLong { most } => {
                format!("An exercise may have at most {most} values or letters.")
            }
            Unfit::Unreadable(_) => format!("The values of this exercise cannot be read. {cause}"),
            Unfit::Invalid(_) => format!("This exercise needs a valid table. {cause}"),
            Unfit::Blanks => "Only the exercise “gaps” takes a table with blanks.".into(),
            Unfit::OneLetter => "This exercise needs a pattern of at least 2 letters.".into(),
            Unfit::OwnSet => {
                "Your own word or values make one exercise. For a set, leave them out.".into()
            }
            Unfit::SetTooLarge { most } => {
                format!("A set or a quiz may have at most {most} questions.")
            }
            Unfit::TooFew { exist } => format!(
                "This exercise has only {} at this level. Ask for fewer, or choose another level.",
                count(*exist, "different question")
            ),
        }
    }

    fn unmarkable(&self, unmarkable: &Unmarkable, cause: &str) -> String {
        match unmarkable {
            Unmarkable::Empty => "Give an answer first.",
            Unmarkable::NoNumbers => "That answer has no numbers. Give values such as 0 0 1 2.",
            Unmarkable::Unreadable(_) => cause,
            Unmarkable::Blanks => "Replace each “?” with a value.",
            Unmarkable::NoPosition => "Choose a position of the table.",
            Unmarkable::NoDistance => "Give one whole number, 1 or more.",
        }
        .into()
    }
}

/// What is wrong with a border of `length`.
fn flaw(border: &Border, length: i32) -> String {
    let prefix = &border.prefix[..];
    let next = border.next.map(|next| quote_word(&[next]));
    match (border.claim, next) {
        (Claim::TooShort, None) => {
            "But it has a longer one: compare how it starts with how it ends.".into()
        }
        (Claim::TooShort, Some(next)) => format!(
            "But it has {} that the next letter, {next}, does not extend.",
            if length < 0 {
                "one, perhaps empty,"
            } else {
                "a longer one"
            }
        ),
        (Claim::NotShorter, _) => "But a border must be shorter than the word that has it.".into(),
        (Claim::NoBorder { length }, _) => format!(
            "But it starts with {} and ends with {}.",
            quote_word(&prefix[..length]),
            quote_word(&prefix[prefix.len() - length..])
        ),
        (Claim::Extended { .. }, next) => format!(
            "It has, but the next letter, {}, extends that border, so it does not count.",
            next.unwrap_or_default()
        ),
    }
}
