//! The rows of a text with their roles so far, and what one row can ask about those around it.

use super::roles::{self, Role};
use super::word::Word;
use crate::input::labels;
use crate::input::names::Name;
use crate::input::row::Row;

/// How many rows apart two rows of one grid may be.
const NEARBY: usize = 4;

pub(super) struct Sheet<'a> {
    pub text: &'a str,
    pub rows: &'a [Row<'a>],

    /// The number of values in each row.
    pub lens: Vec<usize>,
    pub roles: Vec<Role>,
}

impl<'a> Sheet<'a> {
    pub fn new(rows: &'a [Row<'a>], text: &'a str) -> Self {
        Self {
            text,
            rows,
            lens: rows.iter().map(|row| row.len(text)).collect(),
            roles: rows.iter().map(|row| roles::by_itself(row, text)).collect(),
        }
    }

    /// What the label of a row calls it, or else the heading above it.
    pub fn name(&self, at: usize) -> Name {
        let has_heading = at > 0 && matches!(self.roles[at - 1], Role::Heading);
        let named = at - usize::from(has_heading && self.rows[at].takes_heading());
        labels::name(self.rows[named].label)
    }

    pub fn has_values(&self, at: usize) -> bool {
        matches!(self.roles.get(at), Some(Role::Values))
    }

    pub fn words(&self, at: usize) -> &[Word] {
        match &self.roles[at] {
            Role::Words(words) => words,
            _ => &[],
        }
    }

    pub fn nearby(&self, at: usize) -> impl Iterator<Item = usize> {
        (at.saturating_sub(NEARBY)..self.rows.len().min(at + NEARBY + 1))
            .filter(move |&other| other != at)
    }

    pub fn has_table_near(&self, at: usize, test: &dyn Fn(usize) -> bool) -> bool {
        self.nearby(at).any(|row| self.has_values(row) && test(row))
    }

    /// A word that has as many letters as the row has values.
    pub fn word_nearby(&self, at: usize) -> Option<&Word> {
        self.nearby(at)
            .filter_map(|other| self.words(other).last())
            .find(|word| word.fits(self.lens[at]))
    }

    /// Whether a row could be the next line of the row above it.
    pub fn continues(&self, at: usize) -> bool {
        at > 0
            && self.has_values(at - 1)
            && self.has_values(at)
            && self.rows[at - 1].wraps_into(&self.rows[at])
    }
}
