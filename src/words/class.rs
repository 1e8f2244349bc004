//! The topic of a class's answers, taken together.

use crate::judge::Mistake;

pub(crate) trait Class {
    fn tally(&self, valid: usize, invalid: usize, unreadable: usize) -> String;

    /// Heads the positions. Without a word, only a table's first fault is known.
    fn positions_heading(&self, has_word: bool) -> &'static str;

    /// `position` is as the reader counts.
    fn wrong_position(&self, position: usize, tables: usize) -> String;

    fn mistakes_heading(&self) -> &'static str;

    /// So many `tables` are what each of `mistakes` gives. There is at least one mistake.
    fn common_mistake(&self, mistakes: &[Mistake], tables: usize) -> String;
}
