//! `count`: the number of valid tables of a length.

use crate::lab::{self, Kind};

use super::args::{Count, Counted};
use super::outcome::Status;
use super::output::Output;
use crate::words::command::{Failure, Line};

/// Counting is instant at this length, and its growth there predicts the longer ones.
const PROBE: usize = 10;

/// Over one letter the count never grows, but the search still recurses once for each value.
const LONGEST: usize = 1000;

/// The work, in π tables visited, from which the wait is announced.
const SLOW: f64 = 2e8;

/// The work beyond which counting is refused.
const TOO_SLOW: f64 = 2e10;

/// How many π tables can be visited in the time of one strong table.
const STRONG_COST: f64 = 3.0;

pub fn run(arguments: &Count, out: &mut Output) -> Result<Status, Failure> {
    let (kind, cost) = match arguments.convention {
        Counted::Pi => (Kind::Pi, 1.0),
        Counted::Strong => (Kind::Strong, STRONG_COST),
    };
    let count = |length| lab::count(kind, length, arguments.max_letters.unwrap_or(u32::MAX));
    let probed = count(PROBE) as f64;
    let growth = probed / count(PROBE - 1) as f64;
    let estimate = |length: usize| probed * growth.powf(length as f64 - PROBE as f64);

    let length = arguments.length;
    let longest = (PROBE..=LONGEST)
        .take_while(|&length| estimate(length) * cost <= TOO_SLOW)
        .last()
        .unwrap_or(PROBE);
    if length > longest {
        return Err(Failure::TooManyTables { length, longest });
    }
    if estimate(length) * cost > SLOW {
        let millions = (estimate(length) / 1e6).round() as u64;
        out.warn(Line::LongCount { millions });
    }
    out.line(count(length))?;
    Ok(Status::Valid)
}
