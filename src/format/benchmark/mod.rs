//! The layouts of the public benchmark collections.

mod layouts;
mod named;
mod words;

use words::{Words, value_of};

use super::notes::quoted;
use super::{Layout, Notes, refusal};
use crate::model::{Error, Instance};

use Layout::{CapacitiesFirst, Counted, Matrix, Numbered, Pairs, Table};

const BARE: [Layout; 5] = [Pairs, Numbered, Matrix, Counted, CapacitiesFirst];

/// `None` if the text is better read as a table.
pub fn read(
    text: &str,
    chosen: Option<Layout>,
    notes: &mut Notes,
) -> Option<Result<Vec<Instance>, Error>> {
    if let Some(read) = named::blocks(text, notes).or_else(|| named::after_prose(text, notes)) {
        return Some(read);
    }
    let (comments, body) = split_comments(text);
    let spaced = Words::new(text, body, false);
    let mut first_line = Words::new(text, body, true);
    if !first_line.by_ref().take(spaced.on_next_line()).all(|word| value_of(word).is_some()) {
        return None;
    }
    let is_spaced = body.lines().take(5).any(|line| line.trim().contains([' ', '\t', ';']));
    let commas_part = !is_spaced || body.contains(", ");
    let words = Words::new(text, body, commas_part);
    // What a spreadsheet saves may be a table that has no header.
    let is_sheet = body.trim().contains(['\t', ';']) || (commas_part && body.contains(','));
    let is_sheet = is_sheet && is_rectangular(text, body, commas_part);

    let mut fitting: Vec<_> = BARE
        .into_iter()
        .filter_map(|it| Some((it, layouts::read(it, words, &mut Notes::default()).ok()?)))
        .collect();
    let mut offered: Vec<Layout> = fitting.iter().map(|(layout, _)| *layout).collect();
    offered.extend(is_sheet.then_some(Table));
    if offered.len() > 1 {
        notes.survey.layouts = offered.iter().map(|&it| (it, it.description())).collect();
    }
    narrow(&mut fitting, |(_, instances)| instances.iter().all(has_likely_optimum));
    narrow(&mut fitting, |(layout, _)| starts_like(*layout, words));
    let layout = match (chosen, &fitting[..]) {
        (Some(layout), _) => layout,
        (None, []) if is_sheet || has_names(words) => Table,
        (None, []) => BARE.into_iter().find(|&it| starts_like(it, words)).unwrap_or(Pairs),
        (None, [(layout, _)]) => {
            if is_sheet || !starts_like(*layout, words) {
                notes.add(format!("The numbers were read as {}.", layout.description()));
            }
            *layout
        }
        (None, [(first, _), (second, _), ..]) => {
            let (first, second) = (first.description(), second.description());
            let message =
                format!("Two layouts fit these numbers: {first}; or {second}. Choose one.");
            return Some(Err(refusal(message)));
        }
    };
    notes.survey.layout = Some(layout);
    if layout != Table && !comments.trim().is_empty() {
        notes.add(format!("The comment {} was skipped.", quoted(comments.trim())));
    }
    (layout != Table).then(|| layouts::read(layout, words, notes))
}

/// The lines at the top that start with `#`, and the rest.
fn split_comments(text: &str) -> (&str, &str) {
    let mut body = text.trim_start();
    while body.starts_with('#') {
        body = body[body.find(['\n', '\r']).unwrap_or(body.len())..].trim_start();
    }
    (&text[..text.len() - body.len()], body)
}

fn is_rectangular(text: &str, body: &str, commas_part: bool) -> bool {
    let widths = body.split(['\n', '\r']).map(|line| Words::new(text, line, commas_part).count());
    let mut widths = widths.filter(|&width| width > 0);
    widths.next().is_some_and(|first| first > 1 && widths.all(|width| width == first))
}

/// Whether the second line is words, as when a title such as 2024 stands above a header.
fn has_names(words: Words) -> bool {
    let mut second = words;
    second.nth(words.on_next_line().saturating_sub(1));
    let width = second.on_next_line();
    second.take(width).filter(|word| word.starts_with(char::is_alphabetic)).count() > 1
}

/// Keeps those that pass, unless none does.
fn narrow<T>(candidates: &mut Vec<T>, passes: impl Fn(&T) -> bool) {
    if candidates.iter().any(&passes) {
        candidates.retain(passes);
    }
}

/// A listed optimum lies between the best item that fits and all the items together.
fn has_likely_optimum(instance: &Instance) -> bool {
    let capacities = || instance.resources.iter().map(|resource| resource.capacity);
    let fitting = instance.items.iter().filter(|item| {
        item.costs.iter().zip(capacities()).all(|(&cost, capacity)| Some(cost) <= capacity)
    });
    let (best, all) =
        fitting.fold((0.0, 0.0), |(best, all), it| (it.profit.max(best), all + it.profit));
    instance.known_optimum.is_none_or(|optimum| (best..=all * (1.0 + 1e-9)).contains(&optimum))
}

/// Whether the first lines are as a layout usually has them.
fn starts_like(layout: Layout, mut words: Words) -> bool {
    let mut next_line = || {
        let (width, first) = (words.on_next_line(), words.clone().next().and_then(value_of));
        words.nth(width.saturating_sub(1));
        (width, first.unwrap_or_default())
    };
    let [(first, _), (second, label), (third, next_label)] = [(); 3].map(|()| next_line());
    let is_numbered = label < 2.0 && (third < 3 || next_label == label + 1.0);
    match layout {
        Pairs => matches!((first, second, third), (2, 2, _) | (1, 1, 2)),
        Numbered => (first, second) == (1, 3) && is_numbered,
        Matrix => first == 3,
        Counted => (first, second) == (1, 3),
        _ => first == 2,
    }
}
