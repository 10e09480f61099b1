//! What the first LP says of each of the problem's items.

use super::part::Ranges;
use super::region::{Region, ascending, within_gap};

pub struct Prices {
    /// What is left of each range before any record is known.
    widest: Ranges,
    /// The reduced cost of each item that has a range.
    pub reduced: Vec<f64>,
    pub amounts: Vec<f64>,
    divisible: Vec<bool>,
}

impl Prices {
    /// From a whole part that has just been relaxed.
    pub fn new(region: &Region) -> Self {
        let part = region.part;
        let amounts = part.expand((0..part.item_count()).map(|item| region.amount(item)).collect());
        let (mut reduced, mut divisible) = (vec![0.0; amounts.len()], vec![false; amounts.len()]);
        for source in &part.sources {
            reduced[source.item] = region.certificate.reduced[source.merged_into];
            divisible[source.item] = part.divisible[source.merged_into];
        }
        Self { widest: part.ranges(), reduced, amounts, divisible }
    }

    /// The items whose amount is not plain before any search.
    pub fn choices(&self) -> impl Iterator<Item = usize> {
        (0..self.amounts.len()).filter(|&item| self.widest.lower[item] < self.widest.upper[item])
    }

    /// The ranges of the plans that fall short of the LP by at most the gap, if there can be any.
    pub fn ranges(&self, gap: f64) -> Option<Ranges> {
        let mut ranges = (gap >= 0.0).then(|| self.widest.clone())?;
        for (item, (lower, upper)) in ranges.lower.iter_mut().zip(&mut ranges.upper).enumerate() {
            if !self.divisible[item] {
                (*lower, *upper) = within_gap(*lower, *upper, self.reduced[item], gap);
            }
        }
        Some(ranges)
    }

    /// If far more than `width` items are open, keeps only the `width` nearest to breaking even,
    /// settles the others as the LP has them, and returns true.
    pub fn keep_core(&self, Ranges { lower, upper }: &mut Ranges, width: usize) -> bool {
        let open: Vec<usize> = (0..lower.len()).filter(|&item| lower[item] < upper[item]).collect();
        if open.len() <= 2 * width {
            return false;
        }
        let doubt = |item: usize| match self.amounts[item].fract() {
            0.0 => self.reduced[item].abs() + f64::MIN_POSITIVE,
            _ => 0.0,
        };
        for (item, _) in ascending(open.into_iter(), &doubt).skip(width) {
            lower[item] = (self.amounts[item] as u64).clamp(lower[item], upper[item]);
            upper[item] = lower[item];
        }
        true
    }
}
