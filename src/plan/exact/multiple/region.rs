//! A range for each item and for the number of units taken, with the LP that bounds it.
//!
//! What the lower amounts earn and use is kept in exact integers, and the LP sees only the rest.
//! So its rounding errors shrink with the region, however large the instance's numbers are.

use super::ledger::Ledger;
use super::part::Part;
use crate::lp::{Certificate, Outcome, Simplex};
use crate::plan::relaxation::tidy;

/// Past this capacity the LP cannot tell single units apart, so it is scaled anew for each region.
const LARGEST_STEADY: u64 = 1 << 36;

/// The fewest and the most units that a plan takes, over all the part's items.
pub type Count = (u64, u64);
pub const ANY_COUNT: Count = (0, u64::MAX);

pub struct Region<'a> {
    pub part: &'a Part,
    pub lower: Vec<u64>,
    pub upper: Vec<u64>,
    pub count: Count,
    /// What the lower amounts leave of each resource; negative if they do not fit.
    pub left: Vec<i64>,
    /// What the lower amounts earn, with the part's settled profit, and how many units they are.
    pub profit: u64,
    pub units: u64,
    /// Each changed item with its earlier range.
    trail: Vec<(usize, u64, u64)>,
    simplex: Simplex,
    pub certificate: Certificate,
    /// What the LP allowed at most when it was last solved, and `profit` at that time.
    relaxed: (f64, u64),
}

impl<'a> Region<'a> {
    pub fn new(part: &'a Part) -> Self {
        let (lower, upper) = (vec![0; part.item_count()], part.limits.clone());
        let left: Vec<i64> = part.capacities.iter().map(|&capacity| capacity as i64).collect();
        Self {
            simplex: program(part, &lower, &upper, &left),
            part,
            lower,
            upper,
            count: ANY_COUNT,
            left,
            profit: part.settled_profit,
            units: 0,
            trail: Vec::with_capacity(part.item_count()),
            certificate: Certificate::default(),
            relaxed: (0.0, 0),
        }
    }

    pub fn room(&self, item: usize) -> u64 {
        self.upper[item] - self.lower[item]
    }

    /// A point to which [`undo`](Self::undo) can return. The whole part is 0.
    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn undo(&mut self, mark: usize) {
        while self.trail.len() > mark
            && let Some((item, lower, upper)) = self.trail.pop()
        {
            self.set(item, lower, upper);
        }
    }

    /// Keeps an item within a range as well, which must overlap its own.
    pub fn narrow(&mut self, item: usize, lower: u64, upper: u64) {
        self.trail.push((item, self.lower[item], self.upper[item]));
        self.set(item, lower.max(self.lower[item]), upper.min(self.upper[item]));
    }

    fn set(&mut self, item: usize, lower: u64, upper: u64) {
        let added = lower as i64 - self.lower[item] as i64;
        if added != 0 {
            for (left, &cost) in self.left.iter_mut().zip(self.part.costs(item)) {
                *left -= added * cost as i64;
            }
            self.profit = self.profit.wrapping_add_signed(added * self.part.profits[item] as i64);
            self.units = self.units.wrapping_add_signed(added);
        }
        (self.lower[item], self.upper[item]) = (lower, upper);
        self.simplex.set_limit(item, (upper - lower) as f64);
    }

    /// Solves the LP, and gives the most that a plan here can earn; `None` if there is no plan.
    pub fn relax(&mut self, ledger: &mut Ledger) -> Option<f64> {
        let (part, items) = (self.part, self.part.item_count());
        if self.left.iter().any(|&left| left < 0) {
            return None;
        }
        let (mut open, mut all_units) = (0, 0);
        for item in 0..items {
            if self.room(item) > 0 && !part.divisible[item] {
                let fitting = units_within(part.costs(item), &self.left, self.room(item));
                if fitting < self.room(item) {
                    self.narrow(item, 0, self.lower[item] + fitting);
                }
            }
            open += usize::from(self.room(item) > 0);
            all_units += self.room(item);
        }
        let fewest = self.count.0.saturating_sub(self.units);
        let most = self.count.1.checked_sub(self.units)?.min(all_units);
        if fewest > most {
            return None;
        }
        if part.capacities.iter().any(|&capacity| capacity > LARGEST_STEADY) {
            self.simplex = program(part, &self.lower, &self.upper, &self.left);
        }
        for (row, &left) in self.left.iter().enumerate() {
            self.simplex.set_total(row, 0.0, left as f64);
        }
        if part.all_whole {
            self.simplex.set_total(self.left.len(), fewest as f64, most as f64);
        }
        ledger.spend((300 + 8 * items + 3 * open * self.left.len()) as u64);
        if self.simplex.solve(&mut |work| ledger.spend(work)) == Outcome::Infeasible {
            return None;
        }
        self.simplex.certify(&mut self.certificate);
        let bound = self.certificate.bound;
        self.relaxed = (bound, self.profit);
        if !part.all_whole {
            return Some((self.profit as f64 + bound).next_up());
        }
        let steps = (bound >= 0.0).then_some(bound as u64 / part.profit_step)?;
        Some(self.profit.saturating_add(steps * part.profit_step) as f64)
    }

    /// What the LP allowed when it was last solved, before any rounding down.
    pub fn bound(&self) -> f64 {
        self.relaxed.0 + self.relaxed.1 as f64
    }

    /// How much a plan may fall short of the LP and still beat the record.
    pub fn gap(&self, ledger: &Ledger) -> f64 {
        let (bound, profit) = self.relaxed;
        (bound - (ledger.needed(self.part) - profit as f64)) * (1.0 + 1e-12)
    }

    /// Reduced-cost fixing: no whole item may stray from its favoured end by more than the gap
    /// pays for. The gap must not be negative.
    pub fn fix(&mut self, gap: f64) {
        for item in 0..self.part.item_count() {
            let reduced = self.certificate.reduced[item];
            if self.room(item) as f64 * reduced.abs() > gap && !self.part.divisible[item] {
                let (lower, upper) = within_gap(self.lower[item], self.upper[item], reduced, gap);
                self.narrow(item, lower, upper);
            }
        }
    }

    /// An item's amount in the LP, which must have been solved since the last change.
    pub fn amount(&self, item: usize) -> f64 {
        self.lower[item] as f64 + self.simplex.amount(item)
    }

    /// The whole item whose fraction looks dearest to mend either way, and its amount in the LP.
    pub fn most_fractional(&self) -> Option<(usize, f64)> {
        let (mut best, mut best_score) = (None, 0.0);
        for (item, stiffness) in self.simplex.basic_items() {
            let amount = self.amount(item);
            let spread = (amount - amount.floor()) * (amount.ceil() - amount);
            let score = spread * stiffness * stiffness;
            if spread > 1e-9 && score > best_score && !self.part.divisible[item] {
                (best, best_score) = (Some((item, amount)), score);
            }
        }
        best
    }

    /// Makes a plan of the LP's amounts: rounds whole items down, then adds what still fits.
    pub fn round(&self, ledger: &mut Ledger) {
        let (part, items) = (self.part, 0..self.part.item_count());
        let (mut left, mut whole) = (self.left.clone(), self.lower.clone());
        let mut take = |item: usize, wanted: u64| {
            let most = wanted.min(part.limits[item] - whole[item]);
            let units = units_within(part.costs(item), &left, most);
            whole[item] += units;
            for (left, &cost) in left.iter_mut().zip(part.costs(item)) {
                *left -= (units * cost) as i64;
            }
        };
        for item in items.clone().filter(|&item| !part.divisible[item] && self.room(item) > 0) {
            take(item, (self.simplex.amount(item) + 1e-6) as u64);
        }
        if part.all_whole {
            let dearness = |item: usize| {
                let share = self.certificate.reduced[item] / part.profits[item] as f64;
                if self.room(item) > 0 { (1.0 - share).abs() } else { f64::MAX }
            };
            ascending(items.clone(), &dearness).for_each(|(item, _)| take(item, u64::MAX));
        }
        let mut amounts: Vec<f64> = whole.iter().map(|&amount| amount as f64).collect();
        let fractions = items.filter(|&item| part.divisible[item]);
        fractions.clone().for_each(|item| amounts[item] = tidy(self.amount(item)));
        for (row, &left) in left.iter().enumerate().filter(|_| !part.all_whole) {
            let users = fractions.clone().filter(|&item| part.costs(item)[row] > 0);
            let used: f64 = users.clone().map(|j| amounts[j] * part.costs(j)[row] as f64).sum();
            if used > left as f64 * (1.0 + 1e-14) {
                users.for_each(|item| amounts[item] *= left as f64 / used);
            }
        }
        ledger.spend((part.item_count() * (30 + 3 * left.len())) as u64);
        ledger.offer(part, amounts);
    }
}

/// The LP above the lower amounts. If all items are whole, its last row counts units.
fn program(part: &Part, lower: &[u64], upper: &[u64], left: &[i64]) -> Simplex {
    let profits: Vec<f64> = part.profits.iter().map(|&profit| profit as f64).collect();
    let rooms: Vec<f64> = upper.iter().zip(lower).map(|(to, from)| (to - from) as f64).collect();
    let units = part.all_whole.then(|| rooms.iter().sum());
    let capacities: Vec<f64> = left.iter().map(|&left| left as f64).chain(units).collect();
    let cost = |row, item| part.costs(item).get(row).map_or(1.0, |&cost: &u64| cost as f64);
    Simplex::new(&profits, &rooms, &capacities, &cost)
}

/// How many units fit in what is left, up to `most`.
fn units_within(costs: &[u64], left: &[i64], most: u64) -> u64 {
    costs.iter().zip(left).fold(most, |units, (&cost, &left)| {
        if units * cost > left as u64 { left as u64 / cost } else { units }
    })
}

/// The amounts that lose at most the gap, at this reduced cost for each unit.
pub fn within_gap(lower: u64, upper: u64, reduced: f64, gap: f64) -> (u64, u64) {
    let reach = if reduced == 0.0 { u64::MAX } else { (gap / reduced.abs()) as u64 };
    let reach = reach.min(upper - lower);
    if reduced > 0.0 { (upper - reach, upper) } else { (lower, lower + reach) }
}

/// Indices by a rising value that is not negative, each with its value rounded slightly down.
pub fn ascending(
    indices: impl Iterator<Item = usize>,
    value: &dyn Fn(usize) -> f64,
) -> impl Iterator<Item = (usize, f64)> {
    const INDEX: u64 = (1 << 20) - 1;
    let mut keys: Vec<u64> = indices.map(|at| value(at).to_bits() & !INDEX | at as u64).collect();
    keys.sort_unstable();
    keys.into_iter().map(|key| ((key & INDEX) as usize, f64::from_bits(key & !INDEX)))
}
