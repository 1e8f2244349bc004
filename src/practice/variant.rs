//! The exercises that one word can give: where its fault, its gaps or its mismatch are put.
//!
//! A seed picks from these lists by number, so their contents and their order are frozen.

use super::exercise::{Exercise, Mismatch, Task};
use crate::convention::{Convention, Core};
use crate::judge::{Online, blanks};
use crate::validator::Reason;
use crate::word;

/// The reasons that take more than a glance to see.
pub(super) const TRICKY: [Reason; 3] =
    [Reason::Shadowed, Reason::AboveSlope, Reason::SlopeMismatch];

#[derive(Clone, Copy)]
pub(super) enum Variant {
    Plain,
    Fault {
        index: usize,
        value: i32,
    },
    /// Up to `wanted` gaps, looked for from index `start` on.
    Gaps {
        start: usize,
        wanted: usize,
    },
    Mismatch(Mismatch),
}

/// The variants of `plain`. There is at least one.
pub(super) fn all(plain: &Exercise, level: usize) -> Vec<Variant> {
    let (convention, word, values) = (plain.convention, &plain.word, &plain.values);
    let raised = |index: usize| Variant::Fault {
        index,
        value: values[index] + 1,
    };
    let wanted = level + 1;
    // A lecturer's own word may have no variant that suits the level, and then any will do.
    let mut variants = match plain.task {
        Task::Fill | Task::Next | Task::Word => Vec::new(),
        Task::Spot if convention.definition().needs_word => {
            (word.len() / 2..word.len()).map(raised).collect()
        }
        Task::Spot => or_else(faults(convention, values, level), || {
            faults(convention, values, 1)
        }),
        Task::Gaps => (0..values.len())
            .map(|start| Variant::Gaps { start, wanted })
            .collect(),
        Task::Slide => or_else(telling_mismatches(convention, word, level), || {
            mismatches(word)
        }),
    };
    if variants.is_empty() {
        variants.push(Variant::Plain);
    }
    variants
}

fn or_else(best: Vec<Variant>, others: impl FnOnce() -> Vec<Variant>) -> Vec<Variant> {
    if best.is_empty() { others() } else { best }
}

impl Variant {
    /// This variant of `exercise`.
    pub fn of(self, mut exercise: Exercise) -> Exercise {
        let (convention, values) = (exercise.convention, &mut exercise.values);
        match self {
            Self::Plain => {}
            Self::Fault { index, value } => {
                values[index] = value;
                if convention.core() == Core::Pi {
                    // A later jump would point at the fault.
                    for later in index + 1..values.len() {
                        values[later] = values[later].min(values[later - 1] + 1);
                    }
                }
            }
            Self::Gaps { start, wanted } => {
                exercise.gaps = gaps(convention, values, start, wanted);
                if exercise.gaps.is_empty() {
                    // No value follows from the others, so this gap has several right fillings.
                    exercise.gaps.push(start);
                }
            }
            Self::Mismatch(mismatch) => exercise.mismatch = Some(mismatch),
        }
        exercise
    }
}

/// The impossible values that could replace one in the later half of `values`, as hard as `level`.
pub(super) fn faults(convention: Convention, values: &[i32], level: usize) -> Vec<Variant> {
    let suits = |reason| match level {
        1 => true,
        2 => reason != Reason::OutOfRange,
        _ => TRICKY.contains(&reason),
    };
    let at = |index: usize| {
        rejections(convention, &values[..index])
            .filter(|&(_, reason)| suits(reason))
            .map(move |(value, _)| Variant::Fault { index, value })
    };
    (values.len() / 2..values.len()).flat_map(at).collect()
}

/// The plausible values that cannot follow the valid `values`, in ascending order.
pub(super) fn rejections(
    convention: Convention,
    values: &[i32],
) -> impl Iterator<Item = (i32, Reason)> {
    let highest = values.iter().copied().max().unwrap_or(0) + 1;
    (convention.lowest()..=highest).filter_map(move |value| {
        let mut online = Online::unbounded(convention);
        online
            .extend(values)
            .and_then(|()| online.push(value))
            .err()
            .map(|reason| (value, reason))
    })
}

/// Up to `wanted` indices whose values the other values decide, so that the filling is unique.
pub(super) fn gaps(
    convention: Convention,
    values: &[i32],
    start: usize,
    wanted: usize,
) -> Vec<usize> {
    let mut cells: Vec<Option<i32>> = values.iter().copied().map(Some).collect();
    let mut gaps = Vec::new();
    // Every other index comes first, which keeps the gaps apart. The first value is a give-away.
    let offsets = (0..values.len())
        .step_by(2)
        .chain((1..values.len()).step_by(2));
    let indices = offsets
        .map(|offset| (start + offset) % values.len())
        .filter(|&index| index > convention.shift());
    // In π, a gap within a rise such as 2 ? 4 takes no thought, so the other values go first.
    let rises = |&index: &usize| convention.core() == Core::Pi && values[index] > values[index - 1];
    let (easy, hard): (Vec<usize>, Vec<usize>) = indices.partition(rises);
    for index in hard.into_iter().chain(easy) {
        if gaps.len() == wanted {
            break;
        }
        cells[index] = None;
        let is_decided = |blank: &blanks::Blank| blank.allowed.len() == 1;
        // Such a table is shown with its word, which decides every value.
        if convention.definition().needs_word
            || blanks::allowed(convention, &cells).iter().all(is_decided)
        {
            gaps.push(index);
        } else {
            cells[index] = Some(values[index]);
        }
    }
    gaps
}

/// The mismatches after which the next comparison succeeds, so that there is only one slide to ask about.
pub(super) fn telling_mismatches(
    convention: Convention,
    word: &[char],
    level: usize,
) -> Vec<Variant> {
    let (pi, table) = (word::pi(word), convention.core().of(word));
    let mismatch = |matched: usize| {
        let kept = usize::try_from(table[matched - 1]).ok()?;
        let teaches = match convention.core() {
            // It shows what the strong table is for.
            Core::Strong if level > 1 => table[matched - 1] < pi[matched - 1],
            _ => kept >= level.min(2),
        };
        let letter = word[kept];
        (teaches && letter != word[matched])
            .then_some(Variant::Mismatch(Mismatch { matched, letter }))
    };
    (1..word.len()).filter_map(mismatch).collect()
}

/// A mismatch at each letter but the first.
fn mismatches(word: &[char]) -> Vec<Variant> {
    let mismatch = |matched: usize| {
        let letter = if word[matched] == 'x' { 'y' } else { 'x' };
        Variant::Mismatch(Mismatch { matched, letter })
    };
    (1..word.len()).map(mismatch).collect()
}
