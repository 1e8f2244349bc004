//! The `kmp-validator` command. It is inside the crate so that it can use findings and the catalogue
//! without their being public.

mod args;
mod check;
mod convert;
mod count;
mod decode;
mod excerpt;
mod grid;
mod integers;
mod outcome;
mod output;
mod plain;
mod quiz;
mod slid;
mod source;
mod stream;
mod terminal;

use std::process::ExitCode;

use clap::Parser;

use args::{Arguments, Command};
use outcome::Status;
use output::Output;

use crate::language::Language;
use crate::words::command::Failure;

/// Runs the command on the arguments of this process.
pub fn main() -> ExitCode {
    let mut out = Output::new(Language::default());
    let status = run(Arguments::parse().command, &mut out).unwrap_or_else(|failure| {
        output::warn(out.words().failure(&failure));
        Status::Unreadable
    });
    ExitCode::from(status as u8)
}

fn run(command: Command, out: &mut Output) -> Result<Status, Failure> {
    let status = match command {
        Command::Check(arguments) if arguments.stream => stream::run(&arguments, out)?,
        Command::Check(arguments) => check::run(&arguments, out)?,
        Command::Convert(arguments) => convert::run(&arguments, out)?,
        Command::Count(arguments) => count::run(&arguments, out)?,
        Command::Quiz(arguments) => quiz::run(arguments, out)?,
        Command::Table { word, convention } => {
            out.values(&convention.table(&word))?;
            Status::Valid
        }
    };
    out.finish()?;
    Ok(status)
}
