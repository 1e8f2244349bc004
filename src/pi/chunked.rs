//! An array that grows in constant worst-case time, because it never moves anything.
//!
//! A `Vec` that doubles makes one value in a while cost O(n), which a real-time engine cannot allow.
//! This array adds a chunk instead. Chunks grow with the array, eight for each doubling of its length,
//! so at most an eighth of a large array is unused, and the directory of chunks is small enough to be
//! reserved once. A new chunk is reserved, not filled. An empty array holds no memory.
//!
//! The chunk of an index is then given by the place of its leading bit and by the three bits after it.
//! These are the exponent and the start of the mantissa of the index as a floating-point number.

use std::mem;
use std::ops::{Index, IndexMut};

/// A doubling takes 2 to this power chunks.
const SPLIT_BITS: u32 = 3;
/// The entries of the first chunk.
const FIRST_LEN: usize = 256;
/// Added to every index, to skip the doublings whose chunks would be smaller than that.
const BIAS: usize = FIRST_LEN << SPLIT_BITS;
/// Enough chunks for every 32-bit index.
const MAX_CHUNKS: usize = chunk_of(u32::MAX as usize) + 1;

/// The chunk that holds `index`. A conversion finds the leading bits faster than shifting does.
#[inline(always)]
const fn chunk_of(index: usize) -> usize {
    const fn leading_bits(number: i64) -> u64 {
        (number as f64).to_bits() >> (f64::MANTISSA_DIGITS - 1 - SPLIT_BITS)
    }
    (leading_bits(index as i64 + BIAS as i64) - leading_bits(BIAS as i64)) as usize
}

#[derive(Debug)]
struct Chunk<T> {
    /// The index of its first entry.
    start: usize,
    entries: Vec<T>,
}

#[derive(Debug)]
pub(super) struct Chunked<T> {
    full: Vec<Chunk<T>>,
    /// The chunk that is being filled.
    last: Chunk<T>,
}

impl<T> Chunked<T> {
    pub(super) const fn new() -> Self {
        Self {
            full: Vec::new(),
            last: Chunk {
                start: 0,
                entries: Vec::new(),
            },
        }
    }

    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.last.start + self.last.entries.len()
    }

    #[inline(always)]
    pub(super) fn push(&mut self, entry: T) {
        if self.last.entries.len() == self.last.entries.capacity() {
            self.add_chunk();
        }
        self.last.entries.push(entry);
    }

    /// Keeps the first `len` entries, and frees the chunks after them.
    pub(super) fn truncate(&mut self, len: usize) {
        while let Some(earlier) = self.full.pop_if(|_| len < self.last.start) {
            self.last = earlier;
        }
        self.last.entries.truncate(len - self.last.start);
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &T> {
        self.chunks().flatten()
    }

    pub(super) fn heap_bytes(&self) -> usize {
        let entries = self.last.start + self.last.entries.capacity();
        self.full.capacity() * size_of::<Chunk<T>>() + entries * size_of::<T>()
    }

    fn chunks(&self) -> impl Iterator<Item = &[T]> {
        self.full
            .iter()
            .chain([&self.last])
            .map(|chunk| &chunk.entries[..])
    }

    #[cold]
    fn add_chunk(&mut self) {
        let start = self.len();
        let entries = Vec::with_capacity(1 << ((start + BIAS).ilog2() - SPLIT_BITS));
        let filled = mem::replace(&mut self.last, Chunk { start, entries });
        if start > 0 {
            // Only the first of these allocates.
            self.full
                .reserve_exact(MAX_CHUNKS.saturating_sub(self.full.len()));
            self.full.push(filled);
        }
    }
}

impl<T> Index<usize> for Chunked<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, index: usize) -> &T {
        if index >= self.last.start {
            &self.last.entries[index - self.last.start]
        } else if index < FIRST_LEN {
            // Short borders are the common ones, so their chunk is found without arithmetic.
            &self.full[0].entries[index]
        } else {
            let chunk = &self.full[chunk_of(index)];
            &chunk.entries[index - chunk.start]
        }
    }
}

impl<T> IndexMut<usize> for Chunked<T> {
    fn index_mut(&mut self, index: usize) -> &mut T {
        let chunk = self.full.get_mut(chunk_of(index)).unwrap_or(&mut self.last);
        &mut chunk.entries[index - chunk.start]
    }
}

/// A derived clone would lose the reserved room, and would have to move entries to grow.
impl<T: Copy> Clone for Chunked<T> {
    fn clone(&self) -> Self {
        let mut clone = Self::new();
        for entries in self.chunks().filter(|entries| !entries.is_empty()) {
            clone.add_chunk();
            clone.last.entries.extend_from_slice(entries);
        }
        clone
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn counting_to(len: usize) -> Chunked<usize> {
        let mut array = Chunked::new();
        (0..len).for_each(|entry| array.push(entry));
        array
    }

    #[test]
    fn holds_what_was_pushed() {
        let mut array = counting_to(100_000);
        assert!((0..array.len()).all(|index| array[index] == index));
        (0..array.len()).for_each(|index| array[index] += 1);
        assert!(array.iter().copied().eq(1..=100_000));
    }

    #[test]
    fn grows_again_after_a_cut_at_any_length() {
        for len in 0..=3 * FIRST_LEN {
            let mut array = counting_to(3 * FIRST_LEN);
            array.truncate(len);
            assert_eq!(array.len(), len);
            (len..1000).for_each(|entry| array.push(entry));
            assert!((0..1000).all(|index| array[index] == index));
        }
    }

    #[test]
    fn moves_neither_entries_nor_directory_even_after_a_clone() {
        let mut array = counting_to(300).clone();
        let addresses = |array: &Chunked<usize>| (array.full.as_ptr(), &raw const array[299]);
        let before = addresses(&array);
        (300..1_000_000).for_each(|entry| array.push(entry));
        assert_eq!(addresses(&array), before);
        assert_eq!(array.full.capacity(), MAX_CHUNKS);
        assert!(array.last.entries.capacity() <= array.len() / 8);
    }
}
