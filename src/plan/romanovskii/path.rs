//! The partial plan at which the search stands, and its estimate.

use super::surrogate::Surrogate;
use super::{Ones, is_one, ones_at};

/// A partial plan, with the undecided items filled into what is left of β while they fit whole:
/// the paper's s, ε and t. A decision changes it only at its edge.
#[derive(Clone, Copy)]
pub struct Fill {
    /// How many items are decided.
    pub depth: usize,
    /// The place of the first undecided item that is not filled in.
    edge: usize,
    profit: i64,
    room: i64,
}

impl Fill {
    pub fn root(surrogate: &Surrogate) -> Self {
        Self { depth: 0, edge: 0, profit: 0, room: surrogate.budget }.topped_up(surrogate)
    }

    /// The profit, with the fraction of the edge item that fits.
    #[inline(always)]
    pub fn estimate(self, surrogate: &Surrogate) -> f64 {
        self.profit as f64 + self.room as f64 * surrogate.by_place[self.edge].rate
    }

    /// The child that takes the next item, which must fit. In the paper's order that item is
    /// filled in already, so the estimate stays as it is.
    #[inline(always)]
    pub fn taking(mut self, surrogate: &Surrogate) -> Self {
        let piece = &surrogate.by_depth[self.depth];
        self.depth += 1;
        if piece.place >= self.edge {
            self.profit += piece.profit;
            self.room -= piece.weight;
            while self.room < 0 {
                self.edge -= 1;
                let last = &surrogate.by_place[self.edge];
                if last.depth >= self.depth {
                    self.profit -= last.profit;
                    self.room += last.weight;
                }
            }
            return self.topped_up(surrogate);
        }
        self
    }

    /// The child that leaves the next item out.
    #[inline(always)]
    pub fn leaving(mut self, surrogate: &Surrogate) -> Self {
        let piece = &surrogate.by_depth[self.depth];
        self.depth += 1;
        if piece.place < self.edge {
            self.profit -= piece.profit;
            self.room += piece.weight;
        }
        self.topped_up(surrogate)
    }

    #[inline(always)]
    fn topped_up(mut self, surrogate: &Surrogate) -> Self {
        loop {
            let next = &surrogate.by_place[self.edge];
            if next.depth >= self.depth {
                if next.weight > self.room {
                    return self;
                }
                self.profit += next.profit;
                self.room -= next.weight;
            }
            self.edge += 1;
        }
    }
}

pub struct Path<'a> {
    pub surrogate: &'a Surrogate,
    fill: Fill,
    /// The nodes on the path at which an item was taken; their other branch is still to come.
    forks: Vec<Fill>,
    /// What is left of each resource after no fork, after one, and so on.
    left: Vec<i64>,
}

impl<'a> Path<'a> {
    /// The path that makes these first decisions.
    pub fn along(surrogate: &'a Surrogate, ones: &Ones, depth: usize) -> Self {
        let mut left = surrogate.capacities.clone();
        left.resize(left.len() + surrogate.costs.len(), 0);
        let mut path = Self { surrogate, fill: Fill::root(surrogate), forks: Vec::new(), left };
        for at in 0..depth {
            if is_one(ones, at) { path.descend() } else { path.fill = path.fill.leaving(surrogate) }
        }
        path
    }

    /// Takes the next item if every real constraint allows, and otherwise leaves it out.
    #[inline(always)]
    pub fn descend(&mut self) {
        let (surrogate, resources) = (self.surrogate, self.surrogate.capacities.len());
        let costs = &surrogate.costs[self.fill.depth * resources..][..resources];
        let (before, after) = self.left[self.forks.len() * resources..].split_at_mut(resources);
        let mut signs = 0;
        for ((after, before), cost) in after.iter_mut().zip(before).zip(costs) {
            *after = *before - cost;
            signs |= *after;
        }
        self.fill = if signs >= 0 {
            self.forks.push(self.fill);
            self.fill.taking(surrogate)
        } else {
            self.fill.leaving(surrogate)
        };
    }

    pub fn can_turn_back(&self) -> bool {
        !self.forks.is_empty()
    }

    /// Turns the last 1 to 0.
    #[inline(always)]
    pub fn turn_back(&mut self) {
        if let Some(fork) = self.forks.pop() {
            self.fill = fork.leaving(self.surrogate);
        }
    }

    pub fn depth(&self) -> usize {
        self.fill.depth
    }

    pub fn is_complete(&self) -> bool {
        self.fill.depth == self.surrogate.by_depth.len()
    }

    #[inline(always)]
    pub fn estimate(&self) -> f64 {
        self.fill.estimate(self.surrogate)
    }

    /// What a complete path earns.
    pub fn profit(&self) -> u64 {
        self.fill.profit as u64
    }

    /// Whether the last decision took its item.
    pub fn has_just_taken(&self) -> bool {
        self.forks.last().is_some_and(|fork| fork.depth + 1 == self.fill.depth)
    }

    pub fn ones(&self) -> Ones {
        ones_at(self.forks.iter().map(|fork| fork.depth), self.surrogate.items.len())
    }

    /// No plan earns more than this, the record included.
    pub fn bound(&self, record: u64) -> f64 {
        let surrogate = self.surrogate;
        let waiting = self.forks.iter().map(|fork| fork.leaving(surrogate).estimate(surrogate));
        let highest = waiting.fold(self.estimate(), f64::max) + surrogate.slack;
        highest.min(surrogate.relaxation.bound).floor().max(record as f64)
    }
}
