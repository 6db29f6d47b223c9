//! The most and the fewest codewords that a length and a distance allow.

use num_bigint::BigUint;

use crate::codes::bounds::{shells, sphere};
use crate::figure::{segments, spheres};
use crate::given::{Given, Result};
use crate::notation::text::superscript;
use crate::step::format::Tally;
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::charts::two_parts;
use crate::tasks::working::lists::shortened;
use crate::tasks::working::sums::sphere_piece;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

const LONGEST: usize = 255;

pub const TASK: Task = Task {
    name: "bounds",
    skill: "bounds",
    title: "Bounds on a code's size",
    topic: Topic::Bounds,
    needs: &["parameters"],
    keys: &[
        Key::required("n", "The length"),
        Key::required("d", "The minimum distance"),
        Key::option("field", "The number of symbols", &["2", "3", "4", "5", "7", "11"]),
    ],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let n = draw.dice.within(draw.level.of([6..=12, 9..=16, 6..=10]));
    let d = draw.dice.within(draw.level.of([3..=4, 4..=6, 3..=5]));
    draw.set("n", n);
    draw.set("d", d);
    if draw.level.number() == 3 {
        draw.set("field", 3);
    }
}

fn prepare(given: &Given) -> Result<Exercise> {
    let fields = given.fields;
    let n = fields.count("n", 2..=LONGEST)?.ok_or_else(|| fields.missing("n", "10"))?;
    let d = fields.count("d", 2..=n)?.ok_or_else(|| fields.missing("d", "3"))?;
    let q = fields.field_size()?;

    let statement = format!(
        "A code over GF({q}) has length {n} and minimum distance {d}. How many words do the \
         Hamming and Singleton bounds allow? How many do those of Gilbert and Varshamov promise?"
    );
    Ok(Exercise::new(statement, move |work| {
        let space = Space { n, d, q };
        space.ask_upper(work);
        space.ask_lower(work);
    }))
}

#[derive(Clone, Copy)]
struct Space {
    n: usize,
    d: usize,
    q: usize,
}

impl Space {
    fn power(self, exponent: usize) -> BigUint {
        BigUint::from(self.q).pow(exponent as u32)
    }

    fn written(self, exponent: usize) -> String {
        format!("{}{}", self.q, superscript(exponent))
    }

    fn ask_sphere(
        self,
        work: &mut Work,
        step: &str,
        prompt: &str,
        (n, radius): (usize, usize),
    ) -> BigUint {
        let size = sphere(n, radius, self.q);
        let own = work
            .step(step, Tally, size.clone())
            .effort(Effort::Line)
            .wording(|| {
                Wording::new(step.replace('-', " "), prompt).hints(
                    "Count the words at each distance from one word: choose the places, and then \
                     the symbols.",
                    format!("Add C({n}, i) × {}ⁱ, for i from 0 to {radius}.", self.q - 1),
                    format!(
                        "{} = {size}.",
                        shortened(shells(n, radius, self.q).iter().map(BigUint::to_string), " + ")
                    ),
                )
            })
            .breaks_down(|_| sphere_piece(n, radius, self.q))
            .slip(Slip::WrongOperand.by("leave out the word at the centre"), || &size - 1u8)
            .ask();
        own.max(BigUint::from(1u8))
    }

    fn ask_upper(self, work: &mut Work) {
        let Self { n, d, .. } = self;
        let size = self.ask_sphere(
            work,
            "sphere",
            "How many words are within t of a codeword, where t is the errors corrected?",
            (n, (d - 1) / 2),
        );
        let most = self.power(n) / &size;
        work.step("hamming", Tally, most.clone())
            .result()
            .wording(|| {
                Wording::new("Hamming", "How many codewords does the Hamming bound allow?").hints(
                    "The spheres of radius t do not overlap, and must all fit among the words.",
                    format!("Divide {} by the size of a sphere, and round down.", self.written(n)),
                    format!("{} / {size} rounds down to {most}.", self.power(n)),
                )
            })
            .drawn(|| spheres(d))
            .recalls(|| [Exhibit::value("sphere", &size)])
            .ask();

        work.step("singleton", Tally, self.power(n - d + 1))
            .result()
            .wording(|| {
                Wording::new("Singleton", "How many does the Singleton bound allow?").hints(
                    "With d − 1 places struck out, the codewords still all differ.",
                    "Count the words of length n − d + 1.",
                    format!("{} = {}.", self.written(n - d + 1), self.power(n - d + 1)),
                )
            })
            .drawn(|| {
                segments(&[two_parts(n, n - d + 1, ["still all differ", "d − 1 struck out"])])
            })
            .slip(Slip::WrongOperand.by("strike out d places, and not d − 1"), || {
                self.power(n - d)
            })
            .ask();
    }

    fn ask_lower(self, work: &mut Work) {
        let Self { n, d, q } = self;
        let size = self.ask_sphere(
            work,
            "wide-sphere",
            "How many words are within d − 1 of a codeword?",
            (n, d - 1),
        );
        let fewest = (self.power(n) + &size - 1u8) / &size;
        work.step("gilbert", Tally, fewest.clone())
            .result()
            .wording(|| {
                Wording::new("Gilbert", "How many codewords does the Gilbert bound promise?").hints(
                    "Until the spheres of radius d − 1 cover every word, another codeword can be \
                     added.",
                    format!(
                        "Divide {} by the size of such a sphere, and round up.",
                        self.written(n)
                    ),
                    format!("{} / {size} rounds up to {fewest}.", self.power(n)),
                )
            })
            .recalls(|| [Exhibit::value("wide sphere", &size)])
            .slip(Slip::RoundedDown, || self.power(n) / &size)
            .ask();

        let sums = sphere(n - 1, d - 2, q);
        let checks = (0..n).find(|&checks| self.power(checks) > sums).unwrap_or(n);
        work.step("varshamov", Tally, self.power(n - checks))
            .result()
            .effort(Effort::Line)
            .wording(|| {
                Wording::new(
                    "Varshamov",
                    "How many does Varshamov's bound promise for a linear code?",
                )
                .hints(
                    "H can be given its last column if some column is no combination of d − 2 of \
                     the others.",
                    format!(
                        "Add C({}, i) × {}ⁱ for i up to {}. Find the least r with {q}ʳ above \
                         that, and take k = n − r.",
                        n - 1,
                        q - 1,
                        d - 2
                    ),
                    format!(
                        "The sum is {sums}, so r = {checks}, and {} = {}.",
                        self.written(n - checks),
                        self.power(n - checks)
                    ),
                )
            })
            .breaks_down(|_| sphere_piece(n - 1, d - 2, q))
            .ask();
    }
}
