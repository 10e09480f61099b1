use std::cmp::Ordering;

/// Profit over cost, compared exactly by cross-multiplication. A zero cost ranks above all else.
///
/// A pair's profit is below 2^54 and its cost, even at the finest scale, below 2^74, so the
/// products fit in 128 bits.
#[derive(Clone, Copy, Debug)]
pub struct Ratio {
    pub profit: u64,
    pub cost: u128,
}

impl Ratio {
    pub fn new(profit: u64, cost: impl Into<u128>) -> Self {
        Self { profit, cost: cost.into() }
    }
}

impl Ord for Ratio {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.cost == 0 || other.cost == 0 {
            return (self.cost == 0).cmp(&(other.cost == 0));
        }
        (u128::from(self.profit) * other.cost).cmp(&(u128::from(other.profit) * self.cost))
    }
}

impl PartialOrd for Ratio {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Ratio {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Ratio {}
