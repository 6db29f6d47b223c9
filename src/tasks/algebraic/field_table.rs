//! The table of GF(2^m).

use crate::algebra::{Bits, Field, Poly};
use crate::given::{Given, Result, field_phrase};
use crate::notation::text::superscript;
use crate::notation::{Convention, FieldNotation};
use crate::step::format::{Count, Word};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::field::givens::{PRIMITIVE, own_field};
use crate::tasks::working::field::rolls::roll_primitive;
use crate::tasks::working::field::view::whole_table;
use crate::tasks::{Exercise, Task, Topic};

pub const TASK: Task = Task {
    name: "field-table",
    skill: "field-table",
    title: "Table of a field",
    topic: Topic::Algebraic,
    needs: &["divide"],
    keys: &[PRIMITIVE],
    code: None,
    numbers: roll_primitive,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let notation = own_field(given)?;
    let statement = format!(
        "Make the table of {}. Its root is α.",
        field_phrase(&notation.field, given.convention)
    );
    Ok(Exercise::new(statement, move |work| walk(work, &notation)))
}

fn walk(work: &mut Work, notation: &FieldNotation) {
    let field = &notation.field;
    let in_alpha = Convention { variable: 'α', ..notation.convention };
    let format = Word::new(field.degree()).or_polynomial(in_alpha);

    let reduction = ask_reduction(work, field, &format, in_alpha);
    ask_period(work, field.degree(), field.period());
    ask_elements(work, field, format, &reduction, in_alpha);
    work.has_asked_for(&whole_table(notation));
}

/// Asks for every power of α, where αᵐ has the bits `reduction`.
fn ask_elements(
    work: &mut Work,
    field: &Field,
    format: Word,
    reduction: &Bits,
    in_alpha: Convention,
) {
    let order = in_alpha.order;
    let m = field.degree();
    let period = field.period();
    let top = in_alpha.power(m);

    let shifted = |row: &Bits| order.poly(row).shifted(1);
    let times_alpha = |row: &Bits| match shifted(row) {
        overflowing if overflowing.coefficient(m) => &order.word(&overflowing, m) ^ reduction,
        fitting => order.word(&fitting, m),
    };
    let rows =
        std::iter::successors(Some(order.word(&Poly::one(), m)), |row| Some(times_alpha(row)));
    let rows: Vec<Bits> = rows.take(period).collect();

    work.table("elements", format, rows.clone())
        .result()
        .column("power", || (0..period).map(|power| format!("α{}", superscript(power))))
        .headers(|| (0..m).map(|index| in_alpha.power(order.power_at(index, m))))
        .row_working(|row| match row.checked_sub(1).map(|above| &rows[above]) {
            None => format!("α⁰ is 1, which is {}.", rows[0]),
            Some(above) if shifted(above).coefficient(m) => format!(
                "Moving {above} up leaves {} and drops a 1, which is {top}. XOR in {reduction} to \
                 get {}.",
                order.word(&shifted(above), m),
                rows[row]
            ),
            Some(above) => {
                format!("Moving {above} up one power gives {}. Nothing falls off.", rows[row])
            }
        })
        .row_explain(|row, _| {
            Some(match row {
                0 => "The table starts with α⁰, which is 1.".into(),
                _ => format!(
                    "That is not α times the row above. Move its bits up, and XOR in {top} only \
                     if a 1 falls off."
                ),
            })
        })
        .wording(|| elements_wording(&rows, reduction, in_alpha))
        .recalls(|| [Exhibit::value(&top, in_alpha.show(&order.poly(reduction)))])
        .follows(|above| above.last().map(times_alpha))
        .row_slip(Slip::NoFeedback, |above| above.last().map(|row| order.word(&shifted(row), m)))
        .slip(Slip::Reversed, || rows.iter().map(Bits::reversed).collect())
        .ask();
}

fn elements_wording(rows: &[Bits], reduction: &Bits, in_alpha: Convention) -> Wording {
    let m = reduction.len();
    let top = in_alpha.power(m);
    let example = rows.get(m + 1).map_or(String::new(), |row| {
        let next = in_alpha.show(&in_alpha.order.poly(row));
        format!(" Next, α{} = α·{top} = {next}.", superscript(m + 1))
    });

    Wording::new("table", "Write each power of α as bits.").hints(
        "Each row is α times the row above it.",
        format!(
            "Move every bit up one power. When a 1 falls off the top it stands for {top}: XOR in \
             the bits of {top}."
        ),
        format!("Below {top} each power is a single 1. Then {top} = {reduction}.{example}"),
    )
}

/// Asks for αᵐ as a sum of lower powers.
fn ask_reduction(work: &mut Work, field: &Field, format: &Word, in_alpha: Convention) -> Bits {
    let m = field.degree();
    let order = in_alpha.order;
    let top = in_alpha.power(m);
    let lower_terms = field.primitive() + &Poly::monomial(m);

    work.step("reduction", format.clone(), order.word(&lower_terms, m))
        .wording(|| {
            Wording::new(&top, format!("Write {top} as a sum of lower powers of α.")).hints(
                "α is a root of the primitive polynomial, and in GF(2) subtracting is adding.",
                format!(
                    "Start from {} = 0, and add {top} to both sides.",
                    in_alpha.show(field.primitive())
                ),
                format!(
                    "{top} = {}, or as bits {}.",
                    in_alpha.show(&lower_terms),
                    order.word(&lower_terms, m)
                ),
            )
        })
        .ask()
}

fn ask_period(work: &mut Work, m: usize, period: usize) {
    work.step("period", Count, period)
        .effort(Effort::Unasked)
        .wording(|| {
            Wording::new("period", "How many different powers does α have?").hints(
                "The powers of a primitive element run through every element but zero.",
                format!("Count the patterns of {m} bits, and leave out the one that is all zeros."),
                format!("2{} − 1 = {period}, so α{} = 1.", superscript(m), superscript(period)),
            )
        })
        .explain(|&count| {
            (count == period + 1).then(|| "Zero is in the field, but it is no power of α.".into())
        })
        .ask();
}
