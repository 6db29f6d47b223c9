//! Figures as inline SVG, in black and grey on white.

use quick_xml::escape::escape;

use super::vector::{Fill, Mark, Picture, weight};
use crate::figure::Figure;
use crate::figure::drawing::{Align, Ink};

/// Pixels to the width of a cell.
const SCALE: f64 = 9.0;

/// An `<svg>` element that shrinks to fit its container. It is also a whole SVG file.
pub fn figure(figure: &Figure) -> String {
    let picture = Picture::of(figure);
    let [left, top, width, height] =
        [picture.top_left.0, picture.top_left.1, picture.size.0, picture.size.1].map(pixels);
    let description: String =
        figure.description.chars().filter(|symbol| !symbol.is_control()).collect();
    let marks: String = picture.marks.iter().map(|mark| element(mark) + "\n").collect();
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" viewBox=\"{left} {top} {width} \
         {height}\" width=\"{width}\" height=\"{height}\" \
         style=\"max-width:100%;height:auto;background:#fff\" font-family=\"Helvetica, Arial, \
         sans-serif\" font-size=\"14\" \
         stroke-linejoin=\"round\">\n<title>{}</title>\n{marks}</svg>",
        escape(description.as_str())
    )
}

fn pixels(length: f64) -> f64 {
    (length * SCALE * 10.0).round() / 10.0
}

fn colour(fill: Fill) -> &'static str {
    if fill == Fill::Solid { "#000" } else { "#fff" }
}

fn element(mark: &Mark) -> String {
    match mark {
        Mark::Path { points, fill, ink, dashed } => {
            let points: Vec<String> =
                points.iter().map(|&(x, y)| format!("{},{}", pixels(x), pixels(y))).collect();
            format!(
                r#"<{} points="{}" fill="{}" stroke="{}" stroke-width="{}"{}/>"#,
                if fill.is_some() { "polygon" } else { "polyline" },
                points.join(" "),
                fill.map_or("none", colour),
                if *ink == Ink::Faint { "#888" } else { "#000" },
                pixels(weight(*ink)),
                if *dashed { r#" stroke-dasharray="5 3""# } else { "" }
            )
        }
        Mark::Circle { centre, radius, fill } => {
            let [x, y, radius, stroke] =
                [centre.0, centre.1, *radius, weight(Ink::Plain)].map(pixels);
            let fill = colour(*fill);
            let paint = format!(r##"fill="{fill}" stroke="#000" stroke-width="{stroke}""##);
            format!(r#"<circle cx="{x}" cy="{y}" r="{radius}" {paint}/>"#)
        }
        Mark::Label { at: (x, y), align, text, ink, width } => {
            let (anchor, left) = match align {
                Align::Left => ("start", *x),
                Align::Centre => ("middle", x - width / 2.0),
                Align::Right => ("end", x - width),
            };
            let style = match ink {
                Ink::Faint => r##" fill="#555""##,
                Ink::Lit => r#" font-weight="bold""#,
                Ink::Plain | Ink::Strong => "",
            };
            let [left, top, width, height, x, baseline] =
                [left - 0.1, y - 0.75, width + 0.2, 1.5, *x, y + 0.55].map(pixels);
            format!(
                "<rect x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{height}\" \
                 fill=\"#fff\"/><text x=\"{x}\" y=\"{baseline}\" \
                 text-anchor=\"{anchor}\"{style}>{}</text>",
                escape(text.as_str())
            )
        }
    }
}

#[cfg(test)]
mod tests {
    use quick_xml::Reader;
    use quick_xml::events::Event;

    use crate::figure::{block_chain, samples};

    #[test]
    fn every_figure_is_well_formed_xml() {
        for (name, figure) in samples::all() {
            let svg = super::figure(&figure);
            let mut reader = Reader::from_str(&svg);
            while reader.read_event().expect(name) != Event::Eof {}
            assert!(!svg.contains("NaN"), "{name}");
        }
    }

    #[test]
    fn labels_stay_text() {
        let svg = super::figure(&block_chain("a&b", &["<script>".to_owned()], "\u{1b}", None));
        assert!(svg.contains("&lt;script&gt;") && svg.contains("a&amp;b"));
        assert!(!svg.contains("<script") && !svg.contains('\u{1b}'));
    }
}
