//! Finds the headings above a class's answers, where every other line is one answer.

use super::labels;
use super::names::Name;
use super::token::{Gap, Token, count_numbers, counts_from, trim};

/// How many lines of titles may come before the headings.
const MOST_TITLES: usize = 10;

/// How many of the first lines are the row of headings and the titles above it. A title alone is not
/// skipped, since it could as well be a student who gave no answer.
pub(super) fn headings_len(lines: &[&[Token]]) -> usize {
    let starts_values = |pair: &[Token]| pair[0].can_start_table() && pair[1].is_number();
    let mut len = 0;
    for at in 1..lines.len().min(MOST_TITLES + 1) {
        let line = lines[at - 1];
        match is_heading(trim(line)) {
            true if len == 0 => len = at,
            // Headings may take two rows. Unless it is named, a later row may as well be a student's.
            true if is_named(trim(line)) => return at,
            false if line.windows(2).any(starts_values) || line.iter().any(Token::is_packed) => {
                break;
            }
            _ => {}
        }
    }
    len
}

fn is_named(line: &[Token]) -> bool {
    matches!(line, [first, ..] if first.is_word() && matches!(first.name, Name::Person | Name::Index))
}

fn is_heading(line: &[Token]) -> bool {
    let [first, rest @ ..] = line else {
        return false;
    };
    let is_named = is_named(line);
    let cells = rest.iter().filter(|token| token.gap > Gap::Space).count();
    let numbers = &rest[rest.iter().take_while(|token| token.is_text()).count()..];
    let numbered_from = |first| numbers.len() > 1 && counts_from(first, numbers);
    let is_all_text = count_numbers(line) == 0 && !line.iter().any(Token::is_tie);
    let has_name = is_named || labels::name(rest).is_table();
    // A student may well answer 0 1 2 3.
    is_all_text && (cells > 1 || has_name && !rest.is_empty())
        || cells > 1 && (numbered_from(1) && first.is_text() || numbered_from(0) && is_named)
}
