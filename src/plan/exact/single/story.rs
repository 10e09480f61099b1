//! Turns the search's moves into frames, and chooses which of them are steps.

use std::cell::OnceCell;

use super::course::Move;
use super::frame::{
    CoreBand, CoreChange, CoreCorner, CoreEvent, CoreFate, CoreFrame, CorePoint, CoreStanding,
};
use super::prices::Prices;
use super::ranking::{ADD, Entry, REMOVE};
use super::search::Search;
use super::states::{Change, State};
use super::sweep::Order;
use super::{Settled, plan_of};
use crate::model::{Observer, Packing, Problem};

const MOST_POINTS: usize = 240;
const MOST_CORNERS: usize = 40;
const MOST_STANDINGS: usize = 48;
/// A ranking of up to this many items is listed whole.
const LISTED: usize = 16;
/// A state list is too large to keep as a checkpoint, so a step is found again by running from
/// the start. Past this much work that is slow, and only a few landmarks are reported.
const WORK_IN_FULL: u64 = 10_000_000;
const MOST_EARLY_LANDMARKS: usize = 24;

pub struct Story<'a> {
    problem: &'a Problem,
    settled: &'a Settled,
    /// The entries in full order, which the search itself never needs.
    ranked: OnceCell<Vec<Entry>>,
    changes: u64,
    /// The changes tried, the record and the bound: at the start, at times since, and now.
    history: Vec<(u64, i64, i64)>,
    /// The record and the bound at the last step that was reported.
    shown: (i64, i64),
    landmarks: usize,
    next_sample: u64,
}

impl<'a> Story<'a> {
    pub fn start(
        problem: &'a Problem,
        settled: &'a Settled,
        search: &Search,
        observer: &mut impl Observer<CoreFrame>,
    ) -> Self {
        let shown = (search.record.profit, search.bound);
        let story = Self {
            problem,
            settled,
            ranked: OnceCell::new(),
            changes: 0,
            history: vec![(0, shown.0, shown.1)],
            shown,
            landmarks: 0,
            next_sample: WORK_IN_FULL,
        };
        let break_item = search.ranking.entries.get(search.ranking.plan.whole).map(|it| it.item);
        observer.step(|| story.frame(search, CoreEvent::Start { break_item }, None));
        story
    }

    pub fn tell(&mut self, search: &Search, made: Move, observer: &mut impl Observer<CoreFrame>) {
        self.changes += u64::from(matches!(made, Move::Branched(_)));
        self.note_standing(search);
        let now = (search.record.profit, search.bound);
        let frame = || self.frame(search, self.event(search, made), Some(made));
        if search.work > WORK_IN_FULL {
            if search.work < self.next_sample || !matches!(made, Move::Pruned(_)) {
                return;
            }
            observer.landmark(frame);
            self.next_sample = search.work + search.work / 4;
        } else if now.0 > self.shown.0 && self.landmarks < MOST_EARLY_LANDMARKS {
            observer.landmark(frame);
            self.landmarks += 1;
        } else if now != self.shown || made.change().is_some() {
            observer.step(frame);
        }
        self.shown = now;
    }

    pub fn end(mut self, search: &Search, observer: &mut impl Observer<CoreFrame>) {
        self.note_standing(search);
        observer.landmark(|| self.frame(search, CoreEvent::Done { proved: search.proved() }, None));
    }

    fn note_standing(&mut self, search: &Search) {
        let now = (search.record.profit, search.bound);
        if self.history.last().is_some_and(|&(_, record, bound)| (record, bound) != now) {
            if self.history.len() == MOST_STANDINGS {
                self.history = self.history.iter().copied().step_by(2).collect();
            }
            self.history.push((self.changes, now.0, now.1));
        }
    }

    fn cost(&self, units: i64) -> f64 {
        self.problem.rows[0].scale.real(units as f64)
    }

    fn profit(&self, units: i64) -> f64 {
        self.problem.profit_scale.real(units as f64 + self.settled.profit)
    }

    fn event(&self, search: &Search, made: Move) -> CoreEvent {
        let (states, merged) = (search.sweep.states.len(), search.merged.len());
        match made {
            Move::Branched(change) => {
                let change = self.change(search, change);
                CoreEvent::Branch { change, before: states, dominated: 2 * states - merged }
            }
            Move::Pruned(change) => {
                CoreEvent::Prune { change: self.change(search, change), hopeless: merged - states }
            }
            Move::Paired => CoreEvent::Pair,
            Move::Tightened => CoreEvent::Tighten,
        }
    }

    fn change(&self, search: &Search, change: Change) -> CoreChange {
        let (entries, shift) = (search.ranking.entries_in(change), search.shift(change));
        CoreChange {
            item: entries[0].item,
            equal_items: entries.len(),
            units: (change.units * shift.cost.signum()) as f64,
            cost: self.cost(shift.cost),
            profit: self.problem.profit_scale.real(shift.profit as f64),
            heaviest_first: search.sweep.order == Order::Heaviest,
        }
    }

    fn frame(&self, search: &Search, event: CoreEvent, made: Option<Move>) -> CoreFrame {
        let (record, bound) = (search.record.profit, search.bound);
        let standing = |&(changes, record, bound): &(u64, i64, i64)| CoreStanding {
            changes,
            record: self.profit(record),
            bound: self.profit(bound),
        };
        let branched = matches!(made, Some(Move::Branched(_)));
        let change = made.and_then(Move::change);
        CoreFrame {
            event,
            bands: self.bands(search, change),
            points: self.points(search, made),
            states: if branched { search.merged.len() } else { search.sweep.states.len() },
            threshold: if change.is_some() { self.threshold(search) } else { Vec::new() },
            changes: self.changes,
            history: self
                .history
                .iter()
                .chain([&(self.changes, record, bound)])
                .map(standing)
                .collect(),
            record_rose: record > self.shown.0,
            bound_fell: bound < self.shown.1,
            sampled: search.work > WORK_IN_FULL,
            packing: Packing::new(self.problem, &plan_of(search, self.settled)),
        }
    }

    fn points(&self, search: &Search, made: Option<Move>) -> Vec<CorePoint> {
        let (states, merged) = (&search.sweep.states[..], &search.merged[..]);
        let bit = search.sweep.trails.last_bit();
        let (shown, copied, survivors, loss) = match made {
            Some(Move::Branched(change)) => {
                let shift = State { trail: bit, ..search.shift(change) };
                (states, Some(shift), merged, CoreFate::Dominated)
            }
            Some(Move::Pruned(_)) => (merged, None, states, CoreFate::Hopeless),
            _ => (states, None, states, CoreFate::Kept),
        };
        let changed = loss != CoreFate::Kept;
        let shifts = [Some(State::default()), copied];
        let stride = (shown.len() * shifts.iter().flatten().count()).div_ceil(MOST_POINTS).max(1);
        let mut points = Vec::new();
        for &shift in shifts.iter().flatten() {
            for state in shown.iter().step_by(stride).map(|state| state.plus(shift)) {
                let at = survivors.partition_point(|other| other.cost < state.cost);
                let slope = search.slopes.iter().find(|slope| changed && state.cost <= slope.cost);
                points.push(CorePoint {
                    cost: self.cost(state.cost),
                    profit: self.profit(state.profit),
                    bound: slope.map(|slope| self.profit(slope.excess(&state, 0) as i64)),
                    fresh: changed && state.trail & bit != 0,
                    fate: if survivors.get(at) == Some(&state) { CoreFate::Kept } else { loss },
                });
            }
        }
        points
    }

    fn threshold(&self, search: &Search) -> Vec<CoreCorner> {
        let (Some(lightest), Some(first)) = (search.merged.first(), search.slopes.first()) else {
            return Vec::new();
        };
        let start = State { profit: 0, ..*lightest };
        let stride = search.slopes.len().div_ceil(MOST_CORNERS);
        let ends = search.slopes.iter().rev().step_by(stride).rev();
        let corners = [(start.cost, first.excess(&start, 0))].into_iter();
        let corner = |(cost, gain): (i64, f64)| CoreCorner {
            cost: self.cost(cost),
            profit: self.profit(search.target()) - self.problem.profit_scale.real(gain),
        };
        corners.chain(ends.map(|slope| (slope.cost, slope.gain as f64))).map(corner).collect()
    }

    fn bands(&self, search: &Search, change: Option<Change>) -> Vec<CoreBand> {
        let ranked = self.ranked.get_or_init(|| search.ranking.in_full_order());
        let middle = search.ranking.plan.whole;
        let mut amounts = vec![0.0; self.problem.item_count()];
        search.write_plan(&[], &mut amounts);
        let mut tried = vec![false; amounts.len()];
        for &change in &search.sweep.trails.changes {
            search.ranking.entries_in(change).iter().for_each(|entry| tried[entry.item] = true);
        }
        let current = change.map(|change| search.ranking.entries_in(change)[0].item);
        let ruled_out = |entry: &&Entry| {
            let side = if amounts[entry.item] > 0.0 { REMOVE } else { ADD };
            let forbids = |prices: &Prices| !prices.allow(side, entry.profit, entry.cost);
            !tried[entry.item]
                && (search.proved()
                    || forbids(&search.prices)
                    || search.counting_prices.iter().any(forbids))
        };

        let mut bands = Vec::new();
        let (mut start, mut all_cost, mut all_profit) = (0, 0, 0);
        while start < ranked.len() {
            let distance = start.abs_diff(middle);
            let size = if ranked.len() <= LISTED {
                1
            } else {
                distance / if start < middle { 4 } else { 3 }
            };
            let entries = &ranked[start..ranked.len().min(start + size.max(1))];
            let Entry { item, profit, cost, units, .. } = entries[0];
            for entry in entries {
                all_cost += entry.cost * entry.units;
                all_profit += entry.profit * entry.units;
            }
            bands.push(CoreBand {
                item,
                ratio: self.problem.profit_scale.real(profit as f64) / self.cost(cost),
                limit: units as f64,
                amount: amounts[item],
                items: entries.len(),
                through: CoreCorner { cost: self.cost(all_cost), profit: self.profit(all_profit) },
                in_core: entries.iter().filter(|entry| tried[entry.item]).count(),
                ruled_out: entries.iter().filter(ruled_out).count(),
                is_break: start == middle,
                is_current: entries.iter().any(|entry| Some(entry.item) == current),
            });
            start += entries.len();
        }
        bands
    }
}
