//! The name that JSON gives a variant, for the formats that are not JSON.

use std::fmt;

use serde::Serialize;

/// Displays a variant without fields as serde names it.
pub(super) struct Id<T>(pub T);

impl<T: Serialize> fmt::Display for Id<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.serialize(formatter)
    }
}
