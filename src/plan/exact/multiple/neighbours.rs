//! Better records for a search that is taking long: a few dozen items of the record are freed at a
//! time, and that small problem is searched.

use super::ledger::Ledger;
use super::part::{Part, Ranges, mix};
use super::prices::Prices;
use super::region::ascending;
use super::search::{Effort, search};

/// A search that ends within this much work, about 0.1 s, is left alone.
const FIRST_TURN: u64 = 100_000_000;
/// How many of the items that the record takes are freed, and how many of the others.
const FREED: usize = 16;
const EFFORT: u64 = 3_000_000;
/// Shuffles the items that would lose nothing, as a share of the mean reduced cost.
const JITTER: f64 = 0.002;

pub struct Neighbours<'a> {
    prices: &'a Prices,
    /// Seeded by nothing but the count of draws, so that every run is the same.
    draws: u64,
    next_turn: u64,
}

impl<'a> Neighbours<'a> {
    pub fn new(prices: &'a Prices) -> Self {
        Self { prices, draws: 0, next_turn: FIRST_TURN }
    }

    /// Takes most of the time while it finds records, and about a seventh once it does not.
    pub fn take_turn(&mut self, ledger: &mut Ledger) {
        if ledger.work < self.next_turn {
            return;
        }
        let (start, record) = (ledger.work, ledger.record);
        while ledger.work < start + start / 2 && !ledger.stopped {
            self.search_one(ledger);
        }
        let pause = if ledger.record > record { start / 8 } else { 3 * start };
        self.next_turn = ledger.work + pause;
    }

    fn random(&mut self) -> f64 {
        self.draws += 1;
        (mix(mix(self.draws)) >> 11) as f64 / (1_u64 << 53) as f64
    }

    fn search_one(&mut self, ledger: &mut Ledger) {
        let (problem, prices) = (ledger.problem, self.prices);
        let amounts: Vec<u64> = ledger.plan.iter().map(|&amount| amount as u64).collect();
        let mut ranges = Ranges { lower: amounts.clone(), upper: amounts };
        // What it would lose to move an item from where the record has it, made a little random.
        let scale =
            prices.reduced.iter().map(|it| it.abs()).sum::<f64>() / prices.reduced.len() as f64;
        let doubts: Vec<f64> = (0..problem.item_count())
            .map(|item| {
                let loss = if ledger.plan[item] > 0.0 {
                    prices.reduced[item]
                } else {
                    -prices.reduced[item]
                };
                (loss.max(0.0) + JITTER * scale) * self.random()
            })
            .collect();
        let mut room = [FREED; 2];
        for (item, _) in ascending(prices.choices(), &|item| doubts[item]) {
            let left = &mut room[usize::from(ledger.plan[item] > 0.0)];
            if *left > 0 || problem.divisible[item] {
                *left = left.saturating_sub(1);
                (ranges.lower[item], ranges.upper[item]) = (0, problem.limits[item]);
            }
        }
        ledger.spend((problem.item_count() * (60 + 3 * problem.rows.len())) as u64);
        if let Some(part) = Part::new(problem, ranges) {
            search(&part, ledger, Effort::Limited(EFFORT));
        }
    }
}
