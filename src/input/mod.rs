//! Reads tables out of pasted text, and accounts for all of it.
//!
//! No set of rules can understand every text. So the reader is built to be found out when it is
//! wrong: every byte is taken for something (`ledger`), a number that is no value, position or letter
//! is named in a note, and a guess comes with what the table would otherwise be (`guesses`).
//!
//! No notation has a parser of its own. Every text goes through the same stages, each linear in its
//! length:
//!
//! 1. `scan` reduces it to tokens. Markup disappears, and separators become gaps.
//! 2. `layout` arranges the tokens in rows, each a label and its cells.
//! 3. `sense` decides which rows are tables, and finds their words and their names.
//! 4. `assemble` reads the values and claims the text; `notes` says what became of the rest.

mod assemble;
mod chars;
mod class;
mod draft;
mod guesses;
mod labels;
mod layout;
mod ledger;
mod looks;
mod names;
mod notes;
mod number;
mod offers;
mod place;
mod reader;
mod row;
mod scan;
mod sense;
mod table;
#[cfg(test)]
mod tests;
mod token;
mod values;

pub(crate) use ledger::{Piece, Taken};
pub(crate) use notes::refuse_blanks;
pub(crate) use offers::{lone_word, unspaced};
pub(crate) use reader::{pieces, read};
pub(crate) use table::{
    Note, Noted, Otherwise, Problem, Rival, Settings, Table, Things, Unreadable, alternatives,
};
