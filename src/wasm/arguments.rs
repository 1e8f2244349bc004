//! Reads the arguments that are not plain numbers or strings.
//!
//! serde would do it, but its messages about a wrong type bring the printing of floats into the
//! element's script, which has no room for it. TypeScript has checked these types already.

use serde::de::{DeserializeOwned, IntoDeserializer, value};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::convert::Outcome;
use crate::document::Request;
use crate::judge::Options;
use crate::practice::Assignment;
use crate::steps::pair::Given;

#[wasm_bindgen]
extern "C" {
    /// An object, of which each field is read as the type that it is known to have.
    type Fields;

    #[wasm_bindgen(method, indexing_getter)]
    fn text(this: &Fields, name: &str) -> Option<String>;
    #[wasm_bindgen(method, indexing_getter)]
    fn number(this: &Fields, name: &str) -> Option<u32>;
    #[wasm_bindgen(method, indexing_getter)]
    fn flag(this: &Fields, name: &str) -> bool;
    #[wasm_bindgen(method, indexing_getter)]
    fn integers(this: &Fields, name: &str) -> Vec<i32>;
}

impl Fields {
    fn of<T: Tsify>(object: &Ts<T>) -> Self {
        object.js_value().unchecked_into()
    }

    fn string(&self, name: &str) -> String {
        self.text(name).unwrap_or_default()
    }
}

fn named<T: DeserializeOwned>(name: String) -> Outcome<T> {
    let variant: Result<T, value::Error> = T::deserialize(name.as_str().into_deserializer());
    Ok(variant?)
}

/// A variant without fields, from the name that serde gives it.
pub(super) fn variant<T: Tsify + DeserializeOwned>(name: &Ts<T>) -> Outcome<T> {
    named(name.js_value().as_string().unwrap_or_default())
}

pub(super) fn options(request: &Ts<Request>) -> Outcome<Options> {
    let fields = Fields::of(request);
    let request = Request {
        convention: fields.text("convention").map(named).transpose()?,
        word: fields.text("word"),
        max_letters: fields.number("maxLetters"),
        zero_based: fields.flag("zeroBased"),
        lang: fields.text("lang"),
    };
    Ok(request.into())
}

pub(super) fn given(given: &Ts<Given>) -> Outcome<Given> {
    let fields = Fields::of(given);
    Ok(Given {
        word: fields.string("word"),
        convention: named(fields.string("convention"))?,
        own: fields.integers("own"),
        text: fields.string("text"),
        slow: fields.flag("slow"),
    })
}

pub(super) fn assignment(assignment: &Ts<Assignment>) -> Outcome<Assignment> {
    let fields = Fields::of(assignment);
    Ok(Assignment {
        task: named(fields.string("task"))?,
        level: fields.number("level").unwrap_or_default() as usize,
        seed: fields.string("seed"),
        convention: fields.text("convention").map(named).transpose()?,
        word: fields.string("word"),
        values: fields.string("values"),
        zero_based: fields.flag("zeroBased"),
    })
}
