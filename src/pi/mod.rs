//! Validators of π tables.
//!
//! The three engines give the same answers at different costs:
//!
//! | engine | time for one value | memory | take it for |
//! |---|---|---|---|
//! | [`Sets`] | O(log n), constant when amortised | O(n) words | speed |
//! | [`Bits`] | constant | O(n) words | a bounded delay, or the trace of steps |
//! | [`Compact`] | constant | O(n log log n) bits | very long tables |
//!
//! These are the costs of the verdict. Naming the [`Reason`](crate::Reason) of a rejection may take
//! O(n) more. A table may have up to 2³¹ − 1 values.
//!
//! # Notation
//!
//! It is that of Gawrychowski, Jeż and Jeż, "Online validation of the π and π′ failure functions".
//! A is the input, w is the witness, and positions count from 1.
//!
//! - In the tree T the *father* of position i is f\[i\] = A\[i−1\] + 1, the largest value that A\[i\]
//!   can have. Position 1 is the root, and we write 0 for its father.
//! - A *slope* is a run of values that rise by 1. Position i continues one if A\[i\] = f\[i\].
//! - In the forest T′ the father f′\[i\] is f′\[f\[i\]\] if i continues a slope, and f\[i\] if it starts
//!   one. d′\[i\] is the depth in T′, counted from 1.
//! - The *candidates* of i are its valid values: 0, f\[i\], and the *rest* of f\[i\]. The rest of a
//!   position holds its candidates other than 0 and its own value.
//! - The candidates other than 0 have the letters 0, 1, 2 and so on, one each. A value takes the
//!   letter of its candidate, and 0 takes the first letter that none of them has.

mod alphabet;
mod backtrack;
mod bits;
mod chunked;
mod compact;
mod position;
mod rejection;
pub(crate) mod run;
mod sets;
mod unary;

pub(crate) use backtrack::Backtrack;
pub use bits::Bits;
pub use compact::Compact;
pub use sets::Sets;
pub use unary::Unary;

/// The units of deferred copying that a real-time engine does for each value that it reads.
const COPY_RATE: u32 = 4;
