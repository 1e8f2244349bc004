use std::ops::{Deref, DerefMut};

/// Integers that cross as one typed array, and not one by one.
#[derive(Debug, Default)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(type = "Int32Array"))]
#[cfg_attr(not(feature = "wasm"), derive(serde::Serialize))]
pub(crate) struct Ints(pub Vec<i32>);

impl Deref for Ints {
    type Target = Vec<i32>;

    fn deref(&self) -> &Vec<i32> {
        &self.0
    }
}

impl DerefMut for Ints {
    fn deref_mut(&mut self) -> &mut Vec<i32> {
        &mut self.0
    }
}
