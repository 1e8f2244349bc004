//! Testing a value by walking up T, with nothing but the table.
//!
//! By the paper's Lemma 1, a value v other than 0 is valid if it is an ancestor of its position and no
//! nearer ancestor has the value v. A 0 is always valid. It needs a letter that no ancestor has, and
//! the ancestors have one letter for each 0 among their values.
//!
//! Each step goes at least one position down, and the walk stops at v. So it is no longer than the
//! fall to v, and all falls together are at most n.
//!
//! Inside a repetition the ancestors are one period apart, and each has the next as its value. They
//! tell nothing new, so the walk jumps over them. That leaves O(log n) steps even for one value:
//!
//! ```text
//! a b a b a b a b a b a b ?    the ancestors of 13 are 11, 9, 7, 5, 3, 1
//!                              a walk to 0 visits      11,       5, 3, 1
//! ```

use super::table::Table;
use crate::pi::position::Position;
use crate::trace::Observer;
use crate::validator::Reason;

/// An ancestor of the next position.
pub(super) struct Ancestor {
    pub(super) father: Position,
    pub(super) value: Position,
}

/// Visits the ancestors above `target` whose value could be `target`, nearest first. Returns the
/// first ancestor that is not above it.
pub(super) fn walk(
    table: &Table,
    target: Position,
    observer: &mut impl Observer,
    mut visit: impl FnMut(Ancestor),
) -> Position {
    let mut node = table.father();
    while node > target {
        let father = match node {
            Position::FIRST => Position::NONE,
            _ => table.value(node - 1, observer) + 1,
        };
        let value = table.value(node, observer);
        visit(Ancestor { father, value });

        // The letters before `node` repeat with this period. Once a prefix holds two periods it has
        // no shorter one, by the periodicity lemma, so down to there each step would be one period.
        let period = node - father;
        let lowest = target.max(Position(2 * period)) + 1;
        node = if father > lowest {
            lowest + (father - lowest) % period
        } else {
            father
        };
    }
    node
}

/// Tests a value from 1 up to the father.
pub(super) fn test(
    table: &Table,
    value: Position,
    observer: &mut impl Observer,
) -> Result<(), Reason> {
    let mut is_shadowed = false;
    let reached = walk(table, value, observer, |ancestor| {
        is_shadowed |= ancestor.value == value;
    });
    if reached != value {
        Err(Reason::NotABorder)
    } else if is_shadowed {
        Err(Reason::Shadowed)
    } else {
        Ok(())
    }
}

/// The letter that a 0 at the next position would get.
pub(super) fn new_letter(table: &Table, observer: &mut impl Observer) -> u8 {
    let mut zeros = 0;
    walk(table, Position::NONE, observer, |ancestor| {
        zeros += u8::from(ancestor.value == Position::NONE);
    });
    zeros
}
