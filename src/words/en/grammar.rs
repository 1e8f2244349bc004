//! Plurals and lists.

use crate::words::phrase::grouped;

/// "1 letter", "2 letters".
pub(super) fn count(amount: usize, noun: &str) -> String {
    let plural = if amount == 1 { "" } else { "s" };
    format!("{} {noun}{plural}", grouped(amount))
}

/// "x", "x and y", "x, y and z".
pub(super) fn list(items: &[String]) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [rest @ .., last] => format!("{} and {last}", rest.join(", ")),
    }
}
