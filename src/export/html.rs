//! Blocks as HTML: one self-contained page, or the text of a Moodle question.

use super::document::{Block, Booklet, Cell, Frame, Look, PrintedTable, Rank};
use super::raised_text::{Level, runs};
use super::svg;
use crate::given::stable_hash;
use crate::notation::text::excerpt;

const PAGE_STYLE: &str = include_str!("../../assets/templates/page.css");
/// A class on each line, as `.name { rules }`. Moodle takes no style sheet, so there they go
/// inline.
const BLOCK_STYLE: &str = include_str!("../../assets/templates/blocks.css");

/// With no `size`, the page is whatever the printer holds.
pub fn page(title: &str, articles: &str, size: Option<&str>) -> String {
    let title = escape(title);
    let size = size.map_or(String::new(), |size| format!("@page {{ size: {size}; }}\n"));
    let style = [PAGE_STYLE, BLOCK_STYLE, &size].concat();
    format!(
        r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<title>{title}</title>
<style>
{style}</style>
</head>
<body>
{articles}</body>
</html>
"#
    )
}

pub fn article(booklet: &Booklet) -> String {
    let student =
        booklet.student.iter().map(|name| format!("<p class=\"student\">{}</p>\n", text(name)));
    let lines: String = student
        .chain(booklet.rubric.iter().map(|line| format!("<p>{}</p>\n", text(line))))
        .collect();
    let mut front = format!("<header>\n<h1>{}</h1>\n{lines}</header>\n", text(&booklet.title));
    if let Some(cover) = &booklet.cover {
        let field =
            |(name, value): &(&str, String)| format!("<p><span>{name}</span>{}</p>\n", text(value));
        let fields: String = cover.fields.iter().map(field).collect();
        let blocks = Writer::Page.blocks(&cover.blocks);
        front = format!(
            "<section class=\"cover\">\n{front}<div \
             class=\"name-box\">\n{fields}</div>\n{blocks}</section>\n"
        );
    }

    let name = format!("p{:x}", stable_hash(&format!("{} {}", booklet.title, booklet.footer)));
    let blocks = Writer::Page.blocks(&booklet.blocks);
    format!(
        "<article style=\"page:{name}\">\n{}{front}{blocks}</article>\n",
        page_foot(&name, &booklet.footer)
    )
}

/// Each booklet has pages of its own name, with their own footer and their own count.
fn page_foot(name: &str, footer: &str) -> String {
    let escaped = |symbol: char| match symbol.is_ascii_alphanumeric() {
        true => symbol.to_string(),
        false => format!("\\{:06x} ", u32::from(symbol)),
    };
    let footer: String = excerpt(footer).chars().map(escaped).collect();

    let left = format!("@bottom-left {{ content: \"{footer}\"; }}");
    let right = format!("@bottom-right {{ content: \"Page \" counter({name}); }}");
    format!("<style>@page {name} {{ counter-increment: {name}; {left} {right} }}</style>\n")
}

/// Text for HTML or XML. Braces and `@` are written as entities too, since Moodle reads them as
/// syntax.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for symbol in text.chars() {
        match symbol {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' | '{' | '}' | '@' => escaped += &format!("&#{};", u32::from(symbol)),
            '\n' | '\r' | '\t' => escaped.push(' '),
            _ if is_printable(symbol) => escaped.push(symbol),
            _ => {}
        }
    }
    escaped
}

/// XML has no way to write the others.
pub fn is_printable(symbol: char) -> bool {
    !symbol.is_control() && !matches!(symbol, '\u{fffe}' | '\u{ffff}')
}

/// Escaped, with real superscripts and subscripts.
pub fn text(text: &str) -> String {
    let run = |(level, run): (Level, String)| match level {
        Level::Raised => format!("<sup>{}</sup>", escape(&run)),
        Level::Base => escape(&run),
        Level::Lowered => format!("<sub>{}</sub>", escape(&run)),
    };
    runs(text).into_iter().map(run).collect()
}

pub enum Writer<'a> {
    Page,
    /// Collects each figure as a file name and its SVG.
    Moodle(&'a mut Vec<(String, String)>),
}

impl Writer<'_> {
    pub fn blocks(&mut self, blocks: &[Block]) -> String {
        blocks.iter().map(|block| self.block(block) + "\n").collect()
    }

    /// `classes` has spaces between the names.
    fn element(&self, tag: &str, classes: &str, content: &str) -> String {
        let rules = |class: &str| {
            let selector = format!(".{class} {{ ");
            BLOCK_STYLE.lines().find_map(|line| line.strip_prefix(&selector)?.strip_suffix(" }"))
        };
        let attribute = match self {
            _ if classes.is_empty() => String::new(),
            Self::Page => format!(" class=\"{classes}\""),
            Self::Moodle(_) => {
                // A style on every cell and line would make up most of a question's size.
                let needed =
                    classes.split(' ').filter(|class| !["line", "cell", "bit"].contains(class));
                let style: String = needed.filter_map(rules).collect();
                let padding = if tag == "table" { " cellpadding=\"4\"" } else { "" };
                if style.is_empty() {
                    String::new()
                } else {
                    format!("{padding} style=\"{style}\"")
                }
            }
        };
        format!("<{tag}{attribute}>{content}</{tag}>")
    }

    fn marks(&self, marks: &str) -> String {
        if marks.is_empty() { String::new() } else { self.element("span", "marks", marks) }
    }

    fn block(&mut self, block: &Block) -> String {
        match block {
            Block::Heading { text: heading, marks } => {
                self.element("h2", "", &(self.marks(marks) + &text(heading)))
            }
            Block::Item { rank, label, text: lead, marks, body } => {
                let class = match rank {
                    Rank::Part if label.is_empty() => "part",
                    Rank::Part => "part hanging",
                    Rank::Step => "step hanging",
                    Rank::Option => "option hanging",
                };
                let label = if label.is_empty() {
                    String::new()
                } else {
                    self.element("span", "label", &text(label))
                };
                let lead = self.element(
                    "p",
                    "line lead",
                    &[self.marks(marks), label, text(lead)].concat(),
                );
                let content = lead + "\n" + &self.blocks(body);
                self.element("div", class, &content)
            }
            Block::Space(lines) => {
                format!("<div class=\"space\" style=\"height:{}mm\"></div>", 7 * lines)
            }
            Block::Text(line) => self.element("p", "line", &text(line)),
            Block::Note(line) => self.element("p", "line note", &text(line)),
            Block::Answer { label, value } => self.element(
                "p",
                "line",
                &format!("{}: <strong>{}</strong>", text(label), text(value)),
            ),
            Block::PrintedTable(grid) => self.element(
                "div",
                "pieces",
                &grid.pieces().iter().map(|piece| self.grid(piece)).collect::<String>(),
            ),
            Block::Figure(figure) => {
                let mut picture = svg::figure(figure);
                if let Self::Moodle(files) = self {
                    let name = format!("figure{}.svg", files.len() + 1);
                    let source = format!("@@PLUGINFILE@@/{name}");
                    let description = escape(&figure.description);
                    let image = format!(
                        r#"<img src="{source}" alt="{description}" style="max-width:100%"/>"#
                    );
                    files.push((name, std::mem::replace(&mut picture, image)));
                }
                self.element("div", "figure", &picture)
            }
        }
    }

    fn grid(&self, grid: &PrintedTable) -> String {
        let padding = if grid.frame == Frame::Table { "cell" } else { "bit" };
        let is_ragged: Vec<bool> =
            (0..grid.columns()).map(|column| grid.is_ragged(column)).collect();
        let row = |tag: &str, cells: &[Cell]| {
            let cell = |(cell, &is_ragged): (&Cell, &bool)| {
                let classes = [
                    (padding, true),
                    ("head", tag == "th"),
                    ("ragged", is_ragged),
                    ("wrapped", cell.width() > Cell::WIDEST),
                    ("ruled", cell.rule_above),
                    ("barred", cell.bar_before),
                ];
                let classes: Vec<&str> =
                    classes.iter().filter(|class| class.1).map(|class| class.0).collect();
                let content = match cell.look {
                    Look::Plain => text(&cell.text),
                    Look::Strong => format!("<strong>{}</strong>", text(&cell.text)),
                    Look::Blank => cell.text.clone(),
                };
                self.element(tag, &classes.join(" "), &content)
            };
            format!("<tr>{}</tr>\n", cells.iter().zip(&is_ragged).map(cell).collect::<String>())
        };
        let mut rows: String = grid.rows.iter().map(|cells| row("td", cells)).collect();
        if !grid.header.is_empty() {
            rows = format!("<thead>{}</thead><tbody>{rows}</tbody>", row("th", &grid.header));
        }
        let table = self.element(
            "table",
            if grid.frame == Frame::Table { "grid framed" } else { "grid" },
            &rows,
        );
        let piece = match &grid.frame {
            Frame::Matrix(name) => {
                let name = if name.is_empty() {
                    String::new()
                } else {
                    self.element("span", "name", &(text(name) + " ="))
                };
                let bracket = |side| self.element("span", side, "");
                self.element(
                    "div",
                    "matrix",
                    &[name, bracket("bracket open"), table, bracket("bracket close")].concat(),
                )
            }
            _ => table,
        };
        match 100 * PrintedTable::PAGE_WIDTH / grid.width().max(1) {
            100.. => piece,
            percent => format!("<div style=\"font-size:{percent}%\">{piece}</div>"),
        }
    }
}
