//! Circuits, trees, trellises and waveforms as data. Nothing here knows an output format.
//!
//! A figure is drawn live from a student's half-typed answer, so every constructor accepts any
//! input, and draws only what it is given.

mod adders;
mod chain;
mod convolutional;
mod detection;
pub mod drawing;
mod information;
mod lengths;
mod machine;
mod matrix;
mod meggitt;
mod plot;
mod register;
#[cfg(test)]
pub mod samples;
#[cfg(test)]
pub mod simulator;
mod sums;
mod tanner;
mod tree;
mod trellis;
mod waveform;
mod word_tree;
mod words;

pub use chain::BlockDiagram;
#[cfg(test)]
pub use chain::block_chain;
pub use convolutional::ConvolutionalEncoder;
pub use detection::{bordered_block, end_around_adder};
use drawing::{Align, Drawing, Ink};
pub use information::{bars, channel, entropy_bar, huffman_tree, nested_intervals};
pub use lengths::{Segment, segments, spheres};
pub use machine::{Branch, Machine};
pub use matrix::{decoder_circuit, encoder_circuit, syndrome_circuit};
pub use meggitt::{MeggittDecoder, MeggittState};
pub use plot::{Graph, error_rate_curve, spectrum};
pub use register::{RegisterCircuit, RegisterState};
use std::sync::{Arc, LazyLock};
pub use sums::{JOINED, Sum, sum_wires};
pub use tanner::tanner_graph;
pub use trellis::{Trellis, TrellisSection};
pub use waveform::{Waveform, waveforms};
pub use word_tree::word_tree;

#[derive(Clone, Debug)]
pub struct Figure {
    /// What the picture shows, for screen readers and alt text.
    pub description: String,
    /// Layouts for character cells, from the roomiest to the tightest.
    pub screens: Vec<Drawing>,
    /// The layout for paper, where rows are cheap.
    pub paper: PaperDrawing,
}

/// A drawing that may be left until an export wants it, since a screen never does.
#[derive(Clone, Debug)]
pub struct PaperDrawing(Arc<LazyLock<Drawing, Box<dyn FnOnce() -> Drawing + Send>>>);

impl PaperDrawing {
    fn later(draw: impl FnOnce() -> Drawing + Send + 'static) -> Self {
        Self(Arc::new(LazyLock::new(Box::new(draw))))
    }
}

impl From<Drawing> for PaperDrawing {
    fn from(drawing: Drawing) -> Self {
        Self::later(|| drawing)
    }
}

impl std::ops::Deref for PaperDrawing {
    type Target = Drawing;

    fn deref(&self) -> &Drawing {
        &self.0
    }
}

impl Figure {
    /// A figure whose roomiest layout also serves on paper.
    fn new(description: String, screens: impl IntoIterator<Item = Drawing>) -> Self {
        let screens: Vec<Drawing> = screens.into_iter().collect();
        Self { description, paper: screens.first().cloned().unwrap_or_default().into(), screens }
    }

    /// Stands in for a figure that cannot be drawn, and says why.
    fn note(text: &str) -> Self {
        let mut drawing = Drawing::default();
        drawing.text((0, 0), Align::Left, text, Ink::Faint);
        Self::new(text.to_owned(), [drawing])
    }
}
