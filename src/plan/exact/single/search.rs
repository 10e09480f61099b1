//! What a search knows: the ranking, the record, the bound, and what they rule out.

use super::lattice::common_divisor;
use super::prices::{Prices, ROUNDING};
use super::ranking::{ADD, Entry, REMOVE, Ranking};
use super::states::{Change, State, States};
use super::sweep::{Order, Slope, Sweep};

/// The best plan so far, as changes to the break plan.
pub struct Record {
    pub profit: i64,
    pub changes: Vec<Change>,
}

pub struct Search {
    pub ranking: Ranking,
    /// Rounded down to what a plan that beats the record could use.
    pub capacity: i64,
    /// Every plan's profit is a multiple of this.
    profit_step: i64,
    pub record: Record,
    pub bound: i64,
    /// From the plain relaxation, and from the one that also counts units.
    pub prices: Prices,
    pub counting_prices: Option<Prices>,
    pub sweep: Sweep,
    /// The sweep's states after a change and before the bound.
    pub merged: States,
    /// The bound on those states.
    pub slopes: Vec<Slope>,
    /// Counted in states visited, so that a run takes the same course on every machine.
    pub work: u64,
}

impl Search {
    pub fn new(entries: Vec<Entry>, capacity: i64) -> Self {
        let capacity = capacity - capacity % common_divisor(&entries, |entry| entry.cost);
        let profit_step = common_divisor(&entries, |entry| entry.profit);
        let ranking = Ranking::new(entries, capacity);
        let profit = ranking.plan.profit;
        let per_cost = ranking.break_kind().map_or(0.0, |kind| kind.ratio);
        let mut search = Self {
            sweep: Sweep::new(Order::Nearest, &ranking),
            ranking,
            capacity,
            profit_step,
            record: Record { profit, changes: Vec::new() },
            bound: i64::MAX,
            prices: Prices { per_cost, ..Prices::default() },
            counting_prices: None,
            merged: States::default(),
            slopes: Vec::new(),
            work: 0,
        };
        search.set_capacity(capacity);
        search
    }

    pub fn proved(&self) -> bool {
        self.record.profit >= self.bound
    }

    /// The least profit that beats the record.
    pub fn target(&self) -> i64 {
        self.record.profit + self.profit_step
    }

    /// Takes the relaxation's bound for this capacity, which the break plan must fit.
    pub fn set_capacity(&mut self, capacity: i64) {
        self.capacity = capacity;
        let plan = &self.ranking.plan;
        let fraction = self.ranking.break_kind().map_or(0, |kind| {
            ((capacity - plan.cost) as u128 * kind.profit as u128 / kind.cost as u128) as i64
        });
        self.lower_bound_to(plan.profit + fraction);
        self.measure_gap();
    }

    fn measure_gap(&mut self) {
        let plan = &self.ranking.plan;
        let fraction = (self.capacity - plan.cost) as f64 * self.prices.per_cost;
        self.prices.gap = fraction * (1.0 + ROUNDING) - (self.target() - plan.profit) as f64;
    }

    /// Takes note that no plan that beats the record earns more than this.
    pub fn lower_bound_to(&mut self, profit: i64) {
        self.bound = self.bound.min(profit - profit % self.profit_step).max(self.record.profit);
    }

    /// Takes note that nothing beats the record.
    pub fn close(&mut self) {
        self.bound = self.record.profit;
    }

    /// Starts a new record from a state's trail; the caller adds the changes that complete it.
    pub fn set_record(&mut self, profit: i64, trail: Option<u64>) -> &mut Vec<Change> {
        if let Some(prices) = &mut self.counting_prices {
            prices.gap -= (profit - self.record.profit) as f64 * (1.0 - ROUNDING);
        }
        self.record.profit = profit;
        self.measure_gap();
        self.record.changes.clear();
        if let Some(trail) = trail {
            self.sweep.trails.follow(trail, &mut self.record.changes);
        }
        &mut self.record.changes
    }

    /// How many units of a kind the sweep has still to try; `None` past the last kind.
    pub fn open_units(&mut self, side: usize, index: usize) -> Option<i64> {
        let kind = self.ranking.kind(side, index, &self.prices)?;
        // The break item is on both sides, where its changes can cancel, so prices do not limit it.
        if index > 0 && kind.units > 0 && kind.priced_at != self.prices.gap {
            kind.priced_at = self.prices.gap;
            kind.limit_by(side, &self.prices);
            if let Some(prices) = &self.counting_prices {
                kind.limit_by(side, prices);
            }
        }
        Some(kind.open[self.sweep.order as usize])
    }

    /// What a change does to a plan's cost and profit.
    pub fn shift(&self, change: Change) -> State {
        let kind = &self.ranking.sides[change.side].kinds[change.kind];
        let units = if change.side == ADD { change.units } else { -change.units };
        State { cost: units * kind.cost, profit: units * kind.profit, trail: 0 }
    }

    /// Writes the amounts of the break plan after these changes.
    pub fn write_plan(&self, changes: &[Change], plan: &mut [f64]) {
        self.ranking.taken().for_each(|(item, units)| plan[item] = units as f64);
        // Removals come second, as the break item may have been both added and removed.
        for side in [ADD, REMOVE] {
            for change in changes.iter().filter(|change| change.side == side) {
                let mut left = change.units as f64;
                for entry in self.ranking.entries_in(*change) {
                    let amount = &mut plan[entry.item];
                    let room = if side == ADD { entry.units as f64 - *amount } else { *amount };
                    let moved = left.min(room);
                    *amount += if side == ADD { moved } else { -moved };
                    left -= moved;
                }
            }
        }
    }
}
