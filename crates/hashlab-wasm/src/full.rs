//! The calls that the lean edition does without.

use crate::{Session, thrown, to_fields, to_js, to_list};
use hashlab_scenario::{self as scenario, Fields, Reading};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(unchecked_return_type = "Report")]
pub fn report(text: &str) -> Result<JsValue, JsValue> {
    to_js(&thrown(Fields::read(text).and_then(|fields| scenario::report(&fields)))?)
}

/// The fields of an element's text.
#[wasm_bindgen(js_name = readLoosely)]
pub fn read_loosely(text: &str) -> Result<Vec<String>, JsValue> {
    Ok(to_list(&thrown(Fields::read_loosely(text))?))
}

#[wasm_bindgen(js_name = importKeys, unchecked_return_type = "Imported")]
pub fn import_keys(
    text: &str,
    column: Option<usize>,
    has_header: Option<bool>,
    thousands: Option<bool>,
) -> Result<JsValue, JsValue> {
    to_js(&thrown(scenario::import(text, Reading { column, has_header, thousands }))?)
}

/// The fields of a fresh exercise like this one.
#[wasm_bindgen]
pub fn another(fields: Vec<String>, seed: u32) -> Result<Vec<String>, JsValue> {
    Ok(to_list(&thrown(scenario::another(&to_fields(&fields)?, seed.into()))?))
}

#[wasm_bindgen(unchecked_return_type = "(string | null)[]")]
pub fn mark(
    session: &mut Session,
    question: usize,
    answers: Vec<String>,
) -> Result<JsValue, JsValue> {
    to_js(&session.0.mark(question, &answers))
}

/// The core's tables against the clock.
#[wasm_bindgen]
pub struct Race(scenario::Race);

#[wasm_bindgen]
impl Race {
    #[wasm_bindgen(constructor)]
    pub fn new(keys: usize) -> Self {
        Self(scenario::Race::new(keys))
    }

    pub fn keys(&self) -> js_sys::Uint32Array {
        self.0.keys.as_slice().into()
    }

    pub fn searches(&self) -> js_sys::Uint32Array {
        self.0.searches.as_slice().into()
    }

    #[wasm_bindgen(unchecked_return_type = "[name: string, nanoseconds: number[]][]")]
    pub fn run(&self, clock: &web_sys::Performance) -> Result<JsValue, JsValue> {
        to_js(&self.0.run(&|| clock.now()))
    }
}
