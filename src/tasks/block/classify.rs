//! Whether a code is linear, cyclic, perfect or a Hamming code.

use num_bigint::BigUint;

use crate::algebra::factor::cycle_divisors;
use crate::algebra::{Bits, Poly};
use crate::codes::properties::{
    NotLinear, check_cyclic, check_linear, check_shifts, uncovered_word,
};
use crate::codes::weights::{HammingBound, correctable_errors};
use crate::given::random_code::template;
use crate::given::{Dice, Fields, Given, Level, Node, Result};
use crate::notation::text::{join, superscript};
use crate::notation::{Convention, Order};
use crate::step::format::{Claim, OrNone, Pair, Tally};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::linear::any_code::{AnyCode, LONGEST_EXAMPLE, any_code, varied_code};
use crate::tasks::working::linear::distance::Distance;
use crate::tasks::{Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "classify",
    skill: "classify",
    title: "Linear, cyclic or perfect?",
    topic: Topic::Block,
    needs: &["distance"],
    keys: &[],
    code: any_code(random),
    numbers: no_numbers,
    prepare,
};

/// A word outside every sphere is looked for in codes with up to this many check bits.
const SEARCHED_CHECKS: usize = 10;

fn random(dice: &mut Dice, level: Level) -> Fields {
    let (n, k) = dice.pick(&level.of([
        [(3, 1), (3, 2), (5, 1), (6, 2)],
        [(4, 2), (6, 2), (6, 3), (7, 3)],
        [(7, 3), (7, 4), (7, 4), (9, 3)],
    ]));
    // The shifts of a divisor of xⁿ + 1 give a cyclic code that does not say that it is one.
    let divisor = dice.pick(&cycle_divisors(n, n - k, 8));
    let word = |message: usize| {
        Order::HighFirst
            .word(&(&divisor * &Order::HighFirst.poly(&Bits::from_number(message, k))), n)
    };

    match dice.below(6) {
        0 => template("words", "codewords").with("level", level.of([1, 1, 2])),
        1 if k < 4 => Fields::default()
            .with("kind", "words")
            .with("codewords", Node::list((0..1 << k).map(word))),
        1 | 2 => Fields::default()
            .with("kind", "polynomial")
            .with("n", n)
            .with("generator", Convention::default().write(&divisor)),
        3 if level.number() > 1 => template("linear", "generator").with("n", 7).with("k", 4),
        _ => varied_code(dice, level),
    }
}

/// What is true of the code, with the words that show it.
struct Facts {
    code: AnyCode,
    distance: Distance,
    /// Two codewords whose sum is not one.
    bad_sum: Option<[Bits; 2]>,
    /// A codeword whose shift to the right is not one.
    bad_shift: Option<Bits>,
    /// A word that is further than t from every codeword.
    uncovered: Option<Bits>,
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = AnyCode::exactly(given)?;
    let distance = Distance::of(&code, given)?;

    let (bad_sum, bad_shift, uncovered) = match &code {
        AnyCode::Linear(block) => {
            let linear = block.linear();
            let t = correctable_errors(distance.value);
            let uncovered = (block.checks() <= SEARCHED_CHECKS).then(|| uncovered_word(linear, t));
            (None, check_cyclic(linear).err(), uncovered.flatten())
        }
        AnyCode::Words(words) => {
            let bad_sum = check_linear(words).err().map(|fault| match fault {
                NotLinear::NoZeroWord => [words[0].clone(), words[0].clone()],
                NotLinear::MissingSum(a, b) => [a, b],
            });
            (bad_sum, check_shifts(words).err(), None)
        }
    };

    let facts = Facts { code, distance, bad_sum, bad_shift, uncovered };
    let statement = "Decide whether the code is linear, cyclic, perfect, and a Hamming code.";

    Ok(Exercise::new(statement, move |work| {
        let is_linear = facts.ask_linear(work);
        facts.ask_cyclic(work, is_linear);
        let distance = facts.distance.recall_or_ask(work);
        let bound = facts.ask_sphere(work, distance);
        facts.ask_perfect(work, &bound);
        facts.ask_hamming(work, is_linear, distance);
    }))
}

fn yes_or_no(yes: bool) -> &'static str {
    if yes { "Yes" } else { "No" }
}

impl Facts {
    fn ask_linear(&self, work: &mut Work) -> bool {
        let is_list = self.code.block().is_none();
        let bad_sum = if is_list { self.ask_bad_sum(work) } else { None };

        work.step("linear", Claim::that("linear"), bad_sum.is_none())
            .result()
            .wording(|| {
                let (method, working) = match (is_list, &bad_sum) {
                    (false, _) => (
                        "Ask whether the sum of two words that pass every check passes them too.",
                        "Yes: each check is a sum of bits, so the sum of two codewords passes it \
                         too.",
                    ),
                    (true, None) => {
                        ("One missing sum is enough to settle it.", "Yes: no sum is missing.")
                    }
                    (true, Some(_)) => {
                        ("One missing sum is enough to settle it.", "No: a sum is missing.")
                    }
                };
                Wording::new("linear", "Is the code linear?").hints(
                    "A code is linear when the sum of any two codewords is a codeword.",
                    method,
                    working,
                )
            })
            .shows(|| {
                bad_sum.as_ref().map(|[a, b]| Exhibit::Text(format!("Missing sum: {a} ⊕ {b}")))
            })
            .ask()
    }

    fn ask_bad_sum(&self, work: &mut Work) -> Option<[Bits; 2]> {
        let code = &self.code;
        work.step("missing-sum", OrNone(Pair(code.n())), self.bad_sum.clone())
            .wording(|| {
                let prompt = "Give two codewords whose sum is not in the list, or type none. A \
                              word may be used twice.";
                let working = match &self.bad_sum {
                    Some([a, b]) => format!("{a} ⊕ {b} = {}, which is not in the list.", a ^ b),
                    None => "The zero word and every other sum are in the list, so there is none."
                        .into(),
                };
                Wording::new("missing sum", prompt).hints(
                    "Words are added with XOR. A word added to itself gives all zeros.",
                    format!(
                        "Look for the zero word first. Then add the {} words in pairs.",
                        code.size()
                    ),
                    working,
                )
            })
            .test(|pair| {
                let [a, b] = pair.as_ref().ok_or("Look again: not every sum is in the list.")?;
                if !a.is_zero() || !b.is_zero() {
                    code.require(a).and(code.require(b))?;
                }
                if code.contains(&(a ^ b)) {
                    Err(format!("Their sum, {}, is in the list.", a ^ b))
                } else {
                    Ok(())
                }
            })
            .ask()
    }

    /// How to look for a shift that leaves the code, and what is found.
    fn shift_working(&self) -> (String, String) {
        let found = self.bad_shift.as_ref().map(|word| {
            format!("{word} shifts to {}, which is not a codeword.", word.rotated_right(1))
        });

        let Some(block) = self.code.block() else {
            let method =
                "Move the last bit of each word to the front, and look for the result in the list.";
            return (
                method.into(),
                found.unwrap_or("Each word shifts to another word of the list.".into()),
            );
        };
        let x = block.convention.variable;
        let basis = block.convention.vector_name();
        let cycle = block.convention.show(&Poly::cycle(block.n));

        match block.generator_polynomial() {
            Some(_) => (
                format!(
                    "Every shift is a codeword just when g({x}) divides {cycle}. If it does not, \
                     shift g({x}) off the end."
                ),
                found.map_or(
                    format!("g({x}) divides {cycle}, so every shift is a codeword."),
                    |found| format!("g({x}) does not divide {cycle}. {found}"),
                ),
            ),
            None => (
                format!(
                    "It is enough to try each {basis} of G. Move its last bit to the front, and \
                     test the result."
                ),
                found.unwrap_or(format!(
                    "Each {basis} of G shifts to a codeword, and so does every sum of them."
                )),
            ),
        }
    }

    fn ask_bad_shift(&self, work: &mut Work) -> Option<Bits> {
        let code = &self.code;
        work.step("missing-shift", OrNone(code.word_format()), self.bad_shift.clone())
            .wording(|| {
                let (method, working) = self.shift_working();
                Wording::new(
                    "bad shift",
                    "Give a codeword with a cyclic shift that is not a codeword, or type none.",
                )
                .hints(
                    "A cyclic shift moves every bit along, and brings the last one round to the \
                     front.",
                    method,
                    working,
                )
            })
            .test(|word| {
                let word = word.as_ref().ok_or("Look again: not every shift is a codeword.")?;
                code.require(word)?;
                let stays = (1..code.n()).all(|places| code.contains(&word.rotated_right(places)));
                if stays { Err("Every shift of that word is a codeword.".into()) } else { Ok(()) }
            })
            .ask()
    }

    fn ask_cyclic(&self, work: &mut Work, is_linear: bool) {
        let is_short = self.code.n() <= LONGEST_EXAMPLE;
        let bad_shift = if is_short { self.ask_bad_shift(work) } else { self.bad_shift.clone() };

        work.step("cyclic", Claim::that("cyclic"), is_linear && bad_shift.is_none())
            .result()
            .wording(|| {
                let verdict = match (is_linear, &bad_shift) {
                    (_, Some(_)) => "No: a shift leaves the code.",
                    (false, None) => "No: the shifts stay in the code, but it is not linear.",
                    (true, None) => "Yes: it is linear, and no shift leaves it.",
                };
                let (method, working) = match is_short {
                    true => ("Both must hold. Use your answers so far.".into(), verdict.to_owned()),
                    false => {
                        (self.shift_working().0, format!("{} {verdict}", self.shift_working().1))
                    }
                };
                Wording::new(
                    "cyclic",
                    "Is the code cyclic: linear, and closed under cyclic shifts?",
                )
                .hints(
                    "In a cyclic code every sum and every shift of codewords is a codeword.",
                    method,
                    working,
                )
            })
            .shows(|| {
                bad_shift
                    .iter()
                    .filter(|_| is_short)
                    .map(|word| Exhibit::Text(format!("A shift of {word} leaves the code.")))
            })
            .ask();
    }

    /// Returns the bound with the student's own sphere.
    fn ask_sphere(&self, work: &mut Work, distance: usize) -> HammingBound {
        let n = self.code.n();
        let size = self.code.size();
        let t = correctable_errors(distance);
        let bound = HammingBound::new(n, &size, t);

        let sphere = work
            .step("sphere", Tally, bound.sphere.clone())
            .wording(|| {
                let prompt = "The code corrects t errors. How many words are within t of one \
                              codeword, itself included?";
                let names =
                    join((0..bound.terms.len()).map(|errors| format!("C({n},{errors})")), " + ");
                let terms = if t == 0 {
                    String::new()
                } else {
                    format!(" = {}", join(&bound.terms, " + "))
                };
                Wording::new("sphere", prompt).hints(
                    "C(n,i) words differ from a codeword in exactly i places.",
                    format!("d = {distance} gives t = {t}. Add C({n},i) for i from 0 to t."),
                    format!("t = {t}, so there are {names}{terms} = {}.", bound.sphere),
                )
            })
            .recalls(|| [Exhibit::value("d", distance)])
            .slip(Slip::DetectsForCorrects, || {
                HammingBound::new(n, &size, distance.saturating_sub(1)).sphere
            })
            .explain(|entered| {
                (entered + 1u8 == bound.sphere).then(|| "Count the codeword itself too.".into())
            })
            .ask();
        HammingBound { covered: &sphere * &size, sphere, ..bound }
    }

    fn ask_perfect(&self, work: &mut Work, bound: &HammingBound) {
        let n = self.code.n();
        let size = self.code.size();

        work.step("perfect", Claim::that("perfect"), bound.is_perfect())
            .result()
            .wording(|| {
                let space = format!("2{}", superscript(n));
                let sphere = &bound.sphere;
                let covered = format!("{size} × {sphere} = {}", bound.covered);
                let outside =
                    self.uncovered.as_ref().map(|word| format!(" {word} is in no sphere."));
                let working = match bound.is_perfect() {
                    true => format!("Yes: {covered} = {space}, so the spheres hold every word."),
                    false => format!(
                        "No: {covered}, but {space} = {}.{}",
                        bound.space,
                        outside.unwrap_or_default()
                    ),
                };
                Wording::new("perfect", "Is the code perfect?").hints(
                    "A perfect code meets the Hamming bound: the spheres round its codewords hold \
                     all 2ⁿ words.",
                    format!(
                        "There are {size} spheres of {sphere} words each. Compare their total \
                         with {space}."
                    ),
                    working,
                )
            })
            .recalls(|| [Exhibit::Text(format!("sphere = {}", bound.sphere))])
            .ask();
    }

    fn ask_hamming(&self, work: &mut Work, is_linear: bool, distance: usize) {
        let n = self.code.n();
        let checks = n + 1 - self.code.size().bits() as usize;
        let is_full = (BigUint::from(1u8) << checks) == (n + 1).into();
        let is_hamming = is_linear && is_full && distance == 3;

        work.step("hamming", Claim::that("hamming"), is_hamming)
            .result()
            .wording(|| {
                let full = format!("2{} − 1", superscript(checks));
                let reason = if !is_linear {
                    "it is not linear".into()
                } else if !is_full {
                    format!("with r = {checks}, n would be {full}, not {n}")
                } else if !is_hamming {
                    format!("n = {full}, but d = {distance}, not 3")
                } else {
                    format!("it is linear, r = {checks}, n = {full} and d = 3")
                };
                Wording::new(
                    "Hamming",
                    "Is it a Hamming code? A shortened or extended one does not count.",
                )
                .hints(
                    "A Hamming code is linear, and its H has every nonzero column exactly once.",
                    format!(
                        "With r = n − k check bits, that needs n = 2ʳ − 1 and d = 3. Here n = {n}."
                    ),
                    format!("{}: {reason}.", yes_or_no(is_hamming)),
                )
            })
            .recalls(|| [Exhibit::value("d", distance)])
            .ask();
    }
}
