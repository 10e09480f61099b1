//! Searches a whole region of whole items at once, by meeting in the middle.
//!
//! Start with each item at the end of its range that its reduced cost favours. Any plan is that
//! start plus some moves, and earns at most the LP's bound less the moves' reduced costs, so a
//! better plan's moves lose no more than the gap. The moves are dealt into two sets. Every
//! affordable choice from the first is put in a table, and every affordable choice from the second
//! asks the table for the partners with which it fits and beats the record. Two lists of 100,000
//! thus stand for ten billion plans.

mod sizing;
mod sketch;
mod table;

use sizing::{Split, split};
use sketch::{Sketch, Sketches};
use table::{Entry, Table};

use super::ledger::Ledger;
use super::region::{Region, ascending};

/// An item with more room than this is left to branching.
const MOST_UNITS: u64 = 255;
/// The estimate of a table's length is rough, so there is a hard limit too.
const MOST_ENTRIES: usize = 1 << 22;

/// Up to `units` more of an item, or fewer if `sign` is −1, at a loss for each.
pub struct Move {
    pub item: usize,
    sign: i64,
    units: u32,
    loss: f64,
}

/// The plan from which moves are made. It need not fit.
struct Start {
    amounts: Vec<u64>,
    left: Vec<i64>,
    profit: i64,
    /// How many units the moves must add, if the region fixes their number.
    more_units: Option<i64>,
}

/// Its memory is kept from one region to the next.
#[derive(Default)]
pub struct Join {
    moves: Vec<Move>,
    table: Table,
}

/// Which choices of moves a search lists.
#[derive(Clone, Copy)]
pub struct Scope {
    split: Split,
    allowance: f64,
}

impl Join {
    /// Lists the moves of a region that has been relaxed and fixed. False if it has none to offer.
    pub fn prepare(&mut self, region: &Region, ledger: &mut Ledger) -> bool {
        let open = (0..region.part.item_count()).filter(|&item| region.room(item) > 0);
        if !region.part.all_whole || open.clone().any(|item| region.room(item) > MOST_UNITS) {
            return false;
        }
        let reduced = &region.certificate.reduced;
        self.moves.clear();
        self.moves.extend(ascending(open, &|item| reduced[item].abs()).map(|(item, loss)| {
            let sign = if reduced[item] > 0.0 { -1 } else { 1 };
            Move { item, sign, units: region.room(item) as u32, loss }
        }));
        ledger.spend(60 * self.moves.len() as u64);
        true
    }

    /// The scope of a full search, if its lists are no longer than `size`.
    pub fn whole_scope(&self, gap: f64, size: f32) -> Option<Scope> {
        let affordable = self.moves.partition_point(|step| step.loss <= gap);
        split(&self.moves[..affordable], gap, size).map(|split| Scope { split, allowance: gap })
    }

    /// The widest scope of that size, which holds the plans nearest to the LP.
    pub fn partial_scope(&self, gap: f64, size: f32) -> Option<Scope> {
        let (mut low, mut high, mut best) = (0.0, gap, None);
        for _ in 0..12 {
            let middle = (low + high) / 2.0;
            match self.whole_scope(middle, size) {
                Some(scope) => (low, best) = (middle, Some(scope)),
                None => high = middle,
            }
            if high - low < low / 16.0 {
                break;
            }
        }
        best
    }

    /// Offers the best plan in a scope to the ledger. True if the region holds no better one.
    pub fn search(&mut self, region: &Region, scope: Scope, ledger: &mut Ledger) -> bool {
        let moves = &self.moves[..self.moves.partition_point(|step| step.loss <= scope.allowance)];
        let (start, gap, tabled) = (Start::new(region), region.gap(ledger), scope.split.tabled);
        let loss_bits = (gap as u64).leading_zeros().saturating_sub(4).min(40);
        let loss_scale = (1_u64 << loss_bits) as f64;
        let sketches = Sketches::new(region, &start, moves, tabled, gap, loss_scale);
        let allowance = (scope.allowance * loss_scale) as i64;

        let mut filler = Filler { entries: &mut self.table.entries, allowance };
        filler.entries.clear();
        walk(&mut filler, &moves[..tabled], &sketches.moves[..tabled], &sketches.empty_use);
        let entries = self.table.entries.len();
        if entries >= MOST_ENTRIES {
            return false;
        }
        self.table.index(sketches.lanes.max(1));
        ledger.spend((1000 + entries * (15 + sketches.lanes)) as u64);

        let mut asker = Asker {
            shortfall: ledger.needed(region.part) as i64 - start.profit,
            gap: (gap * loss_scale) as i64,
            table: &self.table,
            path: Vec::new(),
            found: Vec::new(),
            region,
            start,
            moves,
            tabled,
            ledger,
            loss_bits,
            allowance,
        };
        walk(&mut asker, &moves[tabled..], &sketches.moves[tabled..], &sketches.full_room);
        !ledger.stopped && region.gap(ledger) <= scope.allowance
    }
}

impl Start {
    fn new(region: &Region) -> Self {
        let (mut amounts, mut left) = (region.lower.clone(), region.left.clone());
        let (mut profit, mut units) = (region.profit, region.units);
        for (item, amount) in amounts.iter_mut().enumerate() {
            let room = region.room(item);
            if room > 0 && region.certificate.reduced[item] > 0.0 {
                *amount += room;
                units += room;
                profit += room * region.part.profits[item];
                for (left, &cost) in left.iter_mut().zip(region.part.costs(item)) {
                    *left -= (room * cost) as i64;
                }
            }
        }
        let (fewest, most) = region.count;
        let more_units = (fewest == most).then(|| most as i64 - units as i64);
        Self { amounts, left, profit: profit as i64, more_units }
    }
}

/// Is shown every choice of some moves that loses at most its allowance.
trait Visitor {
    fn allowance(&self) -> i64;

    /// Sees the choice named `parent` with one more move, and names it. The empty choice is 0.
    fn visit(&mut self, choice: &Sketch, parent: u32, last_move: usize) -> u32;
}

fn walk(visitor: &mut impl Visitor, moves: &[Move], sketches: &[Sketch], empty: &Sketch) {
    visitor.visit(empty, u32::MAX, 0);
    extend(visitor, moves, sketches, empty, 0, (0, 0));
}

/// Adds moves from `first` on, of which `used` units are in the choice already.
fn extend<V: Visitor>(
    visitor: &mut V,
    moves: &[Move],
    sketches: &[Sketch],
    choice: &Sketch,
    name: u32,
    (first, mut used): (usize, u32),
) {
    for (index, (step, sketch)) in moves.iter().zip(sketches).enumerate().skip(first) {
        if choice.loss + sketch.loss > visitor.allowance() {
            return;
        }
        let longer = choice.plus(sketch);
        let longer_name = visitor.visit(&longer, name, index);
        if longer.loss + sketch.loss <= visitor.allowance() {
            let next = if used + 1 < step.units { (index, used + 1) } else { (index + 1, 0) };
            if next.0 < moves.len() {
                extend(visitor, moves, sketches, &longer, longer_name, next);
            }
        }
        used = 0;
    }
}

struct Filler<'a> {
    entries: &'a mut Vec<Entry>,
    allowance: i64,
}

impl Visitor for Filler<'_> {
    fn allowance(&self) -> i64 {
        if self.entries.len() < MOST_ENTRIES { self.allowance } else { -1 }
    }

    #[inline(always)]
    fn visit(&mut self, choice: &Sketch, parent: u32, last_move: usize) -> u32 {
        let last_move = last_move as u32;
        self.entries.push(Entry { uses: choice.marks(), key: choice.key, parent, last_move });
        self.entries.len() as u32 - 1
    }
}

struct Asker<'a, 'b> {
    region: &'a Region<'a>,
    start: Start,
    moves: &'a [Move],
    tabled: usize,
    table: &'a Table,
    ledger: &'a mut Ledger<'b>,
    /// What the moves must earn to beat the record.
    shortfall: i64,
    /// These two are losses, with `loss_bits` binary places.
    gap: i64,
    allowance: i64,
    loss_bits: u32,
    /// The moves of the current choice, whose name is their number, and stale ones after them.
    path: Vec<usize>,
    found: Vec<u32>,
}

impl Visitor for Asker<'_, '_> {
    fn allowance(&self) -> i64 {
        self.allowance
    }

    #[inline(always)]
    fn visit(&mut self, choice: &Sketch, parent: u32, last_move: usize) -> u32 {
        self.path.truncate(parent as usize);
        if parent != u32::MAX {
            self.path.push(last_move);
        }
        let low = choice.key + self.shortfall;
        let window = self.table.window(low, low + ((self.gap - choice.loss) >> self.loss_bits));
        let mut work = 15;
        if !window.is_empty() {
            work += self.table.scan(window, low, &choice.marks(), &mut self.found);
            if !self.found.is_empty() {
                self.try_partners(choice.key);
            }
        }
        if self.ledger.spend(work as u64) {
            self.allowance = -1;
        }
        parent.wrapping_add(1)
    }
}

impl Asker<'_, '_> {
    /// Checks the current choice with each partner found for it, in exact numbers.
    #[inline(never)]
    fn try_partners(&mut self, key: i64) {
        let (part, entries) = (self.region.part, &self.table.entries);
        while let Some(partner) = self.found.pop() {
            if entries[partner as usize].key < key + self.shortfall {
                continue;
            }
            let own = self.path.len();
            let mut entry = &entries[partner as usize];
            while let Some(parent) = entries.get(entry.parent as usize) {
                self.path.push(entry.last_move as usize);
                entry = parent;
            }
            let made = self.path.iter().enumerate().map(|(place, index)| {
                &self.moves[index + if place < own { self.tabled } else { 0 }]
            });
            let change = |value: &dyn Fn(usize) -> u64| -> i64 {
                made.clone().map(|step| step.sign * value(step.item) as i64).sum()
            };
            let fits = |(row, &left): (usize, &i64)| change(&|item| part.costs(item)[row]) <= left;
            if change(&|item| part.profits[item]) >= self.shortfall
                && self.start.left.iter().enumerate().all(fits)
            {
                let mut amounts: Vec<f64> = self.start.amounts.iter().map(|&x| x as f64).collect();
                made.for_each(|step| amounts[step.item] += step.sign as f64);
                self.ledger.offer(part, amounts);
                self.shortfall = self.ledger.needed(part) as i64 - self.start.profit;
                let gap = self.region.gap(self.ledger) * (1_u64 << self.loss_bits) as f64;
                self.gap = gap.floor() as i64;
                self.allowance = self.allowance.min(self.gap);
            }
            self.ledger.spend((self.path.len() * (4 + self.start.left.len())) as u64);
            self.path.truncate(own);
        }
    }
}
