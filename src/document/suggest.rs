//! When a page should change the convention on show.
//!
//! A page detects on a paste, and when the first value rules out the convention. It does not while
//! the user types on: a table would turn valid in another convention at its first slip.

use super::Document;
use crate::convention::Convention;
use crate::judge::{Options, convention_of, judge};

impl Document {
    /// The convention to show table number `chosen` in, if it is not the stated one.
    ///
    /// One that the user chose, as `is_chosen` says, gives way only to one that accepts more values.
    pub fn suggest(&self, options: &Options, chosen: usize, is_chosen: bool) -> Option<Convention> {
        let mut table = self.text.table(chosen)?.clone();
        table.error = None;
        let unstated = Options {
            convention: None,
            ..options.clone()
        };
        let found = convention_of(std::slice::from_ref(&table), &unstated);
        if !found.can_start_with(*table.values.first()?) || options.convention == Some(found) {
            return None;
        }
        let reach = |convention| {
            let finding = judge(table.clone(), convention, options);
            let fault = finding.fault.map_or(usize::MAX, |fault| fault.entry);
            finding.refusal.map_or(fault, |_| 0)
        };
        let stated = options.convention.filter(|_| is_chosen);
        stated
            .is_none_or(|stated| reach(found) > reach(stated))
            .then_some(found)
    }
}
