use std::fmt;

use serde::{Deserialize, Serialize};

use crate::model::{Instance, json};

/// A way to find a plan, or to reach a target. docs/methods.md has each one's rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case", expecting = "the name of a method")]
#[non_exhaustive]
pub enum Method {
    /// Takes items by falling profit over cost.
    Greedy,
    /// Takes the best two items at a time.
    Pairs,
    /// Ranks whole and divisible items once, and finishes with an LP.
    MixedRatio,
    /// Ranks them afresh as resources fill, and finishes with an LP.
    MixedPenalty,
    /// Romanovskii's branch and bound on a surrogate constraint.
    Romanovskii,
    /// Our fastest proof of the optimum.
    Exact,
    /// Cuts costs, halving every item's range at once.
    CostDichotomy,
    /// Raises capacities by halving.
    CapacityDichotomy,
    /// Raises profits by halving.
    ProfitDichotomy,
    /// Raises the capacity by choosing what to leave out.
    Complement,
    /// Finds the least total cut in costs.
    LeastCut,
}

impl Method {
    /// Every method: first those that find a plan, then those that reach a target.
    pub const ALL: &[Self] = &[
        Self::Greedy,
        Self::Pairs,
        Self::MixedRatio,
        Self::MixedPenalty,
        Self::Romanovskii,
        Self::Exact,
        Self::CostDichotomy,
        Self::CapacityDichotomy,
        Self::ProfitDichotomy,
        Self::Complement,
        Self::LeastCut,
    ];

    /// Whether it changes the instance to meet a target, and so needs a percentage.
    pub fn reaches_target(self) -> bool {
        use Method::*;
        matches!(self, CostDichotomy | CapacityDichotomy | ProfitDichotomy | Complement | LeastCut)
    }

    /// The inner method of a scenario that names none.
    pub fn default_inner(instance: &Instance) -> Self {
        let divisible = instance.items.iter().any(|item| item.divisible == Some(true));
        if divisible { Self::MixedPenalty } else { Self::Greedy }
    }

    /// Why the method does not take this instance, to follow its name; `None` if it does.
    pub fn misfit(self, instance: &Instance) -> Option<String> {
        use Method::*;
        let items = &instance.items;
        let resources = instance.resources.len();
        if matches!(self, Complement | LeastCut) && resources > 1 {
            return Some(format!("takes one resource, and there are {resources}"));
        }
        if matches!(self, Greedy | Pairs | Romanovskii | Complement | LeastCut)
            && let Some(j) = items.iter().position(|item| item.divisible == Some(true))
        {
            return Some(format!("takes whole items, and {} is divisible", instance.item_name(j)));
        }
        if matches!(self, Pairs | MixedRatio | MixedPenalty | Romanovskii)
            && let Some(j) = items.iter().position(|item| item.limit.unwrap_or(1.0) != 1.0)
        {
            let (name, limit) = (instance.item_name(j), items[j].limit.unwrap_or(1.0));
            return Some(format!("needs every limit to be 1, and that of {name} is {limit}"));
        }
        None
    }
}

/// The name that a scenario uses, such as `cost-dichotomy`.
impl fmt::Display for Method {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(json::write(self).trim_matches('"'))
    }
}
