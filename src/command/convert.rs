//! `convert`: each table of a text in another convention.

use crate::input;
use crate::judge::{self, ConvertError, MAX_VALUES};
use crate::report::values_of;

use super::args::Convert;
use super::outcome::Status;
use super::output::{self, Output};
use super::source;
use crate::words::command::{Failure, Line};

/// Standard output gets only tables, so that it can be piped on. What was left out is said on
/// standard error.
pub fn run(arguments: &Convert, out: &mut Output) -> Result<Status, Failure> {
    let input = source::read_text(&arguments.input, out)?;
    if let Some(guess) = input.guess {
        out.warn(Line::GuessedEncoding(guess.name()));
    }
    let (language, words) = (out.language, out.language.words());
    let mut tables = judge::read(&input.text, false, MAX_VALUES);
    input::refuse_blanks(&mut tables, &input.text);
    let several = tables.len() > 1;
    let mut worst = Status::Valid;
    for (number, table) in (1..).zip(tables) {
        let warn = |out: &Output, message: &str| match several {
            true => out.warn(Line::OfTable { number, message }),
            false => output::warn(message),
        };
        for note in &table.notes {
            warn(out, &words.note(note));
        }
        let (status, cause) = match values_of(table, language)
            .map(|values| arguments.from.convert(&values, arguments.to))
        {
            Ok(Ok(converted)) => {
                out.values(&converted)?;
                continue;
            }
            Ok(Err(error @ ConvertError::NeedsWord)) => {
                (Status::Unreadable, words.not_converted(&error))
            }
            Ok(Err(error)) => (Status::Invalid, words.not_converted(&error)),
            Err(error) => (Status::Unreadable, error.placed(language)),
        };
        warn(out, &cause);
        worst = worst.max(status);
    }
    Ok(worst)
}
