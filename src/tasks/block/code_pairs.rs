//! Random pairs of codes to compare: the same, equivalent, or nearly so.

use crate::algebra::factor::cycle_divisors;
use crate::algebra::{Bits, Matrix};
use crate::codes::equivalence::ALWAYS_DECIDED;
use crate::codes::linear::LinearCode;
use crate::given::random_code::{mix_rows, template};
use crate::given::{Dice, Fields, Level, Node};
use crate::tasks::Draw;

pub fn first_code(dice: &mut Dice, level: Level) -> Fields {
    if level.number() == 3 && dice.one_in(3) {
        return template("cyclic", "generator").with("level", dice.pick(&[1, 3]));
    }
    let (n, k) = dice.pick(&level.of([[(4, 2), (5, 2)], [(6, 2), (6, 3)], [(7, 3), (7, 4)]]));
    template("linear", "generator").with("n", n).with("k", k)
}

pub fn roll_other(draw: &mut Draw) {
    let Some(code) = draw.code.and_then(|code| code.block()) else { return };
    let other = match code.generator_polynomial() {
        Some(generator) => {
            let mut related =
                vec![generator.reciprocal(), generator.reciprocal(), generator.clone()];
            if code.is_cyclic_polynomial() && code.n <= ALWAYS_DECIDED {
                related.push(draw.dice.pick(&cycle_divisors(code.n, code.checks(), 8)));
            }
            let kind = if code.is_cyclic_polynomial() { "cyclic" } else { "polynomial" };
            let generator = draw.convention.write(&draw.dice.pick(&related));
            Fields::default().with("kind", kind).with("n", code.n).with("generator", generator)
        }
        None => {
            let generator =
                draw.convention.oriented(&related_basis(draw.dice, draw.level, code.linear()));
            Fields::default().with("kind", "linear").with("generator", Node::list(generator.rows()))
        }
    };
    draw.set("other", other);
}

/// Another basis of the code, or of the code with some positions exchanged, or with one check bit
/// altered.
fn related_basis(dice: &mut Dice, level: Level, code: &LinearCode) -> Matrix {
    let n = code.n();
    let mut rows = code.systematic.rows().to_vec();
    let mut order: Vec<usize> = (0..n).collect();
    match dice.below(4) {
        0 => return mix_rows(dice, &code.generator),
        // A long code is only reversed, which can be seen by eye and is always decided.
        _ if n > ALWAYS_DECIDED => return Matrix::new(n, rows.iter().map(Bits::reversed)),
        1 => rows[dice.below(code.k())] ^= &Bits::unit(n, dice.pick(&code.check_columns())),
        _ => {}
    }
    for _ in 0..level.number() {
        let from = dice.below(n);
        order.swap(from, (from + 1 + dice.below(n - 1)) % n);
    }
    let moved = Matrix::new(n, rows).select_columns(&order);
    if level.number() == 3 {
        LinearCode::spanned_by(&moved, code.message_side).systematic
    } else {
        moved
    }
}
