//! Adding elements: from powers to bits, XOR, and back to a power.

use super::view::{ShowsField, lit_table, show_sum};
use crate::algebra::{Bits, Element, Field};
use crate::notation::FieldNotation;
use crate::notation::text::join;
use crate::step::format::{LonePower, Word};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Slip, TableQuestion, Wording, Work};
use crate::tasks::working::xor;

pub const SKILL: &str = "field-add";

/// A sum as a piece of a step. One with fewer than two nonzero terms needs none.
pub fn piece(notation: &FieldNotation, terms: &[Element]) -> Option<Breakdown> {
    let terms: Vec<Element> = terms.iter().copied().filter(|term| !term.is_zero()).collect();
    if terms.len() < 2 {
        return None;
    }

    let statement = format!("Find {}.", show_sum(notation, &terms));
    let notation = notation.clone();
    let exercise = Exercise::new(statement, move |work| ask(work, &notation, &terms));
    Some(Breakdown::new("add by the bits", SKILL, exercise))
}

/// Asks for `bits`, `bit-sum` and `sum`.
pub fn ask(work: &mut Work, notation: &FieldNotation, terms: &[Element]) {
    let rows = bits_table(work, notation, terms)
        .column("term", || terms.iter().map(|&term| notation.show(term)))
        .ask();
    ask_total(work, "sum", notation, terms, &rows);
}

/// `α³ + α⁵ = 011 ⊕ 111 = 100 = α²`.
pub fn working(notation: &FieldNotation, terms: &[Element]) -> String {
    let total: Element = terms.iter().copied().sum();
    if terms.len() < 2 {
        return notation.show(total);
    }
    format!(
        "{} = {} = {} = {}",
        show_sum(notation, terms),
        join(terms.iter().map(|&term| notation.bits(term)), " ⊕ "),
        notation.bits(total),
        notation.show(total)
    )
}

/// Why `entered` is not a sum of several terms.
pub fn fault(notation: &FieldNotation, entered: Element) -> String {
    format!(
        "{} has the bits {}, and the terms' bits do not XOR to that. Look each term up again.",
        notation.show(entered),
        notation.bits(entered)
    )
}

/// The sum as [`Slip::AddedPowers`] gives it.
pub fn by_adding_powers(field: &Field, terms: &[Element]) -> Element {
    let terms = terms.iter().copied().filter(|term| !term.is_zero());
    terms.reduce(|product, term| field.mul(product, term)).unwrap_or_default()
}

/// The step that looks the terms up. The caller adds the columns that name them.
pub fn bits_table<'w, 'a>(
    work: &'w mut Work<'a>,
    notation: &FieldNotation,
    terms: &[Element],
) -> TableQuestion<'w, 'a, Word> {
    let rows: Vec<Bits> = terms.iter().map(|&term| notation.bits(term)).collect();
    let entry = |&term: &Element| format!("{} is {}", notation.show(term), notation.bits(term));

    work.table("bits", Word::new(notation.field.degree()), rows)
        .wording(|| {
            Wording::new("bits", "Look up the bits of each term.").hints(
                "Powers cannot be added as they stand, but their bits can.",
                "Find each power of α in the table, and copy the bits beside it. 1 is α⁰.",
                format!("{}.", join(terms.iter().map(entry), ", ")),
            )
        })
        .headers(|| ["bits"])
        .shows_field(notation, || terms.to_vec())
        .row_shows(|row| {
            [lit_table(notation, terms.to_vec(), terms.get(row..=row).unwrap_or_default())]
        })
        .row_working(|row| format!("In the table, {}.", join(terms.get(row).map(entry), "")))
        .row_explain(|_, entered| {
            let other = notation.show(element_of(notation, entered));
            Some(format!("Those are the bits of {other}. Find this row's own power in the table."))
        })
}

/// Asks for the XOR of `rows`, which stand for `terms`, and then for it as a power.
pub fn ask_total(
    work: &mut Work,
    name: &str,
    notation: &FieldNotation,
    terms: &[Element],
    rows: &[Bits],
) {
    let bits = ask_bit_sum(work, notation, terms, rows);
    let total = element_of(notation, &bits);

    work.step(name, LonePower(notation.clone()), total)
        .result()
        .wording(|| {
            Wording::new(name, "Which element has those bits? Give it as a power of α, or 0.")
                .unaided(format!("Give the {name} as one power of α, or 0."))
                .hints(
                    "Every pattern but all zeros is in the table once.",
                    "Find the bits in the table, and read the power beside them.",
                    format!("The bits {bits} are {}.", notation.show(total)),
                )
        })
        .recalls(|| [Exhibit::value("bits", &bits)])
        .shows_field(notation, || terms.iter().copied().chain([total]))
        .slip(Slip::AddedPowers, || by_adding_powers(&notation.field, terms))
        .explain(|&entered| {
            let is_read_as_number = notation.field.log(entered) == Some(total.0.into());
            Some(match is_read_as_number {
                true => "Did you read the bits as a number? Look them up in the table.".into(),
                false => fault(notation, entered),
            })
        })
        .ask();
}

fn ask_bit_sum(
    work: &mut Work,
    notation: &FieldNotation,
    terms: &[Element],
    rows: &[Bits],
) -> Bits {
    let m = notation.field.degree();
    let ones = |column: usize| rows.iter().filter(|row| row.get(column)).count();
    let sum = xor::total(m, rows);

    work.step("bit-sum", Word::new(m), sum.clone())
        .wording(|| {
            Wording::new("XOR", "XOR the bits, column by column.")
                .unaided("Add the terms as bits.")
                .hints(
                    "Each column is added alone, and nothing is carried.",
                    "Write 1 under a column with an odd number of 1s, and 0 under the others.",
                    format!("The columns hold {} ones, so {sum}.", join((0..m).map(ones), ", ")),
                )
        })
        .under("sum", || {
            let addend = |(&term, row): (&Element, &Bits)| (notation.show(term), row.to_string());
            terms.iter().zip(rows).map(addend).collect()
        })
        .recalls_unaided(|| [Exhibit::value("bits", join(rows, ", "))])
        .breaks_down(|_| xor::piece(rows.to_vec()))
        .slip(Slip::OrForXor, || xor::any_one(m, rows))
        .explain(|entered| {
            let column = (entered ^ &sum).ones().next()? + 1;
            Some(format!("Count the 1s in column {column} from the left again. Pairs cancel."))
        })
        .ask()
}

fn element_of(notation: &FieldNotation, bits: &Bits) -> Element {
    let poly = notation.convention.order.poly(bits);
    poly.powers().map(|power| notation.field.alpha(power as i64)).sum()
}
