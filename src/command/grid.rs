//! Lays a table out in columns, with a caret under each fault.

use std::ops::Range;

use crate::Report;

use super::terminal::width;
use crate::words::command::{CommandWords, Row};

/// The columns of the terminal that the cells may take, so that a line stays within 80.
const ROOM: usize = 63;

/// The lines of the grid: all of a short table, or the part of a long one around its fault.
pub fn lines(report: &Report, words: &dyn CommandWords) -> Vec<String> {
    let Some(values) = report.values.as_deref().filter(|values| !values.is_empty()) else {
        return Vec::new();
    };
    let expected = report
        .expected
        .as_deref()
        .filter(|_| !report.valid)
        .unwrap_or_default();
    let len = values.len().max(expected.len());
    let fault = report.rejection.as_ref().map(|rejection| rejection.entry);
    let shown = window(len, fault.map_or(0, |entry| entry - 1));
    let wrong = report.wrong_entries();

    let numbers = |row: &[i32]| {
        row.iter()
            .skip(shown.start)
            .take(shown.len())
            .map(i32::to_string)
            .collect()
    };
    let entries = shown.start + 1..=shown.end;
    let caret = |entry| {
        if fault == Some(entry) || wrong.binary_search(&entry).is_ok() {
            "^"
        } else {
            ""
        }
    };
    let letters = report
        .word
        .iter()
        .flat_map(|word| word.chars())
        .skip(shown.start)
        .take(shown.len());
    let mut typed: Vec<String> = numbers(values);
    for blank in &report.blanks {
        let index = (blank.entry - 1).checked_sub(shown.start);
        if let Some(cell) = index.and_then(|index| typed.get_mut(index)) {
            *cell = "?".into();
        }
    }
    let rows: [(&str, Vec<String>); 5] = [
        (
            words.row(Row::Position),
            entries.clone().map(|entry| entry.to_string()).collect(),
        ),
        (words.row(Row::Word), letters.map(letter).collect()),
        (words.row(Row::Value), typed),
        ("", entries.map(|entry| caret(entry).to_owned()).collect()),
        (words.row(Row::Right), numbers(expected)),
    ];

    let column_width = |column: usize| {
        rows.iter()
            .filter_map(|(_, cells)| cells.get(column))
            .map(|cell| width(cell))
            .max()
            .unwrap_or(0)
    };
    let widths: Vec<usize> = (0..shown.len()).map(column_width).collect();
    let line = |(name, cells): &(&str, Vec<String>)| {
        let more = if name.is_empty() { "  " } else { " …" };
        let mut line = format!(
            "{name}{}{}",
            " ".repeat(8 - width(name)),
            if shown.start > 0 { more } else { "" }
        );
        for (cell, column) in cells.iter().zip(&widths) {
            line += &" ".repeat(1 + column - width(cell));
            line += cell;
        }
        if shown.end < len && cells.len() == shown.len() {
            line += more;
        }
        line.trim_end().to_owned()
    };
    rows.iter()
        .filter(|(_, cells)| cells.iter().any(|cell| !cell.is_empty()))
        .map(line)
        .collect()
}

/// The indices to show: as many as fit, most of them before `focus`, where its cause lies.
fn window(len: usize, focus: usize) -> Range<usize> {
    let widest_entry = len.min(focus + ROOM).to_string().len();
    let columns = ROOM / (widest_entry.max(2) + 1);
    let end = (focus + 1 + columns / 4).max(columns).min(len);
    end.saturating_sub(columns)..end
}

/// A letter that can be seen in a column of its own.
fn letter(c: char) -> String {
    match c.to_string() {
        _ if c.is_whitespace() && !c.is_control() => "␣".to_owned(),
        mark if width(&mark) == 0 => format!("◌{mark}"),
        letter => letter,
    }
}
