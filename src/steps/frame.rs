//! Everything that the page draws at one step.

use serde::Serialize;

use super::ints::Ints;
use super::shape::{Borders, Shape};
use super::slope::Slope;
use super::{Stage, Timeline};
use crate::convention::Core;
use crate::pi::Bits;
use crate::strong::Slopes;
use crate::trace::Step;
use crate::{Reason, word};

/// The state just after one step.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "wasm", tsify(missing_as_null))]
pub(crate) struct Frame {
    stage: Stage,
    /// The position, in the core table, of the value being read; 0 if it has none.
    position: usize,
    /// Whether this is the last step of its value.
    decided: bool,
    /// Why the value is rejected, at its last step.
    reason: Option<Reason>,
    /// The core's values that the user's stand for, up to `position`.
    typed: Ints,
    /// The π that the trees belong to. For π′ it is the largest that fits.
    pi: Ints,
    shape: Shape,
    borders: Option<Borders>,
    slope: Option<Slope>,
}

impl Frame {
    /// A frame that shows the whole of `pi`.
    fn new(stage: Stage, position: usize, pi: Vec<i32>) -> Self {
        Self {
            stage,
            position,
            decided: true,
            reason: None,
            typed: Ints::default(),
            shape: Shape::of(&pi),
            pi: Ints(pi),
            borders: None,
            slope: None,
        }
    }

    fn spell_as(&mut self, word: &[char]) {
        self.shape.letters = Ints(word.iter().map(|&letter| letter as i32).collect());
    }
}

/// The first `step` of `stages`, but at least one, and whether those are all.
fn take(stages: &[Stage], step: usize) -> (&[Stage], bool) {
    (&stages[..step.clamp(1, stages.len())], step >= stages.len())
}

fn steps(stages: &[Stage]) -> impl Iterator<Item = Step> {
    stages.iter().filter_map(|stage| {
        if let Stage::Run { step } = stage {
            Some(*step)
        } else {
            None
        }
    })
}

impl Timeline<'_> {
    /// The frame after `step` of `entry`, both from 1. An entry that has no steps gives an empty one.
    pub fn frame(&self, entry: usize, step: usize) -> Frame {
        self.find_frame(entry, step)
            .unwrap_or_else(|| Frame::new(Stage::Empty, 0, Vec::new()))
    }

    fn find_frame(&self, entry: usize, step: usize) -> Option<Frame> {
        if let Some(word) = self.word_to_compute() {
            return computing(word, entry, step);
        }
        self.values.get(entry.checked_sub(1)?)?;
        let position = entry - self.convention.shift();
        let is_wrong = self.wrong_entry == Some(entry);
        let mut frame = match (&self.word, self.convention.core()) {
            _ if position == 0 => Frame {
                reason: is_wrong.then_some(Reason::OutOfRange),
                ..Frame::new(Stage::Constant, 0, Vec::new())
            },
            (Some(word), _) if is_wrong => self.differing(word, position),
            (_, Core::Pi) => self.testing(position, step)?,
            (_, Core::Strong) => self.adjusting(position, step)?,
        };
        frame.typed = Ints(self.core.iter().copied().take(position).collect());
        if is_wrong && position > 0 {
            frame
                .typed
                .push(self.convention.decode(self.values[entry - 1]));
        }
        Some(frame)
    }

    fn testing(&self, position: usize, step: usize) -> Option<Frame> {
        let (stages, reason) =
            self.stages(&mut self.validator_before::<Bits>(position)?, position)?;
        let (taken, decided) = take(&stages, step);
        let mut frame = Frame::new(*taken.last()?, position, self.core[..position - 1].to_vec());
        steps(taken).for_each(|step| frame.shape.apply(step));
        frame.borders = frame.shape.borders(position, self.max_letters);

        let lettered = frame.shape.letters.len();
        frame.pi.extend(&self.core[position - 1..lettered]);
        if let Some(word) = &self.word {
            frame.spell_as(&word[..lettered]);
        }
        Some(Frame {
            decided,
            reason: reason.filter(|_| decided),
            ..frame
        })
    }

    fn adjusting(&self, position: usize, step: usize) -> Option<Frame> {
        let mut validator = self.validator_before::<Slopes>(position)?;
        let mut slope = Slope::of(&validator);
        let (stages, reason) = self.stages(&mut validator, position)?;
        let (taken, decided) = take(&stages, step);
        steps(taken).for_each(|step| slope.apply(step));

        let frame = Frame::new(*taken.last()?, position, slope.largest_pi(position + 1));
        let borders = frame.shape.borders(slope.start, self.max_letters);
        Some(Frame {
            decided,
            reason: reason.filter(|_| decided),
            borders,
            slope: Some(slope),
            ..frame
        })
    }

    /// Draws the word's own table, since the user's is not its.
    fn differing(&self, word: &[char], position: usize) -> Frame {
        // π′ depends on the letter that follows.
        let shown = word
            .len()
            .min(position + usize::from(self.convention.core() == Core::Strong));
        let (stage, reason) = if position > word.len() {
            (Stage::Surplus, Reason::TooLong)
        } else {
            (Stage::Differ, Reason::NotThisWord)
        };
        let mut frame = Frame::new(stage, position, word::pi(&word[..shown]));
        frame.borders = frame.shape.borders(shown, u32::MAX);
        frame.spell_as(&word[..shown]);
        Frame {
            reason: Some(reason),
            ..frame
        }
    }
}

/// A step of Compute-π.
fn computing(word: &[char], position: usize, step: usize) -> Option<Frame> {
    let pi = word::pi(word.get(..position)?);
    let known = position.checked_sub(1)?;
    let mut stages = Vec::new();
    word::extend_pi(word, &pi[..known], &mut stages);
    let stages: Vec<Stage> = stages.into_iter().map(|step| Stage::Run { step }).collect();
    let (taken, decided) = take(&stages, step);

    let mut frame = Frame::new(*taken.last()?, position, pi);
    frame.pi.truncate(known + usize::from(decided));
    frame.borders = frame.shape.borders(position, u32::MAX);
    frame.spell_as(&word[..position]);
    Some(Frame { decided, ..frame })
}
