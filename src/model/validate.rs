//! From an instance as written to its exact form, or to an error that names the cell.

use super::limits::{MAX_DECIMALS, MAX_UNITS, check_size};
use super::number::{Decimal, grouped};
use super::{Error, Instance, Item, Place, Problem, Row, Scale};

/// An instance that has passed every check.
pub struct Validated {
    pub problem: Problem,
    /// Each item's largest cut on the chosen resource, in that row's units.
    pub max_cuts: Vec<u64>,
    /// Each item's largest raise, in units of profit.
    pub max_raises: Vec<u64>,
    /// What was rounded.
    pub notices: Vec<String>,
}

impl Validated {
    /// `cut_resource` is the resource that the items' largest cuts refer to.
    pub fn new(instance: &Instance, cut_resource: usize) -> Result<Self, Error> {
        check_shape(instance, cut_resource)?;
        let mut reader = Reader { instance, first_rounded: None, rounded: 0 };
        let limits = reader.limits()?;

        let profit = |j, item: &Item| (Place::Profit { item: j }, Some(item.profit));
        let raise = |j, item: &Item| (Place::MaxRaise { item: j }, item.max_raise);
        let (profits, raises) = (reader.column(&profit)?, reader.column(&raise)?);
        let profit_scale = finest(&profits).max(finest(&raises));
        let profits = reader.in_units(&profits, profit_scale, &profit, &|_| 0)?;
        let max_raises = reader.in_units(&raises, profit_scale, &raise, &|j| profits[j])?;
        check_total(&profits, &limits, profit_scale, "profits")?;

        let mut rows = Vec::with_capacity(instance.resources.len());
        let mut max_cuts = Vec::new();
        for resource in 0..instance.resources.len() {
            let cut = |j, item: &Item| (Place::MaxCut { item: j }, item.max_cut);
            let cuts = if resource == cut_resource { reader.column(&cut)? } else { Vec::new() };
            let row = reader.row(resource, finest(&cuts), &limits)?;
            if resource == cut_resource {
                max_cuts = reader.in_units(&cuts, row.scale, &cut, &|j| row.costs[j] / 2)?;
            }
            rows.push(row);
        }

        let divisible = instance.items.iter().map(|item| item.divisible == Some(true)).collect();
        let problem = Problem { profits, profit_scale, limits, divisible, rows };
        Ok(Self { problem, max_cuts, max_raises, notices: reader.notices() })
    }

    /// The check that only a method that cuts costs needs.
    pub fn check_cuts(&self, instance: &Instance, resource: usize) -> Result<(), Error> {
        let row = &self.problem.rows[resource];
        let Some(item) = self.max_cuts.iter().zip(&row.costs).position(|(cut, cost)| cut > cost)
        else {
            return Ok(());
        };
        let rule = format!("it must be at most the cost, {}", row.scale.value(row.costs[item]));
        Err(refusal(instance, Place::MaxCut { item }, row.scale.value(self.max_cuts[item]), &rule))
    }

    /// The check that only a method that raises profits needs.
    pub fn check_raises(&self) -> Result<(), Error> {
        let Problem { profits, limits, profit_scale, .. } = &self.problem;
        let raised: Vec<u64> = profits.iter().zip(&self.max_raises).map(|(c, r)| c + r).collect();
        // An item that cannot be taken still has a profit, which must stay in range too.
        let limits: Vec<u64> = limits.iter().map(|&limit| limit.max(1)).collect();
        check_total(&raised, &limits, *profit_scale, "fully raised profits")
    }
}

fn check_shape(instance: &Instance, cut_resource: usize) -> Result<(), Error> {
    let resources = instance.resources.len();
    check_size(instance.items.len() as u64, resources as u64)?;
    if resources == 0 {
        let message = "The instance has no resources; it needs at least one, with a capacity.";
        return Err(Error::at(Place::Instance, message));
    }
    if cut_resource >= resources {
        let message =
            format!("The resource is {cut_resource}; it must be from 0 to {}.", resources - 1);
        return Err(Error::at(Place::Resource, message));
    }
    let Some(item) = instance.items.iter().position(|item| item.costs.len() != resources) else {
        return Ok(());
    };
    let given = instance.items[item].costs.len();
    let message = format!(
        "The costs of {} number {given}; there must be {resources}, one for each resource.",
        instance.item_name(item)
    );
    Err(Error::at(Place::Cost { item, resource: given.min(resources - 1) }, message))
}

fn check_total(values: &[u64], limits: &[u64], scale: Scale, what: &str) -> Result<(), Error> {
    let total: u128 = values.iter().zip(limits).map(|(&v, &d)| u128::from(v) * u128::from(d)).sum();
    if total <= MAX_UNITS.into() {
        return Ok(());
    }
    let message = format!(
        "With every item at its limit, the {what} add up to {} units of {}; the limit is {}.",
        grouped(total),
        scale.value(1),
        grouped(MAX_UNITS)
    );
    Err(Error::at(Place::Instance, message))
}

fn finest(column: &[Option<Decimal>]) -> Scale {
    column.iter().flatten().map(|decimal| decimal.scale).max().unwrap_or_default()
}

/// Picks one cell of an item.
trait Cell: Fn(usize, &Item) -> (Place, Option<f64>) {}

impl<F: Fn(usize, &Item) -> (Place, Option<f64>)> Cell for F {}

/// Reads numbers, and remembers which it rounded.
struct Reader<'a> {
    instance: &'a Instance,
    first_rounded: Option<(Place, f64, f64)>,
    rounded: u64,
}

impl Reader<'_> {
    #[inline]
    fn decimal(&mut self, place: Place, value: f64) -> Result<Decimal, Error> {
        let decimal =
            Decimal::new(value).map_err(|rule| refusal(self.instance, place, value, rule))?;
        if decimal.rounded {
            self.rounded += 1;
            self.first_rounded.get_or_insert((place, value, decimal.value()));
        }
        Ok(decimal)
    }

    #[inline]
    fn units(&self, place: Place, decimal: Decimal, scale: Scale) -> Result<u64, Error> {
        decimal.units_at(scale).ok_or_else(|| {
            let rule = format!(
                "beside numbers with {} decimal places it must be at most {}",
                scale.decimals(),
                grouped(MAX_UNITS / scale.factor())
            );
            refusal(self.instance, place, decimal.value(), &rule)
        })
    }

    fn column(&mut self, cell: &impl Cell) -> Result<Vec<Option<Decimal>>, Error> {
        let mut column = Vec::with_capacity(self.instance.items.len());
        for (j, item) in self.instance.items.iter().enumerate() {
            let (place, value) = cell(j, item);
            column.push(value.map(|value| self.decimal(place, value)).transpose()?);
        }
        Ok(column)
    }

    fn in_units(
        &self,
        column: &[Option<Decimal>],
        scale: Scale,
        cell: &impl Cell,
        default: &impl Fn(usize) -> u64,
    ) -> Result<Vec<u64>, Error> {
        let mut units = Vec::with_capacity(column.len());
        for (j, decimal) in column.iter().enumerate() {
            units.push(match *decimal {
                Some(decimal) => self.units(cell(j, &self.instance.items[j]).0, decimal, scale)?,
                None => default(j),
            });
        }
        Ok(units)
    }

    fn limits(&mut self) -> Result<Vec<u64>, Error> {
        let limit = |j, item: &Item| (Place::Limit { item: j }, item.limit);
        let limits = self.column(&limit)?;
        let fractional = |limit: &Option<Decimal>| {
            limit.is_some_and(|limit| limit.rounded || limit.scale.decimals() > 0)
        };
        if let Some(item) = limits.iter().position(fractional) {
            let value = self.instance.items[item].limit.unwrap_or_default();
            let rule = "it must be a whole number";
            return Err(refusal(self.instance, Place::Limit { item }, value, rule));
        }
        self.in_units(&limits, Scale::default(), &limit, &|_| 1)
    }

    fn row(&mut self, resource: usize, coarsest: Scale, limits: &[u64]) -> Result<Row, Error> {
        let place = Place::Capacity { resource };
        let Some(capacity) = self.instance.resources[resource].capacity else {
            let name = place_name(self.instance, place);
            return Err(Error::at(place, format!("{name} is missing; give a number, 0 or more.")));
        };
        let capacity = self.decimal(place, capacity)?;
        let cost = |j, item: &Item| (Place::Cost { item: j, resource }, Some(item.costs[resource]));
        let costs = self.column(&cost)?;
        let scale = finest(&costs).max(capacity.scale).max(coarsest);
        let costs = self.in_units(&costs, scale, &cost, &|_| 0)?;
        let what = format!("costs in {}", self.instance.resource_name(resource));
        check_total(&costs, limits, scale, &what)?;
        Ok(Row { costs, capacity: self.units(place, capacity, scale)?, scale })
    }

    fn notices(&self) -> Vec<String> {
        let notice = self.first_rounded.map(|(place, value, rounded)| {
            let others = match self.rounded - 1 {
                0 => String::new(),
                1 => " So was 1 other number.".to_owned(),
                count => format!(" So were {} other numbers.", grouped(count)),
            };
            let name = place_name(self.instance, place);
            format!("{name}, {value}, was rounded to {MAX_DECIMALS} places: {rounded}.{others}")
        });
        notice.into_iter().collect()
    }
}

fn refusal(instance: &Instance, place: Place, value: f64, rule: &str) -> Error {
    let shown = if value.abs() < 1e21 { value.to_string() } else { format!("{value:e}") };
    Error::at(place, format!("{} is {shown}; {rule}.", place_name(instance, place)))
}

fn place_name(instance: &Instance, place: Place) -> String {
    let of_item = |what: &str, item| format!("The {what} of {}", instance.item_name(item));
    match place {
        Place::Capacity { resource } => {
            format!("The capacity of {}", instance.resource_name(resource))
        }
        Place::Cost { item, resource } if instance.resources.len() > 1 => {
            format!("{} in {}", of_item("cost", item), instance.resource_name(resource))
        }
        Place::Cost { item, .. } => of_item("cost", item),
        Place::Profit { item } => of_item("profit", item),
        Place::Limit { item } => of_item("limit", item),
        Place::MaxCut { item } => of_item("largest cut (maxCut)", item),
        Place::MaxRaise { item } => of_item("largest raise (maxRaise)", item),
        _ => "A number".to_owned(),
    }
}
