//! Reads a table that has a line, or a sentence, for each prefix of its word.
//!
//! The wording does not matter. The first line names one letter, each further line names the prefix
//! before it with a letter more, and the number on each line is its value.

use super::lines::list_at;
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
    /// How many lines of the text it takes.
    pub lines: usize,
}

impl<'a> Ladder<'a> {
    /// The ladder that `lines` start with, or that the first of them holds.
    pub fn over(lines: &[&'a [Token]], text: &str) -> Option<Self> {
        let first = *lines.first()?;
        let numbers = count_numbers(first);
        if numbers == 0 || !first.iter().any(Token::is_letter) {
            return None;
        }
        Self::of(lines, text).or_else(|| {
            let sentences = first.chunk_by(|left, right| !(left.is_number() && right.is_text()));
            let mut ladder = Self::of(&Vec::from_iter(sentences), text)?;
            ladder.lines = 1;
            let in_rungs: usize = ladder.rungs.iter().map(|rung| count_numbers(rung)).sum();
            (in_rungs == numbers).then_some(ladder)
        })
    }

    fn of(lines: &[&'a [Token]], text: &str) -> Option<Self> {
        let mut longest = Vec::new();
        let starts = lines[0].iter().filter(|token| token.is_letter());
        for &start in starts.take(MOST_STARTS) {
            let mut prefixes = vec![start];
            while let Some(line) = lines.get(prefixes.len()).filter(|line| !holds_table(line))
                && let Some(&last) = prefixes.last()
                && let Some(next) = line
                    .iter()
                    .find(|token| token.kind == last.kind && extends(&last, token, text))
            {
                prefixes.push(*next);
            }
            longest = std::cmp::max_by_key(longest, prefixes, Vec::len);
        }
        (longest.len() >= FEWEST_RUNGS).then(|| Self {
            rungs: lines[..longest.len()].to_vec(),
            lines: longest.len(),
            prefixes: longest,
        })
    }

    /// A column of prefixes, and one of values.
    pub fn add_rows(self, text: &str, rows: &mut Vec<Row<'a>>) {
        // The lines may also be numbered, from 0 or 1.
        let position = |at: usize, first: usize| {
            let rung = self.rungs[at];
            let found = rung
                .iter()
                .position(|token| token.integer() == Some((first + at) as i32));
            found.filter(|_| count_numbers(rung) > 1)
        };
        let is_numbered =
            |&first: &usize| (0..self.rungs.len()).all(|at| position(at, first).is_some());
        let first = (0..2).find(is_numbered);
        let mut values = Row::new(&[], Vec::new(), Shape::Column);
        for (at, rung) in self.rungs.iter().enumerate() {
            let position = first.and_then(|first| position(at, first));
            match value_of(rung, position, text) {
                Ok(value) => values.cells.to_mut().push(value),
                Err(problem) => {
                    values.fault = Span::around(rung).map(|span| (problem, span));
                    break;
                }
            }
            for (at, token) in rung.iter().enumerate() {
                if !token.is_number() || Some(at) == position {
                    values.keys.push(*token);
                }
            }
        }
        rows.push(Row::new(&[], self.prefixes, Shape::Column));
        rows.push(values);
    }
}

/// The number of a line. Of several different ones, it is the one assigned to a table's name.
fn value_of(line: &[Token], position: Option<usize>, text: &str) -> Result<Token, Problem> {
    let (mut last, mut assigned, mut differ) = (None::<Token>, None, false);
    for (at, &token) in line.iter().enumerate() {
        if token.is_number() && Some(at) != position {
            differ |= last
                .replace(token)
                .is_some_and(|last| last.text(text) != token.text(text));
            if matches!(&line[..at], [.., name, tie] if tie.is_tie() && name.name.is_table()) {
                assigned = Some(token);
            }
        }
    }
    if differ {
        assigned.ok_or(Problem::WhichNumber)
    } else {
        last.ok_or(Problem::Missing)
    }
}

/// Whether a line has a whole table, as when a function is tried on longer and longer words.
fn holds_table(line: &[Token]) -> bool {
    let begins = |run: &[Token]| count_numbers(run) == 3 && run[0].can_start_table();
    line.windows(3).any(begins)
        || (0..line.len()).any(|at| line[at].is_packed() || list_at(line, at).is_some())
}

fn extends(prefix: &Token, longer: &Token, text: &str) -> bool {
    let added = longer.text(text).strip_prefix(prefix.text(text));
    longer.is_text() && added.is_some_and(|added| added.trim_start().chars().count() == 1)
}

/// Whether each cell is the one before it with a letter more, starting from one letter.
pub(in crate::input) fn are_prefixes(cells: &[Token], text: &str) -> bool {
    let grows = |pair: &[Token]| extends(&pair[0], &pair[1], text);
    cells.len() > 1 && cells[0].letter(text).is_some() && cells.windows(2).all(grows)
}
