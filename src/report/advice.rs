//! What a person is told about the mistakes that fit a table. The command and the page show the same.

use serde::Serialize;

use crate::convention::Convention;
use crate::judge::{Mistake, telling_word};
use crate::words::Catalogue;

/// The most mistakes that are spelled out. A longer list would bury the one that was made.
const MOST_NAMED: usize = 2;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Advice {
    pub lines: Vec<String>,
    /// Whether `lines` say what the mistakes are, and not only how many.
    pub named: bool,
    /// Introduces `word`.
    pub caption: &'static str,
    /// A word to try next.
    pub word: String,
    /// Its right table.
    pub values: Vec<i32>,
}

impl Advice {
    /// There is none if no mistake fits.
    pub fn on(mistakes: &[Mistake], convention: Convention, words: &dyn Catalogue) -> Option<Self> {
        let (caption, word) = match mistakes {
            [] => return None,
            [only] => (words.shortest_word(), only.shortest_word(convention)),
            _ => (words.telling_word(), telling_word(convention)),
        };
        let named = mistakes.len() <= MOST_NAMED;
        let lines = if named {
            mistakes.iter().map(|&one| words.diagnosis(one)).collect()
        } else {
            vec![words.many_mistakes(mistakes.len())]
        };
        Some(Self {
            lines,
            named,
            caption,
            values: convention.table(&word),
            word,
        })
    }
}
