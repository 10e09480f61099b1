//! Tables 1 to 4 of Mammadov and Mammadov's "Algorithm for finding guaranteed solution in
//! knapsack problem".

use super::study::{
    Bench, Measure, Opens, Source, Study, Summary, Values, change_of, mean, share, tally,
};
use super::{Finding, Outcome, Trial};
use crate::{Error, Method, Status, least_change};

const SIZES: [(u32, u32, u32); 6] =
    [(1, 100, 0), (1, 200, 0), (1, 500, 0), (1, 1000, 0), (1, 2000, 0), (1, 5000, 0)];
const RANGES: [u32; 2] = [99, 999];
const PERCENTS: [f64; 4] = [1.0, 2.0, 3.0, 5.0];

/// By range, size and p: δ for complement and for the dichotomy. The last column of Table 4 is
/// headed p = 5, but its figures are those of p = 3.
#[rustfmt::skip]
const PRINTED: [(u32, u32); 47] = [
    (24, 25), (51, 51), (90, 103), (154, 154),
    (64, 65), (118, 130), (180, 209), (285, 313),
    (147, 140), (287, 281), (426, 530), (727, 795),
    (296, 330), (599, 594), (900, 1057), (1514, 1585),
    (609, 617), (1226, 1236), (1856, 2199), (3128, 3298),
    (1505, 1505), (3023, 3345), (4560, 5352), (7691, 8028),
    (266, 196), (541, 540), (786, 1048), (1428, 2097),
    (549, 661), (1070, 1190), (1718, 2116), (2881, 3174),
    (1430, 1378), (2841, 2841), (4315, 5348), (7241, 8022),
    (2978, 2999), (5961, 5999), (9046, 10667), (15135, 16002),
    (6121, 6242), (12285, 12485), (18591, 22197), (31317, 33295),
    (15102, 15190), (30316, 30382), (45680, 54014),
];

const COMPLEMENT: usize = 0;
const DICHOTOMY: usize = 1;
const LEAST: usize = 2;
const SAVING: usize = 3;

fn printed(Trial { recipe, percent, .. }: &Trial) -> Option<(f64, f64)> {
    let range = RANGES.iter().position(|&it| it == recipe.range)?;
    let size = SIZES.iter().position(|it| it.1 == recipe.items)?;
    let percent = PERCENTS.iter().position(|it| Some(*it) == *percent)?;
    let &(complement, dichotomy) =
        PRINTED.get((range * SIZES.len() + size) * PERCENTS.len() + percent)?;
    Some((complement.into(), dichotomy.into()))
}

fn saving((complement, dichotomy): (f64, f64)) -> Option<f64> {
    share(dichotomy - complement, dichotomy)
}

pub const STUDY: Study = Study {
    title: "Complement or dichotomy?",
    question: "The complement paper reports that leaving things out needs less added capacity than the dichotomy in 36 of 47 runs.",
    assumptions: "Both methods plan with greedy. The paper does not say when its rival stops; ours runs until the range is one unit wide. The least δ is proved by exact.",
    axis: "capacity that complement saves, % of the dichotomy’s",
    family: "complement",
    sizes: &SIZES,
    ranges: &RANGES,
    percents: &PERCENTS,
    repetitions: 5,
    search_ms: 2000,
    measures: &[
        Measure::new("Complement’s δ", Method::Complement),
        Measure::new("Dichotomy’s δ", Method::CapacityDichotomy),
        Measure {
            name: "Least δ",
            opens: Opens { inner: Some(Method::Exact), ..Opens::new(Method::Complement) },
        },
        Measure::new("Saving, %", Method::Complement),
    ],
    measure,
    summary: &[
        Summary::listed("Complement’s δ", Source::Mean(COMPLEMENT)),
        Summary::listed("Dichotomy’s δ", Source::Mean(DICHOTOMY)),
        Summary::listed("Least δ", Source::Mean(LEAST)),
        Summary::charted("Saving, %", Source::Mean(SAVING)),
        Summary::listed("Complement’s δ", Source::Printed(|trial| Some(printed(trial)?.0))),
        Summary::listed("Dichotomy’s δ", Source::Printed(|trial| Some(printed(trial)?.1))),
        Summary::charted("Saving, %", Source::Printed(|trial| saving(printed(trial)?))),
    ],
    findings,
};

fn measure(bench: &mut Bench) -> Result<Values, Error> {
    let dichotomy = change_of(&bench.solve(Method::CapacityDichotomy)?);
    let complement = change_of(&bench.solve(Method::Complement)?);
    let least = least_change(&bench.scenario, &mut bench.deadline())?;
    bench.stopped |= least.as_ref().is_some_and(|answer| answer.status == Status::Stopped);
    Ok(vec![
        complement,
        dichotomy,
        least.as_ref().and_then(change_of),
        complement.zip(dichotomy).and_then(saving),
    ])
}

fn findings(outcomes: &[&Outcome]) -> Vec<Finding> {
    let [better, equal, worse] = tally(outcomes, COMPLEMENT, DICHOTOMY);
    let runs = better + equal + worse;
    let [_, least, _] = tally(outcomes, COMPLEMENT, LEAST);
    let printed_saving =
        PRINTED.iter().filter_map(|&(a, b)| saving((a.into(), b.into()))).sum::<f64>()
            / PRINTED.len() as f64;
    vec![
        Finding {
            claim: "The paper: complement needs less than the dichotomy more often than not.",
            holds: 2 * better > runs,
            evidence: format!(
                "Of {runs} runs it needs less in {better}, the same in {equal} and more in {worse}. The paper says 36, 4 and 7; its tables show 37, 4 and 6."
            ),
        },
        Finding {
            claim: "The paper’s tables: it saves several per cent.",
            holds: mean(outcomes, SAVING).is_some_and(|saving| saving >= 2.0),
            evidence: format!(
                "The mean saving is {:.1} %; the printed figures give {printed_saving:.1} %.",
                mean(outcomes, SAVING).unwrap_or(0.0)
            ),
        },
        Finding {
            claim: "The paper calls its δ the minimal one.",
            holds: least == runs,
            evidence: format!("It is the least possible in {least} of {runs} runs."),
        },
    ]
}
