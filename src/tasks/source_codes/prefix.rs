//! Kraft's inequality, and whether a code can be read back.

use super::assigned::code_tree;
use crate::codes::source_codes::{dangling_ends, lengths, prefix_pair};
use crate::figure::{Segment, segments};
use crate::given::{Given, Node, Result};
use crate::notation::text::{counted, join};
use crate::notation::write_number;
use crate::step::format::{Digits, Format, Measure, YesNo};
use crate::step::{Describe, Effort, Slip, Wording, Work};
use crate::tasks::working::lists::shortened;
use crate::tasks::working::sums::terms_piece;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

const MOST_WORDS: usize = 64;
const LONGEST_WORD: usize = 32;

pub const TASK: Task = Task {
    name: "prefix-code",
    skill: "prefix-code",
    title: "Prefix codes and Kraft's inequality",
    topic: Topic::SourceCodes,
    needs: &[],
    keys: &[
        Key::optional("codewords", "The words of a code"),
        Key::optional("lengths", "In place of `codewords`: only their lengths"),
        Key::option("radix", "How many digits the code has", &["2", "3", "4"]),
    ],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let count = draw.level.of([4, 5, 6]);
    let mut lengths: Vec<usize> =
        (0..count).map(|place| draw.dice.within(1 + place / 2..=3 + place / 2)).collect();
    lengths.sort_unstable();
    if draw.fields.has("lengths") || (draw.is_drill && draw.level.number() == 1) {
        return draw.set("lengths", Node::list(lengths));
    }

    // Half are prefix codes, or such codes backwards, which chance alone would seldom give.
    let is_planned = draw.dice.one_in(2);
    let mut words: Vec<String> = Vec::new();
    for length in lengths {
        let is_new = |word: &String| {
            !words.iter().any(|old| old == word || (is_planned && word.starts_with(old)))
        };
        words.extend((0..8).map(|_| draw.dice.bits(length).to_string()).find(is_new));
    }
    if draw.dice.one_in(3) {
        words.iter_mut().for_each(|word| *word = word.chars().rev().collect());
    }
    draw.set("codewords", Node::list(words));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let fields = given.fields;
    let radix = fields.count("radix", 2..=10)?.unwrap_or(2);
    let kind = if radix == 2 { "binary code".into() } else { format!("code in {radix} digits") };
    let past_limit = |key: &str| {
        fields.refuse(
            key,
            format!("a word must have from 1 to {LONGEST_WORD} digits, each below {radix}"),
            "correct the list",
        )
    };

    if fields.one_of(&["codewords", "lengths"], "gives the lengths")? == Some("lengths") {
        let read = |text: &String| {
            text.trim().parse().ok().filter(|length| (1..=LONGEST_WORD).contains(length))
        };
        let lengths: Option<Vec<usize>> =
            fields.list("lengths", "[1, 2, 3, 3]", MOST_WORDS)?.iter().map(read).collect();
        let lengths = lengths.ok_or_else(|| past_limit("lengths"))?;
        let statement = format!(
            "A {kind} is to have words of lengths {}. Find the Kraft sum. Can it be a prefix code?",
            join(&lengths, ", ")
        );
        return Ok(Exercise::new(statement, move |work| ask_possible(work, &lengths, radix)));
    }

    let format = Digits { radix, names: [].into() };
    let read = |text: &String| format.read(text).ok().filter(|word| word.len() <= LONGEST_WORD);
    let code: Option<Vec<String>> =
        fields.list("codewords", "[0, 10, 11]", MOST_WORDS)?.iter().map(read).collect();
    let code = code.ok_or_else(|| past_limit("codewords"))?;
    let ends: Vec<String> = dangling_ends(&code).into_iter().map(str::to_owned).collect();
    let statement = format!(
        "A {kind} has the words {}. Find its Kraft sum. Is it prefix-free, and is it uniquely \
         decodable?",
        join(&code, ", ")
    );
    Ok(Exercise::new(statement, move |work| {
        ask_kraft(work, &lengths(&code), radix);
        ask_prefix_free(work, &code);
        ask_decodable(work, &code, &ends);
    }))
}

fn ask_kraft(work: &mut Work, lengths: &[usize], radix: usize) -> f64 {
    let sum = |radix: usize| {
        lengths.iter().map(|&length| (radix as f64).powi(-(length as i32))).sum::<f64>()
    };
    let parts = |length: usize| (radix as f64).powi(length as i32);
    let terms = || lengths.iter().map(|&length| format!("1/{}", write_number(parts(length))));
    let shares = || lengths.iter().map(|&length| 1.0 / parts(length));

    let own = work
        .step("kraft", Measure::NUMBER, sum(radix))
        .result()
        .effort(Effort::Table)
        .wording(|| {
            Wording::new("Kraft sum", "Find the Kraft sum.").hints(
                "Each word uses up a share of the code tree: the shorter it is, the more.",
                format!("Add up 1/{radix}ˡ, where l is each word's length."),
                format!("{} = {}.", shortened(terms(), " + "), write_number(sum(radix))),
            )
        })
        .breaks_down(|_| terms_piece(terms().collect(), shares().collect(), TASK.skill))
        .drawn(|| {
            // The long words have shares too thin for a box each.
            let (wide, thin): (Vec<_>, Vec<_>) =
                lengths.iter().zip(shares()).partition(|(_, share)| *share > 0.1);
            let words =
                wide.into_iter().map(|(length, share)| Segment::new(length.to_string(), share));
            let rest = Segment::new("", thin.into_iter().map(|(_, share)| share).sum());
            segments(&[
                words.chain([rest]).collect(),
                vec![Segment::new("the whole tree", 1.0).lit()],
            ])
        })
        .slip(Slip::WrongOperand.by("add 1/l, and not a power"), || {
            lengths.iter().map(|&length| 1.0 / length as f64).sum()
        })
        .ask();
    Measure::NUMBER.carried(own, sum(radix))
}

fn ask_possible(work: &mut Work, lengths: &[usize], radix: usize) {
    let sum = ask_kraft(work, lengths, radix);
    let is_possible = sum <= 1.0 + 1e-14;
    work.step("possible", YesNo, is_possible)
        .result()
        .wording(|| {
            Wording::new("possible", "Is there a prefix code with these lengths?").hints(
                "The words' shares must all fit in one tree.",
                "Compare the Kraft sum with 1.",
                format!(
                    "The sum is {}, which is {} 1.",
                    write_number(sum),
                    if is_possible { "at most" } else { "above" }
                ),
            )
        })
        .explain(|_| Some("Such a code exists exactly when the Kraft sum is 1 or less.".into()))
        .ask();
}

fn ask_prefix_free(work: &mut Work, code: &[String]) {
    let pair = prefix_pair(code);
    work.step("prefix-free", YesNo, pair.is_none())
        .result()
        .wording(|| {
            Wording::new("prefix-free", "Is the code prefix-free?").hints(
                "In such a code, a word is known as soon as its last digit arrives.",
                "Take each word, and see whether a longer one starts with it.",
                pair.map_or("No word begins another.".into(), |(short, long)| {
                    format!("{} begins {}.", code[short], code[long])
                }),
            )
        })
        .drawn(|| code_tree(code, code))
        .explain(|_| {
            Some(
                "Compare each word with the start of every other. The Kraft sum alone does not \
                 say."
                    .into(),
            )
        })
        .ask();
}

fn ask_decodable(work: &mut Work, code: &[String], ends: &[String]) {
    let clash = ends.iter().find(|end| end.is_empty() || code.contains(end));
    work.step("uniquely-decodable", YesNo, clash.is_none())
        .result()
        .wording(|| {
            Wording::new("decodable", "Is the code uniquely decodable?").hints(
                "It is unless two different runs of words spell the same digits.",
                "Where one word begins another, note the end that is left. Match those ends \
                 against the words in the same way, until none is new.",
                match clash {
                    Some(end) if end.is_empty() => "Two of the words are the same.".into(),
                    Some(end) => format!("The end {end} is left over, and is itself a word."),
                    None if ends.is_empty() => "It is prefix-free, so no end is left over.".into(),
                    None => format!(
                        "That leaves {}: {}. None is a word.",
                        counted(ends.len(), "end"),
                        shortened(ends.to_vec(), ", ")
                    ),
                },
            )
        })
        .explain(|_| {
            Some(
                "A code can be uniquely decodable without being prefix-free. See whether a \
                 left-over end is a word."
                    .into(),
            )
        })
        .ask();
}
