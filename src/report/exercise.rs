//! Exercises and their markings, put into words.

use serde::Serialize;

use super::shape::InputError;
use crate::convention::Convention;
use crate::judge::{Finding, Mistake};
use crate::language::Language;
use crate::practice::{Exercise, Illustration, Marking, Solution, Task, Unfit, Unmarkable};
use crate::words::Voice;

/// An exercise as it is put to the student. It does not hold the answer.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub(crate) struct Posed {
    pub task: Task,
    pub convention: Convention,
    /// The seed that gives this exercise on its own.
    pub seed: String,
    pub prompt: String,
    /// The convention's name.
    pub name: &'static str,
    pub definition: String,
    pub word: Option<String>,
    /// A gap has no value.
    pub values: Vec<Option<i32>>,
    /// The text of a search, up to the letter that fails.
    pub text: Option<String>,
    /// The values to choose from, if any.
    pub choices: Vec<i32>,
    /// Whether a table in this convention can hold a negative value.
    pub negative: bool,
}

/// The verdict on an answer, with all the help that can be asked for.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub(crate) struct Marked {
    pub correct: bool,
    /// That it is right, or where it is wrong.
    pub feedback: String,
    /// The entry that `feedback` points at, from 1.
    pub wrong: Option<usize>,
    pub why: Option<String>,
    pub mistakes: Vec<Mistake>,
    pub solution: String,
    /// How far the pattern slides, if that was asked.
    pub slide: Option<usize>,
    pub illustration: Option<Illustration>,
}

pub(super) fn voice_of(exercise: &Exercise) -> Voice {
    Voice {
        convention: exercise.convention,
        zero_based: exercise.zero_based,
    }
}

impl Posed {
    pub fn of(exercise: &Exercise, language: Language) -> Self {
        let (words, convention) = (language.words(), exercise.convention);
        let question = exercise.question();
        Self {
            task: exercise.task,
            convention,
            seed: exercise.seed.clone(),
            prompt: words.prompt(voice_of(exercise), exercise.task, &question),
            name: words.name(convention),
            definition: words.definition(convention),
            word: question.word,
            values: question.values,
            text: question.text,
            choices: exercise.choices(),
            negative: convention.can_start_with(-1),
        }
    }
}

impl Marked {
    pub fn of(exercise: &Exercise, marking: Marking, language: Language) -> Self {
        let (words, voice) = (language.words(), voice_of(exercise));
        let solution = exercise.solution();
        Self {
            correct: marking.is_correct(),
            feedback: words.feedback(voice, marking.feedback),
            wrong: marking.feedback.entry(),
            why: marking.hint.map(|hint| words.hint(voice, &hint)),
            mistakes: marking.mistakes,
            solution: words.solution(voice, &solution),
            slide: match solution {
                Solution::Slide { by, .. } => Some(by),
                _ => None,
            },
            illustration: marking.illustration,
        }
    }
}

fn why_unreadable(finding: &Finding, language: Language) -> String {
    InputError::of(finding, language).map_or_else(String::new, |error| error.message)
}

pub(crate) fn unfit_message(unfit: &Unfit, zero_based: bool, language: Language) -> String {
    let words = language.words();
    let cause = match unfit {
        Unfit::Unreadable(finding) => why_unreadable(finding, language),
        Unfit::Invalid(finding) => {
            let convention = finding.convention;
            words.verdict(
                Voice {
                    convention,
                    zero_based,
                },
                finding.verdict(),
            )
        }
        _ => String::new(),
    };
    words.unfit(unfit, &cause)
}

pub(crate) fn unmarkable_message(unmarkable: &Unmarkable, language: Language) -> String {
    let cause = match unmarkable {
        Unmarkable::Unreadable(finding) => why_unreadable(finding, language),
        _ => String::new(),
    };
    language.words().unmarkable(unmarkable, &cause)
}
