//! What the reader finds besides values.

use super::token::Span;

/// The most characters of the user's text that a message repeats.
pub(super) const LONGEST_QUOTE: usize = 30;

/// Why a piece of text is no table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Problem {
    Stray,
    Fraction,
    TooLarge,
    LeadingZero,
    LoneMinus,
    Ellipsis,
    Missing,
    OutOfOrder,
    TooMany(usize),
    OnlyWord,
    NoValues,
    /// The whole text has more than so many of something.
    TooMuch(usize, Things),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Things {
    Bytes,
    Numbers,
    Others,
}

/// A problem and the text that has it.
pub(super) type Fault = (Problem, Span);

/// Something that was assumed or left out, to be said about a piece of the text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Note {
    LeftOut,
    Positions,
    Length,
    Word,
    DigitString,
    EmptyFirstCell,
    Label,
    /// So many more notes are not given.
    More(usize),
}

/// A note and the text that it is about.
pub(super) type Remark = (Note, Span);

/// The start of `piece` on one line, with an ellipsis if there is more.
pub(super) fn shorten(piece: &str, longest: usize) -> String {
    let mut chars = piece
        .chars()
        .map(|c| if c.is_whitespace() { ' ' } else { c });
    let visible = |c: char| {
        if c.is_control() {
            char::REPLACEMENT_CHARACTER
        } else {
            c
        }
    };
    let mut short: String = chars.by_ref().take(longest).map(visible).collect();
    short.extend(chars.next().map(|_| '…'));
    short
}
