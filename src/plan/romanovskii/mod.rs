//! Romanovskii's branch and bound, on one surrogate constraint made from the LP's duals.
//!
//! From I. V. Romanovskii, "Use of a linear extension in solving integer extremal problems by
//! enumeration methods" (1968).

mod frame;
mod path;
mod surrogate;
mod trail;
mod tree;

use std::rc::Rc;

pub use frame::RomanovskiiFrame;
use frame::{Moment, Story};
use path::Path;
use serde::Serialize;
use surrogate::Surrogate;
use trail::{Trail, Verdict};

use crate::model::{Cutoff, Observer, Problem, Progress, Solution};

/// About a millisecond, in costs looked at; a node is worth a dozen more.
const WORK_BETWEEN_POLLS: u64 = 1_000_000;

/// The order in which items are decided.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename = "RomanovskiiOrder", rename_all = "camelCase")]
pub enum Order {
    /// N1, Nb and N0, each sorted as the paper says.
    Paper,
    /// Greedy's order, by profit over largest cost. The first record and the surrogate constraint
    /// are the same, and the estimate still fills the constraint best first.
    Ratio,
}

/// The best plan so far.
#[derive(Clone)]
struct Record {
    profit: u64,
    ones: Rc<Ones>,
    /// The node that found it, unless it is the first record.
    node: Option<u64>,
}

/// A bit for each depth at which a path takes the item.
type Ones = Vec<u64>;

/// The search just before it visits a node.
#[derive(Clone)]
struct Checkpoint {
    surrogate: Rc<Surrogate>,
    ones: Ones,
    depth: usize,
    nodes: u64,
    record: Record,
    trail: trail::Packed,
}

pub fn solve(
    problem: &Problem,
    order: Order,
    observer: &mut impl Observer<RomanovskiiFrame>,
    cutoff: &mut dyn Cutoff,
) -> Solution {
    solve_counting(problem, order, observer, cutoff).0
}

/// The solution, and how many nodes (partial plans) were visited for it.
pub fn solve_counting<O: Observer<RomanovskiiFrame>>(
    problem: &Problem,
    order: Order,
    observer: &mut O,
    cutoff: &mut dyn Cutoff,
) -> (Solution, u64) {
    let resumed: Option<Checkpoint> = observer.resume();
    let is_fresh = resumed.is_none();
    let start = resumed.unwrap_or_else(|| Checkpoint::root(problem, order));
    let Checkpoint { surrogate, ones, depth, mut nodes, mut record, trail } = start;
    let mut path = Path::along(&surrogate, &ones, depth);
    let mut trail = Trail::unpack(trail, problem.item_count());
    macro_rules! frame {
        ($moment:expr) => {
            || Story { problem, path: &path, trail: &trail, record: &record, nodes }.frame($moment)
        };
    }
    if is_fresh {
        for moment in Moment::OPENING {
            observer.step(frame!(moment));
        }
    }

    let nodes_between_polls = WORK_BETWEEN_POLLS / (problem.rows.len() as u64 + 12);
    let mut next_poll = nodes + nodes_between_polls;
    let mut needed = surrogate.needed_to_beat(record.profit);
    let stopped = loop {
        observer.checkpoint(|| Checkpoint {
            surrogate: surrogate.clone(),
            ones: path.ones(),
            depth: path.depth(),
            nodes,
            record: record.clone(),
            trail: trail.pack(path.depth()),
        });
        let estimate = path.estimate();
        let verdict = if estimate < needed {
            Verdict::Cut
        } else if !path.is_complete() {
            Verdict::GoOn
        } else if path.profit() > record.profit {
            Verdict::Record
        } else {
            Verdict::Cut
        };
        let beaten = record.profit;
        if verdict == Verdict::Record {
            record = Record { profit: path.profit(), ones: path.ones().into(), node: Some(nodes) };
            needed = surrogate.needed_to_beat(record.profit);
        }
        if O::WATCHING {
            trail.note(nodes, &path, estimate, verdict, record.profit);
        }
        nodes += 1;
        match verdict {
            Verdict::Record => observer.landmark(frame!(Moment::Node { verdict, beaten })),
            _ => observer.step(frame!(Moment::Node { verdict, beaten })),
        }

        if verdict != Verdict::GoOn && !path.can_turn_back() {
            break false;
        }
        if nodes >= next_poll {
            next_poll = nodes + nodes_between_polls;
            let (scale, bound) = (problem.profit_scale, path.bound(record.profit));
            if cutoff.reached(Progress::new(scale, record.profit as f64, Some(bound))) {
                break true;
            }
        }
        if verdict == Verdict::GoOn { path.descend() } else { path.turn_back() }
    };

    observer.landmark(frame!(if stopped { Moment::Stopped } else { Moment::Done }));
    let plan = surrogate.plan_of(&record.ones);
    let solution = match stopped {
        true => Solution::stopped(problem, plan, Some(path.bound(record.profit))),
        false => Solution::optimal(problem, plan),
    };
    (solution, nodes)
}

impl Checkpoint {
    fn root(problem: &Problem, order: Order) -> Self {
        let surrogate = Rc::new(Surrogate::new(problem, order));
        let (profit, ones) = surrogate.first_record();
        let record = Record { profit, ones: Rc::new(ones), node: None };
        Self { surrogate, ones: Vec::new(), depth: 0, nodes: 0, record, trail: Default::default() }
    }
}

fn ones_at(depths: impl Iterator<Item = usize>, item_count: usize) -> Ones {
    let mut ones = vec![0; item_count.div_ceil(64)];
    depths.for_each(|depth| ones[depth / 64] |= 1 << (depth % 64));
    ones
}

fn is_one(ones: &Ones, depth: usize) -> bool {
    ones[depth / 64] >> (depth % 64) & 1 == 1
}
