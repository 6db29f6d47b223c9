use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;
use crate::algebra::{Bits, Matrix, Poly};
use crate::codes::register::Feed;
use crate::export::{svg, tikz};
use crate::figure::*;

fn text(figure: &Figure, width: usize, ascii: bool) -> String {
    figure_lines(figure, width, ascii).iter().map(|line| line.text() + "\n").collect()
}

fn gallery(names: &[&str], width: usize, ascii: bool) -> String {
    let chosen = samples::all().into_iter().filter(|(name, _)| names.contains(name));
    chosen.map(|(name, figure)| format!("{name}\n{}\n", text(&figure, width, ascii))).collect()
}

#[test]
fn circuits() {
    insta::assert_snapshot!(gallery(
        &["encoder", "divider", "matrix-encoder", "decoder", "meggitt", "convolutional"],
        76,
        false
    ));
}

#[test]
fn graphs_and_plots() {
    insta::assert_snapshot!(gallery(
        &["states-eight", "tree-deep", "viterbi", "waveforms", "receiver"],
        47,
        false
    ));
}

#[test]
fn ascii() {
    insta::assert_snapshot!(gallery(
        &["encoder", "syndrome", "states-four", "error-rate"],
        47,
        true
    ));
}

#[test]
fn figures_fit_beside_the_problem_on_a_small_screen() {
    for (name, figure) in samples::all() {
        let lines = figure_lines(&figure, 47, false);
        let scrolls = ["encoder-crc-16", "trellis-eight", "receiver"].contains(&name);
        assert_eq!(lines.iter().any(|line| line.width() > 47), scrolls, "{name}");
        assert!(lines.len() <= 16, "{name}");
    }
}

#[test]
fn every_symbol_has_an_ascii_likeness() {
    for (name, figure) in samples::all() {
        let text = text(&figure, 76, true);
        assert!(text.is_ascii() && !text.contains('?'), "{name}\n{text}");
    }
}

#[test]
fn the_focus_is_the_first_unknown_stage() {
    let live = Some(RegisterState {
        contents: [vec![Some(true); 13], vec![None]].concat(),
        waiting: Bits::of("1"),
        gate_open: true,
    });
    let figure =
        RegisterCircuit { stages: 16, taps: vec![0, 2, 15], feed: Feed::Low, live }.figure();
    let column = FigurePainter::new(&figure).lines(47, false).1.unwrap();
    let row: Vec<char> = figure_lines(&figure, 47, false)[2].text().chars().collect();
    assert_eq!(row.iter().position(|&symbol| symbol == '·'), Some(column));
}

fn several<T>(
    rng: &mut ChaCha8Rng,
    most: usize,
    mut item: impl FnMut(&mut ChaCha8Rng) -> T,
) -> Vec<T> {
    (0..rng.random_range(0..=most)).map(|_| item(rng)).collect()
}

/// One of each figure, from parts whose sizes do not agree.
fn nonsense(rng: &mut ChaCha8Rng) -> Vec<Figure> {
    let number =
        |rng: &mut ChaCha8Rng| [0, 1, 1, 2, 2, 3, 3, 5, usize::MAX][rng.random_range(0..9)];
    let real = |rng: &mut ChaCha8Rng| {
        [0.0, 0.5, 1.0, -3.0, 1e-300, f64::MAX, f64::NAN][rng.random_range(0..7)]
    };
    let label = |rng: &mut ChaCha8Rng| {
        ["", "a b", "漢字", "\u{1b}[2J\n", "x³"][rng.random_range(0..5)].to_owned()
    };
    let bits =
        |rng: &mut ChaCha8Rng| several(rng, 2, |rng| rng.random()).into_iter().collect::<Bits>();
    let cells = |rng: &mut ChaCha8Rng| {
        several(rng, 5, |rng| rng.random_bool(0.7).then(|| rng.random::<bool>()))
    };
    let maybe = |rng: &mut ChaCha8Rng| rng.random_bool(0.7).then(|| number(rng));

    let width = rng.random_range(0..6);
    let matrix = Matrix::new(
        width,
        several(rng, 4, |rng| (0..width).map(|_| rng.random::<bool>()).collect()),
    );
    let branch = |rng: &mut ChaCha8Rng| Branch {
        from: number(rng),
        to: number(rng),
        input: bits(rng),
        output: bits(rng),
    };
    let machine = Machine { memory: number(rng), branches: several(rng, 12, branch) };
    let section = |rng: &mut ChaCha8Rng| TrellisSection {
        heading: label(rng),
        tail: rng.random(),
        metrics: several(rng, 4, maybe),
        survivors: several(rng, 4, maybe),
    };
    let points = several(rng, 5, |rng| (real(rng), real(rng)));
    let feed = if rng.random() { Feed::High } else { Feed::Low };
    let register =
        Some(RegisterState { contents: cells(rng), waiting: bits(rng), gate_open: rng.random() });
    let meggitt = Some(MeggittState { syndrome: cells(rng), buffer: cells(rng) });
    let adders =
        several(rng, 3, |rng| several(rng, 3, |rng| Poly::from_mask(rng.random_range(0..64))));
    vec![
        RegisterCircuit {
            stages: number(rng),
            taps: several(rng, 4, number),
            feed,
            live: register,
        }
        .figure(),
        MeggittDecoder {
            length: number(rng),
            stages: number(rng),
            taps: several(rng, 4, number),
            pattern: cells(rng),
            live: meggitt,
        }
        .figure(),
        ConvolutionalEncoder { stages: several(rng, 3, number), adders }.figure(),
        encoder_circuit(&matrix, rng.random()),
        syndrome_circuit(&matrix),
        decoder_circuit(&matrix, &several(rng, 7, cells)),
        machine.state_diagram(|index| index == width),
        machine.code_tree(number(rng), &bits(rng)),
        Trellis {
            machine,
            sections: several(rng, 3, section),
            path: several(rng, 4, maybe),
            entering: maybe(rng),
            focus: maybe(rng),
        }
        .figure(),
        waveforms(
            &several(rng, 3, label),
            &[Waveform::levels(&label(rng), &several(rng, 4, real))],
            maybe(rng),
        ),
        spectrum(&points, &several(rng, 3, |rng| (real(rng), label(rng)))),
        error_rate_curve(&points, Some((real(rng), real(rng)))),
        block_chain(&label(rng), &several(rng, 5, label), &label(rng), maybe(rng)),
    ]
}

#[test]
fn any_input_gives_a_clean_picture() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    for figure in (0..25).flat_map(|_| nonsense(&mut rng)) {
        assert!(!text(&figure, 0, false).contains('\u{1b}'));
        assert!(text(&figure, 76, true).is_ascii());
        assert!(!svg::figure(&figure).split_once("</title>").unwrap().1.contains("NaN"));
        assert!(tikz::figure(&figure).is_ascii());
    }
}
