//! One step of a search, as a frame.

use std::ops::RangeInclusive;

use super::Search;
use super::frame::{Method, Placing, SearchFrame, SearchStep, Tally};
use crate::search::{self, End, Run, Try};
use crate::word;

const TRIES_SHOWN: usize = 6;
const STARTS_NAMED: usize = 8;

impl Search {
    /// Step `step` of try `entry`, or the nearest that exists. Both count from 1.
    pub fn frame(&self, entry: usize, step: usize, columns: RangeInclusive<usize>) -> SearchFrame {
        let tries = &self.watched().tries;
        let index = entry.saturating_sub(1).min(tries.len());
        let mut frame = match tries.get(index) {
            Some(one) => self.within(index, one, step.max(1)),
            None => self.summary(&columns),
        };
        let before = tries[..index].iter().map(|one| one.compared().len());
        frame.comparisons += before.sum::<usize>();

        let shows = |column: isize| usize::try_from(column).is_ok_and(|it| columns.contains(&it));
        if let Some(first) = (frame.placings.first()).filter(|_| self.method != Method::NoTable) {
            let entries = self.table.entries();
            frame.table =
                Vec::from_iter(entries.filter(|it| shows(first.shift + it.entry as isize)));
        }
        frame.occurrences = self.occurrences(index, &frame.step);
        (frame.occurrences).retain(|it| (it.start..).take(self.pattern.len()).any(shows));
        frame.tallies = self.tallies(index, &frame, &columns);
        frame
    }

    /// A step of a try, without what depends on the columns.
    fn within(&self, index: usize, one: &Try, step: usize) -> SearchFrame {
        let compared = one.compared();
        let made = step.min(compared.len());
        let has_ended = made == compared.len() && one.end != End::OutOfText;
        let step = match one.end {
            _ if !has_ended => SearchStep::Equal,
            _ if step > made => self.slide(index, one),
            End::Found => SearchStep::Found {
                real: self.occurs_at(one.shift),
            },
            _ => SearchStep::Differ {
                doomed: self.method != Method::NoTable
                    && self.watched().repeats(index, &self.pattern),
            },
        };
        let failed = has_ended && one.end == End::Mismatch;
        let moves_on = matches!(step, SearchStep::Slide { keep: None, .. });
        let position = compared.start + made;
        SearchFrame {
            comparisons: made,
            position,
            finished: position - usize::from(failed && !moves_on),
            placings: vec![Placing {
                matched: one.kept + made - usize::from(failed),
                failed,
                ..placing(index, one)
            }],
            deciding: (self.table.deciding(one.matched))
                .filter(|_| has_ended && self.method != Method::NoTable),
            ..SearchFrame::of(step)
        }
    }

    fn slide(&self, index: usize, one: &Try) -> SearchStep {
        let run = self.watched();
        if let Some(halt) = run.halt.filter(|_| index + 1 == run.tries.len()) {
            return SearchStep::Halt { halt };
        }
        let by = self.distance(one);
        let keep = usize::try_from(one.matched as isize - by).ok();
        let pi = word::pi(&self.pattern);
        let shorter = |length: &usize| Some(pi[length.checked_sub(1)?] as usize);
        let borders = std::iter::successors(shorter(&one.matched), shorter);
        let is_skipped = |border: &usize| self.method == Method::Strong && Some(*border) > keep;
        SearchStep::Slide {
            by,
            keep: keep.filter(|_| self.method != Method::NoTable),
            skipped: borders.take_while(is_skipped).collect(),
            misses: self.missed_by(index).next().map(|shift| shift + 1),
        }
    }

    fn summary(&self, columns: &RangeInclusive<usize>) -> SearchFrame {
        let run = self.watched();
        let position = run.tries.last().map_or(0, |one| one.compared().end);
        let is_in_view = |one: &Try| {
            one.compared().end >= *columns.start() && one.compared().start < *columns.end()
        };
        let in_view = (run.tries.iter().enumerate()).filter(|(_, one)| is_in_view(one));
        SearchFrame {
            position,
            finished: run.halt.map_or(self.text.len(), |_| position - 1),
            placings: (in_view.take(TRIES_SHOWN))
                .map(|(index, one)| placing(index, one))
                .collect(),
            ..SearchFrame::of(SearchStep::Done {
                found: self.found.len(),
                halted: run.halt.is_some(),
                starts: (run.found().take(STARTS_NAMED).map(|shift| shift + 1)).collect(),
            })
        }
    }

    fn tallies(
        &self,
        index: usize,
        frame: &SearchFrame,
        columns: &RangeInclusive<usize>,
    ) -> Vec<Tally> {
        let tally = |method, each: &[u32]| Tally {
            method,
            sum: each.iter().sum(),
            each: (each.iter().take(*columns.end()))
                .skip(columns.start().saturating_sub(1))
                .copied()
                .collect(),
        };
        if self.method != Method::NoTable {
            let finished = |run: &Run| search::tally(&run.tries, self.text.len());
            let runs = self.runs.iter();
            return Vec::from_iter(
                runs.map(|(method, run)| tally(*method, &finished(run)[..frame.finished])),
            );
        }
        // The slow search comes back to letters, so none is finished: count as it goes.
        let tries = &self.watched().tries;
        let mut each = search::tally(&tries[..index], self.text.len());
        if let Some(one) = tries.get(index) {
            (one.compared().start..frame.position).for_each(|letter| each[letter] += 1);
        }
        vec![tally(self.method, &each)]
    }
}

fn placing(index: usize, one: &Try) -> Placing {
    Placing {
        number: index + 1,
        shift: one.shift,
        kept: one.kept,
        matched: one.matched,
        failed: one.end == End::Mismatch,
    }
}
