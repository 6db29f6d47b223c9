//! The Internet checksum: a sum with end-around carry, inverted.

use crate::figure::end_around_adder;
use crate::given::{Given, Node, Result};
use crate::limits;
use crate::notation::text::{excerpt, join};
use crate::step::format::{Format, MachineWord, YesNo};
use crate::step::{Breakdown, Cause, Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::lists::unfolded;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

const WIDEST: usize = 32;
const IDEA: &str =
    "Add as ordinary numbers. A carry out of the top goes round, and is added in at the bottom.";

pub const TASK: Task = Task {
    name: "checksum",
    skill: "checksum",
    title: "Internet checksum",
    topic: Topic::Detection,
    needs: &[],
    keys: &[
        Key::optional("words", "The words to add, in bits or as 0x hex"),
        Key::optional("text", "In place of `words`: ASCII text, padded with a zero byte"),
        Key::option("width", "The bits in a word of `text`", &["16", "8", "32"]),
        Key::optional("received", "In place of `words`: words with their checksum among them"),
    ],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let format = MachineWord { width: draw.level.of([8, 8, 16]), is_hex: draw.level.number() == 3 };
    let mut words: Vec<u64> = (0..draw.level.of([3, 4, 4]))
        .map(|_| draw.dice.message(format.width).number() as u64)
        .collect();
    if draw.fields.has("text") {
        let text =
            draw.dice.pick(&["Network", "Packets", "Routers", "Headers", "Sockets", "Bridges"]);
        return draw.set("text", text);
    }

    let key = if draw.fields.has("received") { "received" } else { "words" };
    if key == "received" {
        words.push(inverted(format, words.iter().fold(0, |sum, &word| add(format, sum, word))));
        words[0] ^= u64::from(draw.dice.one_in(2)) << draw.dice.below(format.width);
    }
    draw.set(key, Node::list(words.iter().map(|word| format.write(word))));
}

fn inverted(format: MachineWord, word: u64) -> u64 {
    !word & ((1 << format.width) - 1)
}

fn without_carry(format: MachineWord, sum: u64) -> u64 {
    sum & inverted(format, 0)
}

fn add(format: MachineWord, left: u64, right: u64) -> u64 {
    without_carry(format, left + right) + ((left + right) >> format.width)
}

fn read_words(given: &Given, key: &str) -> Result<(MachineWord, Vec<u64>)> {
    let written = given.fields.list(key, "[0x4500, 0x0073]", limits::SOURCE_SYMBOLS)?;
    let digits: Vec<String> =
        written.iter().map(|word| word.to_lowercase().replace(' ', "")).collect();
    let is_hex = !digits.concat().chars().all(|digit| "01".contains(digit));
    let longest = digits.iter().map(|word| word.trim_start_matches("0x").len()).max().unwrap_or(0);
    let format = MachineWord { width: if is_hex { 4 * longest } else { longest }, is_hex };

    let is_even = is_hex || digits.iter().all(|word| word.len() == longest);
    if written.len() < 2 || !(2..=WIDEST).contains(&format.width) || !is_even {
        let cause =
            format!("`{key}` must be two words or more, of one width from 2 to {WIDEST} bits");
        return Err(given.fields.refuse(key, cause, "write them as in [0x4500, 0x0073]"));
    }
    let read = |word: &String| {
        let value = u64::from_str_radix(word.trim_start_matches("0x"), if is_hex { 16 } else { 2 });
        value.map_err(|_| {
            given.fields.refuse(
                key,
                format!("`{}` is not a word", excerpt(word)),
                "write bits, or hex such as 0x4F",
            )
        })
    };
    Ok((format, digits.iter().map(read).collect::<Result<_>>()?))
}

fn read_text(given: &Given) -> Result<(MachineWord, Vec<u64>)> {
    let bytes = given.fields.choice("width", &[("8", 1), ("16", 2), ("32", 4)])?.unwrap_or(2);
    let word = |chunk: &[u8]| {
        (0..bytes).fold(0, |word, at| word << 8 | u64::from(*chunk.get(at).unwrap_or(&0)))
    };
    let words = given.fields.required("text", "Network", |text| match text.len() {
        length if text.is_ascii() && (bytes + 1..=limits::SOURCE_SYMBOLS).contains(&length) => {
            Ok(text.as_bytes().chunks(bytes).map(word).collect())
        }
        _ => Err(format!(
            "it must be ASCII, of more than one word and up to {} characters",
            limits::SOURCE_SYMBOLS
        )),
    })?;
    Ok((MachineWord { width: 8 * bytes, is_hex: true }, words))
}

fn prepare(given: &Given) -> Result<Exercise> {
    let key =
        given.fields.one_of(&["words", "text", "received"], "gives the words")?.unwrap_or("words");
    let (format, words) = if key == "text" { read_text(given)? } else { read_words(given, key)? };

    let listed = join(words.iter().map(|word| format.write(word)), ", ");
    let statement = match (key, given.fields.get("text")) {
        ("received", _) => format!(
            "The words {listed} arrive, their Internet checksum among them. Are they accepted?"
        ),
        (_, Some(text)) => format!(
            "In ASCII, “{}” is the words {listed}. Find their sum and their Internet checksum.",
            text.text()
        ),
        _ => format!("Find the sum and the Internet checksum of {listed}."),
    };
    Ok(Exercise::new(statement, move |work| {
        let sum = ask_sum(work, format, &words);
        if key == "received" {
            ask_accepted(work, format, sum)
        } else {
            ask_checksum(work, format, sum)
        }
    }))
}

fn addition(format: MachineWord, left: u64, right: u64) -> String {
    let plain = format!(
        "{} + {} = {}",
        format.write(&left),
        format.write(&right),
        format.write(&(left + right))
    );
    match (left + right) >> format.width {
        0 => format!("{plain}."),
        _ => format!(
            "{plain}. The carry goes round, to give {}.",
            format.write(&add(format, left, right))
        ),
    }
}

fn addition_piece(format: MachineWord, (left, right): (u64, u64)) -> Option<Breakdown> {
    let statement =
        format!("Add {} and {}, with end-around carry.", format.write(&left), format.write(&right));
    let exercise = Exercise::new(statement, move |work| {
        let low = without_carry(format, left + right);
        let has_carry = low != left + right;
        let base = if format.is_hex {
            "In hex, A to F are 10 to 15, and 16 carries 1."
        } else {
            "1 + 1 is 0, and carries 1."
        };
        work.step("low", format, low)
            .wording(|| {
                Wording::new(
                    "sum",
                    "Add as ordinary numbers, and leave out any carry from the top.",
                )
                .hints(
                    "Work from the right, a column at a time.",
                    base,
                    format!("That leaves {}.", format.write(&low)),
                )
            })
            .ask();

        work.step("carry", YesNo, has_carry)
            .wording(|| {
                Wording::new("carry", "Did the top column carry?").hints(
                    "A carry from the top does not fit in the word.",
                    "It did if the sum came out smaller than the words that were added.",
                    format!("The whole sum is {}.", format.write(&(left + right))),
                )
            })
            .ask();

        work.step("sum", format, add(format, left, right))
            .result()
            .wording(|| {
                Wording::new("wrapped", "Add the carry, if there was one, at the right.").hints(
                    IDEA,
                    "Add 1 for a carry, and otherwise copy the sum.",
                    addition(format, left, right),
                )
            })
            .recalls(|| [Exhibit::value("sum", format.write(&low))])
            .ask();
    });
    Some(Breakdown::new("the sum, then the carry", TASK.skill, exercise))
}

fn xor_slip() -> Cause {
    Slip::WrongOperand.by("use XOR, with no carries at all")
}

/// Returns the sum of all the words but the last.
fn ask_running_sums(work: &mut Work, format: MachineWord, words: &[u64]) -> u64 {
    let [first, between @ .., _] = words else { unreachable!("there are two words or more") };
    let pair = |above: &[u64]| (*above.last().unwrap_or(first), between[above.len()]);
    let next = |above: &[u64]| {
        Some(add(format, *above.last().unwrap_or(first), *between.get(above.len())?))
    };
    let sums = unfolded(next);
    let dropped = |(left, right): (u64, u64)| [left + right, without_carry(format, left + right)];

    let own = work
        .table("running-sums", format, sums.clone())
        .wording(|| {
            Wording::new("running sums", "Add the words on one at a time, all but the last.").hints(
                IDEA,
                "Add each word to the sum in the row above it.",
                format!(
                    "The running sums are {}.",
                    join(sums.iter().map(|sum| format.write(sum)), ", ")
                ),
            )
        })
        .preset(first)
        .column("add", || {
            ["–".to_owned()].into_iter().chain(between.iter().map(|word| format.write(word)))
        })
        .headers(|| ["sum so far"])
        .row_working(|row| addition(format, pair(&sums[..row]).0, between[row]))
        .breaks_down(|row| addition_piece(format, pair(&sums[..row])))
        .figure_of(
            || (format, words.to_vec()),
            |(format, words), own, row| {
                let row = row.min(own.len()).min(words.len() - 3);
                let so_far = own[..row].last().unwrap_or(&words[0]);
                end_around_adder(&format.write(so_far), &format.write(&words[row + 1]))
            },
        )
        .follows(next)
        .row_slip(Slip::DroppedCarry, |above| dropped(pair(above)))
        .row_slip(xor_slip(), |above| [pair(above).0 ^ pair(above).1])
        .ask();
    *own.last().unwrap_or(first)
}

fn ask_sum(work: &mut Work, format: MachineWord, words: &[u64]) -> u64 {
    let before = ask_running_sums(work, format, words);
    let last = &words[words.len() - 1];

    work.step("sum", format, add(format, before, *last))
        .result()
        .wording(|| {
            Wording::new("sum", "Add the last word.").unaided("Give the whole sum.").hints(
                IDEA,
                format!("Add {} to the sum so far.", format.write(last)),
                addition(format, before, *last),
            )
        })
        .recalls(|| {
            [
                Exhibit::value("so far", format.write(&before)),
                Exhibit::value("last", format.write(last)),
            ]
        })
        .breaks_down(|_| addition_piece(format, (before, *last)))
        .drawn(|| end_around_adder(&format.write(&before), &format.write(last)))
        .slips(Slip::DroppedCarry, || {
            [before + last, words.iter().sum()].map(|sum| without_carry(format, sum))
        })
        .slip(xor_slip(), || words.iter().fold(0, |sum, word| sum ^ word))
        .ask()
}

fn ask_checksum(work: &mut Work, format: MachineWord, sum: u64) {
    work.step("checksum", format, inverted(format, sum))
        .result()
        .wording(|| {
            Wording::new("checksum", "Write the checksum.").hints(
                "It is the word that brings the sum up to all ones.",
                "Invert every bit of the sum. In hex, take each digit from F.",
                format!(
                    "{} inverted is {}.",
                    format.write(&sum),
                    format.write(&inverted(format, sum))
                ),
            )
        })
        .recalls(|| [Exhibit::value("sum", format.write(&sum))])
        .slip(Slip::NotComplemented, || sum)
        .ask();
}

fn ask_accepted(work: &mut Work, format: MachineWord, sum: u64) {
    let is_accepted = inverted(format, sum) == 0;
    work.step("accepted", YesNo, is_accepted)
        .result()
        .effort(Effort::Glance)
        .wording(|| {
            Wording::new("accepted", "Does the receiver accept the words?").hints(
                "The sender chose the checksum to bring the sum up to all ones.",
                "See whether every bit of the sum is 1.",
                format!(
                    "The sum is {}, which is {}all ones.",
                    format.write(&sum),
                    if is_accepted { "" } else { "not " }
                ),
            )
        })
        .recalls(|| [Exhibit::value("sum", format.write(&sum))])
        .explain(|_| {
            Some(
                "They are accepted exactly when the sum, the checksum included, is all ones."
                    .into(),
            )
        })
        .ask();
}
