//! One problem in the line-by-line tutor.

use super::{ask, speech};
use crate::cli::{Console, Outcome};
use crate::export::text::joined;
use crate::layout::Typesetter;
use crate::step::{Breakdown, Mode};
use crate::study::draft::SheetDraft;
use crate::study::{Feedback, Help, Practice, RolledProblem, Sitting, Study, Tutorial, example};

const COMMANDS: &str = "Besides an answer you can type: ? for a hint, :lesson, :watch to hear it \
                        done with other numbers, :break to break the step down, :show for this \
                        row or answer, :skip, :fill for the rest of a long table, :guided, \
                        :unaided or :answer for that mode, :again to hear the problem and your \
                        working, :note, :new for new numbers, :back, :quit. A table also takes \
                        all its rows at once, with ; between them.\n";
const NO_SUCH_HELP: &str = "There is no such help for this step. Try ? or :lesson.\n";
/// Nothing is wrapped, so that a screen reader is given whole sentences.
const UNWRAPPED: Typesetter = Typesetter { width: 1000, ascii: false };

#[derive(PartialEq, Eq)]
pub enum AfterProblem {
    NewNumbers,
    MoveOn,
}

/// How many pieces deep a step is, its index there, and the mode.
type Place = (usize, usize, Mode);

pub fn work(rolled: &RolledProblem, study: &Study, console: Console) -> Outcome<AfterProblem> {
    let mut tutorial = Tutorial::new(Sitting::open(rolled.clone(), study), study);
    let instance = &rolled.instance;
    console.print(&(speech::problem(instance) + "Type :help for the commands.\n"))?;

    let mut announced = None;
    while !tutorial.problem().is_finished() {
        if tutorial.demonstration().is_some() {
            watch(&mut tutorial, study, console)?;
            console.print(&format!("\nNow your own.{}", speech::problem(instance)))?;
            announced = None;
        }
        let practice = tutorial.practice();
        let place = (tutorial.trail().len(), practice.index(), tutorial.mode());
        if announced != Some(place) {
            console.print(&announcement(practice, place, announced))?;
            announced = Some(place);
        }

        let request = speech::request(&practice.asked().step, practice.draft());
        let said = match ask(&request, study, console)?.as_str() {
            ":new" if instance.can_renumber() => {
                tutorial.problem().sitting().abandon(study);
                return Ok(AfterProblem::NewNumbers);
            }
            ":back" if tutorial.is_in_piece() => {
                tutorial.leave_piece();
                continue;
            }
            ":back" => return Ok(AfterProblem::MoveOn),
            ":again" => {
                announced = None;
                speech::problem(instance) + &working(practice)
            }
            line => obey(line, &mut tutorial, study),
        };
        console.print(&said)?;
    }

    let result = UNWRAPPED.result(tutorial.problem().tutor());
    console.print(&format!("\nFinished. {}", joined(&result).replace(['◐', '✗', '•'], "-")))?;
    let reply = ask("Press Enter to go on, or type :new for new numbers.", study, console)?;
    let wants_more = reply == ":new" && instance.can_renumber();
    Ok(if wants_more { AfterProblem::NewNumbers } else { AfterProblem::MoveOn })
}

/// Reads out the twin, a move for each line that is entered.
fn watch(tutorial: &mut Tutorial, study: &Study, console: Console) -> Outcome {
    if let Some(shown) = tutorial.demonstration() {
        let part = speech::part(shown.instance(), shown.asked().part);
        let problem = speech::problem(shown.instance());
        console.print(&format!("\nWatch it done with other numbers.{problem}{part}"))?;
    }

    while let Some(shown) = tutorial.demonstration() {
        let (number, count) = shown.progress();
        let said = match shown.written() {
            Some(written) => format!("{}: {written}.\n", shown.asked().step.wording.label),
            None => speech::step(&shown.asked().step),
        };
        console.print(&format!("\nMove {number} of {count}. {said}{}\n", shown.remark()))?;

        let prompt = "Press Enter for the next move. :prev goes back one, and :back stops.";
        match ask(prompt, study, console)?.as_str() {
            ":prev" => tutorial.watch_back(),
            ":back" => tutorial.stop_watching(),
            line => match line.strip_prefix(':').and_then(Mode::named) {
                Some(mode) if mode != Mode::Watch => _ = tutorial.set_mode(mode, study),
                _ => tutorial.watch_on(),
            },
        }
    }
    Ok(())
}

/// The step in hand, and its part unless that is the part of the step `before`.
fn announcement(practice: &Practice, place: Place, before: Option<Place>) -> String {
    let asked = practice.asked();
    let steps = practice.tutor().steps();
    let (depth, index, mode) = place;
    let part = match before {
        Some((level, before, _)) if level == depth && steps[before].part == asked.part => {
            String::new()
        }
        _ => speech::part(practice.tutor().instance(), asked.part),
    };

    let count = match mode.is_independent() {
        true => format!("Next, {}", mode.name()),
        false => format!("Step {} of {}", index + 1, steps.len()),
    };
    format!("{part}\n{count}. {}", speech::step(&asked.step))
}

fn working(practice: &Practice) -> String {
    let tutor = practice.tutor();
    let done = (0..tutor.steps().len()).filter(|&index| tutor.outcome(index).is_some());
    let steps = done.map(|index| &tutor.steps()[index].step);
    let written = steps.filter(|step| !step.response.reading.is_empty());
    written.map(|step| format!("{}: {}\n", step.wording.label, step.response.reading)).collect()
}

/// Acts on an answer, or on a command about the step in hand, and returns what to say.
fn obey(line: &str, tutorial: &mut Tutorial, study: &Study) -> String {
    let practice = tutorial.practice();
    let instance = &practice.rolled().instance;
    let task = instance.parts[practice.asked().part].task;
    let can_fill = practice.tutor().can_fill();
    let is_hint =
        matches!(line, "?" | ":hint") && !practice.tutor().are_hints_used_up(practice.index());

    if let Some(mode) = line.strip_prefix(':').and_then(Mode::named) {
        return if tutorial.set_mode(mode, study) { String::new() } else { NO_SUCH_HELP.into() };
    }
    if let Some(choice) = line.strip_prefix(":break") {
        return break_down(choice.trim(), tutorial, study);
    }
    match line {
        "" if !practice.is_essay()
            && !practice.draft().sheet().is_some_and(SheetDraft::awaits_end) =>
        {
            return String::new();
        }
        ":note" => return instance.topic(practice.asked().part).note().replace("# ", ""),
        ":lesson" if !task.is_computed() => return obey(":note", tutorial, study),
        ":lesson" => {
            let step = &practice.asked().step.name;
            let own = (&**instance, practice.asked().part, step.as_str());
            let example = example(task, instance.problem.convention, Some(own));
            return speech::lesson(task, step, example.as_ref());
        }
        "?" | ":hint" => tutorial.act(study, |practice| practice.take_hint(study)),
        ":show" => tutorial.act(study, |practice| practice.reveal(study)),
        ":skip" => tutorial.act(study, |practice| practice.skip(study)),
        ":fill" if can_fill => tutorial.act(study, |practice| practice.fill(study)),
        _ if line.starts_with(':') => return COMMANDS.into(),
        _ => tutorial.act(study, |practice| practice.enter_line(line, study)),
    }

    let practice = tutorial.practice();
    match (practice.hint().filter(|_| is_hint), practice.feedback()) {
        (Some((number, hint)), _) => format!("Hint {number}: {hint}\n"),
        (None, Some(feedback)) => said(feedback) + "\n",
        (None, None) => String::new(),
    }
}

fn break_down(choice: &str, tutorial: &mut Tutorial, study: &Study) -> String {
    let mut ways = tutorial.breakdowns();
    let chosen = match choice.parse::<usize>() {
        Ok(number) if (1..=ways.len()).contains(&number) => ways.swap_remove(number - 1),
        _ if ways.len() == 1 => ways.swap_remove(0),
        _ if ways.is_empty() => return NO_SUCH_HELP.into(),
        _ => {
            let offer = |(way, number): (&Breakdown, usize)| {
                format!("Type :break {number} for {}.\n", way.title)
            };
            return ways.iter().zip(1..).map(offer).collect();
        }
    };

    let title = chosen.title.clone();
    match tutorial.take_help(Help::BreakDown(chosen), study) {
        true => format!("\nA piece of that step, not marked: {title}. :back leaves it.\n"),
        false => NO_SUCH_HELP.into(),
    }
}

fn said(feedback: &Feedback) -> String {
    match feedback {
        Feedback::Unfinished(reason) => reason.to_string(),
        Feedback::Unreadable(why) => format!("That cannot be read, and costs no try. {why}"),
        Feedback::Mistake { reading, why } => format!("Wrong. Read as {reading}. {why}"),
        Feedback::RightSoFar => "Right so far.".into(),
        Feedback::Right(_) => "Right.".into(),
        Feedback::RightResult(label) => format!("Right. That is the {label} already."),
        Feedback::Shown { working, answer } => format!("{working} The answer is {answer}."),
        Feedback::RowShown { number, working } => format!("Row {number}: {working}"),
        Feedback::Skipped(answer) => format!("Skipped. The answer is {answer}."),
        Feedback::Filled(answer) => format!("Filled in: {answer}."),
        Feedback::SelfMarked { made, out_of } => format!("Points made: {made} of {out_of}."),
        Feedback::PieceDone(result) => format!("Right. That piece gives {result}."),
    }
}
