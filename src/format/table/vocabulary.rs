//! What people call columns and rows, and how our own files keep a name from being one of them.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::LazyLock;

use crate::format::Role;

/// What a heading says. `Price` is the profit unless another column is, and `Index` likewise
/// the name.
#[derive(Clone, Copy, PartialEq)]
pub enum Term {
    Is(Role),
    Price,
    Index,
}

/// What the first cell of a row that is not an item says.
#[derive(Clone, Copy, PartialEq)]
pub enum Label {
    Capacity,
    /// A word such as "budget", which is a capacity unless the row has all that an item has.
    Allowance,
    Total,
    Title,
    Optimum,
}

const TERMS: [(Term, &str); 10] = [
    (Term::Is(Role::MaxCut), "max cut|maxcut|largest cut|maximum cut|α|alpha"),
    (Term::Is(Role::MaxRaise), "max raise|maxraise|largest raise|maximum raise"),
    (
        Term::Is(Role::Capacity),
        "capacity|capacities|max weight|maximum weight|weight limit|kapazität|kapasite|вместимость",
    ),
    (
        Term::Is(Role::Limit),
        "limit|max|maximum|up to|quantity|qty|count|copies|units|stock|in stock|available|bound|upper bound|max units|menge|anzahl|adet|miktar|количество",
    ),
    (Term::Is(Role::Divisible), "divisible|fractional|continuous|teilbar"),
    (
        Term::Is(Role::Profit),
        "profit|value|benefit|revenue|gain|utility|return|npv|worth|points|score|payoff|p|v|gewinn|wert|nutzen|valeur|valor|kâr|kar|değer|kazanç|прибыль|ценность|доход",
    ),
    (
        Term::Is(Role::Cost),
        "cost|weight|size|volume|mass|w|wt|kosten|gewicht|größe|poids|coût|peso|maliyet|ağırlık|вес|масса|затраты|объём|объем",
    ),
    (Term::Price, "price|preis|prix|precio|fiyat|цена|стоимость"),
    (
        Term::Is(Role::Name),
        "name|item|title|product|project|object|label|description|article|artikel|produkt|nom|nombre|ad|isim|ürün|название|товар|предмет",
    ),
    (Term::Index, "id|no|nr|#|№|index|number|i|j|sku|code|item id|item no|item number"),
];

const LABELS: [(Label, &str); 4] = [
    (Label::Allowance, "budget|limit|available|max|maximum|rhs|b|c|bütçe|бюджет"),
    (Label::Total, "total|sum|grand total|subtotal|σ|summe|gesamt|toplam|итого|всего"),
    (Label::Title, "title"),
    (Label::Optimum, "optimum|known optimum"),
];

/// The words of a heading in lower case, without its units in brackets.
fn words_of(heading: &str) -> Vec<String> {
    let mut depth = 0_usize;
    let outside = heading.chars().take(200).map(|sign| {
        depth += usize::from("([{".contains(sign));
        let shown = if depth == 0 { sign } else { ' ' };
        depth = depth.saturating_sub(usize::from(")]}".contains(sign)));
        shown
    });
    // Capitals lose the difference between Turkish ı and i.
    let plain =
        outside.collect::<String>().to_lowercase().replace("i\u{307}", "i").replace('ı', "i");
    let words = plain.split(|sign: char| !sign.is_alphanumeric() && !"#№".contains(sign));
    words.filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

/// Finds a phrase, or its singular, among the entries of a list such as [`TERMS`].
struct Dictionary<T>(HashMap<String, T>);

impl<T: Copy> Dictionary<T> {
    fn of(list: &[(T, &str)]) -> Self {
        let entries = list.iter().flat_map(|&(meaning, phrases)| {
            phrases.split('|').map(move |it| (words_of(it).join(" "), meaning))
        });
        Self(entries.collect())
    }

    fn find(&self, phrase: &str) -> Option<T> {
        let singular = || self.0.get(phrase.strip_suffix('s').filter(|it| it.len() > 2)?);
        self.0.get(phrase).or_else(singular).copied()
    }
}

static TERM_NAMES: LazyLock<Dictionary<Term>> = LazyLock::new(|| Dictionary::of(&TERMS));
static LABEL_NAMES: LazyLock<Dictionary<Label>> = LazyLock::new(|| Dictionary::of(&LABELS));

fn term_named(phrase: &str) -> Option<Term> {
    TERM_NAMES.find(phrase)
}

pub fn term_of(heading: &str) -> Option<Term> {
    if resource_in(heading).is_some() {
        return Some(Term::Is(Role::Cost));
    }
    let words = words_of(heading);
    // A total is derived from other columns, and so is "profit / cost" or "value per kg".
    let derived = |word: &String| ["total", "ratio", "density"].contains(&word.as_str());
    let terms = || words.iter().filter(|word| word.len() > 2).filter_map(|word| term_named(word));
    let has = |role| terms().any(|term| term == Term::Is(role));
    let is_rate =
        words.windows(2).any(|it| it[0] == "per" && !["unit", "item", "piece"].contains(&&*it[1]));
    if words.iter().any(derived) || is_rate || (has(Role::Profit) && has(Role::Cost)) {
        return Some(Term::Is(Role::Skip));
    }
    let likeliest = [Role::Capacity, Role::Profit, Role::Cost].map(Term::Is).into_iter();
    let mut likeliest =
        likeliest.chain([Term::Price, Term::Is(Role::Limit), Term::Index, Term::Is(Role::Name)]);
    term_named(&words.join(" ")).or_else(|| likeliest.find(|&it| terms().any(|term| term == it)))
}

/// The resource's name in a heading such as `Cost: Budget`.
pub fn resource_in(heading: &str) -> Option<&str> {
    heading.trim_start().strip_prefix("Cost: ")
}

/// Whether a heading is just `Cost` or `Cost 2`, which names no resource.
pub fn is_unnamed_cost(heading: &str) -> bool {
    heading.trim_end_matches(|sign: char| sign.is_ascii_digit()).trim().eq_ignore_ascii_case("cost")
}

pub fn label_of(text: &str) -> Option<Label> {
    let words = words_of(text);
    let phrase = words.join(" ");
    let is_capacity = |phrase: &str| term_named(phrase) == Some(Term::Is(Role::Capacity));
    if is_capacity(&phrase) {
        return Some(Label::Capacity);
    }
    let listed = LABEL_NAMES.find(&phrase);
    listed.or(words.iter().any(|word| is_capacity(word)).then_some(Label::Allowance))
}

/// Whether a spreadsheet would take the text for a formula, or our reader for something else.
fn needs_guard(text: &str) -> bool {
    let text = text.trim_start_matches('\'');
    let is_edge = |sign: char| sign.is_whitespace() || sign.is_control() || sign == '\u{200b}';
    text.is_empty()
        || text.starts_with(['=', '+', '-', '@', '#'])
        || text.starts_with(is_edge)
        || text.ends_with(is_edge)
        || label_of(text).is_some_and(|label| label != Label::Allowance)
}

/// The text behind an apostrophe where it needs one, which is how spreadsheets mark plain text.
pub fn guarded(text: &str) -> Cow<'_, str> {
    if needs_guard(text) { format!("'{text}").into() } else { text.into() }
}

/// The text of a cell that [`guarded`] wrote; `None` for any other.
pub fn unguarded(raw: &str) -> Option<&str> {
    raw.strip_prefix('\'').filter(|text| needs_guard(text))
}
