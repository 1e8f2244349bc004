//! Decides whether text among numbers ends their row, or is a stray in it.
//!
//! A stray is an error, and that is the default: `0 0 x 1` must not become two valid tables.

use super::lines::Ahead;
use crate::input::chars::is_east_asian;
use crate::input::names::{self, Name};
use crate::input::number::is_digit;
use crate::input::row::Row;
use crate::input::token::{Gap, Kind, Token, begin_a_table, leading_numbers, trim};

/// How far to look for the end of a remark in brackets. The bound keeps reading linear.
const LONGEST_REMARK: usize = 100;

/// Numbers with nothing between them, and what surrounds them.
pub(super) struct Run<'a> {
    /// The row so far, which has only its label.
    pub row: &'a Row<'a>,
    pub numbers: &'a [Token],
    /// How many numbers the row has, with these.
    pub count: usize,
    /// The rest of the line.
    pub after: &'a [Token],
    pub ahead: Ahead<'a>,
}

impl Run<'_> {
    /// Whether the last number belongs to the next row, as in `{0: 0, 1: 0}` and `1) 012 2) 001`.
    pub fn ends_in_a_key(&self) -> bool {
        match (self.numbers, self.after.first().map(|next| next.kind)) {
            ([_, _, ..], Some(Kind::Stop)) => true,
            ([_, key], Some(Kind::Tie)) => self.row.is_tied() && key.gap > Gap::Space,
            _ => false,
        }
    }

    pub fn ends_row(&self, text: &str) -> bool {
        self.is_before_remark(text)
            || self.is_before_label(text)
            || self.is_before_another_table(text)
    }

    /// `0 0 1 (lps)`, `0 0 1 <- lps`, `0 0 1 is its table`, or anything after packed digits.
    fn is_before_remark(&self, text: &str) -> bool {
        let Ahead {
            between,
            next,
            is_list,
        } = self.ahead;
        let is_packed = self.count == 1 && self.numbers[0].is_packed();
        let is_last = next.is_empty();
        remark_len(self.after, text) > 0
            || match between {
                [] => false,
                [first, ..] if is_packed => {
                    !matches!(first.kind, Kind::Dash | Kind::Ellipsis)
                        || first.gap == Gap::Space && between.len() > 1
                }
                [first, second, ..] if first.kind == Kind::Open || first.is_tie() => {
                    second.is_text()
                }
                [only] if is_last && only.is_word() && only.name > Name::Symbol => true,
                [only]
                    if is_last
                        && only
                            .text(text)
                            .starts_with(['✓', '✔', '✗', '✘', '✅', '❌', '√']) =>
                {
                    true
                }
                _ => {
                    self.count > 2
                        && is_prose(between, text)
                        && (is_list || between.len() >= next.len())
                }
            }
    }

    /// `f = 0 1, g = 0 0`, or `A 0 1 B 0 0`.
    fn is_before_label(&self, text: &str) -> bool {
        let between = self.ahead.between;
        let is_name =
            |pair: &[Token]| (pair[0].is_text() || pair[0].kind == Kind::Close) && pair[1].is_tie();
        let letter = |token: &Token| token.letter(text).map(u32::from);
        let next_marker = self
            .row
            .marker(text)
            .and_then(letter)
            .map(|marker| marker + 1);
        (self.row.is_tied() || self.count > 1) && between.windows(2).any(is_name)
            || self.count == 1 && self.ahead.is_list && !self.row.label.is_empty()
            || matches!(between, [only] if self.count > 1 && next_marker.is_some() && letter(only) == next_marker)
    }

    /// A table's name or a sentence before more values, or any word between tables of one length.
    fn is_before_another_table(&self, text: &str) -> bool {
        let Ahead {
            between,
            next,
            is_list,
        } = self.ahead;
        let words = trim(between);
        let is_name = |token: &Token| {
            token.kind == Kind::Quoted && between.len() > 1
                || token.is_word() && token.name.is_table()
        };
        let is_link =
            |token: &Token| token.is_tie() || token.text(text) == "/" || is_plain_word(token, text);
        let is_twin = self.count > 2 && (self.count == next.len() || is_list);
        self.count > 1
            && begin_a_table(leading_numbers(next))
            && (words.iter().any(is_name)
                || is_prose(words, text)
                || is_twin && matches!(words, [only] if is_link(only)))
    }
}

/// A word of some language, as opposed to a mistyped value.
fn is_plain_word(token: &Token, text: &str) -> bool {
    let word = token.text(text);
    token.is_text()
        && (token.is_word() || word.starts_with(is_east_asian))
        && !word.contains(is_digit)
        && !names::is_placeholder(word)
}

/// Several words. East Asian ones have no spaces between them.
fn is_prose(tokens: &[Token], text: &str) -> bool {
    match tokens {
        [] => false,
        [only] => only.is_word() && only.text(text).starts_with(is_east_asian),
        [first, ..] => {
            is_plain_word(first, text)
                || tokens[..2].iter().all(Token::is_text) && is_plain_word(&tokens[1], text)
        }
    }
}

/// The length of the remark in brackets that `tokens` start with, or 0. A remark may hold
/// numbers, as `(0 0 1 moved right)` does, but `(expected 0 0 1)` is a table.
pub(super) fn remark_len(tokens: &[Token], text: &str) -> usize {
    let [open, first, ..] = tokens else { return 0 };
    let is_opening = open.gap == Gap::Space && open.kind == Kind::Open;
    if !is_opening || first.name == Name::Outcome {
        return 0;
    }
    let mut depth = 0;
    let is_inside = |token: &&Token| {
        depth += i32::from(token.kind == Kind::Open) - i32::from(token.kind == Kind::Close);
        depth > 0
    };
    let len = tokens
        .iter()
        .take(LONGEST_REMARK)
        .take_while(is_inside)
        .count();
    // Square brackets more often hold a list, perhaps with a stray in it.
    let is_round = matches!(open.text(text), "(" | "（");
    let is_word =
        |token: &Token| token.kind == Kind::Text && (is_round || is_plain_word(token, text));
    let has_words = tokens[..len].iter().any(is_word);
    if has_words && len < LONGEST_REMARK {
        tokens.len().min(len + 1)
    } else {
        0
    }
}
