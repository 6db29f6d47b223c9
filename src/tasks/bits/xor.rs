//! The sum of words over GF(2).

use crate::given::{Given, Node, Result};
use crate::notation::read_matrix;
use crate::tasks::working::xor::{self, SKILL};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: SKILL,
    skill: SKILL,
    title: "XOR of words",
    topic: Topic::Bits,
    needs: &[],
    keys: &[Key::required("words", "Two words or more, of one length")],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let before =
        draw.before().and_then(|given| given.fields.required("words", "", read_matrix).ok());
    let count = before.as_ref().map_or(draw.level.of([2, 3, 4]), |words| words.height());
    let usual = before.map_or(draw.level.of([5, 7, 10]), |words| words.width());
    let length = draw.limit("length").unwrap_or(usual).max(1);

    let words = Node::list((0..count).map(|_| draw.dice.message(length)));
    draw.set("words", words);
}

fn prepare(given: &Given) -> Result<Exercise> {
    let words = given.fields.required("words", "[1011, 0110]", read_matrix)?;
    if words.height() < 2 {
        let help = "give two or more, as in words: [1011, 0110]";
        return Err(given.fields.refuse("words", "there is only one word to add", help));
    }
    given.table_fits(words.height(), words.width(), "encode")?;

    Ok(Exercise::new(xor::statement(words.rows()), move |work| xor::ask(work, words.rows())))
}
