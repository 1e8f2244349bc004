//! Where lines and lists end.

use crate::input::names;
use crate::input::token::{Gap, Kind, Token, count_numbers, leading_numbers};

/// The lines as the text has them.
pub(in crate::input) fn lines(tokens: &[Token]) -> impl Iterator<Item = &[Token]> {
    tokens
        .chunk_by(|_, next| next.gap != Gap::Line)
        .filter(|line| holds_something(line))
}

/// The lines, but with a wrapped list as one, and so too cells that stand one on a line.
pub(super) fn joined<'a>(mut tokens: &'a [Token], text: &str) -> Vec<&'a [Token]> {
    let mut joined = Vec::new();
    while !tokens.is_empty() {
        let line;
        (line, tokens) = tokens.split_at(joined_len(tokens, text));
        if holds_something(line) {
            joined.push(line);
        }
    }
    joined
}

fn holds_something(line: &[Token]) -> bool {
    line.iter().any(|token| token.kind != Kind::Empty)
}

fn joined_len(tokens: &[Token], text: &str) -> usize {
    let ends_line = |at: usize| tokens.get(at + 1).is_none_or(|next| next.gap == Gap::Line);
    let is_letter = |token: &Token| {
        token.is_text()
            && token.letter(text).is_some()
            && !names::of_text(token.text(text)).is_table()
    };
    let is_alike = |token: &Token| {
        if tokens[0].is_number() {
            token.is_number()
        } else {
            is_letter(token)
        }
    };
    if let Some(last) = (0..tokens.len())
        .take_while(|&at| ends_line(at) && is_alike(&tokens[at]))
        .last()
    {
        return last + 1;
    }
    let mut at = 0;
    loop {
        at += closed_list_len(&tokens[at..]).map_or(0, |len| len - 1);
        if ends_line(at) {
            return at + 1;
        }
        at += 1;
    }
}

/// The length, with its brackets, of the list of numbers that `tokens` start with.
fn closed_list_len(tokens: &[Token]) -> Option<usize> {
    let inside = list_inside(tokens)?;
    (tokens.get(inside.len() + 1)?.kind == Kind::Close).then_some(inside.len() + 2)
}

/// What follows an opening bracket up to the next bracket, if that is mostly numbers.
fn list_inside(tokens: &[Token]) -> Option<&[Token]> {
    let (_, rest) = tokens
        .split_first()
        .filter(|(first, _)| first.kind == Kind::Open)?;
    let inside = &rest[..rest
        .iter()
        .position(Token::is_bracket)
        .unwrap_or(rest.len())];
    let numbers = count_numbers(inside);
    // In `(expected 0 0 1)` the brackets hold a label too.
    let is_list = numbers > 1
        && !matches!(inside[0].kind, Kind::Text | Kind::Dash)
        && numbers * 2 >= inside.len()
        && !inside.iter().any(Token::is_tie);
    is_list.then_some(inside)
}

/// The cells of the list that opens at `open`. The `[0]` of `("a", [0])` is one, but in
/// `[0] [0] [1]` and `lps [0] = 0` it is not.
pub(super) fn list_at(tokens: &[Token], open: usize) -> Option<&[Token]> {
    list_inside(&tokens[open..]).or_else(|| {
        let [before, bracket, value, close, after @ ..] = &tokens[open.checked_sub(1)?..] else {
            return None;
        };
        let is_list = (before.is_text() || before.is_tie())
            && (bracket.kind, close.kind) == (Kind::Open, Kind::Close)
            && matches!(value.integer(), Some(0 | -1))
            && after.first().is_none_or(|next| next.kind == Kind::Close);
        is_list.then(|| std::slice::from_ref(value))
    })
}

/// What comes after some values: other tokens, and then perhaps more values.
#[derive(Clone, Copy)]
pub(super) struct Ahead<'a> {
    pub between: &'a [Token],
    /// The next run of numbers, or the cells of the next list. Empty at the end of the line.
    pub next: &'a [Token],
    pub is_list: bool,
}

impl<'a> Ahead<'a> {
    pub fn of(tokens: &'a [Token], from: usize) -> Self {
        for at in from..tokens.len() {
            let (list, numbers) = (list_at(tokens, at), leading_numbers(&tokens[at..]));
            if list.is_some() || !numbers.is_empty() {
                return Self {
                    between: &tokens[from..at],
                    next: list.unwrap_or(numbers),
                    is_list: list.is_some(),
                };
            }
        }
        Self {
            between: &tokens[from..],
            next: &[],
            is_list: false,
        }
    }
}
