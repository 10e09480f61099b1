//! The search: try one change on every state, then drop the states that cannot beat the record.

use super::prices::{Prices, ROUNDING};
use super::ranking::{ADD, Entry, REMOVE, Ranking};
use super::states::{Change, State, Trails, merge};

/// The best plan so far, as changes to the break plan.
pub struct Record {
    pub profit: i64,
    pub changes: Vec<Change>,
}

pub struct Search {
    pub ranking: Ranking,
    pub capacity: i64,
    /// Every plan's profit is a multiple of this.
    pub profit_step: i64,
    pub record: Record,
    pub bound: i64,
    pub prices: Prices,
    pub states: Vec<State>,
    /// The states after a change and before the bound.
    pub merged: Vec<State>,
    pub trails: Trails,
    /// On each side, the kinds before this one have been tried or ruled out.
    pub edge: [usize; 2],
    pub turn: usize,
    pub slopes: Vec<Slope>,
    pub work: u64,
}

/// A straight piece of the bound: the states that the relaxation completes with part of one kind.
#[derive(Clone, Copy)]
pub struct Slope {
    /// The piece covers the states above the one before, up to this cost.
    pub cost: i64,
    /// What a state of just that cost gains by its completion.
    pub gain: i64,
    pub ratio: f64,
    pub side: usize,
    pub kind: usize,
}

pub fn common_divisor(numbers: impl Iterator<Item = i64>) -> i64 {
    let mut divisor = 0;
    for mut number in numbers {
        while divisor != 0 {
            (number, divisor) = (divisor, number % divisor);
        }
        divisor = number;
        if divisor == 1 {
            break;
        }
    }
    divisor.max(1)
}

impl Search {
    pub fn new(entries: Vec<Entry>, capacity: i64) -> Self {
        let capacity = capacity - capacity % common_divisor(entries.iter().map(|it| it.cost));
        let profit_step = common_divisor(entries.iter().map(|it| it.profit));
        let ranking = Ranking::new(entries, capacity);
        let start = State { cost: ranking.plan.cost, profit: ranking.plan.profit, trail: 0 };
        let (fraction, per_cost) = ranking.break_kind().map_or((0, 0.0), |kind| {
            let room = (capacity - start.cost) as u128;
            ((room * kind.profit as u128 / kind.cost as u128) as i64, kind.ratio)
        });
        let mut search = Self {
            ranking,
            capacity,
            profit_step,
            record: Record { profit: start.profit, changes: Vec::new() },
            bound: start.profit + fraction - fraction % profit_step,
            prices: Prices { per_cost, gap: 0.0 },
            states: vec![start],
            merged: Vec::new(),
            trails: Trails::default(),
            edge: [0; 2],
            turn: ADD,
            slopes: Vec::new(),
            work: 0,
        };
        search.set_record(start.profit);
        search
    }

    pub fn proved(&self) -> bool {
        self.record.profit >= self.bound
    }

    fn target(&self) -> i64 {
        self.record.profit + self.profit_step
    }

    pub fn set_record(&mut self, profit: i64) {
        self.record.profit = profit;
        let plan = &self.ranking.plan;
        let fraction = (self.capacity - plan.cost) as f64 * self.prices.per_cost;
        self.prices.gap = fraction * (1.0 + ROUNDING) - (self.target() - plan.profit) as f64;
    }

    /// How many units of a kind are still worth trying; `None` past the last kind.
    pub fn open_units(&mut self, side: usize, index: usize) -> Option<i64> {
        let kind = self.ranking.kind(side, index, &self.prices)?;
        if kind.open > 0 {
            kind.units =
                kind.units.min(self.prices.most_units(side, kind.profit, kind.cost).max(0));
            kind.open = kind.open.min(kind.units);
        }
        Some(kind.open)
    }

    /// The next change outwards from the break item, on each side in turn.
    pub fn nearest_change(&mut self) -> Option<Change> {
        for side in [self.turn, 1 - self.turn] {
            while let Some(open) = self.open_units(side, self.edge[side]) {
                if open > 0 {
                    self.turn = 1 - side;
                    return Some(Change { side, kind: self.edge[side], units: batch(open) });
                }
                self.edge[side] += 1;
            }
        }
        None
    }

    pub fn heaviest_change(&mut self) -> Option<Change> {
        let mut best = (0, None);
        for side in [ADD, REMOVE] {
            let mut kind = self.edge[side];
            while let Some(open) = self.open_units(side, kind) {
                if open > 0 {
                    let units = batch(open);
                    let cost = units * self.ranking.sides[side].kinds[kind].cost;
                    if cost > best.0 {
                        best = (cost, Some(Change { side, kind, units }));
                    }
                }
                kind += 1;
            }
        }
        best.1
    }

    /// What a change does to a plan's cost and profit.
    pub fn shift(&self, change: Change) -> State {
        let kind = &self.ranking.sides[change.side].kinds[change.kind];
        let units = if change.side == ADD { change.units } else { -change.units };
        State { cost: units * kind.cost, profit: units * kind.profit, trail: 0 }
    }

    pub fn branch(&mut self, change: Change) {
        self.ranking.sides[change.side].kinds[change.kind].open -= change.units;
        let trail = self.trails.note(change, &mut self.states);
        merge(&self.states, State { trail, ..self.shift(change) }, &mut self.merged);
        self.work += self.states.len() as u64;
    }

    /// Lays out the relaxation of the open kinds, far enough to cover the merged states.
    fn lay_slopes(&mut self) {
        self.slopes.clear();
        let (Some(&lightest), Some(&heaviest)) = (self.merged.first(), self.merged.last()) else {
            return;
        };
        for side in [ADD, REMOVE] {
            let (mut cost, mut gain, mut kind) = (self.capacity, 0, self.edge[side]);
            while if side == ADD { cost >= lightest.cost } else { cost < heaviest.cost } {
                let Some(units) = self.open_units(side, kind) else {
                    if side == ADD {
                        self.slopes.push(Slope { cost, gain, ratio: 0.0, side, kind });
                    }
                    break;
                };
                if units > 0 {
                    let all = self.shift(Change { side, kind, units });
                    let ratio = self.ranking.sides[side].kinds[kind].ratio * (1.0 + ROUNDING);
                    let before = Slope { cost, gain, ratio, side, kind };
                    (cost, gain) = (cost - all.cost, gain + all.profit);
                    let after = Slope { cost, gain, ..before };
                    self.slopes.push(if side == ADD { before } else { after });
                }
                kind += 1;
            }
            if side == ADD {
                self.slopes.reverse();
            }
        }
    }

    /// Keeps the merged states whose relaxation beats the record, and rounds each relaxation
    /// down to a plan, which may be a new record.
    pub fn prune(&mut self) {
        self.lay_slopes();
        self.states.clear();
        let (mut target, mut highest) = (self.target(), 0);
        let mut found = None;
        let mut rest = &self.merged[..];
        for slope in &self.slopes {
            let (unit_cost, unit_profit, open) =
                match self.ranking.sides[slope.side].kinds.get(slope.kind) {
                    Some(kind) => (kind.cost, kind.profit, kind.open),
                    None => (i64::MAX, 0, 0),
                };
            while let [state, later @ ..] = rest
                && state.cost <= slope.cost
            {
                rest = later;
                let (room, whole) = (slope.cost - state.cost, state.profit + slope.gain);
                let bound = whole + (room as f64 * slope.ratio) as i64;
                if bound < target {
                    continue;
                }
                let units = if room < unit_cost { 0 } else { room / unit_cost };
                if whole + units * unit_profit >= target {
                    target = whole + units * unit_profit + self.profit_step;
                    let units = if slope.side == ADD { units } else { open - units };
                    found =
                        Some((state.trail, Change { side: slope.side, kind: slope.kind, units }));
                }
                highest = highest.max(bound);
                self.states.push(*state);
            }
        }
        if let Some((trail, last)) = found {
            let Change { side, kind, .. } = last;
            let changes = &mut self.record.changes;
            changes.clear();
            self.trails.follow(trail, changes);
            let kinds = &self.ranking.sides[side].kinds;
            let whole =
                (self.edge[side]..kind).map(|kind| Change { side, kind, units: kinds[kind].open });
            changes.extend(whole.chain([last]).filter(|change| change.units > 0));
            self.set_record(target - self.profit_step);
        }
        let highest = highest - highest % self.profit_step;
        self.bound = self.bound.min(highest.max(self.record.profit));
    }

    /// The record's amount of each item that needed a decision.
    pub fn write_plan(&self, plan: &mut [f64]) {
        let Ranking { entries, sides, plan: start, .. } = &self.ranking;
        for entry in &entries[..start.whole] {
            plan[entry.item] = entry.units as f64;
        }
        let first = (start.units > 0).then_some(Change { side: ADD, kind: 0, units: start.units });
        // Removals come second, as the break item may have been both added and removed.
        for side in [ADD, REMOVE] {
            for change in first.iter().chain(&self.record.changes).filter(|it| it.side == side) {
                let mut left = change.units as f64;
                for entry in &entries[sides[side].kinds[change.kind].entries.clone()] {
                    let amount = &mut plan[entry.item];
                    let moved =
                        left.min(if side == ADD { entry.units as f64 - *amount } else { *amount });
                    *amount += if side == ADD { moved } else { -moved };
                    left -= moved;
                }
            }
        }
    }
}

/// The largest power of two that can be tried at once while the rest can still make any amount.
fn batch(open: i64) -> i64 {
    1 << ((open + 1) / 2).ilog2()
}
