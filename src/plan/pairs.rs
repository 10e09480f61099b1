use crate::model::{Cutoff, Observer, Problem, Solution};
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PairsFrame {
    pub packing: crate::model::Packing,
}

pub fn solve(_: &Problem, _: &mut impl Observer<PairsFrame>, _: &mut dyn Cutoff) -> Solution {
    todo!()
}
