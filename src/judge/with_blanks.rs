//! Judges a table that has blanks: fills them, lets the usual judge see the filled table, and then
//! replaces whatever holds only of that one filling.

use super::against::differences;
use super::blanks::{self, Blank};
use super::finding::{Cause, Finding, Refusal, Remark};
use super::options::Options;
use super::proof::prove;
use crate::convention::Convention;

pub(super) fn judge(
    finding: &mut Finding,
    options: &Options,
    decide: &mut dyn FnMut(&mut Finding),
) {
    let convention = finding.convention;
    let cells = blanks::cells(&finding.table.values, &finding.table.blanks);
    finding.table.values = match &finding.word {
        _ if options.max_letters.is_some() => return refuse(finding, Refusal::BlanksWithBound),
        Some(word) => blanks::fill_from(convention, word, &cells),
        None if cells.len() > blanks::MAX_VALUES => {
            let most = blanks::MAX_VALUES;
            return refuse(finding, Refusal::BlanksTooLong { most });
        }
        None => blanks::fill(convention, &cells).values,
    };
    decide(finding);
    (finding.remarks).retain(|remark| !matches!(remark, Remark::FailsAsPi { .. }));

    let word = finding.word.as_deref();
    if finding.fault.is_some() {
        let fits = |&other: &Convention| other != convention && misfit(other, word, &cells) == 0;
        finding.fits = Convention::ALL.iter().copied().filter(fits).collect();
    }
    if let Some(expected) = &finding.expected {
        let blank = |&index: &usize| Blank {
            entry: index + 1,
            allowed: Vec::from_iter(expected.get(index).copied()),
        };
        finding.blanks = finding.table.blanks.iter().map(blank).collect();
        return;
    }

    finding.blanks = blanks::allowed(convention, &cells);
    let accepted = finding
        .fault
        .as_ref()
        .map_or(cells.len(), |fault| fault.entry - 1);
    finding.accepted.allowed = blanks::allowed_next(convention, &cells[..accepted]);
    if let Some(fault) = &mut finding.fault
        && let values = blanks::core_values(convention, &cells[..fault.entry])
        && let Some(proof) = prove(convention.core(), values)
    {
        fault.cause = Cause::Letters(proof);
    }
}

fn refuse(finding: &mut Finding, refusal: Refusal) {
    finding.refusal = Some(refusal);
}

/// How many of `cells` are wrong for the word or, without one, are not reached.
pub(super) fn misfit(
    convention: Convention,
    word: Option<&[char]>,
    cells: &[Option<i32>],
) -> usize {
    match word {
        Some(word) => {
            let filled = blanks::fill_from(convention, word, cells);
            differences(convention, word, &filled).len()
        }
        None if convention.definition().needs_word => cells.len(),
        None => {
            let judged = &cells[..cells.len().min(blanks::MAX_VALUES)];
            let rejected = blanks::fill(convention, judged).rejected;
            rejected.map_or(0, |entry| cells.len() + 1 - entry)
        }
    }
}
