//! A scenario that has passed every check, in the exact form that methods take.

use super::dispatch::Planner;
use super::document::check_version;
use super::{Method, Scenario};
use crate::goal::Lever;
use crate::model::number::Decimal;
use crate::model::{Error, Instance, Place, Problem, Scale, Validated};

/// Keeps every target within 128-bit arithmetic.
const MAX_PERCENT: f64 = 1e6;

pub(crate) struct Question {
    pub problem: Problem,
    /// The scenario's method or, if it has a target, the inner one.
    pub planner: Planner,
    pub ambition: Option<Ambition>,
    pub notices: Vec<String>,
}

/// A target, and how to reach it.
pub(crate) struct Ambition {
    pub method: Method,
    /// In millionths of a per cent.
    pub percent: u64,
    pub lever: Lever,
    /// The largest change of each of the lever's parts, in units.
    pub largest: Vec<u64>,
}

impl Question {
    pub fn new(scenario: &Scenario) -> Result<Self, Error> {
        check_version(scenario.version)?;
        let Scenario { instance, method, .. } = scenario;
        let resource = scenario.resource.unwrap_or(0);
        let validated = Validated::new(instance, resource)?;
        check_fit(*method, instance, Place::Method)?;
        let mut planner =
            Planner { method: *method, plain_order: scenario.plain_order == Some(true) };
        let mut ambition = None;
        if method.reaches_target() {
            planner.method = inner_of(scenario)?;
            let (lever, largest) = match method {
                Method::CostDichotomy | Method::LeastCut => {
                    validated.check_cuts(instance, resource)?;
                    (Lever::Costs { resource }, validated.max_cuts)
                }
                Method::ProfitDichotomy => {
                    validated.check_raises()?;
                    (Lever::Profits, validated.max_raises)
                }
                _ => (Lever::Capacities, Lever::room_to_grow(&validated.problem)),
            };
            let percent = percent_of(scenario.percent, *method)?;
            ambition = Some(Ambition { method: *method, percent, lever, largest });
        }
        check_compiled(planner.method, &validated.problem)?;
        Ok(Self { problem: validated.problem, planner, ambition, notices: validated.notices })
    }
}

fn check_compiled(planner: Method, problem: &Problem) -> Result<(), Error> {
    if cfg!(feature = "all-methods")
        || planner == Method::Greedy
        || (planner == Method::Exact && problem.is_plain())
    {
        return Ok(());
    }
    let message = format!("On this instance, {planner} needs the crate's feature all-methods.");
    Err(Error::at(Place::Method, message))
}

fn check_fit(method: Method, instance: &Instance, place: Place) -> Result<(), Error> {
    let Some(reason) = method.misfit(instance) else { return Ok(()) };
    let role = if place == Place::Inner { "inner method" } else { "method" };
    let other = if method.reaches_target() { Method::CapacityDichotomy } else { Method::Exact };
    Err(Error::at(place, format!("The {role} {method} {reason}; {other} takes any instance.")))
}

fn inner_of(scenario: &Scenario) -> Result<Method, Error> {
    let inner = scenario.inner.unwrap_or_else(|| Method::default_inner(&scenario.instance));
    if inner.reaches_target() {
        let message =
            format!("The inner method is {inner}; it must be one that finds a plan, like greedy.");
        return Err(Error::at(Place::Inner, message));
    }
    check_fit(inner, &scenario.instance, Place::Inner).map(|()| inner)
}

pub(super) fn percent_of(percent: Option<f64>, method: Method) -> Result<u64, Error> {
    let Some(percent) = percent else {
        let message = format!("The percent is missing; {method} needs one, like 20.");
        return Err(Error::at(Place::Percent, message));
    };
    let decimal = Decimal::new(percent).ok().filter(|_| percent <= MAX_PERCENT);
    decimal.and_then(|decimal| decimal.units_at(Scale::FINEST)).ok_or_else(|| {
        let message = format!("The percent is {percent}; it must be from 0 to 1,000,000.");
        Error::at(Place::Percent, message)
    })
}
