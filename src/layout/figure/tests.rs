use proptest::collection::vec;
use proptest::option;
use proptest::prelude::{Strategy, any};
use proptest::sample::select;

use super::*;
use crate::algebra::{Bits, Matrix};
use crate::codes::register::Feed;
use crate::export::{svg, tikz};
use crate::figure::*;
use crate::property::{bits, for_all, matrix, poly_below};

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
        let scrolls = ["encoder-crc-16", "receiver"].contains(&name);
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

fn number() -> impl Strategy<Value = usize> {
    select(&[0, 1, 1, 2, 2, 3, 3, 5, usize::MAX][..])
}

fn maybe_number() -> impl Strategy<Value = Option<usize>> {
    option::weighted(0.7, number())
}

fn real() -> impl Strategy<Value = f64> {
    select(&[0.0, 0.5, 1.0, -3.0, 1e-300, f64::MAX, f64::NAN][..])
}

fn points() -> impl Strategy<Value = Vec<(f64, f64)>> {
    vec((real(), real()), 0..=5)
}

fn label() -> impl Strategy<Value = String> {
    select(&["", "a b", "漢字", "\u{1b}[2J\n", "x³"][..]).prop_map(str::to_owned)
}

fn cells() -> impl Strategy<Value = Vec<Option<bool>>> {
    vec(option::weighted(0.7, any::<bool>()), 0..=5)
}

fn small_matrix() -> impl Strategy<Value = Matrix> {
    (0..6usize).prop_flat_map(|width| matrix(0..=4, width))
}

fn machine() -> impl Strategy<Value = Machine> {
    let branch = (number(), number(), bits(0..=2), bits(0..=2))
        .prop_map(|(from, to, input, output)| Branch { from, to, input, output });
    (number(), vec(branch, 0..=12)).prop_map(|(memory, branches)| Machine { memory, branches })
}

fn trellis_section() -> impl Strategy<Value = TrellisSection> {
    let numbers = || vec(maybe_number(), 0..=4);
    (label(), any::<bool>(), vec(any::<Option<f64>>(), 0..=4), numbers()).prop_map(
        |(heading, tail, metrics, survivors)| TrellisSection { heading, tail, metrics, survivors },
    )
}

/// The `parts` of a figure need not agree in size. It must still be drawn, in every output.
#[track_caller]
fn assert_clean<S: Strategy>(parts: S, draw: impl Fn(S::Value) -> Figure) {
    for_all(25, parts, |parts| {
        let figure = draw(parts);
        assert!(!text(&figure, 0, false).contains('\u{1b}'));
        assert!(text(&figure, 76, true).is_ascii());
        assert!(!svg::figure(&figure).split_once("</title>").unwrap().1.contains("NaN"));
        assert!(tikz::figure(&figure).is_ascii());
    });
}

#[test]
fn any_register_gives_a_clean_picture() {
    let feed = select(&[Feed::High, Feed::Low][..]);
    let parts = (number(), vec(number(), 0..=4), feed, cells(), bits(0..=2), any::<bool>());
    assert_clean(parts, |(stages, taps, feed, contents, waiting, gate_open)| {
        let live = Some(RegisterState { contents, waiting, gate_open });
        RegisterCircuit { stages, taps, feed, live }.figure()
    });

    let parts = (number(), number(), vec(number(), 0..=4), cells(), cells(), cells());
    assert_clean(parts, |(length, stages, taps, pattern, syndrome, buffer)| {
        let live = Some(MeggittState { syndrome, buffer });
        MeggittDecoder { length, stages, taps, pattern, live }.figure()
    });

    let parts = (vec(number(), 0..=3), vec(vec(poly_below(6), 0..=3), 0..=3));
    assert_clean(parts, |(stages, adders)| ConvolutionalEncoder { stages, adders }.figure());
}

#[test]
fn any_matrix_gives_a_clean_picture() {
    assert_clean((small_matrix(), any::<bool>()), |(matrix, checks_first)| {
        encoder_circuit(&matrix, checks_first)
    });
    assert_clean(small_matrix(), |matrix| syndrome_circuit(&matrix));
    assert_clean((small_matrix(), vec(cells(), 0..=7)), |(matrix, patterns)| {
        decoder_circuit(&matrix, &patterns)
    });
}

#[test]
fn any_machine_gives_a_clean_picture() {
    assert_clean((machine(), 0..6usize), |(machine, chosen)| {
        machine.state_diagram(|index| index == chosen)
    });
    assert_clean((machine(), number(), bits(0..=2)), |(machine, depth, message)| {
        machine.code_tree(depth, &message)
    });

    let sections = vec(trellis_section(), 0..=3);
    let parts = (machine(), sections, vec(maybe_number(), 0..=4), maybe_number(), maybe_number());
    assert_clean(parts, |(machine, sections, path, entering, focus)| {
        Trellis { machine, sections, path, entering, focus }.figure()
    });
}

#[test]
fn any_signal_gives_a_clean_picture() {
    let parts = (vec(label(), 0..=3), label(), vec(real(), 0..=4), maybe_number());
    assert_clean(parts, |(headings, name, levels, focus)| {
        waveforms(&headings, &[Waveform::levels(&name, &levels)], focus)
    });

    let marks = vec((real(), label()), 0..=3);
    assert_clean((points(), marks), |(points, marks)| spectrum(&points, &marks));
    assert_clean((points(), (real(), real())), |(points, mark)| {
        error_rate_curve(&points, Some(mark))
    });
}

#[test]
fn any_chain_gives_a_clean_picture() {
    let parts = (label(), vec(label(), 0..=5), label(), maybe_number());
    assert_clean(parts, |(input, blocks, output, focus)| {
        block_chain(&input, &blocks, &output, focus)
    });
}
