//! Tables as people save them: CSV, TSV, Markdown and xlsx.

mod cells;
mod columns;
mod delimited;
mod figures;
mod grid;
mod rows;
mod vocabulary;
mod workbook;

use cells::Cells;
use columns::known_direction;
pub use figures::read_numbers;
use grid::Grid;
use rows::Builder;
pub use vocabulary::guarded;
use workbook::Workbook;

use super::notes::quoted;
use super::{Choices, Notes, Role};
use crate::model::limits::{MAX_ITEMS, check_size};
use crate::model::{Error, Instance};

/// A table may have this many rows that are not items before it is refused unread.
const SPARE_ROWS: u64 = 100;
const MOST_SHEETS_TRIED: usize = 20;

pub fn read_text(text: &str, choices: &Choices, notes: &mut Notes) -> Result<Instance, Error> {
    read(delimited::read(text)?, choices, notes)
}

/// Reads the chosen sheet, or else the first with a header that we know.
pub fn read_workbook(
    bytes: &[u8],
    choices: &Choices,
    notes: &mut Notes,
) -> Result<Vec<Instance>, Error> {
    let mut book = Workbook::open(bytes)?;
    let mut found = (choices.sheet.unwrap_or(0), book.grid(choices.sheet.unwrap_or(0))?);
    if choices.sheet.is_none() && known_direction(&mut found.1).is_none() {
        for sheet in 1..book.sheets.len().min(MOST_SHEETS_TRIED) {
            let mut grid = book.grid(sheet)?;
            if known_direction(&mut grid).is_some() {
                found = (sheet, grid);
                break;
            }
        }
    }
    let (sheet, grid) = found;
    if book.sheets.len() > 1 {
        let (name, count) = (quoted(&book.sheets[sheet].0), book.sheets.len());
        notes.add(format!("Of the workbook's {count} sheets, {name} was read."));
    }
    notes.survey.sheets = book.sheets.into_iter().map(|(name, _)| name).collect();
    notes.survey.sheet = sheet;
    Ok(vec![read(grid, choices, notes)?])
}

fn read(mut grid: Grid, choices: &Choices, notes: &mut Notes) -> Result<Instance, Error> {
    let commas = (choices.decimal_comma, grid.usual_comma);
    let across = known_direction(&mut grid) == Some(true);
    if across {
        notes.add("The items run across, one to a column.");
    }
    let records = grid.records(across);
    let (header, first) = columns::find_header(&records)?;
    let (above, body) = (&records[..header.unwrap_or(first)], &records[first..]);
    if body.len() as u64 > MAX_ITEMS + SPARE_ROWS {
        check_size(body.len() as u64, 1)?;
    }
    let header = header.map(|index| &records[index]);
    let fields = columns::fields(header, body, choices.roles.as_deref(), notes)?;
    check_size(0, fields.iter().filter(|field| field.role == Role::Cost).count() as u64)?;
    Builder::new(&fields, Cells::new(body, &fields, commas, notes)).build(above, body)
}
