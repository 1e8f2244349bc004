//! The functions that take a text.

use super::shape::{InputError, Report};
use crate::convention::Convention;
use crate::input::{self, Table};
use crate::judge::{self, Finding, MAX_VALUES, Options, Refusal};
use crate::language::Language;

/// Checks every table in `text`, in whichever notation it is written.
///
/// There is always at least one report. Text that cannot be read gives one with an
/// [`error`](Report::error), and later tables are still checked.
///
/// ```
/// use kmp_validator::{Convention, Options, Reason, check};
///
/// let report = check("lps = [0, 1, 2, 1]", &Options::default()).remove(0);
/// assert_eq!(report.rejection.map(|rejection| rejection.reason), Some(Reason::Shadowed));
/// assert_eq!(report.allowed, [3, 0]);
/// assert_eq!(report.fits, [Convention::NextOneBased]);
/// ```
pub fn check(text: &str, options: &Options) -> Vec<Report> {
    let findings = judge::findings_by(&mut { options.engine }, text, options).into_iter();
    findings
        .map(|finding| Report::of(&finding, options))
        .collect()
}

/// The values of each table in `text`, read as [`check`] reads them. A blank, `?`, is an error.
pub fn read_values(text: &str) -> Vec<Result<Vec<i32>, InputError>> {
    let mut tables = judge::read(text, false, MAX_VALUES);
    input::refuse_blanks(&mut tables, text);
    tables
        .into_iter()
        .map(|table| values_of(table, Language::default()))
        .collect()
}

/// The values of `table`, or why it has none.
pub(crate) fn values_of(table: Table, language: Language) -> Result<Vec<i32>, InputError> {
    let mut finding = Finding::new(table, Convention::Pi);
    finding.refusal = finding.table.values.is_empty().then_some(Refusal::NoValues);
    InputError::of(&finding, language).map_or(Ok(finding.table.values), Err)
}
