use knapsack_playground::{Instance, Method, Scenario, Status, solve, solve_until};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::common::{brute_force, fits, instances, seeded};
use crate::papers::frames;

fn scenario(instance: &Instance, plain_order: bool) -> Scenario {
    let mut scenario = Scenario::new(instance.clone(), Method::Romanovskii);
    scenario.plain_order = Some(plain_order);
    scenario
}

/// Small numbers, each added to 0 or to something huge, so that one unit decides.
fn lopsided() -> impl Strategy<Value = Instance> {
    let huge = prop_oneof![Just(1e9), Just(1e12), Just(8e14)];
    (instances(0..=11, 1..=3, 1, 7), huge, 0..4).prop_map(|(mut instance, huge, shape)| {
        let lift =
            |number: &mut f64| *number += if shape == 0 { *number % 2.0 } else { 1.0 } * huge;
        for item in &mut instance.items {
            if shape != 1 {
                lift(&mut item.profit);
            }
            if shape != 2 {
                item.costs.iter_mut().for_each(lift);
            }
        }
        for resource in instance.resources.iter_mut().filter(|_| shape != 2) {
            resource.capacity = resource.capacity.map(|it| it + (it / 4.0).floor().min(9.0) * huge);
        }
        instance
    })
}

/// Profits close to costs, on which a search needs many nodes.
fn correlated(items: usize) -> impl Strategy<Value = Instance> {
    instances(items..=items, 2..=3, 1, 99).prop_map(|mut instance| {
        for item in &mut instance.items {
            item.profit = item.costs.iter().sum::<f64>() + item.profit % 9.0;
        }
        instance
    })
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn both_orders_find_the_optimum(
        instance in prop_oneof![
            instances(0..=10, 1..=4, 1, 3),
            instances(0..=10, 1..=4, 1, 99),
            instances(0..=10, 1..=3, 1, 800_000_000_000_000),
            lopsided(),
        ],
    ) {
        let optimum = brute_force(&instance);
        for plain_order in [false, true] {
            let answer = solve(&scenario(&instance, plain_order)).unwrap();
            prop_assert_eq!((answer.status, answer.profit), (Status::Optimal, optimum));
            prop_assert!(fits(&instance, &answer.plan));
        }
    }
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn every_frame_accounts_for_every_node(instance in correlated(15), plain_order: bool) {
        let frames = frames(&scenario(&instance, plain_order));
        let optimum = number(&frames.last().unwrap()["record"]);
        let visited = |step: usize| frames[step]["tree"].as_array().unwrap().last().unwrap();
        for frame in &frames {
            prop_assert!((number(&frame["record"])..=number(&frame["bound"])).contains(&optimum));
            let tree = frame["tree"].as_array().unwrap();
            prop_assert_eq!(tree.iter().map(|it| number(&it["size"])).sum::<f64>(), number(&frame["nodes"]));
            for node in tree {
                let step = number(&node["step"]) as usize;
                prop_assert_eq!(&node["depth"], &visited(step)["depth"]);
                if node["kind"] == "misfit" {
                    prop_assert!(frames[step]["event"]["shortage"].is_object());
                } else {
                    prop_assert_eq!(&node["estimate"], &visited(step)["estimate"]);
                }
            }
        }
    }

    #[test]
    fn a_stopped_search_brackets_the_optimum(instance in correlated(30), plain_order: bool) {
        let optimum = solve(&scenario(&instance, false)).unwrap().profit;
        let stopped = solve_until(&scenario(&instance, plain_order), &mut |_| true).unwrap();
        prop_assert!(fits(&instance, &stopped.plan));
        prop_assert!((stopped.profit..=stopped.bound.unwrap()).contains(&optimum));
    }
}

#[test]
fn the_worked_example_has_its_known_figures() {
    let rows: [(&[f64], f64); 2] =
        [(&[9.0, 4.0, 13.0, 3.0, 8.0, 2.0], 19.0), (&[3.0, 11.0, 6.0, 8.0, 7.0, 10.0], 26.0)];
    let instance = Instance::from_rows(&[31.0, 24.0, 40.0, 17.0, 29.0, 22.0], &rows);
    let frames = frames(&scenario(&instance, false));
    let opening = &frames[0]["opening"];
    let near = |value: &Value, expected: f64| (number(value) - expected).abs() < 1e-9;
    assert!(near(&opening["relaxed"], 89.6) && near(&frames[5]["tree"][0]["estimate"], 89.6));
    assert!(near(&opening["duals"][0], 151.0 / 60.0) && near(&opening["duals"][1], 19.0 / 15.0));
    let order: Vec<_> = opening["rows"].as_array().unwrap().iter().map(|it| &it["item"]).collect();
    assert_eq!(json!(order), json!([0, 5, 4, 1, 2, 3]));
    assert_eq!(opening["sizes"], json!([2, 2, 2]));
    assert_eq!(frames[4]["record"], 53.0);
    assert_eq!(frames.last().unwrap()["record"], 82.0);
}
