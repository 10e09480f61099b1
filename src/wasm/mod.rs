//! The only module that knows JavaScript. It converts, and holds no logic.

mod convert;
#[cfg(feature = "files")]
mod files;
mod generate;
#[cfg(feature = "lab")]
mod lab;
mod run;
mod watch;

use convert::{scenario_from, to_js};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use watch::Watch;

use crate::{Instance, Method};

#[wasm_bindgen(start, private)]
fn start() {
    console_error_panic_hook::set_once();
}

/// Answers a scenario. Throws an `Error` that names the place of any bad input.
#[wasm_bindgen(unchecked_return_type = "Answer")]
pub fn solve(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SolveOptions")] options: JsValue,
) -> Result<JsValue, JsValue> {
    let mut watch = Watch::new(&options)?;
    to_js(&crate::solve_until(&scenario_from(scenario)?, &mut watch)?)
}

/// The least change that meets a scenario's target, or null where it cannot be found.
#[wasm_bindgen(js_name = leastChange, unchecked_return_type = "Answer | null")]
pub fn least_change(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SolveOptions")] options: JsValue,
) -> Result<JsValue, JsValue> {
    let mut watch = Watch::new(&options)?;
    to_js(&crate::least_change(&scenario_from(scenario)?, &mut watch)?)
}

/// Each item's largest cut, or raise, when this many per cent of its cost or profit are allowed.
#[wasm_bindgen(js_name = largestChanges, unchecked_return_type = "number[]")]
pub fn largest_changes(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    percent: f64,
) -> Result<JsValue, JsValue> {
    to_js(&crate::largest_changes(&scenario_from(scenario)?, percent)?)
}

/// The text after `#` in a link to this scenario.
#[wasm_bindgen(js_name = encodeLink)]
pub fn encode_link(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
) -> Result<String, JsValue> {
    Ok(crate::encode_link(&scenario_from(scenario)?)?)
}

/// The scenario in a link.
#[wasm_bindgen(js_name = decodeLink, unchecked_return_type = "Scenario")]
pub fn decode_link(
    #[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue,
) -> Result<JsValue, JsValue> {
    to_js(&crate::decode_link(&convert::text_from(text, "link")?)?)
}

/// Which methods take an instance.
#[derive(Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
struct Fits {
    misfits: Vec<Misfit>,
    default_inner: Method,
}

#[derive(Serialize, tsify::Tsify)]
struct Misfit {
    method: Method,
    /// Follows the method's name.
    reason: String,
}

/// The methods that do not take an instance, each with its reason.
#[wasm_bindgen(unchecked_return_type = "Fits")]
pub fn fits(
    #[wasm_bindgen(unchecked_param_type = "Instance")] instance: &JsValue,
) -> Result<JsValue, JsValue> {
    let instance: Instance = convert::from_js(instance, "instance")?;
    let misfit = |&method: &Method| Some(Misfit { method, reason: method.misfit(&instance)? });
    let misfits = Method::ALL.iter().filter_map(misfit).collect();
    to_js(&Fits { misfits, default_inner: Method::default_inner(&instance) })
}
