//! Every guess that decides a table's values or its word: its note, and what the table would
//! otherwise be. The reader does not know which is valid; the judge compares them.

use super::draft::Draft;
use super::number::{self, Number};
use super::row::{Shape, tables_within};
use super::sense::{Evidence, Group, Word};
use super::table::{Note, Otherwise, Rival, quote};
use super::token::{Span, Token};

pub(super) fn about_values(draft: &mut Draft, group: &Group, text: &str) {
    let row = &group.row;
    if let Some(first) = row.cells.first().filter(|_| row.starts_late) {
        draft.note(Note::EmptyFirstCell, first.span);
    }
    if let Some(underscore) = row.split_underscore().0 {
        draft.note(Note::Underscore, underscore.span);
    }
    if let Some((span, _)) = row.packed(text) {
        draft.note(Note::DigitString, span);
    }
    let has_comma = |cell: &&Token| cell.integer().is_some() && cell.text(text).contains(',');
    if let Some(cell) = row.cells.iter().find(has_comma) {
        draft.note(Note::DecimalComma, cell.span);
        let parts = row.cells.iter().flat_map(|cell| cell.text(text).split(','));
        if let Some(values) = parts.map(integer).collect() {
            rival(draft, Otherwise::Commas, cell.span, text)
                .tables
                .push(values);
        }
    }
    if let Some(span) = Span::around(&group.undivided) {
        draft.note(Note::Divided, span);
        other_tables(draft, Otherwise::Together, span, &[&group.undivided], text);
    }
    if let Some(span) = Span::around(&group.positions) {
        let all = [&group.positions[..], &row.cells].concat();
        other_tables(draft, Otherwise::MoreValues, span, &[&all], text);
    }
    if row.shape == Shape::Line
        && let Some((_, lines)) = tables_within(&row.cells, text)
        && let Some(first) = Span::around(lines[0])
    {
        draft.note(Note::Joined, first);
        other_tables(draft, Otherwise::Apart, first, &lines, text);
    }
}

pub(super) fn about_word(draft: &mut Draft, group: &Group, word: Option<&Word>, text: &str) {
    match (word, &group.passed_over) {
        (Some(word), _) if word.has_accents => {
            rival(draft, Otherwise::Accents, word.span, text);
        }
        (Some(word), _) if word.evidence == Evidence::Looks => {
            draft.note(Note::Word, word.span);
            rival(draft, Otherwise::NoWord, word.span, text).word = None;
        }
        (None, Some(word)) => {
            let letters = word.letters_for(&group.row, draft.table.values.len());
            rival(draft, Otherwise::Word, word.span, text).word = Some(letters);
        }
        _ => {}
    }
}

/// Bare numbers that were left out after a table may have been its last values.
pub(super) fn about_last_values(draft: &mut Draft, text: &str) -> Option<()> {
    let (mut more, mut all) = (Vec::new(), None::<Span>);
    for entry in &draft.notes {
        let is_after = entry.note == Note::LeftOut && entry.span.start >= draft.span.end;
        if is_after && !entry.span.of(text).contains(char::is_alphabetic) {
            for &number in &entry.numbers {
                more.push(integer(number.of(text))?);
                all = Some(number.with(all.unwrap_or(number)));
            }
        }
    }
    let (span, values) = (all?, [&draft.table.values[..], &more].concat());
    rival(draft, Otherwise::MoreValues, span, text)
        .tables
        .push(values);
    Some(())
}

/// Adds a rival with these cells, if all are integers.
fn other_tables(draft: &mut Draft, how: Otherwise, span: Span, rows: &[&[Token]], text: &str) {
    let is_readable = |row: &&[Token]| row.iter().all(|cell| cell.integer().is_some());
    if rows.iter().all(is_readable) {
        let values = |row: &&[Token]| row.iter().map(|cell| cell.value).collect();
        rival(draft, how, span, text).tables = rows.iter().map(values).collect();
    }
}

/// Adds a rival that is the table itself, for the caller to change.
fn rival<'d>(draft: &'d mut Draft, reading: Otherwise, span: Span, text: &str) -> &'d mut Rival {
    let at = draft.table.rivals.len();
    draft.table.rivals.push(Rival {
        reading,
        piece: quote(span, text),
        tables: Vec::new(),
        word: draft.table.word.clone(),
    });
    &mut draft.table.rivals[at]
}

fn integer(text: &str) -> Option<i32> {
    match number::parse(text)? {
        Number::Integer(value) | Number::Padded(value) => Some(value),
        _ => None,
    }
}
