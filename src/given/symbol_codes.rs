//! Codes with a `field` other than 2.

use std::sync::Arc;

use super::code_keys::{dimension, length};
use super::{Code, Fields, Node, Refusal, Result, StatedCode, Value, order_line};
use crate::algebra::{SmallField, SymbolMatrix, Symbols, trimmed};
use crate::codes::linear::Side;
use crate::codes::symbol_code::{Start, SymbolCode};
use crate::limits;
use crate::notation::symbols::{has_variable, in_order};
use crate::notation::text::{counted, join, superscript};
use crate::notation::{Convention, Order, Reading};
use crate::step::Exhibit;

pub const LONGEST: usize = 64;
const MOST_ROWS: usize = 256;
const SOURCES: [&str; 5] = ["generator", "parity-check", "parity", "spanned-by", "codewords"];
const BINARY_KEYS: [&str; 3] = ["equations", "first-bit", "extended"];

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
    refuse_binary_keys(kind, fields)?;

    let name = format!("GF({})", field.size());
    let side = convention.message_side;
    let mut conventions = vec![field.rule()];
    let (code, statement, exhibit) = match kind {
        "words" => return words(field, fields),
        "linear" => {
            let (code, given, exhibit) = linear(field, fields, side)?;
            (code, format!("A linear code over {name} {given}."), Some(exhibit))
        }
        "cyclic" => {
            conventions.push(order_line(convention).replace("Bits", "Symbols"));
            let (code, given) = cyclic(field, fields, convention.order)?;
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
            let statement = format!("A repetition code over {name} sends each symbol {n} times.");
            (SymbolCode::spanned_by(&ones, side, Start::Name), statement, None)
        }
    };

    if code.k == 0 || code.k == code.n {
        let cause = match code.k {
            0 => "this code has only the zero word",
            _ => "this code has every word, and no check symbol",
        };
        return Err(Refusal::new(&fields.at, cause, "give a code with 0 < k < n"));
    }
    Ok(StatedCode::new(Code::Symbols(Arc::new(code)), statement, conventions).showing(exhibit))
}

fn refuse_binary_keys(kind: &str, fields: &Fields) -> Result<()> {
    // For a linear code, `parity` is the matrix P.
    let mut keys = BINARY_KEYS.into_iter().chain((kind == "hamming").then_some("parity"));
    let Some(key) = keys.find(|key| fields.has(key)) else { return Ok(()) };
    let cause = format!("`{key}` is only for binary codes");
    Err(fields.refuse(key, cause, "remove it, or give the code by a matrix"))
}

/// It stops one past the limit. A list of single symbols is one row.
fn written_rows(node: &Node) -> Vec<String> {
    let is_symbol = |item: &Node| item.scalar().is_some_and(|text| text.len() == 1);
    match &node.value {
        Value::List(items) if items.iter().all(is_symbol) => vec![node.text()],
        Value::List(items) => items.iter().take(MOST_ROWS + 1).map(Node::text).collect(),
        _ => {
            let text = node.text();
            let separators: &[char] = if is_list_of_words(&text) { &[','] } else { &[';', '\n'] };
            let rows = text.split(separators).filter(|row| !row.trim().is_empty());
            rows.take(MOST_ROWS + 1).map(str::to_owned).collect()
        }
    }
}

/// Whether commas part whole rows, as in `101,011`. A `10` may be one symbol of GF(11).
fn is_list_of_words(text: &str) -> bool {
    let items = || text.split(',').map(str::trim);
    let is_word = |item: &str| {
        item.len() > 1 && item.bytes().all(|byte| byte.is_ascii_digit() || byte == b'X')
    };
    items().all(is_word) && items().any(|item| item != "10")
}

fn matrix(field: SmallField, fields: &Fields, key: &str) -> Result<SymbolMatrix> {
    let missing = || fields.missing(key, "[1011, 0112]");
    let written = written_rows(fields.get(key).ok_or_else(missing)?);

    let mut rows: Vec<Symbols> = Vec::new();
    for (index, text) in written.iter().enumerate() {
        let refuse = |why: String| {
            let cause = format!("row {} of `{key}`: {why}", index + 1);
            let help = format!("write rows of one length, from {}", field.alphabet());
            fields.refuse_row(key, (index, written.len()), cause, help)
        };
        if text.len() > limits::DEGREE {
            return Err(refuse(format!("it is past the limit of {LONGEST} symbols")));
        }

        let width = rows.first().map(Vec::len);
        let row = field.read_word(text, width).map_err(refuse)?;
        if row.len() > LONGEST || written.len() > MOST_ROWS {
            let cause = format!("this is past the limit of {LONGEST} columns and {MOST_ROWS} rows");
            return Err(fields.refuse(key, cause, "use a smaller code"));
        }
        if let Some(width) = width.filter(|&width| width != row.len()) {
            let symbols = counted(row.len(), "symbol");
            return Err(refuse(format!("it has {symbols}, but row 1 has {width}")));
        }
        rows.push(row);
    }

    let width = rows.first().map(Vec::len).ok_or_else(missing)?;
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
    let statement = format!("A code over GF({}) has these words.", field.size());
    let exhibit = listing(&words);
    Ok(StatedCode::new(Code::SymbolWords(Arc::new(words)), statement, vec![field.rule()])
        .showing([exhibit]))
}

/// The code, what completes "A linear code", and what was given.
fn linear(
    field: SmallField,
    fields: &Fields,
    side: Side,
) -> Result<(SymbolCode, &'static str, Exhibit)> {
    let key = fields.one_of(&SOURCES, "gives the code")?.unwrap_or("generator");
    let written = matrix(field, fields, key)?;
    let is_basis = ["generator", "parity-check"].contains(&key);
    let is_tall = written.rows.len() > written.width;
    let rows = if is_basis && is_tall { written.transposed() } else { written };
    if rows.width > LONGEST || (is_basis && rows.rank() < rows.rows.len()) {
        let cause = format!("the rows of `{key}` depend on one another, or are too long");
        return Err(fields.refuse(key, cause, "remove a row, or use `spanned-by`"));
    }

    let by_generator = |generator: &SymbolMatrix| {
        let code = SymbolCode::spanned_by(generator, side, Start::Generator);
        (code, "has the generator matrix G", Exhibit::symbols("G", generator))
    };
    let span = || SymbolCode::spanned_by(&rows, side, Start::Span(rows.clone()));
    match key {
        "generator" => Ok(by_generator(&rows)),
        "parity-check" => {
            let code = SymbolCode::checked_by(rows.clone(), side, Start::Check);
            Ok((code, "has the parity-check matrix H", Exhibit::symbols("H", &rows)))
        }
        "parity" if rows.width + rows.rows.len() > LONGEST => {
            let cause = format!("the code is past the limit of {LONGEST} symbols");
            Err(fields.refuse(key, cause, "use a smaller P"))
        }
        "parity" => Ok(by_generator(&beside_identity(&rows, side))),
        "spanned-by" => Ok((span(), "is spanned by these words", listing(&rows))),
        _ => {
            let count = distinct(fields, rows.clone())?.rows.len();
            if field.words_within(rows.rank(), MOST_ROWS) != Some(count) {
                let cause = "these words are not closed under sums and multiples";
                return Err(fields.refuse(key, cause, "use kind: words, or `spanned-by`"));
            }
            Ok((span(), "has these words", listing(&rows)))
        }
    }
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

/// The code, and the polynomial that was given, with its name.
fn cyclic(field: SmallField, fields: &Fields, order: Order) -> Result<(SymbolCode, String)> {
    let key =
        fields.one_of(&["generator", "check-polynomial"], "gives the code")?.unwrap_or("generator");
    let is_generator = key == "generator";
    let high_side = order.high_side();
    let poly = fields.required(key, "x^2 + 2x + 1", |text| match field.read_word(text, None) {
        Ok(word) if !has_variable(text) => Ok(trimmed(in_order(word, 0, high_side))),
        _ => field.read_poly(text),
    })?;

    let degree = poly.len().saturating_sub(1);
    let from_k = dimension(fields)?.map(|k| k + degree);
    let from_k = from_k.filter(|n| is_generator && (2..=LONGEST).contains(n));
    let n = fields.count("n", 2..=LONGEST)?.or(from_k).ok_or_else(|| fields.missing("n", "8"))?;

    let division = (!poly.is_empty()).then(|| field.div_rem(&field.cycle(n), &poly));
    let Some((cofactor, _)) = division.filter(|(_, rest)| rest.is_empty()) else {
        let cause =
            format!("`{key}` does not divide x{} − 1 over GF({})", superscript(n), field.size());
        return Err(fields.refuse(key, cause, "check n and the coefficients"));
    };

    let given = format!("{}(x) = {}", if is_generator { 'g' } else { 'h' }, field.show_poly(&poly));
    let generator = if is_generator { poly } else { cofactor };
    let k = n + 1 - generator.len();
    let shift = |index: usize| {
        let zeros = vec![0; order.power_at(index, k)];
        in_order([zeros, generator.clone()].concat(), n, high_side)
    };
    let shifts = SymbolMatrix { field, width: n, rows: (0..k).map(shift).collect() };

    let layout = fields.choice("layout", super::LAYOUTS.as_ref())?.unwrap_or(high_side);
    let code =
        SymbolCode::spanned_by(&shifts, layout, Start::Polynomial(generator, shifts.clone()));
    Ok((SymbolCode { high_side: Some(high_side), ..code }, given))
}

/// One column for each line through the origin, in counting order.
pub(super) fn lines(field: SmallField, checks: usize) -> Vec<Symbols> {
    let words = (1..field.size().pow(checks as u32)).map(|number| field.word(number, checks));
    words.filter(|word| word.iter().find(|&&symbol| symbol != 0) == Some(&1)).collect()
}

fn hamming_check(field: SmallField, fields: &Fields) -> Result<SymbolMatrix> {
    let q = field.size();
    let n = length(fields)?;
    let k = dimension(fields)?;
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
