//! Collects the tokens of a text: the gaps between them, the empty cells, and the limits.

use crate::input::table::{Fault, Problem, Settings, Things};
use crate::input::token::{Gap, Span, Token};

/// The most tokens that are not numbers. Each may become a row, which costs far more than a value.
const MOST_OTHERS: usize = 3_000_000;

pub(in crate::input) struct Stream {
    pub tokens: Vec<Token>,
    /// Comments and bullets that stood among numbers.
    pub asides: Vec<Span>,
    /// Why and where scanning gave up.
    pub overflow: Option<Fault>,
    pub(super) settings: Settings,
    /// The strongest gap since the last token.
    pub(super) gap: Gap,
    /// How many numbers the tokens end with.
    pub(super) last_numbers: usize,
    /// The separator that began a cell which is empty so far.
    open_cell: Option<Gap>,
    others: usize,
}

impl Stream {
    pub(super) fn new(settings: Settings) -> Self {
        Self {
            tokens: Vec::new(),
            asides: Vec::new(),
            overflow: None,
            settings,
            gap: Gap::Line,
            last_numbers: 0,
            open_cell: None,
            others: 0,
        }
    }

    pub(super) fn end_row(&mut self) {
        self.gap = Gap::Line;
        self.open_cell = None;
    }

    /// Two separators have an empty cell between them. So has the start of a line and a separator
    /// that, unlike a bar, cannot be the edge of a grid.
    pub(super) fn separate(&mut self, gap: Gap, can_be_edge: bool, at: usize) {
        let ends_empty_cell = match self.open_cell {
            Some(open) => (open == Gap::Wall) == (gap == Gap::Wall),
            None => self.gap == Gap::Line && !can_be_edge,
        };
        if ends_empty_cell {
            self.push(Token::empty(at, self.gap));
        }
        self.gap = self.gap.max(gap);
        self.open_cell = Some(gap);
    }

    pub(super) fn push(&mut self, token: Token) {
        self.gap = Gap::Space;
        self.open_cell = None;
        if token.is_number() {
            self.last_numbers += 1;
        } else {
            self.last_numbers = 0;
            self.others += 1;
        }
        self.tokens.push(token);
        if let Some(problem) = self.excess() {
            self.overflow.get_or_insert((problem, token.span));
        }
    }

    /// Twice the limit on values leaves room for a row of positions.
    fn excess(&self) -> Option<Problem> {
        let max_values = self.settings.max_values;
        let most_numbers = max_values.max(MOST_OTHERS);
        if self.last_numbers / 2 > max_values && !self.settings.each_line {
            Some(Problem::TooMany(max_values))
        } else if (self.tokens.len() - self.others) / 2 > most_numbers {
            Some(Problem::TooMuch(2 * most_numbers, Things::Numbers))
        } else {
            (self.others > MOST_OTHERS).then_some(Problem::TooMuch(MOST_OTHERS, Things::Others))
        }
    }
}
