//! What the files of the boundary share.

use js_sys::Reflect;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::Performance;

pub(super) type Outcome<T> = Result<T, JsError>;

pub(super) fn to_js<T: Tsify + Serialize>(value: T) -> Outcome<Ts<T>> {
    Ok(value.into_ts()?)
}

pub(super) fn all_to_js<T: Tsify + Serialize>(
    values: impl IntoIterator<Item = T>,
) -> Outcome<Vec<Ts<T>>> {
    values.into_iter().map(to_js).collect()
}

pub(super) fn refusal(message: impl AsRef<str>) -> JsError {
    JsError::new(message.as_ref())
}

/// Runs `work` as a named measure, which shows in the browser's profiler.
pub(super) fn measured<T>(name: &str, work: impl FnOnce() -> T) -> T {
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
