//! Finds the headings above a class's answers, where every other line is one answer.

use super::names::{self, Name};
use super::token::{Gap, Token, count_numbers, counts_from, trim};

/// How many lines of titles may come before the headings.
const MOST_TITLES: usize = 10;

/// How many of the first lines are the row of headings and the titles above it. A title alone is not
/// skipped, since it could as well be a student who gave no answer.
pub(super) fn headings_len(lines: &[&[Token]], text: &str) -> usize {
    let has_values = |line: &[Token]| {
        line.windows(2)
            .any(|pair| pair[0].can_start_table(text) && pair[1].is_number())
            || line.iter().any(|token| token.is_packed(text))
    };
    let above_answers = lines
        .iter()
        .take(MOST_TITLES.min(lines.len().saturating_sub(1)));
    let above = above_answers.take_while(|line| is_heading(trim(line), text) || !has_values(line));
    let mut headings = above
        .zip(1..)
        .filter(|(line, _)| is_heading(trim(line), text));
    // Headings may take two rows. Unless it is named, a later row may as well be a student's.
    let first = headings.next();
    headings
        .find(|(line, _)| is_named(trim(line), text))
        .or(first)
        .map_or(0, |(_, len)| len)
}

fn is_named(line: &[Token], text: &str) -> bool {
    line.first().is_some_and(|first| {
        first.is_word(text)
            && matches!(names::of_text(first.text(text)), Name::Person | Name::Index)
    })
}

fn is_heading(line: &[Token], text: &str) -> bool {
    let [first, rest @ ..] = line else {
        return false;
    };
    let is_named = is_named(line, text);
    let cells = rest.iter().filter(|token| token.gap > Gap::Space).count();
    let numbers = &rest[rest.iter().take_while(|token| token.is_text()).count()..];
    let numbered_from = |first| numbers.len() > 1 && counts_from(first, numbers);
    let is_all_text = count_numbers(line) == 0 && !line.iter().any(Token::is_tie);
    let has_name = is_named || names::of_label(rest, text).is_table();
    // A student may well answer 0 1 2 3.
    is_all_text && (cells > 1 || has_name && !rest.is_empty())
        || cells > 1 && (numbered_from(1) && first.is_text() || numbered_from(0) && is_named)
}
