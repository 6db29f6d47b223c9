//! A proof or procedure to put in order.

use crate::given::{Dice, Fields, Given, Node, Refusal, Result, Value, stable_hash};
use crate::notation::text::{counted, excerpt, keyword};
use crate::step::format::{Arrangement, Format};
use crate::step::{AuthorNotes, Describe, Wording};
use crate::tasks::working::authored::{
    EXPLANATION, PROMPT, Question, STEP, TOPIC, lettered, one_line, reason_against,
};
use crate::tasks::{Exercise, Key, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "arrange",
    skill: "arrange",
    title: "Put in order",
    topic: Topic::Theory,
    needs: &[],
    keys: &[
        PROMPT,
        Key::required(
            "lines",
            "The lines, in a right order. Each is a text, or {id: name, text: ..., after: [ids of \
             earlier lines]}. If any line has `after`, every order that keeps each line after \
             those it names is right. Otherwise only this order is",
        ),
        Key::optional(
            "distractors",
            "False lines, which are shuffled in and must be left out. With `lines`, 26 at most",
        ),
        EXPLANATION,
        TOPIC,
    ],
    code: None,
    numbers: no_numbers,
    prepare,
};

const LINE_KEYS: [&str; 3] = ["id", "text", "after"];
const LINE_EXAMPLE: &str = "{id: even, text: So the weight is even., after: [root]}";
/// Where every order is right, no shuffle can be wrong.
const SHUFFLES: usize = 256;

/// The author's lines are numbered as written, with the distractors after them.
struct Proof {
    /// For each true line, the lines that must come before it.
    needs: Vec<Vec<usize>>,
    /// The number of the line at each place on the screen.
    shown: Vec<usize>,
    format: Arrangement,
}

fn prepare(given: &Given) -> Result<Exercise> {
    let question = Question::read(given.fields)?;
    let proof = Proof::read(given.fields)?;
    let orders = proof.first_orders();
    Ok(Exercise::new(question.prompt.clone(), move |work| {
        let authors = proof.authors_order();
        let notes = work.author_notes();
        work.step(STEP, proof.format.clone(), authors.clone())
            .result()
            .wording(|| proof.wording(&question, notes))
            .test(|order| proof.judge(order, notes))
            .ties(|| orders.iter().filter(|&order| *order != authors).cloned())
            .listed_if(|| orders.len() < Proof::LISTED_ORDERS)
            .pinned(|| {
                Some("Where several lines could come next, take the earliest letter.".into())
            })
            .ask();
    }))
}

/// A line as a map. YAML also makes a map of plain text with a colon in it.
fn line_fields(node: &Node) -> Result<Fields> {
    let is_key = |(key, _): &(Node, Node)| LINE_KEYS.contains(&keyword(&key.text()).as_str());
    if !matches!(&node.value, Value::Map(pairs) if pairs.iter().any(is_key)) {
        return Ok(Fields::default().with("text", node.clone()));
    }
    let fields = Fields::of(node, LINE_EXAMPLE)?;
    fields.allow(&LINE_KEYS).map_err(|refusal| Refusal {
        help: format!(
            "{}. A text with a comma in it needs quotes",
            refusal.help.trim_end_matches('?')
        ),
        ..refusal
    })?;
    Ok(fields)
}

/// What each line must come after. Only earlier lines can be named, so there is always a right
/// order.
fn dependencies(lines: &[Fields]) -> Result<Vec<Vec<usize>>> {
    if !lines.iter().any(|line| line.has("after")) {
        return Ok((0..lines.len())
            .map(|line| line.checked_sub(1).into_iter().collect())
            .collect());
    }
    let ids: Vec<Option<String>> = lines.iter().map(|line| line.get("id").map(one_line)).collect();

    let needs_of = |(number, line): (usize, &Fields)| {
        if let Some(id) = ids[number].as_ref().filter(|_| ids[..number].contains(&ids[number])) {
            let cause = format!("the id `{}` is used twice", excerpt(id));
            return Err(line.refuse("id", cause, "give each line its own id"));
        }
        let find = |node: &Node| {
            let name = one_line(node);
            match ids.iter().position(|id| id.as_ref() == Some(&name)) {
                Some(needed) if needed < number => Ok(needed),
                Some(_) => Err(Refusal::new(
                    &node.at,
                    format!("`{}` is not an earlier line", excerpt(&name)),
                    "write the lines in a right order, each after those it names",
                )),
                None => {
                    let known: Vec<&str> =
                        ids[..number].iter().flatten().map(String::as_str).collect();
                    Err(Refusal::unknown(&node.at, "line id", &name, &known))
                }
            }
        };
        line.get("after").into_iter().flat_map(Node::items).map(find).collect()
    };
    lines.iter().enumerate().map(needs_of).collect()
}

/// The number of the line at each place on the screen. The order is not already a right one.
fn shuffled(texts: &[String], needs: &[Vec<usize>]) -> Vec<usize> {
    let mut dice = Dice::new(stable_hash(&texts.join("\n")), "arrange");
    let mut shown: Vec<usize> = (0..texts.len()).collect();

    for _ in 0..SHUFFLES {
        dice.shuffle(&mut shown);
        let is_early = |place: usize| {
            let mut needed = needs.get(shown[place]).into_iter().flatten();
            needed.any(|need| shown[place..].contains(need))
        };
        if (0..shown.len()).any(is_early) {
            break;
        }
    }
    shown
}

impl Proof {
    /// The most orders to list for markers that can only compare text.
    const LISTED_ORDERS: usize = 48;

    fn read(fields: &Fields) -> Result<Self> {
        let lines = fields
            .get("lines")
            .ok_or_else(|| fields.missing("lines", "[First this., Then that.]"))?;
        let lines: Vec<Fields> = lines
            .items()
            .iter()
            .take(Arrangement::MOST_LINES + 1)
            .map(line_fields)
            .collect::<Result<_>>()?;

        if lines.len() < 2 {
            return Err(fields.refuse(
                "lines",
                "there is nothing to put in order",
                "list two lines or more",
            ));
        }

        let own = lines
            .iter()
            .map(|line| line.get("text").ok_or_else(|| line.missing("text", "So it is even.")));
        let own: Vec<&Node> = own.collect::<Result<_>>()?;
        let distractors = fields.get("distractors").into_iter().flat_map(Node::items);
        let texts = lettered(own.into_iter().chain(distractors), "line")?;
        let needs = dependencies(&lines)?;

        let shown = shuffled(&texts, &needs);
        let format = Arrangement { lines: shown.iter().map(|&line| texts[line].clone()).collect() };
        Ok(Self { needs, shown, format })
    }

    fn authors_order(&self) -> Vec<usize> {
        let place = |line| self.shown.iter().position(|&shown| shown == line);
        (0..self.needs.len()).filter_map(place).collect()
    }

    /// Whether the line at `place` on the screen is true and has all it needs among those `chosen`.
    fn may_follow(&self, chosen: &[usize], place: usize) -> bool {
        let is_chosen = |line: &usize| chosen.iter().any(|&place| self.shown[place] == *line);
        !chosen.contains(&place)
            && self.needs.get(self.shown[place]).is_some_and(|needs| needs.iter().all(is_chosen))
    }

    /// Goes on from a valid start to a whole order.
    fn completed(&self, start: &[usize]) -> Vec<usize> {
        let rest = self.authors_order().into_iter().filter(|place| !start.contains(place));
        start.iter().copied().chain(rest).collect()
    }

    fn judge(&self, order: &Vec<usize>, notes: &AuthorNotes) -> std::result::Result<(), String> {
        let valid =
            (0..order.len()).take_while(|&at| self.may_follow(&order[..at], order[at])).count();
        let nearest = self.completed(&order[..valid]);
        if nearest == *order {
            return Ok(());
        }

        let fault = self.format.difference(order, &nearest);
        let stray = order.get(valid).filter(|place| !nearest.contains(place));
        match stray.and_then(|&place| reason_against(notes, &self.format, place)) {
            Some(reason) => Err(format!("{fault} {reason}")),
            None => Err(fault),
        }
    }

    /// The right orders in alphabetical order, as far as the limit.
    fn first_orders(&self) -> Vec<Vec<usize>> {
        let mut starts = vec![Vec::new()];
        for _ in 0..self.needs.len() {
            let longer = starts.iter().flat_map(|start: &Vec<usize>| {
                let next = (0..self.shown.len()).filter(|&place| self.may_follow(start, place));
                next.map(|place| [start.as_slice(), &[place]].concat())
            });
            starts = longer.take(Self::LISTED_ORDERS).collect();
        }
        starts
    }

    fn wording(&self, question: &Question, notes: &AuthorNotes) -> Wording {
        let order = self.authors_order();
        let to_use = match self.shown.len() - order.len() {
            0 => "Every line is needed.".into(),
            extra => format!("Leave out {}.", counted(extra, "line")),
        };
        let mut clues = vec![to_use];
        if order.len() > 2 {
            clues.push(format!("You can start with line {}.", Arrangement::letter(order[0])));
        }

        question.wording(
            notes,
            "Put the lines in order. Leave out any that are false.",
            clues,
            format!("One right order is {}.", self.format.write(&order)),
        )
    }
}
