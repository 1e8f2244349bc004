//! Reads tables out of pasted text.
//!
//! No notation has a parser of its own. Every text goes through the same four stages, each
//! linear in its length:
//!
//! 1. `scan` reduces it to tokens that remember their bytes. Markup and decoration disappear,
//!    and every separator becomes one of four gaps.
//! 2. `rows` and `statement` divide lines into a label and cells. `grid` and `entries` make the
//!    same rows out of tables that run down the page or are assigned entry by entry.
//! 3. `roles` decides which rows are values, which are positions, which give a word (`letters`,
//!    `mentions`), and which are none of these.
//! 4. `groups` joins wrapped rows, and `assemble` gives each table its word and its notes.
//!
//! Whatever a stage assumes or leaves out becomes a note, and a cell that is no value is an error.

mod assemble;
mod chars;
mod columns;
mod entries;
mod grid;
mod groups;
mod letters;
mod lexeme;
mod line;
mod markup;
mod mentions;
mod message;
mod names;
mod number;
mod place;
mod roles;
mod rows;
mod scan;
mod statement;
#[cfg(test)]
mod tests;
mod token;
mod values;
mod word;

use std::ops::Range;

use assemble::Draft;
pub(crate) use message::{Note, Problem, Things};
use token::{Span, Token};

/// The most notes that a table gets before the rest are only counted.
const MOST_NOTES: usize = 5;

/// How to read a text.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Settings {
    /// Every line that holds something is a table of its own.
    pub each_line: bool,
    /// A table with more values is refused.
    pub max_values: usize,
}

/// One table of a text, or the place where one could not be read.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Table {
    pub label: Option<String>,
    /// The line on which the table starts, from 1.
    pub line: usize,
    /// With an error, the values before it.
    pub values: Vec<i32>,
    /// The bytes of each value in the original text.
    pub spans: Vec<Range<u32>>,
    /// The indices of the values that are written `?`. `values` holds 0 there.
    pub blanks: Vec<usize>,
    /// The word that the text gives for this table.
    pub word: Option<String>,
    /// What was assumed or left out.
    pub notes: Vec<Noted>,
    pub error: Option<Unreadable>,
}

/// Text that is not a table.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Unreadable {
    /// The offending bytes of the original text.
    pub span: Range<u32>,
    /// From 1.
    pub line: usize,
    /// In characters, from 1.
    pub column: usize,
    pub problem: Problem,
    /// The number of the value that should stand there.
    pub entry: usize,
    /// The start of the offending text.
    pub piece: String,
}

/// A note, and the start of the text that it is about.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Noted {
    pub note: Note,
    pub piece: String,
}

impl Table {
    /// Keeps the first `len` values.
    pub fn truncate(&mut self, len: usize) {
        self.values.truncate(len);
        self.spans.truncate(len);
        self.blanks.retain(|&blank| blank < len);
    }

    /// Values that came from no text.
    pub fn of(values: Vec<i32>) -> Self {
        Self {
            values,
            line: 1,
            ..Self::default()
        }
    }
}

/// The tables of a text, in order. Blank text has none, and any other text at least one.
pub(crate) fn read(text: &str, settings: Settings) -> Vec<Table> {
    let refuse = |problem, span| finish(vec![Draft::unreadable(problem, span)], text);
    if u32::try_from(text.len()).is_err() {
        return refuse(
            Problem::TooMuch(u32::MAX as usize, Things::Bytes),
            Span::new(0, 0),
        );
    }
    let scan = scan::scan(text, settings);
    if let Some((problem @ Problem::TooMuch(..), span)) = scan.overflow {
        return refuse(problem, span);
    }
    let mut drafts = if settings.each_line {
        let lines = rows::lines(&scan.tokens);
        lines
            .flat_map(|line| read_line(line, text, settings))
            .collect()
    } else {
        let rows = columns::rows_of(&rows::joined_lines(&scan.tokens, text), text);
        assemble::tables(entries::gather(rows, text), text, settings)
    };

    let Some(last) = drafts.last_mut() else {
        let start = text.len() - text.trim_start_matches(chars::is_blank).len();
        let end = text.trim_end_matches(chars::is_blank).len();
        return if start < end {
            refuse(Problem::NoValues, Span::new(start, end))
        } else {
            Vec::new()
        };
    };
    last.read.fault = last.read.fault.or(scan.overflow);
    for span in scan.asides {
        assemble::attach(&mut drafts, (Note::LeftOut, span));
    }
    finish(drafts, text)
}

fn read_line(line: &[Token], text: &str, settings: Settings) -> Vec<Draft> {
    let mut rows = Vec::new();
    match statement::read_with_id(line, text) {
        Some(row) => rows.push(row),
        None => rows::split(line, text, &mut rows),
    }
    match Span::around(line) {
        Some(brackets) if rows.is_empty() => vec![Draft::unreadable(Problem::NoValues, brackets)],
        _ => assemble::tables(entries::gather(rows, text), text, settings),
    }
}

/// Gives notes and problems their places and their text.
fn finish(drafts: Vec<Draft>, text: &str) -> Vec<Table> {
    let offsets = |draft: &Draft| {
        [
            draft.start,
            draft.read.fault.map_or(0, |(_, span)| span.start),
        ]
    };
    let places = place::locate(text, &drafts.iter().flat_map(offsets).collect::<Vec<_>>());
    let piece = |span: Span| message::shorten(span.of(text), message::LONGEST_QUOTE);
    let table = |(draft, places): (Draft, &[place::Place])| {
        let Draft {
            label,
            word,
            read,
            remarks,
            ..
        } = draft;
        let shown = if remarks.len() > MOST_NOTES {
            MOST_NOTES - 1
        } else {
            remarks.len()
        };
        let mut notes: Vec<_> = remarks[..shown]
            .iter()
            .map(|&(note, span)| Noted {
                note,
                piece: piece(span),
            })
            .collect();
        if shown < remarks.len() {
            notes.push(Noted {
                note: Note::More(remarks.len() - shown),
                piece: String::new(),
            });
        }
        let error = read.fault.map(|(problem, span)| Unreadable {
            span: span.into(),
            line: places[1].line,
            column: places[1].column,
            problem,
            entry: read.values.len() + 1,
            piece: piece(span),
        });
        Table {
            label,
            line: places[0].line,
            values: read.values,
            spans: read.spans,
            blanks: read.blanks,
            word,
            notes,
            error,
        }
    };
    drafts
        .into_iter()
        .zip(places.chunks(2))
        .map(table)
        .collect()
}
