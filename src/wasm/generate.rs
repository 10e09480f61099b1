//! Generators.

use wasm_bindgen::prelude::*;

use super::convert::{from_js, to_js};

/// The instance that a recipe stands for: the same on every platform and in every version.
#[wasm_bindgen(unchecked_return_type = "Instance")]
pub fn generate(
    #[wasm_bindgen(unchecked_param_type = "Recipe")] recipe: &JsValue,
) -> Result<JsValue, JsValue> {
    to_js(&crate::generate::generate(&from_js(recipe, "recipe")?)?)
}

/// The families of random instances, each with its usual recipe.
#[wasm_bindgen(unchecked_return_type = "Family[]")]
pub fn families() -> Result<JsValue, JsValue> {
    to_js(&crate::generate::families())
}

/// The same instance with other numbers, for a worksheet. The seed is a whole number.
#[wasm_bindgen(unchecked_return_type = "Instance")]
pub fn variant(
    #[wasm_bindgen(unchecked_param_type = "Instance")] instance: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] seed: &JsValue,
) -> Result<JsValue, JsValue> {
    to_js(&crate::generate::variant(&from_js(instance, "instance")?, from_js(seed, "seed")?)?)
}
