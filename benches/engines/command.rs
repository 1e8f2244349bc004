//! What the whole command takes to stream a table: time against `wc -w`, and memory.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::time::Duration;

use crate::clock::timed;

const GNU_TIME: &str = "/usr/bin/time";

/// A table in a temporary file, one value a line.
pub struct TableFile {
    path: PathBuf,
    convention: &'static str,
}

impl TableFile {
    pub fn new(table: &[i32], convention: &'static str) -> io::Result<Self> {
        let name = format!("table-{}-{}.txt", std::process::id(), table.len());
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        let mut file = BufWriter::new(File::create(&path)?);
        table
            .iter()
            .try_for_each(|value| writeln!(file, "{value}"))?;
        file.flush()?;
        Ok(Self { path, convention })
    }

    /// The best time of `check --stream` divided by that of `wc -w`. They take turns.
    pub fn against_wc(&self, rounds: usize) -> io::Result<f64> {
        let mut wc = Command::new("wc");
        wc.env("LC_ALL", "C").arg("-w").arg(&self.path);
        let mut check = Command::new(executable()?);
        self.add_arguments(&mut check);
        let (mut best_check, mut best_wc) = (Duration::MAX, Duration::MAX);
        for _ in 0..rounds {
            best_check = best_check.min(time(&mut check)?);
            best_wc = best_wc.min(time(&mut wc)?);
        }
        Ok(best_check.div_duration_f64(best_wc))
    }

    /// The largest resident size of `check --stream`, code and buffers included, in bytes.
    pub fn resident_bytes(&self) -> io::Result<f64> {
        let mut measured = Command::new(GNU_TIME);
        measured.args(["--format=%M", executable()?]);
        self.add_arguments(&mut measured);
        // The kernel places the libraries at random, and so maps more of them in some runs.
        let mut sizes = [0.0; 5];
        for size in &mut sizes {
            let report = String::from_utf8_lossy(&run(&mut measured)?.stderr).into_owned();
            *size = report
                .trim()
                .parse()
                .map_err(|_| io::Error::other(report))?;
        }
        sizes.sort_by(f64::total_cmp);
        Ok(sizes[sizes.len() / 2] * 1024.0)
    }

    fn add_arguments(&self, command: &mut Command) {
        let arguments = ["check", "--stream", "--convention", self.convention];
        command.args(arguments).arg(&self.path);
    }
}

impl Drop for TableFile {
    fn drop(&mut self) {
        // A file that stays is only litter in cargo's own temporary folder.
        let _ = fs::remove_file(&self.path);
    }
}

fn executable() -> io::Result<&'static str> {
    option_env!("CARGO_BIN_EXE_kmp-validator")
        .ok_or_else(|| io::Error::other("the command needs the feature `cli`"))
}

fn time(command: &mut Command) -> io::Result<Duration> {
    let (output, took) = timed(|| run(command));
    output.map(|_| took)
}

fn run(command: &mut Command) -> io::Result<Output> {
    match command.output() {
        Ok(output) if output.status.success() => Ok(output),
        Ok(output) => Err(io::Error::other(format!("{command:?}: {}", output.status))),
        Err(error) => Err(io::Error::other(format!("{command:?}: {error}"))),
    }
}
