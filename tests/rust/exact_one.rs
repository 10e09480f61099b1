//! `exact` on one resource and whole items.

use knapsack_playground::{Answer, Instance, Method, Scenario, Status, solve};
use proptest::prelude::*;

use crate::common::{brute_force, fits, instances, profit, seeded};

/// Solves to the end, and checks all that can be checked without knowing the optimum.
fn proved(instance: &Instance) -> Answer {
    let answer = solve(&Scenario::new(instance.clone(), Method::Exact)).unwrap();
    assert_eq!((answer.status, answer.bound), (Status::Optimal, Some(answer.profit)));
    assert!(fits(instance, &answer.plan));
    assert_eq!(profit(instance, &answer.plan), answer.profit);
    answer
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn it_equals_brute_force(instance in prop_oneof![
        instances(0..=10, 1..=1, 1, 6),
        instances(0..=10, 1..=1, 1, 1000),
        instances(0..=5, 1..=1, 6, 8),
        instances(0..=3, 1..=1, 20, 100),
        instances(8..=8, 1..=1, 1, (1 << 50) - 1),
    ]) {
        prop_assert_eq!(proved(&instance).profit, brute_force(&instance));
    }
}
