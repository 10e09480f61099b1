//! The question in whole units: one resource, a target and each item's largest cut.

use crate::goal::Quest;

#[derive(Clone, Copy)]
pub struct Part {
    pub profit: u64,
    pub cost: u64,
    pub max_cut: u64,
    pub limit: u64,
}

impl Part {
    /// What `amount` units use, if those past the threshold come at the fully cut cost.
    /// It is concave in the amount. Only its growth from `low` to `high` is ever needed.
    pub fn growth(&self, low: u64, high: u64, threshold: f64) -> f64 {
        let uncut_units = (threshold - low as f64).clamp(0.0, (high - low) as f64);
        ((self.cost - self.max_cut) * (high - low)) as f64 + self.max_cut as f64 * uncut_units
    }
}

pub struct Task {
    pub parts: Vec<Part>,
    pub capacity: u64,
    pub target: u64,
}

impl Task {
    pub fn new(quest: &Quest, max_cuts: &[u64]) -> Self {
        let (problem, row) = (quest.problem, &quest.problem.rows[0]);
        let part = |j: usize| Part {
            profit: problem.profits[j],
            cost: row.costs[j],
            max_cut: max_cuts[j],
            limit: problem.limits[j],
        };
        let parts = (0..problem.item_count()).map(part).collect();
        Self { parts, capacity: row.capacity, target: quest.target as u64 }
    }

    /// Lowers each limit to what fits and what the target can use, which sharpens every bound.
    pub fn tightened(mut self) -> Self {
        for part in &mut self.parts {
            let fitting = self.capacity.checked_div(part.cost - part.max_cut).unwrap_or(u64::MAX);
            let useful = if part.profit == 0 { 0 } else { self.target.div_ceil(part.profit) };
            part.limit = part.limit.min(fitting).min(useful);
        }
        self
    }

    pub fn largest_limit(&self) -> u64 {
        self.parts.iter().map(|part| part.limit).max().unwrap_or(0)
    }

    /// How far a plan passes the capacity before any cut.
    pub fn overflow(&self, plan: &[u64]) -> i64 {
        self.sum(plan, |part| part.cost) as i64 - self.capacity as i64
    }

    /// How far a plan falls short of the target.
    pub fn shortfall(&self, plan: &[u64]) -> u64 {
        self.target.saturating_sub(self.sum(plan, |part| part.profit))
    }

    fn sum(&self, plan: &[u64], value: fn(&Part) -> u64) -> u64 {
        self.parts.iter().zip(plan).map(|(part, amount)| value(part) * amount).sum()
    }
}
