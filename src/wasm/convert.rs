//! Values cross the boundary as JSON text: one call each way, instead of one for every field.

use js_sys::{JSON, Reflect};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use crate::model::json;
use crate::{Error, Place, Scenario};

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
    Scenario::from_json(&json_of(value, "scenario")?)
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
