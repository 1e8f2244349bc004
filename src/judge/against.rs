//! Compares a table with that of a given word.

use super::online::Online;
use crate::convention::{Convention, Core};

/// Why the word has another value at `position` than the user's. Values are those of π or π′.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Difference {
    pub position: usize,
    /// The length of the border that decides the value, or −1 if none qualifies.
    pub right: i32,
    /// In a strong table, the letter that must not extend the border. The last position has none.
    pub next: Option<char>,
    pub claim: Claim,
    /// A word that does have the user's table.
    pub other_word: Option<Vec<u8>>,
}

/// What is wrong with the border that the user's value stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Claim {
    /// A longer border qualifies.
    TooShort,
    /// It is as long as the prefix, or longer.
    NotShorter,
    /// The first and the last `length` letters differ.
    NoBorder { length: usize },
    /// It is a border, but the next letter extends it.
    Extended { length: usize },
}

/// The entries of `values`, from 1, that are wrong, missing or extra for `word`.
pub(crate) fn differences(convention: Convention, word: &[char], values: &[i32]) -> Vec<usize> {
    let expected = convention.expected(word, values.len());
    let is_short = values.len() < *convention.lengths(word.len()).start();
    let compared = if is_short { word.len() } else { values.len() };
    (1..=compared)
        .filter(|&entry| values.get(entry - 1) != expected.get(entry - 1))
        .collect()
}

/// `agreed`, a start of the table of `word`, with the −1s that a restricted table hides put back.
pub(crate) fn with_minus_ones<'a>(
    convention: Convention,
    agreed: &'a [i32],
    word: Option<&[char]>,
) -> std::borrow::Cow<'a, [i32]> {
    match word {
        Some(word) if convention.definition().needs_word => {
            convention.core().of(word)[..agreed.len()].to_vec().into()
        }
        _ => agreed.into(),
    }
}

impl Difference {
    /// Explains `position`, which is within `word`, and whose entry in `values` is wrong.
    pub(super) fn at(
        position: usize,
        convention: Convention,
        word: &[char],
        values: &[i32],
    ) -> Self {
        let prefix = &word[..position];
        let right = convention.core().of(word)[position - 1];
        let claimed = convention.decode(values[position + convention.shift() - 1]);
        let claim = match usize::try_from(claimed) {
            Ok(length) if claimed > right && length >= position => Claim::NotShorter,
            Ok(length) if claimed > right && prefix.ends_with(&prefix[..length]) => {
                Claim::Extended { length }
            }
            Ok(length) if claimed > right => Claim::NoBorder { length },
            _ => Claim::TooShort,
        };
        let is_strong = convention.core() == Core::Strong;
        Self {
            position,
            right,
            next: word.get(position).copied().filter(|_| is_strong),
            claim,
            other_word: word_with(convention, values),
        }
    }
}

/// A word with these values that has, if one can, a letter for each of them.
fn word_with(convention: Convention, values: &[i32]) -> Option<Vec<u8>> {
    let mut online = Online::unbounded(convention);
    if convention.definition().needs_word || online.extend(values).is_err() {
        return None;
    }
    let accepted = online.accepted(true);
    let mut witness = accepted.witness?;
    witness.resize(witness.len().max(values.len()), 0);
    let whole = accepted.complete.flatten().and_then(|whole| whole.witness);
    whole
        .filter(|whole| whole.len() == values.len())
        .or(Some(witness))
}
