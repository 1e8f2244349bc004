//! The lists behind a frame, which a page asks for a few columns at a time.

use serde::{Deserialize, Serialize};

use super::fold::{FoldedNode, fold};
use super::frame::Frame;
use super::shape::Shape;
use crate::word::letter;

/// What is known of one position. A number that it does not have yet is 0.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Column {
    /// The value of π or π′ that the user's stands for.
    typed: i32,
    /// The π that the trees belong to. For π′ it is the largest that fits.
    pi: i32,
    father: u32,
    strong_father: u32,
    /// In T′.
    depth: u32,
    letter: Option<char>,
    /// Those whose bits are set, largest first.
    candidates: Vec<u32>,
}

/// T or T′.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Tree {
    Tree,
    Forest,
}

/// A frame, and the lists that it is a frame of.
pub(crate) struct Still<'a> {
    pub frame: &'a Frame,
    pub(super) shape: &'a Shape,
    /// The values of π or π′ before the one being read.
    pub(super) read: &'a [i32],
    /// The one being read.
    pub(super) value: i32,
    /// The given word, if its letters are drawn and not the witness's.
    pub(super) word: Option<&'a [char]>,
}

impl Still<'_> {
    pub fn column(&self, position: usize) -> Column {
        let (record, filled) = (&self.shape.record, self.frame.filled);
        let index = position.wrapping_sub(1);
        let of = |list: &[u32]| list.get(index).copied().unwrap_or(0);
        // The shape has read only the values before one that is still being tested.
        let up_to = |filled: usize, list: &[i32]| match list.get(index) {
            _ if index >= filled => 0,
            Some(&value) => value,
            None => self.value,
        };
        let candidates = (index < filled.tree).then(|| record.candidates(position));
        Column {
            typed: up_to(filled.typed, self.read),
            pi: up_to(filled.pi, self.shape.pi()),
            father: of(&record.fathers),
            strong_father: of(&record.strong_fathers),
            depth: of(&record.depths),
            letter: self.letter(position),
            candidates: candidates.into_iter().flatten().rev().copied().collect(),
        }
    }

    pub fn letter(&self, position: usize) -> Option<char> {
        let index = position.checked_sub(1)?;
        let witness = letter(*self.shape.record.letters.get(index)?);
        self.word
            .map_or(Some(witness), |word| word.get(index).copied())
    }

    /// The nodes of a tree that are worth drawing around `current` and `important`.
    pub fn folded(
        &self,
        tree: Tree,
        whole_up_to: usize,
        current: u32,
        important: &[u32],
    ) -> Vec<FoldedNode> {
        let fathers = match tree {
            Tree::Tree => &self.shape.record.fathers,
            Tree::Forest => &self.shape.record.strong_fathers,
        };
        fold(fathers, whole_up_to, current, important)
    }
}
