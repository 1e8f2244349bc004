//! Finds where a label ends and its values begin.
//!
//! A label may hold numbers, as `Task 3:` does. The danger is the other way round: a mistyped first
//! value must not pass for the end of the label.

use super::lines::Ahead;
use crate::input::chars::is_within;
use crate::input::labels;
use crate::input::looks::looks_like_a_word;
use crate::input::names::{self, Name};
use crate::input::number::{is_digit, minus_sign};
use crate::input::token::{Gap, Kind, Token, begin_a_table, leading_numbers};

/// The index of the first value, or of the bracket that opens the first list.
pub(super) fn values_start(tokens: &[Token], text: &str) -> Option<usize> {
    let mut ahead = Ahead::of(tokens, 0);
    let mut at = ahead.between.len();
    while !ahead.next.is_empty() {
        if ahead.is_list {
            return Some(at);
        }
        let numbers = ahead.next;
        ahead = Ahead::of(tokens, at + numbers.len());
        if !is_in_label(tokens, at, numbers, &ahead, text) {
            return Some(at + usize::from(ends_label_cell(&tokens[..at], numbers)));
        }
        at += numbers.len() + ahead.between.len();
    }
    None
}

/// Whether the first of `numbers` is in the cell of the label, as in `Student 3,0 0 1`.
fn ends_label_cell(label: &[Token], numbers: &[Token]) -> bool {
    let ([.., name], [first, values @ ..]) = (label, numbers) else {
        return false;
    };
    let is_set_apart = |gap: Gap| {
        gap == Gap::Wall
            || values.get(1).is_none_or(|next| next.gap < gap)
            || name.name == Name::Person
    };
    name.is_text()
        && first.gap == Gap::Space
        && !first.can_start_table()
        && begin_a_table(values)
        && values[0].gap > Gap::Space
        && is_set_apart(values[0].gap)
}

/// Whether `numbers`, which stand at `at`, number or name something.
fn is_in_label(tokens: &[Token], at: usize, numbers: &[Token], ahead: &Ahead, text: &str) -> bool {
    let (first, before) = (&numbers[0], tokens[..at].last());
    let is_assigned = before.is_some_and(Token::is_tie);
    let is_key =
        ahead.between.first().is_some_and(Token::is_tie) && (numbers.len() == 1 || !is_assigned);
    if ahead.next.is_empty() {
        // A numbered heading.
        return at == 0 && is_key && numbers.len() == 1 && !first.can_start_table();
    }
    let is_before_table = ahead.is_list || begin_a_table(leading_numbers(ahead.next));
    if begin_a_table(numbers) {
        // The digits of `lps("0100") == [0, 0, 1, 1]` are a word.
        return first.is_quoted(text) && numbers.len() == 1 && ahead.is_list;
    }
    // In `0 -> 0 -> 1` the arrows are strays.
    let is_chain = first.can_start_table()
        && matches!(&tokens[at + 1..], [_, second, tie, ..] if second.is_number() && tie.is_tie());
    if is_key || !is_assigned && ahead.between.iter().any(Token::is_tie) {
        return !(is_key && is_chain);
    }
    // `Task 3 lps`, `17 Ana 0 0 1`, `(3) 0 0 1` and `3 [0, 0, 1]`.
    numbers.len() == 1
        && !first.can_start_table()
        && match ahead.between.first() {
            Some(next) if next.is_text() && before.is_some() => before.is_some_and(Token::is_text),
            Some(next) => is_before_table && (next.is_word() || next.kind == Kind::Close),
            None => true,
        }
}

/// Whether the token before the first number, which is at `start`, was meant as a value.
pub(super) fn ends_in_a_value(tokens: &[Token], start: usize, text: &str) -> bool {
    let [label @ .., token, number] = &tokens[..=start] else {
        return false;
    };
    let (cell, before) = (token.text(text), label.last());
    match token.kind {
        Kind::Ellipsis => true,
        // The first entry of a Z array is often a dash or an x.
        _ if labels::name(label) == Name::Other => false,
        // In `alice - 0 0 1` it is a tie.
        Kind::Dash => {
            !before.is_some_and(Token::is_text) || token.gap > Gap::Space || number.value == 1
        }
        Kind::Text => {
            let name = labels::name(label);
            let is_short = is_within(cell, 2);
            let label_has_ended = before.is_some_and(|before| match before.kind {
                Kind::Open => true,
                _ if before.is_tie() => is_short || name.is_table() || number.gap > Gap::Space,
                _ => name.is_table() && token.gap > Gap::Space && token.gap == number.gap,
            });

            let is_more_label = name == Name::Word
                || token.name == Name::Index
                || token.name.is_table()
                || looks_like_a_word(cell);
            let has_odd_sign = cell.ends_with(is_digit)
                && !cell.contains(char::is_alphabetic)
                && !before.is_some_and(Token::is_text);
            let is_mistyped =
                (cell.starts_with(is_digit) || minus_sign(cell).is_some() || has_odd_sign)
                    && is_within(cell, 3);
            matches!(cell, "_" | "O" | "o")
                || names::is_placeholder(cell)
                || is_mistyped
                || label_has_ended && !is_more_label
        }
        _ => false,
    }
}
