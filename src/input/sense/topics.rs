//! Finds the tables that are alternatives to each other, and what the text calls them.
//!
//! The choices of a question, or an expected and an actual table, are tries at one table. Judged each
//! in the convention that suits it best, they could all be right. But `next` and `nextval`, or any two
//! labelled rows of a grid, are different tables.

use super::groups::{Group, Grouped};
use super::pairing::Pairing;
use crate::input::names::{self, Name};
use crate::input::number::first_digit;
use crate::input::table::MOST_NAMES;
use crate::input::token::{Kind, Token};

/// The longest name, in bytes. Each of many choices gets a copy.
const LONGEST_NAME: usize = 60;

#[derive(Default)]
pub(in crate::input) struct Topic {
    pub name: Option<String>,
    pub alternative_to: Option<usize>,
}

pub(in crate::input) fn topics(all: &Grouped, pairing: &Pairing, text: &str) -> Vec<Topic> {
    let tables = Tables { all, pairing, text };
    let mut topics = Vec::with_capacity(all.groups.len());
    while let Some(leader) = all.groups.get(topics.len()) {
        let first = topics.len();
        let own = kinds(leader.row.label, text);
        let is_asked = own.is_empty() && !tables.has_own_name(first);
        let names = if is_asked {
            kinds(leader.question, text)
        } else {
            own
        };
        let is_question = !names.is_empty() && (is_asked || leader.row.marker(text).is_some());
        let followers = (first + 1..all.groups.len())
            .take_while(|&at| tables.follows(first, at, !names.is_empty(), is_question));
        let set = &all.groups[first..=first + followers.count()];
        let turns = if take_turns(&names, set, text) {
            names.len()
        } else {
            1
        };
        topics.extend((0..set.len()).map(|at| Topic {
            name: match turns {
                1 => (!names.is_empty()).then(|| {
                    names
                        .iter()
                        .map(|name| name.context.as_str())
                        .collect::<Vec<_>>()
                        .join(" ")
                }),
                _ => Some(names[at % turns].name.to_owned()),
            },
            alternative_to: (at >= turns).then_some(first + at % turns),
        }));
    }
    topics
}

/// The name of a kind of table, and with it the words around, as in `strong failure function`.
struct Mention<'a> {
    name: &'a str,
    context: String,
}

fn kinds<'a>(tokens: &[Token], text: &'a str) -> Vec<Mention<'a>> {
    let mut found: Vec<Mention> = Vec::new();
    let is_short = |token: &&Token| token.is_text() && token.text(text).len() <= LONGEST_NAME;
    for (at, token) in tokens
        .iter()
        .enumerate()
        .filter(|(_, token)| is_short(token))
    {
        let name = token.text(text);
        let is_marker = tokens
            .get(at + 1)
            .is_some_and(|next| next.kind == Kind::Stop);
        if found.len() < MOST_NAMES
            && !is_marker
            && names::starts_with_kind(&tokens[at..], text)
            && found.iter().all(|known| known.name != name)
        {
            let around = tokens[at.saturating_sub(2)..tokens.len().min(at + 2)]
                .iter()
                .filter(is_short);
            found.push(Mention {
                name,
                context: around
                    .map(|token| token.text(text))
                    .collect::<Vec<_>>()
                    .join(" "),
            });
        }
    }
    found
}

/// In `next and nextval: …; …` each name has one table, or one in each choice. Other pairs of names,
/// like "the failure function (lps)", mean one table.
fn take_turns(names: &[Mention], set: &[Group], text: &str) -> bool {
    let turns = names.len();
    let is_in_turn = |(at, group): (usize, &Group)| {
        at == 0
            || !group.row.is_outcome(text) && group.row.marker(text).is_some() == (at % turns == 0)
    };
    names
        .iter()
        .any(|mention| mention.name.to_ascii_lowercase().contains("next"))
        && set.len().is_multiple_of(turns)
        && set.iter().enumerate().all(is_in_turn)
}

struct Tables<'a> {
    all: &'a Grouped<'a>,
    pairing: &'a Pairing,
    text: &'a str,
}

impl Tables<'_> {
    fn is_try(&self, at: usize) -> bool {
        let row = &self.all.groups[at].row;
        row.is_outcome(self.text) || row.marker(self.text).is_some()
    }

    /// Whether its label tells it from the other tables of its word. In a grid any heading does.
    fn has_own_name(&self, at: usize) -> bool {
        let label = self.all.groups[at].row.label;
        let is_in_grid = self.pairing.words[at].is_some_and(|word| self.all.words[word].is_spelled);
        let is_named =
            names::in_label(label, self.text).any(|name| matches!(name, Name::Kind | Name::Symbol));
        (is_named || is_in_grid && !label.is_empty()) && !self.is_try(at)
    }

    /// Whether table `at` is one more try at table `first`, which may be named or even asked for.
    fn follows(&self, first: usize, at: usize, is_named: bool, is_question: bool) -> bool {
        let (leader, group, text) = (&self.all.groups[first], &self.all.groups[at], self.text);
        let (row, word) = (&group.row, self.pairing.words[at]);
        let is_renamed = !row.is_outcome(text) && !kinds(row.label, text).is_empty();
        if word != self.pairing.words[first]
            || !group.question.is_empty()
            || is_renamed
            || self.has_own_name(at)
        {
            return false;
        }
        let is_lettered = row.label.last().is_some_and(|stop| stop.kind == Kind::Stop)
            && row.marker(text).is_some_and(Token::is_text);
        if is_question
            || is_lettered
            || row.is_outcome(text)
            || (group.shares_line || row.marker(text).is_some()) && (word.is_some() || is_named)
        {
            return true;
        }
        // With no other sign, tables that start alike. From −1 that is too little without a word.
        let start = |group: &Group| {
            first_digit(group.row.cells.first()?.text(text)).map(|(value, _)| value)
        };
        let is_other_table = is_named && !leader.row.is_outcome(text) && !row.label.is_empty();
        !is_other_table
            && start(group) == start(leader)
            && (word.is_some() || start(group) == Some(0))
    }
}
