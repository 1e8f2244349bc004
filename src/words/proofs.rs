//! The topic of what a value says about letters: proofs, and the other sentences of the `why` panel.

use super::Voice;
use crate::judge::proof::{Line, Pair, Proof, Slide};

/// A value of π or π′, and its position.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Value {
    pub position: usize,
    pub value: i32,
    /// Whether it speaks of the next letter too, as π′ does unless the word ends.
    pub strong: bool,
}

/// A sentence of the `why` panel that is no line of a proof. Positions count from 1.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Saying {
    /// What an accepted value says.
    Says(Value),
    /// What a value that is still being checked would say.
    Claims(Value),
    /// What the value that fills a blank says.
    Fills(Value),
    /// The given word has this value.
    Right(Value),
    /// The value claims a border of the given word, in which these letters differ.
    NoBorder(Value, Pair),
    /// The value of π′ names a border of the given word that the next letter extends.
    Extended(Value),
    /// The given word has a longer border that qualifies.
    TooSmall(Value),
    /// How the values of this convention are read, shown by one of them.
    Rule(Value),
    /// The table has no values.
    Empty,
    /// The constant first entry says nothing.
    Constant,
    /// The values that are lengths at this position.
    Range { position: usize },
    /// There is no value at this entry yet.
    Awaited { entry: usize },
    /// The value at this entry comes after the word's last letter.
    PastTheWord { entry: usize },
    /// Were the letter at `late` that at `early`, it would extend a border.
    WouldExtend(Pair),
    /// The values before `entry` use all the letters of the `bound`.
    NoLetterLeft { entry: usize, bound: u32 },

    /// The claim of this `value` makes the letters of `pair` equal in the forced word.
    Tied {
        slide: Slide,
        value: i32,
        pair: Pair,
    },
    /// Several values together make these letters equal.
    TiedJointly(Pair),
    /// No accepted value makes this letter equal to an earlier one.
    Free { position: usize },
    /// No accepted value speaks of this letter.
    Open { position: usize },
}

/// A few words beside a slid row.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Tag {
    TooLong,
    Longest,
}

pub(crate) trait Proofs {
    /// One short sentence. `before` is the line before it, whose value need not be placed again.
    fn proof_line(&self, voice: Voice, line: &Line, before: Option<&Line>) -> String;

    /// The contradiction at the end of a proof, without the way to it.
    fn gist(&self, voice: Voice, clash: &Line) -> String;

    fn saying(&self, voice: Voice, saying: Saying) -> String;

    /// A table that is wrong for its word is right for this one.
    fn other_word(&self, witness: &[u8]) -> String;

    fn tag(&self, tag: Tag) -> &'static str;

    /// Marks a `relation` such as "c = a" as a demand of its line, which may well be false.
    fn demand(&self, relation: &str) -> String;

    /// Sentences, one after the other.
    fn sentences(&self, sentences: &[String]) -> String {
        sentences.join(" ")
    }

    fn proof_lines(&self, voice: Voice, proof: &Proof) -> Vec<String> {
        let befores = std::iter::once(None).chain(proof.lines.iter().map(Some));
        let lines = proof.lines.iter().zip(befores);
        lines
            .map(|(line, before)| self.proof_line(voice, line, before))
            .collect()
    }
}
