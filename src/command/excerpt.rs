//! Shows the place in the input that an error is about.

use super::terminal::width;

/// How many characters are shown on each side of the place.
const CONTEXT: usize = 32;

/// A piece of a line, and a line with a caret under one of its characters.
pub type Excerpt = [String; 2];

/// Moves forwards only, so that thousands of errors cost one pass over the text.
pub struct Excerpts<'a> {
    text: &'a str,
    offset: usize,
    /// The line and the column at `offset`.
    place: (usize, usize),
}

impl<'a> Excerpts<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            text,
            offset: 0,
            place: (1, 1),
        }
    }

    pub fn at(&mut self, line: usize, column: usize) -> Option<Excerpt> {
        while self.place < (line, column) {
            self.advance()?;
        }
        let (before, after) = self.text.split_at(self.offset);
        let before: String = clip(before.chars().rev()).into_iter().rev().collect();
        let after: String = clip(after.chars()).into_iter().collect();
        let has_text =
            self.place == (line, column) && !(before.trim().is_empty() && after.trim().is_empty());
        has_text.then(|| {
            [
                format!("{before}{after}"),
                format!("{}^", " ".repeat(width(&before))),
            ]
        })
    }

    fn advance(&mut self) -> Option<()> {
        let rest = &self.text[self.offset..];
        let c = rest.chars().next()?;
        self.offset += if rest.starts_with("\r\n") {
            2
        } else {
            c.len_utf8()
        };
        let (line, column) = self.place;
        self.place = if is_line_break(c) {
            (line + 1, 1)
        } else {
            (line, column + 1)
        };
        Some(())
    }
}

/// The first characters up to the edge of the line, with an ellipsis for any more.
fn clip(chars: impl Iterator<Item = char>) -> Vec<char> {
    let mut line = chars
        .take_while(|&c| !is_line_break(c))
        .map(|c| if c == '\t' { ' ' } else { c });
    let mut shown: Vec<char> = line.by_ref().take(CONTEXT).collect();
    shown.extend(line.next().map(|_| '…'));
    shown
}

fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}
