//! The records that a [`Code`] names.
//!
//! **The idea.** A small father is its own code, and has one record. A large father is of *level* k if
//! it is about 2ᵏ. Each level cuts the positions into *segments* of 2ᵏ, and by Lemma 4 a segment meets at
//! most 48 fathers of its level. So the segment numbers them as they come, and a level with such a
//! *slot* number is a code. The father 3,000, for instance, is of level 11, and it is "slot 0 of level
//! 11" throughout a segment of 2,048 positions in which it was the first of its level.
//!
//! **Invariant.** The segments of level k start at the odd multiples of 2ᵏ⁻¹. No position starts two,
//! so one array holds those of all levels in the order of their starts, and it grows by one at a time.
//!
//! **Cost.** Finding a slot looks at 48 records at most. Level k has O(n / 2ᵏ) records, so all levels
//! together take O(n) bits, rows included.

use super::cell::{Code, FIRST_LEVEL, MAX_SMALL, SLOTS};
use crate::pi::chunked::Chunked;
use crate::pi::position::Position;
use crate::trace::Observer;

/// A segment of some level starts at each multiple of this.
const SEGMENT_STRIDE: u32 = 1 << (FIRST_LEVEL - 1);

/// A position that is a father in T′, with the place of its row.
#[derive(Clone, Copy, Debug)]
pub(super) struct Record {
    pub(super) position: Position,
    /// Where the row starts among all rows, or will.
    pub(super) row: u32,
    /// The number of letters on the path from `position` to its root, and so of entries in the row.
    pub(super) letters: u8,
    /// The record in the slot before, in the same segment.
    previous: u32,
}

/// The used slots of a segment, as a list that starts at the last.
#[derive(Clone, Copy, Debug, Default)]
struct Segment {
    used: u32,
    last: u32,
}

#[derive(Clone, Debug)]
pub(super) struct Records {
    /// In order of creation. The small fathers come first, so each is at its own position less 1.
    records: Chunked<Record>,
    segments: Chunked<Segment>,
    /// The number of entries in all rows.
    entries: u32,
}

impl Records {
    pub(super) const fn new() -> Self {
        Self {
            records: Chunked::new(),
            segments: Chunked::new(),
            entries: 0,
        }
    }

    #[inline]
    pub(super) fn entries(&self) -> usize {
        self.entries as usize
    }

    /// The record that was created after `index` others.
    #[inline]
    pub(super) fn nth(&self, index: usize) -> Record {
        self.records[index]
    }

    /// Whether [`prepare`](Self::prepare) has anything to do at `position`.
    #[inline]
    pub(super) fn is_due(position: Position) -> bool {
        position <= MAX_SMALL || position.0.is_multiple_of(SEGMENT_STRIDE)
    }

    /// Creates the record of a small `position`, whose path has `letters` letters, and the segment
    /// that starts right after it.
    pub(super) fn prepare(&mut self, position: Position, letters: u8) {
        if position <= MAX_SMALL {
            self.create(position, letters, 0);
        }
        if position.0.is_multiple_of(SEGMENT_STRIDE) {
            self.segments.push(Segment::default());
        }
    }

    /// The record that `code` names at `position`, unless that is a root.
    #[inline(always)]
    pub(super) fn decode(
        &self,
        code: Code,
        position: Position,
        observer: &mut impl Observer,
    ) -> Option<Record> {
        observer.work(1);
        match code {
            Code::Small(Position::NONE) => None,
            Code::Small(father) => Some(self.records[father.index()]),
            Code::Large { level, slot } => {
                Some(self.in_slot(slot, segment_index(level, position), observer))
            }
        }
    }

    /// The code at `position` for `father`, whose path has `letters` letters.
    #[inline(always)]
    pub(super) fn encode(
        &mut self,
        father: Position,
        letters: u8,
        position: Position,
        observer: &mut impl Observer,
    ) -> Code {
        if father <= MAX_SMALL {
            return Code::Small(father);
        }
        let level = father.index().ilog2();
        let slot = self.slot_for(father, letters, segment_index(level, position), observer);
        Code::Large { level, slot }
    }

    pub(super) fn heap_bytes(&self) -> usize {
        self.records.heap_bytes() + self.segments.heap_bytes()
    }

    #[cold]
    fn in_slot(&self, slot: u32, segment: usize, observer: &mut impl Observer) -> Record {
        let Segment { used, last } = self.segments[segment];
        let mut record = self.records[last as usize];
        for _ in slot + 1..used {
            observer.work(1);
            record = self.records[record.previous as usize];
        }
        record
    }

    /// The slot of `father` in `segment`, which takes a new one if it has none.
    #[cold]
    fn slot_for(
        &mut self,
        father: Position,
        letters: u8,
        segment: usize,
        observer: &mut impl Observer,
    ) -> u32 {
        let Segment { used, last } = self.segments[segment];
        let mut next = last;
        for slot in (0..used).rev() {
            observer.work(1);
            let record = self.records[next as usize];
            if record.position == father {
                return slot;
            }
            next = record.previous;
        }
        assert!(
            used < SLOTS,
            "a valid table has at most {SLOTS} large fathers in a segment"
        );
        observer.work(1);
        self.segments[segment] = Segment {
            used: used + 1,
            last: self.records.len() as u32,
        };
        self.create(father, letters, last);
        used
    }

    fn create(&mut self, position: Position, letters: u8, previous: u32) {
        self.records.push(Record {
            position,
            row: self.entries,
            letters,
            previous,
        });
        self.entries += u32::from(letters);
    }
}

/// The segment of `level` that holds `position`, which is above 2 to the power `level`.
#[inline]
fn segment_index(level: u32, position: Position) -> usize {
    let half = 1 << (level - 1);
    let start = ((position.0 - 1 - half) >> level << level) + half;
    (start / SEGMENT_STRIDE - 1) as usize
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Real tables use few slots, so this makes up fathers that come right up to the lemma's bound.
    #[test]
    fn codes_name_their_fathers_when_segments_are_full() {
        let mut records = Records::new();
        let mut encoded = Vec::new();
        for position in (1..40_000).map(Position) {
            for level in (FIRST_LEVEL..14).filter(|level| position.0 > 2 << level) {
                let span = 1 << level;
                let father = Position(span + 1 + position.0 * (SLOTS - 1) / span % span);
                encoded.push((
                    records.encode(father, 1, position, &mut ()),
                    position,
                    father,
                ));
            }
            records.prepare(position, 1);
        }
        let last_slot = |code| matches!(code, Code::Large { slot, .. } if slot == SLOTS - 1);
        assert!(encoded.iter().any(|&(code, ..)| last_slot(code)));
        for (code, position, father) in encoded {
            let record = records.decode(code, position, &mut ()).unwrap();
            assert_eq!(record.position, father);
        }
    }
}
