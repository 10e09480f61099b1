//! The dynamic programme: try one change on every state, then drop the states that cannot beat
//! the record. After Pisinger's "A minimal algorithm for the 0-1 knapsack problem".

use super::prices::ROUNDING;
use super::ranking::{ADD, REMOVE, Ranking};
use super::search::Search;
use super::states::{Change, State, States, Trails};

/// The order in which a sweep tries the changes. Either reaches the optimum alone.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    /// Outwards from the break item, which on most instances ends long before the items do.
    Nearest,
    /// From the largest cost down. What is left to try soon weighs so little that only states
    /// close to the capacity survive, which suits large limits and costs of many sizes.
    Heaviest,
}

pub struct Sweep {
    pub order: Order,
    pub states: States,
    pub trails: Trails,
    /// On each side, the kinds before this one have been tried or ruled out.
    edge: [usize; 2],
    /// This sweep's share of the search's work.
    pub work: u64,
    /// About how many changes are open; only the heaviest order counts them.
    pub changes_left: u64,
}

/// A straight piece of the bound: the states that the relaxation completes with part of one kind.
#[derive(Clone, Copy)]
pub struct Slope {
    /// The piece covers the states above the piece before, up to this cost.
    pub cost: i64,
    /// What a state of just that cost gains by its completion.
    pub gain: i64,
    /// Rounded up.
    pub ratio: f64,
    side: usize,
    kind: usize,
}

impl Slope {
    /// How far a state's bound lies above a profit. The sign errs only upwards.
    #[inline]
    pub fn excess(&self, state: &State, profit: i64) -> f64 {
        (state.profit + self.gain - profit) as f64 + (self.cost - state.cost) as f64 * self.ratio
    }
}

impl Sweep {
    pub fn new(order: Order, ranking: &Ranking) -> Self {
        let start = State { cost: ranking.plan.cost, profit: ranking.plan.profit, trail: 0 };
        let (states, trails) = (States::of(start), Trails::default());
        Self { order, states, trails, edge: [0; 2], work: 0, changes_left: 0 }
    }
}

/// The largest power of two that can be tried at once while the rest can still make any amount.
fn batch(open: i64) -> i64 {
    1 << ((open + 1) / 2).ilog2()
}

impl Search {
    /// `None` when all that could matter has been tried.
    pub fn next_change(&mut self) -> Option<Change> {
        let last_side = self.sweep.trails.changes.last().map_or(REMOVE, |change| change.side);
        let (mut heaviest, mut chosen) = (0, None);
        self.sweep.changes_left = 0;
        for side in [1 - last_side, last_side] {
            while self.open_units(side, self.sweep.edge[side]) == Some(0) {
                self.sweep.edge[side] += 1;
            }
            let mut kind = self.sweep.edge[side];
            while let Some(open) = self.open_units(side, kind) {
                if open > 0 {
                    let change = Change { side, kind, units: batch(open) };
                    if self.sweep.order == Order::Nearest {
                        return Some(change);
                    }
                    self.sweep.changes_left += u64::from(open.ilog2()) + 1;
                    let cost = self.shift(change).cost.abs();
                    if cost > heaviest {
                        (heaviest, chosen) = (cost, Some(change));
                    }
                }
                kind += 1;
            }
            self.work += (kind - self.sweep.edge[side]) as u64;
        }
        chosen
    }

    /// Merges the states with their changed copies.
    pub fn branch(&mut self, change: Change) {
        let shift = self.shift(change);
        let Sweep { order, states, trails, .. } = &mut self.sweep;
        self.ranking.sides[change.side].kinds[change.kind].open[*order as usize] -= change.units;
        trails.note(change, states);
        self.merged.merge(states, State { trail: trails.last_bit(), ..shift });
        self.lay_slopes();
        self.work += (self.merged.len() + self.slopes.len()) as u64;
    }

    /// Lays out the relaxation of the open kinds, far enough to cover the merged states.
    /// A state beyond the last slope cannot be made to fit.
    fn lay_slopes(&mut self) {
        self.slopes.clear();
        let (Some(&lightest), Some(&heaviest)) = (self.merged.first(), self.merged.last()) else {
            return;
        };
        for side in [ADD, REMOVE] {
            let (mut cost, mut gain, mut kind) = (self.capacity, 0, self.sweep.edge[side]);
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
                    // A state that is too heavy removes the whole kind, and then puts some back.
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

    /// Looks for a record among the merged states, and keeps those whose relaxation beats it.
    pub fn prune(&mut self) {
        self.round_down();
        let target = self.target();
        // As bits, floats keep their sign, and those that are not negative keep their order.
        let mut highest = -1;
        self.sweep.states.refill(self.merged.len(), |kept| {
            let (mut count, mut rest) = (0, &self.merged[..]);
            for slope in &self.slopes {
                while let [state, later @ ..] = rest
                    && state.cost <= slope.cost
                {
                    let excess = slope.excess(state, target).to_bits() as i64;
                    kept[count] = *state;
                    count += usize::from(excess >= 0);
                    highest = highest.max(excess);
                    rest = later;
                }
            }
            count
        });
        if highest < 0 {
            return self.close();
        }
        self.lower_bound_to(target + f64::from_bits(highest as u64) as i64);
    }

    /// Rounds each merged state's relaxation down to a plan, which may be a new record.
    fn round_down(&mut self) {
        let order = self.sweep.order as usize;
        let (mut best, mut found) = (self.record.profit, None);
        let mut rest = &self.merged[..];
        for &Slope { cost, gain, side, kind, .. } in &self.slopes {
            let kinds = &self.ranking.sides[side].kinds;
            let (unit_cost, unit_profit, open) =
                kinds.get(kind).map_or((i64::MAX, 0, 0), |it| (it.cost, it.profit, it.open[order]));
            while let Some(first) = rest.first()
                && first.cost <= cost
            {
                // Of the states that have room for the same units, the last earns the most.
                let units = (cost - first.cost) / unit_cost;
                let count = count_up_to(rest, cost - units * unit_cost);
                let profit = rest[count - 1].profit + gain + units * unit_profit;
                if profit > best {
                    let units = if side == ADD { units } else { open - units };
                    best = profit;
                    found = Some((rest[count - 1].trail, Change { side, kind, units }));
                }
                rest = &rest[count..];
            }
        }
        let Some((trail, last)) = found else { return };
        self.set_record(best, Some(trail));
        let Change { side, kind, .. } = last;
        let kinds = &self.ranking.sides[side].kinds;
        let whole = |kind: usize| Change { side, kind, units: kinds[kind].open[order] };
        let completion = (self.sweep.edge[side]..kind).map(whole).chain([last]);
        self.record.changes.extend(completion.filter(|change| change.units > 0));
    }
}

/// How many of the states cost at most this, found sooner when they are few.
pub fn count_up_to(states: &[State], cost: i64) -> usize {
    let mut reach = 2;
    while states.get(reach).is_some_and(|state| state.cost <= cost) {
        reach *= 8;
    }
    states[..reach.min(states.len())].partition_point(|state| state.cost <= cost)
}
