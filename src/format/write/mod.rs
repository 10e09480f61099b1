//! Instances out. A scenario writes its own JSON.

mod csv;
mod lp;

pub use csv::write_csv;
pub use lp::write_lp;
