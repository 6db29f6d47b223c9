//! The commands.

use std::process::ExitCode;

use crate::codes::enumeration::Monitor;
use crate::problem::{Severity, Source, load};

pub fn run() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [command, paths @ ..] = &arguments[..] else { return ExitCode::from(2) };
    let mut status = ExitCode::SUCCESS;
    for path in paths {
        let Ok(source) = Source::read(path.as_ref()).inspect_err(|refusal| eprintln!("{refusal}")) else {
            continue;
        };
        let mut loaded = load(source);
        for problem in &loaded.paper.problems {
            match problem.instance(1, &Monitor::default()) {
                Ok(instance) if command == "solve" => {
                    print!("{}", crate::export::text::solution(&instance, 80, false))
                }
                Ok(instance) => loaded.errors.extend(crate::attempt::keys::verify(&instance)),
                Err(refusal) => loaded.errors.push(refusal),
            }
        }
        for refusal in &loaded.errors {
            eprintln!("{}", loaded.paper.source.render(refusal, Severity::Error));
            status = ExitCode::FAILURE;
        }
    }
    status
}
