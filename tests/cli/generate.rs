//! `checkbit generate`

use std::collections::HashSet;

use crate::sandbox::{Sandbox, check, items, repository};

/// The text of each problem, without its id.
fn problems(file: &str) -> Vec<&str> {
    file.split("\n  - id: ")
        .skip(1)
        .map(|problem| problem.split_once('\n').unwrap().1.trim_end())
        .collect()
}

#[test]
fn generated_files_pass_check_at_each_level() {
    let sandbox = Sandbox::new();
    let conventions =
        ["", " --order low-first --variable D", " --layout parity-first --vectors columns"];
    for (level, convention) in (1..=3).zip(conventions) {
        let file = sandbox
            .line(&format!("generate --count 200 --seed 1 --level {level}{convention}"))
            .exits(0)
            .out;
        assert_eq!(file.matches("expect: {").count(), 200);
        assert_eq!(problems(&file).into_iter().collect::<HashSet<_>>().len(), 200);
        check(&file).exits(0).prints(&["200 problems", "no errors."]);
    }
}

#[test]
fn a_mix_has_every_skill_once_before_any_twice() {
    let sandbox = Sandbox::new();
    let skills = sandbox.line("list --json").json();
    let skills: HashSet<&str> =
        items(&skills["skills"]).map(|skill| skill["skill"].as_str().unwrap()).collect();
    let file = sandbox.line(&format!("generate --all --seed 5 --count {}", skills.len())).out;
    let ids =
        file.lines().filter_map(|line| Some(line.strip_prefix("  - id: ")?.rsplit_once('-')?.0));
    assert_eq!(ids.collect::<HashSet<_>>(), skills);
}

#[test]
fn nothing_repeats_while_other_problems_remain() {
    let file =
        Sandbox::new().line("generate field-table --level 1 --count 60 --seed 1").exits(0).out;
    let problems = problems(&file);
    let distinct = problems.iter().collect::<HashSet<_>>().len();
    assert!(problems.len() == 60 && (2..60).contains(&distinct));
    assert_eq!(problems[..distinct].iter().collect::<HashSet<_>>().len(), distinct);
}

#[test]
fn a_skills_problems_do_not_depend_on_the_count_or_the_other_skills() {
    let sandbox = Sandbox::new();
    let alone = sandbox.line("generate divide --count 3 --seed 9").out;
    let mixed = sandbox.line("generate syndrome divide --count 20 --seed 9").out;
    let divisions: Vec<&str> =
        problems(&mixed).into_iter().filter(|text| text.contains("task: divide")).collect();
    assert_eq!(problems(&alone), divisions[..3]);
}

#[test]
fn keys_can_be_left_out() {
    assert!(
        !Sandbox::new()
            .line("generate --no-keys")
            .exits(0)
            .prints(&["task:"])
            .out
            .contains("expect")
    );
}

/// People share seeds. If a new skill changes the mix, add it to `NOT_MIXED` in
/// src/problem/stream.rs.
#[test]
fn seeds_keep_their_problems() {
    // These files hold a problem of every skill. People share seeds, so they must never be made
    // again.
    for level in 1..=3 {
        let pinned =
            std::fs::read_to_string(repository(&format!("tests/seeds/level-{level}.yaml")))
                .unwrap();
        assert_eq!(
            Sandbox::new()
                .line(&format!("generate --count 65 --seed 1 --level {level} --no-keys"))
                .out,
            pinned.replacen("format: 1", "format: 2", 1)
        );
    }
}

/// The same for the skills that are outside the usual mix. Each file names its own in its ids.
#[test]
fn seeds_keep_the_problems_of_the_later_skills() {
    let files = [
        include_str!("../seeds/later-1.yaml"),
        include_str!("../seeds/later-2.yaml"),
        include_str!("../seeds/later-3.yaml"),
    ];
    for (pinned, level) in files.into_iter().zip(1..) {
        let ids = pinned.lines().filter_map(|line| line.trim_start().strip_prefix("- id: "));
        let mut skills: Vec<&str> = ids.map(|id| id.rsplit_once('-').unwrap().0).collect();
        skills.sort();

        let command = format!(
            "generate {} --count {} --seed 1 --level {level} --no-keys",
            skills.join(" "),
            skills.len()
        );
        assert_eq!(Sandbox::new().line(&command).out, pinned);
    }
}
