//! Blocks as HTML: one self-contained page, or the text of a Moodle question.

use super::document::{Block, Booklet, Cell, Frame, Look, PrintedTable, Rank};
use super::raised_text::{Level, runs};
use super::svg;
use crate::figure::Figure;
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

    /// Nothing at all if there is no content.
    fn span(&self, class: &str, content: &str) -> String {
        if content.is_empty() { String::new() } else { self.element("span", class, content) }
    }

    fn block(&mut self, block: &Block) -> String {
        match block {
            Block::Heading { text: heading, marks } => {
                self.element("h2", "", &(self.span("marks", marks) + &text(heading)))
            }
            Block::Item { rank, label, text: lead, marks, body } => {
                let class = match rank {
                    Rank::Part if label.is_empty() => "part",
                    Rank::Part => "part hanging",
                    Rank::Step => "step hanging",
                    Rank::Option => "option hanging",
                };
                let lead =
                    [self.span("marks", marks), self.span("label", &text(label)), text(lead)];
                let content =
                    self.element("p", "line lead", &lead.concat()) + "\n" + &self.blocks(body);
                self.element("div", class, &content)
            }
            Block::Space(lines) => {
                format!("<div class=\"space\" style=\"height:{}mm\"></div>", 7 * lines)
            }
            Block::Text(line) => self.element("p", "line", &text(line)),
            Block::Note(line) => self.element("p", "line note", &text(line)),
            Block::Answer { label, value } => {
                let content = format!("{}: <strong>{}</strong>", text(label), text(value));
                self.element("p", "line", &content)
            }
            Block::PrintedTable(table) => {
                let pieces: String = table.pieces().iter().map(|piece| self.piece(piece)).collect();
                self.element("div", "pieces", &pieces)
            }
            Block::Figure(figure) => self.figure(figure),
        }
    }

    fn figure(&mut self, figure: &Figure) -> String {
        let picture = svg::figure(figure);
        let Self::Moodle(files) = self else { return self.element("div", "figure", &picture) };

        let name = format!("figure{}.svg", files.len() + 1);
        let source = format!("@@PLUGINFILE@@/{name}");
        let description = escape(&figure.description);
        files.push((name, picture));

        let image = format!(r#"<img src="{source}" alt="{description}" style="max-width:100%"/>"#);
        self.element("div", "figure", &image)
    }

    /// A table with its brackets, shrunk to the page if it is wider.
    fn piece(&self, table: &PrintedTable) -> String {
        let mut piece = self.table(table);
        if let Frame::Matrix(name) = &table.frame {
            let name = if name.is_empty() { String::new() } else { text(name) + " =" };
            let bracket = |side| self.element("span", side, "");
            let parts = [
                self.span("name", &name),
                bracket("bracket open"),
                piece,
                bracket("bracket close"),
            ];
            piece = self.element("div", "matrix", &parts.concat());
        }

        match 100 * PrintedTable::PAGE_WIDTH / table.width().max(1) {
            100.. => piece,
            percent => format!("<div style=\"font-size:{percent}%\">{piece}</div>"),
        }
    }

    fn table(&self, table: &PrintedTable) -> String {
        let is_framed = table.frame == Frame::Table;
        let is_ragged: Vec<bool> =
            (0..table.columns()).map(|column| table.is_ragged(column)).collect();
        let row = |tag: &str, cells: &[Cell]| {
            let cells = cells.iter().zip(&is_ragged);
            let cells = cells.map(|(cell, &is_ragged)| self.cell(tag, cell, is_framed, is_ragged));
            format!("<tr>{}</tr>\n", cells.collect::<String>())
        };

        let mut rows: String = table.rows.iter().map(|cells| row("td", cells)).collect();
        if !table.header.is_empty() {
            rows = format!("<thead>{}</thead><tbody>{rows}</tbody>", row("th", &table.header));
        }
        self.element("table", if is_framed { "grid framed" } else { "grid" }, &rows)
    }

    fn cell(&self, tag: &str, cell: &Cell, is_framed: bool, is_ragged: bool) -> String {
        let optional = [
            ("head", tag == "th"),
            ("ragged", is_ragged),
            ("wrapped", cell.width() > Cell::WIDEST),
            ("ruled", cell.rule_above),
            ("barred", cell.bar_before),
        ];
        let mut classes = vec![if is_framed { "cell" } else { "bit" }];
        classes.extend(optional.iter().filter(|(_, applies)| *applies).map(|(class, _)| class));

        let content = match cell.look {
            Look::Plain => text(&cell.text),
            Look::Strong => format!("<strong>{}</strong>", text(&cell.text)),
            Look::Blank => cell.text.clone(),
        };
        self.element(tag, &classes.join(" "), &content)
    }
}
