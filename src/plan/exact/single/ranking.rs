//! The items by ratio, sorted only as far from the break item as the search asks.
//!
//! This is quicksort done lazily, after Pisinger's "An expanding-core algorithm for the exact 0-1
//! knapsack problem". Its three-way partition also gathers equal items into one kind.

use std::cmp::Ordering;
use std::ops::Range;

use super::prices::Prices;
use super::states::Change;
use crate::model::Problem;

/// The two ways to change the break plan, which index [`Ranking::sides`].
pub const ADD: usize = 0;
pub const REMOVE: usize = 1;

/// Odd, so that multiplying by it keeps different costs different.
const SCATTER: u64 = 0x9e37_79b9_7f4a_7c15;

/// An item that earns something, costs something and fits at least once.
#[derive(Clone, Copy)]
pub struct Entry {
    pub ratio: f64,
    pub profit: i64,
    pub cost: i64,
    pub units: i64,
    pub item: usize,
}

/// Equal items, as far as they are on one side of the break plan.
#[derive(Clone)]
pub struct Kind {
    pub profit: i64,
    pub cost: i64,
    pub ratio: f64,
    /// How many units a better plan than the record may add or remove.
    pub units: i64,
    /// How many of those the sweep of each order has not tried yet.
    pub open: [i64; 2],
    /// The gap at which prices last limited the units.
    pub priced_at: f64,
    pub entries: Range<usize>,
}

#[derive(Default)]
pub struct Side {
    /// Outwards from the break item.
    pub kinds: Vec<Kind>,
    /// Ranges of entries beyond those, the nearest last.
    pub unsorted: Vec<Range<usize>>,
}

/// The plan that takes items by falling ratio until one, the break item, does not fit.
#[derive(Default)]
pub struct BreakPlan {
    pub profit: i64,
    pub cost: i64,
    /// The entries before this one are taken whole.
    pub whole: usize,
    /// How many units of the break item it takes.
    pub units: i64,
}

pub struct Ranking {
    pub entries: Vec<Entry>,
    /// The break item is the first kind of each side. If everything fits, there are no kinds.
    pub sides: [Side; 2],
    pub plan: BreakPlan,
    pivot_seed: u32,
}

impl Entry {
    pub fn new(item: usize, profit: i64, cost: i64, units: i64) -> Self {
        Self { ratio: profit as f64 / cost as f64, profit, cost, units, item }
    }

    /// The order of two entries whose ratios round to the same float.
    fn break_tie(&self, other: &Self) -> Ordering {
        // Products this close differ by less than 2^55, so their last 64 bits tell which is larger.
        let cross = |a: &Self, b: &Self| a.profit.wrapping_mul(b.cost);
        // A core of scattered costs fills a capacity much sooner than one of neighbouring costs.
        let scattered = |entry: &Self| {
            let mixed = (entry.cost as u64).wrapping_mul(SCATTER);
            (mixed ^ mixed >> 32).wrapping_mul(SCATTER)
        };
        let exactly = cross(other, self).wrapping_sub(cross(self, other)).cmp(&0);
        exactly.then(scattered(self).cmp(&scattered(other)))
    }
}

/// The items that need a decision, each with no more units than fit.
pub fn entries_of(problem: &Problem) -> Vec<Entry> {
    let row = &problem.rows[0];
    let mut entries = Vec::with_capacity(problem.item_count());
    let items = problem.profits.iter().zip(&row.costs).zip(&problem.limits);
    for (item, ((&profit, &cost), &limit)) in items.enumerate() {
        let units = if cost * limit <= row.capacity { limit } else { row.capacity / cost };
        if profit > 0 && cost > 0 && units > 0 {
            entries.push(Entry::new(item, profit as i64, cost as i64, units as i64));
        }
    }
    entries
}

impl Ranking {
    fn unsorted(entries: Vec<Entry>) -> Self {
        Self { entries, sides: Default::default(), plan: BreakPlan::default(), pivot_seed: 1 }
    }

    /// Finds the break item in linear time.
    pub fn new(entries: Vec<Entry>, capacity: i64) -> Self {
        let mut range = 0..entries.len();
        let mut ranking = Self::unsorted(entries);
        while !range.is_empty() {
            let equal = ranking.partition(range.clone());
            let Self { entries, sides, plan, .. } = &mut ranking;
            let totals = |(profit, cost), entry: &Entry| {
                (profit + entry.profit * entry.units, cost + entry.cost * entry.units)
            };
            let (profit, cost) =
                entries[range.start..equal.start].iter().fold((plan.profit, plan.cost), totals);
            if cost > capacity {
                sides[ADD].unsorted.push(equal.start..range.end);
                range.end = equal.start;
                continue;
            }
            let kind = Kind::of(entries, equal.clone());
            let fitting = kind.units.min((capacity - cost) / kind.cost);
            plan.profit = profit + fitting * kind.profit;
            plan.cost = cost + fitting * kind.cost;
            if fitting == kind.units {
                sides[REMOVE].unsorted.push(range.start..equal.end);
                (plan.whole, range.start) = (equal.end, equal.end);
                continue;
            }
            (plan.whole, plan.units) = (equal.start, fitting);
            sides[REMOVE].unsorted.push(range.start..equal.start);
            sides[ADD].unsorted.push(equal.end..range.end);
            for (side, units) in [(ADD, kind.units - fitting), (REMOVE, fitting)] {
                sides[side].kinds.push(Kind { units, open: [units; 2], ..kind.clone() });
            }
            break;
        }
        ranking
    }

    /// The kind that the break plan cannot take whole, unless everything fits.
    pub fn break_kind(&self) -> Option<&Kind> {
        self.sides[ADD].kinds.first()
    }

    /// The items of the break plan, each with its units.
    pub fn taken(&self) -> impl Iterator<Item = (usize, i64)> {
        let BreakPlan { whole, mut units, .. } = self.plan;
        let through = self.break_kind().map_or(whole, |kind| kind.entries.end);
        let part = self.entries[whole..through].iter().map(move |entry| {
            let taken = entry.units.min(units);
            units -= taken;
            (entry.item, taken)
        });
        self.entries[..whole].iter().map(|entry| (entry.item, entry.units)).chain(part)
    }

    /// The equal items that a change is made of.
    pub fn entries_in(&self, change: Change) -> &[Entry] {
        &self.entries[self.sides[change.side].kinds[change.kind].entries.clone()]
    }

    /// Every entry by falling ratio, with those of the break item just where they are now.
    pub fn in_full_order(&self) -> Vec<Entry> {
        let mut copy = Self::unsorted(self.entries.clone());
        let middle = self.break_kind().map_or(0..0, |kind| kind.entries.clone());
        let mut ranges = vec![0..middle.start, middle.end..self.entries.len()];
        while let Some(range) = ranges.pop() {
            if range.len() > 1 {
                let equal = copy.partition(range.clone());
                ranges.extend([range.start..equal.start, equal.end..range.end]);
            }
        }
        copy.entries
    }

    /// The kind this far from the break item. Items that `prices` rule out are never sorted.
    #[inline]
    pub fn kind(&mut self, side: usize, index: usize, prices: &Prices) -> Option<&mut Kind> {
        if index == self.sides[side].kinds.len() {
            self.sort_next(side, prices);
        }
        self.sides[side].kinds.get_mut(index)
    }

    fn sort_next(&mut self, side: usize, prices: &Prices) {
        let mut sifted = false;
        while let Some(mut range) = self.sides[side].unsorted.pop() {
            if !sifted {
                let hopeful = |entry: &Entry| prices.allow(side, entry.profit, entry.cost);
                range.end = range.start + move_to_front(&mut self.entries[range.clone()], hopeful);
            }
            if range.is_empty() {
                continue;
            }
            let equal = self.partition(range.clone());
            let (before, after) = (range.start..equal.start, equal.end..range.end);
            let (near, far) = if side == ADD { (before, after) } else { (after, before) };
            let Side { kinds, unsorted } = &mut self.sides[side];
            if !far.is_empty() {
                unsorted.push(far);
            }
            if near.is_empty() {
                return kinds.push(Kind::of(&self.entries, equal));
            }
            unsorted.extend([equal, near]);
            sifted = true;
        }
    }

    /// Splits a range around one of its entries, and returns where that and its equals now are.
    fn partition(&mut self, range: Range<usize>) -> Range<usize> {
        let entries = &mut self.entries[range.clone()];
        self.pivot_seed = self.pivot_seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        let pivot = entries[((u64::from(self.pivot_seed) * entries.len() as u64) >> 32) as usize];
        let mut equals = 0;
        let through = move_to_front(entries, |entry| {
            if entry.ratio != pivot.ratio {
                return entry.ratio > pivot.ratio;
            }
            let order = entry.break_tie(&pivot);
            equals += usize::from(order.is_eq());
            order.is_le()
        });
        let mut start = through;
        for index in (0..through).rev() {
            if through - start == equals {
                break;
            }
            if entries[index].cost == pivot.cost && entries[index].profit == pivot.profit {
                start -= 1;
                entries.swap(index, start);
            }
        }
        range.start + start..range.start + through
    }
}

impl Kind {
    fn of(entries: &[Entry], range: Range<usize>) -> Self {
        let Entry { profit, cost, ratio, .. } = entries[range.start];
        let units = entries[range.clone()].iter().map(|entry| entry.units).sum();
        Self { profit, cost, ratio, units, open: [units; 2], priced_at: f64::NAN, entries: range }
    }

    pub fn limit_by(&mut self, side: usize, prices: &Prices) {
        self.units = self.units.min(prices.most_units(side, self.profit, self.cost));
        self.open = self.open.map(|open| open.min(self.units));
    }
}

/// Moves the entries that pass a test to the front, without a branch, and counts them.
fn move_to_front(entries: &mut [Entry], mut passes: impl FnMut(&Entry) -> bool) -> usize {
    let mut count = 0;
    for index in 0..entries.len() {
        let passed = passes(&entries[index]);
        entries.swap(index, count);
        count += usize::from(passed);
    }
    count
}
