//! The list of the π engines, and a validator that is chosen from it at run time.
//!
//! The options, the command, the benchmark, the lesson's race and the tests all go through this list.
//! A new engine is a [`Validator`] in `pi` with a method `heap_bytes`, and a line in `engines!`
//! below. The compiler then asks for its description in each language.

use crate::pi;
use crate::strong::Slopes;
use crate::trace::Observer;
use crate::validator::{Reason, Validator};

macro_rules! engines {
    ($($(#[$attribute:meta])* $name:ident = $id:literal,)*) => {
        /// The validator of π tables to use. All give the same answers; π′ has only one.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Engine {
            $(
                #[doc = concat!("[`pi::", stringify!($name), "`].")]
                $(#[$attribute])*
                $name,
            )*
        }

        impl Engine {
            pub(crate) const ALL: &[Self] = &[$(Self::$name),*];

            pub(crate) fn algorithm(self) -> Algorithm {
                match self {
                    $(Self::$name => Algorithm::$name,)*
                }
            }
        }

        /// A validator by name: a π engine, or the one for π′.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[allow(missing_docs, reason = "each is the type of that name")]
        pub enum Algorithm {
            $($name,)*
            Slopes,
        }

        impl Algorithm {
            /// Every one.
            pub const ALL: [Self; Engine::ALL.len() + 1] = [$(Self::$name,)* Self::Slopes];

            /// Its name in arguments and reports.
            pub fn id(self) -> &'static str {
                match self {
                    $(Self::$name => $id,)*
                    Self::Slopes => "slopes",
                }
            }

            /// One that has read nothing, and allows `max_letters` letters.
            pub fn validator(self, max_letters: u32) -> AnyValidator {
                match self {
                    $(Self::$name => AnyValidator::$name(Validator::with_max_letters(max_letters)),)*
                    Self::Slopes => AnyValidator::Slopes(Validator::with_max_letters(max_letters)),
                }
            }
        }

        /// Any of the validators. Each call chooses among them, so feed it slices where speed matters.
        #[derive(Clone, Debug)]
        #[allow(missing_docs, reason = "each holds the type of that name")]
        #[allow(clippy::large_enum_variant, reason = "there is one for a whole table")]
        pub enum AnyValidator {
            $($name(pi::$name),)*
            Slopes(Slopes),
        }

        /// Evaluates `body` with the validator inside, as its own type.
        macro_rules! dispatch {
            ($any:expr, $validator:ident => $body:expr) => {
                match $any {
                    $(AnyValidator::$name($validator) => $body,)*
                    AnyValidator::Slopes($validator) => $body,
                }
            };
        }
    };
}

engines! {
    #[default]
    Sets = "sets",
    Bits = "bits",
    Compact = "compact",
    Unary = "unary",
}

impl AnyValidator {
    /// Does what `extend` does by the path for single values, so that this path can be timed.
    pub(crate) fn push_each(&mut self, values: &[i32]) -> Result<(), Reason> {
        #[inline(never)]
        fn push_each(validator: &mut impl Validator, values: &[i32]) -> Result<(), Reason> {
            values.iter().try_for_each(|&value| validator.push(value))
        }
        dispatch!(self, validator => push_each(validator, values))
    }

    /// The heap that it holds, reserved room included.
    pub(crate) fn heap_bytes(&self) -> usize {
        dispatch!(self, validator => validator.heap_bytes())
    }
}

impl Validator for AnyValidator {
    /// The default π engine.
    fn with_max_letters(max_letters: u32) -> Self {
        Engine::default().algorithm().validator(max_letters)
    }

    fn push_observed(&mut self, value: i32, observer: &mut impl Observer) -> Result<(), Reason> {
        dispatch!(self, validator => validator.push_observed(value, observer))
    }

    fn extend(&mut self, values: &[i32]) -> Result<(), Reason> {
        dispatch!(self, validator => validator.extend(values))
    }

    fn len(&self) -> usize {
        dispatch!(self, validator => validator.len())
    }

    fn allowed(&self) -> Vec<i32> {
        dispatch!(self, validator => validator.allowed())
    }

    fn letters(&self) -> u32 {
        dispatch!(self, validator => validator.letters())
    }

    fn witness(&self) -> Vec<u8> {
        dispatch!(self, validator => validator.witness())
    }
}
