//! Brings every layout into rows, by the places of the tokens more than by what they say.
//!
//! A line is split into rows from left to right. Lines that belong together are read first: a grid
//! that runs down the page, or one line for each prefix. Last, entries that are assigned one by one
//! are gathered. No stage looks more than a bounded way ahead of what it consumes.

mod blocks;
mod breaks;
mod cells;
mod entries;
mod grid;
mod label;
mod ladder;
mod lines;
mod split;

pub(super) use blocks::{rows_of_line, rows_of_text};
pub(super) use cells::keep_results;
pub(super) use ladder::are_prefixes;
pub(super) use lines::lines;
