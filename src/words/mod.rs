//! Every sentence that Rust says, in every language.
//!
//! Each topic is a trait, and a language is a type that implements them all, with an exhaustive
//! `match` on the findings. So a missing sentence fails the build. A catalogue only phrases: the facts
//! come to it ready, and it computes nothing about words.

mod class;
#[cfg(feature = "cli")]
pub(crate) mod command;
mod conventions;
mod display;
mod en;
#[cfg(feature = "cli")]
pub(crate) mod help;
mod mistakes;
pub(crate) mod phrase;
mod practice;
pub(crate) mod proofs;
pub(crate) mod quiz;
mod reading;
mod verdicts;
mod voice;
mod zh;

pub(crate) use voice::Voice;

use crate::language::Language;

/// The topics of checking and practising.
pub(crate) trait Catalogue:
    conventions::Conventions
    + mistakes::Mistakes
    + practice::Practice
    + proofs::Proofs
    + reading::Reading
    + verdicts::Verdicts
{
    /// What only the command says, which a page need not carry.
    #[cfg(feature = "cli")]
    fn command(&self) -> &'static dyn command::CommandWords;
}

/// The topics that only a teacher meets. They are apart, so that the element's script is linked without them.
pub(crate) trait Teaching: class::Class + quiz::Quiz {}

impl<Words: class::Class + quiz::Quiz> Teaching for Words {}

impl Language {
    pub(crate) fn words(self) -> &'static dyn Catalogue {
        match self {
            Self::English => &en::English,
            Self::Chinese => &zh::Chinese,
        }
    }

    pub(crate) fn teaching(self) -> &'static dyn Teaching {
        match self {
            Self::English => &en::English,
            Self::Chinese => &zh::Chinese,
        }
    }
}
