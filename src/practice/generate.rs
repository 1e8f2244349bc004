//! Draws instructive words from a seed.
//!
//! Links to exercises outlive releases, so nothing here or in [`variant`](super::variant) may change
//! what a seed gives: neither the constants, nor the conditions, nor the order in which random
//! numbers are drawn.

use super::exercise::{Exercise, Task};
use super::random::Random;
use super::variant::{self, TRICKY, rejections};
use crate::convention::{Convention, Core};
use crate::judge::Online;
use crate::strong::Slopes;
use crate::trace::Step;
use crate::validator::Validator;
use crate::word;

const LENGTHS: [usize; 3] = [6, 9, 12];
const LETTERS: [char; 3] = ['a', 'b', 'c'];
/// Far more than any level needs; it only bounds the loop.
const MAX_DRAWS: usize = 20_000;

/// FNV-1a of the seed, the task and the level.
pub(super) fn seeded(seed: &str, task: Task, level: usize) -> Random {
    let bytes = seed.bytes().chain([task as u8, level as u8]);
    Random::new(bytes.fold(0xcbf2_9ce4_8422_2325, |hash: u64, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
    }))
}

/// Makes the exercises of one kind.
pub(super) struct Maker {
    task: Task,
    pub level: usize,
    convention: Convention,
}

impl Maker {
    pub fn new(task: Task, level: usize, convention: Convention) -> Self {
        Self {
            task,
            level: level.clamp(1, LENGTHS.len()),
            convention,
        }
    }

    pub fn instructive_word(&self, random: &mut Random) -> Vec<char> {
        let mut word = self.repetitive_word(random);
        for _ in 0..MAX_DRAWS {
            if self.teaches(&word) {
                break;
            }
            word = self.repetitive_word(random);
        }
        word
    }

    /// The exercise on `word`, before it gets its fault, its gaps or its mismatch.
    pub fn plain(&self, word: Vec<char>) -> Exercise {
        let mut values = self.convention.expected(&word, word.len());
        match self.task {
            Task::Fill => values.clear(),
            Task::Slide if self.level == LENGTHS.len() => values.clear(),
            Task::Next if self.convention.definition().needs_word => drop(values.pop()),
            _ => {}
        }
        Exercise {
            task: self.task,
            convention: self.convention,
            seed: String::new(),
            zero_based: false,
            word,
            values,
            gaps: Vec::new(),
            mismatch: None,
        }
    }

    /// One of the variants of `plain`.
    pub fn draw(&self, plain: Exercise, random: &mut Random) -> Exercise {
        let variants = variant::all(&plain, self.level);
        variants[random.below(variants.len())].of(plain)
    }

    /// Every exercise that some seed gives. Some come more than once.
    pub fn every_exercise(&self) -> impl Iterator<Item = Exercise> {
        let after_first = LENGTHS[self.level - 1] as u32 - 1;
        let spell = move |number: usize| -> Vec<char> {
            let letter = |place| LETTERS[number / LETTERS.len().pow(place) % LETTERS.len()];
            (0..=after_first).rev().map(letter).collect()
        };
        let b_comes_first =
            |word: &[char]| word.iter().find(|&&letter| letter != 'a') != Some(&'c');
        (0..LETTERS.len().pow(after_first))
            .map(spell)
            .filter(move |word| b_comes_first(word) && self.teaches(word))
            .flat_map(|word| {
                let plain = self.plain(word);
                let variants = variant::all(&plain, self.level).into_iter();
                variants.map(move |variant| variant.of(plain.clone()))
            })
    }

    /// A word that often extends its longest border, which few uniformly random words do.
    fn repetitive_word(&self, random: &mut Random) -> Vec<char> {
        let mut word = vec!['a'];
        while word.len() < LENGTHS[self.level - 1] {
            let longest = word::pi(&word)[word.len() - 1] as usize;
            let unused = usize::from(word.contains(&'b')) + 2;
            let letter = match random.below(2) {
                0 => word[longest],
                _ => LETTERS[random.below(unused)],
            };
            word.push(letter);
        }
        word
    }

    fn teaches(&self, word: &[char]) -> bool {
        // A convention with a constant entry leaves out the last letter's value.
        let shown = &word[..word.len() - self.convention.shift()];
        let pi = word::pi(shown);
        let level = self.level as i32;
        let has_long_border = pi.iter().any(|&border| border > level) && shown.contains(&'b');
        let has_nested_border = pi
            .windows(2)
            .any(|pair| (level - 1..=pair[0]).contains(&pair[1]));
        let suits_core = || level == 1 || self.convention.core() == Core::Pi || has_drop(shown);
        has_long_border && has_nested_border && suits_core() && self.suits_task(word)
    }

    fn suits_task(&self, word: &[char]) -> bool {
        let (convention, level) = (self.convention, self.level);
        let values = convention.expected(word, word.len());
        let mut online = Online::unbounded(convention);
        let is_valid = online.extend(&values).is_ok();
        match self.task {
            Task::Slide => !variant::telling_mismatches(convention, word, level).is_empty(),
            _ if convention.definition().needs_word => true,
            _ if !is_valid => false,
            Task::Fill => true,
            Task::Word => level < 3 || online.letters() == 3,
            Task::Spot => !variant::faults(convention, &values, level).is_empty(),
            Task::Gaps => variant::gaps(convention, &values, 0, level + 1).len() > level,
            Task::Next if level == 1 => online.allowed().len() >= 3,
            Task::Next => {
                online.allowed().len() >= level
                    && rejections(convention, &values).any(|(_, reason)| TRICKY.contains(&reason))
            }
        }
    }
}

fn has_drop(word: &[char]) -> bool {
    let (mut validator, mut steps) = (Slopes::new(), Vec::new());
    let strong = word::strong(word);
    let is_valid = strong
        .iter()
        .all(|&value| validator.push_observed(value, &mut steps).is_ok());
    is_valid && steps.iter().any(|step| matches!(step, Step::Drop { .. }))
}
