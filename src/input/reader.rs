//! Takes a text through all the stages.

use super::assemble::{self, Draft};
use super::chars::is_blank;
use super::ledger::{Ledger, Piece};
use super::table::{Note, Problem, Settings, Table, Things};
use super::token::{Span, Token};
use super::{class, layout, notes, scan};

/// The tables of a text, in order. Blank text has none, and any other text at least one.
pub(crate) fn read(text: &str, settings: Settings) -> Vec<Table> {
    let (drafts, ledger) = account_for(text, settings);
    notes::finish(drafts, ledger.entries, text)
}

/// What each piece of a text is taken for. A text beyond the limits has no pieces.
pub(crate) fn pieces(text: &str, settings: Settings) -> Vec<Piece> {
    account_for(text, settings).1.pieces()
}

fn account_for(text: &str, settings: Settings) -> (Vec<Draft>, Ledger<'_>) {
    let refuse = |problem, span| {
        (
            vec![Draft::unreadable(problem, span)],
            Ledger::open("", &[], &[]),
        )
    };
    if u32::try_from(text.len()).is_err() {
        return refuse(
            Problem::TooMuch(u32::MAX as usize, Things::Bytes),
            Span::default(),
        );
    }
    let mut scan = scan::scan(text, settings);
    if let Some((problem @ Problem::TooMuch(..), span)) = scan.overflow {
        return refuse(problem, span);
    }
    // What lies beyond a limit was never scanned.
    let scanned = scan
        .overflow
        .map_or(text, |(_, span)| &text[..span.end as usize]);
    let mut ledger = Ledger::open(scanned, &scan.tokens, &scan.asides);
    layout::keep_results(&mut scan.tokens, text);
    let mut drafts = if settings.each_line {
        answers(&scan.tokens, text, settings, &mut ledger)
    } else {
        assemble::tables(
            layout::rows_of_text(&scan.tokens, text),
            text,
            settings,
            &mut ledger,
        )
    };

    let start = text.len() - text.trim_start_matches(is_blank).len();
    match drafts.last_mut() {
        Some(last) => last.fault = last.fault.or(scan.overflow),
        None if start == text.len() => {}
        None => drafts.push(Draft::unreadable(
            Problem::NoValues,
            Span::new(start, text.trim_end_matches(is_blank).len()),
        )),
    }
    for (_, span) in drafts.iter().filter_map(|draft| draft.fault) {
        ledger.refuse(span);
    }
    ledger.close();
    (drafts, ledger)
}

/// The tables of a text in which each line is somebody's answer.
fn answers(tokens: &[Token], text: &str, settings: Settings, ledger: &mut Ledger) -> Vec<Draft> {
    let lines: Vec<&[Token]> = layout::lines(tokens).collect();
    let (headings, answers) = lines.split_at(class::headings_len(&lines, text));
    for &heading in headings {
        ledger.set_aside(Note::Heading, heading);
    }
    let mut drafts = Vec::with_capacity(answers.len());
    for line in answers {
        let tables = assemble::tables(layout::rows_of_line(line, text), text, settings, ledger);
        let before = drafts.len();
        if tables.is_empty() {
            drafts.extend(
                Span::around(line).map(|brackets| Draft::unreadable(Problem::NoValues, brackets)),
            );
        }
        drafts.extend(tables.into_iter().map(|mut draft| {
            draft.table.alternative_to = draft.table.alternative_to.map(|at| before + at);
            draft
        }));
    }
    drafts
}
