//! Gives each table its word.
//!
//! The first of these that exists wins: a word on the table's own row; its turn in a queue of words
//! that comes before as many tables; a word nearby that fits; the word of the table beside it.

use super::groups::{Group, Grouped, RECENT_WORDS};
use super::mentions::namesake;
use super::word::{Evidence, Word};
use crate::input::names::{self, Name};
use crate::input::row::Shape;
use crate::input::table::Settings;
use crate::input::token::Token;

pub(in crate::input) struct Pairing {
    /// For each table, the index of its word.
    pub words: Vec<Option<usize>>,
    /// For each word, whether some table has it.
    pub used: Vec<bool>,
    /// For each table without a word, what else could have been it.
    pub passed_over: Vec<Option<Word>>,
}

pub(in crate::input) fn pair(all: &Grouped, text: &str, settings: Settings) -> Pairing {
    let Grouped { groups, words, .. } = all;
    let mut owners = vec![None; words.len()];
    for (at, group) in groups.iter().enumerate() {
        owners[group.label_words.start..group.tail_words.end].fill(Some(at));
    }
    let is_wordless_before = |first: &Group| first.label_words.end == 0;
    let mut pairer = Pairer {
        text,
        each_line: settings.each_line,
        groups,
        words,
        owners,
        lens: groups.iter().map(|group| group.row.len(text)).collect(),
        words_follow: groups.first().is_some_and(is_wordless_before)
            && groups
                .last()
                .is_some_and(|last| last.label_words.end < words.len()),
        pairing: Pairing {
            words: vec![None; groups.len()],
            used: vec![false; words.len()],
            passed_over: Vec::new(),
        },
    };
    for at in 0..groups.len() {
        pairer.serve_queue(at);
        let word = pairer
            .own(at)
            .or(pairer.pairing.words[at])
            .or_else(|| pairer.nearby(at))
            .or_else(|| pairer.beside(at));
        pairer.pairing.words[at] = word;
        if let Some(word) = word {
            pairer.pairing.used[word] = true;
        }
    }
    // In `[0, 0] != [0, 1] for "aa"` the word comes after both.
    for at in (1..groups.len())
        .rev()
        .filter(|&at| pairer.words_follow && groups[at].shares_line)
    {
        let shared = pairer.pairing.words[at].filter(|&word| words[word].fits(pairer.lens[at - 1]));
        pairer.pairing.words[at - 1] = pairer.pairing.words[at - 1].or(shared);
    }
    pairer.pairing.passed_over = (0..groups.len()).map(|at| pairer.passed_over(at)).collect();
    pairer.pairing
}

struct Pairer<'a> {
    text: &'a str,
    each_line: bool,
    groups: &'a [Group<'a>],
    words: &'a [Word],
    /// For each word, the table on whose row it stands.
    owners: Vec<Option<usize>>,
    lens: Vec<usize>,
    /// Whether this text puts each word after its table.
    words_follow: bool,
    pairing: Pairing,
}

impl Pairer<'_> {
    fn own(&self, at: usize) -> Option<usize> {
        let (group, len) = (&self.groups[at], self.lens[at]);
        // In `0 0 1 for "aba", 0 1 0 for "aab"` a word stands in the label of the next table.
        let start = if self.words_follow && group.shares_line {
            group.tail_words.start
        } else {
            group.label_words.start
        };
        let next = self
            .groups
            .get(at + 1)
            .filter(|next| self.words_follow && next.shares_line);
        let end = next.map_or(group.tail_words.end, |next| next.label_words.end);
        let is_taken = |word: &Word| match word.evidence {
            // Among a class's answers, "hannah" is a student.
            Evidence::Looks => !self.each_line && word.fits(len),
            Evidence::Likely => {
                word.fits(len)
                    || !self.each_line && group.row.shape == Shape::List && word.is_one_word()
            }
            Evidence::Stated => true,
        };
        let rank = |&word: &usize| {
            (
                self.words[word].evidence,
                self.words[word].fits(len),
                word < group.tail_words.start,
            )
        };
        (start..end)
            .filter(|&word| is_taken(&self.words[word]))
            .max_by_key(rank)
    }

    /// Calls come first and then their outputs: as many tables as words, in the same order.
    fn serve_queue(&mut self, at: usize) {
        let start = at
            .checked_sub(1)
            .map_or(0, |last| self.groups[last].tail_words.end);
        let queue = start..self.groups[at].label_words.start;
        let Some(tables) = self
            .groups
            .get(at..at + queue.len())
            .filter(|tables| tables.len() > 1)
        else {
            return;
        };
        let is_output = |(table, word): (usize, usize)| {
            let group = &self.groups[table];
            group.tail_words.end == queue.end
                && self.words[word].fits(self.lens[table])
                && (group.row.label.is_empty() || self.are_called_alike(group, &tables[0]))
        };
        if (at..).zip(queue.clone()).all(is_output) {
            for (table, word) in (at..).zip(queue.clone()) {
                self.pairing.words[table] = Some(word);
            }
        }
    }

    /// Whether two labels start with the same name, whatever its number or its arguments.
    fn are_called_alike(&self, one: &Group, other: &Group) -> bool {
        let stem = |group: &Group| {
            let first = group
                .row
                .label
                .first()
                .map_or("", |first| first.text(self.text));
            first.split(|c: char| !c.is_alphabetic()).next()
        };
        stem(one) == stem(other)
    }

    fn nearby(&self, at: usize) -> Option<usize> {
        let (group, len, used) = (&self.groups[at], self.lens[at], &self.pairing.used);
        let (start, end) = (group.label_words.start, group.tail_words.end);
        let before = (start.saturating_sub(RECENT_WORDS)..start).rev();
        let after = (self.owners.get(end) == Some(&None)).then_some(end);
        let (first, last) = if self.words_follow {
            (after, None)
        } else {
            (None, after)
        };
        let is_choice = group.row.marker(self.text).is_some();
        let mut candidates = first
            .into_iter()
            .chain(before)
            .chain(last)
            .filter(|&index| {
                let word = &self.words[index];
                let is_next_to_it = !used[index]
                    && (index < start) != self.words_follow
                    && word.is_within_reach(len);
                let is_sure = word.evidence == Evidence::Stated
                    || is_choice && word.evidence == Evidence::Likely && word.is_one_word();
                self.may_borrow(at, index) && (word.fits(len) || is_next_to_it && is_sure)
            });
        let nearest = candidates.next()?;
        let is_surer = |&index: &usize| {
            index < start
                && !used[index]
                && self.words[index].evidence > self.words[nearest].evidence
        };
        Some(candidates.find(is_surer).unwrap_or(nearest))
    }

    /// A table that only differs from the one before it shares its word, even if it is too short.
    fn beside(&self, at: usize) -> Option<usize> {
        let group = &self.groups[at];
        let word = self.pairing.words[at.checked_sub(1)?]?;
        let is_alternative = group.shares_line
            || group.row.marker(self.text).is_some()
            || group.row.is_outcome(self.text);
        let is_latest = self.groups[at - 1].tail_words.end == group.label_words.start;
        Some(word).filter(|_| {
            is_alternative
                && is_latest
                && self.words[word].is_within_reach(self.lens[at])
                && self.may_borrow(at, word)
        })
    }

    /// The word of another table's row is not lent to a row of the same form, which would have its own
    /// in the same place: `hello: …` after `cocoa: …`, or `lps(other)` after `lps("abab")`.
    fn may_borrow(&self, at: usize, word: usize) -> bool {
        let Some(owner) = self.owners[word].map(|owner| &self.groups[owner]) else {
            return true;
        };
        let group = &self.groups[at];
        let is_key = |label: &[Token]| matches!(label, [key] | [key, _] if key.is_word(self.text) && names::of_text(key.text(self.text)) == Name::Unknown && !label[1..].iter().any(Token::is_text));
        let is_same_form = is_key(owner.row.label)
            && is_key(group.row.label)
            && (group.row.is_tied() || !group.shares_line)
            || !group.row.label.is_empty()
                && self.are_called_alike(owner, group)
                && !group.row.is_outcome(self.text);
        !is_same_form && (self.pairing.used[word] || !self.each_line)
    }

    fn passed_over(&self, at: usize) -> Option<Word> {
        let (group, len) = (&self.groups[at], self.lens[at]);
        if self.pairing.words[at].is_some() || self.each_line {
            return None;
        }
        let is_fresh = |&word: &usize| at == 0 || word >= self.groups[at - 1].tail_words.end;
        let last = group
            .label_words
            .end
            .checked_sub(1)
            .filter(is_fresh)
            .filter(|&word| !self.pairing.used[word]);
        let unused = last
            .map(|word| &self.words[word])
            .filter(|word| word.is_one_word() && word.is_within_reach(len));
        unused
            .cloned()
            .or_else(|| namesake(group.row.label, self.text).filter(|name| name.fits(len)))
    }
}
