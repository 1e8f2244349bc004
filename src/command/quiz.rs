//! `quiz`: seeded questions with their answers.

use super::args::Quiz;
use super::outcome::Status;
use super::output::{self, Output};
use crate::practice::Assignment;
use crate::report::quiz;
use crate::words::command::Failure;

pub fn run(arguments: Quiz, out: &mut Output) -> Result<Status, Failure> {
    let assignment = Assignment {
        task: arguments.exercise,
        level: arguments.level.into(),
        // The page trims a seed too, so both give the same questions.
        seed: arguments.seed.trim().into(),
        convention: Some(arguments.convention),
        word: String::new(),
        values: String::new(),
        zero_based: false,
    };
    match quiz(
        &assignment,
        arguments.count.map(usize::from),
        arguments.format,
        out.language,
    ) {
        Ok(file) => out.file(&file)?,
        Err(refusal) => {
            output::warn(refusal);
            return Ok(Status::Unreadable);
        }
    }
    Ok(Status::Valid)
}
