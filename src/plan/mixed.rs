use crate::model::{Cutoff, Observer, Problem, Solution};
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct MixedFrame {
    pub packing: crate::model::Packing,
}

pub enum Rule {
    Ratio,
    Penalty,
}
pub fn solve(
    _: &Problem,
    _: Rule,
    _: &mut impl Observer<MixedFrame>,
    _: &mut dyn Cutoff,
) -> Solution {
    todo!()
}
