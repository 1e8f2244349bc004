//! A short proof, about letters alone, that a value cannot follow the accepted ones.
//!
//! The validators say *that* a value fails, in terms of their own search. A reader wants the
//! contradiction. Each value makes [claims](Claim) about letters, of which some *join* two letters,
//! making them equal, and others can *clash* with such joins. Start with all letters different and
//! join only what the accepted values force: that is the [`ForcedWord`]. A proof adds a few more
//! joins to it, and ends in one clash.
//!
//! For π = `0 1 1` the forced word is `aa?`. The last 1 joins letter 3 to letter 1. Then `aaa` has a
//! border of length 2, which clashes with the same 1.
//!
//! No line of a proof can be left out. Each join that the search tries takes linear time.
//!
//! Here positions count from 1 and values are those of π or π′, with `None` for a blank.

mod classes;
mod forced;
mod links;
mod plain;
mod strong;

use serde::Serialize;

pub(crate) use self::forced::{ForcedWord, Tie};
pub(super) use self::{classes::Classes, forced::close};
use crate::convention::Core;

/// What a value b at position i says about the word w. "Length l holds at i" means that the l
/// letters that end at i repeat the first l.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Claim {
    /// Length b holds at i. This joins letters.
    Border,
    /// π: no length above b holds at i. This can clash.
    Longest,
    /// π′: w\[b+1\] ≠ w\[i+1\]. This can clash.
    Differs,
    /// π′: if a length l above b holds at i, then w\[l+1\] = w\[i+1\]. This joins letters.
    GoesOn,
}

/// The positions of two letters that a claim compares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Pair {
    pub early: usize,
    pub late: usize,
}

/// One use of a claim. It slides the first `length` letters under those that end at `position`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Slide {
    pub position: usize,
    pub claim: Claim,
    pub length: usize,
}

impl Slide {
    /// How far the word is slid.
    pub fn shift(self) -> usize {
        self.position - self.length
    }

    /// How many slid letters the claim speaks of: those of π′ speak of the next one too.
    pub fn reach(self) -> usize {
        self.length + usize::from(matches!(self.claim, Claim::Differs | Claim::GoesOn))
    }

    /// Letter `early`, and the one that it comes to lie under.
    pub fn pair(self, early: usize) -> Pair {
        let late = early + self.shift();
        Pair { early, late }
    }

    /// The pairs that must be equal before the claim applies, or clashes.
    fn premises(self) -> impl Iterator<Item = Pair> {
        let (first, last) = match self.claim {
            Claim::Border => (1, 0),
            Claim::Longest | Claim::GoesOn => (1, self.length),
            Claim::Differs => (self.reach(), self.reach()),
        };
        (first..=last).map(move |early| self.pair(early))
    }

    /// The pairs that the claim makes equal.
    fn joins(self) -> impl Iterator<Item = Pair> {
        let (first, last) = match self.claim {
            Claim::Border => (1, self.length),
            Claim::GoesOn => (self.reach(), self.reach()),
            Claim::Longest | Claim::Differs => (1, 0),
        };
        (first..=last).map(move |early| self.pair(early))
    }
}

/// A line of a proof, with the letters that matter in it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Line {
    pub slide: Slide,
    /// The value that makes the claim.
    pub value: i32,
    /// The pairs that it joins and that later lines use.
    pub joined: Vec<Pair>,
    /// The first few pairs that it needs equal, and that only earlier lines made so.
    pub needed: Vec<Pair>,
    /// How the needed pairs came to be equal, unless that is too long to tell: letters from the later
    /// to the earlier, each equal to the next by its name or by a join. A joined pair needs none.
    pub chains: Vec<Vec<usize>>,
}

/// Joins, then one clash.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Proof {
    core: Core,
    /// The accepted values, and the rejected one.
    values: Vec<Option<i32>>,
    /// What the accepted values force, and one open letter at the end.
    pub forced: ForcedWord,
    pub lines: Vec<Line>,
}

/// Proves that no word has `values`, given that some word has all but the last.
///
/// There is no proof if the last is no length at all, or if it can stand.
pub(crate) fn prove(core: Core, values: Vec<Option<i32>>) -> Option<Proof> {
    let (&last, accepted) = values.split_last()?;
    let last = last.filter(|&value| is_length(core, values.len(), value))?;
    let forced = ForcedWord::of(core, accepted)?.with_open_letter();
    let border = Slide {
        position: values.len(),
        claim: Claim::Border,
        length: usize::try_from(last).unwrap_or(0),
    };
    let slides = match core {
        Core::Pi => vec![border, plain::clash(&forced, &values, border)?],
        Core::Strong => strong::search(&forced, &values, border)?,
    };
    let lines = links::lines(&forced, &values, &slides);
    Some(Proof {
        core,
        values,
        forced,
        lines,
    })
}

impl Proof {
    /// The position of the value that cannot stand, and the value.
    pub fn rejected(&self) -> (usize, i32) {
        let position = self.values.len();
        (position, self.values[position - 1].unwrap_or_default())
    }

    /// Why the forced letter at `position` has its name.
    pub fn tie(&self, position: usize) -> Tie {
        let accepted = &self.values[..self.values.len() - 1];
        self.forced.tie(self.core, accepted, position)
    }
}

/// Whether `value` at `position` says anything about letters.
pub(crate) fn is_length(core: Core, position: usize, value: i32) -> bool {
    match usize::try_from(value) {
        Ok(length) => length < position,
        Err(_) => core == Core::Strong && value == -1,
    }
}

/// The length that the value at `position` claims, unless it is a blank or −1.
fn length_at(values: &[Option<i32>], position: usize) -> Option<usize> {
    usize::try_from(values[position - 1]?).ok()
}
