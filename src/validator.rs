//! What every online validator offers.

use serde::Serialize;

use crate::trace::Observer;

/// Why a value cannot stand where it does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Reason {
    /// π: below 0, or more than 1 above the previous value. π′: below −1.
    OutOfRange,
    /// π: the value is no ancestor of its position in the tree T.
    NotABorder,
    /// π: the value is an ancestor, but a nearer one has the same letter.
    Shadowed,
    /// The table needs more letters than the bound allows.
    TooManyLetters,
    /// π′: some value exceeds the largest π that is still possible.
    AboveSlope,
    /// π′: a slope must end at some value, but the values before that one do not fit it.
    SlopeMismatch,
    /// π′: the values do not fit the last slope, which already starts at 0.
    NoLowerSlope,
    /// Against a word: the word has another value here.
    NotThisWord,
    /// Against a word: the table ends early.
    TooShort,
    /// Against a word: the table goes on after the word.
    TooLong,
}

/// Reads a table value by value, and keeps a word that has it.
///
/// A rejected value leaves the validator as it was, so the caller can try another.
pub trait Validator: Sized {
    /// A validator that has read nothing, and allows any alphabet.
    fn new() -> Self {
        Self::with_max_letters(u32::MAX)
    }

    /// A validator that also rejects a value that needs more than `max_letters` letters.
    fn with_max_letters(max_letters: u32) -> Self;

    /// Reads one value.
    #[inline]
    fn push(&mut self, value: i32) -> Result<(), Reason> {
        self.push_observed(value, &mut ())
    }

    /// Reads one value, and tells `observer` each step.
    fn push_observed(&mut self, value: i32, observer: &mut impl Observer) -> Result<(), Reason>;

    /// Reads values up to the first rejected one. [`len`](Self::len) then tells which that was.
    fn extend(&mut self, values: &[i32]) -> Result<(), Reason> {
        values.iter().try_for_each(|&value| self.push(value))
    }

    /// The number of accepted values.
    fn len(&self) -> usize;

    /// Whether no value has been accepted yet.
    fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The values that may come next, largest first.
    fn allowed(&self) -> Vec<i32>;

    /// The size of the smallest alphabet over which some word has the accepted values.
    fn letters(&self) -> u32;

    /// A word over that alphabet with the accepted values. Its letters count from 0.
    fn witness(&self) -> Vec<u8>;
}
