//! The letters that a witness uses, and the bound on them.

use crate::validator::Reason;

/// Letters count from 0 and come into use in order, so the largest one tells how many there are.
#[derive(Clone, Copy, Debug)]
pub(super) struct Alphabet {
    used: u32,
    max: u32,
}

impl Alphabet {
    pub(super) fn at_most(max: u32) -> Self {
        Self { used: 0, max }
    }

    pub(super) fn size(self) -> u32 {
        self.used
    }

    #[inline]
    pub(super) fn allows(self, letter: u8) -> bool {
        u32::from(letter) < self.max
    }

    /// Takes `letter` into use, if the bound allows it.
    #[inline]
    pub(super) fn admit(&mut self, letter: u8) -> Result<(), Reason> {
        if !self.allows(letter) {
            return Err(Reason::TooManyLetters);
        }
        self.used = self.used.max(u32::from(letter) + 1);
        Ok(())
    }
}
