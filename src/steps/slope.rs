//! The largest π part of the way through an adjustment, recorded from the steps of the validator.

use serde::Serialize;

use crate::strong::Slopes;
use crate::trace::Step;

/// More would only crowd the picture.
const KEPT_DROPS: usize = 8;

/// The last slope, and how the current value has moved it.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Slope {
    /// Its first position.
    pub(super) start: usize,
    /// Its height there.
    head: i32,
    /// The latest drops.
    drops: Vec<Fall>,
    drop_count: usize,
    split_count: usize,
    /// The position of a value that was found above this slope.
    above: Option<u32>,
    /// The latest value query, if it was about this slope.
    compare: Option<Step>,
    /// The part of the largest π before `start`.
    #[serde(skip)]
    fixed: Vec<i32>,
}

/// One drop of a slope's head.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Fall {
    start: usize,
    from: u32,
    to: u32,
}

impl Slope {
    pub(super) fn of(validator: &Slopes) -> Self {
        let (start, mut fixed) = (validator.slope_start(), validator.largest_pi());
        let head = fixed[start - 1];
        fixed.truncate(start - 1);
        Self {
            start,
            head,
            drops: Vec::new(),
            drop_count: 0,
            split_count: 0,
            above: None,
            compare: None,
            fixed,
        }
    }

    pub(super) fn apply(&mut self, step: Step) {
        match step {
            Step::Height {
                position,
                excess: 1..,
            } => self.above = Some(position),
            Step::Compare { .. } => self.compare = Some(step),
            Step::Drop { from, to } => {
                if self.drops.len() == KEPT_DROPS {
                    self.drops.remove(0);
                }
                self.drops.push(Fall {
                    start: self.start,
                    from,
                    to,
                });
                self.drop_count += 1;
                self.move_to(self.start, to);
            }
            Step::Split { end, head } => {
                self.fixed
                    .extend((self.head..).take(end as usize + 1 - self.start));
                self.split_count += 1;
                self.move_to(end as usize + 1, head);
            }
            _ => {}
        }
    }

    fn move_to(&mut self, start: usize, head: u32) {
        (self.start, self.head, self.compare) = (start, head as i32, None);
    }

    /// The largest π of positions 1 to `length`.
    pub(super) fn largest_pi(&self, length: usize) -> Vec<i32> {
        self.fixed
            .iter()
            .copied()
            .chain(self.head..)
            .take(length)
            .collect()
    }
}
