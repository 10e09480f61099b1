//! How each family draws an item. Links depend on every draw and on their order: to change a
//! distribution, add a family.

use super::Dice;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// The 2021 paper's, with limits.
    Bounded,
    /// The mixed-Boolean paper's, in which a cost may be 0.
    Mixed,
    Uncorrelated,
    Weak,
    Strong,
    InverseStrong,
    AlmostStrong,
    SubsetSum,
    SimilarWeights,
    ChuBeasley,
}

impl Kind {
    /// Fills in the item's costs, and returns its profit.
    pub fn draw_item(self, dice: &mut Dice, range: u64, costs: &mut [u64]) -> u64 {
        let (lowest, highest) = match self {
            Self::Mixed => (0, range),
            Self::SimilarWeights => (100_000, 100_100),
            _ => (1, range),
        };
        costs.fill_with(|| dice.roll(lowest, highest));
        let (first, tenth) = (costs[0], range / 10);
        match self {
            Self::Bounded => dice.roll(1, 10 * range + 9),
            Self::Mixed | Self::Uncorrelated | Self::SimilarWeights => dice.roll(1, range),
            Self::Weak => dice.roll(first.saturating_sub(tenth).max(1), first + tenth),
            Self::Strong => first + tenth,
            Self::InverseStrong => {
                costs[0] += tenth;
                first
            }
            Self::AlmostStrong => {
                dice.roll(first + tenth - range / 500, first + tenth + range / 500)
            }
            Self::SubsetSum => first,
            Self::ChuBeasley => {
                costs.iter().sum::<u64>() / costs.len() as u64 + dice.roll(0, range / 2)
            }
        }
    }

    /// `None` for an item that is taken once or not at all.
    pub fn draw_limit(self, dice: &mut Dice) -> Option<u64> {
        (self == Self::Bounded).then(|| dice.roll(1, 10))
    }

    pub fn rounds_capacity_up(self) -> bool {
        self == Self::Bounded
    }
}
