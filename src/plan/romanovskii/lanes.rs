//! Several resources side by side in a word, so that one subtraction tests them all.

use crate::model::Problem;

/// Each resource has as many bits as its capacity needs, under a guard bit. Taking more than is
/// left borrows that guard, and nothing from the resource above.
pub type Lanes = [u64; 2];

pub struct Resources {
    pub guards: Vec<Lanes>,
    /// With the guards set.
    pub capacities: Vec<Lanes>,
    /// Item by item, in the order given.
    pub costs: Vec<Lanes>,
}

impl Resources {
    pub fn new(problem: &Problem, items: &[usize]) -> Self {
        let (mut word, mut shift) = (0_usize, 0);
        let mut places = Vec::new();
        for row in &problem.rows {
            let bits = u64::BITS - row.capacity.leading_zeros();
            if shift + bits >= u64::BITS {
                (word, shift) = (word + 1, 0);
            }
            places.push((word, shift, 1 << (shift + bits)));
            shift += bits + 1;
        }
        let width = word / 2 + 1;
        let blank = |count: usize| vec![[0; 2]; count * width];
        let (mut guards, mut capacities, mut costs) = (blank(1), blank(1), blank(items.len()));
        for (row, (word, shift, guard)) in problem.rows.iter().zip(places) {
            guards.as_flattened_mut()[word] |= guard;
            capacities.as_flattened_mut()[word] |= guard | row.capacity << shift;
            for (lanes, &item) in costs.chunks_mut(width).zip(items) {
                lanes.as_flattened_mut()[word] |= row.costs[item].min(row.capacity + 1) << shift;
            }
        }
        Self { guards, capacities, costs }
    }
}
