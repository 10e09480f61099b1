//! The crate through its public API. One program, so that it links once.

mod common;
mod exact_one;
mod exact_several;
mod generators;
mod least_cut;
mod links;
mod papers;
mod public_files;
mod romanovskii;
mod runs;
mod targets;
mod validation;
mod worked;
