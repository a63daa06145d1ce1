//! The calls that the lean edition does without.

use crate::{thrown, to_js, to_list};
use hashlab_scenario::{self as scenario, Fields};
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
