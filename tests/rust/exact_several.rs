//! `exact` on several resources and on divisible items.

use knapsack_playground::{Answer, Instance, Method, Scenario, Status, solve};
use proptest::prelude::*;

use crate::common::{brute_force, fits, instances, profit, seeded};

fn proved(instance: &Instance) -> Answer {
    let answer = solve(&Scenario::new(instance.clone(), Method::Exact)).unwrap();
    assert_eq!(answer.status, Status::Optimal);
    assert!(fits(instance, &answer.plan));
    assert_eq!(answer.profit, profit(instance, &answer.plan));
    assert_eq!(answer.bound, Some(answer.profit));
    answer
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn it_equals_brute_force_on_every_shape(
        instance in prop_oneof![
            instances(0..=12, 2..=6, 1, 100),
            instances(0..=12, 2..=3, 1, 3),
            instances(8..=12, 17..=24, 1, 1000),
            instances(0..=6, 2..=4, 5, 40),
            instances(1..=2, 2..=3, 300, 40),
            instances(10..=10, 2..=4, 1, (1 << 53) / 10 - 1),
        ],
    ) {
        prop_assert_eq!(proved(&instance).profit, brute_force(&instance));
    }
}
