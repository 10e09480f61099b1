//! Reads a table's numbers, each in the light of the others.

use std::collections::HashMap;

use super::columns::Field;
use super::figures::{Figure, Marks};
use super::grid::Record;
use crate::format::notes::quoted;
use crate::format::{Notes, Role};
use crate::model::Error;

pub struct Cells<'a> {
    pub notes: &'a mut Notes,
    chosen_comma: Option<bool>,
    usual_comma: Option<bool>,
    in_table: Marks,
    in_column: HashMap<u32, Marks>,
    /// The first currency or unit of each column.
    units: HashMap<u32, String>,
}

impl<'a> Cells<'a> {
    pub fn new(
        body: &[Record],
        fields: &[Field],
        (chosen_comma, usual_comma): (Option<bool>, Option<bool>),
        notes: &'a mut Notes,
    ) -> Self {
        let (mut in_table, mut in_column) = (Marks::default(), HashMap::<u32, Marks>::new());
        for field in fields.iter().filter(|it| !matches!(it.role, Role::Name | Role::Skip)) {
            let marks = in_column.entry(field.position).or_default();
            let cells = body.iter().filter_map(|record| record.get(field.position));
            for figure in cells.filter(|cell| cell.raw.contains(['.', ','])).filter_map(Figure::of)
            {
                marks.note(&figure);
                in_table.note(&figure);
            }
        }
        Self { notes, chosen_comma, usual_comma, in_table, in_column, units: HashMap::new() }
    }

    /// `what` names the cell in a message.
    pub fn required(&mut self, record: &Record, position: u32, what: &str) -> Result<f64, Error> {
        let figure = record.get(position).and_then(Figure::of);
        let figure = figure.ok_or_else(|| record.fault(position, what, "it must be a number"))?;
        if !figure.unit.is_empty() {
            let usual = self.units.entry(position).or_insert_with(|| figure.unit.clone());
            if *usual != figure.unit {
                let rule = format!("others are in {}, and units are not converted", quoted(usual));
                return Err(record.fault(position, what, &rule));
            }
        }
        self.value(&figure, record, position, what)
    }

    pub fn optional(
        &mut self,
        record: &Record,
        position: u32,
        what: &str,
    ) -> Result<Option<f64>, Error> {
        record.get(position).map(|_| self.required(record, position, what)).transpose()
    }

    /// The value of a figure that stands in this cell.
    pub fn value(
        &mut self,
        figure: &Figure,
        record: &Record,
        position: u32,
        what: &str,
    ) -> Result<f64, Error> {
        let comma = match figure.is_doubtful() {
            true => self.settle(figure, record, position, what)?,
            false => figure.proves_comma() == Some(true),
        };
        let value = figure.value(comma).unwrap_or(f64::NAN);
        let exact = self.notes.exact(value, || record.place(position));
        exact.map_err(|rule| record.fault(position, what, rule))
    }

    /// Whether a number such as 1,234 has a decimal comma.
    fn settle(
        &mut self,
        figure: &Figure,
        record: &Record,
        position: u32,
        what: &str,
    ) -> Result<bool, Error> {
        let column = self.in_column.get(&position).copied().unwrap_or_default();
        let proved = column.decimal_comma().or(self.in_table.decimal_comma());
        if let Some(comma) = proved {
            return Ok(comma);
        }
        let text = record.get(position).map_or("", |cell| cell.text());
        let has_point = !text.contains(',');
        let usual =
            self.usual_comma.or(has_point.then_some(false)).filter(|_| !self.in_table.conflict());
        let comma = self.chosen_comma.or(usual);
        let reading = |comma| figure.value(comma).unwrap_or_default();
        // Between commas, a point is what every program means by it.
        let is_plain = has_point && self.usual_comma == Some(false) && comma == Some(false);
        if self.notes.survey.doubtful_number.is_none() && !is_plain {
            self.notes.survey.doubtful_number = Some(text.to_owned());
            self.notes.survey.decimal_comma = comma;
            if let Some(comma) = comma {
                let (place, text) = (record.place(position), quoted(text));
                let (taken, other) = (reading(comma), reading(!comma));
                self.notes.add(format!(
                    "{place}: {text} was read as {taken}, not {other}, and so were others like it."
                ));
            }
        }
        comma.ok_or_else(|| {
            let rule = format!(
                "it could be {} or {}. Choose which, or write it so",
                reading(false),
                reading(true)
            );
            record.fault(position, what, &rule)
        })
    }
}
