//! An unaided step shows nothing that the student must work out: for two problems of one size, it
//! differs only in their givens and in the answers that have been entered.

use std::collections::BTreeSet;

use crate::codes::monitor::Monitor;
use crate::grading::testing;
use crate::problem::{AskedStep, Instance};
use crate::step::{Carry, Detail, Exhibit, Shape, Step};

type Words = BTreeSet<String>;

/// Steps that show a given or an earlier answer in other words, which this test cannot recognise.
const RESTATING: [(&str, &str); 8] = [
    ("diagram/branches", "every sequence of inputs, to the given depth"),
    ("bpsk-bandwidth/efficiency", "the bandwidth, in kHz or MHz"),
    ("bpsk-error-rate/probability", "the rows of the Q table around the student's own x"),
    ("field-inverse/inverse-power", "the element, as a power of α"),
    ("field-inverse/inverse", "the inverse, as a power of α"),
    ("golay-decode/error", "the name of the last syndrome found"),
    ("minimal-polynomial/coset", "the given power of α, as a number"),
    ("minimal-polynomial/polynomial", "the name of the last product found"),
];

/// Bits that stand apart are one word, so that they cannot hide among the givens' 0s and 1s.
fn add_words(words: &mut Words, text: &str) {
    for phrase in text.split([';', ',', '.', ':', '=', '\n', '(', ')', '?', '←']) {
        if phrase.split_whitespace().all(|word| matches!(word, "0" | "1")) {
            words.insert(phrase.replace(' ', ""));
        }
        words.extend(phrase.split_whitespace().map(|word| word.trim_end_matches('s').to_owned()));
    }
}

fn add_exhibit(words: &mut Words, exhibit: &Exhibit) {
    match exhibit {
        Exhibit::Text(text) => add_words(words, text),
        Exhibit::Matrix { matrix, .. } => {
            let lines = [matrix.clone(), matrix.transposed()];
            words.extend(lines.iter().flat_map(|lines| lines.rows()).map(ToString::to_string));
        }
        Exhibit::Table(table) => {
            table.rows.iter().flatten().for_each(|cell| add_words(words, cell))
        }
        Exhibit::Figure(figure) => add_words(words, &figure.description),
    }
}

fn shown(step: &Step) -> Words {
    let mut step = step.clone();
    step.remove_help();

    let mut words = Words::new();
    add_words(&mut words, &step.wording.prompt);
    add_words(&mut words, &step.wording.label);
    let figure = step.figure("", 0).map(|figure| Exhibit::Figure((*figure).clone()));
    let own = step.exhibits.iter().filter(|exhibit| !exhibit.is_whole_lookup());
    own.chain(&figure).for_each(|exhibit| add_exhibit(&mut words, exhibit));

    if let Shape::Sheet(sheet) = &step.shape {
        let cells = sheet.columns.iter().flat_map(|column| &column.cells);
        cells
            .chain(&sheet.headers)
            .chain(&sheet.preset)
            .for_each(|cell| add_words(&mut words, cell));
        words.extend(sheet.start.iter().map(ToString::to_string));
    }
    words
}

/// The givens, and the answers to `earlier` steps.
fn known(instance: &Instance, earlier: &[AskedStep]) -> Words {
    let mut words = Words::new();
    add_words(&mut words, &instance.statement());
    add_words(&mut words, &instance.part_statement(0));
    add_words(&mut words, &instance.conventions().join(". "));
    let code = instance.code.iter().flat_map(|code| &code.exhibits);
    code.chain(&instance.parts[0].exercise.exhibits)
        .for_each(|given| add_exhibit(&mut words, given));

    for AskedStep { step, .. } in earlier {
        add_words(&mut words, &step.answer);
        add_words(&mut words, &step.shown);
        if let Ok(matrix) = crate::notation::read_matrix(&step.answer) {
            add_exhibit(&mut words, &Exhibit::matrix("", &matrix));
        }
    }
    words
}

#[test]
fn it_differs_between_two_problems_only_in_givens_and_earlier_answers() {
    let mut leaks = BTreeSet::new();
    for task in testing::skills() {
        for first in testing::drills(task.skill, 1).step_by(3) {
            let Ok(second) = first.renumbered(7, &Monitor::default()) else { continue };
            let pair = [&first, &second];
            let runs = pair
                .map(|problem| problem.run(&problem.model_answers(), Carry::Right, Detail::Full));

            for (index, asked) in runs[0].iter().enumerate() {
                let Some(other) = runs[1].iter().position(|other| other.id == asked.id) else {
                    continue;
                };
                let known = &known(&first, &runs[0][..index]) | &known(&second, &runs[1][..other]);
                let differing = &shown(&asked.step) ^ &shown(&runs[1][other].step);
                let leaked = Vec::from_iter(&differing - &known);

                let place = format!("{}/{}", task.skill, asked.step.name);
                if !leaked.is_empty()
                    && !RESTATING.iter().any(|(step, _)| *step == place)
                    && !leaks.iter().any(|(seen, _)| *seen == place)
                {
                    leaks.insert((place, leaked.join(" ")));
                }
            }
        }
    }
    assert!(leaks.is_empty(), "{leaks:#?}");
}
