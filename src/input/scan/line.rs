//! What has to be known about a whole line before its characters can be read.

use crate::input::chars::{fold, is_blank, is_east_asian};
use crate::input::number::{is_digit, minus_sign};

/// Marks that decorate what they enclose, in Markdown and LaTeX. One alone is a character.
const PAIRED_MARKS: [char; 4] = ['$', '`', '*', '_'];

/// How a line uses the characters that have two meanings.
#[derive(Clone, Copy, Default)]
pub(super) struct Habits {
    paired: [bool; PAIRED_MARKS.len()],
    /// Every wall is written twice, as in `0 || 0 || 1`, so no cell between the two is empty.
    pub doubled_walls: bool,
    /// Its commas are decimal points, as in `0,0;0,0;1,0`.
    pub decimal_commas: bool,
}

impl Habits {
    pub fn of(line: &str) -> Self {
        if line
            .bytes()
            .all(|byte| matches!(byte, b'0'..=b'9' | b' ' | b',' | b'-' | b'[' | b']'))
        {
            return Self::default();
        }
        let tabs = line
            .trim()
            .split(|c| c != '\t')
            .filter(|tabs| !tabs.is_empty());
        let doubled_tabs = tabs.clone().all(|tabs| tabs.len() == 2) && tabs.count() > 1;
        Self {
            paired: PAIRED_MARKS.map(|mark| line.matches(mark).nth(1).is_some()),
            doubled_walls: doubled_tabs || line.contains(" || ") && !line.contains(" | "),
            decimal_commas: has_decimal_commas(line),
        }
    }

    pub fn pairs(self, mark: char) -> bool {
        PAIRED_MARKS
            .iter()
            .zip(self.paired)
            .any(|(&known, paired)| paired && known == mark)
    }
}

fn has_decimal_commas(line: &str) -> bool {
    let is_digits = |text: &str| !text.is_empty() && text.chars().all(is_digit);
    let is_whole = |cell: &str| is_digits(cell.trim_start_matches('-'));
    let is_decimal = |cell: &str| {
        cell.split_once(',')
            .is_some_and(|(whole, part)| is_whole(whole) && is_digits(part))
    };
    let cells = line
        .split([';', '\t'])
        .map(|cell| cell.trim_matches([' ', '"']));
    cells
        .clone()
        .all(|cell| is_decimal(cell) || !cell.contains(','))
        && cells
            .filter(|cell| is_decimal(cell) || is_whole(cell))
            .nth(1)
            .is_some()
}

/// Whether a line only frames a table: `+---+---+`, `| :-: |`, or the fence of a code block.
pub(super) fn is_frame(line: &str) -> bool {
    let is_stroke = |c| matches!(fold(c), '-' | '=' | '_' | '~' | '\u{2500}'..='\u{257f}');
    let is_joint = |c| matches!(fold(c), '+' | '|' | ':' | '*' | '/' | '#') || is_blank(c);
    let is_rule = line.chars().all(|c| is_stroke(c) || is_joint(c))
        && line.chars().any(is_stroke)
        && line.trim().chars().nth(1).is_some();
    is_rule
        || line
            .strip_prefix("```")
            .is_some_and(|language| language.bytes().all(|byte| byte.is_ascii_alphabetic()))
}

/// The length of the marks that open a comment, a quotation or a heading.
pub(super) fn margin_len(line: &str) -> usize {
    let is_margin = |c| matches!(c, '/' | '*' | '#' | '%' | '>' | '!' | '•' | '·' | ' ');
    match line.find(|c| !is_margin(c)) {
        // Stars that touch a word are emphasis.
        Some(len) => line[..len].trim_end_matches('*').len(),
        None => line.len(),
    }
}

/// What follows the dash that opens an item or a comment. `- 1 0` may be a −1 that has come apart.
pub(super) fn after_bullet(line: &str) -> Option<&str> {
    let item = line
        .strip_prefix("- ")
        .or_else(|| line.strip_prefix("-- "))?;
    (!item.trim().is_empty() && !item.starts_with("1 ") && !item.starts_with("1,")).then_some(item)
}

/// What opens an item of a list or a choice of a question: `3.`, `B)`, `(b)` or `②`.
pub(super) struct Marker<'a> {
    /// The lengths in bytes of the marks before and after the name.
    pub opening: usize,
    pub name: &'a str,
    pub closing: usize,
    /// Whether values follow it directly.
    pub before_values: bool,
}

impl<'a> Marker<'a> {
    /// The marker that `text` starts with, by its form alone. NumPy's `1. 2. 0.` has none.
    pub fn at(text: &'a str) -> Option<Self> {
        let inner = text.strip_prefix(['(', '（']).unwrap_or(text);
        let first = inner.chars().next()?;
        let is_number = matches!(first, '1'..='9');
        let is_circled = matches!(first, '①'..='⑳');
        let len = match first {
            _ if is_number => inner.find(|c: char| !c.is_ascii_digit())?,
            _ if is_circled || first.is_alphabetic() && !is_east_asian(first) => first.len_utf8(),
            _ => return None,
        };
        let (name, after) = inner.split_at(len);
        let opening = text.len() - inner.len();
        let mark = after.chars().next()?;
        let closing = match fold(mark) {
            ')' => mark.len_utf8(),
            '.' if opening == 0 => mark.len_utf8(),
            _ if mark == '、' && first.is_ascii_uppercase() => mark.len_utf8(),
            _ if is_circled => 0,
            _ => return None,
        };
        let item = after[closing..].trim_start();
        let is_apart = item.len() < after.len() - closing;
        let before_values = minus_sign(item).is_some()
            || item.starts_with(|c| is_digit(c) || matches!(fold(c), '[' | '{' | '`' | '$' | '"'));
        let is_item = match mark {
            '.' if is_number => {
                is_apart
                    && !item
                        .trim_start_matches(|c| is_digit(c) || c == '-')
                        .starts_with('.')
            }
            '、' => before_values,
            _ => before_values || is_apart && Self::is_no_cell(item),
        };
        (is_item && !item.is_empty()).then_some(Self {
            opening,
            name,
            closing,
            before_values,
        })
    }

    /// In `(a) (b) (a)` the brackets are the sides of cells.
    fn is_no_cell(item: &str) -> bool {
        !matches!(item.as_bytes(), [b'(', _, b')', ..])
    }
}
