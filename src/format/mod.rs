//! Instance files in and out. docs/formats.md describes what is read.
//!
//! ```
//! use knapsack_playground::format::read_instances;
//!
//! let file = "Item;Profit;Weight (kg)\nTent;40;2,5\nStove;25;1,25\nCapacity;;3\n";
//! let reading = read_instances(file.as_bytes(), "camping.csv")?;
//! assert_eq!(reading.instances[0].items[1].costs, [1.25]);
//! assert_eq!(reading.instances[0].resources[0].capacity, Some(3.0));
//! # Ok::<(), knapsack_playground::Error>(())
//! ```

mod benchmark;
mod encoding;
mod notes;
mod saved;
mod survey;
mod table;
mod write;

use serde::Serialize;
pub use survey::{Choices, Column, Encoding, Layout, Role, Survey};
pub use table::read_numbers;
pub use write::{write_csv, write_lp};

use crate::model::limits::MAX_BYTES;
use crate::model::number::grouped;
use crate::model::{Error, Instance, Place, Validated};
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
    read_with(bytes, file_name, &Choices::default()).0
}

/// Reads a file as a person has chosen, and says what else they could choose.
pub fn read_with(
    bytes: &[u8],
    file_name: &str,
    choices: &Choices,
) -> (Result<Reading, Error>, Survey) {
    let mut notes = Notes::default();
    let read = read(bytes, choices, &mut notes).map(|instances| titled(instances, file_name));
    let (notices, survey) = notes.finish();
    (read.map(|instances| Reading { instances, notices }), survey)
}

fn read(bytes: &[u8], choices: &Choices, notes: &mut Notes) -> Result<Vec<Instance>, Error> {
    check_length(bytes.len())?;
    let instances = if bytes.starts_with(b"PK\x03\x04") {
        table::read_workbook(bytes, choices, notes)?
    } else {
        let text = encoding::decode(bytes, choices.encoding, notes)?;
        let text = without_fence(&text);
        if text.trim().is_empty() {
            return Err(refusal("The file is empty."));
        } else if saved::is_json(text) {
            return Ok(vec![saved::read(text, notes)?]);
        }
        match benchmark::read(text, choices.layout, notes) {
            Some(read) => read?,
            None => vec![table::read_text(text, choices, notes)?],
        }
    };
    instances.iter().try_for_each(|instance| check(instance).map(drop))?;
    Ok(instances)
}

/// Text that is copied from a chat often stands between two lines of backticks.
fn without_fence(text: &str) -> &str {
    let inside = text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    inside.map_or(text, |inside| inside.trim_start_matches(char::is_alphanumeric))
}

pub(crate) fn check_length(bytes: usize) -> Result<(), Error> {
    if bytes > MAX_BYTES { Err(too_large("The file has", bytes as u64)) } else { Ok(()) }
}

/// The checks that solving makes, except that a capacity may be missing. Gives their notices.
fn check(instance: &Instance) -> Result<Vec<String>, Error> {
    let mut complete = instance.clone();
    complete.resources.iter_mut().for_each(|it| it.capacity = it.capacity.or(Some(0.0)));
    Ok(Validated::new(&complete, 0)?.notices)
}

fn titled(mut instances: Vec<Instance>, file_name: &str) -> Vec<Instance> {
    let name = file_name.rsplit(['/', '\\']).next().unwrap_or_default();
    let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    let several = instances.len() > 1;
    for (index, instance) in instances.iter_mut().enumerate() {
        let title = if several { format!("{stem}, problem {}", index + 1) } else { stem.into() };
        // An empty title is how a saved file says that it has none.
        instance.title = instance.title.take().or(Some(title)).filter(|it| !it.is_empty());
    }
    instances
}

fn refusal(message: impl Into<String>) -> Error {
    Error::at(Place::File, message)
}

fn too_large(subject: &str, bytes: u64) -> Error {
    let limit = grouped(MAX_BYTES as u64);
    refusal(format!("{subject} {} bytes; the limit is {limit} (50 MB).", grouped(bytes)))
}
