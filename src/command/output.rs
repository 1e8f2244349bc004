//! Standard output and standard error.

use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, StdoutLock, Write};

use serde::Serialize;

use super::terminal::printable;
use crate::language::Language;
use crate::words::command::{CommandWords, Line};

/// Buffered standard output. Once its reader has gone it discards the rest, so that
/// `check | head` still exits with the verdict.
pub struct Output {
    writer: Option<BufWriter<StdoutLock<'static>>>,
    pub language: Language,
}

impl Output {
    pub fn new(language: Language) -> Self {
        Self {
            writer: Some(BufWriter::new(io::stdout().lock())),
            language,
        }
    }

    pub fn words(&self) -> &'static dyn CommandWords {
        self.language.words().command()
    }

    pub fn say(&mut self, line: Line) -> io::Result<()> {
        self.line(self.words().line(line))
    }

    /// Says `line` on standard error.
    pub fn warn(&self, line: Line) {
        warn(self.words().line(line));
    }

    /// A line for people. It may hold the user's text, so it is made safe for a terminal.
    pub fn line(&mut self, line: impl Display) -> io::Result<()> {
        self.write(|out| writeln!(out, "{}", printable(&line.to_string())))
    }

    /// The whole of a file, whose own format has made the user's text safe.
    pub fn file(&mut self, contents: &str) -> io::Result<()> {
        self.write(|out| out.write_all(contents.as_bytes()))
    }

    pub fn json(&mut self, value: &impl Serialize) -> io::Result<()> {
        self.write(|out| {
            serde_json::to_writer(&mut *out, value)?;
            writeln!(out)
        })
    }

    pub fn values(&mut self, values: &[i32]) -> io::Result<()> {
        self.write(|out| {
            for (index, value) in values.iter().enumerate() {
                write!(out, "{}{value}", if index == 0 { "" } else { " " })?;
            }
            writeln!(out)
        })
    }

    pub fn finish(&mut self) -> io::Result<()> {
        self.write(Write::flush)
    }

    fn write(
        &mut self,
        write: impl FnOnce(&mut BufWriter<StdoutLock<'static>>) -> io::Result<()>,
    ) -> io::Result<()> {
        match self.writer.as_mut().map_or(Ok(()), write) {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => {
                self.writer = None;
                Ok(())
            }
            result => result,
        }
    }
}

pub fn warn(message: impl Display) {
    // If standard error is closed too, nobody is left to tell.
    let _ = writeln!(
        io::stderr(),
        "kmp-validator: {}",
        printable(&message.to_string())
    );
}
