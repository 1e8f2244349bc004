//! The values that were accepted before, so that most need no walk.
//!
//! The candidates of a position depend only on its father. A value that was accepted under some
//! father is therefore valid under that father for ever, and its letter is already counted.
//! Forgetting such a pair costs a walk, and never changes an answer.

use crate::pi::position::Position;
use crate::pi::run::BLOCK;

/// Under a father below this, every accepted value is remembered, as a bit of one word.
pub(super) const LOW: u32 = u32::BITS;
/// There are 2 to this power places for the pairs with a higher father.
const PLACE_BITS: u32 = 6;

#[derive(Clone, Debug)]
pub(super) struct Accepted {
    /// Bit v of word f: the value v was accepted under the father f. Word 0 stays empty.
    low: [u32; LOW as usize],
    /// Fathers with their values. A new pair overwrites the one in its place.
    high: [(Position, Position); 1 << PLACE_BITS],
}

impl Accepted {
    pub(super) const fn new() -> Self {
        Self {
            low: [0; LOW as usize],
            high: [(Position::NONE, Position::NONE); 1 << PLACE_BITS],
        }
    }

    #[inline(always)]
    pub(super) fn contains(&self, father: Position, value: Position) -> bool {
        match self.low.get(father.0 as usize) {
            Some(word) => word.checked_shr(value.0).is_some_and(|bits| bits & 1 == 1),
            None => self.high[place(father, value)] == (father, value),
        }
    }

    /// Whether all the fathers in `block`, from `father` on, are low and have accepted their values.
    ///
    /// It does not branch on the values, for no processor can predict where short slopes end.
    #[inline(always)]
    pub(super) fn contains_low(&self, father: Position, block: &[i32; BLOCK]) -> bool {
        if block
            .iter()
            .fold(father.0, |all, &value| all | value as u32)
            >= LOW
        {
            return false;
        }
        let (mut father, mut all) = (father.0, 1);
        for &value in block {
            // The one father that can be too high here is `LOW`, which finds the empty word 0.
            all &= self.low[(father % LOW) as usize] >> value;
            father = value as u32 + 1;
        }
        all == 1
    }

    pub(super) fn insert(&mut self, father: Position, value: Position) {
        match father.0 {
            0 => {}
            1..LOW => self.low[father.0 as usize] |= 1 << value.0,
            _ => self.high[place(father, value)] = (father, value),
        }
    }
}

/// Fibonacci hashing: the leading bits of a product with 2³² divided by the golden ratio.
#[inline(always)]
fn place(father: Position, value: Position) -> usize {
    let key = father.0 ^ value.0.rotate_left(u32::BITS / 2);
    (key.wrapping_mul(0x9e37_79b9) >> (u32::BITS - PLACE_BITS)) as usize
}
