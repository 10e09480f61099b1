//! The layouts of the public benchmark collections.

use super::Notes;
use crate::model::limits::check_size;
use crate::model::{Error, Instance, Item, Place, Resource};

type Numbers<'a> = &'a [f64];

fn numbers(text: &str) -> Option<Vec<f64>> {
    let words = text.split(|it: char| it.is_whitespace() || it == ',');
    words.filter(|word| !word.is_empty()).map(|word| word.parse().ok()).collect()
}

fn take<'a>(rest: &mut Numbers<'a>, count: usize) -> Option<Numbers<'a>> {
    rest.split_off(..count)
}

fn matrix(rest: &mut Numbers, capacities_first: bool) -> Option<Instance> {
    let header = take(rest, 2)?;
    let (n, m) = if capacities_first { (header[1], header[0]) } else { (header[0], header[1]) };
    check_size(n as u64, m as u64).ok().filter(|()| n >= 1.0)?;
    let (n, m) = (n as usize, m as usize);
    let (optimum, profits, costs, capacities);
    if capacities_first {
        (profits, capacities) = (take(rest, n)?, take(rest, m)?);
        (costs, optimum) = (take(rest, n * m)?, take(rest, 1)?[0]);
    } else {
        (optimum, profits) = (take(rest, 1)?[0], take(rest, n)?);
        (costs, capacities) = (take(rest, n * m)?, take(rest, m)?);
    }
    let rows: Vec<_> = costs.chunks(n).zip(capacities.iter().copied()).collect();
    let known_optimum = (optimum > 0.0).then_some(optimum);
    Some(Instance { known_optimum, ..Instance::from_rows(profits, &rows) })
}

fn single(rows: Numbers, width: usize, first: usize, capacity: f64) -> Instance {
    let item = |row: Numbers| Item::new(row[first], vec![row[first + 1]]);
    Instance::new(vec![Resource::new(capacity)], rows.chunks_exact(width).map(item).collect())
}

fn blocks(text: &str) -> Option<Vec<Instance>> {
    let mut instances = Vec::new();
    for block in text.split("-----").filter(|block| !block.trim().is_empty()) {
        let lines: Vec<&str> = block.trim().splitn(6, '\n').collect();
        let [name, _, capacity, optimum, _, rows] = lines[..] else { return None };
        let value = |line: &str| line.get(1..)?.trim().parse().ok();
        let instance = single(&numbers(rows)?, 4, 1, value(capacity)?);
        let title = Some(name.trim().to_owned());
        instances.push(Instance { title, known_optimum: value(optimum), ..instance });
    }
    Some(instances)
}

fn named(text: &str) -> Option<Vec<Instance>> {
    let block = |block: &str| {
        let mut parts = block.split('+').filter(|part| !part.is_empty());
        let title = Some(parts.next()?.trim().to_owned());
        Some(Instance { title, ..matrix(&mut &numbers(parts.next()?)?[..], true)? })
    };
    text.split("\n problem ").skip(1).map(block).collect()
}

fn plain(all: Numbers) -> Option<Vec<Instance>> {
    let n = (*all.first()? as usize).min(all.len());
    if all.len() == 2 + 3 * n
        && all[1..].iter().step_by(3).take(n).zip(0..).all(|(&id, j)| id == f64::from(j))
    {
        return Some(vec![single(&all[1..=3 * n], 3, 1, all[3 * n + 1])]);
    }
    if all.len() == 2 + 2 * n || all.len() == 2 + 3 * n {
        let (pairs, plan) = all[2..].split_at(2 * n);
        let mut instance = single(pairs, 2, 0, all[1]);
        let profit = instance.items.iter().zip(plan).map(|(item, x)| item.profit * x).sum();
        instance.known_optimum = (!plan.is_empty()).then_some(profit);
        return Some(vec![instance]);
    }
    [(1, all), (n, &all[1..])].into_iter().find_map(|(count, mut rest)| {
        let instances: Option<Vec<_>> = (0..count).map(|_| matrix(&mut rest, false)).collect();
        instances.filter(|_| rest.is_empty())
    })
}

pub fn read(text: &str, notes: &mut Notes) -> Result<Vec<Instance>, Error> {
    let instances = match numbers(text) {
        Some(all) => plain(&all),
        None if text.contains("\n problem ") => {
            notes.add("The text before the first problem was skipped.".to_owned());
            named(text)
        }
        None => blocks(text),
    };
    instances.ok_or_else(|| Error::at(Place::File, "The file fits no known layout."))
}
