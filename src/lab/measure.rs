//! What an engine spends on a table: counted work and memory, which are the same on every run.

use super::family::Family;
use crate::engine::{Algorithm, Engine};
use crate::pi::{Bits, Compact};
use crate::strong::Slopes;
use crate::trace::Observer;
use crate::validator::Validator;

impl Algorithm {
    /// Those that read π.
    pub fn of_pi() -> impl Iterator<Item = Self> {
        Engine::ALL.iter().map(|engine| engine.algorithm())
    }

    /// The table that it reads, π or π′, of the word of `len` letters in `family`.
    pub fn table(self, family: Family, len: usize) -> Vec<i32> {
        match self {
            Self::Slopes => family.strong(len),
            _ => family.pi(len),
        }
    }
}

/// An observer that adds up units of work.
#[derive(Clone, Copy, Debug, Default)]
pub struct Work(pub usize);

impl Observer for Work {
    fn work(&mut self, units: usize) {
        self.0 += units;
    }
}

/// What reading a table cost.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cost {
    /// The most units of work that one value took.
    pub worst_delay: usize,
    /// The heap that the engine holds at the end, reserved room included, for each accepted value.
    pub bits_per_value: f64,
}

/// Feeds `values` to `engine` one at a time, up to the first that it rejects.
pub fn measure(engine: Algorithm, values: &[i32]) -> Cost {
    let mut validator = engine.validator(u32::MAX);
    let mut worst_delay = 0;
    for &value in values {
        let mut work = Work::default();
        if validator.push_observed(value, &mut work).is_err() {
            break;
        }
        worst_delay = worst_delay.max(work.0);
    }
    let bits = validator.heap_bytes() as f64 * 8.0;
    Cost {
        worst_delay,
        bits_per_value: bits / validator.len().max(1) as f64,
    }
}

/// Feeds `values` to `engine` as one slice, and returns the letters that the accepted ones need.
pub fn run(engine: Algorithm, values: &[i32]) -> u32 {
    let mut validator = engine.validator(u32::MAX);
    // A rejection only ends the run.
    let _ = validator.extend(values);
    validator.letters()
}

/// Like [`run`], but one value at a time.
pub fn run_singly(engine: Algorithm, values: &[i32]) -> u32 {
    let mut validator = engine.validator(u32::MAX);
    let _ = validator.push_each(values);
    validator.letters()
}

/// The units of work that finding the allowed values takes, after the validator is copied.
pub fn allowed_work(validator: &Slopes) -> usize {
    let mut work = Work::default();
    validator.clone().explore(&mut work);
    work.0
}

/// A [`Bits`] that builds only `copy_rate` units of its lists a value, so that queries outrun them.
pub fn slow_bits(max_letters: u32, copy_rate: u32) -> Bits {
    Bits::with_max_letters(max_letters).with_copy_rate(copy_rate)
}

/// A [`Compact`] that fills only `copy_rate` entries of its rows a value, so that queries outrun them.
pub fn slow_compact(max_letters: u32, copy_rate: u32) -> Compact {
    Compact::with_max_letters(max_letters).with_copy_rate(copy_rate)
}
