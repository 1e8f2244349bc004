//! `check`: a report on each table of a text.

use std::io;

use crate::Report;

use super::args::Check;
use super::excerpt::Excerpts;
use super::outcome::Status;
use super::output::Output;
use super::{plain, source};
use crate::judge::Options;
use crate::report::{Summary, csv};
use crate::words::command::{Failure, Line};

pub fn run(arguments: &Check, out: &mut Output) -> Result<Status, Failure> {
    let input = source::read_text(&arguments.input, out)?;
    let options = arguments.options(out.language);
    let mut reports = crate::check(&input.text, &options);
    for report in &mut reports {
        report.notes.extend(
            input
                .guess
                .map(|guess| out.words().line(Line::GuessedEncoding(guess.name()))),
        );
    }
    if arguments.json {
        reports.iter().try_for_each(|report| out.json(report))?;
    } else if arguments.csv {
        out.file(&csv(&reports))?;
    } else {
        print_plain(&reports, &input.text, out)?;
        if reports.len() > 1 {
            print_summary(&reports, &options, out)?;
        }
    }
    Ok(reports
        .iter()
        .map(Status::of)
        .max()
        .unwrap_or(Status::Valid))
}

fn print_plain(reports: &[Report], text: &str, out: &mut Output) -> io::Result<()> {
    let several = reports.len() > 1;
    let mut excerpts = Excerpts::new(text);
    for report in reports {
        if several {
            out.say(Line::Heading {
                line: report.line,
                label: report.label.as_deref(),
            })?;
        }
        let excerpt = report
            .error
            .as_ref()
            .and_then(|error| excerpts.at(error.line, error.column));
        plain::print(report, excerpt, out)?;
        if several {
            out.line("")?;
        }
    }
    Ok(())
}

fn print_summary(reports: &[Report], options: &Options, out: &mut Output) -> io::Result<()> {
    let summary = Summary::of(reports, options);
    out.line(summary.tally)?;
    // Only a class's tables answer one question, so that their positions can be compared.
    for ranking in summary.rankings.iter().filter(|_| options.each_line) {
        out.line(ranking.heading)?;
        for line in &ranking.lines {
            out.line(format_args!("    {line}"))?;
        }
    }
    Ok(())
}
