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
