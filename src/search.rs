//! Searching a text for a pattern, with no table or with any table, right or wrong.
//!
//! A search lays the pattern under the text and compares from the left. One such placing is a
//! [`Try`]. When it ends after k letters have matched, those k letters of the text are known: they
//! are the start of the pattern. So the pattern can only fit again where a border of them lines up,
//! and a table says how many letters to *keep* as matched. The pattern slides by k less that number.
//!
//! ```text
//! text      a b a c a b …
//! try 1     a b a b          3 letters match, then b ≠ c; the border "a" is kept
//! try 2         a b          slid by 3 − 1 = 2; only the b is compared
//! ```
//!
//! With a table the search never goes back in the text, and with a right one each comparison either
//! moves on in the text or slides the pattern: at most 2n comparisons for n letters. With no table
//! it takes up to n·m, for a pattern of m letters. Indices here count from 0.

mod expose;

use std::ops::Range;

pub(crate) use expose::expose;
use serde::Serialize;

/// The number of letters to keep that means "none, and move past the next letter of the text".
pub(crate) const MOVE_ON: i32 = -1;

/// One placing of the pattern under the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Try {
    /// The index in the text of the pattern's first letter. A wrong table can make it negative.
    pub shift: isize,
    /// How many letters are taken to match without being compared.
    pub kept: usize,
    /// How many match when the try ends, the kept ones included.
    pub matched: usize,
    pub end: End,
}

/// Why a try ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum End {
    Mismatch,
    Found,
    OutOfText,
}

/// What a search with a wrong table can do wrong. All but the first two halt it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Flaw {
    /// It slides past a place where the pattern is.
    Misses,
    /// It keeps letters that do not match, and so reports the pattern where it is not.
    Invents,
    /// It comes back to a comparison that it has made, and so would never end.
    Loops,
    /// The entry names a letter that the pattern does not have.
    Outside,
    /// The table is too short to have the entry.
    Lacks,
}

/// All that a search does.
#[derive(Debug, Default)]
pub(crate) struct Run {
    pub tries: Vec<Try>,
    /// What the entry that was read after the last try led to, if the search could not go on.
    pub halt: Option<Flaw>,
}

impl Try {
    /// The indices of the letters of the text that it compares, each once.
    pub fn compared(&self) -> Range<usize> {
        let index = |letters: usize| letters.saturating_add_signed(self.shift);
        index(self.kept)..index(self.matched) + usize::from(self.end == End::Mismatch)
    }
}

impl Run {
    /// The shifts at which it reports the pattern.
    pub fn found(&self) -> impl Iterator<Item = isize> {
        let found = self.tries.iter().filter(|one| one.end == End::Found);
        found.map(|one| one.shift)
    }

    /// Whether try `index` sets the same letter against the text as has just failed there, and so
    /// must fail too. These are the comparisons that a strong table saves.
    pub fn repeats<T: Eq>(&self, index: usize, pattern: &[T]) -> bool {
        let Some([last, this]) = self.tries.get(index.saturating_sub(1)..=index) else {
            return false;
        };
        last.end == End::Mismatch
            && last.compared().end == this.compared().start + 1
            && pattern[last.matched] == pattern[this.kept]
    }
}

/// How often `tries` compare each letter of a text of `length` letters.
pub(crate) fn tally(tries: &[Try], length: usize) -> Vec<u32> {
    let mut tally = vec![0; length];
    for one in tries {
        tally[one.compared()].iter_mut().for_each(|sum| *sum += 1);
    }
    tally
}

/// The table that [`with_table`] takes, from π or π′: a mismatch at the first letter moves on.
pub(crate) fn keeping(core: &[i32]) -> Vec<i32> {
    [&[MOVE_ON], core].concat()
}

/// Tries every place at which the pattern, which is not empty, fits in the text.
pub(crate) fn without_table<T: Eq>(pattern: &[T], text: &[T]) -> Run {
    let places = 0..(text.len() + 1).saturating_sub(pattern.len());
    Run {
        tries: places.map(|at| compare(pattern, text, at, 0)).collect(),
        halt: None,
    }
}

/// Reads the text to its end, keeping `keep[k]` letters after a try in which k matched.
/// The pattern is not empty.
pub(crate) fn with_table<T: Eq>(pattern: &[T], text: &[T], keep: &[i32]) -> Run {
    let mut run = Run::default();
    // For each letter of the pattern, the letter of the text against which it last failed.
    let mut failed_at = vec![None; pattern.len()];
    let (mut at, mut kept) = (0, 0);
    while at < text.len() && run.halt.is_none() {
        let one = compare(pattern, text, at, kept);
        run.tries.push(one);
        at += one.matched - kept;
        match one.end {
            End::OutOfText => break,
            End::Mismatch => failed_at[one.matched] = Some(at),
            End::Found => {}
        }
        match look_up(keep, one.matched, pattern.len()) {
            Ok(None) => (at, kept) = (at + 1, 0),
            Ok(Some(next)) if failed_at[next] == Some(at) => run.halt = Some(Flaw::Loops),
            Ok(Some(next)) => kept = next,
            Err(halt) => run.halt = Some(halt),
        }
    }
    run
}

/// One try, which starts by comparing letter `at` of the text with letter `kept` of the pattern.
fn compare<T: Eq>(pattern: &[T], text: &[T], at: usize, kept: usize) -> Try {
    let pairs = pattern[kept..].iter().zip(&text[at..]);
    let equal = pairs.take_while(|(wanted, seen)| wanted == seen).count();
    let end = if kept + equal == pattern.len() {
        End::Found
    } else if at + equal == text.len() {
        End::OutOfText
    } else {
        End::Mismatch
    };
    Try {
        shift: at as isize - kept as isize,
        kept,
        matched: kept + equal,
        end,
    }
}

/// How many letters to keep after `matched` did, or `None` to move on.
fn look_up(keep: &[i32], matched: usize, length: usize) -> Result<Option<usize>, Flaw> {
    match *keep.get(matched).ok_or(Flaw::Lacks)? {
        MOVE_ON => Ok(None),
        value => match usize::try_from(value) {
            Ok(kept) if kept < length => Ok(Some(kept)),
            _ => Err(Flaw::Outside),
        },
    }
}

#[cfg(test)]
pub(crate) mod tests;
