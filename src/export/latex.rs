//! Booklets as one document for pdflatex.

use super::document::{Block, Booklet, Cell, Cover, Frame, Look, PrintedTable, Rank};
use super::latex_text::escape;
use super::tikz;
use crate::notation::text::{excerpt, join};

/// Defines every command that is not LaTeX's own.
const PREAMBLE: &str = include_str!("../../assets/templates/preamble.tex");

/// `size` is `a4` or `letter`.
pub fn document(body: &str, size: &str) -> String {
    let preamble = PREAMBLE.replace("a4paper", &format!("{size}paper"));
    format!("{preamble}\n\\begin{{document}}\n{body}\\end{{document}}\n")
}

pub fn booklet(
    Booklet { title, student, rubric, cover, footer, blocks: body }: &Booklet,
) -> String {
    let footer = escape(&excerpt(footer));
    let student = student.iter().map(|name| format!("\\student{{{}}}", escape(name)));
    let rubric = join(student.chain(rubric.iter().map(|line| escape(line))), "\\par\n");
    let cover = cover.as_ref().map(self::cover).unwrap_or_default();
    format!("\n\\booklet{{{}}}{{{footer}}}{{{rubric}}}\n{cover}{}", escape(title), blocks(body))
}

fn cover(cover: &Cover) -> String {
    let field = |(name, value): &(&str, String)| format!("\\field{{{name}}}{{{}}}", escape(value));
    let fields: String = cover.fields.iter().map(field).collect();
    format!("\\begin{{cover}}{{{fields}}}\n{}\\end{{cover}}\n", blocks(&cover.blocks))
}

fn blocks(blocks: &[Block]) -> String {
    blocks.iter().map(|each| block(each) + "\n").collect()
}

fn block(block: &Block) -> String {
    match block {
        Block::Heading { text, marks } => format!("\n\\problem{{{}}}{{{marks}}}", escape(text)),
        Block::Item { rank, label, text, marks, body } => {
            let name = match rank {
                Rank::Part if label.is_empty() => "onlypart",
                Rank::Part => "problempart",
                Rank::Step => "step",
                Rank::Option => "option",
            };
            let label = escape(label);
            let text = escape(text);
            let body = blocks(body);
            format!("\\begin{{{name}}}{{{label}}}{{{marks}}}{{{text}}}\n{body}\\end{{{name}}}")
        }
        Block::Space(lines) => format!("\\room{{{lines}}}"),
        Block::Text(text) => format!("\\plain{{{}}}", escape(text)),
        Block::Note(text) => format!("\\note{{{}}}", escape(text)),
        Block::Answer { label, value } => {
            format!("\\answer{{{}}}{{{}}}", escape(label), escape(value))
        }
        Block::PrintedTable(grid) => {
            let pieces =
                grid.pieces().into_iter().map(|piece| format!("\\piece{{{}}}%\n", tabular(&piece)));
            format!("\\begin{{pieces}}\n{}\\end{{pieces}}", pieces.collect::<String>())
        }
        Block::Figure(figure) => {
            format!("\\begin{{pieces}}\n{}\n\\end{{pieces}}", tikz::figure(figure))
        }
    }
}

fn tabular(grid: &PrintedTable) -> String {
    let aligns: String =
        (0..grid.columns()).map(|column| if grid.is_ragged(column) { 'l' } else { 'c' }).collect();
    let mut rows: String = grid.rows.iter().map(|cells| row(cells, &aligns)).collect();
    if !grid.header.is_empty() {
        rows = row(&grid.header, &aligns) + "\\hline\n" + &rows;
    }
    match &grid.frame {
        Frame::Table => format!("\\ruled{{{aligns}}}{{%\n{rows}}}"),
        Frame::Bare => format!("\\bits{{{aligns}}}{{%\n{rows}}}"),
        Frame::Matrix(name) => {
            let name = if name.is_empty() { String::new() } else { escape(name) + " = " };
            format!("{name}\\bracketed{{{aligns}}}{{%\n{rows}}}")
        }
    }
}

fn row(cells: &[Cell], aligns: &str) -> String {
    let mut rules = String::new();
    let mut start = 1;
    for run in cells.chunk_by(|left, right| left.rule_above == right.rule_above) {
        if run[0].rule_above {
            rules += &format!("\\cline{{{start}-{}}}", start + run.len() - 1);
        }
        start += run.len();
    }
    let cell = |(cell, align): (&Cell, char)| {
        let mut text = escape(&cell.text);
        if cell.look == Look::Strong {
            text = format!("\\textbf{{{text}}}");
        }
        if cell.width() > Cell::WIDEST {
            text = format!("\\wrapped{{{text}}}");
        }
        if cell.bar_before { format!("\\multicolumn{{1}}{{|{align}}}{{{text}}}") } else { text }
    };
    format!("{rules}{} \\\\\n", join(cells.iter().zip(aligns.chars()).map(cell), " & "))
}
