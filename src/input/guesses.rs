//! Every guess that decides a table's values or its word: its note, and what the table would
//! otherwise be. The reader does not know which is valid; the judge compares them.

use super::ledger::Entry;
use super::number::{self, Number};
use super::row::{Row, Shape, tables_within};
use super::sense::{Evidence, Group, Word};
use super::table::{Note, Otherwise, Rival, Table, quote};
use super::token::{Span, Token};

pub(super) fn record(
    table: &mut Table,
    notes: &mut Vec<Entry>,
    group: &Group,
    word: Option<&Word>,
    passed_over: Option<&Word>,
    text: &str,
) {
    let mut guesses = Guesses { table, notes, text };
    guesses.about_cells(&group.row);
    guesses.about_extent(group);
    guesses.about_word(&group.row, word, passed_over);
}

/// Bare numbers that were left out after a table may have been its last values.
pub(super) fn more_values(table: &Table, after: &[Span], text: &str) -> Option<Rival> {
    let more: Vec<i32> = after
        .iter()
        .map(|number| integer(number.of(text)))
        .collect::<Option<_>>()?;
    let span = Span {
        start: after.iter().map(|number| number.start).min()?,
        end: after.iter().map(|number| number.end).max()?,
    };
    Some(Rival {
        reading: Otherwise::MoreValues,
        piece: quote(span, text),
        tables: vec![[&table.values[..], &more].concat()],
        word: table.word.clone(),
    })
}

struct Guesses<'a> {
    table: &'a mut Table,
    notes: &'a mut Vec<Entry>,
    text: &'a str,
}

impl Guesses<'_> {
    fn about_cells(&mut self, row: &Row) {
        let text = self.text;
        if let Some(first) = row.cells.first().filter(|_| row.starts_late) {
            self.note(Note::EmptyFirstCell, first.span);
        }
        if let Some(underscore) = row.split_underscore(text).0 {
            self.note(Note::Underscore, underscore.span);
        }
        if let Some((span, _)) = row.packed(text) {
            self.note(Note::DigitString, span);
        }
        let has_comma = |cell: &&Token| cell.integer().is_some() && cell.text(text).contains(',');
        if let Some(cell) = row.cells.iter().find(has_comma) {
            self.note(Note::DecimalComma, cell.span);
            let parts = row.cells.iter().flat_map(|cell| cell.text(text).split(','));
            self.values_rival(
                Otherwise::Commas,
                cell.span,
                parts
                    .map(integer)
                    .collect::<Option<_>>()
                    .map(|values| vec![values]),
            );
        }
    }

    fn about_extent(&mut self, group: &Group) {
        let integers =
            |cells: &[Token]| cells.iter().map(Token::integer).collect::<Option<Vec<_>>>();
        let row = &group.row;
        if let Some(span) = Span::around(&group.undivided) {
            self.note(Note::Divided, span);
            self.values_rival(
                Otherwise::Together,
                span,
                integers(&group.undivided).map(|all| vec![all]),
            );
        }
        if let Some(span) = Span::around(&group.positions) {
            let all = integers(&[&group.positions[..], &row.cells].concat());
            self.values_rival(Otherwise::MoreValues, span, all.map(|all| vec![all]));
        }
        if row.shape == Shape::Line
            && let Some((_, lines)) = tables_within(&row.cells, self.text)
            && let Some(first) = Span::around(lines[0])
        {
            self.note(Note::Joined, first);
            self.values_rival(
                Otherwise::Apart,
                first,
                lines.into_iter().map(integers).collect(),
            );
        }
    }

    fn about_word(&mut self, row: &Row, word: Option<&Word>, passed_over: Option<&Word>) {
        match (word, passed_over) {
            (Some(word), _) if word.has_accents => {
                self.rival(Otherwise::Accents, word.span, Vec::new(), None)
            }
            (Some(word), _) if word.evidence == Evidence::Looks => {
                self.note(Note::Word, word.span);
                self.rival(Otherwise::NoWord, word.span, Vec::new(), None);
            }
            (None, Some(word)) => {
                let letters = word.letters_for(row, self.table.values.len());
                self.rival(Otherwise::Word, word.span, Vec::new(), Some(letters));
            }
            _ => {}
        }
    }

    fn note(&mut self, note: Note, span: Span) {
        self.notes.push(Entry::new(note, span));
    }

    fn values_rival(&mut self, reading: Otherwise, span: Span, tables: Option<Vec<Vec<i32>>>) {
        if let Some(tables) = tables {
            self.rival(reading, span, tables, self.table.word.clone());
        }
    }

    fn rival(
        &mut self,
        reading: Otherwise,
        span: Span,
        tables: Vec<Vec<i32>>,
        word: Option<String>,
    ) {
        self.table.rivals.push(Rival {
            reading,
            piece: quote(span, self.text),
            tables,
            word,
        });
    }
}

fn integer(text: &str) -> Option<i32> {
    match number::parse(text)? {
        Number::Integer(value) | Number::Padded(value) => Some(value),
        _ => None,
    }
}
