//! Codes with a `field` other than 2.

use crate::limits;
use crate::notation::symbols::{has_variable, in_order};
use crate::notation::text::keyword;
use std::sync::Arc;

use super::code_keys::{dimension, length};
use super::{Code, Fields, Node, Refusal, Result, StatedCode, Value, order_line};
use crate::algebra::{SmallField, SymbolMatrix, Symbols, trimmed};
use crate::codes::linear::Side;
use crate::codes::symbol_code::{Start, SymbolCode};
use crate::notation::text::{counted, join, superscript};
use crate::notation::{Convention, Order, Reading};
use crate::step::Exhibit;

pub const LONGEST: usize = 64;
const MOST_ROWS: usize = 256;
const SOURCES: [&str; 5] = ["generator", "parity-check", "parity", "spanned-by", "codewords"];
const BINARY_KEYS: [&str; 3] = ["equations", "first-bit", "extended"];

impl Fields {
    /// The size under `field`, which some field must have.
    pub fn field_size(&self) -> Result<usize> {
        let written = self.get("field").map_or("2".into(), |node| keyword(&node.text()));
        let size = written.trim_start_matches(['g', 'f', '-', '(']).trim_end_matches(')');
        let q = Self::default()
            .with(
                "field",
                Node { at: self.get("field").and_then(|node| node.at.clone()), ..size.into() },
            )
            .count("field", 2..=256)?
            .unwrap_or(2);
        let prime = (2..=q).find(|prime| q % prime == 0).unwrap_or(q);
        if prime.pow(q.ilog(prime)) == q {
            return Ok(q);
        }
        let cause = format!("no field has {q} elements, since that is not a power of a prime");
        Err(self.refuse("field", cause, "use a size such as 2, 3, 4, 5, 7 or 11"))
    }

    /// `None` for GF(2).
    pub fn small_field(&self) -> Result<Option<SmallField>> {
        let q = self.field_size()?;
        let refusal = || {
            self.refuse(
                "field",
                format!("codes over GF({q}) are not covered"),
                "use 2, 3, 4, 5, 7 or 11, or kind: reed-solomon",
            )
        };
        (q > 2).then(|| SmallField::new(q).ok_or_else(refusal)).transpose()
    }
}

/// A word of `len` symbols, as they stand or as a polynomial.
pub fn read_symbols(field: SmallField, text: &str, len: usize, order: Order) -> Reading<Symbols> {
    let word = field.read_word_or_poly(text, len, order.high_side())?;
    if word.len() == len {
        Ok(word)
    } else {
        Err(format!("it has {}, but this code takes {len}", counted(word.len(), "symbol")))
    }
}

pub(super) fn read(
    kind: &str,
    field: SmallField,
    fields: &Fields,
    convention: Convention,
) -> Result<StatedCode> {
    let unused = BINARY_KEYS
        .into_iter()
        .chain((kind == "hamming").then_some("parity"))
        .find(|key| fields.has(key));
    if let Some(key) = unused {
        return Err(fields.refuse(
            key,
            format!("`{key}` is only for binary codes"),
            "remove it, or give the code by a matrix",
        ));
    }

    let (name, side) = (format!("GF({})", field.size()), convention.message_side);
    let mut conventions = vec![field.rule()];
    let (code, statement, exhibit) = match kind {
        "words" => return words(field, fields),
        "linear" => {
            let (code, given, exhibit) = linear(field, fields, convention)?;
            (code, format!("A linear code over {name} {given}."), Some(exhibit))
        }
        "cyclic" => {
            conventions.push(order_line(convention).replace("Bits", "Symbols"));
            let (code, given) = cyclic(field, fields, convention)?;
            let statement = format!("A cyclic code of length {} over {name} has {given}.", code.n);
            (code, statement, None)
        }
        "hamming" => {
            let code = SymbolCode::checked_by(hamming_check(field, fields)?, side, Start::Name);
            let statement = format!(
                "A Hamming code over {name} has length {}. The columns of H are the words whose \
                 first nonzero symbol is 1, in counting order.",
                code.n
            );
            (code, statement, None)
        }
        _ => {
            let n = fields.count("n", 2..=LONGEST)?.ok_or_else(|| fields.missing("n", "5"))?;
            let ones = SymbolMatrix { field, width: n, rows: vec![vec![1; n]] };
            (
                SymbolCode::spanned_by(&ones, side, Start::Name),
                format!("A repetition code over {name} sends each symbol {n} times."),
                None,
            )
        }
    };
    if code.k == 0 || code.k == code.n {
        let cause = if code.k == 0 {
            "this code has only the zero word"
        } else {
            "this code has every word, and no check symbol"
        };
        return Err(Refusal::new(&fields.at, cause, "give a code with 0 < k < n"));
    }
    Ok(StatedCode::new(Code::Symbols(Arc::new(code)), statement, conventions).showing(exhibit))
}

fn matrix(field: SmallField, fields: &Fields, key: &str) -> Result<SymbolMatrix> {
    let node = fields.get(key).ok_or_else(|| fields.missing(key, "[1011, 0112]"))?;
    let written: Vec<String> = match &node.value {
        Value::List(items)
            if items.iter().all(|item| item.scalar().is_some_and(|text| text.len() == 1)) =>
        {
            vec![node.text()]
        }
        Value::List(items) => items.iter().take(MOST_ROWS + 1).map(Node::text).collect(),
        _ => node
            .text()
            .split([';', '\n'])
            .filter(|row| !row.trim().is_empty())
            .take(MOST_ROWS + 1)
            .map(str::to_owned)
            .collect(),
    };
    let mut rows: Vec<Symbols> = Vec::new();
    for (index, text) in written.iter().enumerate() {
        let refuse = |why: String| {
            fields.refuse_row(
                key,
                (index, written.len()),
                format!("row {} of `{key}`: {why}", index + 1),
                format!("write rows of one length, from {}", field.alphabet()),
            )
        };
        if text.len() > limits::DEGREE {
            return Err(refuse(format!("it is past the limit of {LONGEST} symbols")));
        }
        let row = field.read_word(text, rows.first().map(Vec::len)).map_err(refuse)?;
        if row.len() > LONGEST || written.len() > MOST_ROWS {
            return Err(fields.refuse(
                key,
                format!("this is past the limit of {LONGEST} columns and {MOST_ROWS} rows"),
                "use a smaller code",
            ));
        }
        if let Some(first) = rows.first().filter(|first| first.len() != row.len()) {
            return Err(refuse(format!(
                "it has {}, but row 1 has {}",
                counted(row.len(), "symbol"),
                first.len()
            )));
        }
        rows.push(row);
    }
    let width = rows.first().map(Vec::len).ok_or_else(|| fields.missing(key, "[1011, 0112]"))?;
    Ok(SymbolMatrix { field, width, rows })
}

fn listing(words: &SymbolMatrix) -> Exhibit {
    Exhibit::Text(join(words.rows.iter().map(|word| words.field.show_word(word)), ",  "))
}

fn distinct(fields: &Fields, words: SymbolMatrix) -> Result<SymbolMatrix> {
    let is_repeated =
        (1..words.rows.len()).any(|index| words.rows[..index].contains(&words.rows[index]));
    if is_repeated || words.rows.len() < 2 {
        return Err(fields.refuse(
            "codewords",
            "a code needs two words or more, all different",
            "list each word once",
        ));
    }
    Ok(words)
}

fn words(field: SmallField, fields: &Fields) -> Result<StatedCode> {
    let words = distinct(fields, matrix(field, fields, "codewords")?)?;
    let (statement, exhibit) =
        (format!("A code over GF({}) has these words.", field.size()), listing(&words));
    Ok(StatedCode::new(Code::SymbolWords(Arc::new(words)), statement, vec![field.rule()])
        .showing([exhibit]))
}

fn linear(
    field: SmallField,
    fields: &Fields,
    convention: Convention,
) -> Result<(SymbolCode, &'static str, Exhibit)> {
    let key = fields.one_of(&SOURCES, "gives the code")?.unwrap_or("generator");
    let (written, side) = (matrix(field, fields, key)?, convention.message_side);
    let is_tall =
        written.rows.len() > written.width && ["generator", "parity-check"].contains(&key);
    let rows = if is_tall { written.transposed() } else { written };
    if rows.width > LONGEST
        || (["generator", "parity-check"].contains(&key) && rows.rank() < rows.rows.len())
    {
        return Err(fields.refuse(
            key,
            format!("the rows of `{key}` depend on one another, or are too long"),
            "remove a row, or use `spanned-by`",
        ));
    }

    let span = || SymbolCode::spanned_by(&rows, side, Start::Span(rows.clone()));
    Ok(match key {
        "generator" => (
            SymbolCode::spanned_by(&rows, side, Start::Generator),
            "has the generator matrix G",
            Exhibit::symbols("G", &rows),
        ),
        "parity-check" => (
            SymbolCode::checked_by(rows.clone(), side, Start::Check),
            "has the parity-check matrix H",
            Exhibit::symbols("H", &rows),
        ),
        "parity" if rows.width + rows.rows.len() > LONGEST => {
            return Err(fields.refuse(
                key,
                format!("the code is past the limit of {LONGEST} symbols"),
                "use a smaller P",
            ));
        }
        "parity" => {
            let generator = beside_identity(&rows, side);
            (
                SymbolCode::spanned_by(&generator, side, Start::Generator),
                "has the generator matrix G",
                Exhibit::symbols("G", &generator),
            )
        }
        "spanned-by" => (span(), "is spanned by these words", listing(&rows)),
        _ if field.words_within(rows.rank(), MOST_ROWS)
            == Some(distinct(fields, rows.clone())?.rows.len()) =>
        {
            (span(), "has these words", listing(&rows))
        }
        _ => {
            return Err(fields.refuse(
                key,
                "these words are not closed under sums and multiples",
                "use kind: words, or `spanned-by`",
            ));
        }
    })
}

pub(super) fn beside_identity(parity: &SymbolMatrix, side: Side) -> SymbolMatrix {
    let k = parity.rows.len();
    let row = |(index, row): (usize, &Symbols)| {
        let unit = Vec::from_iter((0..k).map(|column| u8::from(column == index)));
        if side == Side::Left { [&unit[..], row] } else { [row, &unit[..]] }.concat()
    };
    SymbolMatrix {
        field: parity.field,
        width: parity.width + k,
        rows: parity.rows.iter().enumerate().map(row).collect(),
    }
}

fn cyclic(
    field: SmallField,
    fields: &Fields,
    convention: Convention,
) -> Result<(SymbolCode, String)> {
    let key =
        fields.one_of(&["generator", "check-polynomial"], "gives the code")?.unwrap_or("generator");
    let poly = fields.required(key, "x^2 + 2x + 1", |text| match field.read_word(text, None) {
        Ok(word) if !has_variable(text) => {
            Ok(trimmed(in_order(word, 0, convention.order.high_side())))
        }
        _ => field.read_poly(text),
    })?;
    let from_k =
        dimension(fields)?.filter(|_| key == "generator").map(|k| k + poly.len().saturating_sub(1));
    let n = fields
        .count("n", 2..=LONGEST)?
        .or(from_k.filter(|n| (2..=LONGEST).contains(n)))
        .ok_or_else(|| fields.missing("n", "8"))?;
    let cofactor = (!poly.is_empty())
        .then(|| field.div_rem(&field.cycle(n), &poly))
        .filter(|(_, rest)| rest.is_empty());
    let Some((cofactor, _)) = cofactor else {
        let cause =
            format!("`{key}` does not divide x{} − 1 over GF({})", superscript(n), field.size());
        return Err(fields.refuse(key, cause, "check n and the coefficients"));
    };

    let given =
        format!("{}(x) = {}", if key == "generator" { 'g' } else { 'h' }, field.show_poly(&poly));
    let (generator, order) = (if key == "generator" { poly } else { cofactor }, convention.order);
    let k = n + 1 - generator.len();
    let shift = |index: usize| {
        in_order(
            [vec![0; order.power_at(index, k)], generator.clone()].concat(),
            n,
            order.high_side(),
        )
    };
    let shifts = SymbolMatrix { field, width: n, rows: (0..k).map(shift).collect() };
    let layout = fields.choice("layout", super::LAYOUTS.as_ref())?.unwrap_or(order.high_side());
    let code =
        SymbolCode::spanned_by(&shifts, layout, Start::Polynomial(generator, shifts.clone()));
    Ok((SymbolCode { high_side: Some(order.high_side()), ..code }, given))
}

/// One column for each line through the origin, in counting order.
pub(super) fn lines(field: SmallField, checks: usize) -> Vec<Symbols> {
    let words = (1..field.size().pow(checks as u32)).map(|number| field.word(number, checks));
    words.filter(|word| word.iter().find(|&&symbol| symbol != 0) == Some(&1)).collect()
}

fn hamming_check(field: SmallField, fields: &Fields) -> Result<SymbolMatrix> {
    let (q, n, k) = (field.size(), length(fields)?, dimension(fields)?);
    let sizes = (2..=4).map(|checks| ((q.pow(checks) - 1) / (q - 1), checks as usize));
    let sizes: Vec<(usize, usize)> = sizes.filter(|&(n, _)| n <= LONGEST).collect();
    let fits = |&&(length, checks): &&(usize, usize)| {
        n.map_or(k == Some(length - checks), |n| n == length)
    };
    let &(_, checks) = sizes.iter().find(fits).ok_or_else(|| {
        let help = format!("use n: {}", join(sizes.iter().map(|(n, _)| n), " or "));
        fields.refuse(
            if n.is_some() { "n" } else { "k" },
            format!("a Hamming code over GF({q}) has n = (qʳ − 1)/(q − 1)"),
            help,
        )
    })?;
    Ok(SymbolMatrix { field, width: checks, rows: lines(field, checks) }.transposed())
}
