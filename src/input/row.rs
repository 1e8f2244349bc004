//! The one shape into which every layout is brought: a label, and the cells after it.

use std::borrow::Cow;

use super::names::{self, Name};
use super::number::digit_string_len;
use super::table::Fault;
use super::token::{Gap, Kind, Span, Token, begin_a_table};

/// A row of the text, or a column turned into one.
#[derive(Clone, Debug, Default)]
pub(super) struct Row<'a> {
    pub label: &'a [Token],
    /// From the first value on. A row without numbers is all label.
    pub cells: Cow<'a, [Token]>,
    /// What follows the values on their line.
    pub tail: &'a [Token],
    /// What each value came with, if they came one by one: names, and positions in their order.
    pub keys: Vec<Token>,
    pub shape: Shape,
    /// Whether there is an empty cell between the label and the values.
    pub starts_late: bool,
    /// What is wrong after the last of the cells.
    pub fault: Option<Fault>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Shape {
    /// May go on in the next line.
    #[default]
    Line,
    /// Enclosed in brackets.
    List,
    /// Read downwards; its cells need not be numbers.
    Column,
    /// Gathered from `lps[0] = 0` and the like.
    Entries,
}

impl<'a> Row<'a> {
    pub fn new(label: &'a [Token], cells: impl Into<Cow<'a, [Token]>>, shape: Shape) -> Self {
        Self {
            label,
            cells: cells.into(),
            shape,
            ..Self::default()
        }
    }

    /// The underscore that some write for the first −1, and the other cells.
    pub fn split_underscore(&self, text: &str) -> (Option<&Token>, &[Token]) {
        match &*self.cells {
            [first, rest @ ..] if first.text(text) == "_" && !rest.is_empty() => {
                (Some(first), rest)
            }
            cells => (None, cells),
        }
    }

    /// The one cell that holds all the values, a digit each, and their number. Such a cell starts
    /// like a table, unless it is a choice, which may be wrong from its first value.
    pub fn packed(&self, text: &str) -> Option<(Span, usize)> {
        let (_, [cell]) = self.split_underscore(text) else {
            return None;
        };
        let len = digit_string_len(cell.text(text)).filter(|&len| len > 1 && cell.is_number())?;
        let is_choice = len > 2 && self.marker(text).is_some_and(Token::is_text);
        (self.starts_like_a_table(text) || is_choice).then_some((cell.span, len))
    }

    /// How many values the cells hold, if all are readable.
    pub fn len(&self, text: &str) -> usize {
        let cells = self.cells.iter().filter(|cell| !cell.is_bracket()).count();
        cells + self.packed(text).map_or(0, |(_, len)| len - 1)
    }

    pub fn starts_like_a_table(&self, text: &str) -> bool {
        self.split_underscore(text).0.is_some()
            || self
                .cells
                .first()
                .is_some_and(|first| first.can_start_table(text))
    }

    pub fn is_tied(&self) -> bool {
        self.label.last().is_some_and(Token::is_tie)
    }

    /// Whether its label calls it one of several tries, as `expected` and `but is` do.
    pub fn is_outcome(&self, text: &str) -> bool {
        names::in_label(self.label, text).any(|name| name == Name::Outcome)
    }

    /// The `B` or `2` that ends the label of a choice.
    pub fn marker(&self, text: &str) -> Option<&'a Token> {
        let is_plain_letter = |token: &Token| {
            token.kind == Kind::Text
                && token
                    .letter(text)
                    .is_some_and(|c| c.is_lowercase() || c.is_uppercase())
                && names::of_text(token.text(text)) == Name::Unknown
        };
        match self.label {
            [.., marker, stop] if stop.kind == Kind::Stop => Some(marker),
            [marker, tie] if tie.is_tie() => Some(marker).filter(|marker| is_plain_letter(marker)),
            [marker] => Some(marker).filter(|marker| is_plain_letter(marker)),
            _ => None,
        }
    }

    /// Whether the line above this row can be its label.
    pub fn takes_heading(&self) -> bool {
        self.label.is_empty() && self.shape != Shape::Column
    }

    /// Whether `next` can be the next line of this row.
    pub fn wraps_into(&self, next: &Row) -> bool {
        self.shape == Shape::Line && next.shape == Shape::Line && next.label.is_empty()
    }

    /// Its label, its cells if they are as the text has them, and its tail.
    pub fn parts(&self) -> [&'a [Token]; 3] {
        let cells = if let Cow::Borrowed(cells) = self.cells {
            cells
        } else {
            &[]
        };
        [self.label, cells, self.tail]
    }

    pub fn tokens(&self) -> impl Iterator<Item = &Token> {
        self.label.iter().chain(&*self.cells).chain(self.tail)
    }

    pub fn span(&self) -> Span {
        let mut parts = [self.label, &self.cells, self.tail]
            .into_iter()
            .filter_map(Span::around);
        let first = parts.next().unwrap_or_default();
        parts.fold(first, |all, part| Span {
            start: all.start.min(part.start),
            end: all.end.max(part.end),
        })
    }
}

/// The cells, divided at their strongest gap, if that gives what looks like several tables: they
/// have one length, and each starts as a table does. `0 0 1; 0 1 2` is two, and `0 0; 1 2` is one.
pub(super) fn tables_within<'c>(cells: &'c [Token], text: &str) -> Option<(Gap, Vec<&'c [Token]>)> {
    let gap = cells
        .iter()
        .skip(1)
        .map(|cell| cell.gap)
        .max()
        .filter(|&gap| gap > Gap::Space)?;
    let parts = cells.chunk_by(|_, next| next.gap < gap);
    let len = |part: &[Token]| match part {
        [only] => digit_string_len(only.text(text)).unwrap_or(0),
        _ => part.len(),
    };
    let first = len(parts.clone().next()?);
    let is_table = |part: &[Token]| {
        len(part) == first && begin_a_table(part, text) && part.iter().all(Token::is_number)
    };
    (first > 2 && parts.clone().all(is_table)).then(|| (gap, parts.collect()))
}
