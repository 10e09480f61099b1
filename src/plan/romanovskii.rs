use crate::model::{Cutoff, Observer, Problem, Solution};
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RomanovskiiFrame {
    pub packing: crate::model::Packing,
}

pub enum Order {
    Paper,
    Ratio,
}
pub fn solve(
    _: &Problem,
    _: Order,
    _: &mut impl Observer<RomanovskiiFrame>,
    _: &mut dyn Cutoff,
) -> Solution {
    todo!()
}
