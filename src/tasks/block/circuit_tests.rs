//! Runs the circuits that the tasks draw, by following the wires of their figures.

use proptest::test_runner::TestRunner;

use crate::algebra::{Bits, Poly};
use crate::figure::simulator::Simulator;
use crate::given::BlockCode;
use crate::grading::testing::{answer, any_word, drills, problem};
use crate::problem::Instance;
use crate::property;
use crate::step::Detail;

fn code(instance: &Instance) -> &BlockCode {
    instance.code.as_ref().and_then(|stated| stated.code.block()).unwrap()
}

fn circuit(instance: &Instance, step: &str) -> Simulator {
    let asked = instance.solution(Detail::Full).into_iter().find(|asked| asked.step.name == step);
    Simulator::new(&asked.and_then(|asked| asked.step.worked_figure()).unwrap())
}

#[test]
fn the_encoder_of_a_matrix_code_makes_its_codewords() {
    for instance in drills("encoder-circuit", 1) {
        let (mut circuit, code) = (circuit(&instance, "equations"), code(&instance));
        for (bit, codeword) in code.linear().systematic.rows().iter().enumerate() {
            circuit.load("m", &Bits::unit(code.k, bit));
            circuit.clock();
            assert_eq!(&circuit.read("c"), codeword, "seed {:?}", instance.seed);
        }
    }
}

#[test]
fn the_syndrome_circuit_multiplies_by_h() {
    let cases = any_word(32);
    let mut runner = TestRunner::new(property::config(3));
    let outcome = runner.run(&cases, |word| {
        for instance in drills("syndrome-circuit", 1) {
            let (mut circuit, code) = (circuit(&instance, "equations"), code(&instance));
            let received = word.slice(0..code.n);
            circuit.load("r", &received);
            assert_eq!(circuit.read("s"), code.linear().syndrome(&received));
        }
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn the_decoder_corrects_every_single_error() {
    for instance in drills("decoder-circuit", 1) {
        let (mut circuit, code) = (circuit(&instance, "gates"), code(&instance));
        let codeword = &code.linear().generator.rows()[0];
        // An error past the end is no error.
        for bit in 0..=code.n {
            circuit.load("r", &(codeword ^ &Bits::from_ones(code.n, [bit])));
            assert_eq!(&circuit.read("c"), codeword);
        }
    }
}

#[test]
fn the_registers_end_with_the_solvers_remainder_and_check_bits() {
    for generator in ["x^3 + x + 1", "x^5 + x^4 + x^2 + 1", "x^16 + x^15 + x^2 + 1"] {
        let ask = |part: &str| {
            problem(&format!(
                "code: {{kind: crc, generator: {generator}}}, parts: [{{task: {part}}}]"
            ))
        };
        let word = Bits::of("11010011101100101101");
        for (drawing, working, step) in [
            ("syndrome-circuit", format!("syndrome, received: {word}"), "syndrome"),
            ("encoder-circuit", format!("encoder-trace, message: {word}"), "parity"),
        ] {
            let mut circuit = circuit(&ask(drawing), "taps");
            circuit.feed(&word);
            assert_eq!(circuit.read("R").reversed().to_string(), answer(&ask(&working), step));
        }
    }
}

#[test]
fn the_meggitt_decoder_sends_out_the_solvers_codeword() {
    for error in 0..15 {
        let received = &Bits::of("010011000010011") ^ &Bits::unit(15, error);
        let part = format!("{{task: decode, method: meggitt, received: {received}}}");
        let instance = problem(&format!(
            "code: {{kind: cyclic, n: 15, generator: x^4 + x + 1}}, parts: [{part}]"
        ));
        let mut circuit = circuit(&instance, "shifts");
        circuit.load("R", &Bits::of(&answer(&instance, "syndrome")).reversed());
        circuit.load("B", &received.reversed());
        let sent = circuit.feed(&Bits::zeros(15));
        assert_eq!(sent.to_string(), answer(&instance, "codeword"));
        assert!(Poly::from_mask(0b10011).divides(&Poly::from_powers(sent.reversed().ones())));
    }
}
