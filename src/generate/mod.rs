//! Seeded instance families.

use crate::model::{Error, Instance, Place, Recipe};

/// The instance that a recipe stands for.
pub fn generate(recipe: &Recipe) -> Result<Instance, Error> {
    Err(Error::at(Place::Instance, format!("There is no family {}.", recipe.family)))
}
