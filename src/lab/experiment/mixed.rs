//! Tables 1 to 9 of Mamedov, Nagiyeva and Veliyev's paper on mixed-Boolean problems.

use super::study::{Bench, Measure, Source, Study, Summary, Values, mean, share, tally};
use super::{Finding, Outcome, Trial};
use crate::model::{Silent, Validated};
use crate::plan::greedy;
use crate::plan::relaxation::relax;
use crate::{Error, Method};

const SIZES: [(u32, u32, u32); 9] = [
    (20, 50, 35),
    (20, 50, 20),
    (20, 50, 5),
    (30, 60, 42),
    (30, 60, 24),
    (30, 60, 6),
    (5, 90, 62),
    (5, 90, 34),
    (5, 90, 6),
];
/// For each size, the three gaps to the LP of the ratio and of the penalty, in per cent.
const PRINTED: [[[u8; 3]; 2]; 9] = [
    [[10, 19, 13], [1, 0, 4]],
    [[12, 22, 17], [1, 3, 5]],
    [[17, 23, 18], [1, 3, 5]],
    [[19, 14, 17], [3, 2, 3]],
    [[19, 14, 21], [3, 3, 3]],
    [[20, 17, 26], [3, 3, 4]],
    [[6, 10, 12], [4, 3, 7]],
    [[8, 9, 13], [6, 4, 10]],
    [[8, 11, 14], [8, 9, 13]],
];

const RATIO: usize = 0;
const PENALTY: usize = 1;
const OPTIMUM: usize = 2;
const LOWER: usize = 3;

fn printed(Trial { recipe, .. }: &Trial, rule: usize) -> Option<f64> {
    let size =
        SIZES.iter().position(|&it| it == (recipe.resources, recipe.items, recipe.divisible))?;
    Some(f64::from(PRINTED[size][rule].iter().sum::<u8>()) / 3.0)
}

pub const STUDY: Study = Study {
    title: "Does pricing scarcity pay?",
    question: "The mixed-Boolean paper reports that ranking by a rising penalty comes much closer to the LP bound than ranking once.",
    assumptions: "The paper gives no capacities, so each is 0.4 of what all the items need. Its figures are the means of its three runs for each shape.",
    axis: "gap to the LP bound, %",
    family: "mixed-boolean",
    sizes: &SIZES,
    ranges: &[99],
    percents: &[],
    repetitions: 5,
    search_ms: 1500,
    measures: &[
        Measure::new("Ratio’s gap, %", Method::MixedRatio),
        Measure::new("Penalty’s gap, %", Method::MixedPenalty),
        Measure::new("Optimum’s gap, %", Method::Exact),
        Measure::new("Lower bound’s gap, %", Method::MixedRatio),
    ],
    measure,
    summary: &[
        Summary::charted("Ratio’s gap, %", Source::Mean(RATIO)),
        Summary::charted("Penalty’s gap, %", Source::Mean(PENALTY)),
        Summary::charted("Optimum’s gap, %", Source::Mean(OPTIMUM)),
        Summary::charted("Ratio’s gap, %", Source::Printed(|trial| printed(trial, RATIO))),
        Summary::charted("Penalty’s gap, %", Source::Printed(|trial| printed(trial, PENALTY))),
    ],
    findings,
};

fn measure(bench: &mut Bench) -> Result<Values, Error> {
    let problem = Validated::new(&bench.scenario.instance, 0)?.problem;
    let upper = relax(&problem).value;
    let mut profits = Vec::new();
    for method in [Method::MixedRatio, Method::MixedPenalty, Method::Exact] {
        profits.push(bench.solve(method)?.profit);
    }
    profits.push(greedy::solve(&problem, &mut Silent).profit);
    Ok(profits.iter().map(|profit| share((upper - profit).max(0.0), upper)).collect())
}

fn findings(outcomes: &[&Outcome]) -> Vec<Finding> {
    let runs = outcomes.len();
    let [wins, ..] = tally(outcomes, PENALTY, RATIO);
    let [ratio, penalty, optimum] =
        [RATIO, PENALTY, OPTIMUM].map(|it| mean(outcomes, it).unwrap_or(0.0));
    let [ratio_below, penalty_below] = [RATIO, PENALTY].map(|it| tally(outcomes, it, LOWER)[2]);
    vec![
        Finding {
            claim: "The paper: the penalty beats the ratio in most runs.",
            holds: 2 * wins > runs,
            evidence: format!(
                "It does in {wins} of {runs}. The mean gaps to the LP are {penalty:.1} % and {ratio:.1} %; the optimum’s own is {optimum:.1} %."
            ),
        },
        Finding {
            claim: "The paper’s tables: both methods stay above its lower bound.",
            holds: ratio_below + penalty_below == 0,
            evidence: format!(
                "Of {runs} runs, the ratio falls below it in {ratio_below} and the penalty in {penalty_below}. It bounds the optimum, not these methods."
            ),
        },
    ]
}
