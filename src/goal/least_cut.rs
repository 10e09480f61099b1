use super::{Outcome, Quest};
use crate::model::{Cutoff, Observer};
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct LeastCutFrame {
    pub packing: crate::model::Packing,
}

pub fn solve(
    _: &Quest,
    _max_cuts: &[u64],
    _: &mut impl Observer<LeastCutFrame>,
    _: &mut dyn Cutoff,
) -> Outcome {
    todo!()
}
