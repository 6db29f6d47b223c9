//! Figures as TikZ pictures for pdflatex.

use super::latex_text::escape;
use super::vector::{Fill, Mark, Picture, Position, weight};
use crate::figure::Figure;
use crate::figure::drawing::{Align, Ink};

/// Points to the width of a cell.
const SCALE: f64 = 5.8;
/// TeX cannot measure lengths past 16383 pt.
const MAX_POINTS: f64 = 8000.0;
/// About two thirds of a page.
const MAX_HEIGHT: f64 = 480.0;

/// A picture that shrinks to the line width if it is wider.
pub fn figure(figure: &Figure) -> String {
    let Picture { top_left, size, marks } = Picture::of(figure);
    let shrink = (MAX_POINTS / SCALE / size.0).min(MAX_HEIGHT / SCALE / size.1).min(1.0);
    let unit = SCALE * shrink;
    let corner = coordinate((top_left.0 + size.0, top_left.1 + size.1));
    let commands: String = marks.iter().map(|mark| command(mark, unit) + "\n").collect();
    format!(
        "\\resizebox{{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}}{{!}}{{%\n\\\
         begin{{tikzpicture}}[x={unit:.3}pt, y=-{unit:.3}pt, line join=round, font=\\small,\n  \
         every node/.style={{fill=white, inner sep=0.6pt, \
         scale={shrink:.3}}}]\n\\useasboundingbox {} rectangle \
         {corner};\n{commands}\\end{{tikzpicture}}}}",
        coordinate(top_left)
    )
}

fn coordinate((x, y): Position) -> String {
    format!("({x:.2},{y:.2})")
}

fn colour(fill: Fill) -> &'static str {
    if fill == Fill::Solid { "black" } else { "white" }
}

fn command(mark: &Mark, unit: f64) -> String {
    match mark {
        Mark::Path { points, .. } if points.is_empty() => String::new(),
        Mark::Path { points, fill, ink, dashed } => {
            // Short lines, since TeX reads a line into a buffer of fixed size.
            let line = |points: &[Position]| {
                points.iter().copied().map(coordinate).collect::<Vec<_>>().join(" -- ")
            };
            format!(
                "\\draw[line width={:.2}pt{}{}{}] {}{};",
                weight(*ink) * unit,
                if *ink == Ink::Faint { ", black!50" } else { "" },
                if *dashed { ", dashed" } else { "" },
                fill.map(|fill| format!(", fill={}", colour(fill))).unwrap_or_default(),
                points.chunks(6).map(line).collect::<Vec<_>>().join("\n  -- "),
                if fill.is_some() { " -- cycle" } else { "" }
            )
        }
        Mark::Circle { centre, radius, fill } => format!(
            "\\draw[line width={:.2}pt, fill={}] {} circle[radius={:.2}pt];",
            weight(Ink::Plain) * unit,
            colour(*fill),
            coordinate(*centre),
            radius * unit
        ),
        Mark::Label { at, align, text, ink, .. } => {
            let anchor = match align {
                Align::Left => "mid west",
                Align::Centre => "mid",
                Align::Right => "mid east",
            };
            let style = match ink {
                Ink::Faint => ", text=black!70",
                Ink::Lit => ", font=\\small\\bfseries",
                Ink::Plain | Ink::Strong => "",
            };
            format!(
                "\\node[anchor={anchor}{style}] at {} {{{}}};",
                coordinate((at.0, at.1 + 0.2)),
                escape(text)
            )
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::figure::{block_chain, samples};

    #[test]
    fn every_figure_is_ascii_with_balanced_braces() {
        for (name, figure) in samples::all() {
            let tikz = super::figure(&figure);
            assert!(tikz.is_ascii() && !tikz.contains("unset"), "{name}");
            assert_eq!(tikz.matches('{').count(), tikz.matches('}').count(), "{name}");
        }
    }

    #[test]
    fn labels_stay_text() {
        let tikz = super::figure(&block_chain("in", &[r"\input{x}".to_owned()], "out", None));
        assert!(tikz.contains(r"\textbackslash{}input\{x\}"));
    }
}
