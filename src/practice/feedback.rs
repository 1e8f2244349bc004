//! What marking finds. Entries count from 1.
//!
//! A wrong answer is told where it fails, then why, and neither gives the right answer away.

use serde::Serialize;

use crate::judge::{Cause, Claim, Finding, Mistake};

#[derive(Debug)]
pub(crate) struct Marking {
    pub feedback: Feedback,
    /// Every wrong answer has one, and no right answer.
    pub hint: Option<Hint>,
    pub mistakes: Vec<Mistake>,
    /// It shows the solution.
    pub illustration: Option<Illustration>,
}

/// That an answer is right, or where it is wrong.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Feedback {
    RightTable,
    RightFilling,
    RightFault,
    RightNoFault,
    /// The illustration shows why `near_miss` is not among them.
    RightChoices {
        near_miss: Option<i32>,
    },
    RightWord,
    RightSlide,

    /// `entry` is the first of `count` that are wrong.
    WrongEntries {
        entry: usize,
        count: usize,
    },
    TooFewValues,
    TooManyValues,
    ChangedGiven {
        entry: usize,
    },
    /// The first gap whose value leaves no way to fill the later ones.
    WrongGap {
        entry: usize,
    },
    StillPossible {
        entry: usize,
    },
    EarlierFault,
    SomeFault,
    CannotFollow {
        value: i32,
    },
    MissedChoices {
        count: usize,
    },
    TooFewLetters,
    TooManyLetters,
    /// The student's word has another value at `entry`.
    OtherTable {
        entry: usize,
    },
    LargerAlphabet {
        used: usize,
    },
    SlideTooFar,
    SlideTooShort,
}

/// Why an answer is wrong.
#[derive(Debug)]
pub(crate) enum Hint {
    /// `value` stands for a border of `length`, which is not the right one.
    Value {
        value: i32,
        length: i32,
        border: Border,
    },
    /// Sliding `by` keeps `kept` letters, which are too many or too few.
    Slide { by: i32, kept: i32, border: Border },
    /// The judge's own account, which names no right value.
    Fault(Box<Finding>),
    /// The answer is the whole table, with this many values.
    WholeTable { length: usize },
    /// How to find a fault without a word.
    BuildWord,
    /// How to find a fault against a word.
    CheckEach,
    /// This word has the values up to the one that was chosen.
    Witness(Vec<char>),
    /// This word has the values, and goes on with one that was missed.
    GoesOn(Vec<char>),
    /// When a word needs a new letter.
    ReuseLetters,
}

/// What is wrong with a supposed border of `prefix`.
#[derive(Debug)]
pub(crate) struct Border {
    pub prefix: Vec<char>,
    /// In a strong table, the letter that must not extend it.
    pub next: Option<char>,
    pub claim: Claim,
}

/// A table to draw under the exercise.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Illustration {
    pub values: Vec<i32>,
    /// Empty if it has no word.
    pub word: String,
    /// The entry whose last step to open.
    pub entry: usize,
}

/// An answer that is neither right nor wrong, and so costs no attempt.
#[derive(Debug)]
pub(crate) enum Unmarkable {
    Empty,
    NoNumbers,
    Unreadable(Box<Finding>),
    Blanks,
    NoPosition,
    NoDistance,
}

impl Marking {
    pub(super) fn right(feedback: Feedback) -> Self {
        Self {
            feedback,
            hint: None,
            mistakes: Vec::new(),
            illustration: None,
        }
    }

    pub(super) fn wrong(feedback: Feedback, hint: Hint) -> Self {
        Self {
            hint: Some(hint),
            ..Self::right(feedback)
        }
    }

    /// Wrong for the fault in `finding`, which it shows.
    pub(super) fn faulted(feedback: Feedback, finding: Finding) -> Self {
        let value = finding.fault.as_ref().and_then(|fault| fault.value);
        let hint = match value.zip(Border::at_fault(&finding)) {
            Some((value, border)) => Hint::Value {
                value,
                length: finding.convention.decode(value),
                border,
            },
            None => Hint::Fault(finding.clone().into()),
        };
        Self::wrong(feedback, hint).showing(&finding)
    }

    /// Opens `finding` at its fault, or else at its end.
    pub(super) fn showing(mut self, finding: &Finding) -> Self {
        let values = finding.table.values.clone();
        self.illustration = Some(Illustration {
            entry: (finding.fault.as_ref()).map_or(values.len(), |fault| fault.entry),
            word: finding.word.iter().flatten().collect(),
            values,
        });
        self
    }

    pub fn is_correct(&self) -> bool {
        self.hint.is_none()
    }
}

impl Feedback {
    /// The entry that it points at.
    pub fn entry(self) -> Option<usize> {
        match self {
            Self::WrongEntries { entry, .. }
            | Self::ChangedGiven { entry }
            | Self::WrongGap { entry }
            | Self::OtherTable { entry } => Some(entry),
            _ => None,
        }
    }
}

impl Border {
    /// The one that a table claims in vain, if that is its fault against a word.
    pub(super) fn at_fault(finding: &Finding) -> Option<Self> {
        let Cause::NotThisWord(difference) = &finding.fault.as_ref()?.cause else {
            return None;
        };
        Some(Self {
            prefix: finding.word.as_ref()?[..difference.position].to_vec(),
            next: difference.next,
            claim: difference.claim,
        })
    }
}
