use knapsack_playground::generate::{generate, recipe};
use knapsack_playground::{
    Answer, Instance, Item, Method, Never, Progress, Run, Scenario, Status, solve, solve_until,
};
use proptest::collection::vec;
use proptest::prelude::*;
use serde_json::Value;

use crate::common::{all_plans, instances, limit, profit, seeded};

fn asking(instance: &Instance, percent: f64) -> Scenario {
    Scenario::new(instance.clone(), Method::LeastCut).with_percent(percent)
}

fn generated(family: &str, items: u32, seed: u32) -> Instance {
    let mut recipe = recipe(family).unwrap();
    (recipe.items, recipe.seed) = (items, seed);
    generate(&recipe).unwrap()
}

fn max_cut(item: &Item) -> u64 {
    item.max_cut.map_or(item.costs[0] as u64 / 2, |cut| cut as u64)
}

fn overflow(instance: &Instance, plan: &[f64], cuts: &[f64]) -> u64 {
    let used = instance.items.iter().zip(plan).zip(cuts);
    let used: u64 = used.map(|((item, &x), cut)| (item.costs[0] - cut) as u64 * x as u64).sum();
    used.saturating_sub(instance.resources[0].capacity.unwrap() as u64)
}

/// The least total cut for one plan, found by cutting the most-taken item first.
fn cut_for(instance: &Instance, plan: &[f64]) -> Option<u64> {
    let mut over = overflow(instance, plan, &vec![0.0; plan.len()]);
    let mut items: Vec<_> = plan.iter().map(|&x| x as u64).zip(&instance.items).collect();
    items.sort_by_key(|&(amount, _)| std::cmp::Reverse(amount));
    let mut total = 0;
    for (amount, item) in items.into_iter().filter(|&(amount, _)| amount > 0) {
        let cut = over.div_ceil(amount).min(max_cut(item));
        over = over.saturating_sub(cut * amount);
        total += cut;
    }
    (over == 0).then_some(total)
}

fn least_by_brute_force(instance: &Instance, target: f64) -> Option<u64> {
    let meeting = all_plans(instance).into_iter().filter(|plan| profit(instance, plan) >= target);
    meeting.filter_map(|plan| cut_for(instance, &plan)).min()
}

/// Returns the total cut and its bound.
fn check(instance: &Instance, answer: &Answer) -> (f64, f64) {
    let goal = answer.goal.as_ref().unwrap();
    assert_eq!(overflow(instance, &answer.plan, &goal.change), 0);
    assert!(profit(instance, &answer.plan) >= goal.target);
    for ((item, &amount), &cut) in instance.items.iter().zip(&answer.plan).zip(&goal.change) {
        assert!(amount <= limit(item) && cut <= max_cut(item) as f64);
    }
    let (total, bound) = (answer.total_change.unwrap(), answer.bound.unwrap());
    assert!(bound <= total);
    assert_eq!(answer.status == Status::Optimal, bound == total);
    (total, bound)
}

fn equals_brute_force(instance: &Instance, percent: u32) {
    let answer = solve(&asking(instance, percent.into())).unwrap();
    match least_by_brute_force(instance, answer.goal.as_ref().unwrap().target) {
        Some(least) => assert_eq!(check(instance, &answer), (least as f64, least as f64)),
        None => assert_eq!(answer.status, Status::Unreachable),
    }
}

/// With the default largest cuts, or with any from none to the whole cost.
fn with_cuts(instances: impl Strategy<Value = Instance>) -> impl Strategy<Value = Instance> {
    (instances, proptest::option::of(vec(-0.2..1.2_f64, 12))).prop_map(|(mut instance, shares)| {
        for (item, share) in instance.items.iter_mut().zip(shares.unwrap_or_default()) {
            item.max_cut = Some((item.costs[0] * share.clamp(0.0, 1.0)).floor());
        }
        instance
    })
}

fn frames(scenario: &Scenario) -> Vec<Value> {
    let mut run = Run::new(scenario, &mut Never).unwrap();
    assert_eq!(run.answer(), &solve(scenario).unwrap());
    let count = run.step_count();
    (0..count).map(|step| serde_json::to_value(run.step(step)).unwrap()["frame"].take()).collect()
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn the_total_cut_equals_brute_force(
        instance in with_cuts(prop_oneof![
            instances(0..=10, 1..=1, 1, 60),
            instances(1..=6, 1..=1, 5, 6),
            instances(1..=6, 1..=1, 5, 100),
            instances(1..=3, 1..=1, 30, 1000),
        ]),
        percent in 0..70_u32,
    ) {
        equals_brute_force(&instance, percent);
    }

    #[test]
    fn it_is_exact_with_numbers_near_the_limit(
        instance in with_cuts(instances(1..=5, 1..=1, 4, 3)),
        noise in vec(0..4_u32, 10),
        percent in 0..70_u32,
    ) {
        // Huge and nearly equal numbers are the ones that floating point cannot tell apart.
        const HUGE: f64 = 1.4e14;
        let mut instance = instance;
        for (item, noise) in instance.items.iter_mut().zip(noise.chunks(2)) {
            item.profit = item.profit * HUGE + f64::from(noise[0]);
            item.costs[0] = item.costs[0] * HUGE + f64::from(noise[1]);
            item.max_cut = item.max_cut.map(|cut| cut * HUGE);
        }
        instance.resources[0].capacity = instance.resources[0].capacity.map(|it| it * HUGE);
        equals_brute_force(&instance, percent);
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_story_only_lowers_the_record_and_only_raises_the_bound(
        instance in with_cuts(instances(1..=30, 1..=1, 25, 200)),
        percent in 1..40_u32,
    ) {
        let scenario = asking(&instance, percent.into());
        let (answer, frames) = (solve(&scenario).unwrap(), frames(&scenario));
        prop_assert!(frames.len() <= 60);
        let last = frames.last().unwrap();
        prop_assert_eq!(last["total"].as_f64(), answer.total_change);
        prop_assert!(frames.iter().filter_map(|frame| frame["bound"].as_f64()).is_sorted());
        for frame in &frames {
            let cuts = frame["rows"].as_array().unwrap().iter().map(|row| row["cut"].as_f64());
            prop_assert_eq!(cuts.sum::<Option<f64>>(), frame["total"].as_f64());
            let record = frame["records"].as_array().unwrap().last();
            if let Some(record) = record.filter(|_| frame["overflow"] == 0.0) {
                prop_assert_eq!(&record["total"], &frame["total"]);
            }
        }
    }
}

#[test]
fn on_the_papers_family_it_proves_less_than_half_of_the_dichotomys_cut() {
    for (items, seed) in [100, 200, 500, 1000].into_iter().zip(1..) {
        let instance = generated("cost-dichotomy", items, seed);
        let (total, bound) = check(&instance, &solve(&asking(&instance, 20.0)).unwrap());
        let dichotomy = Scenario::new(instance, Method::CostDichotomy).with_percent(20.0);
        assert_eq!(total, bound);
        assert!(2.0 * total < solve(&dichotomy).unwrap().total_change.unwrap());
    }
}

#[test]
fn the_most_items_and_the_largest_limits_end_close_to_their_bound() {
    let mut plenty = generated("cost-dichotomy", 300, 1);
    plenty.items.iter_mut().for_each(|item| item.limit = item.limit.map(|limit| limit * 1e8));
    plenty.resources[0].capacity = plenty.resources[0].capacity.map(|capacity| capacity * 1e8);
    for instance in [generated("cost-dichotomy", 100_000, 1), plenty] {
        let (total, bound) = check(&instance, &solve(&asking(&instance, 20.0)).unwrap());
        assert!(total <= bound * 1.001, "{total} against {bound}");
    }
}

#[test]
fn stopped_at_any_moment_it_keeps_a_plan_and_a_true_bound() {
    let instance = generated("cost-dichotomy", 200, 3);
    let scenario = asking(&instance, 20.0);
    let least = solve(&scenario).unwrap().total_change.unwrap();
    let stopped_after = |mut asks: i32| {
        let mut cutoff = |_: Progress| {
            asks -= 1;
            asks < 0
        };
        let answer = solve_until(&scenario, &mut cutoff).unwrap();
        let (total, bound) = check(&instance, &answer);
        assert!(bound <= least && least <= total);
        answer.status
    };
    let statuses: Vec<Status> = (0..30).map(stopped_after).collect();
    assert_eq!((statuses[0], statuses[29]), (Status::Stopped, Status::Optimal));
    assert!(!statuses.contains(&Status::Feasible));
}

#[test]
fn a_target_that_the_dichotomy_misses_is_reached_if_any_plan_meets_it() {
    // Even at full cuts greedy takes the small item, and leaves no room for the large one.
    let instance = Instance::from_rows(&[3.0, 10.0], &[(&[2.0, 20.0], 10.0)]);
    let dichotomy = Scenario::new(instance.clone(), Method::CostDichotomy).with_percent(100.0);
    assert_eq!(solve(&dichotomy).unwrap().status, Status::Unreachable);
    assert_eq!(check(&instance, &solve(&asking(&instance, 100.0)).unwrap()), (10.0, 10.0));
}
