//! The shortest texts on which a wrong table goes wrong.
//!
//! Between two letters of the text, all that a search remembers is how many letters it has matched.
//! So run the wrong table and the right one side by side: their pair of numbers is one of about m²
//! states, for a pattern of m letters. A breadth-first walk over the pairs meets each flaw first by
//! a shortest text, and if it meets none, then no text of any length has one. Only the pattern's
//! letters and one other need trying, since all others are alike to both searches.

use super::{Flaw, keeping, look_up};
use crate::word;

/// The letters matched so far, or `None` if the next letter of the text is passed over.
type State = Option<usize>;

/// A text, as its last letter and the index of the text before that.
struct Visit {
    states: (State, State),
    from: Option<(usize, char)>,
}

/// Each flaw that `keep` has as a table of `pattern`, with a shortest text that shows it.
pub(crate) fn expose(pattern: &[char], keep: &[i32]) -> Vec<(Flaw, String)> {
    let right = keeping(&word::strong(pattern));
    let firsts = (0..pattern.len()).filter(|&at| !pattern[..at].contains(&pattern[at]));
    let mut alphabet: Vec<char> = firsts.map(|at| pattern[at]).collect();
    alphabet.extend(('a'..='z').chain('α'..).find(|new| !pattern.contains(new)));

    let mut flaws: Vec<(Flaw, String)> = Vec::new();
    let side = pattern.len() + 1;
    let mut seen = vec![false; side * side];
    let mut is_new = |given: State, wanted: State| {
        let [row, column] = [given, wanted].map(|state| state.unwrap_or(pattern.len()));
        !std::mem::replace(&mut seen[row * side + column], true)
    };
    let mut visits = vec![Visit {
        states: (Some(0), Some(0)),
        from: None,
    }];
    let mut index = 0;
    while let Some(&Visit { states, .. }) = visits.get(index) {
        for &letter in &alphabet {
            let (found, given) = read(pattern, keep, states.0, letter);
            let (occurs, wanted) = read(pattern, &right, states.1, letter);
            let shown = [
                (occurs && !found && given.is_ok()).then_some(Flaw::Misses),
                (found && !occurs).then_some(Flaw::Invents),
                given.err(),
            ];
            for flaw in shown.into_iter().flatten() {
                if flaws.iter().all(|(known, _)| *known != flaw) {
                    flaws.push((flaw, spell(&visits, index, letter)));
                }
            }
            if let (Ok(given), Ok(wanted)) = (given, wanted)
                && is_new(given, wanted)
            {
                visits.push(Visit {
                    states: (given, wanted),
                    from: Some((index, letter)),
                });
            }
        }
        index += 1;
    }
    flaws
}

/// Reads one letter: whether the pattern is reported there, and the state after it.
fn read(pattern: &[char], keep: &[i32], state: State, letter: char) -> (bool, Result<State, Flaw>) {
    let mut state = Ok(state);
    // More mismatches than the pattern has letters must repeat one.
    for _ in 0..=pattern.len() {
        state = match state {
            Ok(Some(matched)) if pattern[matched] != letter => {
                look_up(keep, matched, pattern.len())
            }
            Ok(Some(matched)) if matched + 1 < pattern.len() => {
                return (false, Ok(Some(matched + 1)));
            }
            Ok(Some(_)) => return (true, look_up(keep, pattern.len(), pattern.len())),
            Ok(None) => return (false, Ok(Some(0))),
            Err(halt) => return (false, Err(halt)),
        };
    }
    (false, Err(Flaw::Loops))
}

fn spell(visits: &[Visit], index: usize, last: char) -> String {
    let backwards = std::iter::successors(Some((index, last)), |&(index, _)| visits[index].from);
    let letters: Vec<char> = backwards.map(|(_, letter)| letter).collect();
    letters.into_iter().rev().collect()
}
