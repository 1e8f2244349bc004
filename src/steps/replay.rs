//! A validator that can be taken from one table to any other, at the cost of their difference.

use crate::pi::Backtrack;
use crate::pi::run::common_len;
use crate::trace::Observer;
use crate::validator::Reason;

/// A validator, with the state that it had before each value that it accepted.
#[derive(Debug)]
pub(super) struct Replay<V: Backtrack> {
    validator: V,
    values: Vec<i32>,
    checkpoints: Vec<V::Checkpoint>,
}

impl<V: Backtrack> Replay<V> {
    pub fn new(max_letters: u32) -> Self {
        Self {
            validator: V::with_max_letters(max_letters),
            values: Vec::new(),
            checkpoints: Vec::new(),
        }
    }

    /// The accepted values.
    pub fn values(&self) -> &[i32] {
        &self.values
    }

    /// The validator, for questions that leave it as it was.
    pub fn validator(&mut self) -> &mut V {
        &mut self.validator
    }

    /// Forgets the values from the first that `table` does not share. Returns how many stay.
    pub fn rewind_for(&mut self, table: &[i32]) -> usize {
        let shared = common_len(&self.values, table);
        if let Some(&checkpoint) = self.checkpoints.get(shared) {
            self.validator.restore(checkpoint);
            self.checkpoints.truncate(shared);
            self.values.truncate(shared);
        }
        shared
    }

    pub fn push(&mut self, value: i32, observer: &mut impl Observer) -> Result<(), Reason> {
        let checkpoint = self.validator.checkpoint();
        self.validator.push_observed(value, observer)?;
        self.checkpoints.push(checkpoint);
        self.values.push(value);
        Ok(())
    }
}
