//! What is left of a problem once some amounts are settled, tidied for the search.

use crate::model::Problem;

/// Amounts between which each of the problem's items stays.
#[derive(Clone)]
pub struct Ranges {
    pub lower: Vec<u64>,
    pub upper: Vec<u64>,
}

/// A smaller problem with the same optimum as the original has within some [`Ranges`].
///
/// Every item earns something, costs something and fits; no two are alike; every row can bind.
pub struct Part {
    pub profits: Vec<u64>,
    pub limits: Vec<u64>,
    pub divisible: Vec<bool>,
    /// Item after item.
    costs: Vec<u64>,
    pub capacities: Vec<u64>,
    pub all_whole: bool,
    /// If all items are whole, every profit is a multiple of this.
    pub profit_step: u64,
    pub settled_profit: u64,
    settled: Vec<u64>,
    pub sources: Vec<Source>,
}

/// One of the problem's items, and the part's item that stands for it and for any like it.
pub struct Source {
    pub item: usize,
    pub merged_into: usize,
    room: u64,
}

impl Part {
    /// `None` if even the lower amounts do not fit.
    pub fn new(problem: &Problem, Ranges { lower, upper }: Ranges) -> Option<Self> {
        let total = |values: &[u64], amounts: &[u64]| -> u64 {
            values.iter().zip(amounts).map(|(value, amount)| value * amount).sum()
        };
        let (mut settled, mut rooms) = (lower, upper);
        for ((room, settled), &profit) in rooms.iter_mut().zip(&settled).zip(&problem.profits) {
            *room = if profit == 0 { 0 } else { *room - settled };
        }
        let mut rows = Vec::with_capacity(problem.rows.len());
        for row in &problem.rows {
            let left = row.capacity.checked_sub(total(&row.costs, &settled))?;
            for ((room, &cost), &divisible) in
                rooms.iter_mut().zip(&row.costs).zip(&problem.divisible)
            {
                if *room * cost > left {
                    *room = if divisible { left.div_ceil(cost) } else { left / cost };
                }
            }
            rows.push((&row.costs[..], left));
        }
        rows.retain(|&(costs, left)| total(costs, &rooms) > left);

        // Sorting by a fingerprint brings equal items together.
        const INDEX_BITS: u32 = 20;
        let mut keys = Vec::with_capacity(rooms.len());
        for (item, &room) in rooms.iter().enumerate().filter(|&(_, &room)| room > 0) {
            if rows.iter().all(|(costs, _)| costs[item] == 0) {
                settled[item] += room;
                continue;
            }
            let first = mix(problem.profits[item] * 2 + u64::from(problem.divisible[item]));
            let fingerprint = rows.iter().fold(first, |sum, (costs, _)| mix(sum ^ costs[item]));
            keys.push(fingerprint << INDEX_BITS | item as u64);
        }
        keys.sort_unstable();

        let mut part = Self {
            profits: Vec::with_capacity(keys.len()),
            limits: Vec::with_capacity(keys.len()),
            divisible: Vec::with_capacity(keys.len()),
            costs: Vec::with_capacity(keys.len() * rows.len()),
            capacities: rows.iter().map(|&(_, left)| left).collect(),
            all_whole: true,
            profit_step: 1,
            settled_profit: total(&problem.profits, &settled),
            settled,
            sources: Vec::with_capacity(keys.len()),
        };
        for key in keys {
            let item = (key % (1 << INDEX_BITS)) as usize;
            let alike = |other: &Source| {
                problem.profits[item] == problem.profits[other.item]
                    && problem.divisible[item] == problem.divisible[other.item]
                    && rows.iter().all(|(costs, _)| costs[item] == costs[other.item])
            };
            if !part.sources.last().is_some_and(alike) {
                part.profits.push(problem.profits[item]);
                part.limits.push(0);
                part.divisible.push(problem.divisible[item]);
                part.costs.extend(rows.iter().map(|(costs, _)| costs[item]));
            }
            let merged_into = part.item_count() - 1;
            part.limits[merged_into] += rooms[item];
            part.sources.push(Source { item, merged_into, room: rooms[item] });
        }
        part.all_whole = !part.divisible.contains(&true);
        if part.all_whole {
            part.use_common_divisors();
        }
        Some(part)
    }

    /// Whole items cannot use the end of a capacity that is less than the row's common divisor.
    fn use_common_divisors(&mut self) {
        self.profit_step = common_divisor(&self.profits, 1);
        let rows = self.capacities.len();
        for (row, capacity) in self.capacities.iter_mut().enumerate() {
            *capacity -= *capacity % common_divisor(&self.costs[row..], rows);
        }
    }

    pub fn item_count(&self) -> usize {
        self.profits.len()
    }

    pub fn costs(&self, item: usize) -> &[u64] {
        &self.costs[item * self.capacities.len()..][..self.capacities.len()]
    }

    /// The problem's plan for these amounts. Of equal items, the earlier are taken first.
    pub fn expand(&self, mut amounts: Vec<f64>) -> Vec<f64> {
        let mut plan: Vec<f64> = self.settled.iter().map(|&amount| amount as f64).collect();
        for source in &self.sources {
            let share = amounts[source.merged_into].min(source.room as f64);
            amounts[source.merged_into] -= share;
            plan[source.item] += share;
        }
        plan
    }

    /// The ranges that the part covers.
    pub fn ranges(&self) -> Ranges {
        let mut ranges = Ranges { lower: self.settled.clone(), upper: self.settled.clone() };
        self.sources.iter().for_each(|source| ranges.upper[source.item] += source.room);
        ranges
    }
}

pub fn mix(value: u64) -> u64 {
    value.wrapping_mul(0x9E37_79B9_7F4A_7C15).rotate_left(32)
}

/// Of every `stride`th value; 1 if they are all 0.
fn common_divisor(values: &[u64], stride: usize) -> u64 {
    let mut divisor = 0;
    for mut value in values.iter().copied().step_by(stride) {
        while value > 0 && divisor != 1 {
            (divisor, value) = (value, divisor % value);
        }
    }
    divisor.max(1)
}
