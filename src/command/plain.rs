//! A report as people read it.

use std::io;

use crate::Report;

use super::excerpt::Excerpt;
use super::grid;
use super::output::Output;
use crate::report::Advice;
use crate::words::command::Line;
use crate::words::phrase::joined;

/// The most allowed values that are listed.
const LONGEST_LIST: usize = 20;

pub fn print(report: &Report, excerpt: Option<Excerpt>, out: &mut Output) -> io::Result<()> {
    out.line(report.verdict())?;
    let picture = match report.error {
        Some(_) => excerpt.map_or_else(Vec::new, Vec::from),
        None => grid::lines(report, out.words()),
    };
    for line in picture {
        out.line(format_args!("    {line}"))?;
    }
    if let Some(error) = &report.error {
        out.line(&error.message)?;
    } else if let Some(rejection) = &report.rejection {
        out.line(&rejection.message)?;
        // Against a word only one value is right, and the grid shows it.
        if report.word.is_none() && !report.allowed.is_empty() {
            let (values, more) = report
                .allowed
                .split_at(report.allowed.len().min(LONGEST_LIST));
            out.say(Line::Allowed {
                entry: rejection.entry,
                values,
                more: more.len(),
            })?;
        }
    }
    if let Some(advice) = Advice::on(&report.mistakes(), report.convention, out.language.words()) {
        advice.lines.iter().try_for_each(|line| out.line(line))?;
        out.line(advice.caption)?;
        out.line(format_args!(
            "    {} → {}",
            advice.word,
            joined(&advice.values, " ")
        ))?;
    }
    for &convention in &report.fits {
        out.say(Line::Fits(convention))?;
    }
    report
        .notes
        .iter()
        .try_for_each(|note| out.say(Line::Note(note)))
}
