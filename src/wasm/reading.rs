//! How a document's text was read.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::convert::{Outcome, to_js};
use super::document::Kept;
use crate::document::Reading;

#[wasm_bindgen]
impl Kept {
    pub fn reading(&self, chosen: usize) -> Outcome<Ts<Reading>> {
        to_js(self.0.reading(chosen))
    }
}
