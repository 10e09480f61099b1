//! The dynamic programme's list of undominated plans, and the way back from one to its items.

/// A plan that differs from the break plan only inside the core.
#[derive(Clone, Copy, Default)]
pub struct State {
    pub cost: i64,
    pub profit: i64,
    /// The low half has a bit for each recent change; the high half points into the archive.
    pub trail: u64,
}

/// Some units of a kind, added or removed together.
#[derive(Clone, Copy)]
pub struct Change {
    pub side: usize,
    pub kind: usize,
    pub units: i64,
}

const RECENT: usize = 32;

/// Which changes made each state.
#[derive(Default)]
pub struct Trails {
    changes: Vec<Change>,
    /// The states' trails as they were each time that their bits ran out.
    archive: Vec<u64>,
}

impl Trails {
    /// Notes a change that is about to be tried on these states, and returns its bit.
    pub fn note(&mut self, change: Change, states: &mut [State]) -> u64 {
        let position = self.changes.len() % RECENT;
        if position == 0 && !self.changes.is_empty() {
            for state in states {
                self.archive.push(state.trail);
                state.trail = (self.archive.len() as u64) << RECENT;
            }
        }
        self.changes.push(change);
        1 << position
    }

    /// Appends the changes that a trail stands for.
    pub fn follow(&self, mut trail: u64, made: &mut Vec<Change>) {
        for changes in self.changes.chunks(RECENT).rev() {
            let mut bits = trail as u32;
            while bits != 0 {
                made.push(changes[bits.trailing_zeros() as usize]);
                bits &= bits - 1;
            }
            let Some(parent) = ((trail >> RECENT) as usize).checked_sub(1) else { return };
            trail = self.archive[parent];
        }
    }
}

/// Merges the states with their copies moved by `shift`, keeping those that nothing dominates.
/// Both lists rise in cost and in profit.
pub fn merge(states: &[State], shift: State, merged: &mut Vec<State>) {
    merged.clear();
    merged.reserve(2 * states.len());
    let mut best = -1;
    let mut keep = |state: State| {
        if state.profit > best {
            best = state.profit;
            merged.push(state);
        }
    };
    let mut next = 0;
    for state in states {
        let moved = State {
            cost: state.cost + shift.cost,
            profit: state.profit + shift.profit,
            trail: state.trail | shift.trail,
        };
        while let Some(&old) = states.get(next)
            && (old.cost < moved.cost || old.cost == moved.cost && old.profit >= moved.profit)
        {
            keep(old);
            next += 1;
        }
        keep(moved);
    }
    states[next..].iter().copied().for_each(keep);
}
