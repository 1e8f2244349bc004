//! Lists, and the names of tables.

use super::Chinese;
use crate::convention::Convention;
use crate::words::conventions::Conventions;

/// "x、y、z".
pub(super) fn list(items: &[String]) -> String {
    items.join("、")
}

/// "π 数组". A full-width bracket brings its own space.
pub(super) fn table(convention: Convention) -> String {
    let name = Chinese.name(convention);
    let space = if name.ends_with('）') { "" } else { " " };
    [name, space, "数组"].concat()
}
