//! The sixteen bits that [`Compact`](super::Compact) keeps for a position: five for its letter, and
//! eleven for a code of its father in T′.
//!
//! Both widths grow as log log n. They are fixed here for the longest table, of 2³¹ − 1 values.

use crate::pi::position::Position;

/// Fathers up to this one are their own code.
pub(super) const MAX_SMALL: Position = Position(1 << FIRST_LEVEL);
/// A large father u is of level k if u − 1, which is a value of π′, is in [2ᵏ, 2ᵏ⁺¹).
pub(super) const FIRST_LEVEL: u32 = 10;
/// The paper's bound on the distinct fathers of level k among 2ᵏ consecutive positions.
pub(super) const SLOTS: u32 = 48;

/// A new letter needs twice the positions of the one before, so 2³¹ positions need at most 32.
const LETTER_BITS: u32 = 5;
const LAST_LEVEL: u32 = 30;
const FIRST_LARGE_CODE: u32 = MAX_SMALL.0 + 1;
const _: () = assert!(
    FIRST_LARGE_CODE + (LAST_LEVEL - FIRST_LEVEL + 1) * SLOTS <= 1 << (u16::BITS - LETTER_BITS)
);

/// A short name for the father of a position in T′.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Code {
    /// The father itself, or none for a root.
    Small(Position),
    /// A slot of the segment of that level which holds the position.
    Large { level: u32, slot: u32 },
}

/// A letter and a [`Code`].
#[derive(Clone, Copy, Debug)]
pub(super) struct Cell(u16);

impl Cell {
    #[inline]
    pub(super) fn new(letter: u8, code: Code) -> Self {
        let code = match code {
            Code::Small(father) => father.0,
            Code::Large { level, slot } => FIRST_LARGE_CODE + (level - FIRST_LEVEL) * SLOTS + slot,
        };
        Self((code << LETTER_BITS) as u16 | u16::from(letter))
    }

    #[inline]
    pub(super) fn letter(self) -> u8 {
        (self.0 % (1 << LETTER_BITS)) as u8
    }

    #[inline]
    pub(super) fn code(self) -> Code {
        let code = u32::from(self.0 >> LETTER_BITS);
        match code.checked_sub(FIRST_LARGE_CODE) {
            None => Code::Small(Position(code)),
            Some(large) => Code::Large {
                level: FIRST_LEVEL + large / SLOTS,
                slot: large % SLOTS,
            },
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn holds_every_letter_with_every_code() {
        let small = (0..=MAX_SMALL.0).map(Position).map(Code::Small);
        let large = (FIRST_LEVEL..=LAST_LEVEL)
            .flat_map(|level| (0..SLOTS).map(move |slot| Code::Large { level, slot }));
        for code in small.chain(large) {
            for letter in 0..32 {
                let cell = Cell::new(letter, code);
                assert_eq!((cell.letter(), cell.code()), (letter, code));
            }
        }
    }
}
