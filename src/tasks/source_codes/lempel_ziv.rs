//! Lempel–Ziv coding, both ways.

use std::collections::HashSet;

use super::message;
use crate::codes::lempel_ziv::{Method, Token, alphabet, expand, expand_lzw, parse};
use crate::figure::{Figure, word_tree};
use crate::given::{Given, Result, with_visible_spaces};
use crate::limits;
use crate::notation::Reading;
use crate::notation::text::join;
use crate::step::format::{Format, Pieces, Reference};
use crate::step::{Describe, Effort, Slip, Wording, Work};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "lempel-ziv",
    skill: "lempel-ziv",
    title: "Lempel–Ziv coding",
    topic: Topic::SourceCodes,
    needs: &[],
    keys: &[
        Key::optional("message", "The text or the bits to encode"),
        Key::optional(
            "received",
            "In place of `message`: what to decode, as in `0 A; 1 B`, or `1 2 3` for LZW",
        ),
        Key::optional(
            "symbols",
            "For decoding LZW: the first entries of the dictionary, from 1, as in AB",
        ),
        Key::option("method", "The method", &["lz78", "lzw"]),
    ],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let symbols: &[char] = draw.level.of([&['A', 'B'], &['0', '1'], &['A', 'B', 'C']]);
    let length = draw.limit("length").unwrap_or(draw.level.of([10, 14, 14])).max(1);
    let message: String = (0..length).map(|_| draw.dice.pick(symbols)).collect();
    if draw.fields.has("received") {
        let method = if draw.fields.has("symbols") { Method::Lzw } else { Method::Lz78 };
        let tokens = parse(&message, method).into_iter().map(|(_, token)| Reference.write(&token));
        if method == Method::Lzw {
            draw.set("symbols", alphabet(&message).concat());
        }
        return draw.set("received", join(tokens, "; "));
    }
    draw.set("message", message);
    draw.set("method", draw.level.of(["lz78", "lz78", "lzw"]));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let method = given
        .fields
        .choice("method", &[("lz78", Method::Lz78), ("lzw", Method::Lzw)])?
        .unwrap_or(Method::Lz78);
    if given.fields.has("received") {
        return decoding(given, method);
    }

    let message = given.fields.required("message", "ABAABABB", |text| {
        let is_bits = text.chars().all(|symbol| "01 \n".contains(symbol));
        let text = if is_bits {
            text.split_whitespace().collect()
        } else {
            with_visible_spaces(text.trim())
        };
        match text.chars().count() {
            _ if text.contains(Pieces::SEPARATORS) => {
                Err("a comma, a semicolon or a bar would be taken for the end of a phrase".into())
            }
            1..=limits::TEXT_SYMBOLS => Ok(text),
            _ => Err(format!("it must have from 1 to {} symbols", limits::TEXT_SYMBOLS)),
        }
    })?;
    let statement = match method {
        Method::Lz78 => format!(
            "Encode {message} by LZ78. Number the phrases from 1, and send each as the number of \
             its start, or 0, and its last symbol. An unfinished phrase is only its number."
        ),
        Method::Lzw => {
            let first = (1..)
                .zip(alphabet(&message))
                .map(|(number, symbol)| format!("{number} = {symbol}"));
            format!(
                "Encode {message} by LZW, and send each phrase's number. The dictionary starts as \
                 {}.",
                join(first, ", ")
            )
        }
    };
    let parsed = parse(&message, method);
    Ok(Exercise::new(statement, move |work| walk(work, &message, method, &parsed)))
}

/// The phrases that the student has written, each with the place where it first comes.
fn dictionary(phrases: Option<&Vec<String>>) -> Figure {
    let mut seen = HashSet::new();
    let numbered =
        phrases.into_iter().flatten().zip(1..).filter(|(phrase, _)| seen.insert(*phrase));
    word_tree(&Vec::from_iter(
        numbered.map(|(phrase, place): (_, usize)| (phrase.clone(), place.to_string())),
    ))
}

fn walk(work: &mut Work, message: &str, method: Method, parsed: &[(String, Token)]) {
    let (phrases, tokens): (Vec<String>, Vec<Token>) = parsed.iter().cloned().unzip();
    let (rule, other) = match method {
        Method::Lz78 => (
            "Read on until the piece is one that you have not had before, and cut there.",
            Method::Lzw,
        ),
        Method::Lzw => (
            "Cut off the longest piece that is in the dictionary. Then enter it with the next \
             symbol added.",
            Method::Lz78,
        ),
    };
    work.step("phrases", Pieces, phrases.clone())
        .result()
        .effort(Effort::Table)
        .wording(|| {
            Wording::new("phrases", "Cut the message into the phrases that are sent.").hints(
                "Each phrase builds on one that the receiver has already.",
                rule,
                format!("The phrases are {}.", Pieces.write(&phrases)),
            )
        })
        .figure(dictionary)
        .slip(Slip::OtherConvention.by("use the other method"), || {
            parse(message, other).into_iter().map(|(phrase, _)| phrase).collect()
        })
        .explain(|entered| {
            let right =
                entered.iter().zip(&phrases).take_while(|(own, right)| own == right).count();
            Some(format!("Look again at phrase {}. {rule}", right + 1))
        })
        .ask();

    let sent =
        |row: usize| format!("{} is sent as {}.", phrases[row], Reference.show(&tokens[row]));
    work.table("output", Reference, tokens.clone())
        .result()
        .wording(|| {
            Wording::new("output", "Give what is sent for each phrase.").hints(
                "The receiver builds the same dictionary, so a number can stand for a whole entry.",
                if method == Method::Lz78 {
                    "Look up all of the phrase but its last symbol."
                } else {
                    "Number each new entry as it is made, and look the phrase up."
                },
                format!(
                    "The output is {}.",
                    join(tokens.iter().map(|token| Reference.show(token)), " ")
                ),
            )
        })
        .operand_column("", || 1..=tokens.len())
        .operand_column("phrase", || &phrases)
        .carried()
        .headers(|| ["sent"])
        .row_working(sent)
        .ask();
}

fn read_tokens(text: &str, method: Method) -> Reading<Vec<Token>> {
    let text = match method {
        Method::Lz78 => text.replace(") (", ");(").replace("), (", ");("),
        Method::Lzw => {
            join(text.split(Pieces::SEPARATORS).filter(|number| !number.is_empty()), ";")
        }
    };
    let items = text.split([';', '\n']).take(limits::SOURCE_SYMBOLS + 1);
    items.map(|item| Reference.read(item)).collect()
}

/// What is sent, and the phrases that it stands for.
fn received(given: &Given, method: Method, first: &[String]) -> Result<(Vec<Token>, Vec<String>)> {
    let example = if method == Method::Lzw { "1 2 3" } else { "0 A; 0 B; 1 B" };
    let is_writable = |phrase: &String| !phrase.is_empty() && !phrase.contains(Pieces::SEPARATORS);

    given.fields.required("received", example, |text| {
        let tokens = read_tokens(text, method)?;
        let phrases = match method {
            Method::Lz78 => expand(&tokens),
            Method::Lzw => expand_lzw(&tokens, first.to_vec()),
        };
        match phrases {
            Some(phrases)
                if phrases.len() <= limits::SOURCE_SYMBOLS && phrases.iter().all(is_writable) =>
            {
                Ok((tokens, phrases))
            }
            _ => Err(format!(
                "give up to {} items, each of which names an entry that is made by then",
                limits::SOURCE_SYMBOLS
            )),
        }
    })
}

fn decoding(given: &Given, method: Method) -> Result<Exercise> {
    message::one_direction(given)?;
    let first: Vec<String> = match method {
        Method::Lz78 => Vec::new(),
        Method::Lzw => given.fields.required("symbols", "AB", |text| {
            Ok(text
                .chars()
                .filter(|symbol| !Pieces::SEPARATORS.contains(symbol))
                .take(limits::SOURCE_SYMBOLS)
                .map(String::from)
                .collect())
        })?,
    };
    let (tokens, phrases) = received(given, method, &first)?;

    let sent = join(tokens.iter().map(|token| Reference.show(token)), " ");
    let (statement, rule) = match method {
        Method::Lz78 => (
            format!("LZ78 sends {sent}. Its phrases are numbered from 1. Decode them."),
            "Copy the phrase with that number, or nothing for 0, and add the symbol.",
        ),
        Method::Lzw => (
            format!(
                "LZW sends {sent}. The dictionary starts as {}, numbered from 1. Decode it.",
                first.join(", ")
            ),
            "Look the number up. Then enter the phrase before it, with the first symbol of this \
             one added. If the number is that very entry, it ends as it starts.",
        ),
    };
    Ok(Exercise::new(statement, move |work| {
        work.step("phrases", Pieces, phrases.clone())
            .result()
            .wording(|| {
                Wording::new("phrases", "Give the phrase that each item stands for.").hints(
                    "The receiver builds the same dictionary as the sender did.",
                    rule,
                    format!(
                        "The phrases are {}, so the message is {}.",
                        Pieces.write(&phrases),
                        phrases.concat()
                    ),
                )
            })
            .figure(dictionary)
            .synonyms(|| [vec![phrases.concat()]])
            .ask();
    }))
}
