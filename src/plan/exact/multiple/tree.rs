//! Branch and bound. The best waiting region is searched depth first for a while, which keeps the
//! LP warm and finds plans; what is left of it then waits again, which lets the bound fall.

use std::collections::BinaryHeap;

use super::search::Search;
use crate::model::limits::MAX_SEARCH_BYTES;

/// How many regions one dive may open before it gives way, and how deep it may go.
const DIVE: u64 = 200;
const DEEPEST: usize = 5000;
/// A fork and a waiting region take 32 bytes, and a growing list briefly needs three times its own.
const MOST_FORKS: usize = MAX_SEARCH_BYTES / 128;
const NO_FORK: u32 = u32::MAX;

#[derive(Default)]
pub struct Tree {
    forks: Vec<Fork>,
    waiting: BinaryHeap<Waiting>,
}

/// A split of an item's range into the amounts up to `split` and those above.
#[derive(Clone, Copy)]
struct Fork {
    /// The way to here: twice the previous fork's index, plus 1 for its upper side.
    path: u32,
    item: u32,
    split: u64,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Waiting {
    /// The bits of a positive double, which sort as it does.
    ceiling: u64,
    path: u32,
    slice: u32,
}

/// A fork on the way down.
struct Turn {
    item: usize,
    split: u64,
    above: bool,
    /// The other side's bound, until that side is searched.
    other: Option<f64>,
    mark: usize,
}

impl Tree {
    pub fn plant(&mut self, slice: usize, ceiling: f64) {
        self.wait(slice as u32, NO_FORK, ceiling);
    }

    fn wait(&mut self, slice: u32, path: u32, ceiling: f64) {
        self.waiting.push(Waiting { ceiling: ceiling.to_bits(), path, slice });
    }
}

impl Search<'_, '_> {
    /// The best region that still waits and could beat the record.
    pub fn highest_ceiling(&mut self) -> Option<f64> {
        while let Some(best) = self.tree.waiting.peek() {
            if self.slices[best.slice as usize].open {
                return Some(f64::from_bits(best.ceiling)).filter(|&top| self.is_promising(top));
            }
            self.tree.waiting.pop();
        }
        None
    }

    /// Searches the best waiting region. One whose lists are at most `size` long is joined.
    pub fn dive(&mut self, size: f32) {
        let Some(Waiting { ceiling, path, slice }) = self.tree.waiting.pop() else { return };
        self.region.undo(0);
        self.region.count = self.slices[slice as usize].count;
        let mut way = path;
        while let Some(&Fork { path, item, split }) = self.tree.forks.get(way as usize / 2) {
            self.take_side(item as usize, split, way % 2 == 1);
            way = path;
        }
        self.ledger.spend(20 * self.region.mark() as u64);

        let (mut turns, mut ceiling) = (Vec::new(), f64::from_bits(ceiling));
        let (first, work) = (self.regions, self.ledger.work);
        loop {
            if let Some(turn) = self.examine(size, self.regions == first) {
                ceiling = turn.other.map_or(ceiling, |own: f64| own.min(ceiling));
                turns.push(Turn { other: Some(ceiling), ..turn });
            } else {
                let promising = |turn: &Turn| turn.other.is_some_and(|top| self.is_promising(top));
                let Some(depth) = turns.iter().rposition(promising) else { return };
                turns.truncate(depth + 1);
                let turn = &mut turns[depth];
                ceiling = turn.other.take().unwrap_or(ceiling);
                turn.above = !turn.above;
                self.region.undo(turn.mark);
                if self.regions - first > DIVE || self.ledger.work - work > self.patience {
                    break;
                }
            }
            if self.ledger.stopped || turns.len() > DEEPEST {
                break;
            }
            let Turn { item, split, above, .. } = turns[turns.len() - 1];
            self.take_side(item, split, above);
        }

        let mut path = path;
        for Turn { item, split, above, other, .. } in turns {
            self.tree.forks.push(Fork { path, item: item as u32, split });
            path = 2 * (self.tree.forks.len() as u32 - 1) + u32::from(above);
            other.into_iter().for_each(|ceiling| self.tree.wait(slice, path ^ 1, ceiling));
        }
        self.tree.wait(slice, path, ceiling);
        self.ledger.stopped |= self.tree.forks.len() > MOST_FORKS;
    }

    fn take_side(&mut self, item: usize, split: u64, above: bool) {
        let (lower, upper) = if above { (split + 1, u64::MAX) } else { (0, split) };
        self.region.narrow(item, lower, upper);
    }

    /// Closes the current region, or says how to split it.
    fn examine(&mut self, size: f32, mut round: bool) -> Option<Turn> {
        self.regions += 1;
        loop {
            let ceiling = self.region.relax(self.ledger).filter(|&top| self.is_promising(top))?;
            let fraction = self.region.most_fractional();
            if std::mem::take(&mut round) || fraction.is_none() {
                self.region.round(self.ledger);
            }
            let (gap, mark) = (self.region.gap(self.ledger), self.region.mark());
            if gap < 0.0 {
                return None;
            }
            self.region.fix(gap);
            if self.join.prepare(&self.region, self.ledger)
                && let Some(scope) = self.join.whole_scope(gap, size)
                && self.join.search(&self.region, scope, self.ledger)
            {
                return None;
            }
            let region = &self.region;
            let can_split = |item: usize| region.room(item) > 0 && !region.part.divisible[item];
            // Rounding can leave a region open although its LP looks whole: halve a range then.
            let widest = || {
                let items = (0..region.part.item_count()).filter(|&item| can_split(item));
                let item =
                    items.max_by_key(|&item| region.room(item) * region.part.profits[item])?;
                Some((item, (region.lower[item] + region.room(item) / 2) as f64))
            };
            if let Some((item, amount)) =
                fraction.filter(|&(item, _)| can_split(item)).or_else(widest)
            {
                let split = (amount as u64).clamp(region.lower[item], region.upper[item] - 1);
                let above = amount - split as f64 > 0.5;
                return Some(Turn {
                    item,
                    split,
                    above,
                    other: Some(ceiling),
                    mark: region.mark(),
                });
            } else if region.mark() == mark {
                self.ledger.leave_unsettled(ceiling);
                return None;
            }
        }
    }
}
