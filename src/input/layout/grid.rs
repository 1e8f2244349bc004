//! Lines with the same few fields: whether they run down the page, and their columns as rows.

use super::ladder::are_prefixes;
use crate::input::names::{self, Name};
use crate::input::row::{Row, Shape};
use crate::input::token::{Gap, Kind, Span, Token, counts_up, trim, trim_end};

pub(super) struct Grid<'a, 't> {
    text: &'t str,
    /// One label a column, or none at all.
    headings: Vec<&'a [Token]>,
    /// The fields of a line that lacks none.
    full_line: Vec<&'a [Token]>,
    columns: Vec<Vec<Token>>,
}

impl<'a, 't> Grid<'a, 't> {
    pub fn new(header: Option<&'a [Token]>, body: &[&'a [Token]], text: &'t str) -> Option<Self> {
        let lines = body
            .get(..2)?
            .iter()
            .map(|line| fields(line).collect::<Vec<_>>());
        let full_line = lines.max_by_key(Vec::len)?;
        let mut columns = vec![Vec::with_capacity(body.len()); full_line.len()];
        for line in body {
            let mut fields = fields(line);
            for column in &mut columns {
                column.push(fields.next().map_or_else(|| empty_cell_after(line), cell)?);
            }
        }
        let headings = header
            .and_then(|line| headings(line, &columns, text))
            .unwrap_or_default();
        Some(Self {
            text,
            headings,
            full_line,
            columns,
        })
    }

    pub fn has_headings(&self) -> bool {
        !self.headings.is_empty()
    }

    /// Lines are read across unless something shows that the columns are the rows.
    pub fn runs_down(&self) -> bool {
        self.columns
            .iter()
            .any(|column| is_numeric(column, self.text))
            && (self.has_named_columns() || self.has_positions() || self.has_word())
    }

    /// A single letter does not count: it may be a letter of the word. Nor does one name in a sentence
    /// that happens to have a word for each column.
    fn has_named_columns(&self) -> bool {
        let is_name = |heading: &&&[Token]| names::of_label(heading, self.text) > Name::Person;
        let is_word = |heading: &&[Token]| {
            heading
                .iter()
                .any(|token| token.letter(self.text).is_none())
        };
        let is_apart =
            |heading: &&[Token]| heading.first().is_some_and(|first| first.gap > Gap::Space);
        let has = |kind| {
            self.headings
                .iter()
                .copied()
                .flatten()
                .any(|token| token.kind == kind)
        };
        let has_few_names =
            self.headings.iter().filter(is_name).count() * 2 + 1 < self.headings.len();
        let is_sentence = (has_few_names || has(Kind::Quoted) && has(Kind::Text))
            && !self.headings.iter().skip(1).any(is_apart);
        !is_sentence && self.headings.iter().skip(1).filter(is_name).any(is_word)
    }

    fn has_positions(&self) -> bool {
        let (width, height) = (self.columns.len(), self.columns[0].len());
        // Without headings it takes more, since a wrapped table may count up at its left edge.
        let is_clear = self.has_headings() || width == 2 && height > 3;
        let is_keyed = |at: usize| self.is_key(at - 1) && counts_up(&self.columns[at]);
        height > 2 && (is_clear && counts_up(&self.columns[0]) || (1..width).any(is_keyed))
    }

    fn has_word(&self) -> bool {
        let (width, height) = (self.columns.len(), self.columns[0].len());
        let is_letter = |cell: &Token| cell.is_text() && cell.letter(self.text).is_some();
        // Letters at the left edge may instead be the labels of rows.
        let is_tall = width < height && (width == 2 || counts_up(&self.columns[1]));
        self.columns.iter().enumerate().any(|(at, column)| {
            let follows_numbers = at > 0 && is_numeric(&self.columns[at - 1], self.text);
            (follows_numbers || is_tall) && column.iter().all(is_letter)
                || height > 2 && are_prefixes(column, self.text)
        })
    }

    /// Whether a column repeats one name for the next column, as in `i = 0`, `i = 1`.
    fn is_key(&self, at: usize) -> bool {
        let column = &self.columns[at];
        let name = column[0].text(self.text);
        !self.has_headings()
            && at + 1 < self.columns.len()
            && (name.len() > 1 || names::of_text(name) != Name::Unknown)
            && column
                .iter()
                .all(|cell| cell.kind == Kind::Text && cell.text(self.text) == name)
    }

    /// The same, or with the position in the name, as in `next[1] = 0`, `next[2] = 1`.
    fn names_next(&self, at: usize) -> bool {
        let is_entry = |cell: &Token| names::subscripted(cell.text(self.text)).is_some();
        self.is_key(at)
            || !self.has_headings()
                && at + 1 < self.columns.len()
                && self.columns[at].iter().all(is_entry)
    }

    pub fn into_rows(self) -> Vec<Row<'a>> {
        let row = |at: usize| {
            let key = at.checked_sub(1).filter(|&before| self.names_next(before));
            let label = self
                .headings
                .get(at)
                .copied()
                .or(key.map(|key| self.full_line[key]));
            Row {
                keys: key.map(|key| self.columns[key].clone()).unwrap_or_default(),
                ..Row::new(
                    trim(label.unwrap_or_default()),
                    trim_end(&self.columns[at]).to_vec(),
                    Shape::Column,
                )
            }
        };
        let rows = (0..self.columns.len())
            .filter(|&at| !self.names_next(at))
            .map(row);
        rows.filter(|row| !row.cells.is_empty()).collect()
    }
}

/// A line divided at its strongest kind of gap, so that a cell between bars may hold commas.
pub(super) fn fields(line: &[Token]) -> impl Iterator<Item = &[Token]> {
    let has_ties = line.iter().any(Token::is_tie);
    let strongest = line
        .iter()
        .skip(1)
        .map(|token| token.gap)
        .max()
        .unwrap_or(Gap::Space);
    let divider = if has_ties && strongest < Gap::Wall {
        Gap::Space
    } else {
        strongest
    };
    let is_content =
        |field: &&[Token]| !matches!(field, [only] if only.is_tie() || only.is_bracket());
    line.chunk_by(move |_, next| next.gap < divider)
        .filter(is_content)
}

/// A field as one token.
fn cell(field: &[Token]) -> Option<Token> {
    match field {
        [only] => Some(*only),
        _ => Some(Token::new(Kind::Text, Span::around(field)?, field[0].gap)),
    }
}

fn empty_cell_after(line: &[Token]) -> Option<Token> {
    let end = line.last()?.span.end;
    Some(Token::new(Kind::Empty, Span { start: end, end }, Gap::Wall))
}

/// Packed digits do not count: each is a table of its own.
fn is_numeric(column: &[Token], text: &str) -> bool {
    let is_value =
        |cell: &&Token| matches!(cell.kind, Kind::Integer | Kind::Blank) && !cell.is_packed(text);
    column.iter().filter(is_value).count() * 2 > column.len()
}

/// One label for each column, if the line divides so.
fn headings<'a>(line: &'a [Token], columns: &[Vec<Token>], text: &str) -> Option<Vec<&'a [Token]>> {
    let is_close = |left: &Token, right: &Token| {
        let between = Span {
            start: left.span.end,
            end: right.span.start,
        };
        right.gap == Gap::Space && !between.of(text).contains("  ")
    };
    let divide = |count: usize| {
        let by_separators: Vec<_> = fields(line).take(count + 1).collect();
        let by_alignment: Vec<_> = line.chunk_by(is_close).take(count + 1).collect();
        [by_separators, by_alignment]
            .into_iter()
            .find(|labels| labels.len() == count)
    };
    let width = columns.len();
    let exact = divide(width);
    if exact.is_some() || !counts_up(&columns[0]) {
        return exact;
    }
    // Data frames print no heading over their positions.
    if let Some(mut labels) = divide(width - 1) {
        labels.insert(0, &[]);
        return Some(labels);
    }
    // A sheet that is yet to be filled in has nothing under its last heading.
    let mut labels = divide(width + 1)?;
    (labels.pop()?[0].gap > Gap::Space).then_some(labels)
}
