//! Sums over the symbols of a word, as wires.

use super::Figure;
use super::drawing::{Align, Drawing, Ink, Tip, text_width};
use super::words::listed;

const MOST_SYMBOLS: usize = 32;
const MOST_SUMS: usize = 16;
/// Stands for a factor of 1.
pub const JOINED: &str = "●";

pub struct Sum {
    /// For each symbol, what is written where it joins the sum, or `None` if it does not.
    pub joins: Vec<Option<String>>,
    pub name: String,
    pub is_lit: bool,
}

/// The symbols of a word run down, and each sum runs across them.
pub fn sum_wires(word: &[String], sums: &[Sum]) -> Figure {
    if word.len() > MOST_SYMBOLS || sums.len() > MOST_SUMS {
        return Figure::note("These sums are too large to draw.");
    }

    let spoken = |sum: &Sum| {
        let places = (1..).zip(&sum.joins).filter(|(_, join)| join.is_some());
        format!("{} takes places {}", sum.name, listed(places.map(|(place, _)| place.to_string())))
    };
    let spoken: Vec<String> = sums.iter().map(spoken).collect();
    Figure::new(
        format!("Sums over {}: {}.", word.join(" "), spoken.join("; ")),
        layouts(word, sums),
    )
}

pub(super) fn layouts(word: &[String], sums: &[Sum]) -> Vec<Drawing> {
    let labels = word.iter().chain(sums.iter().flat_map(|sum| sum.joins.iter().flatten()));
    let widest = labels.map(|label| text_width(label)).max().unwrap_or(1);
    [widest + 3, widest + 1].map(|pitch| layout(word, sums, pitch)).into()
}

fn layout(word: &[String], sums: &[Sum], pitch: i32) -> Drawing {
    let mut drawing = Drawing::default();
    let end = pitch * word.len() as i32 + 1;

    for (place, symbol) in word.iter().enumerate() {
        let x = pitch * place as i32;
        let is_joined = |sum: &Sum| sum.joins.get(place).is_some_and(Option::is_some);
        if let Some(last) = sums.iter().rposition(is_joined) {
            drawing.wire([(x, 0), (x, last as i32 + 1)], Tip::Bare).ink = Ink::Faint;
        }
        drawing.text((x, 0), Align::Centre, symbol, Ink::Strong);
    }

    for (y, sum) in (1..).zip(sums) {
        let ink = if sum.is_lit { Ink::Lit } else { Ink::Plain };
        let first = sum.joins.iter().position(Option::is_some).unwrap_or(word.len());
        drawing.arrow([((pitch * first as i32).min(end - 2), y), (end, y)]).ink = ink;
        for (place, join) in (0..).zip(&sum.joins) {
            drawing.text((pitch * place, y), Align::Centre, join.clone().unwrap_or_default(), ink);
        }
        drawing.port((end, y), Align::Left, &sum.name).ink = ink;
    }
    drawing
}
