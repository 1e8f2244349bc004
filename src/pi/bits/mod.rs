//! The paper's Validate-π-RAM (Theorem 1): constant time for every value.
//!
//! **The idea.** Validate copies a set of up to O(log n) candidates for each value. But the candidates
//! of a position all lie on one path in T′ (Lemma 2), so each has its own depth, and no depth exceeds
//! O(log n) (Lemma 3). The set of their depths, Bcand, fits one machine word, and inheriting it takes
//! three instructions: copy the father's word, clear the bit of the father's value, set the father's bit.
//!
//! ```text
//! A = 0 0 1 0 1 2 3, so position 8 has the father 4
//!
//! depth                    1  2  3
//! Bcand[4]                 1  1  0     the candidates 1 and 2
//! A[4] = 0 has no bit      1  1  0
//! set d′[4] = 3            1  1  1     the candidates 1, 2 and 4
//! ```
//!
//! A set bit says that *some* candidate has that depth. Above, 3 has the depth 1 too, and is not valid.
//! So a value passes only if the bit of its depth stands for that very value. The paper decides this by
//! two tests on T, with a structure for level ancestors. Here the [`Forest`] names the candidate, and
//! the two tests are replayed, by walking T, only to describe a step or the reason of a rejection.
//!
//! **Invariant.** Each position has a [`Node`] with its depth and the depths of its rest. A position
//! that continues a slope shares its father's node.
//!
//! **Cost.** Constant time and a constant number of words for each value.

mod depths;
mod forest;

use self::depths::{Depth, Depths};
use self::forest::{Forest, Node, Saved};
use super::alphabet::Alphabet;
use super::position::Position;
use super::{Backtrack, COPY_RATE};
use crate::trace::{Observer, Step};
use crate::validator::{Reason, Validator};

/// The real-time π validator: constant time for every value, growth of its storage included.
///
/// It is the π engine that tells an observer its [`Step`]s.
///
/// ```
/// use kmp_validator::{Reason, Validator, pi::Bits, trace::Step};
///
/// let mut validator = Bits::new();
/// validator.extend(&[0, 0, 1, 2])?;
///
/// let mut steps = Vec::new();
/// assert_eq!(validator.push_observed(2, &mut steps), Err(Reason::NotABorder));
/// assert_eq!(steps.last(), Some(&Step::AncestorTest { child: 0 }));
/// assert_eq!(validator.push(3), Ok(()));
/// # Ok::<(), Reason>(())
/// ```
#[derive(Clone, Debug)]
pub struct Bits {
    forest: Forest,
    /// The father in T of the next position.
    father: Position,
    alphabet: Alphabet,
    copy_rate: u32,
}

/// A state to which [`Bits::restore`] can return.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Checkpoint {
    forest: Saved,
    father: Position,
    alphabet: Alphabet,
}

impl Bits {
    /// At a lower rate the answers are the same, but the delay is no longer bounded.
    pub(crate) fn with_copy_rate(self, copy_rate: u32) -> Self {
        Self { copy_rate, ..self }
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        self.forest.heap_bytes()
    }

    /// The node of a position that starts a slope with `value`, which is in range.
    #[inline]
    fn start_node(&self, value: Position, observer: &mut impl Observer) -> Result<Node, Reason> {
        if self.father == Position::NONE {
            return Ok(Node {
                rest: Depths::EMPTY,
                rest_len: 0,
                father: Position::NONE,
                depth: Depth::ROOT,
                letter: 0,
            });
        }
        let father = self.forest.node(self.father);
        let candidates = father.rest.with(father.depth);
        // A 0 keeps all its candidates as its rest, and takes the letter after theirs. Any other value
        // leaves its own out, and takes that one's letter.
        let (rest, rest_len, letter) = if value == Position::NONE {
            (candidates, father.rest_len + 1, father.rest_len + 1)
        } else {
            let chosen = self.forest.node(value);
            self.test(value, chosen, father, observer)?;
            (
                candidates.without(chosen.depth),
                father.rest_len,
                chosen.letter,
            )
        };
        Ok(Node {
            rest,
            rest_len,
            father: self.father,
            depth: father.depth.of_child(),
            letter,
        })
    }

    /// Tests a value between 0 and the father, given the nodes of both.
    #[inline]
    fn test(
        &self,
        value: Position,
        chosen: &Node,
        father: &Node,
        observer: &mut impl Observer,
    ) -> Result<(), Reason> {
        let depth = chosen.depth;
        observer.work(1);
        if !father.rest.contains(depth)
            || self.forest.rest_at(self.father, depth, observer) != value
        {
            return Err(self.explain(value, observer));
        }
        observer.step(|| Step::AncestorTest {
            child: self.child_towards_next(value).0,
        });
        observer.step(|| Step::ChildTest {
            child: self.child_towards_next(value).0,
            passed: true,
        });
        observer.step(|| Step::BitTest {
            depth: depth.into(),
            passed: true,
        });
        Ok(())
    }

    /// Replays the paper's three tests on a rejected value, up to the one that fails.
    #[cold]
    fn explain(&self, value: Position, observer: &mut impl Observer) -> Reason {
        let child = self.child_towards_next(value);
        observer.step(|| Step::AncestorTest { child: child.0 });
        if child == Position::NONE {
            return Reason::NotABorder;
        }
        let depth = self.depth(value);
        let passed = self.depth(child) != depth;
        observer.step(|| Step::ChildTest {
            child: child.0,
            passed,
        });
        if passed {
            observer.step(|| Step::BitTest {
                depth,
                passed: false,
            });
        }
        Reason::Shadowed
    }

    /// The child of `value` on the path in T to the next position, or 0 if it is not on that path.
    /// `value` is between 0 and the father.
    fn child_towards_next(&self, value: Position) -> Position {
        let mut child = self.father;
        loop {
            match self.forest.value(child - 1) + 1 {
                above if above > value => child = above,
                above if above == value => return child,
                _ => return Position::NONE,
            }
        }
    }

    /// d′ of `position`, or 0 for position 0.
    fn depth(&self, position: Position) -> u32 {
        match position {
            Position::NONE => 0,
            _ => self.forest.node(position).depth.into(),
        }
    }

    /// Describes how the next position joins T and gets its Bcand. A node keeps its bits with that of
    /// its own value already cleared, so none of this takes work here.
    #[inline]
    fn describe_candidates(&self, observer: &mut impl Observer) {
        let father = self.father;
        observer.step(|| Step::Attach { father: father.0 });
        if father != Position::NONE {
            observer.step(|| Step::Copy);
            observer.step(|| {
                let candidate = self.forest.value(father);
                Step::Clear {
                    candidate: candidate.0,
                    depth: self.depth(candidate),
                }
            });
            observer.step(|| Step::Set {
                depth: self.depth(father),
            });
        }
    }
}

impl Validator for Bits {
    fn with_max_letters(max_letters: u32) -> Self {
        Self {
            forest: Forest::new(),
            father: Position::NONE,
            alphabet: Alphabet::at_most(max_letters),
            copy_rate: COPY_RATE,
        }
    }

    #[inline(always)]
    fn push_observed(&mut self, value: i32, observer: &mut impl Observer) -> Result<(), Reason> {
        self.describe_candidates(observer);
        observer.work(1);
        let value = Position::of_value(value);
        let in_range = value <= self.father;
        observer.step(|| Step::Range {
            in_range,
            always: in_range && (value == Position::NONE || value == self.father),
        });
        if !in_range {
            return Err(Reason::OutOfRange);
        }

        if value == self.father && value != Position::NONE {
            observer.step(|| Step::Letter {
                letter: self.forest.node(value).letter,
                passed: true,
            });
            self.forest.push_shared(value);
        } else {
            let node = self.start_node(value, observer)?;
            let admitted = self.alphabet.admit(node.letter);
            observer.step(|| Step::Letter {
                letter: node.letter,
                passed: admitted.is_ok(),
            });
            admitted?;
            self.forest.push_new(value, node);
        }
        observer.step(|| {
            let node = self.forest.node(Position(self.len() as u32));
            Step::AttachStrong {
                father: node.father.0,
                depth: node.depth.into(),
            }
        });
        self.father = value + 1;
        if !self.forest.is_built() {
            self.forest.build(self.copy_rate, observer);
        }
        Ok(())
    }

    fn len(&self) -> usize {
        self.forest.len()
    }

    fn allowed(&self) -> Vec<i32> {
        let mut candidates = Vec::new();
        if self.father != Position::NONE {
            let mut rest = self.forest.node(self.father).rest;
            while let Some(depth) = rest.pop_first() {
                candidates.push(self.forest.rest_at(self.father, depth, &mut ()).value());
            }
            candidates.push(self.father.value());
            candidates.reverse();
        }
        if self.alphabet.allows(candidates.len() as u8) {
            candidates.push(0);
        }
        candidates
    }

    fn letters(&self) -> u32 {
        self.alphabet.size()
    }

    fn witness(&self) -> Vec<u8> {
        self.forest.witness()
    }
}

impl Backtrack for Bits {
    type Checkpoint = Checkpoint;

    fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            forest: self.forest.save(),
            father: self.father,
            alphabet: self.alphabet,
        }
    }

    fn restore(&mut self, checkpoint: Checkpoint) {
        self.forest.restore(checkpoint.forest);
        self.father = checkpoint.father;
        self.alphabet = checkpoint.alphabet;
    }
}

impl Default for Bits {
    fn default() -> Self {
        Self::new()
    }
}
