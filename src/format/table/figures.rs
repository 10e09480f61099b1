//! Numbers as people write them: 1.234,50 €, $1,234.50 or 12 kg.

use super::grid::Cell;

const CURRENCIES: &str = "$€£¥₺₽₼₹₴₩₪¢";
const UNITS: &str = "usd|eur|gbp|chf|try|tl|azn|rub|руб|руб.|р.|kr|zł|r$|us$|kg|g|t|lb|lbs|oz|кг|г|h|min|m|cm|l|ml|mb|gb|pcs";
const SPACES: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// A cell's digits, before it is known what a point and a comma mean.
pub struct Figure<'a> {
    digits: &'a str,
    negative: bool,
    is_number: bool,
    /// Its currency or unit, in lower case.
    pub unit: String,
}

impl<'a> Figure<'a> {
    pub fn of(cell: &'a Cell) -> Option<Self> {
        Self::parse(cell.text(), cell.is_number)
    }

    pub fn parse(text: &'a str, is_number: bool) -> Option<Self> {
        let is_digit = |sign: char| sign.is_ascii_digit();
        let Some(first) = text.find(is_digit) else {
            // Accountants write a zero as "$ -".
            let unit = text.strip_suffix('-').or(text.strip_prefix('-'))?.trim();
            let is_zero = unit.chars().count() == 1 && CURRENCIES.contains(unit);
            return is_zero.then(|| Self {
                digits: "0",
                negative: false,
                is_number,
                unit: unit.into(),
            });
        };
        let starts_bare = text[..first].ends_with(['.', ','])
            && !text[..first - 1].ends_with(char::is_alphabetic);
        let (start, end) = (first - usize::from(starts_bare), text.rfind(is_digit)? + 1);
        let (before, after) = (&text[..start], &text[end..]);
        let negative = before.contains(['-', '−', '–'])
            || after.ends_with('-')
            || (before.contains('(') && after.contains(')'));
        let is_padding = |sign: char| sign.is_whitespace() || "+-−–()'".contains(sign);
        let unit = format!("{}{}", before.trim_matches(is_padding), after.trim_matches(is_padding))
            .to_lowercase();
        let is_known = match unit.chars().count() {
            0 => !after.contains('+') && (negative || !text.contains(['(', ')'])),
            1 if CURRENCIES.contains(&unit) => true,
            // Letters before a number are more often a name, such as T1.
            length => {
                (length > 2 || unit.ends_with('$') || before.is_empty())
                    && UNITS.split('|').any(|it| it == unit)
            }
        };
        let figure = Self { digits: &text[start..end], negative, is_number, unit };
        (is_known && [false, true].iter().any(|&comma| figure.value(comma).is_some()))
            .then_some(figure)
    }

    /// Whether it has a decimal comma, if only one reading is possible and the other is not.
    pub fn proves_comma(&self) -> Option<bool> {
        let (point, comma) = (self.value(false).is_some(), self.value(true).is_some());
        (point != comma && !self.is_number).then_some(comma)
    }

    /// Whether it is like 1,234.
    pub fn is_doubtful(&self) -> bool {
        matches!((self.value(false), self.value(true)), (Some(a), Some(b)) if a != b)
    }

    pub fn value(&self, decimal_comma: bool) -> Option<f64> {
        let plain = self.is_number || self.digits.bytes().all(|byte| byte.is_ascii_digit());
        let size = if plain { self.digits.parse().ok()? } else { self.marked(decimal_comma)? };
        Some(if self.negative { -size } else { size })
    }

    fn marked(&self, decimal_comma: bool) -> Option<f64> {
        let (mark, grouping) = if decimal_comma { (',', '.') } else { ('.', ',') };
        let (mantissa, exponent) = self.digits.split_once(['e', 'E']).unwrap_or((self.digits, "0"));
        let (whole, fraction) = mantissa.split_once(mark).unwrap_or((mantissa, ""));
        let groups: Vec<&str> =
            whole.split(|sign| sign == grouping || SPACES.contains(&sign)).collect();
        if let [first, middle @ .., last] = &groups[..] {
            // Indian grouping has pairs in the middle.
            let size = if first.len() < 3 && middle.first().is_some_and(|it| it.len() == 2) {
                2
            } else {
                3
            };
            let is_grouped = (1..=3).contains(&first.len())
                && !first.starts_with('0')
                && last.len() == 3
                && middle.iter().all(|group| group.len() == size);
            if !is_grouped || mantissa.len() < self.digits.len() {
                return None;
            }
        }
        format!("0{}.{fraction}e{exponent}", groups.concat()).parse().ok()
    }
}

/// Which decimal marks a column, or a whole table, is known to use.
#[derive(Clone, Copy, Default)]
pub struct Marks {
    point: bool,
    comma: bool,
}

impl Marks {
    pub fn note(&mut self, figure: &Figure) {
        match figure.proves_comma() {
            Some(true) => self.comma = true,
            Some(false) => self.point = true,
            None => {}
        }
    }

    pub fn decimal_comma(self) -> Option<bool> {
        (self.point != self.comma).then_some(self.comma)
    }

    pub fn conflict(self) -> bool {
        self.point && self.comma
    }
}

/// Cells copied from a spreadsheet, each read in the light of the others. `None` for one that is
/// no number, or could be two.
///
/// ```
/// let numbers = knapsack_playground::format::read_numbers(&["1.200 €", "2,5 €", "many"]);
/// assert_eq!(numbers, [Some(1200.0), Some(2.5), None]);
/// ```
pub fn read_numbers(cells: &[impl AsRef<str>]) -> Vec<Option<f64>> {
    let figures: Vec<_> = cells.iter().map(|it| Figure::parse(it.as_ref().trim(), false)).collect();
    let mut marks = Marks::default();
    figures.iter().flatten().for_each(|figure| marks.note(figure));
    let unit = figures.iter().flatten().map(|figure| &figure.unit).find(|unit| !unit.is_empty());
    let value = |figure: &Figure| {
        let is_point = (!figure.digits.contains(',') && !marks.conflict()).then_some(false);
        let comma = if figure.is_doubtful() {
            marks.decimal_comma().or(is_point)?
        } else {
            figure.proves_comma() == Some(true)
        };
        figure.value(comma).filter(|_| figure.unit.is_empty() || Some(&figure.unit) == unit)
    };
    figures.iter().map(|figure| value(figure.as_ref()?)).collect()
}
