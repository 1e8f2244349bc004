//! A panel before its columns are chosen.

use super::columns::{Window, choose};
use super::{Why, WhyColumn, WhyLetter, WhyLook, WhyRow, WhySubject};
use crate::judge::proof::Pair;
use crate::words::proofs::Saying;
use crate::words::{Catalogue, Voice};

#[derive(Clone, Copy)]
pub(super) struct Speaker {
    pub words: &'static dyn Catalogue,
    pub voice: Voice,
}

impl Speaker {
    pub fn say(self, saying: Saying) -> String {
        self.words.saying(self.voice, saying)
    }

    /// The entry that holds the value of `position`.
    pub fn entry(self, position: usize) -> usize {
        position + self.voice.convention.shift()
    }
}

pub(super) struct Plan {
    pub subject: WhySubject,
    /// The last letter that is spoken of.
    pub last: usize,
    pub rows: Vec<Row>,
    pub remark: Option<String>,
    pub gist: Option<String>,
}

pub(super) struct Row {
    pub entry: usize,
    pub shift: usize,
    /// How many letters are slid.
    pub reach: usize,
    /// The look of those that have no mark.
    pub rest: WhyLook,
    /// The pairs to point at, the weightiest first.
    pub marks: Vec<(Pair, WhyLook)>,
    pub tags: Vec<String>,
    pub sentence: String,
}

impl Row {
    /// The look of the slid letter in `column`, if one lies there.
    fn look(&self, column: usize) -> Option<WhyLook> {
        let mark = self.marks.iter().find(|(pair, _)| pair.late == column);
        let is_slid = column > self.shift && column <= self.shift + self.reach;
        is_slid.then(|| mark.map_or(self.rest, |&(_, look)| look))
    }
}

impl Plan {
    pub fn draw(mut self, window: Window, letter: &dyn Fn(usize) -> Option<String>) -> Why {
        // A single letter cannot be slid under itself, so only the sentence is left of such a row.
        if let Some(row) = self.rows.pop_if(|row| row.shift == 0) {
            self.remark = Some(row.sentence);
        }
        // The last row holds the clash, so it is the last to lose its place.
        let rows = || self.rows.iter().rev();
        let marks = || rows().flat_map(|row| &row.marks);
        let keys = marks().map(|(pair, _)| pair.late);
        let keys: Vec<usize> = keys
            .chain(rows().map(|row| row.shift + row.reach))
            .collect();
        let starts: Vec<usize> = rows().map(|row| row.shift + 1).collect();
        let shown = choose(window, self.last, &keys, &starts);

        let column = |&position: &usize| WhyColumn {
            position,
            letter: letter(position),
            look: (rows().filter_map(|row| row.look(position)).max()).unwrap_or(WhyLook::Plain),
            clashes: marks().any(|&(pair, look)| {
                look == WhyLook::Clash && [pair.early, pair.late].contains(&position)
            }),
            tie: None,
        };
        let columns = shown.iter().map(column).collect();
        let forced = match self.subject {
            WhySubject::Proof => choose(window, self.last, &[], &[])
                .iter()
                .map(column)
                .collect(),
            WhySubject::Fault | WhySubject::Meaning => Vec::new(),
        };
        let row = |row: Row| WhyRow {
            shift: row.shift,
            length: row.reach,
            entry: row.entry,
            letters: Vec::from_iter(shown.iter().filter_map(|&column| {
                let (look, position) = (row.look(column)?, column - row.shift);
                let letter = letter(position);
                Some(WhyLetter {
                    position,
                    letter,
                    look,
                })
            })),
            look: row.marks.first().map_or(row.rest, |&(_, look)| look),
            tags: row.tags,
            sentence: row.sentence,
        };
        Why {
            subject: self.subject,
            columns,
            forced,
            rows: self.rows.into_iter().map(row).collect(),
            remark: self.remark,
            gist: self.gist,
        }
    }
}

/// "c = a" or "c ≠ a", for the later and the earlier letter of `pair`.
pub(super) fn relation(pair: Pair, sign: char, letter: &dyn Fn(usize) -> Option<String>) -> String {
    let [late, early] = [pair.late, pair.early].map(|at| letter(at).unwrap_or_else(|| "?".into()));
    format!("{late} {sign} {early}")
}
