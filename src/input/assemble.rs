//! Makes a table of each group of rows, and claims its text in the ledger.

use super::guesses;
use super::ledger::{Entry, Ledger, Taken};
use super::names;
use super::number::is_digit;
use super::row::{Row, Shape};
use super::sense::{self, Evidence, Group, Word};
use super::table::{self, Fault, Note, Problem, Settings, Table};
use super::token::{Gap, Kind, Span, Token};
use super::values;

/// The most characters of a label that are kept.
const LONGEST_LABEL: usize = 60;

/// A table whose places are still byte offsets.
#[derive(Default)]
pub(super) struct Draft {
    pub span: Span,
    pub table: Table,
    pub fault: Option<Fault>,
    pub notes: Vec<Entry>,
}

impl Draft {
    pub fn unreadable(problem: Problem, span: Span) -> Self {
        Self {
            span,
            fault: Some((problem, span)),
            ..Self::default()
        }
    }
}

/// At least one table, if there is a row.
pub(super) fn tables(
    rows: Vec<Row>,
    text: &str,
    settings: Settings,
    ledger: &mut Ledger,
) -> Vec<Draft> {
    let Some(first) = rows.first().map(Row::span) else {
        return Vec::new();
    };
    let only_line = if let [only] = rows.as_slice() {
        only.label
    } else {
        &[]
    };
    let all = sense::group(rows, text, ledger);
    if all.groups.is_empty() {
        return vec![no_table(first, only_line, &all.words, text, settings)];
    }
    let pairing = sense::pair(&all, text, settings);
    let topics = sense::topics(&all, &pairing, text);

    let is_used = |word: usize| pairing.used[word] && !all.words[word].has_accents;
    for word in (0..all.words.len()).filter(|&word| is_used(word)) {
        claim_word(&all.words[word], ledger);
    }
    for (row, _) in all
        .word_rows
        .iter()
        .filter(|(_, words)| words.clone().any(is_used))
    {
        ledger.set_aside(Note::Label, row.tokens().chain(&row.keys));
    }
    let draft = |(at, (group, topic)): (usize, (&Group, sense::Topic))| {
        let word = pairing.words[at].map(|word| &all.words[word]);
        let mut draft = draft(&group.row, word, text, settings);
        (draft.table.topic, draft.table.alternative_to) = (topic.name, topic.alternative_to);
        guesses::record(
            &mut draft.table,
            &mut draft.notes,
            group,
            word,
            pairing.passed_over[at].as_ref(),
            text,
        );
        claim_row(&group.row, &draft, ledger);
        if group.tail_words.clone().any(is_used) {
            ledger.set_aside(Note::Label, group.row.tail);
        }
        if draft.table.topic.is_some() {
            ledger.set_aside(
                Note::Label,
                group.question.iter().filter(|token| token.is_text()),
            );
        }
        draft
    };
    all.groups
        .iter()
        .zip(topics)
        .enumerate()
        .map(draft)
        .collect()
}

fn draft(row: &Row, word: Option<&Word>, text: &str, settings: Settings) -> Draft {
    let read = values::read(row, text, settings.max_values);
    let label = match (row.shape, row.label) {
        (Shape::Entries, [key]) => names::subscripted(key.text(text)).map(|(name, _)| plain(name)),
        _ => label(row.label, text),
    };
    let word = word
        .filter(|word| !word.has_accents)
        .map(|word| word.letters_for(row, row.len(text)));
    let table = Table {
        label,
        word,
        values: read.values,
        spans: read.spans,
        blanks: read.blanks,
        ..Table::default()
    };
    Draft {
        span: row.span(),
        table,
        fault: read.fault,
        notes: Vec::new(),
    }
}

/// A report shows its word, but the caller's may replace it, so one with digits gets a note.
fn claim_word(word: &Word, ledger: &mut Ledger) {
    let spans = if word.cells.is_empty() {
        std::slice::from_ref(&word.span)
    } else {
        &word.cells
    };
    let mut numbers = Vec::new();
    for &span in spans {
        ledger.take(Taken::Word, span);
        ledger.find_numbers(span, Taken::Word, &mut numbers);
    }
    if !numbers.is_empty() {
        ledger.entries.push(Entry {
            note: Note::Word,
            span: word.span,
            numbers,
        });
    }
}

fn claim_row(row: &Row, draft: &Draft, ledger: &mut Ledger) {
    for span in &draft.table.spans {
        ledger.take(
            Taken::Value,
            Span {
                start: span.start,
                end: span.end,
            },
        );
    }
    for position in row.keys.iter().filter(|key| key.is_number()) {
        ledger.take(Taken::Position, position.span);
    }
    // A dash that ends a label may have been meant as a value, so it is not claimed.
    let label = row
        .label
        .split_last()
        .filter(|(last, _)| last.kind == Kind::Dash)
        .map_or(row.label, |(_, rest)| rest);
    ledger.set_aside(Note::Label, label.iter().chain(&row.keys));
    if let Some((_, span)) = draft.fault {
        ledger.refuse(span);
        ledger.set_aside(Note::Unread, &*row.cells);
    }
}

/// Says what a text without values has instead.
fn no_table(
    first: Span,
    only_line: &[Token],
    words: &[Word],
    text: &str,
    settings: Settings,
) -> Draft {
    let word = words.iter().find(|word| word.evidence > Evidence::Looks);
    let (problem, span) = match (only_line, word) {
        ([only], _) if only.text(text).starts_with(is_digit) => (Problem::Stray, first),
        _ if settings.each_line => (Problem::NoValues, first),
        (_, Some(word)) => (Problem::OnlyWord, word.span),
        ([only], _)
            if only.is_text()
                && !only
                    .text(text)
                    .starts_with(|c: char| c.is_ascii_punctuation()) =>
        {
            (Problem::OnlyWord, first)
        }
        _ => (Problem::NoValues, first),
    };
    let mut draft = Draft::unreadable(problem, span);
    // A student who gave no answer still has a name, in the first cell.
    let first_cell = only_line.chunk_by(|_, next| next.gap == Gap::Space).next();
    let name = match only_line.iter().position(Token::is_tie) {
        Some(tie) => Some(&only_line[..tie]),
        None => first_cell.filter(|_| settings.each_line),
    };
    draft.table.label = name.and_then(|name| label(name, text));
    draft
}

/// The words of a label, without punctuation. Of a long one, the end says the most, and of a choice
/// its marker says all.
fn label(tokens: &[Token], text: &str) -> Option<String> {
    let marker = tokens.iter().rposition(|token| token.kind == Kind::Stop);
    let tokens = &tokens[marker.map_or(0, |stop| stop.saturating_sub(1))..];
    let words = tokens
        .iter()
        .filter(|token| token.is_text() || token.is_number());
    let last = words.clone().next_back()?;
    let is_near = |token: &&Token| last.span.start - token.span.start < LONGEST_LABEL as u32;
    let (mut label, mut end) = (String::new(), None);
    for token in words.filter(is_near) {
        if end
            .replace(token.span.end)
            .is_some_and(|end| end < token.span.start)
        {
            label.push(' ');
        }
        label += token.text(text);
    }
    Some(plain(&label))
}

fn plain(label: &str) -> String {
    table::shorten(&label.replace("\\pi", "π"), 2 * LONGEST_LABEL)
}
