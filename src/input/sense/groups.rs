//! Joins the lines of each table, parts tables that share a row, and collects the words.

use std::ops::Range;

use super::mentions::mentioned;
use super::neighbours;
use super::roles::Role;
use super::word::Word;
use crate::input::ledger::{Ledger, Taken};
use crate::input::names;
use crate::input::number::is_digit;
use crate::input::place::on_one_line;
use crate::input::row::{Row, Shape, tables_within};
use crate::input::table::Note;
use crate::input::token::{Gap, Kind, Token, begin_a_table};

/// How many of the words before a table are tried: the pattern may not be the last string named.
pub(super) const RECENT_WORDS: usize = 8;

/// The row of one table, with all its lines.
#[derive(Default)]
pub(in crate::input) struct Group<'a> {
    pub row: Row<'a>,
    /// Which of the text's words are in its label, and which in its tail.
    pub label_words: Range<usize>,
    pub tail_words: Range<usize>,
    /// The last text above it that names a kind of table.
    pub question: &'a [Token],
    /// Whether it starts on the line where the table before it ends.
    pub shares_line: bool,
    /// All the cells of a row that was divided, of which this table is the first part.
    pub undivided: Vec<Token>,
    /// The bare positions above it, which could be its first line.
    pub positions: Vec<Token>,
}

#[derive(Default)]
pub(in crate::input) struct Grouped<'a> {
    pub groups: Vec<Group<'a>>,
    pub words: Vec<Word>,
    /// The rows that only give words, and which words those are.
    pub word_rows: Vec<(Row<'a>, Range<usize>)>,
}

/// The tables and the words of a text, each in order. Claims the positions and the headings.
pub(in crate::input) fn group<'a>(
    rows: Vec<Row<'a>>,
    text: &str,
    ledger: &mut Ledger,
) -> Grouped<'a> {
    let roles = neighbours::roles(&rows, text);
    let mut all = Grouped::default();
    // The rows since the last values.
    let mut between: Vec<(Row, Role)> = Vec::new();
    for (mut row, role) in rows.into_iter().zip(roles) {
        if !matches!(role, Role::Values) {
            between.push((row, role));
        } else if !all.wrap(&row, &mut between, text) {
            let is_heading =
                |(_, role): &mut (Row, Role)| matches!(role, Role::Heading) && row.takes_heading();
            if let Some((heading, _)) = between.pop_if(is_heading) {
                row.label = heading.label;
            }
            all.divide_last(text);
            let positions = between
                .last()
                .filter(|(above, role)| could_be_first_line(above, role, &row, text));
            let positions = positions
                .map(|(above, _)| above.cells.to_vec())
                .unwrap_or_default();
            let question = all.set_aside(&mut between, text, ledger);
            all.push(
                Group {
                    row,
                    question,
                    positions,
                    ..Group::default()
                },
                text,
            );
        }
    }
    if let (Some(last), Some((line, _))) = (all.groups.last_mut(), between.first())
        && last.row.shape == Shape::Line
        && is_bad_value(line, text)
    {
        last.row.cells.to_mut().extend(between.remove(0).0.label);
    }
    all.divide_last(text);
    all.set_aside(&mut between, text, ledger);
    all
}

impl<'a> Grouped<'a> {
    fn push(&mut self, mut group: Group<'a>, text: &str) {
        group.label_words = self.add_words(mentioned(group.row.label, text));
        group.tail_words = self.add_words(mentioned(group.row.tail, text));
        group.shares_line = self
            .groups
            .last()
            .is_some_and(|last| on_one_line(last.row.span(), group.row.span(), text));
        self.groups.push(group);
    }

    fn add_words(&mut self, words: Vec<Word>) -> Range<usize> {
        let start = self.words.len();
        self.words.extend(words);
        start..self.words.len()
    }

    /// Adds `next` to the last table, if it is its next line.
    fn wrap(&mut self, next: &Row, between: &mut Vec<(Row<'a>, Role)>, text: &str) -> bool {
        let recent = &self.words[self.words.len().saturating_sub(RECENT_WORDS)..];
        // Lines that each have all the values of a word are not parts of one table.
        let is_whole = |row: &Row| {
            let len = row.packed(text).map_or(row.cells.len(), |(_, len)| len);
            len > 2 && row.starts_like_a_table(text) && recent.iter().any(|word| word.fills(len))
        };
        let is_adjacent = match between.as_slice() {
            [] => true,
            [(line, role)] => interrupts(line, role, next, text),
            _ => false,
        };
        let Some(Group { row, .. }) = self.groups.last_mut() else {
            return false;
        };
        let wraps = is_adjacent && row.wraps_into(next) && !(is_whole(next) && is_whole(row));
        if wraps {
            let strays = between.pop().map_or(&[][..], |(line, _)| line.label);
            row.cells.to_mut().extend(strays.iter().chain(&*next.cells));
            row.fault = row.fault.or(next.fault);
        }
        wraps
    }

    /// Parts `0 0 1; 0 1 2`. Lines stay one wrapped table, unless they are packed digits.
    fn divide_last(&mut self, text: &str) {
        let Some(last) = self
            .groups
            .last_mut()
            .filter(|last| last.row.keys.is_empty() && last.row.shape != Shape::Column)
        else {
            return;
        };
        let within = tables_within(&last.row.cells, text);
        let Some((_, parts)) =
            within.filter(|(gap, parts)| *gap < Gap::Line || parts[0].len() == 1)
        else {
            return;
        };
        let mut parts: Vec<Vec<Token>> = parts.into_iter().map(<[Token]>::to_vec).collect();
        let whole = std::mem::replace(&mut last.row.cells, parts.remove(0).into());
        if last.row.cells.len() > 1 {
            last.undivided = whole.into_owned();
        }
        let shape = last.row.shape;
        for part in parts {
            self.push(
                Group {
                    row: Row::new(&[], part, shape),
                    ..Group::default()
                },
                text,
            );
        }
    }

    /// Deals with rows that are no table, and returns the last that names a kind of table.
    fn set_aside(
        &mut self,
        rows: &mut Vec<(Row<'a>, Role)>,
        text: &str,
        ledger: &mut Ledger,
    ) -> &'a [Token] {
        let names_kind = |label: &&[Token]| {
            (0..label.len()).any(|at| names::starts_with_kind(&label[at..], text))
        };
        let lines = rows
            .iter()
            .map(|(row, _)| row)
            .filter(|row| row.shape != Shape::Column);
        let question = lines.flat_map(|row| row.parts()).rfind(names_kind);
        let mut rows = rows.drain(..).peekable();
        while let Some((row, role)) = rows.next() {
            let labels_next = matches!(
                rows.peek(),
                Some((_, Role::Words(_) | Role::Positions { .. }))
            );
            match role {
                Role::Words(words) => {
                    let words = self.add_words(words);
                    self.word_rows.push((row, words));
                }
                Role::Positions { is_proven } => {
                    row.cells
                        .iter()
                        .for_each(|cell| ledger.take(Taken::Position, cell.span));
                    ledger.set_aside(Note::Label, row.label.iter().chain(&row.keys));
                    if !is_proven {
                        ledger.assume(Note::Positions, row.cells[0].span);
                    }
                }
                Role::Length => ledger.set_aside(Note::Length, &*row.cells),
                Role::Heading if labels_next && row.label.len() <= 2 => {
                    ledger.set_aside(Note::Label, row.label)
                }
                _ if row.shape == Shape::Column && row.keys.is_empty() => {
                    ledger.set_aside(Note::LeftOut, row.tokens())
                }
                _ => {}
            }
        }
        question.unwrap_or_default()
    }
}

/// A bare `0 1 2 3` that was taken for positions may be the first line of the table below it.
fn could_be_first_line(above: &Row, role: &Role, row: &Row, text: &str) -> bool {
    matches!(role, Role::Positions { is_proven: false })
        && above.label.is_empty()
        && above.wraps_into(row)
        && begin_a_table(&above.cells, text)
}

/// Whether a line between two lines of values is a stray among them, and starts no new table.
fn interrupts(line: &Row, role: &Role, next: &Row, text: &str) -> bool {
    let starts_table = next.starts_like_a_table(text);
    line.cells.is_empty()
        && line.fault.is_none()
        && match role {
            Role::Words(words) => {
                !starts_table && !words.iter().any(|word| word.fits(next.cells.len()))
            }
            Role::Heading => {
                !starts_table
                    || is_bad_value(line, text) && !names::of_label(line.label, text).is_table()
            }
            _ => !starts_table || line.label.len() == 1,
        }
}

/// Whether a line after the last values is too little to be anything but one more.
fn is_bad_value(line: &Row, text: &str) -> bool {
    let [only] = line.label else { return false };
    let is_short = only.text(text).chars().nth(3).is_none();
    line.cells.is_empty()
        && line.fault.is_none()
        && (only.kind == Kind::Ellipsis
            || only.letter(text).is_some()
            || is_short && only.text(text).contains(is_digit))
}
