//! The exact method for several resources or divisible items. See `docs/exact.md`.

mod join;
mod journal;
mod ledger;
mod neighbours;
mod part;
mod prices;
mod region;
mod search;
mod tree;

pub use journal::SearchFrame;
use journal::{Journal, SearchEvent};
use ledger::Ledger;
use neighbours::Neighbours;
use part::{Part, Ranges};
use prices::Prices;
use region::Region;
use search::{Effort, search};

use crate::model::{Cutoff, Observer, Problem, Solution, Status};

pub fn solve<O: Observer<SearchFrame>>(
    problem: &Problem,
    observer: &mut O,
    cutoff: &mut dyn Cutoff,
) -> Solution {
    let mut ledger = Ledger::new(problem, cutoff);
    ledger.journal = O::WATCHING.then(Journal::default);
    prove(&mut ledger);
    ledger.note(SearchEvent::Done { proved: ledger.status() == Status::Optimal });
    if let Some(journal) = &ledger.journal {
        journal.tell(problem, observer);
    }
    ledger.into_solution()
}

fn prove(ledger: &mut Ledger) {
    let problem = ledger.problem;
    let everything = Ranges { lower: vec![0; problem.item_count()], upper: problem.limits.clone() };
    let Some(part) = Part::new(problem, everything) else { return };
    let mut region = Region::new(&part);
    let Some(ceiling) = region.relax(ledger) else { return };
    ledger.lower_bound_to(ceiling);
    ledger.note(SearchEvent::Relax);
    region.round(ledger);
    let prices = Prices::new(&region);
    if let Some(journal) = &mut ledger.journal {
        journal.note_prices(region.bound(), &prices);
    }

    // Most of a large instance is plain from the LP. A core of the items nearest to breaking even
    // gives a record; it widens until the items that this record leaves open are about as few.
    let mut width = 60 + 2 * part.capacities.len();
    while !ledger.stopped {
        let Some(mut ranges) = prices.ranges(region.gap(ledger)) else { break };
        let is_core = prices.keep_core(&mut ranges, width);
        if is_core {
            ledger.note(SearchEvent::Core { width });
        }
        let effort = match is_core {
            true => Effort::Limited(2 * (width as u64).pow(3)),
            false => Effort::Proof(Neighbours::new(&prices)),
        };
        ledger.spend((problem.item_count() * (20 + 3 * problem.rows.len())) as u64);
        match Part::new(problem, ranges) {
            Some(part) => search(&part, ledger, effort),
            None if is_core => {}
            None => break,
        }
        if !is_core {
            return;
        }
        width *= 2;
    }
    if !ledger.stopped {
        ledger.lower_bound_to(0.0);
    }
}
