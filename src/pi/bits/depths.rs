//! Depths in T′, and sets of them in one machine word.

/// A depth in T′, counted from 1. It has its own type because letters and counts are as small.
///
/// A path in T′ is the chain of shifts that KMP makes for one letter, so the first position at a depth
/// grows like the Fibonacci numbers, and 2³¹ positions reach no depth above 46.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Depth(u8);

impl Depth {
    pub(super) const ROOT: Self = Self(1);

    #[inline]
    pub(super) fn of_child(self) -> Self {
        Self(self.0 + 1)
    }

    #[inline]
    pub(super) fn of_father(self) -> Self {
        Self(self.0 - 1)
    }
}

impl From<Depth> for u32 {
    fn from(depth: Depth) -> Self {
        depth.0.into()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Depths(u64);

impl Depths {
    pub(super) const EMPTY: Self = Self(0);

    #[inline]
    pub(super) fn with(self, depth: Depth) -> Self {
        Self(self.0 | 1 << depth.0)
    }

    #[inline]
    pub(super) fn without(self, depth: Depth) -> Self {
        Self(self.0 & !(1 << depth.0))
    }

    #[inline]
    pub(super) fn contains(self, depth: Depth) -> bool {
        self.0 >> depth.0 & 1 == 1
    }

    /// The number of members below `depth`.
    #[inline]
    pub(super) fn rank(self, depth: Depth) -> usize {
        (self.0 & ((1 << depth.0) - 1)).count_ones() as usize
    }

    /// Removes the smallest member.
    #[inline]
    pub(super) fn pop_first(&mut self) -> Option<Depth> {
        let first = (self.0 != 0).then(|| Depth(self.0.trailing_zeros() as u8))?;
        self.0 &= self.0 - 1;
        Some(first)
    }
}
