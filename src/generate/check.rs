//! Refuses a bad recipe before anything is drawn.

use super::{Family, families};
use crate::model::limits::{MAX_CELLS, MAX_ITEMS, MAX_RESOURCES};
use crate::model::number::grouped;
use crate::model::{Error, Place, Recipe};

/// With the most items, every total then stays exact.
const MAX_RANGE: u64 = 1_000_000_000;

pub fn family_named(name: &str) -> Result<Family, Error> {
    let mut families = families();
    if let Some(index) = families.iter().position(|family| family.recipe.family == name) {
        return Ok(families.swap_remove(index));
    }
    let names: Vec<&str> = families.iter().map(|family| family.recipe.family.as_str()).collect();
    let message = format!("The family is “{name:.60}”; it must be one of {}.", names.join(", "));
    Err(Error::at(Place::Recipe { setting: "family" }, message))
}

pub fn settings(recipe: &Recipe, family: &Family) -> Result<(), Error> {
    let Recipe { items, resources, range, tightness, divisible, .. } = *recipe;
    within("items", "number of items", items, 1, MAX_ITEMS)?;
    let most_resources = if family.takes_resources { MAX_RESOURCES } else { 1 };
    within("resources", "number of resources", resources, 1, most_resources)?;
    let most_items = MAX_CELLS / u64::from(resources);
    within(
        "items",
        &format!("number of items, with {resources} resources,"),
        items,
        1,
        most_items,
    )?;
    within("range", "range", range, 1, MAX_RANGE)?;
    let most_divisible = if family.takes_divisible { items.into() } else { 0 };
    within("divisible", "number of divisible items", divisible, 0, most_divisible)?;
    if !(0.0..=1.0).contains(&tightness) {
        let message = format!("The tightness is {tightness:?}; it must be from 0 to 1.");
        return Err(Error::at(Place::Recipe { setting: "tightness" }, message));
    }
    Ok(())
}

fn within(setting: &'static str, name: &str, value: u32, low: u64, high: u64) -> Result<(), Error> {
    if (low..=high).contains(&value.into()) {
        return Ok(());
    }
    let rule = if low == high {
        format!("{low} in this family")
    } else {
        format!("from {low} to {}", grouped(high))
    };
    let message = format!("The {name} is {}; it must be {rule}.", grouped(value));
    Err(Error::at(Place::Recipe { setting }, message))
}
