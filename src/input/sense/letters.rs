//! Finds the word in a row that is no table, usually with one letter in each cell.

use super::mentions::{mentioned, phrase};
use super::word::{Evidence, FirstLetter, Word};
use crate::input::chars::{is_combining, is_east_asian, is_within};
use crate::input::labels;
use crate::input::layout::are_prefixes;
use crate::input::names::Name;
use crate::input::row::{Row, Shape};
use crate::input::token::{Gap, Kind, Span, Token, trim};

/// The most tokens before a row of letters. After more, they are the end of a sentence.
const LONGEST_LABEL: usize = 4;

/// The words of a row that holds no values.
pub(super) fn of_row(row: &Row, text: &str) -> Vec<Word> {
    if row.shape == Shape::Column {
        return Vec::from_iter(of_column(row, text));
    }
    if row.cells.is_empty()
        && let Some(word) = letter_row(row.label, text)
            .or_else(|| longest_prefix(row.label, text))
            .or_else(|| phrase(row.label, text))
    {
        return vec![word];
    }
    let mut words = Vec::new();
    for part in [row.label, &row.cells, row.tail] {
        if words.is_empty() {
            words = mentioned(part, text);
        }
    }
    words
}

fn of_column(column: &Row, text: &str) -> Option<Word> {
    let cells = &column.cells;
    // A column of borders has nothing in its first cells.
    let starts_empty = cells.iter().take(2).all(|cell| is_nothing(cell, text));
    if starts_empty || labels::name(column.label) == Name::Other {
        return None;
    }
    let mut word = longest_prefix(cells, text).or_else(|| spelled(cells, text))?;
    word.is_spelled = true;
    word.cells = cells.iter().map(|cell| cell.span).collect();
    Some(word)
}

fn is_nothing(cell: &Token, text: &str) -> bool {
    cell.kind == Kind::Dash || matches!(cell.text(text), "" | "ε" | "∅" | "Ø" | "/" | "无" | "空")
}

/// The one letter that a cell shows, perhaps with combining accents. An empty cell is a space.
fn letter_of(cell: &Token, text: &str) -> Option<char> {
    let mut chars = cell.text(text).chars();
    let letter = chars.next().or((cell.kind == Kind::Empty).then_some(' '))?;
    chars.all(is_combining).then_some(letter)
}

/// A line of single letters, perhaps with a label before them or a terminator like `\0` after.
fn letter_row(line: &[Token], text: &str) -> Option<Word> {
    let is_cell = |token: &Token| !token.is_tie() && letter_of(token, text).is_some();
    let end = line.iter().rposition(is_cell)? + 1;
    let start = end - line[..end].rsplit(|token| !is_cell(token)).next()?.len();
    let is_label_open = start == 0 || line[start - 1].is_text() && line[start].gap == Gap::Space;
    let ends_label = is_label_open && starts_with_label(&line[start..end], text);
    let (label, cells) = line[..end].split_at(start + usize::from(ends_label));
    let tail = &line[end..];

    let name = labels::name(label);
    let is_sentence = label.len() > LONGEST_LABEL && name != Name::Word
        || tail.len() > 2
        || !tail.is_empty() && cells.len() < 3;
    let is_pointer = |cell: &Token| matches!(cell.text(text), "" | "^" | "↑" | "↓" | "✓" | "×");
    if name == Name::Other || is_sentence || cells.iter().all(is_pointer) {
        return None;
    }
    let mut word = spelled(cells, text)?;
    if !tail.is_empty() {
        word.evidence = Evidence::Likely;
    }
    if is_label_open && !ends_label {
        word.first = first_letter(cells, text);
    }
    Some(word)
}

/// The `P` of `pattern P | a | b` shares the label's cell, and that of `P a b a` differs in case.
fn starts_with_label(cells: &[Token], text: &str) -> bool {
    let [first, second, ..] = cells else {
        return false;
    };
    let is_upper = |cell: &Token| matches!(cell.text(text).as_bytes(), [b'A'..=b'Z', ..]);
    let differs = |cell: &Token| is_upper(cell) != is_upper(first);
    let stands_out = cells.len() > 2 && cells[1..].iter().all(differs);
    (first.gap, second.gap) == (Gap::Space, Gap::Wall) && !first.is_padding()
        || stands_out && first.name == Name::Symbol
}

/// The last of `a`, `ab`, `aba`, which a label or the empty prefix may come before.
fn longest_prefix(cells: &[Token], text: &str) -> Option<Word> {
    let (last, after_first) = (cells.last()?, cells.get(1..)?);
    (are_prefixes(cells, text) || are_prefixes(after_first, text))
        .then(|| Word::of(last, text, Evidence::Stated))
}

/// The word of a row whose letters are digits, as in `pattern: 0 1 0 1`.
pub(super) fn of_digits(row: &Row, text: &str, evidence: Evidence) -> Option<Word> {
    let mut word = match &*row.cells {
        [only] => Word::of(only, text, evidence),
        cells => spelled(cells, text)?,
    };
    word.evidence = evidence;
    Some(word)
}

/// A word with one letter in each cell.
fn spelled(cells: &[Token], text: &str) -> Option<Word> {
    let cells = trim(cells);
    let (mut letters, mut has_accents) = (String::new(), false);
    for cell in cells.iter().filter(|cell| !cell.is_bracket()) {
        letters.push(letter_of(cell, text)?);
        has_accents |= !is_within(cell.text(text), 1);
    }
    let mut word = Word::new(letters, Span::around(cells)?, Evidence::Stated);
    (word.is_spelled, word.has_accents) = (true, has_accents);
    (cells.len() > 1).then_some(word)
}

fn first_letter(cells: &[Token], text: &str) -> FirstLetter {
    let [first, rest @ ..] = cells else {
        return FirstLetter::Certain;
    };
    let name = first.text(text);
    if first.kind == Kind::Empty || first.is_bracket() {
        FirstLetter::Certain
    } else if (first.name == Name::Symbol || name.starts_with(is_east_asian))
        && rest.iter().all(|cell| cell.text(text) != name)
    {
        FirstLetter::LikeAName
    } else if first.gap == Gap::Line {
        FirstLetter::InFirstColumn
    } else {
        FirstLetter::Certain
    }
}
