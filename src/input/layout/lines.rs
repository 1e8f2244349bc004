//! Where lines and lists end.

use crate::input::token::{Gap, Kind, Token, count_numbers, leading_numbers};

/// The lines that hold something. `joined` makes one line of a wrapped list, and so too of cells that
/// stand one on a line.
pub(in crate::input) fn lines(mut tokens: &[Token], joined: bool) -> Vec<&[Token]> {
    let mut lines = Vec::new();
    while !tokens.is_empty() {
        let line;
        (line, tokens) = tokens.split_at(line_len(tokens, joined));
        if line.iter().any(|token| token.kind != Kind::Empty) {
            lines.push(line);
        }
    }
    lines
}

fn line_len(tokens: &[Token], joined: bool) -> usize {
    let ends_line = |at: usize| tokens.get(at + 1).is_none_or(|next| next.gap == Gap::Line);
    let is_alike = |token: &Token| match tokens[0].is_number() {
        true => token.is_number(),
        false => token.is_letter() && !token.name.is_table(),
    };
    let mut at = 0;
    while joined && ends_line(at) && tokens.get(at).is_some_and(is_alike) {
        at += 1;
    }
    if at > 0 {
        return at;
    }
    loop {
        if joined && let Some(inside) = list_inside(&tokens[at..]) {
            let close = at + inside.len() + 1;
            if tokens
                .get(close)
                .is_some_and(|next| next.kind == Kind::Close)
            {
                at = close;
            }
        }
        if ends_line(at) {
            return at + 1;
        }
        at += 1;
    }
}

/// What follows an opening bracket up to the next bracket, if that is mostly numbers.
fn list_inside(tokens: &[Token]) -> Option<&[Token]> {
    let (first, rest) = tokens.split_first()?;
    if first.kind != Kind::Open {
        return None;
    }
    let inside = rest.split(Token::is_bracket).next()?;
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
pub(super) struct Ahead<'a> {
    pub between: &'a [Token],
    /// The next run of numbers, or the cells of the next list. Empty at the end of the line.
    pub next: &'a [Token],
    pub is_list: bool,
}

impl<'a> Ahead<'a> {
    pub fn of(tokens: &'a [Token], from: usize) -> Self {
        let starts_values = |&at: &usize| tokens[at].is_number() || list_at(tokens, at).is_some();
        let at = (from..tokens.len())
            .find(starts_values)
            .unwrap_or(tokens.len());
        let list = list_at(tokens, at);
        Self {
            between: &tokens[from..at],
            next: list.unwrap_or_else(|| leading_numbers(&tokens[at..])),
            is_list: list.is_some(),
        }
    }
}
