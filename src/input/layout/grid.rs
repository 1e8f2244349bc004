//! Lines with the same few fields: whether they run down the page, and their columns as rows.

use super::ladder::are_prefixes;
use crate::input::labels;
use crate::input::names::{self, Name};
use crate::input::row::{Row, Shape};
use crate::input::token::{Gap, Kind, Span, Token, counts_up, strongest_gap, trim, trim_end};

/// A grid with more columns than this runs across the page.
pub(super) const MOST_COLUMNS: usize = 12;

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
        let (first, second) = (fields(body.first()?), fields(body.get(1)?));
        let full_line = std::cmp::max_by_key(first, second, Vec::len);
        let mut columns = vec![Vec::with_capacity(body.len()); full_line.len()];
        for line in body {
            let mut fields = fields(line).into_iter();
            for column in &mut columns {
                column.push(match fields.next() {
                    Some(field) => cell(field, text)?,
                    None => Token::empty(line.last()?.span.end as usize, Gap::Wall),
                });
            }
        }
        let headings = header.and_then(|line| headings(line, &columns, text));
        let headings = headings.unwrap_or_default();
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
        self.columns.iter().any(|column| is_numeric(column))
            && (self.has_named_columns() || self.has_positions() || self.has_word())
    }

    /// A single letter does not count: it may be a letter of the word. Nor does one name in a sentence
    /// that happens to have a word for each column.
    fn has_named_columns(&self) -> bool {
        let (mut names, mut has_long_name, mut are_apart) = (0, false, false);
        let (mut has_quoted, mut has_bare) = (false, false);
        for (at, heading) in self.headings.iter().enumerate() {
            let is_name = labels::name(heading) > Name::Person;
            names += usize::from(is_name);
            are_apart |= at > 0 && heading[0].gap > Gap::Space;
            for token in *heading {
                has_long_name |= at > 0 && is_name && token.letter(self.text).is_none();
                has_quoted |= token.kind == Kind::Quoted;
                has_bare |= token.kind == Kind::Text;
            }
        }
        let is_sentence = names * 2 + 1 < self.headings.len() || has_quoted && has_bare;
        has_long_name && (are_apart || !is_sentence)
    }

    fn has_positions(&self) -> bool {
        let (width, height) = (self.columns.len(), self.columns[0].len());
        // Without headings it takes more, since a wrapped table may count up at its left edge.
        let is_clear = self.has_headings() || width == 2 && height > 3;
        let is_keyed =
            |at: usize| !self.has_headings() && self.is_key(at - 1) && counts_up(&self.columns[at]);
        height > 2 && (is_clear && counts_up(&self.columns[0]) || (1..width).any(is_keyed))
    }

    fn has_word(&self) -> bool {
        let (width, height) = (self.columns.len(), self.columns[0].len());

        // Letters at the left edge may instead be the labels of rows.
        let is_tall = width < height && (width == 2 || counts_up(&self.columns[1]));
        self.columns.iter().enumerate().any(|(at, column)| {
            let follows_numbers = at > 0 && is_numeric(&self.columns[at - 1]);
            (follows_numbers || is_tall) && column.iter().all(Token::is_letter)
                || height > 2 && are_prefixes(column, self.text)
        })
    }

    /// Whether a column repeats one name for the next column, as in `i = 0`, `i = 1`.
    fn is_key(&self, at: usize) -> bool {
        let column = &self.columns[at];
        let name = column[0].text(self.text);
        let is_same = |cell: &Token| cell.kind == Kind::Text && cell.text(self.text) == name;
        (name.len() > 1 || column[0].name != Name::Unknown) && column.iter().all(is_same)
    }

    /// The same, or with the position in the name, as in `next[1] = 0`, `next[2] = 1`.
    fn names_next(&self, at: usize) -> bool {
        let is_entry = |cell: &Token| names::subscripted(cell.text(self.text)).is_some();
        !self.has_headings()
            && at + 1 < self.columns.len()
            && (self.is_key(at) || self.columns[at].iter().all(is_entry))
    }

    pub fn add_rows(&self, rows: &mut Vec<Row<'a>>) {
        for (at, column) in self.columns.iter().enumerate() {
            let mut row = Row::new(&[], trim_end(column).to_vec(), Shape::Column);
            if let Some(heading) = self.headings.get(at) {
                row.label = trim(heading);
            } else if at > 0 && self.names_next(at - 1) {
                row.label = trim(self.full_line[at - 1]);
                row.keys.clone_from(&self.columns[at - 1]);
            }
            if !row.cells.is_empty() && !self.names_next(at) {
                rows.push(row);
            }
        }
    }
}

/// A line divided at its strongest kind of gap, so that a cell between bars may hold commas. Of a long
/// line, only enough to show that it is too wide even for the headings.
pub(super) fn fields(line: &[Token]) -> Vec<&[Token]> {
    let divider = match strongest_gap(line) {
        gap if gap < Gap::Wall && line.iter().any(Token::is_tie) => Gap::Space,
        gap => gap,
    };
    let is_content =
        |field: &&[Token]| !matches!(field, [only] if only.is_tie() || only.is_bracket());
    let fields = line.chunk_by(|_, next| next.gap < divider);
    fields.filter(is_content).take(MOST_COLUMNS + 2).collect()
}

/// A field as one token.
fn cell(field: &[Token], text: &str) -> Option<Token> {
    match field {
        [only] => Some(*only),
        _ => Some(Token::new(
            Kind::Text,
            Span::around(field)?,
            field[0].gap,
            text,
        )),
    }
}

/// Packed digits do not count: each is a table of its own.
fn is_numeric(column: &[Token]) -> bool {
    let is_value =
        |cell: &&Token| matches!(cell.kind, Kind::Integer | Kind::Blank) && !cell.is_packed();
    column.iter().filter(is_value).count() * 2 > column.len()
}

/// One label for each column, if the line divides so.
fn headings<'a>(line: &'a [Token], columns: &[Vec<Token>], text: &str) -> Option<Vec<&'a [Token]>> {
    let is_close = |left: &Token, right: &Token| {
        right.gap == Gap::Space
            && !text[left.span.bytes().end..right.span.bytes().start].contains("  ")
    };
    let by_alignment = line.chunk_by(is_close).take(MOST_COLUMNS + 2).collect();
    let divisions = [fields(line), by_alignment];
    let divide = |count: usize| {
        divisions
            .iter()
            .find(|labels| labels.len() == count)
            .cloned()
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
