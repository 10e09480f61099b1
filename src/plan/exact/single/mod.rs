//! One resource and whole items: dynamic programming on a core that grows around the break item.

mod prices;
mod ranking;
mod search;
mod states;

use search::Search;

use crate::model::{Cutoff, Observer, Packing, Problem, Progress, Solution};

#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CoreFrame {
    pub packing: Packing,
}

const MOST_STATES: usize = 5_000_000;

pub fn solve(
    problem: &Problem,
    observer: &mut impl Observer<CoreFrame>,
    cutoff: &mut dyn Cutoff,
) -> Solution {
    let row = &problem.rows[0];
    let free = |(&cost, &limit): (&u64, &u64)| if cost == 0 { limit as f64 } else { 0.0 };
    let mut plan: Vec<f64> = row.costs.iter().zip(&problem.limits).map(free).collect();
    let free_profit = crate::model::weigh(&problem.profits, &plan);
    let mut search = Search::new(ranking::entries_of(problem), row.capacity as i64);
    let mut next_poll = 100_000;
    while !search.proved() && search.states.len() <= MOST_STATES {
        if search.work >= next_poll {
            next_poll = search.work + 100_000;
            let [record, bound] =
                [search.record.profit, search.bound].map(|it| it as f64 + free_profit);
            if cutoff.reached(Progress::new(problem.profit_scale, record, Some(bound))) {
                break;
            }
        }
        let wide = problem.item_count() < 10 && search.states.len() > 1000;
        match if wide { search.heaviest_change() } else { search.nearest_change() } {
            Some(change) => {
                search.branch(change);
                search.prune();
            }
            None => search.bound = search.record.profit,
        }
    }
    search.write_plan(&mut plan);
    observer.landmark(|| CoreFrame { packing: Packing::new(problem, &plan) });
    if search.proved() {
        Solution::optimal(problem, plan)
    } else {
        Solution::stopped(problem, plan, Some(search.bound as f64 + free_profit))
    }
}
