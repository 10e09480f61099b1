//! The filled cells of a table, whatever it was saved as.

use crate::format::notes::quoted;
use crate::format::refusal;
use crate::model::limits::{MAX_CELLS, MAX_ITEMS};
use crate::model::number::grouped;
use crate::model::{Error, Place};

/// The largest instance's costs, and a dozen other columns.
const MOST_CELLS: usize = (MAX_CELLS + 12 * MAX_ITEMS) as usize;

pub struct Cell {
    /// Both from 1.
    pub line: u32,
    pub column: u32,
    pub raw: Box<str>,
    /// A workbook's number, which needs no guessing.
    pub is_number: bool,
}

impl Cell {
    pub fn text(&self) -> &str {
        self.raw.trim_matches(|sign: char| sign.is_whitespace() || sign == '\u{200b}')
    }
}

/// In reading order.
#[derive(Default)]
pub struct Grid {
    cells: Vec<Cell>,
    /// Whether a number such as 1,234 usually has a decimal comma in this kind of file.
    pub usual_comma: Option<bool>,
}

/// An item's cells, by rising position: a row's, or a column's if the items run across.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub cells: &'a [Cell],
    across: bool,
}

impl Grid {
    pub fn push(
        &mut self,
        line: u32,
        column: u32,
        raw: &str,
        is_number: bool,
    ) -> Result<(), Error> {
        if self.cells.len() == MOST_CELLS {
            let (cells, items, costs) =
                (grouped(MOST_CELLS as u64), grouped(MAX_ITEMS), grouped(MAX_CELLS));
            return Err(refusal(format!(
                "The table has more than {cells} cells; the limits are {items} items and {costs} \
                 costs."
            )));
        }
        let cell = Cell { line, column, raw: raw.into(), is_number };
        self.cells.extend((!cell.text().is_empty()).then_some(cell));
        Ok(())
    }

    pub fn records(&mut self, across: bool) -> Vec<Record<'_>> {
        let key =
            |cell: &Cell| if across { (cell.column, cell.line) } else { (cell.line, cell.column) };
        self.cells.sort_by_key(key);
        let records = self.cells.chunk_by(|a, b| key(a).0 == key(b).0);
        records.map(|cells| Record { cells, across }).collect()
    }
}

impl<'a> Record<'a> {
    /// Its line, or its column.
    pub fn number(&self) -> u32 {
        if self.across { self.cells[0].column } else { self.cells[0].line }
    }

    pub fn position(&self, cell: &Cell) -> u32 {
        if self.across { cell.line } else { cell.column }
    }

    pub fn get(&self, position: u32) -> Option<&'a Cell> {
        let found = self.cells.binary_search_by_key(&position, |cell| self.position(cell));
        found.ok().map(|index| &self.cells[index])
    }

    /// "Line 7 (“Total”)"
    pub fn name(&self) -> String {
        let kind = if self.across { "Column" } else { "Line" };
        format!("{kind} {} ({})", self.number(), quoted(self.cells[0].text()))
    }

    /// "Line 7, column 2"
    pub fn place(&self, position: u32) -> String {
        let (line, column) = self.coordinates(position);
        format!("Line {line}, column {column}")
    }

    /// `what` names the cell, and `rule` says what would be right.
    pub fn fault(&self, position: u32, what: &str, rule: &str) -> Error {
        let (line, column) = self.coordinates(position);
        let value = self.get(position).map_or("empty".to_owned(), |cell| quoted(cell.text()));
        let message = format!("{}: {what} is {value}; {rule}.", self.place(position));
        Error::at(Place::Text { line: line as usize, column: column as usize }, message)
    }

    fn coordinates(&self, position: u32) -> (u32, u32) {
        if self.across { (position, self.number()) } else { (self.number(), position) }
    }
}
