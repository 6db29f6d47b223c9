//! The causes of wrong answers that no one step can see: a misread problem, a value handed in
//! twice, and a slip that runs through several steps.

use crate::given::Code;
use crate::notation::Convention;
use crate::problem::misreading::{Misreading, given_name};
use crate::problem::{AskedStep, Instance};
use crate::step::{CONVINCING, Cause, Gist, Slip, Verdict};

/// With fewer bits than this in an answer, too many causes would fit it.
const TELLING: usize = 3;
/// A longer given is no one's answer.
const LONGEST_GIVEN: usize = 4096;

/// A wrong answer that could be read.
struct Suspect {
    index: usize,
    gist: Gist,
    evidence: usize,
}

/// Adds causes to the responses of a marked problem. It changes no mark.
pub fn diagnose(instance: &Instance, steps: &mut [AskedStep]) {
    for part in 0..instance.parts.len() {
        let suspects = suspects(steps, part, instance.problem.convention);
        if suspects.is_empty() || !instance.parts[part].task.is_computed() {
            continue;
        }

        let givens = givens(instance, part);
        for suspect in suspects.iter().filter(|suspect| suspect.evidence >= TELLING) {
            if let Some(cause) = handed_in_again(instance, steps, &givens, suspect, &suspects) {
                steps[suspect.index].step.response.add_cause(cause);
            }
        }
        share_support(steps, &suspects);
        for misreading in instance.misreadings(part) {
            try_misreading(instance, steps, misreading, &suspects);
        }
    }
}

fn suspects(steps: &[AskedStep], part: usize, convention: Convention) -> Vec<Suspect> {
    let suspect = |(index, asked): (usize, &AskedStep)| {
        let response = &asked.step.response;
        let is_wrong = response.fault().is_some() || response.verdict == Verdict::FollowThrough;
        let written = &response.diagnosis.written;
        (asked.part == part && is_wrong && !written.is_empty()).then(|| Suspect {
            index,
            gist: Gist::new(written, convention),
            evidence: response.diagnosis.evidence,
        })
    };
    steps.iter().enumerate().filter_map(suspect).collect()
}

/// What the part and its code give, each with its name.
fn givens(instance: &Instance, part: usize) -> Vec<(String, Gist)> {
    let convention = instance.problem.convention;
    let name =
        |key: &str| if key.len() == 1 { key.into() } else { format!("the {}", given_name(key)) };
    let own = instance.problem.parts[part].givens.entries.iter();
    let mut givens: Vec<(String, String)> =
        own.map(|given| (name(&given.key), given.value.text())).collect();

    if let Some(stated) = &instance.code {
        if let Some(generator) = stated.code.generator_polynomial() {
            givens.push((format!("g({})", convention.variable), convention.write(generator)));
        }
        if let (Code::Block(_) | Code::ReedSolomon(_), Some((n, k))) =
            (&stated.code, stated.code.size())
        {
            givens.extend([("n".into(), n.to_string()), ("k".into(), k.to_string())]);
        }
        givens.extend(stated.exhibits.iter().filter_map(|exhibit| exhibit.named_matrix()));
    }

    givens.retain(|(_, text)| text.len() <= LONGEST_GIVEN);
    givens.into_iter().map(|(name, text)| (name, Gist::new(&text, convention))).collect()
}

fn handed_in_again(
    instance: &Instance,
    steps: &[AskedStep],
    givens: &[(String, Gist)],
    suspect: &Suspect,
    suspects: &[Suspect],
) -> Option<Cause> {
    let asked = &steps[suspect.index];
    if asked.step.response.verdict == Verdict::FollowThrough {
        return None;
    }

    let is_same = |gist: &Gist| suspect.gist.is_same_as(gist);
    let was_answer = |index: &usize| {
        let is_own = suspects.iter().any(|own| own.index == *index && is_same(&own.gist));
        steps[*index].part == asked.part && (is_own || is_same(&instance.solved()[*index]))
    };
    let given = givens.iter().find(|(_, gist)| is_same(gist)).map(|(name, _)| name.clone());
    let name = given.or_else(|| {
        let earlier = &steps[(0..suspect.index).rfind(was_answer)?].step;
        let label = &earlier.wording.label;
        let label = if label.is_empty() { &earlier.name.replace('-', " ") } else { label };
        Some(format!("the answer to “{label}”"))
    })?;

    // "n for k" is the right count of the wrong thing.
    let is_n_for_k = name == "n" && asked.step.name == "k" || name == "k" && asked.step.name == "n";
    let slip = if is_n_for_k { Slip::WrongOperand } else { Slip::EarlierValue };
    Some(slip.seen_as(format!("That is {name}, but this step asks for something else.")))
}

/// A slip in the method that fits several steps is the likelier in each.
fn share_support(steps: &mut [AskedStep], suspects: &[Suspect]) {
    let slips_of = |suspect: &Suspect| {
        let slips = steps[suspect.index].step.response.diagnosis.slips();
        slips.filter(|&slip| slip.is_in_method() && slip != Slip::EarlierValue).collect()
    };
    let found: Vec<Vec<Slip>> = suspects.iter().map(slips_of).collect();

    for (suspect, slips) in suspects.iter().zip(&found) {
        for &slip in slips {
            let others = found.iter().filter(|slips| slips.contains(&slip)).count() - 1;
            steps[suspect.index].step.response.add_cause(Cause::from(slip).supported(others));
        }
    }
}

fn try_misreading(
    instance: &Instance,
    steps: &mut [AskedStep],
    misreading: &Misreading,
    suspects: &[Suspect],
) {
    let answer = |asked: &AskedStep| misreading.answers.get(&asked.step.name);
    let fits = |suspect: &&Suspect| {
        answer(&steps[suspect.index]).is_some_and(|answer| suspect.gist.is_within(answer))
    };
    let fitting: Vec<&Suspect> = suspects.iter().filter(fits).collect();
    let Some(first) = fitting.first() else { return };

    // A student who had misread the problem would have got this step wrong too.
    let speaks_against = |(asked, solved): (&AskedStep, &Gist)| {
        asked.part == steps[first.index].part
            && asked.step.response.verdict == Verdict::Right
            && answer(asked).is_some_and(|answer| !answer.is_same_as(solved))
    };
    let is_contradicted = steps.iter().zip(instance.solved()).any(speaks_against);
    let needed = if misreading.is_common && !is_contradicted { TELLING } else { CONVINCING };
    if fitting.iter().map(|suspect| suspect.evidence).sum::<usize>() < needed {
        return;
    }

    for suspect in &fitting {
        let cause = misreading.cause.clone().supported(fitting.len() - 1);
        steps[suspect.index].step.response.add_cause(cause);
    }
}
