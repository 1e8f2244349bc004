//! The pieces that every notation is reduced to.

use std::ops::Range;

use super::chars::{fold, is_within};
use super::names::{self, Name};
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
        Some(tokens.first()?.span.with(tokens.last()?.span))
    }

    /// The least span that holds both.
    pub fn with(self, other: Self) -> Self {
        Self {
            start: self.start.min(other.start),
            end: self.end.max(other.end),
        }
    }

    /// Cuts off its first `len` bytes.
    pub fn take(&mut self, len: usize) -> Self {
        let start = self.start;
        self.start += len as u32;
        Self::new(start as usize, self.start as usize)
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

/// What the characters of a token show beyond its kind. Every stage asks, so it is found once.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Form {
    Letter,
    Underscore,
    Word,
    Start,
    Packed,
    Other,
}

/// Sixteen bytes, because a table may have ten million of them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub span: Span,
    /// Zero unless the kind is [`Kind::Integer`].
    pub value: i32,
    pub kind: Kind,
    pub gap: Gap,
    /// What its text is a name for.
    pub name: Name,
    form: Form,
}

impl Token {
    pub fn new(kind: Kind, span: Span, gap: Gap, text: &str) -> Self {
        let piece = text.get(span.bytes()).unwrap_or_default();
        let is_text = matches!(kind, Kind::Text | Kind::Quoted);
        let form = match kind {
            Kind::Blank => Form::Start,
            Kind::Integer | Kind::Numeral => match first_digit(piece) {
                Some((0 | -1, _)) if digit_string_len(piece) > Some(2) => Form::Packed,
                Some((0 | -1, _)) => Form::Start,
                _ => Form::Other,
            },
            _ if !is_text => Form::Other,
            _ if piece == "_" => Form::Underscore,
            _ if is_within(piece, 1) => Form::Letter,
            _ => Form::Word,
        };
        let name = if is_text {
            names::of_text(piece)
        } else {
            Name::Unknown
        };
        Self {
            span,
            value: 0,
            kind,
            gap,
            name,
            form,
        }
    }

    /// A cell with nothing in it.
    pub fn empty(at: usize, gap: Gap) -> Self {
        Self::new(Kind::Empty, Span::new(at, at), gap, "")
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
    pub fn is_word(&self) -> bool {
        self.form == Form::Word
    }

    /// Text of one character.
    pub fn is_letter(&self) -> bool {
        matches!(self.form, Form::Letter | Form::Underscore)
    }

    pub fn is_underscore(&self) -> bool {
        self.form == Form::Underscore
    }

    /// Whether it is a whole table without separators, such as `0012`. Two digits are too few to
    /// be sure, unless nothing else is there.
    pub fn is_packed(&self) -> bool {
        self.form == Form::Packed
    }

    /// Every convention starts with 0 or −1, and so does a digit string.
    pub fn can_start_table(&self) -> bool {
        matches!(self.form, Form::Start | Form::Packed)
    }
}

pub(super) fn count_numbers(tokens: &[Token]) -> usize {
    tokens.iter().filter(|token| token.is_number()).count()
}

pub(super) fn strongest_gap(tokens: &[Token]) -> Gap {
    let between = tokens.iter().skip(1);
    between.fold(Gap::Space, |gap, token| gap.max(token.gap))
}

/// The numbers that `tokens` start with.
pub(super) fn leading_numbers(tokens: &[Token]) -> &[Token] {
    &tokens[..tokens.iter().take_while(|token| token.is_number()).count()]
}

/// Whether numbers are unmistakably the start of a table: several values, from 0 or −1.
pub(super) fn begin_a_table(numbers: &[Token]) -> bool {
    match numbers {
        [] => false,
        [only] => only.is_packed(),
        [first, ..] => first.can_start_table(),
    }
}

/// Whether the tokens count upwards from 0 or 1, as the positions of a word do.
pub(super) fn counts_up(tokens: &[Token]) -> bool {
    counts_from(0, tokens) || counts_from(1, tokens)
}

pub(super) fn counts_from(first: i32, tokens: &[Token]) -> bool {
    let cells = tokens.iter().filter(|token| !token.is_bracket());
    let is_at = |(cell, position): (&Token, i32)| cell.integer() == Some(position);
    !tokens.is_empty() && cells.zip(first..).all(is_at)
}

pub(super) fn trim(tokens: &[Token]) -> &[Token] {
    trim_end(&tokens[tokens.iter().take_while(|token| token.is_padding()).count()..])
}

pub(super) fn trim_end(tokens: &[Token]) -> &[Token] {
    let last = tokens.iter().rposition(|token| !token.is_padding());
    &tokens[..last.map_or(0, |last| last + 1)]
}
