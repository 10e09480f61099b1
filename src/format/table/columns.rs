//! Finds a table's header, and what each column means.

use std::collections::BTreeSet;

use super::figures::Figure;
use super::grid::{Grid, Record};
use super::vocabulary::{Label, Term, label_of, term_of};
use crate::format::notes::quoted;
use crate::format::{Column, Notes, Role, refusal};
use crate::model::Error;
use crate::model::limits::{MAX_RESOURCES, check_size};

/// The header is among this many first rows, and this many rows show what a column holds.
const LOOKED_AT: usize = 30;
const SAMPLES: usize = 6;

pub struct Field {
    pub position: u32,
    /// As written, with any spaces around it.
    pub heading: String,
    pub role: Role,
}

impl Field {
    pub fn name(&self) -> String {
        match self.heading.trim() {
            "" => format!("column {}", self.position),
            heading => quoted(heading),
        }
    }
}

fn figure_count(record: &Record) -> usize {
    record.cells.iter().take(1000).filter_map(Figure::of).count()
}

/// The first row that names a profit and has other headings beside it.
fn known_header(records: &[Record]) -> Option<usize> {
    let names = |record: &Record, wanted: &[Term]| {
        record
            .cells
            .iter()
            .take(200)
            .any(|it| term_of(it.text()).is_some_and(|term| wanted.contains(&term)))
    };
    let is_header = |record: &Record| {
        record.cells.len() > 1
            && (record.cells.len() > 2 || label_of(record.cells[0].text()) != Some(Label::Title))
            && names(record, &[Term::Is(Role::Profit), Term::Price])
    };
    let top = || records.iter().take(LOOKED_AT);
    // A title with a comma in it can look like a header, but seldom names a cost too.
    let full = top().position(|it| is_header(it) && names(it, &[Term::Is(Role::Cost)]));
    full.or_else(|| top().position(|it| is_header(it) && figure_count(it) == 0))
}

/// Whether the items run across, if the grid has a header that we know in either direction.
pub fn known_direction(grid: &mut Grid) -> Option<bool> {
    [false, true].into_iter().find(|&across| known_header(&grid.records(across)).is_some())
}

/// Where the header is, if there is one, and where the items start.
pub fn find_header(records: &[Record]) -> Result<(Option<usize>, usize), Error> {
    if let Some(header) = known_header(records) {
        return Ok((Some(header), header + 1));
    }
    let is_item = |record: &Record| {
        figure_count(record) > 1 && label_of(record.cells[0].text()) != Some(Label::Capacity)
    };
    let first = records.iter().take(LOOKED_AT).position(is_item).ok_or_else(|| {
        refusal(
            "The file holds no table of items. It needs a header such as “Item, Profit, Cost” and \
             a row for each item, or one of the benchmark layouts.",
        )
    })?;
    let is_header =
        |&above: &usize| records[above].cells.len() > 1 && figure_count(&records[above]) == 0;
    Ok((first.checked_sub(1).filter(is_header), first))
}

/// `body` is everything below the header.
pub fn fields(
    header: Option<&Record>,
    body: &[Record],
    chosen: Option<&[Role]>,
    notes: &mut Notes,
) -> Result<Vec<Field>, Error> {
    let top = &body[..body.len().min(LOOKED_AT)];
    let positions_of =
        |record: &Record| record.cells.iter().map(|cell| record.position(cell)).collect::<Vec<_>>();
    let mut positions: BTreeSet<u32> = header.into_iter().flat_map(positions_of).collect();
    // A column without a heading counts if it comes before the last one that has.
    let last = positions.last().copied();
    let unheaded =
        top.iter().take(if last.is_some() { LOOKED_AT } else { 1 }).flat_map(positions_of);
    positions.extend(unheaded.filter(|&position| last.is_none_or(|last| position < last)));
    if positions.len() > 2 * MAX_RESOURCES as usize {
        check_size(0, positions.len() as u64 - 1)?;
    }
    let field = |position| {
        let heading = header.and_then(|it| it.get(position)).map_or("", |cell| &cell.raw);
        Field { position, heading: heading.to_owned(), role: Role::Skip }
    };
    let mut fields: Vec<Field> = positions.into_iter().map(field).collect();
    match chosen {
        Some(roles) => fields.iter_mut().zip(roles).for_each(|(field, &role)| field.role = role),
        None => guess_roles(&mut fields, body, notes),
    }
    let column = |field: &Field| Column {
        heading: format!("{:.60}", field.heading.trim()),
        role: field.role,
        samples: top
            .iter()
            .take(SAMPLES)
            .map(|it| format!("{:.60}", it.get(field.position).map_or("", |cell| cell.text())))
            .collect(),
    };
    notes.survey.columns = fields.iter().map(column).collect();
    check_roles(&fields).map(|()| fields)
}

fn guess_roles(fields: &mut [Field], body: &[Record], notes: &mut Notes) {
    let terms: Vec<Option<Term>> = fields.iter().map(|field| term_of(&field.heading)).collect();
    let has = |fields: &[Field], role| fields.iter().any(|field| field.role == role);
    let holds_numbers = |field: &Field| {
        let cells = || body.iter().take(LOOKED_AT).filter_map(|record| record.get(field.position));
        2 * cells().filter_map(Figure::of).count() > cells().count()
    };
    for (index, term) in terms.iter().enumerate() {
        if let Some(Term::Is(role)) = *term
            && (matches!(role, Role::Cost | Role::Capacity) || !has(fields, role))
        {
            fields[index].role = role;
        }
    }
    for index in (0..fields.len()).filter(|&index| terms[index] == Some(Term::Price)) {
        if !has(fields, Role::Profit) {
            fields[index].role = Role::Profit;
        } else if !has(fields, Role::Cost) {
            fields[index].role = Role::Cost;
            notes.add(format!(
                "{} was taken as a cost, since another column is the profit.",
                fields[index].name()
            ));
        }
    }
    if !has(fields, Role::Name) {
        let wordy =
            (0..fields.len()).find(|&it| terms[it].is_none() && !holds_numbers(&fields[it]));
        let index = wordy.or(terms.iter().position(|&term| term == Some(Term::Index)));
        index.into_iter().for_each(|index| fields[index].role = Role::Name);
    }

    let is_capacities =
        |record: &&Record| label_of(record.cells[0].text()) == Some(Label::Capacity);
    let capacities = body.iter().rev().take(LOOKED_AT).chain(body.first()).find(is_capacities);
    let (lacks_costs, is_headed) =
        (!has(fields, Role::Cost), fields.iter().any(|it| !it.heading.is_empty()));
    for index in 0..fields.len() {
        let field = &fields[index];
        let is_numbering = || {
            body.len() > 2
                && body.iter().take(3).zip(0..).all(|(record, row)| {
                    let number = |record: &Record| {
                        record.get(field.position).and_then(|it| it.text().parse::<u64>().ok())
                    };
                    number(&body[0])
                        .is_some_and(|first| first < 2 && number(record) == Some(first + row))
                })
        };
        let is_free = field.role == Role::Skip && terms[index].is_none() && holds_numbers(field);
        if !is_free || (index == 0 && fields.len() > 2 && is_numbering()) {
            continue;
        }
        let has_capacity = capacities.is_some_and(|record| record.get(field.position).is_some());
        if !has(fields, Role::Profit) && !has_capacity {
            notes.add(format!(
                "No column is named profit, so {} was taken as the profit.",
                field.name()
            ));
            fields[index].role = Role::Profit;
        } else if has_capacity || (lacks_costs && (!is_headed || !field.heading.is_empty())) {
            if !has_capacity {
                notes.add(format!(
                    "No column is named cost, so {} was taken as a cost.",
                    field.name()
                ));
            }
            fields[index].role = Role::Cost;
        }
    }
    for field in fields.iter().filter(|field| field.role == Role::Skip) {
        notes.add(format!("Left out: {}, which was not taken for anything.", field.name()));
    }
}

fn check_roles(fields: &[Field]) -> Result<(), Error> {
    let with = |role| fields.iter().filter(move |field| field.role == role);
    for (role, words) in
        [(Role::Profit, "profit, value or price"), (Role::Cost, "cost, weight or size")]
    {
        if with(role).next().is_none() {
            let found: Vec<String> = fields.iter().take(12).map(Field::name).collect();
            return Err(refusal(format!(
                "No column is the {words}. The columns are {}.",
                found.join(", ")
            )));
        }
    }
    for field in
        fields.iter().filter(|it| !matches!(it.role, Role::Cost | Role::Capacity | Role::Skip))
    {
        if let Some(other) = with(field.role).nth(1) {
            let (first, second) = (field.name(), other.name());
            return Err(refusal(format!(
                "{first} and {second} have the same meaning; only costs can."
            )));
        }
    }
    Ok(())
}
