//! Instance files in and out.

mod benchmark;
mod notes;

use serde::Serialize;

use crate::model::{Error, Instance};
use notes::Notes;

/// What a file holds.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Reading {
    /// Its problems, in order. A capacity that the file does not give is `None`.
    pub instances: Vec<Instance>,
    /// What was skipped, rounded or guessed.
    pub notices: Vec<String>,
}

/// Reads a file, whose format is recognised by its content. The name serves only as a title.
pub fn read_instances(bytes: &[u8], file_name: &str) -> Result<Reading, Error> {
    let mut notes = Notes::default();
    let mut instances = benchmark::read(&String::from_utf8_lossy(bytes), &mut notes)?;
    let name = file_name.rsplit(['/', '\\']).next().unwrap_or_default();
    let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    let several = instances.len() > 1;
    for (index, instance) in instances.iter_mut().enumerate() {
        let title = if several { format!("{stem}, problem {}", index + 1) } else { stem.into() };
        instance.title.get_or_insert(title);
    }
    Ok(Reading { instances, notices: notes.into_notices() })
}
