//! Files in and out.

use wasm_bindgen::prelude::*;

use super::convert::to_js;
use crate::format;

/// The problems in a file, whose format is recognised by its content.
#[wasm_bindgen(js_name = readInstances, unchecked_return_type = "Reading")]
pub fn read_instances(bytes: &[u8], file_name: &str) -> Result<JsValue, JsValue> {
    to_js(&format::read_instances(bytes, file_name)?)
}
