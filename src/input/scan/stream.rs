//! Collects the tokens of a text: the gaps between them, the empty cells, and the limits.

use crate::input::table::{Fault, Problem, Settings, Things};
use crate::input::token::{Gap, Kind, Span, Token};

/// The most tokens that are not numbers. Each may become a row, which costs far more than a value.
const MOST_OTHERS: usize = 3_000_000;

#[derive(Default)]
pub(in crate::input) struct Scan {
    pub tokens: Vec<Token>,
    /// Comments and bullets that stood among numbers.
    pub asides: Vec<Span>,
    /// Why and where scanning gave up.
    pub overflow: Option<Fault>,
}

pub(super) struct Stream {
    pub settings: Settings,
    /// The strongest gap since the last token.
    pub gap: Gap,
    /// The separator that began a cell which is empty so far.
    open_cell: Option<Gap>,
    numbers_in_a_row: usize,
    others: usize,
    pub scan: Scan,
}

impl Stream {
    pub fn new(settings: Settings) -> Self {
        Self {
            settings,
            gap: Gap::Line,
            open_cell: None,
            numbers_in_a_row: 0,
            others: 0,
            scan: Scan::default(),
        }
    }

    pub fn last(&self) -> Option<&Token> {
        self.scan.tokens.last()
    }

    /// How many numbers the tokens end with.
    pub fn last_numbers(&self) -> usize {
        self.numbers_in_a_row
    }

    pub fn end_row(&mut self) {
        self.gap = Gap::Line;
        self.open_cell = None;
    }

    /// A separator that stands only between cells, so that at the start of a line one is empty.
    pub fn divide(&mut self, gap: Gap, at: usize) {
        if self.gap == Gap::Line && self.open_cell.is_none() {
            self.push(Kind::Empty, 0, Span::new(at, at));
        }
        self.separate(gap, at);
    }

    pub fn separate(&mut self, gap: Gap, at: usize) {
        if self
            .open_cell
            .is_some_and(|open| (open == Gap::Wall) == (gap == Gap::Wall))
        {
            self.push(Kind::Empty, 0, Span::new(at, at));
        }
        self.gap = self.gap.max(gap);
        self.open_cell = Some(gap);
    }

    pub fn push(&mut self, kind: Kind, value: i32, span: Span) {
        let token = Token {
            span,
            value,
            kind,
            gap: self.gap,
        };
        self.gap = Gap::Space;
        self.open_cell = None;
        if token.is_number() {
            self.numbers_in_a_row += 1;
        } else {
            self.numbers_in_a_row = 0;
            self.others += 1;
        }
        self.scan.tokens.push(token);
        if let Some(problem) = self.excess() {
            self.scan.overflow.get_or_insert((problem, span));
        }
    }

    /// Twice the limit on values leaves room for a row of positions.
    fn excess(&self) -> Option<Problem> {
        let Settings {
            each_line,
            max_values,
        } = self.settings;
        let numbers = self.scan.tokens.len() - self.others;
        let most_numbers = max_values.max(MOST_OTHERS);
        if self.numbers_in_a_row / 2 > max_values && !each_line {
            Some(Problem::TooMany(max_values))
        } else if numbers / 2 > most_numbers {
            Some(Problem::TooMuch(2 * most_numbers, Things::Numbers))
        } else {
            (self.others > MOST_OTHERS).then_some(Problem::TooMuch(MOST_OTHERS, Things::Others))
        }
    }
}
