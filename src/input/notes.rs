//! Hands each note of the ledger to a table, and gives notes and errors their text and their places.

use std::ops::Range;

use super::assemble::Draft;
use super::guesses;
use super::ledger::Entry;
use super::place::{self, Place, on_one_line};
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
    let offsets = |draft: &Draft| {
        [
            draft.span.start,
            draft.fault.map_or(0, |(_, span)| span.start),
        ]
    };
    let places = place::locate(text, &drafts.iter().flat_map(offsets).collect::<Vec<_>>());
    let tables = drafts.into_iter().zip(places.chunks(2));
    tables
        .map(|(draft, places)| table(draft, places[0], places[1], text))
        .collect()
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

fn table(draft: Draft, start: Place, fault_place: Place, text: &str) -> Table {
    let Draft {
        span,
        mut table,
        fault,
        mut notes,
    } = draft;
    if fault.is_some() {
        // With no verdict, nobody can be misled by words that were left out.
        notes.retain(|entry| entry.note != Note::LeftOut || !entry.numbers.is_empty());
    }
    let is_bare = |entry: &&Entry| {
        entry.note == Note::LeftOut
            && entry.span.start >= span.end
            && !entry.span.of(text).contains(char::is_alphabetic)
    };
    let after: Vec<Span> = notes
        .iter()
        .filter(is_bare)
        .flat_map(|entry| entry.numbers.iter().copied())
        .collect();
    table
        .rivals
        .extend(guesses::more_values(&table, &after, text));

    let (shown, counted) = notes.split_at(if notes.len() > MOST_NOTES {
        MOST_NOTES - 1
    } else {
        notes.len()
    });
    table.notes = shown
        .iter()
        .map(|entry| noted(entry.note, entry.span, &mut entry.numbers.iter(), text))
        .collect();
    if !counted.is_empty() {
        let mut numbers = counted.iter().flat_map(|entry| &entry.numbers);
        table.notes.push(noted(
            Note::More(counted.len()),
            Span::default(),
            &mut numbers,
            text,
        ));
    }
    table.line = start.line;
    table.error = fault.map(|fault| unreadable(fault, fault_place, &table, text));
    table
}

fn noted(note: Note, span: Span, numbers: &mut dyn Iterator<Item = &Span>, text: &str) -> Noted {
    let quoted = span
        .of(text)
        .char_indices()
        .nth(LONGEST_QUOTE)
        .map_or(span.end, |(len, _)| span.start + len as u32);
    let mut listed: Vec<String> = Vec::new();
    let mut unquoted = numbers
        .filter(|number| number.start < span.start || number.end > quoted)
        .map(|&number| quote(number, text));
    let more_numbers = unquoted.any(|number| {
        let is_new = !listed.contains(&number);
        if is_new && listed.len() < MOST_NUMBERS {
            listed.push(number);
            return false;
        }
        is_new
    });
    Noted {
        note,
        piece: quote(span, text),
        numbers: listed,
        more_numbers,
    }
}

/// Makes the first blank of each table an error, for callers that need every value.
pub(crate) fn refuse_blanks(tables: &mut [Table], text: &str) {
    let first_blank = |table: &Table| table.blanks.first().map(|&at| table.spans[at].clone());
    let offsets: Vec<u32> = tables
        .iter()
        .map(|table| first_blank(table).map_or(0, |span| span.start))
        .collect();
    for (table, place) in tables.iter_mut().zip(place::locate(text, &offsets)) {
        if let Some(Range { start, end }) = first_blank(table) {
            table.truncate(table.blanks[0]);
            table.error = Some(unreadable(
                (Problem::Blank, Span { start, end }),
                place,
                table,
                text,
            ));
        }
    }
}

fn unreadable((problem, span): Fault, place: Place, table: &Table, text: &str) -> Unreadable {
    Unreadable {
        span: span.into(),
        line: place.line,
        column: place.column,
        problem,
        entry: table.values.len() + 1,
        piece: quote(span, text),
    }
}
