//! A validator that speaks a convention.

use std::any::Any;
use std::fmt::{self, Debug};
use std::panic::{RefUnwindSafe, UnwindSafe};

use super::accepted::{Accepted, Validation, Whole};
use crate::convention::{Convention, Core};
use crate::engine::Engine;
use crate::pi::Sets;
use crate::strong::Slopes;
use crate::validator::{Reason, Validator};

/// Values that need decoding are decoded this many at a time, so that they stay in the cache.
const DECODED_AT_ONCE: usize = 4096;

/// A [`Validator`] behind a pointer. An enum would bring every engine into a page, which uses one.
trait Running: Any + Send + Sync + UnwindSafe + RefUnwindSafe {
    fn read(&mut self, values: &[i32]) -> Result<(), Reason>;
    fn read_one(&mut self, value: i32) -> Result<(), Reason>;
    fn count(&self) -> usize;
    fn alphabet(&self) -> u32;
    fn next_values(&self) -> Vec<i32>;
    fn word(&self) -> Vec<u8>;
}

impl<V: Validator + Any + Send + Sync + UnwindSafe + RefUnwindSafe> Running for V {
    fn read(&mut self, values: &[i32]) -> Result<(), Reason> {
        self.extend(values)
    }
    fn read_one(&mut self, value: i32) -> Result<(), Reason> {
        self.push(value)
    }
    fn count(&self) -> usize {
        self.len()
    }
    fn alphabet(&self) -> u32 {
        self.letters()
    }
    fn next_values(&self) -> Vec<i32> {
        self.allowed()
    }
    fn word(&self) -> Vec<u8> {
        self.witness()
    }
}

/// Takes and gives values as `convention` writes them.
pub(crate) struct Online {
    convention: Convention,
    /// The constant first entry, until it has been read.
    awaited: Option<i32>,
    validator: Box<dyn Running>,
}

impl Debug for Online {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Online({}, {})", self.convention, self.len())
    }
}

impl Online {
    /// With the default engine.
    pub fn new(convention: Convention, max_letters: Option<u32>) -> Self {
        Self::with(convention, max_letters, |bound| {
            Box::new(Sets::with_max_letters(bound))
        })
    }

    pub fn by(engine: Engine, convention: Convention, max_letters: Option<u32>) -> Self {
        Self::with(convention, max_letters, |bound| {
            Box::new(engine.algorithm().validator(bound))
        })
    }

    pub fn unbounded(convention: Convention) -> Self {
        Self::new(convention, None)
    }

    fn with(
        convention: Convention,
        max_letters: Option<u32>,
        pi_engine: impl FnOnce(u32) -> Box<dyn Running>,
    ) -> Self {
        let bound = max_letters.unwrap_or(u32::MAX);
        Self {
            convention,
            awaited: convention.definition().first,
            validator: match convention.core() {
                Core::Pi => pi_engine(bound),
                Core::Strong => Box::new(Slopes::with_max_letters(bound)),
            },
        }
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
            None => self.validator.read_one(self.convention.decode(value)),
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
            return self.validator.read(values);
        }
        let convention = self.convention;
        values.chunks(DECODED_AT_ONCE).try_for_each(|written| {
            let decoded: Vec<i32> = written.iter().map(|&v| convention.decode(v)).collect();
            self.validator.read(&decoded)
        })
    }

    /// The number of accepted entries, the constant one included.
    pub fn len(&self) -> usize {
        match self.awaited {
            Some(_) => 0,
            None => self.convention.shift() + self.validator.count(),
        }
    }

    pub fn allowed(&self) -> Vec<i32> {
        self.written(self.validator.next_values())
    }

    pub fn letters(&self) -> u32 {
        self.validator.alphabet()
    }

    /// What the accepted values allow. Words are as long as the table, so they are kept only if asked for.
    pub fn accepted(&mut self, with_words: bool) -> Accepted {
        let whole = |(letters, witness)| Whole { letters, witness };
        // `Slopes` answers in place here. Its public methods would first copy all that it holds.
        let (allowed, complete) =
            match (&mut *self.validator as &mut dyn Any).downcast_mut::<Slopes>() {
                Some(slopes) => {
                    let complete = slopes.complete(with_words).map(whole);
                    (slopes.explore(&mut ()), Some(complete))
                }
                None => (self.validator.next_values(), None),
            };
        Accepted {
            letters: self.letters(),
            witness: with_words.then(|| self.validator.word()),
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

    fn validate(mut self, values: &[i32]) -> (Accepted, Option<(usize, Reason)>) {
        let reason = self.extend(values).err();
        (
            self.accepted(true),
            reason.map(|reason| (self.len() + 1, reason)),
        )
    }
}

/// A new validator for each table, of the default engine.
pub(super) struct Afresh;

impl Validation for Afresh {
    fn validate(
        &mut self,
        convention: Convention,
        values: &[i32],
        max_letters: Option<u32>,
    ) -> (Accepted, Option<(usize, Reason)>) {
        Online::new(convention, max_letters).validate(values)
    }
}

impl Validation for Engine {
    fn validate(
        &mut self,
        convention: Convention,
        values: &[i32],
        max_letters: Option<u32>,
    ) -> (Accepted, Option<(usize, Reason)>) {
        Online::by(*self, convention, max_letters).validate(values)
    }
}
