use super::English;
use super::grammar::list;
use crate::convention::Convention;
use crate::judge::{ConvertError, Refusal};
use crate::words::conventions::Conventions;
use crate::words::verdicts::Verdicts;

/// The name of a convention, and what its value i is.
fn entry(convention: Convention) -> (&'static str, &'static str) {
    match convention {
        Convention::Pi => (
            "π",
            "π[i] is the length of the longest border of the word up to letter i.",
        ),
        Convention::PiMinusOne => (
            "π − 1",
            "Value i is 1 less than the length of the longest border of the word up to letter i.",
        ),
        Convention::Next => (
            "next",
            "next[i] is the length of the longest border of the letters before letter i. The first value is −1.",
        ),
        Convention::NextOneBased => (
            "one-based next",
            "next[i] is 1 + the length of the longest border of the letters before letter i. The first value is 0.",
        ),
        Convention::PiPadded => (
            "padded π",
            "Value i is the length of the longest border of the letters before letter i. The first value is 0.",
        ),
        Convention::Strong => (
            "π′",
            "π′[i] is the length of the longest border up to letter i that the next letter does not extend, or −1 if it extends them all.",
        ),
        Convention::StrongNext => (
            "strong next",
            "Value i is the length of the longest border before letter i that letter i does not extend, or −1 if it extends them all.",
        ),
        Convention::Nextval => (
            "nextval",
            "nextval[i] is 1 + the length of the longest border before letter i that letter i does not extend, or 0 if it extends them all.",
        ),
        Convention::Restricted => (
            "restricted π′",
            "Value i is the length of the longest border up to letter i that the next letter does not extend, or 0 if it extends them all.",
        ),
    }
}

impl Conventions for English {
    fn name(&self, convention: Convention) -> &'static str {
        entry(convention).0
    }

    fn definition(&self, convention: Convention) -> String {
        format!(
            "A border is a proper prefix that is also a suffix. {}",
            entry(convention).1
        )
    }

    fn unknown_convention(&self, name: &str) -> String {
        let known: Vec<String> = Convention::ALL.iter().map(ToString::to_string).collect();
        format!(
            "“{name}” is not a convention. The conventions are {}.",
            list(&known)
        )
    }

    fn not_converted(&self, error: &ConvertError) -> String {
        match *error {
            ConvertError::Invalid {
                convention,
                entry,
                reason,
            } => format!(
                "This is not a {} table: value {entry} is impossible, as {}.",
                self.name(convention),
                self.reason(reason)
            ),
            ConvertError::Incomplete => {
                "This strong table is incomplete: it only starts the table of a longer word, so \
                 the result is not determined. Add the remaining values."
                    .into()
            }
            ConvertError::NeedsWord => self.refusal(&Refusal::NeedsWord),
        }
    }
}
