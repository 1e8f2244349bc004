//! Positions, which count from 1, kept apart from lengths and from indices, which count from 0.

use std::ops::{Add, Sub};

/// A position in the table, and so a node of T and of T′.
///
/// A value is a position too: a border of length v ends at position v. The distance between two
/// positions is a plain number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Position(pub(super) u32);

impl Position {
    /// Before the table: the father of a root, and the end of the empty border.
    pub(super) const NONE: Self = Self(0);
    pub(super) const FIRST: Self = Self(1);

    /// Where a border of length `value` ends. A negative value lies beyond every table, so one
    /// comparison with the father tests both ends of the range.
    #[inline(always)]
    pub(super) fn of_value(value: i32) -> Self {
        Self(value as u32)
    }

    /// The position that follows `len` values.
    #[inline(always)]
    pub(super) fn after(len: usize) -> Self {
        Self(len as u32 + 1)
    }

    /// The length of the border that ends here.
    #[inline(always)]
    pub(super) fn value(self) -> i32 {
        self.0 as i32
    }

    /// Its place in an array that has an entry for each position.
    #[inline(always)]
    pub(super) fn index(self) -> usize {
        self.0 as usize - 1
    }
}

impl Add<u32> for Position {
    type Output = Self;

    #[inline(always)]
    fn add(self, distance: u32) -> Self {
        Self(self.0 + distance)
    }
}

impl Sub<u32> for Position {
    type Output = Self;

    #[inline(always)]
    fn sub(self, distance: u32) -> Self {
        Self(self.0 - distance)
    }
}

impl Sub for Position {
    type Output = u32;

    #[inline(always)]
    fn sub(self, earlier: Self) -> u32 {
        self.0 - earlier.0
    }
}
