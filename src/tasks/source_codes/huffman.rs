//! Huffman's code, merge by merge.

use super::assigned::{Assignment, MESSAGE, numbers};
use super::{decoding, message};
use crate::codes::information::cleaned;
use crate::codes::source_codes::{HuffmanTree, Source, Ties, lengths, real_lengths};
use crate::figure::huffman_tree;
use crate::given::{Given, Result};
use crate::notation::text::join;
use crate::notation::write_number;
use crate::step::format::Measure;
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::entropies::{self, SOURCE, dot, weighted_sum};
use crate::tasks::{Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "huffman",
    skill: "huffman",
    title: "Huffman code",
    topic: Topic::SourceCodes,
    needs: &["entropy", "prefix-code"],
    keys: &[
        Key::option("radix", "How many digits the code has", &["2", "3", "4"]),
        Key::option(
            "ties",
            "Where a merged node goes among its equals. `high` gives the least variance",
            &["any", "high", "low"],
        ),
        MESSAGE,
        decoding::RECEIVED,
    ],
    code: Some(SOURCE),
    numbers: |draw| {
        decoding::roll(draw, |given| Ok(senders_code(given)?.0));
        numbers(draw)
    },
    prepare,
};

fn options(given: &Given) -> Result<(usize, Option<Ties>)> {
    let radix = given.fields.count("radix", 2..=10)?.unwrap_or(2);
    let rules = [("any", None), ("high", Some(Ties::High)), ("low", Some(Ties::Low))];
    Ok((radix, given.fields.choice("ties", &rules)?.flatten()))
}

fn senders_code(given: &Given) -> Result<(Vec<String>, usize)> {
    let (radix, rule) = options(given)?;
    let source = message::source(given)?;
    let tree = HuffmanTree::new(&source, radix, rule.unwrap_or(Ties::High));
    Ok((tree.code(), radix))
}

fn prepare(given: &Given) -> Result<Exercise> {
    if given.fields.has("received") {
        let (code, radix) = senders_code(given)?;
        return decoding::with_code(given, code, radix);
    }

    let (radix, rule) = options(given)?;

    let assignment = Assignment::read(given, radix)?;
    let tree = HuffmanTree::new(&assignment.source, radix, rule.unwrap_or(Ties::High));

    let code = if radix == 2 {
        "a Huffman code".into()
    } else {
        format!("a Huffman code in {radix} digits")
    };
    let statement = match rule {
        None => assignment.statement(&code, ""),
        Some(rule) => {
            let place = if rule == Ties::High { "high" } else { "low" };
            assignment.statement(&code, ", its variance")
                + &format!(" Put a merged node as {place} as it can go.")
        }
    };
    Ok(Exercise::new(statement, move |work| {
        ask_merges(work, &assignment, &tree);
        let code = ask_code(work, &assignment, &tree, rule.is_some());
        assignment.ask_measures(work, &code, &[]);
        if rule.is_some() {
            ask_variance(work, &assignment.source, &code);
        }
        assignment.ask_encoded(work, &code);
    }))
}

fn leaves(source: &Source) -> Vec<String> {
    source
        .names
        .iter()
        .zip(source.probabilities())
        .map(|(name, p)| format!("{name} {}", write_number(p)))
        .collect()
}

/// The probability of each merge is the same however the ties fall. The last is always 1.
fn ask_merges(work: &mut Work, assignment: &Assignment, tree: &HuffmanTree) {
    let source = &assignment.source;
    let share = |node: usize| source.share(tree.weights[node]);
    let sums: Vec<f64> = (tree.symbols()..tree.weights.len() - 1).map(share).collect();
    let sum = |merge: usize| {
        join(tree.merges[merge].iter().map(|&node| write_number(share(node))), " + ")
    };
    let drawn = tree.clone();
    let leaves = leaves(source);

    work.table("merges", Measure::NUMBER, sums.clone())
        .wording(|| {
            Wording::new(
                "merges",
                "Merge the least likely nodes, again and again. Give each new node's probability.",
            )
            .hints(
                "The rarest symbols can afford the longest words, so they are joined first.",
                match assignment.radix {
                    2 => "Add the two least probabilities. Put their sum back in their place, and \
                          repeat."
                        .into(),
                    radix => format!(
                        "Merge {} at first, so that every later merge can take {radix}.",
                        tree.merges[0].len()
                    ),
                },
                format!(
                    "The new nodes are {}, and the last merge makes 1.",
                    entropies::numbers(&sums)
                ),
            )
        })
        .column("merge", || 1..=sums.len())
        .headers(|| ["probability"])
        .row_working(|row| {
            format!("The least that are left make {} = {}.", sum(row), write_number(sums[row]))
        })
        .row_explain(|_, _| {
            Some("Look for the least among all that are left, the merged nodes included.".into())
        })
        .figure(move |rows, _| {
            huffman_tree(
                &drawn,
                &[leaves.clone(), rows.iter().copied().map(write_number).collect()].concat(),
            )
        })
        .ask();
}

fn ask_code(
    work: &mut Work,
    assignment: &Assignment,
    tree: &HuffmanTree,
    has_rule: bool,
) -> Vec<String> {
    let source = &assignment.source;
    let code = tree.code();
    // Equally likely symbols may swap their words.
    let profile = |code: &[String]| {
        let mut pairs = Vec::from_iter(source.weights.iter().copied().zip(lengths(code)));
        pairs.sort_unstable();
        pairs
    };
    let judge = |own: &[String]| {
        if source.cost(&lengths(own)) != source.cost(&lengths(&code)) {
            let fault =
                "A shorter code exists. Each word has one digit for each merge above its symbol.";
            return Err(fault.into());
        }
        if has_rule && profile(own) != profile(&code) {
            let fault = "That is a Huffman code, but its ties do not fall as the question says.";
            return Err(fault.into());
        }
        Ok(())
    };

    let drawn = tree.clone();
    let mut labels = leaves(source);
    labels.extend(
        tree.weights[tree.symbols()..].iter().map(|&weight| write_number(source.share(weight))),
    );
    assignment
        .codewords(work, &code, judge)
        .wording(|| {
            Wording::new("codewords", "Give each symbol's codeword. Either branch may be called 0.")
                .hints(
                    "A codeword is the way from the root of the tree to its symbol.",
                    "Give the branches of each merge their digits, and read from the last merge \
                     back.",
                    format!("One such code is {}.", assignment.listing(&code)),
                )
        })
        .row_working(|row| {
            format!("From the root, the branches to {} read {}.", source.names[row], code[row])
        })
        .figure(move |_, _| huffman_tree(&drawn, &labels))
        .ask()
}

fn ask_variance(work: &mut Work, source: &Source, code: &[String]) {
    let probabilities = source.probabilities();
    let lengths = real_lengths(code);
    let mean = dot(&probabilities, &lengths);
    let squares: Vec<f64> = lengths.iter().map(|length| (length - mean).powi(2)).collect();
    let variance = cleaned(dot(&probabilities, &squares));

    work.step("variance", Measure::NUMBER, variance)
        .result()
        .wording(|| {
            Wording::new("variance", "Find the variance of the lengths.").hints(
                "It is the mean of the squared distance from the mean length.",
                "Add up p × (length − L)².",
                format!("{} = {}.", weighted_sum(&probabilities, &squares), write_number(variance)),
            )
        })
        .shows(|| {
            [
                Exhibit::value("lengths", entropies::numbers(&lengths)),
                Exhibit::value("L", write_number(mean)),
            ]
        })
        .slip(Slip::Unweighted, || squares.iter().sum::<f64>() / squares.len() as f64)
        .ask();
}
