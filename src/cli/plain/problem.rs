//! One problem in the line-by-line tutor.

use super::{ask, speech};
use crate::cli::{Console, Outcome};
use crate::export::text::joined;
use crate::layout::Typesetter;
use crate::study::{Feedback, Hint, Practice, RolledProblem, Sitting, Study};

const COMMANDS: &str = "Besides an answer you can type: ? for a hint, :skip, :fill for the rest \
                        of a long table, :again to hear the problem and your working, :note, :new \
                        for new numbers, :back, :quit. A table also takes all its rows at once, \
                        with ; between them.\n";

#[derive(PartialEq, Eq)]
pub enum AfterProblem {
    NewNumbers,
    MoveOn,
}

pub fn work(rolled: &RolledProblem, study: &Study, console: Console) -> Outcome<AfterProblem> {
    let mut practice = Practice::new(Sitting::open(rolled.clone(), study));
    let instance = &rolled.instance;
    console.print(&(speech::problem(instance) + "Type :help for the commands.\n"))?;

    let mut announced = None;
    while !practice.is_finished() {
        practice.go_on();
        if announced != Some(practice.index()) {
            console.print(&announcement(&practice, announced))?;
            announced = Some(practice.index());
        }

        let request = speech::request(&practice.asked().step, practice.draft());
        let said = match ask(&request, study, console)?.as_str() {
            ":new" if instance.can_renumber() => {
                practice.sitting().abandon(study);
                return Ok(AfterProblem::NewNumbers);
            }
            ":back" => return Ok(AfterProblem::MoveOn),
            ":again" => {
                announced = None;
                speech::problem(instance) + &working(&practice)
            }
            line => obey(line, &mut practice, study),
        };
        console.print(&said)?;
    }

    let result = Typesetter { width: 1000, ascii: false }.result(practice.tutor());
    console.print(&format!("\nFinished. {}", joined(&result).replace(['◐', '✗', '•'], "-")))?;
    let reply = ask("Press Enter to go on, or type :new for new numbers.", study, console)?;
    let wants_more = reply == ":new" && instance.can_renumber();
    Ok(if wants_more { AfterProblem::NewNumbers } else { AfterProblem::MoveOn })
}

/// The step in hand, and its part unless that is the part of the step `before`.
fn announcement(practice: &Practice, before: Option<usize>) -> String {
    let asked = practice.asked();
    let steps = practice.tutor().steps();
    let part = match before {
        Some(before) if steps[before].part == asked.part => String::new(),
        _ => speech::part(practice.tutor().instance(), asked.part),
    };
    format!(
        "{part}\nStep {} of {}. {}",
        practice.index() + 1,
        steps.len(),
        speech::step(&asked.step)
    )
}

fn working(practice: &Practice) -> String {
    let done = practice.tutor().steps()[..practice.index()].iter().map(|asked| &asked.step);
    done.map(|step| format!("{}: {}\n", step.wording.label, step.response.reading)).collect()
}

/// Acts on an answer, or on a command about the step in hand, and returns what to say.
fn obey(line: &str, practice: &mut Practice, study: &Study) -> String {
    match line {
        "" => return String::new(),
        ":note" => {
            let task = practice.tutor().instance().parts[practice.asked().part].task;
            return task.topic.note().replace("# ", "");
        }
        "?" | ":hint" => practice.take_hint(study),
        ":skip" => practice.skip(study),
        ":fill" if practice.can_fill() => practice.fill(study),
        _ if line.starts_with(':') => return COMMANDS.into(),
        _ => practice.enter_line(line, study),
    }

    let said = match (practice.feedback(), practice.hint()) {
        (Some(Feedback::Unfinished(reason)), _) => reason.to_string(),
        (Some(Feedback::Unreadable(why)), _) => {
            format!("That cannot be read, and costs no try. {why}")
        }
        (Some(Feedback::Mistake { reading, why }), _) => format!("Wrong. Read as {reading}. {why}"),
        (Some(Feedback::RightSoFar), _) => "Right so far.".into(),
        (Some(Feedback::Right(_)), _) => "Right.".into(),
        (Some(Feedback::Skipped(answer)), _) => format!("Skipped. The answer is {answer}."),
        (Some(Feedback::Filled(answer)), _) => format!("Filled in: {answer}."),
        (None, _) if !matches!(line, "?" | ":hint") => return String::new(),
        (None, Some(Hint::Numbered(number, hint))) => format!("Hint {number}: {hint}"),
        (None, Some(Hint::Answer(hint))) => {
            format!("{hint} The answer is {}.", practice.asked().step.shown)
        }
        (None, None) => return String::new(),
    };
    said + "\n"
}
