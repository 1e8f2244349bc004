//! Turns byte offsets into lines and columns.

use super::chars::is_line_break;
use super::token::Span;

/// Both from 1; columns count characters.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    pub line: usize,
    pub column: usize,
}

/// The place of each offset, found in one pass over the text however many there are.
pub(super) fn locate(text: &str, offsets: &[u32]) -> Vec<Place> {
    let mut order: Vec<(usize, usize)> = offsets
        .iter()
        .map(|&offset| offset as usize)
        .zip(0..)
        .collect();
    order.sort_unstable();

    let mut place = Place { line: 1, column: 1 };
    let mut places = vec![place; offsets.len()];
    let (mut at, mut previous) = (0, '\0');
    for (_, index) in order {
        let offset = offsets[index] as usize;
        for c in text[at..offset].chars() {
            match c {
                '\n' if previous == '\r' => {}
                '\u{feff}' => {}
                _ if is_line_break(c) => {
                    place = Place {
                        line: place.line + 1,
                        column: 1,
                    }
                }
                _ => place.column += 1,
            }
            previous = c;
        }
        at = offset;
        places[index] = place;
    }
    places
}

/// Whether one of two pieces starts on the line where the other ends.
pub(super) fn on_one_line(one: Span, other: Span, text: &str) -> bool {
    let between = one.end.min(other.end) as usize..one.start.max(other.start) as usize;
    text.get(between)
        .is_some_and(|between| !between.contains(is_line_break))
}
