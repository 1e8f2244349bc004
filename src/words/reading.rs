//! The topic of reading: what was assumed, and what is no table.

use crate::input::{Noted, Unreadable};
use crate::judge::{Doubt, Resemblance};

pub(crate) trait Reading {
    fn note(&self, note: &Noted) -> String;

    /// A `verdict`, and that it rests on a guess.
    fn doubted(&self, verdict: &str, doubt: &Doubt) -> String;

    /// The other reading, and the verdict that it gets.
    fn doubt(&self, doubt: &Doubt) -> String;

    fn resemblance(&self, found: &Resemblance) -> String;

    fn unreadable(&self, error: &Unreadable) -> String;
}
