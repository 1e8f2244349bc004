//! Mistakes, exercises, quizzes and a class's answers.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::convert::{Outcome, to_js};
use crate::convention::Convention;
use crate::judge::Mistake;
use crate::language::Language;
use crate::report::Advice;

#[wasm_bindgen]
pub fn advice(
    mistakes: Vec<Ts<Mistake>>,
    convention: Ts<Convention>,
    lang: &str,
) -> Outcome<Option<Ts<Advice>>> {
    let mistakes: Result<Vec<_>, _> = mistakes.iter().map(Ts::to_rust).collect();
    let advice = Advice::on(
        &mistakes?,
        convention.to_rust()?,
        Language::of(lang).words(),
    );
    advice.map(to_js).transpose()
}
