//! Families of long valid tables, each hard in its own way.

use super::Random;
use crate::pi::Sets;
use crate::{Validator, word};

const SEED: u64 = 1977;

/// A word of every length. The random ones are seeded, so a table depends only on its length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// aⁿ: one slope.
    Constant,
    /// The Fibonacci word: the deepest T′.
    Fibonacci,
    /// Letter i is the number of trailing zero bits of i: the largest alphabet.
    Ruler,
    /// Two letters at random: short slopes that no processor predicts.
    Random,
    /// (aba)ᵐ ca (cca)²ᵐ (aba)ᵐ: quadratic for a π′ validator that compares slopes directly.
    Echo,
    /// Each value of π is drawn uniformly from those that are allowed.
    Walk,
    /// aᵏbaⁿ, with k a tenth of the length: a fall from a high father at nearly every value.
    Plateau,
}

impl Family {
    /// Every family.
    pub const ALL: [Self; 7] = [
        Self::Constant,
        Self::Fibonacci,
        Self::Ruler,
        Self::Random,
        Self::Echo,
        Self::Walk,
        Self::Plateau,
    ];

    /// Its name in reports.
    pub fn id(self) -> &'static str {
        match self {
            Self::Constant => "constant",
            Self::Fibonacci => "fibonacci",
            Self::Ruler => "ruler",
            Self::Random => "random",
            Self::Echo => "echo",
            Self::Walk => "walk",
            Self::Plateau => "plateau",
        }
    }

    /// The table π of its word of `len` letters.
    pub fn pi(self, len: usize) -> Vec<i32> {
        word::pi(&self.word(len))
    }

    /// The complete table π′ of its word of `len` letters.
    pub fn strong(self, len: usize) -> Vec<i32> {
        word::strong(&self.word(len))
    }

    fn word(self, len: usize) -> Vec<u8> {
        let mut random = Random::new(SEED);
        let mut word = match self {
            Self::Constant => vec![0; len],
            Self::Fibonacci => fibonacci(len),
            Self::Ruler => (1..=len).map(|i| i.trailing_zeros() as u8).collect(),
            Self::Random => (0..len).map(|_| random.below(2) as u8).collect(),
            Self::Echo => echo(len.div_ceil(12)),
            Self::Walk => walk(len, &mut random),
            Self::Plateau => (0..len).map(|index| u8::from(index == len / 10)).collect(),
        };
        word.truncate(len);
        word
    }
}

fn fibonacci(min_len: usize) -> Vec<u8> {
    let (mut word, mut previous_len) = (b"ab".to_vec(), 1);
    while word.len() < min_len {
        let len = word.len();
        word.extend_from_within(..previous_len);
        previous_len = len;
    }
    word
}

fn echo(m: usize) -> Vec<u8> {
    [
        b"aba".repeat(m),
        b"ca".to_vec(),
        b"cca".repeat(2 * m),
        b"aba".repeat(m),
    ]
    .concat()
}

fn walk(len: usize, random: &mut Random) -> Vec<u8> {
    let mut validator = Sets::new();
    for _ in 0..len {
        let allowed = validator.allowed();
        validator
            .push(allowed[random.below(allowed.len())])
            .expect("the value is allowed");
    }
    validator.witness()
}
