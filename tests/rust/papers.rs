//! Pairs and the two mixed methods, against their rules written out as slowly as the papers do.

use std::cmp::Ordering;

use knapsack_playground::{Instance, Method, Never, Run, Scenario, Status, solve, solve_until};
use proptest::collection::vec;
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::common::{fits, instances, seeded};

pub fn frames(scenario: &Scenario) -> Vec<Value> {
    let mut run = Run::new(scenario, &mut Never).unwrap();
    let steps = 0..run.step_count();
    let frame = |index| serde_json::to_value(run.step(index)).unwrap()["frame"].take();
    steps.map(frame).collect()
}

fn events(instance: &Instance, method: Method, kinds: &[&str]) -> Vec<Value> {
    let frames = frames(&Scenario::new(instance.clone(), method));
    let events = frames.into_iter().map(|mut frame| frame["event"].take());
    events.filter(|event| kinds.iter().any(|kind| event["kind"] == *kind)).collect()
}

/// The instance in whole hundredths, as the plain rules need it.
struct Plain {
    profits: Vec<u128>,
    costs: Vec<Vec<u128>>,
    left: Vec<u128>,
    open: Vec<usize>,
    plan: Vec<f64>,
}

type Fraction = (u128, u128);

fn compare(a: Fraction, b: Fraction) -> Ordering {
    if a.1 == 0 || b.1 == 0 { b.1.min(1).cmp(&a.1.min(1)) } else { (a.0 * b.1).cmp(&(b.0 * a.1)) }
}

impl Plain {
    fn new(instance: &Instance) -> Self {
        let units = |value: &f64| (value * 100.0).round() as u128;
        let items = &instance.items;
        Self {
            profits: items.iter().map(|item| item.profit as u128).collect(),
            costs: items.iter().map(|item| item.costs.iter().map(units).collect()).collect(),
            left: instance.resources.iter().map(|it| units(&it.capacity.unwrap())).collect(),
            open: (0..items.len()).collect(),
            plan: vec![0.0; items.len()],
        }
    }

    fn need(&self, items: &[usize]) -> Vec<u128> {
        (0..self.left.len()).map(|i| items.iter().map(|&j| self.costs[j][i]).sum()).collect()
    }

    fn ratio(&self, items: &[usize]) -> Fraction {
        (items.iter().map(|&j| self.profits[j]).sum(), self.need(items).into_iter().max().unwrap())
    }

    fn take(&mut self, items: &[usize]) -> bool {
        let need = self.need(items);
        let fits = need.iter().zip(&self.left).all(|(need, left)| need <= left);
        if fits {
            self.left.iter_mut().zip(need).for_each(|(left, need)| *left -= need);
            items.iter().for_each(|&item| self.plan[item] = 1.0);
            self.open.retain(|item| !items.contains(item));
        }
        fits
    }

    fn best_pair(&self) -> Option<[usize; 2]> {
        let later = |&j: &usize| self.open.iter().filter(move |&&k| k > j).map(move |&k| [j, k]);
        let scored = self.open.iter().flat_map(later).map(|pair| (pair, self.ratio(&pair)));
        scored.min_by(|a, b| compare(b.1, a.1)).map(|(pair, _)| pair)
    }

    /// The score, but for a factor common to all items; none if a used-up resource is needed.
    fn penalised(&self, item: usize) -> Option<Fraction> {
        let all: u128 = self.left.iter().filter(|&&left| left > 0).product();
        let needed = self.costs[item].iter().zip(&self.left).filter(|it| *it.0 > 0);
        let penalty: Option<u128> =
            needed.map(|(cost, &left)| Some(cost * all.checked_div(left)?)).sum();
        penalty.map(|penalty| (self.profits[item], penalty))
    }

    fn best_item(&self, method: Method) -> Option<usize> {
        let score = |item| match method {
            Method::MixedPenalty => self.penalised(item),
            _ => Some(self.ratio(&[item])),
        };
        self.open.iter().copied().min_by(|&a, &b| match (score(a), score(b)) {
            (Some(a), Some(b)) => compare(b, a),
            (a, b) => b.is_some().cmp(&a.is_some()),
        })
    }

    /// Picks until a divisible item does not fit, which is then the last of the picks.
    fn pick_singly(&mut self, instance: &Instance, method: Method) -> Vec<usize> {
        let mut picks = Vec::new();
        while let Some(item) = self.best_item(method) {
            picks.push(item);
            if !self.take(&[item]) && instance.items[item].divisible == Some(true) {
                break;
            }
            self.open.retain(|&other| other != item);
        }
        picks
    }
}

/// Instances full of ties, near ties and rows of different scales.
fn awkward(most_items: usize) -> impl Strategy<Value = Instance> {
    let plain = prop_oneof![Just(2), Just(6), Just(999)]
        .prop_flat_map(move |largest| instances(0..=most_items, 1..=4, 1, largest));
    (plain, 0..6).prop_map(|(mut instance, twist)| {
        for item in &mut instance.items {
            match twist {
                0 => item.profit = item.costs[0] * 3.0,
                1 => item.profit = item.costs.iter().sum::<f64>() + 1.0,
                2 => item.costs[0] /= 100.0,
                _ => {}
            }
        }
        instance
    })
}

fn with_divisible(instances: impl Strategy<Value = Instance>) -> impl Strategy<Value = Instance> {
    (instances, vec(prop::bool::weighted(0.3), 1..9)).prop_map(|(mut instance, marks)| {
        for (item, &mark) in instance.items.iter_mut().zip(marks.iter().cycle()) {
            item.divisible = Some(mark);
        }
        instance
    })
}

/// Ratios that agree to more digits than a double holds.
fn nearly_equal(most_items: usize) -> impl Strategy<Value = Instance> {
    instances(0..=most_items, 1..=1, 1, 4).prop_map(|mut instance| {
        for item in &mut instance.items {
            item.costs[0] += 1e12;
            item.profit = item.costs[0] + item.profit.min(1.0);
        }
        instance.resources[0].capacity = Some(instance.items.len() as f64 * 7e11);
        instance
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn pairs_makes_the_papers_picks(
        instance in prop_oneof![3 => awkward(14), 3 => awkward(110), 1 => nearly_equal(80)],
    ) {
        let mut plain = Plain::new(&instance);
        let mut pairs = Vec::new();
        while let Some(pair) = plain.best_pair() {
            pairs.push(json!(pair));
            if !plain.take(&pair) {
                break;
            }
        }
        plain.pick_singly(&instance, Method::Greedy);
        let told = events(&instance, Method::Pairs, &["pair"]);
        let told = told.iter().map(|it| json!([it["cell"]["first"], it["cell"]["second"]]));
        prop_assert_eq!(told.collect::<Vec<_>>(), pairs);
        prop_assert_eq!(solve(&Scenario::new(instance, Method::Pairs)).unwrap().plan, plain.plan);
    }

    #[test]
    fn the_mixed_methods_make_the_papers_picks(
        instance in with_divisible(prop_oneof![3 => awkward(10), 3 => awkward(50), 1 => nearly_equal(20)]),
    ) {
        for method in [Method::MixedRatio, Method::MixedPenalty] {
            let mut plain = Plain::new(&instance);
            let picks = plain.pick_singly(&instance, method);
            let told = events(&instance, method, &["pick", "handOver"]);
            prop_assert_eq!(json!(told.iter().map(|it| &it["row"]["item"]).collect::<Vec<_>>()), json!(picks));

            let answer = solve(&Scenario::new(instance.clone(), method)).unwrap();
            prop_assert!(fits(&instance, &answer.plan) && answer.profit <= answer.bound.unwrap());
            for (item, (&found, &expected)) in answer.plan.iter().zip(&plain.plan).enumerate() {
                let went_to_lp = plain.open.contains(&item) && instance.items[item].divisible == Some(true);
                prop_assert!(found == expected || went_to_lp);
            }
        }
    }
}

#[test]
fn penalties_that_tie_exactly_go_to_the_lower_index() {
    // In doubles, 1/10 + 2/10 is more than 3/10.
    let rows: [(&[f64], f64); 2] = [(&[1.0, 3.0], 10.0), (&[2.0, 0.0], 10.0)];
    let picks = events(&Instance::from_rows(&[5.0, 5.0], &rows), Method::MixedPenalty, &["pick"]);
    assert_eq!(picks[0]["row"]["item"], 0);
}

/// Counts of polls stand for work, so this holds on any machine.
#[test]
fn ties_among_many_items_cost_little_work() {
    let shapes: [&dyn Fn(u32) -> [u32; 3]; 4] = [
        &|_| [7, 3, 5],
        &|j| [j % 997 + 1; 3],
        &|j| if j % 2 == 0 { [9, 1, 8] } else { [9, 8, 1] },
        &|j| [0, j % 91, j % 89],
    ];
    for (index, shape) in shapes.iter().enumerate() {
        let column = |at: usize| (0..20_000).map(|j| f64::from(shape(j)[at])).collect::<Vec<_>>();
        let (first, second) = (column(1), column(2));
        let half = |costs: &[f64]| (costs.iter().sum::<f64>() / 2.0).floor();
        let rows = [(&first[..], half(&first)), (&second[..], half(&second))];
        for method in [Method::Pairs, Method::MixedPenalty] {
            let scenario = Scenario::new(Instance::from_rows(&column(0), &rows), method);
            let mut polls = 0..200;
            let answer = solve_until(&scenario, &mut |_| polls.next().is_none());
            assert_eq!(answer.unwrap().status, Status::Feasible, "{method} on shape {index}");
        }
    }
}

#[test]
fn a_stopped_heuristic_keeps_a_plan_that_fits() {
    let column =
        |seed: u64| (0..9000).map(|j| ((j * j * seed + j) % 9973) as f64).collect::<Vec<_>>();
    let instance = Instance::from_rows(&column(3), &[(&column(5), 2e7), (&column(7), 2e7)]);
    for method in [Method::Pairs, Method::MixedPenalty] {
        let mut run = Run::new(&Scenario::new(instance.clone(), method), &mut |_| true).unwrap();
        assert_eq!(run.answer().status, Status::Stopped);
        assert!(run.answer().profit > 0.0 && fits(&instance, &run.answer().plan));
        assert!(run.step(run.step_count() - 1).is_some());
    }
}
