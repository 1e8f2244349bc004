//! The engines against the Duval–Lecroq–Lefebvre validator, and the command against `wc -w`.
//!
//! It prints the tables of the README and of docs/performance.md.

mod baseline;
mod clock;
mod command;
mod markdown;
mod options;
mod timing;

use std::io;
use std::process::ExitCode;

use kmp_validator::lab::{self, Engine, Family};
use serde_json::json;

use crate::command::TableFile;
use crate::markdown::{print_table, row, times};
use crate::options::{Options, Part};
use crate::timing::{Feed, Timing, Timings};

fn main() -> ExitCode {
    let options = match Options::parse(std::env::args().skip(1)) {
        Ok(options) => options,
        Err(problem) => {
            eprintln!("{problem}\n{}", options::USAGE);
            return ExitCode::from(2);
        }
    };
    if !timing::keep_memory_warm() {
        eprintln!("Note: here the engines may pay for page faults, which the baseline does not.");
    }
    if options.json {
        let timings = Timings::measure(&options, options.size, &[Feed::Slice]);
        timings.0.iter().for_each(print_json);
        return ExitCode::SUCCESS;
    }
    if options.wants(Part::Time) || options.wants(Part::Growth) {
        let timings = Timings::measure(&options, options.size, &Feed::ALL);
        print_summary(&options, &timings);
        for feed in Feed::ALL {
            print_families(&options, &timings, feed);
        }
        if options.wants(Part::Growth) {
            print_growth(&options, &timings);
        }
    }
    if options.wants(Part::Command)
        && let Err(error) = print_command(&options)
    {
        eprintln!("The command was not measured: {error}");
    }
    ExitCode::SUCCESS
}

fn print_json(timing: &Timing) {
    let row = json!({
        "family": timing.family.id(),
        "engine": timing.engine.id(),
        "nanos_per_value": timing.nanos,
        "baseline_nanos_per_value": timing.baseline_nanos,
        "ratio": timing.ratio(),
    });
    println!("{row}");
}

fn name(engine: Engine) -> String {
    format!("`{}`", engine.id())
}

/// The mean and the worst family for each way of feeding, under the names of [`SUMMARY`].
fn summary(timings: &Timings, engine: Engine) -> impl Iterator<Item = String> {
    Feed::ALL.into_iter().flat_map(move |feed| {
        let worst = timings.worst(engine, feed);
        let worst = format!("{} {}", times(worst.ratio()), worst.family.id());
        [times(timings.mean(engine, feed)), worst]
    })
}

const SUMMARY: [&str; 4] = [
    "slice, mean",
    "slice, worst",
    "singly, mean",
    "singly, worst",
];

fn print_summary(options: &Options, timings: &Timings) {
    let mut rows = vec![row("engine", SUMMARY)];
    for &engine in &options.engines {
        rows.push(row(&name(engine), summary(timings, engine)));
    }
    print_table(&format!("Summary, {} values", options.size), &rows);
}

fn print_families(options: &Options, timings: &Timings, feed: Feed) {
    let baseline = |timing: &Timing| format!("{:.2}", timing.baseline_nanos);
    let mut rows = vec![
        row("engine", options.families.iter().map(|family| family.id())),
        row(
            "baseline, ns",
            timings.of(options.engines[0], feed).map(baseline),
        ),
    ];
    for &engine in &options.engines {
        let ratios = timings.of(engine, feed).map(Timing::ratio);
        rows.push(row(&name(engine), ratios.map(times)));
    }
    print_table(
        &format!("{}, {} values", feed.heading(), options.size),
        &rows,
    );
}

fn print_growth(options: &Options, timings: &Timings) {
    let (size, large) = (options.size, 10 * options.size);
    let later = Timings::measure(options, large, &Feed::ALL);
    let mut rows = vec![row("engine", SUMMARY.into_iter().chain(["most growth"]))];
    for &engine in &options.engines {
        let pairs = timings.0.iter().zip(&later.0);
        let growths = pairs.filter(|(small, _)| small.engine == engine);
        let most = largest(growths.map(|(small, large)| large.nanos / small.nanos));
        rows.push(row(
            &name(engine),
            summary(&later, engine).chain([times(most)]),
        ));
    }
    print_table(&format!("Time at {large} values"), &rows);

    let columns = [
        "bits a value",
        "at ten times",
        "worst delay",
        "at ten times",
    ];
    let mut rows = vec![row("engine", columns)];
    for &engine in &options.engines {
        let [small, large] = [size, large].map(|size| {
            let cost = |&family: &Family| lab::measure(engine, &engine.table(family, size));
            let costs: Vec<_> = options.families.iter().map(cost).collect();
            let bits = largest(costs.iter().map(|cost| cost.bits_per_value));
            let delay = largest(costs.iter().map(|cost| cost.worst_delay as f64));
            (format!("{bits:.2}"), delay.to_string())
        });
        rows.push(row(&name(engine), [small.0, large.0, small.1, large.1]));
    }
    print_table(
        &format!("Memory and delay on the worst family, {size} values"),
        &rows,
    );
}

fn print_command(options: &Options) -> io::Result<()> {
    let (streamed, large) = (5 * options.size, 10 * options.size);
    let rounds = 2 * options.passes;
    let at_rest = TableFile::new(&[0], "pi")?.resident_bytes()?;
    let names = [
        "family",
        "π, against `wc -w`",
        "π′, against `wc -w`",
        "π, bits a value",
    ];
    let mut rows = vec![names.map(String::from).to_vec()];
    for &family in &options.families {
        let pi = TableFile::new(&family.pi(streamed), "pi")?.against_wc(rounds)?;
        let strong = TableFile::new(&family.strong(streamed), "strong")?.against_wc(rounds)?;
        let grown = TableFile::new(&family.pi(large), "pi")?.resident_bytes()? - at_rest;
        let bits = format!("{:.1}", 8.0 * grown.max(0.0) / large as f64);
        rows.push(row(family.id(), [times(pi), times(strong), bits]));
    }
    print_table(
        &format!("The stream: time at {streamed} values, memory at {large}"),
        &rows,
    );
    Ok(())
}

fn largest(numbers: impl Iterator<Item = f64>) -> f64 {
    numbers.fold(0.0, f64::max)
}
