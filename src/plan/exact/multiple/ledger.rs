//! The record, the bound and the clock, which all stages of the search share.

use super::journal::{Journal, SearchEvent, SearchStanding};
use super::part::Part;
use crate::model::{Cutoff, Packing, Problem, Progress, Solution, Status, weigh};

/// With divisible items, a plan within this share of the optimum counts as optimal.
const PRECISION: f64 = 1e-10;
/// Work is counted in units of about a nanosecond, the same on every machine.
const WORK_BETWEEN_QUESTIONS: u64 = 500_000;

pub struct Ledger<'a> {
    pub problem: &'a Problem,
    cutoff: &'a mut dyn Cutoff,
    pub plan: Vec<f64>,
    pub record: f64,
    bound: f64,
    /// The highest bound of a region that rounding errors kept from being closed.
    unsettled: f64,
    pub work: u64,
    next_question: u64,
    pub stopped: bool,
    /// Kept only when somebody is watching.
    pub journal: Option<Journal>,
}

impl<'a> Ledger<'a> {
    pub fn new(problem: &'a Problem, cutoff: &'a mut dyn Cutoff) -> Self {
        Self {
            problem,
            cutoff,
            plan: vec![0.0; problem.item_count()],
            record: 0.0,
            bound: problem.total_of(&problem.profits) as f64,
            unsettled: 0.0,
            work: 0,
            next_question: WORK_BETWEEN_QUESTIONS,
            stopped: false,
            journal: None,
        }
    }

    pub fn note(&mut self, event: SearchEvent) {
        let standing = SearchStanding { record: self.record, bound: self.bound() };
        if let Some(journal) = &mut self.journal {
            journal.note(event, standing, || Packing::new(self.problem, &self.plan));
        }
    }

    /// Counts some work, and says whether to stop.
    #[inline]
    pub fn spend(&mut self, work: u64) -> bool {
        self.work += work;
        if self.work >= self.next_question && !self.stopped {
            self.next_question = self.work + WORK_BETWEEN_QUESTIONS;
            let scale = self.problem.profit_scale;
            let progress = Progress::new(scale, self.record, Some(self.bound()));
            self.stopped = self.cutoff.reached(progress);
        }
        self.stopped
    }

    /// Keeps amounts that are known to fit, if they beat the record.
    pub fn offer(&mut self, part: &Part, amounts: Vec<f64>) {
        if part.settled_profit as f64 + weigh(&part.profits, &amounts) > self.record {
            self.plan = part.expand(amounts);
            self.record = weigh(&self.problem.profits, &self.plan);
            self.work += 3 * self.plan.len() as u64;
            self.note(SearchEvent::Record);
        }
    }

    /// The least profit for which a plan of this part is worth finding.
    pub fn needed(&self, part: &Part) -> f64 {
        if !part.all_whole {
            return self.record * (1.0 + PRECISION);
        }
        let steps = match (self.record as u64).checked_sub(part.settled_profit) {
            Some(above) => above / part.profit_step + 1,
            None => 0,
        };
        (part.settled_profit + steps * part.profit_step) as f64
    }

    /// No plan earns more than this.
    pub fn bound(&self) -> f64 {
        self.bound.max(self.unsettled).max(self.record)
    }

    /// Notes that no plan which is still to be looked at earns more than this.
    pub fn lower_bound_to(&mut self, ceiling: f64) {
        self.bound = self.bound.min(ceiling);
        self.note(SearchEvent::Bound);
    }

    pub fn leave_unsettled(&mut self, ceiling: f64) {
        self.unsettled = self.unsettled.max(ceiling);
    }

    pub fn status(&self) -> Status {
        let allowed = if self.problem.all_whole() { 0.0 } else { 10.0 * PRECISION };
        match self.stopped {
            _ if self.bound() <= self.record * (1.0 + allowed) => Status::Optimal,
            true => Status::Stopped,
            false => Status::Feasible,
        }
    }

    pub fn into_solution(self) -> Solution {
        let status = self.status();
        let bound = if status == Status::Optimal { self.record } else { self.bound() };
        Solution { status, plan: self.plan, profit: self.record, bound: Some(bound) }
    }
}
