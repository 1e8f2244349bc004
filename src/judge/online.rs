//! A validator that speaks a convention.

use super::accepted::{Accepted, Validate, Whole};
use crate::convention::{Convention, Core};
use crate::engine::{Algorithm, AnyValidator, Engine};
use crate::validator::{Reason, Validator};

/// Values that need decoding are decoded this many at a time, so that they stay in the cache.
const DECODED_AT_ONCE: usize = 4096;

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
        let algorithm = match convention.core() {
            Core::Pi => engine.algorithm(),
            Core::Strong => Algorithm::Slopes,
        };
        Self {
            convention,
            awaited: convention.definition().first,
            validator: algorithm.validator(max_letters.unwrap_or(u32::MAX)),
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
            Some(_) => self.extend(&[value]),
            None => self.validator.push(self.convention.decode(value)),
        }
    }

    /// Hands the engine whole slices, which is its fast path.
    pub fn extend(&mut self, mut values: &[i32]) -> Result<(), Reason> {
        if let Some((awaited, first)) = self.awaited.zip(values.first()) {
            if *first != awaited {
                return Err(Reason::OutOfRange);
            }
            (self.awaited, values) = (None, &values[1..]);
        }
        if self.convention.definition().offset == 0 {
            return self.validator.extend(values);
        }
        let convention = self.convention;
        values.chunks(DECODED_AT_ONCE).try_for_each(|written| {
            let decoded: Vec<i32> = written.iter().map(|&v| convention.decode(v)).collect();
            self.validator.extend(&decoded)
        })
    }

    /// The number of accepted entries, the constant one included.
    pub fn len(&self) -> usize {
        match self.awaited {
            Some(_) => 0,
            None => self.convention.shift() + self.validator.len(),
        }
    }

    pub fn allowed(&self) -> Vec<i32> {
        self.written(self.validator.allowed())
    }

    pub fn letters(&self) -> u32 {
        self.validator.letters()
    }

    /// What the accepted values allow. Words are as long as the table, so they are kept only if asked for.
    pub fn accepted(&mut self, with_words: bool) -> Accepted {
        let whole = |(letters, witness)| Whole { letters, witness };
        // `Slopes` answers in place here. Its public methods would first copy all that it holds.
        let (allowed, complete) = match &mut self.validator {
            AnyValidator::Slopes(slopes) => {
                let complete = slopes.complete(with_words).map(whole);
                (slopes.explore(&mut ()), Some(complete))
            }
            engine => (engine.allowed(), None),
        };
        Accepted {
            letters: self.letters(),
            witness: with_words.then(|| self.validator.witness()),
            allowed: self.written(allowed),
            complete,
        }
    }

    /// The next entries that the engine's `allowed` values stand for.
    fn written(&self, allowed: Vec<i32>) -> Vec<i32> {
        match self.awaited {
            Some(first) => vec![first],
            None => self.convention.encode_all(allowed),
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
