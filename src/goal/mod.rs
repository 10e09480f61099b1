//! The methods that change the instance until an inner method's plan meets a target.

pub mod complement;
pub mod dichotomy;
pub mod least_cut;
mod lever;
mod quest;

pub use lever::Lever;
pub use quest::{Aim, Inner, Outcome, Probe, Quest};
