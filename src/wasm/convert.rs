//! Values cross the boundary as JSON text: one call each way, instead of one for every field.

use js_sys::{Array, Float64Array, JSON, Reflect};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use crate::model::json;
use crate::model::limits::{MAX_CELLS, MAX_ITEMS};
use crate::{Error, Item, Place, Scenario};

/// A JavaScript `Error` that also carries its `place`.
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        if let Ok(place) = to_js(&error.place()) {
            let _ = Reflect::set(&thrown, &"place".into(), &place);
        }
        thrown.into()
    }
}

pub fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    JSON::parse(&json::write(value))
}

/// `what` names the value in a message.
pub fn from_js<T: DeserializeOwned>(value: &JsValue, what: &str) -> Result<T, Error> {
    json::read(&json_of(value, what)?, what)
}

pub fn scenario_from(value: &JsValue) -> Result<Scenario, Error> {
    unpacked(value).map_or_else(|| Scenario::from_json(&json_of(value, "scenario")?), Ok)
}

#[wasm_bindgen(module = "/src/wasm/pack.js")]
extern "C" {
    #[wasm_bindgen(catch, js_name = packScenario)]
    fn pack_scenario(scenario: &JsValue, most_numbers: u32) -> Result<Option<Array>, JsValue>;
}

/// The quick way in for a regular scenario. Parsing its items' JSON would take longer than
/// solving most instances.
fn unpacked(value: &JsValue) -> Option<Scenario> {
    let parts = pack_scenario(value, (MAX_CELLS + 5 * MAX_ITEMS) as u32).ok()??;
    let numbers = parts.get(0).unchecked_into::<Float64Array>().to_vec();
    let names: Vec<Option<String>> = serde_json::from_str(&parts.get(1).as_string()?).ok()?;
    let mut scenario = Scenario::from_json(&parts.get(2).as_string()?).ok()?;
    let (mut names, given) =
        (names.into_iter(), |number: f64| Some(number).filter(|it| !it.is_nan()));
    let item = |row: &[f64]| Item {
        name: names.next().flatten(),
        profit: row[0],
        limit: given(row[1]),
        divisible: given(row[2]).map(|it| it == 1.0),
        max_cut: given(row[3]),
        max_raise: given(row[4]),
        costs: row[5..].to_vec(),
    };
    scenario.instance.items =
        numbers.chunks_exact(5 + scenario.instance.resources.len()).map(item).collect();
    Some(scenario)
}

pub fn text_from(value: &JsValue, what: &str) -> Result<String, Error> {
    value
        .as_string()
        .ok_or_else(|| Error::at(Place::Scenario, format!("The {what} must be a string.")))
}

fn json_of(value: &JsValue, what: &str) -> Result<String, Error> {
    JSON::stringify(value).ok().and_then(|text| text.as_string()).ok_or_else(|| {
        let message = format!("The {what} must be plain data: objects, arrays, numbers and text.");
        Error::at(Place::Scenario, message)
    })
}
