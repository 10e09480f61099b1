//! The list of families.

use serde::Serialize;

use super::kind::Kind;
use crate::model::Recipe;

/// A kind of random instance. Every family takes `items`, `range`, `tightness` and `seed`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Family {
    /// What a list calls it.
    pub title: &'static str,
    /// Where it comes from, as a heading.
    pub source: &'static str,
    /// How its numbers are drawn, and what it is good for.
    pub description: &'static str,
    /// Its usual settings, with its name.
    pub recipe: Recipe,
    /// Whether `resources` may be more than 1.
    pub takes_resources: bool,
    /// Whether `divisible` may be more than 0.
    pub takes_divisible: bool,
    #[serde(skip)]
    pub(super) kind: Kind,
}

impl Family {
    fn new(name: &str, title: &'static str, kind: Kind, description: &'static str) -> Self {
        let recipe = Recipe {
            family: name.to_owned(),
            items: 100,
            resources: 1,
            range: 1000,
            tightness: 0.5,
            divisible: 0,
            seed: 1,
        };
        let (source, takes_divisible) = ("Pisinger’s classic families", kind == Kind::Mixed);
        Self { title, source, description, recipe, takes_resources: false, takes_divisible, kind }
    }

    fn of_paper(self, range: u32, tightness: f64) -> Self {
        let recipe = Recipe { range, tightness, ..self.recipe };
        Self { source: "The papers’ experiments", recipe, ..self }
    }

    fn with_resources(self, resources: u32) -> Self {
        Self { recipe: Recipe { resources, ..self.recipe }, takes_resources: true, ..self }
    }
}

/// Every family, with those of one source together.
pub fn families() -> Vec<Family> {
    let mut mixed = Family::new(
        "mixed-boolean",
        "Mixed-Boolean paper",
        Kind::Mixed,
        "Profits run from 1 and costs from 0 to the range. The last items are divisible. \
         The paper gives no tightness; 0.4 is our choice.",
    );
    (mixed.recipe.items, mixed.recipe.divisible) = (50, 20);
    let mut chu_beasley = Family::new(
        "chu-beasley",
        "Chu and Beasley",
        Kind::ChuBeasley,
        "Costs run from 1 to the range. A profit is the item’s mean cost plus up to half the \
         range. The standard hard test with several resources.",
    );
    (chu_beasley.source, chu_beasley.recipe.tightness) = ("OR-Library’s family", 0.25);
    vec![
        Family::new(
            "cost-dichotomy",
            "Cost dichotomy paper",
            Kind::Bounded,
            "Costs run from 1 to the range, and profits to about ten times that. Each item can \
             be taken up to a limit of 1 to 10 times.",
        )
        .of_paper(99, 0.4),
        Family::new(
            "complement",
            "Complement paper",
            Kind::Uncorrelated,
            "Profits and costs run from 1 to the range, which is 99 or 999 in the paper.",
        )
        .of_paper(99, 0.3),
        Family::new(
            "pairs",
            "Pairs paper",
            Kind::Uncorrelated,
            "Profits and costs run from 1 to the range. The paper tries 1 resource and 20.",
        )
        .of_paper(999, 0.4)
        .with_resources(20),
        mixed.of_paper(99, 0.4).with_resources(20),
        Family::new(
            "uncorrelated",
            "Uncorrelated",
            Kind::Uncorrelated,
            "Profits and costs run from 1 to the range, and have nothing to do with each other. \
             Bargains stand out, so these are easy.",
        ),
        Family::new(
            "weakly-correlated",
            "Weakly correlated",
            Kind::Weak,
            "Costs run from 1 to the range. A profit is within a tenth of the range of its cost, \
             as when you get roughly what you pay for.",
        ),
        Family::new(
            "strongly-correlated",
            "Strongly correlated",
            Kind::Strong,
            "Costs run from 1 to the range. A profit is its cost plus a tenth of the range. \
             Hard for branch and bound.",
        ),
        Family::new(
            "inverse-strongly-correlated",
            "Inverse strongly correlated",
            Kind::InverseStrong,
            "Profits run from 1 to the range. A cost is its profit plus a tenth of the range, \
             like a fixed fee on every item.",
        ),
        Family::new(
            "almost-strongly-correlated",
            "Almost strongly correlated",
            Kind::AlmostStrong,
            "Costs run from 1 to the range. A profit is its cost plus a tenth of the range, give \
             or take a five-hundredth.",
        ),
        Family::new(
            "subset-sum",
            "Subset sum",
            Kind::SubsetSum,
            "Costs run from 1 to the range, and each profit equals its cost. All ratios tie, so \
             only filling the capacity counts.",
        ),
        Family::new(
            "similar-weights",
            "Similar weights",
            Kind::SimilarWeights,
            "Profits run from 1 to the range, and costs from 100,000 to 100,100. Nearly every \
             full plan holds the same number of items.",
        ),
        chu_beasley.with_resources(5),
    ]
}
