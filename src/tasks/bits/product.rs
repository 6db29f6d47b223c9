//! A vector times a matrix over GF(2).

use crate::algebra::Matrix;
use crate::given::{Given, Node, Result};
use crate::notation::text::counted;
use crate::notation::{Vectors, read_matrix};
use crate::tasks::working::product::{Product, SKILL};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: SKILL,
    skill: SKILL,
    title: "A vector times a matrix",
    topic: Topic::Bits,
    needs: &["xor"],
    keys: &[
        Key::required("vector", "A bit for each row, or for each column where vectors are columns"),
        Key::required("matrix", "The matrix, row by row"),
    ],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let convention = draw.convention;
    let matrix_of = |given: Given| given.fields.required("matrix", "", read_matrix).ok();
    let known = matrix_of(draw.given()).or_else(|| draw.before().and_then(matrix_of));
    let words = known.map(|matrix| convention.oriented(&matrix));

    let usual = words.as_ref().map_or(draw.level.of([3, 4, 6]), Matrix::height);
    let count = draw.given().bits("vector").map_or(usual, |vector| vector.len());
    let usual = words.map_or(draw.level.of([4, 6, 7]), |words| words.width());
    let length = draw.limit("length").unwrap_or(usual).max(1);

    let words = Matrix::new(length, (0..count).map(|_| draw.dice.message(length)));
    draw.set("matrix", Node::list(convention.oriented(&words).rows()));
    let weight = draw.dice.within(count.min(2)..=count.saturating_sub(1).max(count.min(2)));
    let vector = draw.dice.pattern(count, weight);
    draw.set("vector", vector);
}

fn prepare(given: &Given) -> Result<Exercise> {
    let vector = given.bits("vector")?;
    let matrix = given.fields.required("matrix", "[110, 011]", read_matrix)?;
    let (product, count) = match given.convention.vectors {
        Vectors::Rows => (Product::of_rows(&vector, "M", &matrix), matrix.height()),
        Vectors::Columns => (Product::of_columns(&vector, "M", &matrix), matrix.width()),
    };

    if vector.len() != count {
        let along = product.along();
        let cause = format!(
            "the vector has {}, but the matrix has {}",
            counted(vector.len(), "bit"),
            counted(count, along)
        );
        return Err(given.fields.refuse("vector", cause, format!("give a bit for each {along}")));
    }
    given.table_fits(matrix.height(), matrix.width(), "encode")?;
    Ok(product.exercise())
}
