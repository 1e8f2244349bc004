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
    let candidates = above_answers.map_while(|line| {
        let is_heading = is_heading(trim(line), text);
        (is_heading || !has_values(line)).then_some(is_heading)
    });
    candidates
        .zip(1..)
        .find(|(is_heading, _)| *is_heading)
        .map_or(0, |(_, len)| len)
}

fn is_heading(line: &[Token], text: &str) -> bool {
    let [first, rest @ ..] = line else {
        return false;
    };
    let is_named = matches!(names::of_text(first.text(text)), Name::Person | Name::Index)
        && first.is_word(text);
    let cells = rest.iter().filter(|token| token.gap > Gap::Space).count();
    let numbers = &rest[rest.iter().take_while(|token| token.is_text()).count()..];
    let numbered_from = |first| numbers.len() > 1 && counts_from(first, numbers);
    let is_all_text = count_numbers(line) == 0 && !line.iter().any(Token::is_tie);
    let has_name = is_named || names::of_label(rest, text).is_table();
    // A student may well answer 0 1 2 3.
    is_all_text && (cells > 1 || has_name && !rest.is_empty())
        || cells > 1 && (numbered_from(1) && first.is_text() || numbered_from(0) && is_named)
}
