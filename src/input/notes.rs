//! Hands each note of the ledger to a table, and gives notes and errors their text and their places.

use std::ops::Range;

use super::draft::Draft;
use super::guesses;
use super::ledger::Entry;
use super::place::{Places, on_one_line};
use super::table::{Fault, LONGEST_QUOTE, Note, Noted, Problem, Table, Unreadable, quote};
use super::token::Span;

/// The most notes that a table gets before the rest are only counted.
const MOST_NOTES: usize = 5;

/// The most different numbers that one note lists.
const MOST_NUMBERS: usize = 40;

pub(super) fn finish(mut drafts: Vec<Draft>, entries: Vec<Entry>, text: &str) -> Vec<Table> {
    for entry in entries {
        let at = owner(&drafts, entry.span, text);
        drafts[at].notes.push(entry);
    }
    let mut places = Places::new(text);
    let mut tables = Vec::with_capacity(drafts.len());
    for mut draft in drafts {
        if draft.fault.is_some() {
            // With no verdict, nobody can be misled by words that were left out.
            draft
                .notes
                .retain(|entry| entry.note != Note::LeftOut || !entry.numbers.is_empty());
        }
        guesses::about_last_values(&mut draft, text);
        let mut table = draft.table;
        table.notes = notes(&draft.notes, text);
        table.line = places.of(draft.span).0;
        if let Some(fault) = draft.fault {
            refuse(&mut table, fault, &mut places, text);
        }
        tables.push(table);
    }
    tables
}

/// The table on whose lines a piece stands, or else the next, or else the last.
fn owner(drafts: &[Draft], piece: Span, text: &str) -> usize {
    let next = drafts.partition_point(|draft| draft.span.start <= piece.start);
    let is_own =
        |draft: &Draft| piece.start <= draft.span.end || on_one_line(draft.span, piece, text);
    match next.checked_sub(1) {
        Some(last) if next == drafts.len() || is_own(&drafts[last]) => last,
        _ => next,
    }
}

fn notes(entries: &[Entry], text: &str) -> Vec<Noted> {
    let mut notes = Vec::new();
    for (at, entry) in entries.iter().enumerate() {
        let rest = &entries[at..];
        if at + 1 == MOST_NOTES && rest.len() > 1 {
            notes.push(noted(Note::More(rest.len()), Span::default(), rest, text));
            break;
        }
        notes.push(noted(entry.note, entry.span, &rest[..1], text));
    }
    notes
}

/// A note that quotes `span`, and lists those numbers of `entries` that the quotation does not show.
fn noted(note: Note, span: Span, entries: &[Entry], text: &str) -> Noted {
    let cut = span.of(text).char_indices().nth(LONGEST_QUOTE);
    let quoted_end = cut.map_or(span.end, |(len, _)| span.start + len as u32);
    let mut numbers = Vec::new();
    for &number in entries.iter().flat_map(|entry| &entry.numbers) {
        if numbers.len() <= MOST_NUMBERS && (number.start < span.start || number.end > quoted_end) {
            let number = quote(number, text);
            if !numbers.contains(&number) {
                numbers.push(number);
            }
        }
    }
    let more_numbers = numbers.len() > MOST_NUMBERS;
    numbers.truncate(MOST_NUMBERS);
    Noted {
        note,
        piece: quote(span, text),
        numbers,
        more_numbers,
    }
}

/// Makes the first blank of each table an error, for callers that need every value.
pub(crate) fn refuse_blanks(tables: &mut [Table], text: &str) {
    let mut places = Places::new(text);
    for table in tables {
        if let Some(&blank) = table.blanks.first() {
            let Range { start, end } = table.spans[blank];
            table.truncate(blank);
            refuse(
                table,
                (Problem::Blank, Span { start, end }),
                &mut places,
                text,
            );
        }
    }
}

fn refuse(table: &mut Table, (problem, span): Fault, places: &mut Places, text: &str) {
    let (line, column) = places.of(span);
    table.error = Some(Unreadable {
        span: span.into(),
        line,
        column,
        problem,
        entry: table.values.len() + 1,
        piece: quote(span, text),
    });
}
