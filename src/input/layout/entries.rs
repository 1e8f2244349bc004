//! Gathers a table that is written entry by entry: `lps[0] = 0`, `lps[1] = 0` and so on.

use crate::input::names::{self, Name};
use crate::input::row::{Row, Shape};
use crate::input::table::Problem;
use crate::input::token::{Kind, Token};

/// Entries of a few tables may alternate, as those of `next` and `nextval` do.
const MOST_OPEN_TABLES: usize = 4;

#[derive(Clone, Copy)]
struct Entry<'a> {
    /// `lps[3]`, or the `3` of `3: 2`.
    key: &'a Token,
    name: &'a str,
    position: u32,
}

pub(super) fn gather<'a>(rows: Vec<Row<'a>>, text: &'a str) -> Vec<Row<'a>> {
    let mut gathered: Vec<Row> = Vec::with_capacity(rows.len());
    // The latest entry of each table that may go on, and the table's place in `gathered`.
    let mut open: Vec<(Entry, usize)> = Vec::new();
    for row in rows {
        let Some(entry) = Entry::of(&row, text) else {
            gathered.push(row);
            continue;
        };
        let same_name = open.iter().position(|(last, _)| last.name == entry.name);
        let (at, in_order) = match same_name.map(|at| open.remove(at)) {
            // A table starts again at position 0 or 1.
            Some((last, at)) if entry.position > last.position.min(1) => {
                (at, entry.position - 1 == last.position)
            }
            _ => {
                let label = std::slice::from_ref(entry.key);
                gathered.push(Row::new(label, Vec::new(), Shape::Entries));
                (gathered.len() - 1, entry.position <= 1)
            }
        };
        // `f[0] = f[1] = 0` holds two entries, and the first must not pass for a label.
        let is_same_table = |key: &Token| {
            names::subscripted(key.text(text)).is_some_and(|(name, _)| name == entry.name)
        };
        let is_chained =
            matches!(row.label, [.., key, tie, _, _] if tie.is_tie() && is_same_table(key));
        let table = &mut gathered[at];
        if !in_order || is_chained {
            table.fault = table.fault.or(Some((Problem::OutOfOrder, entry.key.span)));
        }
        if table.fault.is_none() {
            table.cells.to_mut().push(row.cells[0]);
            table.keys.push(*entry.key);
        }
        open.insert(0, (entry, at));
        open.truncate(MOST_OPEN_TABLES);
    }
    gathered
}

impl<'a> Entry<'a> {
    fn of(row: &Row<'a>, text: &'a str) -> Option<Self> {
        let ([.., key, _], [_, rest @ ..]) = (row.label, &*row.cells) else {
            return None;
        };
        let (name, position) = match key.kind {
            Kind::Integer if row.label.len() == 2 && rest.is_empty() => {
                ("", key.value.try_into().ok()?)
            }
            _ => names::subscripted(key.text(text))?,
        };
        let is_one_value = row.packed(text).is_none()
            && rest.first().is_none_or(Token::is_text)
            && !rest.get(1).is_some_and(Token::is_number);
        let is_entry = row.shape == Shape::Line && row.is_tied() && is_one_value;
        (is_entry && names::of_text(name) != Name::Word).then_some(Self {
            key,
            name,
            position,
        })
    }
}
