//! A CRC as a protocol defines it: with a preset, reflection and a final XOR.

use crate::algebra::{Bits, Poly};
use crate::figure::{Segment, segments};
use crate::given::{Code, Given, Result};
use crate::notation::read_bits;
use crate::notation::text::{counted, join, keyword};
use crate::step::format::Word;
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::polynomial::generator::CRC;
use crate::tasks::working::polynomial::long_division;
use crate::tasks::working::xor;
use crate::tasks::{CodeNeed, Draw, Exercise, Key, Task, Topic};

const MOST_BYTES: usize = 256;

pub const TASK: Task = Task {
    name: "protocol-crc",
    skill: "protocol-crc",
    title: "A protocol's CRC",
    topic: Topic::Crc,
    needs: &["crc-encode"],
    keys: &[
        Key::optional("message", "The bits, or hexadecimal such as 0x31"),
        Key::option("ascii", "In place of `message`: a text, as bytes", &["123456789"]),
        Key::option(
            "preset",
            "What the register starts with. It may be any word",
            &["zeros", "ones"],
        )
        .taking_over("encode", |_| true),
        Key::option(
            "reflect",
            "Whether each byte, and the remainder, is turned round",
            &["no", "yes"],
        )
        .taking_over("encode", |_| true),
        Key::option(
            "final-xor",
            "What is added at the end. It may be any word",
            &["zeros", "ones"],
        )
        .taking_over("encode", |_| true),
    ],
    code: Some(CodeNeed { phrase: "a CRC with no fixed length", ..CRC }),
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let message = draw.dice.message(8);
    let final_xor = draw.dice.pick(&["zeros", "ones"]);
    draw.set("message", message);
    draw.set("preset", "ones");
    draw.set("reflect", draw.level.of(["no", "yes", "yes"]));
    draw.set("final-xor", final_xor);
}

struct Protocol {
    generator: Poly,
    preset: Bits,
    reflects: bool,
    final_xor: Bits,
}

fn register(given: &Given, key: &str, width: usize) -> Result<Bits> {
    let word = given.fields.optional(key, "ones", |text| {
        let word = match keyword(text).as_str() {
            "zeros" => Bits::zeros(width),
            "ones" => Bits::from_ones(width, 0..width),
            _ => read_bits(text)?,
        };
        let ones = Vec::from_iter(word.reversed().ones());
        if ones.iter().all(|&place| place < width) {
            Ok(Bits::from_ones(width, ones).reversed())
        } else {
            Err(format!("the register has only {}", counted(width, "bit")))
        }
    })?;
    Ok(word.unwrap_or(Bits::zeros(width)))
}

fn message(given: &Given) -> Result<Bits> {
    match given.fields.one_of(&["message", "ascii"], "gives the message")? {
        Some("ascii") => given.fields.required("ascii", "Hi", |text| {
            match text.is_ascii() && text.len() <= MOST_BYTES {
                true => Ok(text
                    .bytes()
                    .flat_map(|byte| (0..8).rev().map(move |place| byte >> place & 1 == 1))
                    .collect()),
                false => Err(format!("it must have up to {MOST_BYTES} characters, all in ASCII")),
            }
        }),
        _ => given.bits("message"),
    }
}

/// With a space after each byte. A short last one is not filled out.
fn in_bytes(message: &Bits) -> String {
    let byte = |start: usize| message.slice(start..message.len().min(start + 8));
    join((0..message.len()).step_by(8).map(byte), " ")
}

fn polynomial(word: &Bits) -> Poly {
    Poly::from_powers(word.reversed().ones())
}

fn prepare(given: &Given) -> Result<Exercise> {
    let generator = given.code.and_then(Code::generator_polynomial).cloned().unwrap_or_default();
    let width = generator.degree();
    let message = message(given)?;
    let protocol = Protocol {
        generator,
        preset: register(given, "preset", width)?,
        reflects: given.fields.yes_no("reflect")?.unwrap_or(false),
        final_xor: register(given, "final-xor", width)?,
    };

    if protocol.reflects && !message.len().is_multiple_of(8) {
        return Err(given.fields.refuse(
            "message",
            "reflection turns whole bytes round",
            "give a multiple of 8 bits",
        ));
    }

    let reflection = if protocol.reflects {
        "Each byte and the remainder are reflected."
    } else {
        "Nothing is reflected."
    };

    let statement = format!(
        "Find the CRC of {}, highest bit first. The register is preset to {}. {reflection} The \
         final XOR is {}.",
        in_bytes(&message),
        protocol.preset,
        protocol.final_xor
    );

    Ok(Exercise::new(statement, move |work| {
        let dividend = protocol.ask_dividend(work, &message);
        let remainder = protocol.ask_remainder(work, &dividend);
        protocol.ask_crc(work, &remainder);
    }))
}

impl Protocol {
    fn ask_dividend(&self, work: &mut Work, message: &Bits) -> Bits {
        let width = self.preset.len();
        let fed = if self.reflects {
            message.blocks(8).fold(Bits::default(), |fed, byte| fed.concat(&byte.reversed()))
        } else {
            message.clone()
        };
        let padded = fed.concat(&Bits::zeros(width));
        let preset = self.preset.concat(&Bits::zeros(fed.len()));
        let first = if self.reflects { "Turn each byte round. " } else { "" };

        work.step("dividend", Word::new(padded.len()).one_way(), &padded ^ &preset)
            .wording(|| {
                Wording::new("dividend", "Write the word that is divided.").hints(
                    "A preset acts as if it were added to the first bits that go in.",
                    format!(
                        "{first}Append {}, and XOR the preset into the left end.",
                        counted(width, "zero")
                    ),
                    format!("{padded} ⊕ {preset} = {}.", &padded ^ &preset),
                )
            })
            .breaks_down(|_| xor::piece(vec![padded.clone(), preset.clone()]))
            .drawn(|| {
                let name = if self.reflects { "bytes, turned round" } else { "message" };
                let preset = Segment::new("⊕ preset", width as f64).lit();
                segments(&[
                    vec![Segment::new(name, fed.len() as f64), Segment::new("zeros", width as f64)],
                    vec![preset],
                ])
            })
            .slip(Slip::Incomplete.by("leave out the preset"), || padded.clone())
            .slip(Slip::WrongEnd.by("leave the bytes unreflected"), || {
                &message.concat(&Bits::zeros(width)) ^ &preset
            })
            .slip(Slip::WrongOperand.by("put the preset in front of the message"), || {
                self.preset.concat(&padded)
            })
            .ask()
    }

    fn ask_remainder(&self, work: &mut Work, dividend: &Bits) -> Bits {
        let rest = polynomial(dividend).div_rem(&self.generator).1;
        let remainder = Bits::from_ones(self.preset.len(), rest.powers()).reversed();
        work.step("remainder", Word::new(remainder.len()).one_way(), remainder.clone())
            .effort(Effort::Table)
            .wording(|| {
                Wording::new("remainder", "Divide by the generator, and give the remainder.").hints(
                    "From here on it is an ordinary CRC.",
                    "XOR the generator under each leading 1, until too few bits are left.",
                    format!("The remainder is {remainder}."),
                )
            })
            .recalls(|| [Exhibit::value("dividend", dividend)])
            .breaks_down(|_| long_division::piece(&polynomial(dividend), &self.generator))
            .ask()
    }

    fn ask_crc(&self, work: &mut Work, remainder: &Bits) {
        let turned = if self.reflects { remainder.reversed() } else { remainder.clone() };
        let crc = &turned ^ &self.final_xor;

        work.step("crc", Word::new(crc.len()).one_way(), crc.clone())
            .result()
            .wording(|| {
                Wording::new("CRC", "Write the CRC.").hints(
                    "The remainder is changed once more before it is sent.",
                    if self.reflects {
                        "Turn the whole remainder round, and then add the final XOR."
                    } else {
                        "Add the final XOR."
                    },
                    format!("{turned} ⊕ {} = {crc}.", self.final_xor),
                )
            })
            .recalls(|| [Exhibit::value("remainder", remainder)])
            .slip(Slip::NotComplemented.by("leave out the final XOR"), || turned.clone())
            .slip(Slip::WrongEnd.by("leave the remainder unreflected"), || {
                remainder ^ &self.final_xor
            })
            .ask();
    }
}
