//! The search of one part: slices by the number of units taken, then rounds of growing effort.

use super::join::Join;
use super::journal::SearchEvent;
use super::ledger::Ledger;
use super::neighbours::Neighbours;
use super::part::Part;
use super::region::{ANY_COUNT, Count, Region};
use super::tree::Tree;

const MOST_SLICES: usize = 12;
/// The length of the lists in the first round, and its growth from round to round.
const FIRST_SIZE: f32 = 100.0;
const GROWTH: f32 = 4.0;
/// Longer lists than this fall out of the processor's caches.
const LARGEST_SIZE: f32 = 400_000.0;
const LARGEST_IN_A_DIVE: f32 = 100_000.0;

/// The plans that take a certain number of units.
pub struct Slice {
    pub count: Count,
    pub ceiling: f64,
    pub open: bool,
}

pub struct Search<'a, 'b> {
    pub ledger: &'a mut Ledger<'b>,
    pub region: Region<'a>,
    pub join: Join,
    pub tree: Tree,
    pub slices: Vec<Slice>,
    /// How many regions the tree has examined.
    pub regions: u64,
    /// The work after which a dive gives way.
    pub patience: u64,
}

pub enum Effort<'a> {
    /// The part is only a source of records, and is left after this much work.
    Limited(u64),
    /// The part holds every plan that beats the record.
    Proof(Neighbours<'a>),
}

pub fn search(part: &Part, ledger: &mut Ledger, effort: Effort) {
    let (end, mut proof) = match effort {
        Effort::Limited(work) => (ledger.work.saturating_add(work), None),
        Effort::Proof(neighbours) => (u64::MAX, Some(neighbours)),
    };
    let (region, join, tree) = (Region::new(part), Join::default(), Tree::default());
    let mut search =
        Search { ledger, region, join, tree, slices: Vec::new(), regions: 0, patience: 0 };
    let mut size = FIRST_SIZE;
    search.cut_slices(size);
    let slices = search.slices.iter().filter(|slice| slice.open).count();
    if proof.is_some() && part.all_whole && slices > 0 {
        search.ledger.note(SearchEvent::Split { slices });
    }
    let mut round_end = 0;
    while !search.ledger.stopped && search.ledger.work < end {
        proof.iter_mut().for_each(|neighbours| neighbours.take_turn(search.ledger));
        let highest = search.highest_ceiling();
        if proof.is_some() {
            search.ledger.lower_bound_to(highest.unwrap_or(0.0));
        }
        if highest.is_none() {
            return;
        } else if search.ledger.work < round_end || size >= LARGEST_SIZE {
            search.dive(size.min(LARGEST_IN_A_DIVE));
        } else {
            size = (size * GROWTH).min(LARGEST_SIZE);
            for slice in 0..search.slices.len() {
                search.sweep(slice, size);
            }
            search.patience = (size as f64 * 5.0) as u64;
            round_end = search.ledger.work + search.patience;
        }
    }
}

impl Search<'_, '_> {
    pub fn is_promising(&self, ceiling: f64) -> bool {
        ceiling >= self.ledger.needed(self.region.part)
    }

    /// Splits the plans by their number of units, best bound first. The LP seldom takes a whole
    /// number of units, so this alone lowers the bound, and it lets a join match counts.
    fn cut_slices(&mut self, size: f32) {
        let mut uncut = vec![(ANY_COUNT, f64::INFINITY)];
        while let Some(best) = (0..uncut.len()).max_by(|&a, &b| uncut[a].1.total_cmp(&uncut[b].1)) {
            let (count, ceiling) = uncut.swap_remove(best);
            if !self.is_promising(ceiling) {
                return;
            }
            let Some(ceiling) = self.enter(count) else { continue };
            let (part, (fewest, most)) = (self.region.part, count);
            let units: f64 = (0..part.item_count()).map(|item| self.region.amount(item)).sum();
            self.region.round(self.ledger);
            let last = fewest == most || self.slices.len() + uncut.len() + 1 >= MOST_SLICES;
            if last || !part.all_whole || self.ledger.stopped {
                let open = !self.join_slice(size);
                self.tree.plant(self.slices.len(), ceiling);
                self.slices.push(Slice { count, ceiling, open });
            } else if count != ANY_COUNT || !self.join_slice(size) {
                let split = ((units + 1e-6) as u64).clamp(fewest, most - 1);
                uncut.extend([((fewest, split), ceiling), ((split + 1, most), ceiling)]);
            }
        }
    }

    /// Relaxes a whole slice, and gives its bound if that could beat the record.
    fn enter(&mut self, count: Count) -> Option<f64> {
        self.region.undo(0);
        self.region.count = count;
        self.region.relax(self.ledger).filter(|&ceiling| self.is_promising(ceiling))
    }

    fn sweep(&mut self, slice: usize, size: f32) {
        let Slice { count, ceiling, open } = self.slices[slice];
        if open && self.region.part.all_whole && !self.ledger.stopped {
            let promising = self.is_promising(ceiling) && self.enter(count).is_some();
            self.slices[slice].open = promising && !self.join_slice(size);
        }
    }

    /// Joins all of the slice just entered if that is affordable, and otherwise its most promising
    /// plans, for a better record. True if the slice is finished.
    fn join_slice(&mut self, size: f32) -> bool {
        let gap = self.region.gap(self.ledger);
        if gap < 0.0 {
            return true;
        }
        self.region.fix(gap);
        if !self.join.prepare(&self.region, self.ledger) {
            return false;
        }
        let whole = self.join.whole_scope(gap, size * 3.0);
        let scope = whole.or_else(|| self.join.partial_scope(gap, size));
        scope.is_some_and(|scope| self.join.search(&self.region, scope, self.ledger))
    }
}
