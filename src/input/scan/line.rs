//! What has to be known about a whole line before its characters can be read.

use crate::input::chars::{fold, is_blank, is_east_asian, prefix_len};
use crate::input::number::{is_digit, minus_sign};

/// Marks that decorate what they enclose, in Markdown and LaTeX. One alone is a character.
const PAIRED_MARKS: [char; 4] = ['$', '`', '*', '_'];

/// How a line uses the characters that have two meanings.
#[derive(Clone, Copy, Default)]
pub(super) struct Habits {
    paired: [Option<char>; PAIRED_MARKS.len()],
    /// Every wall is written twice, as in `0 || 0 || 1`, so no cell between the two is empty.
    pub doubled_walls: bool,
    /// Its commas are decimal points, as in `0,0;0,0;1,0`.
    pub decimal_commas: bool,
}

impl Habits {
    pub fn of(line: &str) -> Self {
        let is_plain = |byte| matches!(byte, b'0'..=b'9' | b' ' | b',' | b'-' | b'[' | b']');
        if line.bytes().all(is_plain) {
            return Self::default();
        }
        let inner = line.trim();
        let pairs = inner.matches("\t\t").count();
        let doubled_tabs =
            pairs > 1 && inner.matches('\t').count() == 2 * pairs && !inner.contains("\t\t\t");
        Self {
            paired: PAIRED_MARKS.map(|mark| line.matches(mark).nth(1).and(Some(mark))),
            doubled_walls: doubled_tabs || line.contains(" || ") && !line.contains(" | "),
            decimal_commas: has_decimal_commas(line),
        }
    }

    pub fn pairs(self, mark: char) -> bool {
        self.paired.contains(&Some(mark))
    }
}

fn has_decimal_commas(line: &str) -> bool {
    let is_digits = |text: &str| !text.is_empty() && text.chars().all(is_digit);
    let mut numbers = 0;
    for cell in line.split([';', '\t']) {
        let cell = cell.trim_matches([' ', '"']).trim_start_matches('-');
        match cell.split_once(',') {
            Some((whole, part)) if is_digits(whole) && is_digits(part) => numbers += 1,
            Some(_) => return false,
            None => numbers += usize::from(is_digits(cell)),
        }
    }
    numbers > 1
}

/// Whether a line only frames a table: `+---+---+`, `| :-: |`, or the fence of a code block.
pub(super) fn is_frame(line: &str) -> bool {
    let is_stroke = |c| matches!(fold(c), '-' | '=' | '_' | '~' | '\u{2500}'..='\u{257f}');
    let is_joint = |c| matches!(fold(c), '+' | '|' | ':' | '*' | '/' | '#') || is_blank(c);
    let is_rule = line.chars().all(|c| is_stroke(c) || is_joint(c))
        && line.chars().any(is_stroke)
        && line.trim().chars().nth(1).is_some();
    let is_language = |name: &str| name.bytes().all(|byte| byte.is_ascii_alphabetic());
    is_rule || line.strip_prefix("```").is_some_and(is_language)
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
    let item = &line[prefix_len(line, &["- ", "-- "])?..];
    (!item.trim().is_empty() && prefix_len(item, &["1 ", "1,"]).is_none()).then_some(item)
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
        let after_number = || item.trim_start_matches(|c| is_digit(c) || c == '-');
        let is_item = match mark {
            '.' if is_number => is_apart && !after_number().starts_with('.'),
            '、' => before_values,
            // In `(a) (b) (a)` the brackets are the sides of cells.
            _ => before_values || is_apart && !matches!(item.as_bytes(), [b'(', _, b')', ..]),
        };
        (is_item && !item.is_empty()).then_some(Self {
            opening,
            name,
            closing,
            before_values,
        })
    }
}
