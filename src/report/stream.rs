//! Checks values as they arrive.

use super::shape::Report;
use crate::convention::Convention;
use crate::input::Table;
use crate::judge::{Cause, Fault, Finding, Online, Options, Refusal, obstacle};
use crate::validator::Reason;

/// Checks one table as its values arrive, and keeps nothing but the engine.
///
/// ```
/// use kmp_validator::{Options, Stream};
///
/// let mut stream = Stream::new(&Options::default());
/// assert!(stream.push(0) && stream.push(1) && !stream.push(1));
/// assert_eq!(stream.report().allowed, [2, 0]);
/// ```
#[derive(Debug)]
pub struct Stream {
    online: Online,
    finding: Finding,
    options: Options,
    /// Whether the table is still valid.
    open: bool,
}

impl Stream {
    /// A stream of at most this many values can be checked.
    const MAX_VALUES: usize = i32::MAX as usize;

    /// A stream in the stated convention, or else in `pi`. It cannot be checked against a word.
    pub fn new(options: &Options) -> Self {
        let convention = options.convention.unwrap_or(Convention::Pi);
        let mut finding = Finding::new(Table::of(Vec::new()), convention);
        finding.refusal = match options.word {
            Some(_) => Some(Refusal::StreamWithWord),
            None => obstacle(convention, false, options),
        };
        Self {
            online: Online::by(options.engine, convention, options.max_letters),
            open: finding.refusal.is_none(),
            finding,
            options: options.clone(),
        }
    }

    /// Reads one value, and returns whether the table is still valid. After a failure it reads no more.
    pub fn push(&mut self, value: i32) -> bool {
        self.read(&[value], |online, _| online.push(value))
    }

    /// Does what [`push`](Self::push) does for each of `values`, faster.
    pub(crate) fn extend(&mut self, values: &[i32]) -> bool {
        self.read(values, Online::extend)
    }

    #[inline]
    fn read(
        &mut self,
        values: &[i32],
        feed: impl FnOnce(&mut Online, &[i32]) -> Result<(), Reason>,
    ) -> bool {
        if !self.open {
            return false;
        }
        let before = self.online.len();
        let fitting = &values[..values.len().min(Self::MAX_VALUES - before)];
        if !fitting.is_empty()
            && let Err(reason) = feed(&mut self.online, fitting)
        {
            self.fail(values[self.online.len() - before], reason);
        } else if fitting.len() < values.len() {
            self.refuse(Refusal::StreamTooLong {
                most: Self::MAX_VALUES,
            });
        }
        self.open
    }

    fn fail(&mut self, value: i32, reason: Reason) {
        let entry = self.online.len() + 1;
        let is_constant = entry <= self.finding.convention.shift();
        self.finding.fault = Some(Fault {
            entry,
            value: Some(value),
            reason,
            cause: if is_constant {
                Cause::WrongConstant
            } else {
                Cause::Unproved
            },
        });
        self.open = false;
    }

    /// Ends the stream without a verdict.
    pub(crate) fn refuse(&mut self, refusal: Refusal) {
        self.finding.refusal = Some(refusal);
        self.open = false;
    }

    /// The findings, with no `values` and no `witness`.
    pub fn report(mut self) -> Report {
        self.finding.accepted = self.online.accepted(false);
        Report::brief(&self.finding, &self.options)
    }
}
