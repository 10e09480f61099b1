//! Reduced costs: what going against a relaxation loses, and how much may be lost.

use super::ranking::ADD;

/// Several times the relative error of a few floating-point operations.
pub const ROUNDING: f64 = 1.0 / (1_u64 << 50) as f64;

/// Prices for the resource and for a place in the plan, and the bound that they prove.
#[derive(Clone, Copy, Default)]
pub struct Prices {
    pub per_cost: f64,
    pub per_unit: f64,
    /// At least how far the bound lies above the least profit that beats the record.
    pub gap: f64,
}

impl Prices {
    /// What a unit earns beyond its price.
    pub fn surplus(&self, profit: i64, cost: i64) -> f64 {
        profit as f64 - cost as f64 * self.per_cost - self.per_unit
    }

    /// At most what the bound falls by when a unit is added or removed.
    fn loss(&self, side: usize, profit: i64, cost: i64) -> f64 {
        let surplus = self.surplus(profit, cost);
        let error = (profit as f64 + cost as f64 * self.per_cost + self.per_unit.abs()) * ROUNDING;
        if side == ADD { -surplus - error } else { surplus - error }
    }

    /// Whether a plan that adds or removes such a unit could beat the record.
    pub fn allow(&self, side: usize, profit: i64, cost: i64) -> bool {
        self.loss(side, profit, cost) <= self.gap
    }

    /// The most such units that a plan could add or remove and still beat the record.
    pub fn most_units(&self, side: usize, profit: i64, cost: i64) -> i64 {
        let loss = self.loss(side, profit, cost);
        if loss > 0.0 { ((self.gap / loss * (1.0 + ROUNDING)) as i64).max(0) } else { i64::MAX }
    }
}
