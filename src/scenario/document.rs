use serde::{Deserialize, Serialize};

use super::Method;
use crate::model::number::json_option;
use crate::model::{Error, Instance, Place, json};

/// An instance and a question about it: the document behind a link, a saved file and a call.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", expecting = "a scenario with a version, instance and method")]
#[non_exhaustive]
pub struct Scenario {
    /// The version of this format.
    pub version: u32,
    /// What the question is about.
    pub instance: Instance,
    /// What answers it.
    pub method: Method,
    /// What plans for a method that reaches a target; if absent, `greedy`, or `mixed-penalty`
    /// with divisible items.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub inner: Option<Method>,
    /// How much more profit is wanted (p).
    #[serde(default, skip_serializing_if = "Option::is_none", serialize_with = "json_option")]
    pub percent: Option<f64>,
    /// The resource whose costs are cut; 0 if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub resource: Option<usize>,
    /// Makes `romanovskii` search in plain ratio order instead of the paper's.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub plain_order: Option<bool>,
    /// The step on show, from 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub step: Option<u64>,
    /// The step of the inner method's run, when the step on show is opened.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub inner_step: Option<u64>,
}

#[derive(Deserialize)]
struct Versioned {
    version: u32,
}

impl Scenario {
    /// The version of the format that this release writes.
    pub const VERSION: u32 = 1;

    /// Asks a method about an instance.
    pub fn new(instance: Instance, method: Method) -> Self {
        Self {
            version: Self::VERSION,
            instance,
            method,
            inner: None,
            percent: None,
            resource: None,
            plain_order: None,
            step: None,
            inner_step: None,
        }
    }

    /// Asks for this much more profit, in per cent.
    pub fn with_percent(self, percent: f64) -> Self {
        Self { percent: Some(percent), ..self }
    }

    /// Chooses the method that plans on the way to a target.
    pub fn with_inner(self, inner: Method) -> Self {
        Self { inner: Some(inner), ..self }
    }

    /// Reads a scenario. Its numbers are checked when it is solved.
    pub fn from_json(text: &str) -> Result<Self, Error> {
        Instance::check_size_of_json(text)?;
        let read = json::read::<Self>(text, "scenario");
        // A newer version may have another shape, and its version says more than its shape does.
        let version = match &read {
            Ok(scenario) => Some(scenario.version),
            Err(_) => serde_json::from_str(text).ok().map(|it: Versioned| it.version),
        };
        version.map_or(Ok(()), check_version)?;
        read
    }

    /// Writes the scenario on one line.
    pub fn to_json(&self) -> String {
        json::write(self)
    }
}

pub(super) fn check_version(version: u32) -> Result<(), Error> {
    let known = Scenario::VERSION;
    let message = match version {
        Scenario::VERSION => return Ok(()),
        0 => format!("The version is 0; it must be {known}."),
        _ => format!(
            "This scenario has version {version}, from a newer Knapsack Playground; this one \
             reads version {known}. Open it in a newer one."
        ),
    };
    Err(Error::at(Place::Scenario, message))
}
