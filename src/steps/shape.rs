//! The trees, the letters and the candidates of a π table, recorded from the steps of `bits`.

use serde::Serialize;

use super::ints::Ints;
use crate::Validator;
use crate::pi::Bits;
use crate::trace::{Observer, Step};
use crate::word::letter;

/// Each list has the entry of position p at index p − 1, and is as long as the steps have made it.
#[derive(Debug, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Shape {
    /// In T; 0 for the root.
    fathers: Ints,
    /// In T′; 0 for a root.
    strong_fathers: Ints,
    /// In T′, from 1.
    depths: Ints,
    /// Code points.
    pub(super) letters: Ints,
    /// For each position in turn, the candidates whose bits are set.
    candidates: Ints,
    /// Where each position's part of `candidates` starts.
    candidate_starts: Ints,
}

/// The ancestors of a position in T, which are the borders before it, each one letter longer.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Borders {
    position: usize,
    /// Nearest first.
    ancestors: Ints,
    /// For each ancestor, the nearest that has its letter: itself, unless it is shadowed.
    takers: Ints,
    /// The code point of the witness's letter for the value 0.
    fresh_letter: u32,
    /// Whether that letter is within the bound.
    fresh_allowed: bool,
}

impl Shape {
    /// The shape of a valid π table.
    pub(super) fn of(pi: &[i32]) -> Self {
        let (mut shape, mut engine) = (Self::default(), Bits::new());
        let outcome = pi
            .iter()
            .try_for_each(|&value| engine.push_observed(value, &mut shape));
        debug_assert!(outcome.is_ok());
        shape
    }

    pub(super) fn apply(&mut self, step: Step) {
        let father = self.fathers.last().copied().unwrap_or_default();
        match step {
            Step::Attach { father } => {
                self.fathers.push(father as i32);
                self.candidate_starts.push(self.candidates.len() as i32);
            }
            Step::Copy => {
                let start = |position: i32| self.candidate_starts[position as usize - 1] as usize;
                let of_father = start(father)..start(father + 1);
                self.candidates.extend_from_within(of_father);
            }
            Step::Clear { candidate, .. } => {
                let start = self.candidate_starts.last().copied().unwrap_or_default() as usize;
                if let Some(found) = self.candidates[start..]
                    .iter()
                    .position(|&c| c == candidate as i32)
                {
                    self.candidates.remove(start + found);
                }
            }
            Step::Set { .. } => self.candidates.push(father),
            Step::Letter {
                letter: index,
                passed: true,
            } => self.letters.push(letter(index) as i32),
            Step::AttachStrong { father, depth } => {
                self.strong_fathers.push(father as i32);
                self.depths.push(depth as i32);
            }
            _ => {}
        }
    }

    /// Call this while the letters are still those of the witness.
    pub(super) fn borders(&self, position: usize, max_letters: u32) -> Option<Borders> {
        let father_of =
            |node: i32| Some(self.fathers[node as usize - 1]).filter(|&father| father > 0);
        let father =
            Some(*self.fathers.get(position.checked_sub(1)?)?).filter(|&father| father > 0);
        let ancestors: Vec<i32> = std::iter::successors(father, |&node| father_of(node)).collect();

        let mut nearest: Vec<i32> = Vec::new();
        let letter_of = |node: i32| self.letters[node as usize - 1];
        let taker = |&node: &i32| {
            nearest
                .iter()
                .copied()
                .find(|&near| letter_of(near) == letter_of(node))
                .unwrap_or_else(|| {
                    nearest.push(node);
                    node
                })
        };
        let takers = Ints(ancestors.iter().map(taker).collect());
        Some(Borders {
            position,
            ancestors: Ints(ancestors),
            takers,
            fresh_letter: letter(nearest.len() as u8).into(),
            fresh_allowed: nearest.len() < max_letters as usize,
        })
    }
}

impl Observer for Shape {
    fn step(&mut self, describe: impl FnOnce() -> Step) {
        self.apply(describe());
    }
}
