//! The boundary to JavaScript. It converts arguments and results, and holds no algorithm.

#![allow(
    private_interfaces,
    reason = "wasm-bindgen wants `pub`, but this module is private"
)]

mod practice;

use js_sys::{Int32Array, Reflect};
use serde::{Serialize, Serializer};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::Performance;

use crate::convention::Definition;
use crate::document::{self, Request, View};
use crate::language::Language;
use crate::practice::{Assignment, Exercise, Marking};
use crate::steps::{Frame, Subject, Timeline, ints::Ints};
use crate::{Convention, Report};

type Outcome<T> = Result<T, JsError>;

impl Serialize for Ints {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serde_wasm_bindgen::preserve::serialize(&Int32Array::from(&self.0[..]), serializer)
    }
}

fn to_js<T: Tsify + Serialize>(value: T) -> Outcome<Ts<T>> {
    Ok(value.into_ts()?)
}

fn refusal(message: impl AsRef<str>) -> JsError {
    JsError::new(message.as_ref())
}

/// Runs `work` as a named measure, which shows in the browser's profiler.
fn measured<T>(name: &str, work: impl FnOnce() -> T) -> T {
    // A page, a worker and Node each have the clock on another global object.
    let clock = Reflect::get(&js_sys::global(), &"performance".into())
        .ok()
        .filter(JsValue::is_object);
    let Some(clock) = clock.map(Performance::unchecked_from_js) else {
        return work();
    };
    // Only the latest measure stays, so that a long session does not fill the browser's buffer.
    clock.clear_measures_with_measure_name(name);
    let marked = clock.mark(name);
    let result = work();
    // A host that forbids marks loses only the profile.
    marked
        .and_then(|()| clock.measure_with_start_mark(name, name))
        .ok();
    clock.clear_marks_with_mark_name(name);
    result
}

#[wasm_bindgen(start)]
pub fn start() {
    console_error_panic_hook::set_once();
}

/// A convention as the page presents it.
#[derive(Serialize, Tsify)]
#[tsify(hashmap_as_object)]
struct Described {
    #[serde(flatten)]
    mapping: Definition,
    name: &'static str,
    definition: String,
}

#[wasm_bindgen]
pub fn conventions(lang: Option<String>) -> Outcome<Vec<Ts<Described>>> {
    let words = Language::of(&lang.unwrap_or_default()).words();
    let describe = |&convention: &Convention| {
        to_js(Described {
            mapping: convention.definition(),
            name: words.name(convention),
            definition: words.definition(convention),
        })
    };
    Convention::ALL.iter().map(describe).collect()
}

#[wasm_bindgen]
pub fn check(text: &str, request: Ts<Request>) -> Outcome<Vec<Ts<Report>>> {
    let options = request.to_rust()?.into();
    measured("kmp-validator: check", || crate::check(text, &options))
        .into_iter()
        .map(to_js)
        .collect()
}

#[wasm_bindgen]
pub fn view(
    text: &str,
    request: Ts<Request>,
    chosen: usize,
    caret: Option<usize>,
) -> Outcome<Ts<View>> {
    let options = request.to_rust()?.into();
    to_js(measured("kmp-validator: check", || {
        document::view(text, &options, chosen, caret)
    }))
}

#[wasm_bindgen]
pub fn table(word: &str, convention: Ts<Convention>) -> Outcome<Vec<i32>> {
    Ok(convention.to_rust()?.table(word))
}

#[wasm_bindgen]
pub fn convert(
    values: &[i32],
    from: Ts<Convention>,
    to: Ts<Convention>,
) -> Outcome<Option<Vec<i32>>> {
    Ok(from.to_rust()?.convert(values, to.to_rust()?).ok())
}

#[wasm_bindgen(js_name = stepCounts)]
pub fn step_counts(values: &[i32], subject: Ts<Subject>) -> Outcome<Vec<u32>> {
    Ok(Timeline::new(subject.to_rust()?, values).step_counts())
}

#[wasm_bindgen]
pub fn frame(
    values: &[i32],
    subject: Ts<Subject>,
    entry: usize,
    step: usize,
) -> Outcome<Ts<Frame>> {
    let timeline = Timeline::new(subject.to_rust()?, values);
    to_js(measured("kmp-validator: frame", || {
        timeline.frame(entry, step)
    }))
}

#[wasm_bindgen]
pub fn exercise(assignment: Ts<Assignment>) -> Outcome<Ts<Exercise>> {
    to_js(assignment.to_rust()?.exercise().map_err(refusal)?)
}

#[wasm_bindgen]
pub fn mark(assignment: Ts<Assignment>, answer: &str) -> Outcome<Ts<Marking>> {
    to_js(
        assignment
            .to_rust()?
            .exercise()
            .and_then(|exercise| exercise.mark(answer))
            .map_err(refusal)?,
    )
}
