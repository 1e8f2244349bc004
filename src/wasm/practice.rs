//! Mistakes, exercises, quizzes and a class's answers. `lang` is a language tag.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::convert::{Outcome, all_to_js, refusal, to_js};
use crate::convention::Convention;
use crate::document::Request;
use crate::judge::{Mistake, Options};
use crate::language::Language;
use crate::practice::{self, Assignment};
use crate::report::{self, Advice, Format, Marked, Posed, Report, Summary};

fn language_of(lang: Option<String>) -> Language {
    Language::of(&lang.unwrap_or_default())
}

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

fn set(
    assignment: &Ts<Assignment>,
    count: usize,
    language: Language,
) -> Outcome<Vec<practice::Exercise>> {
    let assignment = assignment.to_rust()?;
    let set = assignment.set(count);
    set.map_err(|unfit| {
        refusal(report::unfit_message(
            &unfit,
            assignment.zero_based,
            language,
        ))
    })
}

#[wasm_bindgen]
pub fn exercises(
    assignment: Ts<Assignment>,
    count: usize,
    lang: Option<String>,
) -> Outcome<Vec<Ts<Posed>>> {
    let language = language_of(lang);
    let set = set(&assignment, count, language)?;
    all_to_js(set.iter().map(|exercise| Posed::of(exercise, language)))
}

#[wasm_bindgen]
pub fn mark(assignment: Ts<Assignment>, answer: &str, lang: Option<String>) -> Outcome<Ts<Marked>> {
    let language = language_of(lang);
    let exercise = set(&assignment, 1, language)?.swap_remove(0);
    match exercise.mark(answer) {
        Ok(marking) => to_js(Marked::of(&exercise, marking, language)),
        Err(unmarkable) => Err(refusal(report::unmarkable_message(&unmarkable, language))),
    }
}

/// The values in text that was pasted as an answer, if it can be read.
#[wasm_bindgen(js_name = readAnswer)]
pub fn read_answer(text: &str) -> Option<Vec<i32>> {
    practice::read_answer(text).ok()
}

#[wasm_bindgen]
pub fn quiz(
    assignment: Ts<Assignment>,
    count: usize,
    format: Ts<Format>,
    lang: &str,
) -> Outcome<String> {
    report::quiz(
        &assignment.to_rust()?,
        Some(count),
        format.to_rust()?,
        Language::of(lang),
    )
    .map_err(refusal)
}

/// A file of answers, marked.
#[derive(Serialize, Tsify)]
struct MarkedClass {
    summary: Summary,
    students: Vec<Student>,
    csv: String,
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
struct Student {
    label: Option<String>,
    line: usize,
    valid: bool,
    outcome: String,
}

#[wasm_bindgen(js_name = markClass)]
pub fn mark_class(text: &str, request: Ts<Request>) -> Outcome<Ts<MarkedClass>> {
    let mut options: Options = request.to_rust()?.into();
    options.each_line = true;
    let reports = report::check(text, &options);
    let student = |report: &Report| Student {
        label: report.label.clone(),
        line: report.line,
        valid: report.valid,
        outcome: report.outcome(),
    };
    to_js(MarkedClass {
        summary: Summary::of(&reports, &options),
        students: reports.iter().map(student).collect(),
        csv: report::csv(&reports),
    })
}
