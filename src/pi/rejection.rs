//! Why a value is no candidate, for the engines that keep the witness but not the table.
//!
//! The value v says that the new letter extends a border of length v − 1. If the witness has no such
//! border, that is the reason. If it has, the only other way to fail is that the same letter extends a
//! longer border too.

use super::position::Position;
use crate::validator::Reason;

/// The reason why `value`, which is neither 0 nor a candidate, cannot follow position `last`.
///
/// `letter` gives the witness. This compares up to `value` letters.
#[cold]
pub(super) fn reason(
    value: i32,
    father: Position,
    last: Position,
    letter: impl Fn(Position) -> u8,
) -> Reason {
    let value = Position::of_value(value);
    if value > father {
        return Reason::OutOfRange;
    }
    let prefix_end = value - 1;
    if (0..prefix_end.0).all(|back| letter(prefix_end - back) == letter(last - back)) {
        Reason::Shadowed
    } else {
        Reason::NotABorder
    }
}
