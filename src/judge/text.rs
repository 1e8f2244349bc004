//! From text to findings: read the tables, settle their conventions, judge each.

use super::decide::judge;
use super::detect::{Sample, detect};
use super::finding::Finding;
use super::options::Options;
use crate::convention::Convention;
use crate::input::{self, Settings, Table};

/// The most values in one table of a text. A stream takes more.
pub(crate) const MAX_VALUES: usize = 10_000_000;

/// A finding for each table in `text`, and at least one.
pub(crate) fn findings(text: &str, options: &Options) -> Vec<Finding> {
    let tables = read(text, options.each_line, MAX_VALUES);
    let shared = options.each_line.then(|| convention_of(&tables, options));
    let findings = tables.into_iter().map(|table| {
        let convention =
            shared.unwrap_or_else(|| convention_of(std::slice::from_ref(&table), options));
        judge(table, convention, options)
    });
    findings.collect()
}

/// The tables of `text`. A blank text has one, with no values.
pub(crate) fn read(text: &str, each_line: bool, max_values: usize) -> Vec<Table> {
    let settings = Settings {
        each_line,
        max_values,
    };
    let mut tables = input::read(text, settings);
    if tables.is_empty() {
        tables.push(Table::of(Vec::new()));
    }
    tables
}

/// The stated convention, or the one that suits all of `tables` best.
pub(crate) fn convention_of(tables: &[Table], options: &Options) -> Convention {
    options.convention.unwrap_or_else(|| {
        let words: Vec<_> = tables.iter().map(|table| options.word_for(table)).collect();
        let samples = tables
            .iter()
            .zip(&words)
            .filter(|(table, _)| !table.values.is_empty());
        let samples = samples.map(|(table, word)| Sample {
            values: &table.values,
            blanks: &table.blanks,
            label: table.label.as_deref(),
            word: word.as_deref(),
        });
        detect(&samples.collect::<Vec<_>>())
    })
}
