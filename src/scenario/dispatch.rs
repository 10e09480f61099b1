//! Where names meet methods.

use super::step::Watcher;
use super::{Answer, Method, Question};
use crate::goal::{Quest, complement, dichotomy, least_cut};
use crate::model::{Cutoff, Problem, Silent, Solution};
use crate::plan::{exact, greedy, mixed, pairs, romanovskii};

/// A method that finds a plan, with its settings.
#[derive(Clone, Copy)]
pub(crate) struct Planner {
    pub method: Method,
    pub plain_order: bool,
}

impl Planner {
    fn plan(
        self,
        problem: &Problem,
        observer: &mut impl Watcher,
        cutoff: &mut dyn Cutoff,
    ) -> Solution {
        match self.method {
            Method::Greedy => greedy::solve(problem, observer),
            Method::Exact => exact::solve(problem, observer, cutoff),
            other if !cfg!(feature = "all-methods") => unreachable!("a question refuses {other}"),
            Method::Pairs => pairs::solve(problem, observer, cutoff),
            Method::MixedRatio => mixed::solve(problem, mixed::Rule::Ratio, observer, cutoff),
            Method::MixedPenalty => mixed::solve(problem, mixed::Rule::Penalty, observer, cutoff),
            Method::Romanovskii => {
                use romanovskii::Order;
                let order = if self.plain_order { Order::Ratio } else { Order::Paper };
                romanovskii::solve(problem, order, observer, cutoff)
            }
            other => unreachable!("a question never plans with {other}"),
        }
    }

    /// The planner as an inner method, which nobody watches.
    pub fn inner(self) -> impl Fn(&Problem, &mut dyn Cutoff) -> Solution {
        move |problem, cutoff| self.plan(problem, &mut Silent, cutoff)
    }
}

impl Question {
    pub(super) fn answer(&self, observer: &mut impl Watcher, cutoff: &mut dyn Cutoff) -> Answer {
        let (problem, notices) = (&self.problem, self.notices.clone());
        let Some(ambition) = &self.ambition else {
            let solution = self.planner.plan(problem, observer, cutoff);
            return Answer { notices, ..Answer::of_plan(problem, solution) };
        };
        let inner = self.planner.inner();
        let quest = Quest::new(problem, &inner, ambition.percent, cutoff);
        let outcome = match ambition.method {
            Method::Complement => complement::solve(&quest, observer, cutoff),
            Method::LeastCut => least_cut::solve(&quest, &ambition.largest, observer, cutoff),
            _ => dichotomy::solve(&quest, ambition.lever, &ambition.largest, observer, cutoff),
        };
        Answer { notices, ..Answer::of_quest(&quest, self.planner.method, ambition.lever, outcome) }
    }

    /// The problem that the inner method solved at a step of the run that gave this answer.
    pub(super) fn problem_inside(&self, answer: &Answer, step: u64) -> Option<Problem> {
        let (problem, ambition, goal) =
            (&self.problem, self.ambition.as_ref()?, answer.goal.as_ref()?);
        match ambition.method {
            _ if step == 0 => Some(problem.clone()),
            Method::Complement if step == complement::MIRRORED_STEP => {
                let target = (goal.target * problem.profit_scale.factor() as f64).round();
                complement::mirrored(problem, target)
            }
            Method::Complement | Method::LeastCut => None,
            _ => {
                let probes = goal.probes.get(..usize::try_from(step).ok()?)?;
                Some(dichotomy::problem_at(problem, ambition.lever, &ambition.largest, probes))
            }
        }
    }
}
