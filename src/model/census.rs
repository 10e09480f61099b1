//! Counts the items in a JSON text without storing them, so that too many cost no memory.

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::limits::check_size;
use super::{Error, Instance};

/// A shorter text cannot take much memory, and is counted once it has been read.
const WORTH_COUNTING: usize = 8_000_000;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Census {
    instance: Option<Box<Census>>,
    items: Vec<IgnoredAny>,
    resources: Vec<IgnoredAny>,
}

impl Instance {
    pub(crate) fn check_size(&self) -> Result<(), Error> {
        check_size(self.items.len() as u64, self.resources.len() as u64)
    }

    /// Takes an instance or a scenario. Any other fault is left to the reader.
    pub(crate) fn check_size_of_json(text: &str) -> Result<(), Error> {
        if text.len() < WORTH_COUNTING {
            return Ok(());
        }
        let outer: Census = serde_json::from_str(text).unwrap_or_default();
        let Census { items, resources, .. } = outer.instance.as_deref().unwrap_or(&outer);
        check_size(items.len() as u64, resources.len() as u64)
    }
}
