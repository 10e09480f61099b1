//! The fastest proof of the optimum that we can write, chosen by the instance's shape.

mod multiple;
mod single;

pub use multiple::SearchFrame;
pub use single::CoreFrame;

use crate::model::{Cutoff, Observer, Problem, Solution};

pub fn solve<O: Observer<CoreFrame> + Observer<SearchFrame>>(
    problem: &Problem,
    observer: &mut O,
    cutoff: &mut dyn Cutoff,
) -> Solution {
    if problem.rows.len() == 1 && problem.all_whole() {
        single::solve(problem, observer, cutoff)
    } else {
        multiple::solve(problem, observer, cutoff)
    }
}
