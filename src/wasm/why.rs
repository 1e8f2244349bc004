//! The `why` panel and the blanks of a kept document.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::convert::{Outcome, to_js};
use super::document::Kept;
use crate::document::Span;
use crate::report::why::{Why, Window};

#[wasm_bindgen]
impl Kept {
    pub fn why(
        &mut self,
        entry: usize,
        step: usize,
        first: usize,
        count: usize,
    ) -> Outcome<Ts<Why>> {
        to_js(self.0.why(entry, step, Window { first, count }))
    }

    #[wasm_bindgen(js_name = spanOf)]
    pub fn span_of(&self, entry: usize) -> Outcome<Option<Ts<Span>>> {
        self.0.span_of(entry).map(to_js).transpose()
    }
}
