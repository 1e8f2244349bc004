//! Reads a table that has a line, or a sentence, for each prefix of its word.
//!
//! The wording does not matter. The first line names one letter, each further line names the prefix
//! before it with a letter more, and the number on each line is its value.

use super::lines::list_at;
use crate::input::names;
use crate::input::row::{Row, Shape};
use crate::input::table::Problem;
use crate::input::token::{Span, Token, count_numbers};

/// Two lines that name `a` and `as` are chance.
const FEWEST_RUNGS: usize = 3;

/// How many of the single letters in the first line are tried as the first prefix.
const MOST_STARTS: usize = 4;

pub(super) struct Ladder<'a> {
    rungs: Vec<&'a [Token]>,
    prefixes: Vec<Token>,
    is_one_line: bool,
}

impl<'a> Ladder<'a> {
    /// The ladder that `lines` start with, or that the first of them holds.
    pub fn over(lines: &[&'a [Token]], text: &str) -> Option<Self> {
        let first = *lines.first()?;
        Self::of(lines.iter().copied(), text).or_else(|| {
            let sentences = first.chunk_by(|left, right| !(left.is_number() && right.is_text()));
            let ladder = Self::of(sentences, text)?;
            let numbers: usize = ladder.rungs.iter().map(|rung| count_numbers(rung)).sum();
            (numbers == count_numbers(first)).then_some(Self {
                is_one_line: true,
                ..ladder
            })
        })
    }

    fn of(mut lines: impl Iterator<Item = &'a [Token]> + Clone, text: &str) -> Option<Self> {
        let all = lines.clone();
        let first = lines.next().filter(|line| count_numbers(line) > 0)?;
        let starts = first
            .iter()
            .filter(|token| token.is_text() && token.letter(text).is_some());
        let climb = |start: &Token| {
            let mut prefixes = vec![*start];
            for line in lines.clone().take_while(|line| !holds_table(line, text)) {
                let last = prefixes[prefixes.len() - 1];
                let is_next =
                    |token: &&Token| token.kind == last.kind && extends(&last, token, text);
                match line.iter().find(is_next) {
                    Some(next) => prefixes.push(*next),
                    None => break,
                }
            }
            prefixes
        };
        let prefixes = starts.take(MOST_STARTS).map(climb).max_by_key(Vec::len)?;
        (prefixes.len() >= FEWEST_RUNGS).then(|| Self {
            rungs: all.take(prefixes.len()).collect(),
            prefixes,
            is_one_line: false,
        })
    }

    pub fn lines(&self) -> usize {
        if self.is_one_line {
            1
        } else {
            self.rungs.len()
        }
    }

    /// A column of prefixes, and one of values.
    pub fn into_rows(self, text: &str) -> [Row<'a>; 2] {
        let positions = (0..=1)
            .find_map(|first| self.positions(first))
            .unwrap_or_default();
        let mut values = Row::new(&[], Vec::new(), Shape::Column);
        for (at, rung) in self.rungs.iter().enumerate() {
            let position = positions.get(at).copied();
            match value_of(rung, position, text) {
                Ok(value) => values.cells.to_mut().push(value),
                Err(problem) => {
                    values.fault = Span::around(rung).map(|span| (problem, span));
                    break;
                }
            }
            values.keys.extend(position.map(|at| rung[at]));
            values
                .keys
                .extend(rung.iter().filter(|token| !token.is_number()));
        }
        [Row::new(&[], self.prefixes, Shape::Column), values]
    }

    /// Where each line has its position, counted from `first`, if all have one besides their value.
    fn positions(&self, first: i32) -> Option<Vec<usize>> {
        let find = |(rung, position): (&&[Token], i32)| {
            let at = rung
                .iter()
                .position(|token| token.integer() == Some(position));
            at.filter(|_| count_numbers(rung) > 1)
        };
        self.rungs.iter().zip(first..).map(find).collect()
    }
}

/// The number of a line. Of several different ones, it is the one assigned to a table's name.
fn value_of(line: &[Token], position: Option<usize>, text: &str) -> Result<Token, Problem> {
    let numbers = (0..line.len()).filter(|&at| line[at].is_number() && Some(at) != position);
    let last = line[numbers.clone().next_back().ok_or(Problem::Missing)?];
    if numbers
        .clone()
        .all(|at| line[at].text(text) == last.text(text))
    {
        return Ok(last);
    }
    let is_assigned = |&at: &usize| matches!(&line[..at], [.., name, tie] if tie.is_tie() && names::of_text(name.text(text)).is_table());
    numbers
        .rev()
        .find(is_assigned)
        .map(|at| line[at])
        .ok_or(Problem::WhichNumber)
}

/// Whether a line has a whole table, as when a function is tried on longer and longer words.
fn holds_table(line: &[Token], text: &str) -> bool {
    let begins = |run: &[Token]| count_numbers(run) == 3 && run[0].can_start_table(text);
    line.windows(3).any(begins)
        || (0..line.len()).any(|at| line[at].is_packed(text) || list_at(line, at).is_some())
}

fn extends(prefix: &Token, longer: &Token, text: &str) -> bool {
    let added = longer.text(text).strip_prefix(prefix.text(text));
    longer.is_text() && added.is_some_and(|added| added.trim_start().chars().count() == 1)
}

/// Whether each cell is the one before it with a letter more, starting from one letter.
pub(in crate::input) fn are_prefixes(cells: &[Token], text: &str) -> bool {
    cells.len() > 1
        && cells[0].letter(text).is_some()
        && cells
            .windows(2)
            .all(|pair| extends(&pair[0], &pair[1], text))
}
