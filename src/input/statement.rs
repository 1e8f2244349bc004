//! Divides a piece of a line into its label, its values and a closing remark.
//!
//! The danger is at the two ends: a mistyped first or last value must not pass for text.

use super::mentions::looks_like_a_word;
use super::message::{Note, Remark};
use super::names::{self, Name};
use super::number::{is_digit, minus_sign};
use super::rows::Row;
use super::token::{Gap, Kind, Token, count_numbers, trim, trim_end};

/// The digits from which a number before a table is somebody's ID.
const SHORTEST_ID: usize = 5;

pub(super) fn read<'a>(tokens: &'a [Token], text: &str) -> Row<'a> {
    let tokens = trim_end(tokens);
    let (label, rest) = tokens.split_at(label_len(tokens, text));
    let Some(first) = rest.first() else {
        // Untrimmed: an empty first cell shows that the letters after it have no label.
        return Row {
            label,
            ..Row::default()
        };
    };
    let (cells, tail) = rest.split_at(rest.len() - tail_len(rest, text));
    let remark = assumption(label, first);
    let is_caption = tail.len() <= 3 && names::of_label(tail, text) > Name::Symbol;
    let (label, tail) = match trim(label) {
        [] if is_caption => (trim(tail), &[][..]),
        label => (label, trim(tail)),
    };
    Row {
        label,
        cells: cells.into(),
        tail,
        remark,
        ..Row::default()
    }
}

/// Among answers, a long number before a table is a student's. In a wrapped table it is a value.
pub(super) fn read_with_id<'a>(line: &'a [Token], text: &str) -> Option<Row<'a>> {
    let [id, first, ..] = line else { return None };
    let is_id = id.is_number() && id.text(text).len() >= SHORTEST_ID && first.can_start_table(text);
    is_id.then(|| Row {
        label: &line[..1],
        remark: Some((Note::Label, id.span)),
        ..read(&line[1..], text)
    })
}

/// What the end of a label could also have been.
fn assumption(label: &[Token], first_value: &Token) -> Option<Remark> {
    match label {
        [.., last] if last.kind == Kind::Dash => Some((Note::LeftOut, last.span)),
        [.., last] if last.kind == Kind::Empty => Some((Note::EmptyFirstCell, first_value.span)),
        _ => None,
    }
}

fn label_len(tokens: &[Token], text: &str) -> usize {
    let Some(last_number) = tokens.iter().rposition(Token::is_number) else {
        let is_half_typed = match tokens {
            [.., before, last] => {
                last.kind == Kind::Dash && !before.is_text() && before.kind != Kind::Dash
            }
            _ => tokens.iter().any(|only| only.kind == Kind::Dash),
        };
        return tokens.len() - usize::from(is_half_typed);
    };
    // A numbered heading.
    let is_numbered = last_number == 0 && tokens.get(1).is_some_and(Token::is_tie);
    if is_numbered && !tokens[0].can_start_table(text) {
        return tokens.len();
    }
    let mut at = last_tie(&tokens[..=last_number], text).map_or(0, |tie| tie + 1);
    while !tokens[at].is_number() || at < last_number && numbers_something(tokens, at, text) {
        at += 1;
    }
    at - usize::from(at > 0 && is_bad_first_value(&tokens[..=at], text))
}

/// The tie that ends the label. One that comes after the values have begun is a stray.
fn last_tie(tokens: &[Token], text: &str) -> Option<usize> {
    let begins_values = |at: usize| match &tokens[at..] {
        [_, next, ..] if next.is_number() => tokens[at].can_start_table(text),
        [first, _, second, _, ..] => {
            first.can_start_table(text) && second.is_number() && tokens[at + 3].is_tie()
        }
        _ => false,
    };
    let begun = (0..tokens.len()).find(|&at| begins_values(at));
    tokens[..begun.unwrap_or(tokens.len())]
        .iter()
        .rposition(Token::is_tie)
}

/// Whether a number is that of a question or a student, as in `Task 3 lps`, `(3)` or `17 Ana 0 0 1`.
fn numbers_something(tokens: &[Token], at: usize, text: &str) -> bool {
    let starts_table = |at: usize| {
        tokens
            .get(at)
            .is_some_and(|token| token.can_start_table(text))
    };
    !starts_table(at)
        && match tokens[at + 1].kind {
            Kind::Text | Kind::Quoted if at > 0 => tokens[at - 1].is_text(),
            Kind::Close => starts_table(at + 2),
            Kind::Text | Kind::Quoted => {
                tokens[at + 1].letter(text).is_none() && starts_table(at + 2)
            }
            _ => false,
        }
}

/// Whether the token before the first number, which is the last here, was meant as a value.
fn is_bad_first_value(tokens: &[Token], text: &str) -> bool {
    let [label @ .., token, number] = tokens else {
        return false;
    };
    let (cell, before) = (token.text(text), label.last());
    match token.kind {
        Kind::Ellipsis => true,
        // In `alice - 0 0 1` it is a tie.
        Kind::Dash => {
            !before.is_some_and(Token::is_text) || token.gap > Gap::Space || number.value == 1
        }
        Kind::Text => {
            let label = names::of_label(label, text);
            let label_has_ended = before.is_some_and(|before| {
                before.is_tie()
                    || before.kind == Kind::Open
                    || token.gap > Gap::Space && label == Name::Table
            });
            let is_more_label = label == Name::Word
                || matches!(names::of_text(cell), Name::Index | Name::Table)
                || looks_like_a_word(cell);
            let is_mistyped = (cell.starts_with(is_digit) || minus_sign(cell).is_some())
                && cell.chars().nth(3).is_none();
            is_no_value(cell) || is_mistyped || label_has_ended && !is_more_label
        }
        _ => false,
    }
}

/// What programs, spreadsheets and people write where a value should be.
fn is_no_value(cell: &str) -> bool {
    let placeholders = ["o", "nan", "inf", "n/a", "null", "nil", "none", "undefined"];
    let is_formula_error = cell.starts_with('#') && cell.ends_with(['!', '?', 'A']);
    is_formula_error
        || placeholders
            .iter()
            .any(|known| known.eq_ignore_ascii_case(cell))
}

/// The length of a remark after the values, as in `0 0 1 (lps)` or `0 0 1 is its table`.
fn tail_len(tokens: &[Token], text: &str) -> usize {
    let values = tokens.iter().take_while(|token| token.is_number()).count();
    let tail = &tokens[values..];
    let is_word = |token: &Token| token.is_text() && token.letter(text).is_none();
    let is_remark = match tail {
        [first, second, ..] if first.kind == Kind::Open || first.is_tie() => second.is_text(),
        [only] => is_word(only) && names::of_text(only.text(text)) > Name::Symbol,
        [first, second, ..] => {
            values > 2
                && is_word(first)
                && !second.is_number()
                && count_numbers(tail) * 2 < tail.len()
        }
        [] => false,
    };
    if is_remark && values > 0 {
        tail.len()
    } else {
        0
    }
}
