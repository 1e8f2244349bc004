//! What a validator tells the judge.

use crate::convention::Convention;
use crate::validator::Reason;

/// Runs a validator over a table: a new one each time, or one that a page keeps.
pub(crate) trait Validation {
    /// What the accepted values allow, and the entry after them with its reason, if there is one.
    fn validate(
        &mut self,
        convention: Convention,
        values: &[i32],
        max_letters: Option<u32>,
    ) -> (Accepted, Option<(usize, Reason)>);
}

/// What the values before the first fault allow. Letters count from 0.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Accepted {
    /// The size of the smallest alphabet.
    pub letters: u32,
    /// A word over it. A stream keeps none.
    pub witness: Option<Vec<u8>>,
    /// The values that may come next, largest first.
    pub allowed: Vec<i32>,
    /// For a strong table, the word whose whole table they are, if there is one.
    pub complete: Option<Option<Whole>>,
}

/// A word that ends where the accepted values do.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Whole {
    pub letters: u32,
    pub witness: Option<Vec<u8>>,
}
