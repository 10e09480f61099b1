//! JSON in and out, with errors that name the field.

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{Error, Place};

/// `what` names the document in a message.
pub fn read<T: DeserializeOwned>(text: &str, what: &str) -> Result<T, Error> {
    let mut reader = serde_json::Deserializer::from_str(text);
    let value = serde_path_to_error::deserialize(&mut reader)
        .map_err(|error| refusal(what, &error.path().to_string(), error.inner()))?;
    reader.end().map_err(|error| refusal(what, ".", &error))?;
    Ok(value)
}

pub fn write(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("our documents have only string keys")
}

fn refusal(what: &str, path: &str, error: &serde_json::Error) -> Error {
    let (line, column) = (error.line(), error.column());
    let text = error.to_string();
    let cause = text.strip_suffix(&format!(" at line {line} column {column}")).unwrap_or(&text);
    let cause = [
        ("expected f64", "expected a finite number"),
        ("expected u32", "expected a whole number, 0 or more"),
        ("expected u64", "expected a whole number, 0 or more"),
        ("expected usize", "expected a whole number, 0 or more"),
        ("expected a sequence", "expected a list"),
        ("unknown variant", "unknown name"),
        ("EOF while parsing", "it is cut short in"),
    ]
    .iter()
    .fold(cause.to_owned(), |cause, (jargon, plain)| cause.replace(jargon, plain));
    let place = match (error.is_data(), path) {
        (true, ".") => String::new(),
        (true, _) => format!(" at {path}"),
        (false, _) => format!(" at line {line}, column {column}"),
    };
    Error::at(Place::Scenario, format!("The {what} is wrong{place}: {cause:.400}."))
}
