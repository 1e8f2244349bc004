//! Rewrites a table in another convention, without its word.

use super::online::Online;
use crate::convention::{Convention, Core};
use crate::validator::Reason;
use crate::word;

/// Why a table was not converted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ConvertError {
    /// No word has the table.
    Invalid {
        /// The convention in which the table was read.
        convention: Convention,
        /// The first impossible value, counted from 1.
        entry: usize,
        /// Why it is impossible.
        reason: Reason,
    },
    /// The strong table is only the start of a word's table.
    Incomplete,
    /// The convention can be read only against a word.
    NeedsWord,
}

impl Convention {
    /// Rewrites `values`, a table of this convention, in the convention `to`.
    ///
    /// Nothing is lost: the result may gain or lose a constant first entry, and no other.
    ///
    /// ```
    /// use kmp_validator::Convention;
    ///
    /// let strong = Convention::Pi.convert(&[0, 0, 1, 1, 2, 0], Convention::Strong);
    /// assert_eq!(strong, Ok(vec![0, -1, 1, 0, 2, 0]));
    /// ```
    pub fn convert(self, values: &[i32], to: Self) -> Result<Vec<i32>, ConvertError> {
        if self.definition().needs_word {
            return Err(ConvertError::NeedsWord);
        }
        let mut online = Online::unbounded(self);
        if let Err(reason) = online.extend(values) {
            return Err(ConvertError::Invalid {
                convention: self,
                entry: online.len() + 1,
                reason,
            });
        }
        let core = self.read(values);
        let converted = match (self.core(), to.core()) {
            (Core::Pi, Core::Strong) => word::pi_to_strong(&core),
            (Core::Strong, Core::Pi) => word::strong_to_pi(&core),
            // Only in a complete table do the later values tell a −1 from a 0.
            _ if to.definition().needs_word => word::strong_to_pi(&core).map(|_| core),
            _ => Some(core),
        };
        converted
            .map(|core| to.write(&core))
            .ok_or(ConvertError::Incomplete)
    }
}
