//! Words that were typed in the wrong place, or in the wrong form.

use super::chars::{fold, is_blank, is_within};
use super::number::is_digit;
use super::table::{Problem, Table};

/// The word of a text that has a word and no table, like `abab`, `a b a b` or `pattern = "abab"`.
pub(crate) fn lone_word(text: &str, table: &Table) -> Option<String> {
    let error = table.error.as_ref()?;
    let word = &text[error.span.start as usize..error.span.end as usize];
    let word = unspaced(word).unwrap_or_else(|| word.to_owned());
    let is_word =
        !is_within(&word, 1) && !word.contains(['\n', '\r']) && !word.starts_with(is_digit);
    (error.problem == Problem::OnlyWord && is_word).then_some(word)
}

/// `abab`, for a word that is spelled `a b a b` or `a, b, a, b`. Its spaces would count as letters.
pub(crate) fn unspaced(word: &str) -> Option<String> {
    let is_separator = |c| is_blank(c) || matches!(fold(c), ',' | '|');
    let cells = word.split(is_separator).filter(|cell| !cell.is_empty());
    let is_spelled = cells.clone().nth(1).is_some() && cells.clone().all(|cell| is_within(cell, 1));
    is_spelled.then(|| cells.collect())
}
