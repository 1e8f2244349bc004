//! The paper's Validate-π-RAM: constant time for every value.
//!
//! The candidates of a position other than 0 have distinct depths in T′, so one machine word, Bcand,
//! holds them. It is the word of the father, with the bit of the father's value cleared and then the
//! father's own bit set. A value is valid if the bit of its depth is set and stands for that very
//! value, which the [`Forest`] tells in constant time.
//!
//! The paper decides the second half by two tests on T. They are replayed here, by walking T, only to
//! describe a step or to name the reason of a rejection.

mod depths;
mod forest;

use self::depths::Depths;
use self::forest::{Forest, Node, Saved};
use super::alphabet::Alphabet;
use super::{Backtrack, COPY_RATE};
use crate::trace::{Observer, Step};
use crate::{Reason, Validator};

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
    father: u32,
    alphabet: Alphabet,
    copy_rate: u32,
}

/// A state to which [`Bits::restore`] can return.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Checkpoint {
    forest: Saved,
    father: u32,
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
    fn start_node(&self, value: u32, observer: &mut impl Observer) -> Result<Node, Reason> {
        if self.father == 0 {
            return Ok(Node {
                rest: Depths::EMPTY,
                rest_len: 0,
                father: 0,
                depth: 1,
                letter: 0,
            });
        }
        let father = self.forest.node(self.father);
        let candidates = father.rest.with(father.depth);
        let (rest, rest_len, letter) = if value == 0 {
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
            depth: father.depth + 1,
            letter,
        })
    }

    /// Tests a value between 0 and the father, given the nodes of both.
    #[inline]
    fn test(
        &self,
        value: u32,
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
            child: self.child_towards_next(value),
        });
        observer.step(|| Step::ChildTest {
            child: self.child_towards_next(value),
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
    fn explain(&self, value: u32, observer: &mut impl Observer) -> Reason {
        let child = self.child_towards_next(value);
        observer.step(|| Step::AncestorTest { child });
        if child == 0 {
            return Reason::NotABorder;
        }
        let depth = self.depth(value);
        let passed = self.depth(child) != depth;
        observer.step(|| Step::ChildTest { child, passed });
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
    fn child_towards_next(&self, value: u32) -> u32 {
        let mut child = self.father;
        loop {
            match self.forest.value(child - 1) + 1 {
                above if above > value => child = above,
                above if above == value => return child,
                _ => return 0,
            }
        }
    }

    /// d′ of `position`, or 0 for position 0.
    fn depth(&self, position: u32) -> u32 {
        match position {
            0 => 0,
            _ => self.forest.node(position).depth.into(),
        }
    }

    /// Describes how the next position joins T and gets its Bcand. A node keeps its bits with that of
    /// its own value already cleared, so none of this takes work here.
    #[inline]
    fn describe_candidates(&self, observer: &mut impl Observer) {
        let father = self.father;
        observer.step(|| Step::Attach { father });
        if father > 0 {
            observer.step(|| Step::Copy);
            observer.step(|| {
                let candidate = self.forest.value(father);
                Step::Clear {
                    candidate,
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
            father: 0,
            alphabet: Alphabet::at_most(max_letters),
            copy_rate: COPY_RATE,
        }
    }

    #[inline(always)]
    fn push_observed(&mut self, value: i32, observer: &mut impl Observer) -> Result<(), Reason> {
        self.describe_candidates(observer);
        observer.work(1);
        let in_range = value >= 0 && value as u32 <= self.father;
        let value = value as u32;
        observer.step(|| Step::Range {
            in_range,
            always: in_range && (value == 0 || value == self.father),
        });
        if !in_range {
            return Err(Reason::OutOfRange);
        }

        if value == self.father && value > 0 {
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
            let node = self.forest.node(self.len() as u32);
            Step::AttachStrong {
                father: node.father,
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
        if self.father > 0 {
            let mut rest = self.forest.node(self.father).rest;
            while let Some(depth) = rest.pop_first() {
                candidates.push(self.forest.rest_at(self.father, depth, &mut ()) as i32);
            }
            candidates.push(self.father as i32);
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
