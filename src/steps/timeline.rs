//! The steps of one check, kept from one version of the table to the next.
//!
//! An entry has the steps of its value in the validator. Two kinds never reach a validator and have
//! one step each: a convention's constant first entry, and the first entry that differs from a given
//! word. A word with no values has the steps of Compute-π instead.

use super::borders::Borders;
use super::course::{self, Course, Steps};
use super::frame::{Filled, Frame, Stage};
use super::shape::Shape;
use super::still::Still;
use super::survey::Decider;
use crate::convention::{Convention, Core};
use crate::judge::{Accepted, Finding, Validation};
use crate::validator::Reason;
use crate::word;

/// Validates for the judge, and then answers for the steps of the finding that came of it.
pub(crate) struct Timeline {
    course: Box<dyn Course>,
    /// What `course` was started with.
    terms: (Core, u32),
    shape: Shape,
    /// For a word alone, its π and the number of steps up to the end of each letter.
    computed: Option<(Vec<i32>, Vec<u32>)>,
    /// The last frame that was asked for, which `shape` still shows.
    shown: Option<((usize, usize), Frame)>,
}

impl Default for Timeline {
    fn default() -> Self {
        let terms = (Core::Pi, u32::MAX);
        Self {
            course: course::start(terms.0, terms.1),
            terms,
            shape: Shape::new(),
            computed: None,
            shown: None,
        }
    }
}

impl Validation for Timeline {
    fn validate(
        &mut self,
        convention: Convention,
        values: &[i32],
        max_letters: Option<u32>,
    ) -> (Accepted, Option<(usize, Reason)>) {
        let terms = (convention.core(), max_letters.unwrap_or(u32::MAX));
        if std::mem::replace(&mut self.terms, terms) != terms {
            self.course = course::start(terms.0, terms.1);
        }
        let constant = convention.definition().first;
        let awaited = constant.filter(|constant| values.first() != Some(constant));
        let core = convention.read(if awaited.is_some() { &[] } else { values });
        let outcome = self.course.read(core);
        let mut accepted = self.course.accepted(convention);
        if let Some(constant) = awaited {
            accepted.allowed = vec![constant];
            return (accepted, values.first().map(|_| (1, Reason::OutOfRange)));
        }
        let entry = convention.shift() + self.course.ends().len();
        (accepted, outcome.err().map(|reason| (entry, reason)))
    }
}

impl Timeline {
    /// Prepares the steps of `finding`, which must be the last that it validated for.
    pub fn follow(&mut self, finding: &Finding) {
        self.shown = None;
        let alone = finding.word.as_deref();
        let alone = alone.filter(|_| finding.table.values.is_empty());
        self.computed = alone.map(|word| {
            let (mut pi, mut ends, mut steps) = (Vec::new(), Vec::new(), Steps::default());
            while pi.len() < word.len() {
                pi.push(word::extend_pi(word, &pi, &mut steps));
                ends.push(steps.count as u32);
            }
            (pi, ends)
        });
    }

    /// How many entries have steps: those up to and including the first that fails.
    pub fn entries(&self, finding: &Finding) -> usize {
        let given = finding.table.values.len();
        match (&self.computed, &finding.fault) {
            _ if finding.unreadable_at().is_some() => 0,
            (Some((pi, _)), _) => pi.len(),
            (None, Some(fault)) => given.min(fault.entry),
            (None, None) => given,
        }
    }

    /// How many steps there are up to the end of `entry`.
    pub fn steps_through(&self, finding: &Finding, entry: usize) -> usize {
        let entry = entry.min(self.entries(finding));
        let (ends, shift) = match &self.computed {
            Some((_, ends)) => (&ends[..], 0),
            None => (self.course.ends(), finding.convention.shift()),
        };
        let validated = entry.saturating_sub(shift).min(ends.len());
        let theirs = ends[..validated].last().map_or(0, |&end| end as usize);
        theirs + entry - validated
    }

    /// The state after `step` of `entry`, both from 1. An entry without steps gives an empty one.
    pub fn still<'a>(&'a mut self, finding: &'a Finding, entry: usize, step: usize) -> Still<'a> {
        let frame = match self.shown.take() {
            Some((name, frame)) if name == (entry, step) => frame,
            _ => self.make_frame(finding, entry, step),
        };
        let frame = &self.shown.insert(((entry, step), frame)).1;
        still(frame, &self.shape, self.course.core(), finding)
    }

    fn make_frame(&mut self, finding: &Finding, entry: usize, step: usize) -> Frame {
        let found = self.seek(finding, entry, step);
        let mut frame = found.unwrap_or_else(|| Frame::new(Stage::Empty, 0));
        if frame.position == 0 {
            self.shape = Shape::new();
        }
        let (record, is_computed) = (&self.shape.record, self.computed.is_some());
        frame.extent = record.extent();
        frame.filled = Filled {
            typed: if is_computed { 0 } else { frame.position },
            pi: record.letters.len() - usize::from(is_computed && !frame.decided),
            tree: record.fathers.len(),
            forest: record.strong_fathers.len(),
            letters: record.letters.len(),
        };

        let decider = match frame.stage {
            Stage::Run { .. } | Stage::Settle if !is_computed => Decider::Values {
                max_letters: self.terms.1,
            },
            _ => Decider::Word,
        };
        let slope_start = frame.slope.as_ref().map(|slope| slope.start);
        let position = slope_start.unwrap_or(frame.filled.tree);
        let naming = (slope_start.is_none() && !is_computed).then_some(finding.convention);
        let still = still(&frame, &self.shape, self.course.core(), finding);
        frame.borders = Borders::of(&still, position, decider, naming);
        frame
    }

    /// Brings the shape to the step, and gives the part of its frame that the step decides.
    fn seek(&mut self, finding: &Finding, entry: usize, step: usize) -> Option<Frame> {
        if !(1..=self.entries(finding)).contains(&entry) {
            return None;
        }
        let word = finding.word.as_deref().unwrap_or_default();
        if let Some((pi, _)) = &self.computed {
            let mut steps = Vec::new();
            word::extend_pi(word, &pi[..entry - 1], &mut steps);
            self.shape.follow(&pi[..entry]).ok()?;
            let step = step.clamp(1, steps.len());
            let stage = Stage::Run {
                step: steps[step - 1],
            };
            return Some(Frame {
                decided: step == steps.len(),
                ..Frame::new(stage, entry)
            });
        }

        let position = entry - finding.convention.shift();
        if (1..=self.course.ends().len()).contains(&position) {
            return self.course.frame(position, step, &mut self.shape);
        }
        let stage = match position {
            0 => Stage::Constant,
            _ if position > word.len() => Stage::Surplus,
            _ => Stage::Differ,
        };
        // The user's table is not the word's, so the word's own is drawn, as far as it decides.
        let decisive = position + finding.convention.core().lookahead();
        let pi = word::pi(&word[..decisive.min(word.len())]);
        self.shape.follow(&pi).ok()?;
        let fault = finding.fault.as_ref().filter(|fault| fault.entry == entry);
        Some(Frame {
            reason: fault.map(|fault| fault.reason),
            ..Frame::new(stage, position)
        })
    }
}

fn still<'a>(
    frame: &'a Frame,
    shape: &'a Shape,
    core: &'a [i32],
    finding: &'a Finding,
) -> Still<'a> {
    let (convention, index) = (finding.convention, frame.position.saturating_sub(1));
    let written = finding.table.values.get(index + convention.shift());
    let value = core.get(index).copied();
    Still {
        frame,
        shape,
        read: &core[..index.min(core.len())],
        value: value
            .or(written.map(|&value| convention.decode(value)))
            .unwrap_or(0),
        // The slopes of a π′ table have letters of their own, which the word's need not be yet.
        word: finding.word.as_deref().filter(|_| frame.slope.is_none()),
    }
}
