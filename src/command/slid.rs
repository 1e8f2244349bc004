//! Lays out a proof: the forced word, and under it the start of the word, slid once for each line.

use super::terminal::width;
use crate::judge::blanks;
use crate::judge::proof::{Proof, prove};
use crate::language::Language;
use crate::report::Report;
use crate::report::why::{Why, WhyLook, Window};
use crate::words::Voice;
use crate::words::command::{CommandWords, Row};

/// The columns of the terminal that the cells may take, so that a line with its tag stays within 80.
const ROOM: usize = 54;

/// The lines of the picture, or none if `report` has no proof.
pub fn lines(report: &Report, language: Language) -> Vec<String> {
    proof_of(report).map_or_else(Vec::new, |proof| {
        let last = proof.forced.names().len();
        let count = ROOM / (last.to_string().len() + 2);
        let window = Window {
            first: last.saturating_sub(count) + 1,
            count,
        };
        let voice = Voice {
            convention: report.convention,
            zero_based: false,
        };
        let why = Why::of_proof(&proof, language, voice, window);
        laid_out(&why, language.words().command())
    })
}

/// A report keeps the lines of its proof but not the forced word, which is as long as the table.
fn proof_of(report: &Report) -> Option<Proof> {
    let rejection = report
        .rejection
        .as_ref()
        .filter(|rejection| rejection.proof.is_some())?;
    let open = Vec::from_iter(report.blanks.iter().map(|blank| blank.entry - 1));
    let cells = blanks::cells(&report.values.as_ref()?[..rejection.entry], &open);
    prove(
        report.convention.core(),
        blanks::core_values(report.convention, &cells),
    )
}

fn laid_out(why: &Why, words: &dyn CommandWords) -> Vec<String> {
    // A place holds a position, or is a gap.
    let mut places = Vec::new();
    for column in &why.columns {
        if column.position > places.last().copied().flatten().unwrap_or(0) + 1 {
            places.push(None);
        }
        places.push(Some(column.position));
    }
    let row = |cell: &dyn Fn(usize) -> Option<String>, gap: &str| -> Vec<String> {
        let cell = |place: &Option<usize>| place.map_or(Some(gap.into()), cell).unwrap_or_default();
        places.iter().map(cell).collect()
    };
    let forced = |position| {
        let column = why
            .columns
            .iter()
            .find(|column| column.position == position)?;
        Some(cell(&column.letter, column.look))
    };
    let mut rows = vec![
        (
            words.row(Row::Position).to_owned(),
            row(&|at| Some(format!(" {at} ")), "… "),
            String::new(),
        ),
        (
            words.row(Row::Forced).to_owned(),
            row(&forced, "… "),
            String::new(),
        ),
    ];
    for slid in &why.rows {
        let letter = |column| {
            let found = slid
                .letters
                .iter()
                .find(|letter| slid.shift + letter.position == column)?;
            Some(cell(&found.letter, found.look))
        };
        let name = format!("{} {}", words.row(Row::Value), slid.entry);
        rows.push((name, row(&letter, ""), slid.tags.join(", ")));
    }

    let name_width = rows.iter().map(|(name, ..)| width(name)).max().unwrap_or(0);
    let cell_width = rows
        .iter()
        .flat_map(|(_, cells, _)| cells)
        .map(|cell| width(cell))
        .max()
        .unwrap_or(0);
    let padding = |text: &str, to: usize| " ".repeat(to - width(text));
    let line = |(name, cells, tags): &(String, Vec<String>, String)| {
        let cells: String = cells
            .iter()
            .map(|cell| padding(cell, cell_width) + cell)
            .collect();
        format!("{name}{} {cells}  {tags}", padding(name, name_width))
            .trim_end()
            .to_owned()
    };
    rows.iter().map(line).collect()
}

/// A letter, in brackets if its line is about it.
fn cell(letter: &Option<String>, look: WhyLook) -> String {
    let letter = letter.as_deref().unwrap_or("?");
    match look {
        WhyLook::Match | WhyLook::Clash => format!("[{letter}]"),
        _ => format!(" {letter} "),
    }
}
