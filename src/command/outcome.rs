//! How a run ends.

use crate::Report;

/// The exit code. Among several tables the worst one decides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Valid = 0,
    Invalid = 1,
    Unreadable = 2,
}

impl Status {
    pub fn of(report: &Report) -> Self {
        match (&report.error, report.valid) {
            (Some(_), _) => Self::Unreadable,
            (None, false) => Self::Invalid,
            (None, true) => Self::Valid,
        }
    }
}
