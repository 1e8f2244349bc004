//! The forest T′, and the question "which member of this position's rest has this depth?"
//!
//! **The idea.** Each node lists its rest by depth. If the depths are 1, 2 and 5, the member of depth 5
//! is the third in the list, because two bits below bit 5 are set. Counting them takes constant time.
//!
//! A list can have O(log n) entries, too many to write while one value is read. So the lists are built
//! later, in order, a few entries for each value. A query that meets a missing list hops to the father
//! in T′, whose rest has the same member.
//!
//! **Invariant.** All lists come to fewer than 2n units of work. At four units a value, the lists of
//! the first two thirds of the positions therefore exist.
//!
//! **Cost.** Three hops halve a position (Lemma 3), so a query meets a list after a constant number.

use super::depths::{Depth, Depths};
use crate::pi::chunked::Chunked;
use crate::pi::position::Position;
use crate::trace::Observer;

/// What the start of a slope has in common with all the positions that copy it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Node {
    /// The depths of the rest: Bcand without the bit of the position's own value.
    pub(super) rest: Depths,
    /// The size of `rest`, kept because not every processor counts bits in one instruction.
    pub(super) rest_len: u8,
    /// The father in T′, or none for a root.
    pub(super) father: Position,
    pub(super) depth: Depth,
    pub(super) letter: u8,
}

#[derive(Clone, Copy, Debug)]
struct Listed {
    node: Node,
    /// Where its list starts in `lists`, or will.
    list: u32,
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    value: Position,
    /// Its index in `nodes`.
    node: u32,
}

#[derive(Clone, Debug)]
pub(super) struct Forest {
    positions: Chunked<Entry>,
    nodes: Chunked<Listed>,
    /// The rests of the nodes, one after another, each by ascending depth. The deepest member of a
    /// rest is always the node's father, and is left out.
    lists: Chunked<Position>,
    /// The number of entries that `lists` still lacks.
    backlog: u32,
    /// The number of nodes whose list is begun.
    begun: usize,
    /// The depths that the last begun list still lacks.
    missing: Depths,
}

/// A state to which a [`Forest`] can return. Its arrays only grow, so their lengths are enough.
#[derive(Clone, Copy, Debug)]
pub(super) struct Saved {
    positions: usize,
    nodes: usize,
    lists: usize,
    backlog: u32,
    begun: usize,
    missing: Depths,
}

impl Forest {
    pub(super) const fn new() -> Self {
        Self {
            positions: Chunked::new(),
            nodes: Chunked::new(),
            lists: Chunked::new(),
            backlog: 0,
            begun: 0,
            missing: Depths::EMPTY,
        }
    }

    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.positions.len()
    }

    #[inline(always)]
    pub(super) fn value(&self, position: Position) -> Position {
        self.positions[position.index()].value
    }

    #[inline(always)]
    pub(super) fn node(&self, position: Position) -> &Node {
        &self.listed(position).node
    }

    /// Adds a position that continues a slope, and so shares the node of its `value`.
    #[inline(always)]
    pub(super) fn push_shared(&mut self, value: Position) {
        let node = self.positions[value.index()].node;
        self.positions.push(Entry { value, node });
    }

    /// Adds a position that starts a slope.
    #[inline(always)]
    pub(super) fn push_new(&mut self, value: Position, node: Node) {
        if self.is_built() {
            // Any lists that are not begun are empty.
            self.begun = self.nodes.len();
        }
        self.positions.push(Entry {
            value,
            node: self.nodes.len() as u32,
        });
        self.nodes.push(Listed {
            node,
            list: self.lists.len() as u32 + self.backlog,
        });
        self.backlog += u32::from(node.rest_len.saturating_sub(1));
    }

    /// The member of the rest of `position` that has `depth`. There must be one.
    #[inline(always)]
    pub(super) fn rest_at(
        &self,
        position: Position,
        depth: Depth,
        observer: &mut impl Observer,
    ) -> Position {
        self.member(self.listed(position), depth, observer)
    }

    #[inline(always)]
    pub(super) fn is_built(&self) -> bool {
        self.backlog == 0
    }

    /// Writes up to `units` entries or starts of lists.
    #[inline(never)]
    pub(super) fn build(&mut self, units: u32, observer: &mut impl Observer) {
        for _ in 0..units {
            if let Some(depth) = self.missing.pop_first() {
                let member = self.member(&self.nodes[self.begun - 1], depth, observer);
                self.lists.push(member);
                self.backlog -= 1;
            } else if self.is_built() {
                return;
            } else {
                let node = self.nodes[self.begun].node;
                self.missing = node.rest.without(node.depth.of_father());
                self.begun += 1;
            }
            observer.work(1);
        }
    }

    pub(super) fn save(&self) -> Saved {
        Saved {
            positions: self.positions.len(),
            nodes: self.nodes.len(),
            lists: self.lists.len(),
            backlog: self.backlog,
            begun: self.begun,
            missing: self.missing,
        }
    }

    pub(super) fn restore(&mut self, saved: Saved) {
        self.positions.truncate(saved.positions);
        self.nodes.truncate(saved.nodes);
        self.lists.truncate(saved.lists);
        (self.backlog, self.begun, self.missing) = (saved.backlog, saved.begun, saved.missing);
    }

    pub(super) fn witness(&self) -> Vec<u8> {
        let letter = |entry: &Entry| self.nodes[entry.node as usize].node.letter;
        self.positions.iter().map(letter).collect()
    }

    pub(super) fn heap_bytes(&self) -> usize {
        self.positions.heap_bytes() + self.nodes.heap_bytes() + self.lists.heap_bytes()
    }

    #[inline(always)]
    fn listed(&self, position: Position) -> &Listed {
        &self.nodes[self.positions[position.index()].node as usize]
    }

    /// The member of the rest of a node that has `depth`, from the first list that exists.
    #[inline(always)]
    fn member<'a>(
        &'a self,
        mut listed: &'a Listed,
        depth: Depth,
        observer: &mut impl Observer,
    ) -> Position {
        loop {
            observer.work(1);
            let Listed { node, list } = listed;
            if node.depth.of_father() == depth {
                return node.father;
            }
            let entry = *list as usize + node.rest.rank(depth);
            if entry < self.lists.len() {
                return self.lists[entry];
            }
            // Besides the father, a rest has only members of the father's rest.
            listed = self.listed(node.father);
        }
    }
}
