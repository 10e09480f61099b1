//! Tables 1 and 2 of Mammadov, Mammadov and Huseynov's paper on choosing items in pairs.

use super::study::{Bench, Measure, Source, Study, Summary, Values, share, tally};
use super::{Finding, Outcome, Trial};
use crate::{Error, Method};

const SIZES: [(u32, u32, u32); 12] = [
    (1, 100, 0),
    (1, 500, 0),
    (1, 1000, 0),
    (1, 2000, 0),
    (1, 3000, 0),
    (1, 5000, 0),
    (1, 10_000, 0),
    (20, 100, 0),
    (20, 500, 0),
    (20, 1000, 0),
    (20, 2000, 0),
    (20, 3000, 0),
];
/// For each size, in how many runs of ten pairs did better. It reports none worse.
const PRINTED: [u8; 12] = [2, 3, 5, 5, 6, 6, 7, 4, 5, 5, 7, 8];

const PAIRS: usize = 0;
const GREEDY: usize = 1;
const GAIN: usize = 2;

fn printed(Trial { recipe, .. }: &Trial) -> Option<f64> {
    let size =
        SIZES.iter().position(|size| (size.0, size.1) == (recipe.resources, recipe.items))?;
    Some(10.0 * f64::from(PRINTED[size]))
}

pub const STUDY: Study = Study {
    title: "Are two better than one?",
    question: "The pairs paper reports that taking two items at a time often beats greedy, and never does worse.",
    assumptions: "Ties go to the lower index. After the first best pair that does not fit, greedy finishes, and walks on past an item that does not fit.",
    axis: "% of runs",
    family: "pairs",
    sizes: &SIZES,
    ranges: &[999],
    percents: &[],
    repetitions: 10,
    search_ms: 10_000,
    measures: &[
        Measure::new("Pairs’ profit", Method::Pairs),
        Measure::new("Greedy’s profit", Method::Greedy),
        Measure::new("Pairs’ gain, %", Method::Pairs),
    ],
    measure,
    summary: &[
        Summary::charted(
            "Better, %",
            Source::Share(PAIRS, |it| it.values[PAIRS] > it.values[GREEDY]),
        ),
        Summary::listed(
            "Equal, %",
            Source::Share(PAIRS, |it| it.values[PAIRS] == it.values[GREEDY]),
        ),
        Summary::charted(
            "Worse, %",
            Source::Share(PAIRS, |it| it.values[PAIRS] < it.values[GREEDY]),
        ),
        Summary::listed("Mean gain, %", Source::Mean(GAIN)),
        Summary::charted("Better, %", Source::Printed(printed)),
        Summary::listed("Worse, %", Source::Printed(|trial| printed(trial).map(|_| 0.0))),
    ],
    findings,
};

fn measure(bench: &mut Bench) -> Result<Values, Error> {
    let (pairs, greedy) = (bench.solve(Method::Pairs)?.profit, bench.solve(Method::Greedy)?.profit);
    Ok(vec![Some(pairs), Some(greedy), share(pairs - greedy, greedy)])
}

fn findings(outcomes: &[&Outcome]) -> Vec<Finding> {
    let [worse, ..] = tally(outcomes, PAIRS, GREEDY);
    let mut findings = vec![Finding {
        claim: "The paper: pairs never do worse than greedy.",
        holds: worse == 0,
        evidence: format!("They do worse in {worse} of {} runs.", outcomes.len()),
    }];
    let claims = [
        (false, "The paper: with one resource they do better in at least 2 runs of 10.", 2),
        (true, "The paper: with several resources they do better in at least 4 runs of 10.", 4),
    ];
    for (several, claim, tenths) in claims {
        let part: Vec<&Outcome> = outcomes
            .iter()
            .copied()
            .filter(|it| (it.trial.recipe.resources > 1) == several)
            .collect();
        let [worse, equal, better] = tally(&part, PAIRS, GREEDY);
        findings.extend((!part.is_empty()).then(|| Finding {
            claim,
            holds: 10 * better >= tenths * part.len(),
            evidence: format!(
                "Of {} runs they are better in {better}, equal in {equal} and worse in {worse}.",
                part.len()
            ),
        }));
    }
    findings
}
