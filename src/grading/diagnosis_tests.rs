//! Slips that are made on purpose are named, and random answers are rarely given a cause.
//! `cargo test diagnosis_tests -- --nocapture` prints the rates.

use std::collections::BTreeMap;

use super::marking::mark;
use super::testing::{self, answer, problem, respond};
use crate::algebra::{Bits, Poly};
use crate::given::Dice;
use crate::notation::{Convention, read_bits};
use crate::problem::{Answers, AskedStep, Instance};
use crate::step::{CONVINCING, Detail, Response, Shape, Slip, Typed, Verdict, evidence};

fn drills() -> impl Iterator<Item = Instance> {
    testing::skills().flat_map(|task| testing::drills(task.skill, 1).step_by(2))
}

fn respond_alone(instance: &Instance, index: usize, asked: &AskedStep, text: &str) -> Response {
    let answers = Answers::from([(asked.id.clone(), text.to_owned())]);
    mark(instance, &answers, Detail::Marks).swap_remove(index).step.response
}

/// The step's answer, if it is one word of at least `least` bits.
fn word_of(asked: &AskedStep, least: usize) -> Option<Bits> {
    let is_word = matches!(asked.step.shape, Shape::Line(Typed::Bits | Typed::BitsOrPolynomial));
    read_bits(&asked.step.answer).ok().filter(|word| is_word && word.len() >= least)
}

/// For each slip: how often it was made, was among the causes, and came first.
#[derive(Default)]
struct Tally(BTreeMap<Slip, [usize; 3]>);

impl Tally {
    fn count(&mut self, made: Slip, response: &Response) {
        if response.verdict == Verdict::Right {
            return;
        }
        let [all, named, first] = self.0.entry(made).or_default();
        *all += 1;
        *named += usize::from(response.slips().contains(&made));
        *first += usize::from(response.slip == Some(made));
    }

    fn count_listed_and_copying_slips(&mut self, instance: &Instance, dice: &mut Dice) {
        for (index, asked) in instance.solution(Detail::Full).iter().enumerate() {
            let mut made = asked.step.slips.clone();
            if let Some(word) = word_of(asked, 7).filter(|_| !asked.step.open_ended) {
                let len = word.len();
                let place = dice.below(len);
                made.push((Slip::OnePlace, (&word ^ &Bits::unit(len, place)).to_string()));
                if asked.step.name == "codeword" {
                    let lost = word.select((0..len).filter(|&at| at != place));
                    made.push((Slip::DroppedBit, lost.to_string()));
                    made.push((Slip::Incomplete, word.slice(0..len - 2).to_string()));
                }
            }
            for (slip, text) in made {
                self.count(slip, &respond_alone(instance, index, asked, &text));
            }
        }
    }

    /// The wrong answers come from other problems, or from arithmetic done here.
    fn count_misread_crc(&mut self, dice: &mut Dice) {
        let generator = dice.generator(6);
        let message = Bits::of("1").concat(&dice.message(11));
        let crc = |generator: &Poly, task: &str| {
            let generator = Convention::default().write(generator);
            problem(&format!("code: {{kind: crc, generator: {generator}}}, parts: [{{{task}}}]"))
        };
        let encode = format!("task: encode, message: {message}");
        let sender = crc(&generator, &encode);
        let mut hand_in = |slip, instance: &Instance, step: &str, text: &str| {
            self.count(slip, &respond(instance, &[(step, text)]));
        };

        let backwards = answer(&crc(&generator.reciprocal(), &encode), "codeword");
        hand_in(Slip::OtherConvention, &sender, "codeword", &backwards);
        hand_in(Slip::EarlierValue, &sender, "codeword", &format!("{message}000000"));

        let other = crc(&generator, &format!("task: encode, message: {}", dice.message(12)));
        hand_in(Slip::OtherCodeword, &sender, "codeword", &answer(&other, "codeword"));
        hand_in(Slip::WrongChecks, &sender, "codeword", &format!("{message}{}", dice.message(6)));

        let frame = format!("task: syndrome, received: {message}{}", dice.message(6));
        let short =
            answer(&crc(&generator, &format!("task: syndrome, received: {message}")), "syndrome");
        hand_in(Slip::WrongOperand, &crc(&generator, &frame), "syndrome", &short);
    }

    fn count_misplaced_data(&mut self, dice: &mut Dice) {
        let message = dice.message(11);
        let parts = format!(
            "code: {{kind: hamming, k: 11}}, parts: [{{task: encode, message: {message}}}]"
        );
        let word = format!("{message}{}", dice.bits(4));
        self.count(Slip::MisplacedData, &respond(&problem(&parts), &[("codeword", &word)]));
    }
}

#[test]
fn every_slip_that_is_made_on_purpose_is_named() {
    let mut dice = Dice::new(1, "slips");
    let mut tally = Tally::default();
    drills().for_each(|instance| tally.count_listed_and_copying_slips(&instance, &mut dice));
    for _ in 0..30 {
        tally.count_misread_crc(&mut dice);
        tally.count_misplaced_data(&mut dice);
    }

    let total = |column: usize| tally.0.values().map(|counts| counts[column]).sum::<usize>();
    println!("{} made, {} named, {} named first", total(0), total(1), total(2));
    for slip in Slip::ALL {
        let [all, named, _] = tally.0.get(slip).copied().unwrap_or_default();
        assert!(
            all > 0 && named * 10 >= all * 9,
            "{} is named {named} times in {all}",
            slip.name()
        );
    }
    assert!(total(2) * 100 >= total(0) * 80);
}

#[test]
fn random_words_are_rarely_given_a_cause_in_the_method() {
    let mut dice = Dice::new(2, "guesses");
    let mut guesses = 0;
    let mut blamed = 0;
    for instance in drills() {
        for (index, asked) in instance.solution(Detail::Full).iter().enumerate() {
            let Some(word) = word_of(asked, CONVINCING) else { continue };
            for _ in 0..8 {
                let response =
                    respond_alone(&instance, index, asked, &dice.bits(word.len()).to_string());
                guesses += usize::from(response.verdict != Verdict::Right);
                blamed += usize::from(response.slip.is_some_and(Slip::is_in_method));
            }
        }
    }
    println!("{blamed} of {guesses} random words were given a cause in the method");
    assert!(guesses > 1000 && blamed * 100 <= guesses * 3);
}

#[test]
fn no_feedback_is_bare_or_holds_the_answer() {
    let mut dice = Dice::new(3, "feedback");
    for instance in drills() {
        for (index, asked) in instance.solution(Detail::Full).iter().enumerate() {
            let right = &asked.step.answer;
            let flip = |symbol| match symbol {
                '0' | '1' if dice.one_in(2) => {
                    if symbol == '0' {
                        '1'
                    } else {
                        '0'
                    }
                }
                '2'..='8' if dice.one_in(2) => char::from(symbol as u8 + 1),
                _ => symbol,
            };
            let wrong: String = right.chars().map(flip).collect();
            let response = respond_alone(&instance, index, asked, &wrong);
            if response.fault() != Some(Verdict::Wrong) {
                continue;
            }

            let said = &response.feedback;
            let place = format!("{wrong} for {right} at {}: {said}", asked.id);
            let is_bare = ["That is too", "That is not", "The first mistake", "Look again"]
                .iter()
                .any(|start| said.contains(start) && said.matches(". ").count() == 0);
            assert!(!is_bare, "{place}");
            let is_given = instance.part_statement(asked.part).contains(right.as_str());
            assert!(evidence(right) < 8 || is_given || !said.contains(right.as_str()), "{place}");
        }
    }
}

#[test]
fn a_short_answer_is_asked_about_and_a_long_one_is_told() {
    let crc = problem(
        "code: {kind: crc, generator: 10011}, parts: [{task: encode, message: 1101011011}]",
    );
    let short = respond(&crc, &[("check-bits", "0111")]);
    assert_eq!(short.slips()[..2], [Slip::IntegerArithmetic, Slip::Reversed]);
    assert!(short.feedback.starts_with("Did you use ordinary arithmetic?"), "{}", short.feedback);
    assert!(short.feedback.ends_with("Or did you write the bits from the other end?"));

    let long = respond(&crc, &[("codeword", "11010110110111")]);
    assert!(long.feedback.starts_with("That is what you get if you use ordinary arithmetic."));
}

#[test]
fn a_cause_that_explains_the_other_steps_comes_first() {
    let crc = |generator| {
        problem(&format!(
            "code: {{kind: crc, generator: {generator}}}, parts: [{{task: encode, message: \
             1101011011}}]"
        ))
    };
    let [division, bits] = ["division", "check-bits"].map(|step| answer(&crc("11001"), step));
    let response = respond(&crc("10011"), &[("division", &division), ("check-bits", &bits)]);
    assert_eq!(response.slip, Some(Slip::OtherConvention));
}

#[test]
fn a_wrong_size_with_no_cause_stays_unreadable() {
    let crc = problem(
        "code: {kind: crc, generator: 10011}, parts: [{task: encode, message: 1101011011}]",
    );
    assert_eq!(respond(&crc, &[("codeword", "001001001")]).verdict, Verdict::Unreadable);
}
