//! Taking accepted values back, which is cheaper than keeping a copy of the validator.

use std::fmt::Debug;

use crate::validator::Validator;

/// A validator that can return to an earlier state.
pub(crate) trait Backtrack: Validator {
    type Checkpoint: Copy + Debug;

    fn checkpoint(&self) -> Self::Checkpoint;

    /// Forgets the values that were read after `checkpoint`. Later checkpoints become void.
    fn restore(&mut self, checkpoint: Self::Checkpoint);

    /// The allowed values. With leave to change and restore itself, a validator may find them faster.
    fn choices(&mut self) -> Vec<i32> {
        self.allowed()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lab::{Family, slow_bits};
    use crate::pi::{Bits, Sets};
    use crate::strong::Slopes;

    /// Reads `table` and returns to ever shorter starts of it. From each it takes another way, the
    /// smallest allowed values, beside a validator that never went further.
    fn forgets<V: Backtrack>(new: impl Fn() -> V, table: &[i32]) {
        let mut used = new();
        let mut checkpoints = Vec::new();
        for &value in table {
            checkpoints.push(used.checkpoint());
            used.push(value).unwrap();
        }
        for len in (0..table.len()).step_by(32).rev() {
            used.choices();
            used.restore(checkpoints[len]);
            let mut fresh = new();
            fresh.extend(&table[..len]).unwrap();
            for _ in 0..8 {
                assert_eq!(used.letters(), fresh.letters());
                assert_eq!(used.witness(), fresh.witness());
                assert_eq!(used.allowed(), fresh.allowed());
                for value in [1, 3, *fresh.allowed().last().unwrap()] {
                    let (mut steps, mut expected) = (Vec::new(), Vec::new());
                    assert_eq!(
                        used.push_observed(value, &mut steps),
                        fresh.push_observed(value, &mut expected)
                    );
                    assert_eq!(steps, expected);
                }
            }
        }
    }

    /// What a keystroke does: it asks for the choices, and takes the last value or two back.
    #[test]
    fn the_choices_stay_right_while_values_are_taken_back_and_read_again() {
        for family in Family::ALL {
            let table = family.strong(400);
            let (mut used, mut fresh) = (Slopes::new(), Slopes::new());
            for (index, &value) in table.iter().enumerate() {
                let checkpoint = used.checkpoint();
                for _ in 0..=index % 3 {
                    let choices = used.choices();
                    used.push(choices[index % choices.len()]).unwrap();
                }
                used.choices();
                used.restore(checkpoint);
                let letters =
                    |word: &[u8]| word.iter().max().map_or(0, |&last| u32::from(last) + 1);
                let whole = fresh.complete_witness();
                assert_eq!(
                    used.complete(true),
                    whole.map(|word| (letters(&word), Some(word)))
                );
                assert_eq!(used.choices(), fresh.allowed(), "{index} of {family:?}");
                assert_eq!((used.push(value), fresh.push(value)), (Ok(()), Ok(())));
            }
        }
    }

    #[test]
    fn a_restored_validator_gives_the_answers_and_steps_of_a_fresh_one() {
        for family in Family::ALL {
            let pi = family.pi(1200);
            forgets(Sets::new, &pi);
            forgets(Bits::new, &pi);
            forgets(|| slow_bits(u32::MAX, 1), &pi);
            forgets(Slopes::new, &family.strong(1200));
        }
    }
}
