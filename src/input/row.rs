//! The one shape into which every layout is brought: a label, and the cells after it.

use std::borrow::Cow;

use super::labels;
use super::names::Name;
use super::number::digit_string_len;
use super::table::Fault;
use super::token::{Gap, Kind, Span, Token, begin_a_table, strongest_gap};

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
    pub fn split_underscore(&self) -> (Option<&Token>, &[Token]) {
        match &*self.cells {
            [first, rest @ ..] if first.is_underscore() && !rest.is_empty() => (Some(first), rest),
            cells => (None, cells),
        }
    }

    /// The one cell that holds all the values, a digit each, and their number. Such a cell starts
    /// like a table, unless it is a choice, which may be wrong from its first value.
    pub fn packed(&self, text: &str) -> Option<(Span, usize)> {
        let (_, [cell]) = self.split_underscore() else {
            return None;
        };
        let len = digit_string_len(cell.text(text)).filter(|&len| len > 1 && cell.is_number())?;
        let is_choice = len > 2 && self.marker(text).is_some_and(Token::is_text);
        (self.starts_like_a_table() || is_choice).then_some((cell.span, len))
    }

    /// How many values the cells hold, if all are readable.
    pub fn len(&self, text: &str) -> usize {
        let cells = self.cells.iter().filter(|cell| !cell.is_bracket()).count();
        cells + self.packed(text).map_or(0, |(_, len)| len - 1)
    }

    pub fn starts_like_a_table(&self) -> bool {
        self.split_underscore().0.is_some()
            || self.cells.first().is_some_and(Token::can_start_table)
    }

    /// Whether it is all label.
    pub fn is_bare(&self) -> bool {
        self.cells.is_empty() && self.fault.is_none()
    }

    pub fn is_tied(&self) -> bool {
        self.label.last().is_some_and(Token::is_tie)
    }

    /// Whether its label calls it one of several tries, as `expected` and `but is` do.
    pub fn is_outcome(&self) -> bool {
        labels::has(self.label, Name::Outcome)
    }

    /// Whether it is one of several tries, by its name or as a choice.
    pub fn is_try(&self, text: &str) -> bool {
        self.is_outcome() || self.marker(text).is_some()
    }

    /// The `B` or `2` that ends the label of a choice.
    pub fn marker(&self, text: &str) -> Option<&'a Token> {
        let marker = match self.label {
            [.., marker, stop] if stop.kind == Kind::Stop => return Some(marker),
            [marker, tie] if tie.is_tie() => marker,
            [marker] => marker,
            _ => return None,
        };
        let letter = marker.letter(text)?;
        let has_case = letter.is_lowercase() || letter.is_uppercase();
        (marker.kind == Kind::Text && has_case && marker.name == Name::Unknown).then_some(marker)
    }

    /// Whether the line above this row can be its label.
    pub fn takes_heading(&self) -> bool {
        self.label.is_empty() && self.shape != Shape::Column
    }

    /// Whether `next` can be the next line of this row.
    pub fn wraps_into(&self, next: &Row) -> bool {
        self.shape == Shape::Line && next.shape == Shape::Line && next.label.is_empty()
    }

    pub fn tokens(&self) -> [&[Token]; 4] {
        [self.label, &self.cells, self.tail, &self.keys]
    }

    pub fn span(&self) -> Span {
        let parts = [self.label, &self.cells, self.tail].into_iter();
        parts
            .filter_map(Span::around)
            .reduce(Span::with)
            .unwrap_or_default()
    }
}

/// The cells, divided at their strongest gap, if that gives what looks like several tables: they
/// have one length, and each starts as a table does. `0 0 1; 0 1 2` is two, and `0 0; 1 2` is one.
pub(super) fn tables_within<'c>(cells: &'c [Token], text: &str) -> Option<(Gap, Vec<&'c [Token]>)> {
    let gap = Some(strongest_gap(cells)).filter(|&gap| gap > Gap::Space)?;
    let parts = || cells.chunk_by(|_, next| next.gap < gap);
    let len = |part: &[Token]| match part {
        [only] => digit_string_len(only.text(text)).unwrap_or(0),
        _ => part.len(),
    };
    let first = len(parts().next()?);
    let is_table = |part: &[Token]| {
        len(part) == first && begin_a_table(part) && part.iter().all(Token::is_number)
    };
    (first > 2 && parts().all(is_table)).then(|| (gap, parts().collect()))
}
