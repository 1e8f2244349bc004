//! Tables with blanks, such as `0 ? 1 ? 3`.
//!
//! The validators cannot skip a value, and trying every filling takes exponential time. But a blank
//! simply makes no claim about letters. So join what the other values force: the table is valid
//! exactly if nothing clashes, and the table of that forced word is one way to fill it.
//!
//! Values are in the user's convention, with `None` for a blank. Finding all allowed values joins
//! once for each value of each blank, which is why tables are limited to [`MAX_VALUES`].

use serde::Serialize;

use super::proof::{close, is_length};
use crate::convention::{Convention, Core};
use crate::word;

/// The most values that a table with blanks and no word may have.
pub(crate) const MAX_VALUES: usize = 200;

/// A `?` in a table.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Blank {
    /// Which value it is, counted from 1.
    pub entry: usize,
    /// The values with which the table stays valid, largest first.
    pub allowed: Vec<i32>,
}

/// One way to fill the blanks, as far as there is one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Filling {
    /// The filled table. It ends at the rejected entry.
    pub values: Vec<i32>,
    /// The first entry that leaves no filling, counted from 1.
    pub rejected: Option<usize>,
}

/// `values`, with `None` at the indices in `blanks`.
pub(crate) fn cells(values: &[i32], blanks: &[usize]) -> Vec<Option<i32>> {
    let mut cells: Vec<_> = values.iter().copied().map(Some).collect();
    for &index in blanks.iter().take_while(|&&index| index < values.len()) {
        cells[index] = None;
    }
    cells
}

/// Fills each blank with the value that `word` has there, or past its end with the lowest.
pub(crate) fn fill_from(convention: Convention, word: &[char], cells: &[Option<i32>]) -> Vec<i32> {
    let expected = convention.expected(word, cells.len());
    let right = expected
        .into_iter()
        .chain(std::iter::repeat(convention.lowest()));
    let filled = cells.iter().zip(right);
    filled.map(|(cell, right)| cell.unwrap_or(right)).collect()
}

/// Fills the blanks from the forced word.
pub(crate) fn fill(convention: Convention, cells: &[Option<i32>]) -> Filling {
    // Whether a start of the table can be filled changes only once, from yes to no.
    let lengths: Vec<usize> = (1..=cells.len()).collect();
    let reach = lengths.partition_point(|&length| forced(convention, &cells[..length]).is_some());
    let word = forced(convention, &cells[..reach]).unwrap_or_default();
    let mut values = convention.write(&match convention.core() {
        Core::Pi => word::pi(&word),
        Core::Strong => word::strong(&word),
    });
    values.truncate(reach);
    values.extend(cells.get(reach).copied().flatten());
    Filling {
        values,
        rejected: (reach < cells.len()).then_some(reach + 1),
    }
}

/// Every blank, with its allowed values. In an impossible table it has none.
pub(crate) fn allowed(convention: Convention, cells: &[Option<i32>]) -> Vec<Blank> {
    let word = forced(convention, cells);
    let entries = (1..=cells.len()).filter(|&entry| cells[entry - 1].is_none());
    let blank = |entry| Blank {
        entry,
        allowed: (word.as_ref())
            .map(|word| choices(convention, cells, word, entry))
            .unwrap_or_default(),
    };
    entries.map(blank).collect()
}

/// The values that may follow `cells` under some filling, largest first.
pub(crate) fn allowed_next(convention: Convention, cells: &[Option<i32>]) -> Vec<i32> {
    let longer = [cells, &[None]].concat();
    let word = forced(convention, &longer);
    word.map(|word| choices(convention, &longer, &word, longer.len()))
        .unwrap_or_default()
}

/// The values of π or π′ in `cells`.
pub(crate) fn core_values(convention: Convention, cells: &[Option<i32>]) -> Vec<Option<i32>> {
    let core = cells.iter().skip(convention.shift());
    core.map(|cell| cell.map(|value| convention.decode(value)))
        .collect()
}

/// The forced word of `cells`, if they can be filled.
fn forced(convention: Convention, cells: &[Option<i32>]) -> Option<Vec<u32>> {
    let (core, values) = (convention.core(), core_values(convention, cells));
    let first = cells.first().copied().flatten();
    let starts_well = first.is_none_or(|first| convention.can_start_with(first));
    let are_lengths = (1..)
        .zip(&values)
        .all(|(position, value)| value.is_none_or(|value| is_length(core, position, value)));
    if !(starts_well && are_lengths) {
        return None;
    }
    let letters = values.len() + usize::from(core == Core::Strong);
    close(core, &values, &(0..letters as u32).collect::<Vec<_>>())
}

/// The allowed values of the blank at `entry`. `word` is the forced word of `cells`.
fn choices(convention: Convention, cells: &[Option<i32>], word: &[u32], entry: usize) -> Vec<i32> {
    let position = entry - convention.shift();
    if position == 0 {
        return Vec::from_iter(convention.definition().first);
    }
    let (core, mut values) = (convention.core(), core_values(convention, cells));
    let stays_valid = |&value: &i32| {
        values[position - 1] = Some(value);
        is_length(core, position, value) && close(core, &values, word).is_some()
    };
    let allowed = (-1..position as i32).rev().filter(stays_valid);
    allowed.map(|value| convention.encode(value)).collect()
}
