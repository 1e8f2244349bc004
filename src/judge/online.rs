//! A validator that speaks a convention.

use super::accepted::{Accepted, Validate, Whole};
use super::options::Engine;
use crate::convention::{Convention, Core};
use crate::pi::{Bits, Compact, Sets};
use crate::strong::Slopes;
use crate::{Reason, Validator};

#[derive(Debug)]
enum AnyValidator {
    Sets(Sets),
    Bits(Bits),
    Compact(Compact),
    Slopes(Slopes),
}

macro_rules! dispatch {
    ($any:expr, $validator:ident => $body:expr) => {
        match $any {
            AnyValidator::Sets($validator) => $body,
            AnyValidator::Bits($validator) => $body,
            AnyValidator::Compact($validator) => $body,
            AnyValidator::Slopes($validator) => $body,
        }
    };
}

/// Takes and gives values as `convention` writes them.
#[derive(Debug)]
pub(crate) struct Online {
    convention: Convention,
    /// The constant first entry, until it has been read.
    awaited: Option<i32>,
    validator: AnyValidator,
}

impl Online {
    pub fn new(convention: Convention, engine: Engine, max_letters: Option<u32>) -> Self {
        let bound = max_letters.unwrap_or(u32::MAX);
        let validator = match (convention.core(), engine) {
            (Core::Strong, _) => AnyValidator::Slopes(Slopes::with_max_letters(bound)),
            (Core::Pi, Engine::Sets) => AnyValidator::Sets(Sets::with_max_letters(bound)),
            (Core::Pi, Engine::Bits) => AnyValidator::Bits(Bits::with_max_letters(bound)),
            (Core::Pi, Engine::Compact) => AnyValidator::Compact(Compact::with_max_letters(bound)),
        };
        Self {
            convention,
            awaited: convention.definition().first,
            validator,
        }
    }

    pub fn unbounded(convention: Convention) -> Self {
        Self::new(convention, Engine::default(), None)
    }

    /// How many of `values` are accepted in `convention`.
    pub fn reach(convention: Convention, values: &[i32]) -> usize {
        let mut online = Self::unbounded(convention);
        online
            .extend(values)
            .map_or_else(|_| online.len(), |()| values.len())
    }

    pub fn push(&mut self, value: i32) -> Result<(), Reason> {
        match self.awaited {
            Some(first) if value != first => Err(Reason::OutOfRange),
            Some(_) => {
                self.awaited = None;
                Ok(())
            }
            None => {
                let value = self.convention.decode(value);
                dispatch!(&mut self.validator, validator => validator.push(value))
            }
        }
    }

    pub fn extend(&mut self, values: &[i32]) -> Result<(), Reason> {
        values.iter().try_for_each(|&value| self.push(value))
    }

    /// The number of accepted entries, the constant one included.
    pub fn len(&self) -> usize {
        match self.awaited {
            Some(_) => 0,
            None => {
                self.convention.shift() + dispatch!(&self.validator, validator => validator.len())
            }
        }
    }

    pub fn allowed(&self) -> Vec<i32> {
        if let Some(first) = self.awaited {
            return vec![first];
        }
        let core = dispatch!(&self.validator, validator => validator.allowed());
        self.convention.encode_all(core)
    }

    pub fn letters(&self) -> u32 {
        dispatch!(&self.validator, validator => validator.letters())
    }

    /// What the accepted values allow. Words are as long as the table, so they are kept only if asked for.
    pub fn accepted(&self, with_words: bool) -> Accepted {
        let whole = |word| Whole::of(word, with_words);
        Accepted {
            letters: self.letters(),
            witness: with_words
                .then(|| dispatch!(&self.validator, validator => validator.witness())),
            allowed: self.allowed(),
            complete: match &self.validator {
                AnyValidator::Slopes(slopes) => Some(slopes.complete_witness().map(whole)),
                _ => None,
            },
        }
    }
}

impl Validate for Engine {
    fn validate(
        &mut self,
        convention: Convention,
        values: &[i32],
        max_letters: Option<u32>,
    ) -> (Accepted, Option<(usize, Reason)>) {
        let mut online = Online::new(convention, *self, max_letters);
        let reason = online.extend(values).err();
        (
            online.accepted(true),
            reason.map(|reason| (online.len() + 1, reason)),
        )
    }
}
