//! One engine on one family of inputs, to be measured.

use kmp_validator::lab::{self, Engine, Family};
use wasm_bindgen::prelude::*;

/// The names of all engines.
#[wasm_bindgen]
pub fn engines() -> Vec<String> {
    Vec::from_iter(Engine::ALL.iter().map(|engine| engine.id().to_owned()))
}

/// The input stays on this side of the boundary, so that copying it is not timed.
#[wasm_bindgen]
pub struct Race {
    engine: Engine,
    values: Vec<i32>,
}

/// What an engine spends, apart from time.
#[wasm_bindgen]
pub struct Cost {
    /// The most steps for one value.
    #[wasm_bindgen(readonly, js_name = worstDelay)]
    pub worst_delay: usize,
    /// The memory that it holds at the end.
    #[wasm_bindgen(readonly, js_name = bitsPerValue)]
    pub bits_per_value: f64,
}

#[wasm_bindgen]
impl Race {
    #[wasm_bindgen(constructor)]
    pub fn new(engine: &str, family: &str, length: usize) -> Result<Self, JsError> {
        let engine = Engine::ALL.into_iter().find(|known| known.id() == engine);
        let family = Family::ALL.into_iter().find(|known| known.id() == family);
        let (engine, family) = engine
            .zip(family)
            .ok_or_else(|| JsError::new("no such engine or family"))?;
        let values = engine.table(family, length);
        Ok(Self { engine, values })
    }

    pub fn cost(&self) -> Cost {
        let cost = lab::measure(self.engine, &self.values);
        Cost {
            worst_delay: cost.worst_delay,
            bits_per_value: cost.bits_per_value,
        }
    }

    /// Validates the input, and returns the size of its alphabet.
    pub fn run(&self) -> u32 {
        lab::run(self.engine, &self.values)
    }
}
