//! The pieces that every notation is reduced to.

use std::ops::Range;

use super::chars::fold;
use super::number::{digit_string_len, first_digit};

/// Bytes of the original text.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// `read` has refused any text whose offsets do not fit.
    pub fn new(start: usize, end: usize) -> Self {
        Self {
            start: start as u32,
            end: end as u32,
        }
    }

    /// From the first of the tokens to the last.
    pub fn around(tokens: &[Token]) -> Option<Self> {
        Some(Self {
            start: tokens.first()?.span.start,
            end: tokens.last()?.span.end,
        })
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.start < other.end && other.start < self.end
    }

    pub fn bytes(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn of(self, text: &str) -> &str {
        &text[self.bytes()]
    }
}

impl From<Span> for Range<u32> {
    fn from(span: Span) -> Self {
        span.start..span.end
    }
}

/// What stands between a token and the one before it, from the weakest to the strongest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    Space,
    Comma,
    Semicolon,
    /// The side of a cell: a bar, a tab, `&` or `<td>`.
    Wall,
    Line,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// An integer that can be read in one way only.
    Integer,
    /// Any other run of digits: `0012`, `1-1`, `1.5`, or one that is too large.
    Numeral,
    /// A `?` in a cell of its own: a value that is not given.
    Blank,
    Text,
    /// The inside of a pair of quotation marks.
    Quoted,
    /// A minus sign without digits.
    Dash,
    Ellipsis,
    /// A cell with nothing in it.
    Empty,
    Open,
    Close,
    /// What ties a name to its values: a colon, an equals sign or an arrow.
    Tie,
    /// The tie after the marker of an item: the stop of `A.` or the bracket of `1)`.
    Stop,
}

/// Sixteen bytes, because a table may have ten million of them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub span: Span,
    /// Zero unless the kind is [`Kind::Integer`].
    pub value: i32,
    pub kind: Kind,
    pub gap: Gap,
}

impl Token {
    pub fn new(kind: Kind, span: Span, gap: Gap) -> Self {
        Self {
            span,
            value: 0,
            kind,
            gap,
        }
    }

    pub fn text<'a>(&self, text: &'a str) -> &'a str {
        self.span.of(text)
    }

    pub fn integer(&self) -> Option<i32> {
        (self.kind == Kind::Integer).then_some(self.value)
    }

    pub fn is_number(&self) -> bool {
        matches!(self.kind, Kind::Integer | Kind::Numeral | Kind::Blank)
    }

    pub fn is_text(&self) -> bool {
        matches!(self.kind, Kind::Text | Kind::Quoted)
    }

    pub fn is_bracket(&self) -> bool {
        matches!(self.kind, Kind::Open | Kind::Close)
    }

    pub fn is_tie(&self) -> bool {
        matches!(self.kind, Kind::Tie | Kind::Stop)
    }

    /// Whether it means nothing at either end of a row.
    pub fn is_padding(&self) -> bool {
        self.is_bracket() || self.kind == Kind::Empty
    }

    /// The character of a token that has only one.
    pub fn letter(&self, text: &str) -> Option<char> {
        let mut chars = self.text(text).chars();
        chars.next().filter(|_| chars.next().is_none())
    }

    /// Whether it stands alone in quotation marks, even if it is a number.
    pub fn is_quoted(&self, text: &str) -> bool {
        let is_mark = |c| matches!(fold(c), '"' | '\'');
        text[..self.span.start as usize].ends_with(is_mark)
            && text[self.span.end as usize..].starts_with(is_mark)
            || self.kind == Kind::Quoted
    }

    /// Text of more than one character, as opposed to a letter or a sign.
    pub fn is_word(&self, text: &str) -> bool {
        self.is_text() && self.letter(text).is_none()
    }

    /// Whether it is a whole table without separators, such as `0012`. Two digits are too few to
    /// be sure, unless nothing else is there.
    pub fn is_packed(&self, text: &str) -> bool {
        self.can_start_table(text) && digit_string_len(self.text(text)) > Some(2)
    }

    /// Every convention starts with 0 or −1, and so does a digit string.
    pub fn can_start_table(&self, text: &str) -> bool {
        self.kind == Kind::Blank
            || self.is_number() && matches!(first_digit(self.text(text)), Some((0 | -1, _)))
    }
}

pub(super) fn count_numbers(tokens: &[Token]) -> usize {
    tokens.iter().filter(|token| token.is_number()).count()
}

/// The numbers that `tokens` start with.
pub(super) fn leading_numbers(tokens: &[Token]) -> &[Token] {
    &tokens[..tokens.iter().take_while(|token| token.is_number()).count()]
}

/// Whether numbers are unmistakably the start of a table: several values, from 0 or −1.
pub(super) fn begin_a_table(numbers: &[Token], text: &str) -> bool {
    match numbers {
        [] => false,
        [only] => only.is_packed(text),
        [first, ..] => first.can_start_table(text),
    }
}

/// Whether the tokens count upwards from 0 or 1, as the positions of a word do.
pub(super) fn counts_up(tokens: &[Token]) -> bool {
    (0..=1).any(|first| counts_from(first, tokens))
}

pub(super) fn counts_from(first: i32, tokens: &[Token]) -> bool {
    let values = tokens
        .iter()
        .filter(|token| !token.is_bracket())
        .map(Token::integer);
    !tokens.is_empty()
        && values
            .zip(first..)
            .all(|(value, position)| value == Some(position))
}

pub(super) fn trim(tokens: &[Token]) -> &[Token] {
    trim_end(&tokens[tokens.iter().take_while(|token| token.is_padding()).count()..])
}

pub(super) fn trim_end(tokens: &[Token]) -> &[Token] {
    &tokens[..tokens
        .iter()
        .rposition(|token| !token.is_padding())
        .map_or(0, |last| last + 1)]
}
