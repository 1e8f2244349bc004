//! A report, with what an editor needs besides: places in the text, and the number still being typed.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::convention::Convention;
use crate::input::Table;
use crate::judge::{Finding, Options, Refusal, convention_of, judge, read};
use crate::language::Language;
use crate::report::Report;

const MAX_VALUES: usize = 100_000;
const MAX_BYTES: usize = 2_000_000;
/// How many tables of a paste are offered, and how many values of each the offer shows.
const OFFERED: usize = 40;
const PREVIEWED: usize = 8;

/// The settings that the page and the JavaScript API pass.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Request {
    convention: Option<Convention>,
    word: Option<String>,
    max_letters: Option<u32>,
    zero_based: bool,
    #[cfg_attr(feature = "wasm", tsify(optional))]
    lang: Option<String>,
}

impl From<Request> for Options {
    fn from(
        Request {
            convention,
            word,
            max_letters,
            zero_based,
            lang,
        }: Request,
    ) -> Self {
        Self {
            convention,
            word,
            max_letters,
            zero_based,
            language: Language::of(&lang.unwrap_or_default()),
            ..Self::default()
        }
    }
}

/// A start and an end in the text, in UTF-16 units as JavaScript counts.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Span(usize, usize);

/// One table of the text, as the page shows it.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", tsify(missing_as_null))]
pub(crate) struct View {
    report: Report,
    /// The report on the values before a pending number or unreadable text, which is what is drawn.
    readable: Option<Report>,
    /// The verdict of the report that is drawn.
    verdict: String,
    /// Its entries that differ from the word.
    wrong_entries: Vec<usize>,
    /// Whether no table of the convention starts with the first value.
    wrong_start: bool,
    /// The text under the caret, if it could still grow into an allowed number.
    pending: Option<String>,
    /// The text that is pending, rejected or unreadable.
    fault: Option<Span>,
    /// The last value that was read.
    last: Option<Span>,
    /// Which of `tables` this is.
    chosen: usize,
    tables: Vec<Preview>,
}

/// Enough of a table to choose it by.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "wasm", tsify(missing_as_null))]
pub(crate) struct Preview {
    label: Option<String>,
    line: usize,
    start: Vec<i32>,
    length: usize,
}

/// Views table number `chosen` of `text`, from 0. `caret` is where the user is typing, if anywhere.
pub(crate) fn view(text: &str, options: &Options, chosen: usize, caret: Option<usize>) -> View {
    if let Some(refusal) = beyond_limits(text, options) {
        return refused(refusal, options);
    }
    let mut tables = read(text, false, MAX_VALUES);
    tables.truncate(OFFERED);
    let previews = tables.iter().map(preview).collect();
    let chosen = chosen.min(tables.len() - 1);
    let mut table = tables.swap_remove(chosen);
    if table.word.as_deref().is_some_and(is_too_long) {
        return refused(LONG_WORD, options);
    }

    let convention = convention_of(std::slice::from_ref(&table), options);
    let report = report_on(table.clone(), convention, options);
    let rejected = report
        .rejection
        .as_ref()
        .map(|rejection| rejection.entry - 1);
    let fault = match table.error.take() {
        Some(error) => Some(error.span),
        None => rejected.and_then(|index| table.spans.get(index).cloned()),
    };
    let in_utf16 = |bytes: &Range<u32>| {
        let units = |end: u32| {
            text.get(..end as usize)
                .map_or(0, |start| start.encode_utf16().count())
        };
        Span(units(bytes.start), units(bytes.end))
    };
    let pending = fault
        .as_ref()
        .filter(|bytes| caret == Some(in_utf16(bytes).1))
        .and_then(|bytes| text.get(bytes.start as usize..bytes.end as usize))
        .filter(|typed| could_grow(typed, &report));

    let wrong_start = table
        .values
        .first()
        .is_some_and(|&first| !convention.can_start_with(first));
    let last = table.spans.last().map(in_utf16);
    let readable = (pending.is_some() || report.error.is_some()).then(|| {
        table.values.truncate(rejected.unwrap_or(MAX_VALUES));
        report_on(table, convention, options)
    });
    let drawn = readable.as_ref().unwrap_or(&report);
    View {
        verdict: drawn.verdict(),
        wrong_entries: drawn.wrong_entries(),
        wrong_start,
        pending: pending.map(str::to_owned),
        fault: fault.as_ref().map(in_utf16),
        last,
        chosen,
        tables: previews,
        report,
        readable,
    }
}

const LONG_WORD: Refusal = Refusal::WordTooLong { most: MAX_VALUES };

fn report_on(table: Table, convention: Convention, options: &Options) -> Report {
    Report::of(&judge(table, convention, options), options)
}

fn is_too_long(word: &str) -> bool {
    word.chars().nth(MAX_VALUES).is_some()
}

fn beyond_limits(text: &str, options: &Options) -> Option<Refusal> {
    if text.len() > MAX_BYTES {
        Some(Refusal::TextTooLong { megabytes: 2 })
    } else {
        options
            .word
            .as_deref()
            .is_some_and(is_too_long)
            .then_some(LONG_WORD)
    }
}

fn refused(refusal: Refusal, options: &Options) -> View {
    let convention = options.convention.unwrap_or(Convention::Pi);
    let mut finding = Finding::new(Table::of(Vec::new()), convention);
    finding.refusal = Some(refusal);
    let report = Report::brief(&finding, options);
    View {
        verdict: report.verdict(),
        report,
        readable: None,
        wrong_entries: Vec::new(),
        wrong_start: false,
        pending: None,
        fault: None,
        last: None,
        chosen: 0,
        tables: Vec::new(),
    }
}

fn preview(table: &Table) -> Preview {
    Preview {
        label: table.label.clone(),
        line: table.line,
        start: table.values.iter().copied().take(PREVIEWED).collect(),
        length: table.values.len(),
    }
}

fn could_grow(typed: &str, report: &Report) -> bool {
    let Some(rejection) = &report.rejection else {
        return matches!(typed, "-" | "−");
    };
    let wanted = match &report.expected {
        Some(expected) => expected
            .get(rejection.entry - 1..rejection.entry)
            .unwrap_or_default(),
        None => &report.allowed,
    };
    wanted
        .iter()
        .map(i32::to_string)
        .any(|value| value != typed && value.starts_with(typed))
}
