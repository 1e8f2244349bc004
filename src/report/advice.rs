//! What a person is told about the mistakes that fit a table. The command and the page show the same.

use serde::Serialize;

use crate::convention::Convention;
use crate::judge::{Mistake, telling_word};
use crate::words::Catalogue;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Advice {
    /// Only the first mistake is explained. A list of them all would not be read.
    pub lines: Vec<String>,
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
        let (&first, others) = mistakes.split_first()?;
        let mut lines = vec![words.diagnosis(first)];
        let (caption, word) = if others.is_empty() {
            (words.shortest_word(), first.shortest_word(convention))
        } else {
            lines.push(words.other_mistakes(others));
            (words.telling_word(), telling_word(convention))
        };
        Some(Self {
            lines,
            caption,
            values: convention.table(&word),
            word,
        })
    }
}
