//! What the search tries when its states multiply: better records and tighter bounds. After
//! Martello, Pisinger and Toth's "Dynamic programming and strong bounds for the 0-1 knapsack
//! problem".

use super::counting;
use super::lattice::{common_divisor, highest_gain};
use super::ranking::{ADD, Entry, REMOVE};
use super::search::Search;
use super::states::{Change, State, States, Trails};
use super::sweep::count_up_to;

/// The most states in the second list.
pub const LONGEST_SECOND_LIST: usize = 1 << 20;

impl Search {
    /// Sorts all that prices do not rule out, and lists the open units of each kind, adding first.
    fn open_kinds(&mut self) -> Vec<Change> {
        let mut changes = Vec::new();
        for side in [ADD, REMOVE] {
            let mut kind = 0;
            while let Some(units) = self.open_units(side, kind) {
                changes.push(Change { side, kind, units });
                kind += 1;
            }
        }
        self.work += changes.len() as u64;
        changes
    }

    /// Looks for a record among the states completed with changes that the core has not reached.
    pub fn pair(&mut self) {
        let mut open = self.open_kinds();
        open.retain(|change| change.units > 0);
        for &change in &open {
            self.pair_with_change(Change { units: 1, ..change });
        }
        if !self.proved() {
            self.pair_with_list(&open);
        }
    }

    fn pair_with_change(&mut self, change: Change) {
        let (shift, states) = (self.shift(change), &self.sweep.states);
        if let Some(&state) = states[..count_up_to(states, self.capacity - shift.cost)].last()
            && state.profit + shift.profit > self.record.profit
        {
            self.set_record(state.profit + shift.profit, Some(state.trail)).push(change);
        }
    }

    /// Two lists try as many plans as the product of their lengths (Horowitz and Sahni). If the
    /// second takes in every open change, the best pair is the optimum.
    fn pair_with_list(&mut self, open: &[Change]) {
        let (list, trails, complete) = self.second_list(open);
        let (mut best, mut found) = (self.record.profit, None);
        let mut fitting = &list[..];
        for state in self.sweep.states.iter() {
            while let [lighter @ .., last] = fitting
                && state.cost + last.cost > self.capacity
            {
                fitting = lighter;
            }
            let Some(other) = fitting.last() else { break };
            if state.profit + other.profit > best {
                (best, found) = (state.profit + other.profit, Some((state.trail, other.trail)));
            }
        }
        if let Some((first, second)) = found {
            trails.follow(second, self.set_record(best, Some(first)));
        }
        if complete {
            self.close();
        }
    }

    /// The undominated sums of the nearest open changes, and whether those were all.
    fn second_list(&mut self, open: &[Change]) -> (States, Trails, bool) {
        let (adding, removing) = open.split_at(open.partition_point(|it| it.side == ADD));
        let nearest = (0..open.len()).flat_map(|at| [adding.get(at), removing.get(at)]).flatten();
        let (mut list, mut spare) = (States::of(State::default()), States::default());
        let mut trails = Trails::default();
        let longest = self.sweep.states.len().min(LONGEST_SECOND_LIST);
        let last_work = self.work + 3 * longest as u64;
        for &Change { side, kind, mut units } in nearest {
            let mut next = 1;
            while units > 0 {
                if self.work > last_work || 2 * list.len() > longest {
                    return (list, trails, false);
                }
                let change = Change { side, kind, units: units.min(next) };
                (units, next) = (units - change.units, 2 * next);
                trails.note(change, &mut list);
                spare.merge(&list, State { trail: trails.last_bit(), ..self.shift(change) });
                std::mem::swap(&mut list, &mut spare);
                self.work += list.len() as u64;
            }
        }
        (list, trails, true)
    }

    /// Bounds the problem that prices leave undecided, by divisibility and by counting.
    pub fn tighten(&mut self) {
        let mut undecided = self.open_kinds();
        for change in &mut undecided {
            change.units = self.ranking.sides[change.side].kinds[change.kind].units;
        }
        undecided.retain(|change| change.units > 0);
        let (mut entries, mut all_profit) = (Vec::new(), 0);
        let plan = &self.ranking.plan;
        let mut settled = State { cost: plan.cost, profit: plan.profit, trail: 0 };
        for (index, &change) in undecided.iter().enumerate() {
            let kind = &self.ranking.sides[change.side].kinds[change.kind];
            entries.push(Entry::new(index, kind.profit, kind.cost, kind.units));
            all_profit += kind.units * kind.profit;
            if change.side == REMOVE {
                settled = settled.plus(self.shift(change));
            }
        }
        let unusable = (self.capacity - settled.cost) % common_divisor(&entries, |it| it.cost);
        self.set_capacity(self.capacity - unusable);
        self.lower_bound_to(settled.profit + all_profit);
        let plan = &self.ranking.plan;
        if let Some(gain) = highest_gain(&entries, self.capacity - plan.cost, self.prices.per_cost)
        {
            self.lower_bound_to(plan.profit + gain);
        }
        if self.proved() {
            return;
        }

        let (room, target) = (self.capacity - settled.cost, self.target() - settled.profit);
        let allowance = self.work / 2 + 20 * entries.len() as u64;
        let Some(counted) = counting::bound(&entries, room, target, allowance) else { return };
        self.work += counted.work;
        self.lower_bound_to(settled.profit + counted.bound);
        self.counting_prices = counted.prices;
        for kind in self.ranking.sides.iter_mut().flat_map(|side| &mut side.kinds) {
            kind.priced_at = f64::NAN;
        }
        if counted.profit >= target {
            let changes = undecided.iter().zip(&counted.plan).map(|(&change, &taken)| Change {
                units: if change.side == ADD { taken } else { change.units - taken },
                ..change
            });
            self.set_record(settled.profit + counted.profit, None).extend(changes);
        }
    }
}
