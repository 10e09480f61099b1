//! Table 1 of Mammadov and Mammadov's 2021 paper on cutting costs.

use super::study::{Bench, Measure, Source, Study, Summary, Values, change_of, mean, share};
use super::{Finding, Outcome, Trial};
use crate::goal::{Quest, least_cut};
use crate::model::{Never, Silent};
use crate::plan::greedy;
use crate::scenario::Question;
use crate::{Error, Method};

/// For each n: the cut and the gain, in per cent.
const PRINTED: [(u32, f64, f64); 4] =
    [(100, 5.72, 25.99), (200, 6.85, 26.39), (500, 7.77, 27.04), (1000, 8.97, 27.64)];
const LARGEST_PRINTED_CUT: f64 = 8.97;
const PERCENT: f64 = 20.0;

const CUT: usize = 0;
const LEAST: usize = 1;
const BOUND: usize = 2;
const FLOOR: usize = 3;
const GAIN: usize = 4;

fn printed(trial: &Trial) -> Option<&(u32, f64, f64)> {
    PRINTED.iter().find(|row| row.0 == trial.recipe.items)
}

pub const STUDY: Study = Study {
    title: "How much must costs be cut?",
    question: "The 2021 paper asks for 20 % more profit, and reports that its dichotomy cuts the costs by only 6 to 9 %.",
    assumptions: "The paper gives no largest cuts, so we allow half of each cost; the floor allows all but one unit. Limits run from 1 to 10, and greedy plans.",
    axis: "total cut, % of all unit costs",
    family: "cost-dichotomy",
    sizes: &[(1, 100, 0), (1, 200, 0), (1, 500, 0), (1, 1000, 0)],
    ranges: &[99],
    percents: &[PERCENT],
    repetitions: 10,
    search_ms: 2000,
    measures: &[
        Measure::new("Dichotomy’s cut, %", Method::CostDichotomy),
        Measure::new("Least cut, %", Method::LeastCut),
        Measure::new("LP bound, %", Method::LeastCut),
        Measure::new("Floor for any cuts, %", Method::LeastCut),
        Measure::new("Dichotomy’s gain, %", Method::CostDichotomy),
    ],
    measure,
    summary: &[
        Summary::charted("Dichotomy’s cut, %", Source::Mean(CUT)),
        Summary::charted(
            "Dichotomy’s cut, %",
            Source::Printed(|trial| printed(trial).map(|row| row.1)),
        ),
        Summary::charted("Least cut, %", Source::Mean(LEAST)),
        Summary::listed("LP bound, %", Source::Mean(BOUND)),
        Summary::charted("Floor for any cuts, %", Source::Mean(FLOOR)),
        Summary::listed("Dichotomy’s gain, %", Source::Mean(GAIN)),
        Summary::listed(
            "Dichotomy’s gain, %",
            Source::Printed(|trial| printed(trial).map(|row| row.2)),
        ),
    ],
    findings,
};

fn measure(bench: &mut Bench) -> Result<Values, Error> {
    let (dichotomy, least) = (bench.solve(Method::CostDichotomy)?, bench.solve(Method::LeastCut)?);
    let Question { problem, ambition: Some(ambition), .. } = Question::new(&bench.scenario)? else {
        unreachable!("least-cut has a target");
    };
    let inner = |problem: &_, _: &mut dyn crate::Cutoff| greedy::solve(problem, &mut Silent);
    let quest = Quest::new(&problem, &inner, ambition.percent, &mut Never);
    let widest: Vec<u64> =
        problem.rows[0].costs.iter().map(|cost| cost.saturating_sub(1)).collect();
    let of_costs = |cut: Option<f64>| share(cut?, dichotomy.total_before?);
    let baseline = quest.aim().baseline;
    Ok(vec![
        of_costs(change_of(&dichotomy)),
        of_costs(change_of(&least)),
        of_costs(least_cut::lp_bound(&quest, &ambition.largest)),
        of_costs(least_cut::lp_bound(&quest, &widest)),
        share(dichotomy.profit - baseline, baseline),
    ])
}

fn findings(outcomes: &[&Outcome]) -> Vec<Finding> {
    let mean = |measure| mean(outcomes, measure);
    let met = outcomes.iter().filter(|outcome| outcome.values[CUT].is_some()).count();
    let mut findings = vec![Finding {
        claim: "The paper: the dichotomy’s answer meets the target.",
        holds: met == outcomes.len(),
        evidence: format!(
            "It does in {met} of {} runs, with a mean gain of {:.1} %.",
            outcomes.len(),
            mean(GAIN).unwrap_or(0.0)
        ),
    }];
    if let (Some(cut), Some(least), Some(bound), Some(floor)) =
        (mean(CUT), mean(LEAST), mean(BOUND), mean(FLOOR))
    {
        findings.push(Finding {
            claim: "The paper: it cuts the costs by 5.7 to 9.0 %.",
            holds: cut <= LARGEST_PRINTED_CUT,
            evidence: format!("It cuts {cut:.1} % on average. Even if a cost may fall to one unit, an LP shows that no method could cut less than {floor:.1} % on average."),
        });
        findings.push(Finding {
            claim: "Ours: the least cut is under half of the dichotomy’s.",
            holds: least < cut / 2.0,
            evidence: format!(
                "It is {least:.1} % on average, against an LP bound of {bound:.1} %."
            ),
        });
    }
    findings
}
