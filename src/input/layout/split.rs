//! Splits one line into rows, from left to right: a label, its values, the next label, and so on.

use super::lines::{Ahead, list_at};
use super::{breaks, label};
use crate::input::labels;
use crate::input::names::Name;
use crate::input::row::{Row, Shape};
use crate::input::table::Problem;
use crate::input::token::{Kind, Token, begin_a_table, leading_numbers, trim, trim_end};

/// Adds the rows of `line`. What follows the last of them is its tail.
pub(super) fn line<'a>(line: &'a [Token], text: &str, rows: &mut Vec<Row<'a>>) {
    let Some((mut row, mut end)) = first_row(line, text) else {
        return rows.extend((!trim(line).is_empty()).then(|| without_values(line)));
    };
    let mut at = end;
    loop {
        at += breaks::remark_len(&line[at..], text);
        let Some((next, len)) = first_row(&line[at..], text) else {
            break;
        };
        if stands_alone(&next, text) {
            row.tail = trim(&line[end..at]);
            rows.push(std::mem::replace(&mut row, next));
            end = at + len;
        }
        at += len;
    }
    row.tail = trim(&line[end..]);
    // In `0 1 2 3 <- index` the label comes last.
    if row.label.is_empty()
        && row.shape == Shape::Line
        && row.tail.len() <= 3
        && labels::name(row.tail) > Name::Symbol
    {
        std::mem::swap(&mut row.label, &mut row.tail);
    }
    rows.push(row);
}

/// Whether numbers after a row are a row too, and not part of a remark on it.
fn stands_alone(row: &Row, text: &str) -> bool {
    row.shape == Shape::List
        || row.is_tied()
        || row.marker(text).is_some()
        || begin_a_table(leading_numbers(&row.cells))
}

/// A line that is all label, unless it ends in a minus sign whose digits are yet to be typed.
fn without_values(line: &[Token]) -> Row<'_> {
    // Its start is not trimmed: an empty first cell shows that the letters after it have no label.
    let line = trim_end(line);
    let is_half_typed = match line {
        [.., before, last] => {
            last.kind == Kind::Dash && !before.is_text() && before.kind != Kind::Dash
        }
        _ => line.iter().any(|only| only.kind == Kind::Dash),
    };
    let (label, cells) = line.split_at(line.len() - usize::from(is_half_typed));
    let label = if is_half_typed { trim(label) } else { label };
    Row::new(label, cells, Shape::Line)
}

/// The first row that has values, and how many tokens it takes.
fn first_row<'a>(tokens: &'a [Token], text: &str) -> Option<(Row<'a>, usize)> {
    let start = label::values_start(tokens, text)?;
    if let Some(cells) = list_at(tokens, start) {
        let end = start + 1 + cells.len();
        let is_closed = tokens.get(end).is_some_and(|next| next.kind == Kind::Close);
        let row = Row::new(trim(&tokens[..start]), trim_end(cells), Shape::List);
        return Some((row, end + usize::from(is_closed)));
    }

    let first = start - usize::from(label::ends_in_a_value(tokens, start, text));
    let label = &tokens[..first];
    let mut row = Row::new(trim(label), &[][..], Shape::Line);
    row.starts_late = label.last().is_some_and(|last| last.kind == Kind::Empty);
    let (mut end, mut count) = (start, 0);
    let mut numbers = leading_numbers(&tokens[start..]);
    let len = loop {
        end += numbers.len();
        count += numbers.len();
        let ahead = Ahead::of(tokens, end);
        if breaks::ends_in_a_key(&row, numbers, &ahead) {
            end -= 1;
            break end;
        }
        if breaks::remark_len(&tokens[end..], text) > 0
            || breaks::ends_row(&row, count, &tokens[end - 1], &ahead, text)
        {
            break end;
        }
        end += ahead.between.len();
        if ahead.is_list {
            row.fault = Some((Problem::Stray, tokens[end].span));
        }
        if ahead.is_list || ahead.next.is_empty() {
            break tokens.len();
        }
        numbers = ahead.next;
    };
    row.cells = trim_end(&tokens[first..end]).into();
    Some((row, len))
}
