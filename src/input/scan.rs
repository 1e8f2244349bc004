//! Normalises a text into tokens: separators become gaps, and decoration disappears.

use super::Settings;
use super::chars::{fold, is_blank, is_line_break};
use super::lexeme::{atom_len, comment_len, comment_mark, quotes_values, tie_len};
use super::line::{self, Habits};
use super::markup::{self, Markup};
use super::message::{Fault, Problem, Things};
use super::number::{self, Number, is_digit};
use super::token::{Gap, Kind, Span, Token};

/// The most tokens that are not numbers. Each may become a row, which costs far more than a value.
const MOST_OTHERS: usize = 3_000_000;

pub(super) struct Scan {
    pub tokens: Vec<Token>,
    /// Comments and bullets that stood among numbers.
    pub asides: Vec<Span>,
    /// Why and where scanning gave up.
    pub overflow: Option<Fault>,
}

pub(super) fn scan(text: &str, settings: Settings) -> Scan {
    let mut scanner = Scanner {
        text,
        settings,
        at: 0,
        line: Line::default(),
        gap: Gap::Line,
        open_cell: None,
        in_html_row: false,
        latex_depth: 0,
        numbers_in_a_row: 0,
        others: 0,
        scan: Scan {
            tokens: Vec::new(),
            asides: Vec::new(),
            overflow: None,
        },
    };
    while scanner.at < text.len() && scanner.scan.overflow.is_none() {
        scanner.scan_line();
    }
    scanner.scan
}

/// What is known about the line being scanned.
#[derive(Default)]
struct Line {
    end: usize,
    habits: Habits,
    /// Whether a search for a closing `"` or `'` has failed, and so would fail again.
    unclosed: [bool; 2],
    /// The closing mark of a quotation whose inside is scanned as values.
    closing_quote: Option<usize>,
    /// Whether values came last, so that a comment here is about them and holds none.
    after_values: bool,
    /// Whether a list has been opened with `<`.
    in_angles: bool,
}

struct Scanner<'a> {
    text: &'a str,
    settings: Settings,
    at: usize,
    line: Line,
    /// The strongest gap since the last token.
    gap: Gap,
    /// The separator that began a cell which is empty so far.
    open_cell: Option<Gap>,
    in_html_row: bool,
    latex_depth: usize,
    numbers_in_a_row: usize,
    others: usize,
    scan: Scan,
}

impl<'a> Scanner<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at.min(self.line.end)..self.line.end]
    }

    fn scan_line(&mut self) {
        let rest = &self.text[self.at..];
        let line = &rest[..rest.find(is_line_break).unwrap_or(rest.len())];
        let end = self.at + line.len();
        if !line::is_frame(line) {
            self.line = Line {
                end,
                habits: Habits::of(line),
                ..Line::default()
            };
            self.skip_margin();
            while let Some(c) = self.rest().chars().next() {
                self.step(c);
            }
        }
        if !self.in_html_row {
            self.end_row();
        }
        // A tag may have run over the end of the line.
        if self.at <= end {
            self.at = end + self.text[end..].chars().next().map_or(0, char::len_utf8);
        }
    }

    /// Skips what opens a comment, a quotation or an item of a list.
    fn skip_margin(&mut self) {
        self.at += line::margin_len(self.rest());
        if let Some(item) = line::after_bullet(self.rest()) {
            // Before the very first number, it may have been meant as a value.
            if item.starts_with(is_digit) && self.scan.tokens.is_empty() {
                self.scan.asides.push(Span::new(self.at, self.at + 1));
            }
            self.at = self.line.end - item.len();
        } else if let Some(digits) = line::item_number(self.rest()) {
            self.push_atom(digits);
            self.push(Kind::Tie, 1);
        }
    }

    fn step(&mut self, c: char) {
        let (rest, len, habits) = (self.rest(), c.len_utf8(), self.line.habits);
        if let Some((value, len)) = number::plain_integer(rest).filter(|_| !habits.decimal_commas) {
            return self.push_token(Kind::Integer, value, len);
        }
        match fold(c) {
            ' ' => self.at += len,
            ',' | ';' => self.divider(Gap::Comma, len),
            '\t' | '|' if habits.doubled_walls && rest[len..].starts_with(c) => self.at += len,
            '\t' | '|' => self.separator(Gap::Wall, len),
            '{' if self.latex_depth > 0 => self.markup(Markup::Group, len),
            '}' if self.latex_depth > 0 => {
                self.latex_depth -= 1;
                self.at += len;
            }
            '(' | '[' | '{' => self.push(Kind::Open, len),
            ')' | ']' | '}' => self.push(Kind::Close, len),
            '<' if matches!(number::first_digit(&rest[len..]), Some((0 | -1, _)))
                && !self.line.after_values =>
            {
                self.line.in_angles = true;
                self.push(Kind::Open, len);
            }
            '>' if std::mem::take(&mut self.line.in_angles) => self.push(Kind::Close, len),
            '"' | '\'' => self.quotation(c),
            '#' | '%' | '/' if self.line.after_values && comment_len(rest) > 0 => {
                let end = self.at + comment_len(rest);
                self.scan.asides.push(Span::new(self.at, end));
                self.at = end;
            }
            '/' | '*' if comment_mark(rest) => self.at += 2,
            mark @ ('$' | '`') if habits.pairs(mark) => self.at += len,
            '&' if rest.starts_with("&[") => self.at += len,
            // The full stop of a sentence that ends in a list.
            '.' if rest[len..].trim_start().is_empty() && self.follows(Kind::Close) => {
                self.at += len
            }
            _ if is_blank(c) => self.at += len,
            _ if tie_len(rest) > 0 => self.push(Kind::Tie, tie_len(rest)),
            _ => match markup::recognise(&self.text[self.at..]) {
                Some((markup, len)) => self.markup(markup, len),
                None if c == '&' && number::minus_sign(rest).is_none() => {
                    self.divider(Gap::Wall, len)
                }
                None => self.atom(),
            },
        }
    }

    fn follows(&self, kind: Kind) -> bool {
        self.scan
            .tokens
            .last()
            .is_some_and(|last| last.kind == kind)
    }

    fn markup(&mut self, markup: Markup, len: usize) {
        match markup {
            Markup::Token(kind) => return self.push(kind, len),
            Markup::Cell => return self.separator(Gap::Wall, len),
            Markup::Style => {}
            Markup::Group => self.latex_depth += 1,
            Markup::Break if self.in_html_row => {}
            Markup::Break | Markup::RowStart | Markup::RowEnd => {
                self.in_html_row = markup == Markup::RowStart;
                self.end_row();
            }
        }
        self.at += len;
    }

    fn end_row(&mut self) {
        self.gap = Gap::Line;
        self.open_cell = None;
    }

    /// A separator that stands only between cells, so that at the start of a line one is empty.
    fn divider(&mut self, gap: Gap, len: usize) {
        if self.gap == Gap::Line && self.open_cell.is_none() {
            self.push(Kind::Empty, 0);
        }
        self.separator(gap, len);
    }

    fn separator(&mut self, gap: Gap, len: usize) {
        if self.open_cell == Some(gap) {
            self.push(Kind::Empty, 0);
        }
        self.gap = self.gap.max(gap);
        self.open_cell = Some(gap);
        self.at += len;
    }

    fn quotation(&mut self, mark: char) {
        let inside = &self.rest()[mark.len_utf8()..];
        let closes_values = self.line.closing_quote == Some(self.at);
        self.at += mark.len_utf8();
        let unclosed = &mut self.line.unclosed[usize::from(fold(mark) == '"')];
        if closes_values || *unclosed {
            return;
        }
        let Some((len, closing)) = inside.char_indices().find(|&(_, c)| fold(c) == fold(mark))
        else {
            *unclosed = true;
            return;
        };
        if self.line.closing_quote < Some(self.at) && quotes_values(&inside[..len]) {
            self.line.closing_quote = Some(self.at + len);
        } else {
            self.push(if len == 0 { Kind::Empty } else { Kind::Quoted }, len);
            self.at += closing.len_utf8();
        }
    }

    /// Takes a run of characters with no separator in it.
    fn atom(&mut self) {
        let rest = self.rest();
        let atom = &rest[..atom_len(rest, self.line.habits)];
        let end = self.at + atom.len();
        let is_emphasis = |c| matches!(c, '*' | '_') && self.line.habits.pairs(c);
        let opened = atom.trim_start_matches(is_emphasis);
        let bare = opened.trim_end_matches(is_emphasis);
        if bare.is_empty() && atom.len() == 1 {
            self.push(Kind::Text, 1);
        } else if !bare.is_empty() {
            self.at = end - opened.len();
            self.push_atom(bare);
        }
        self.at = end;
    }

    /// Whether what starts here neither touches the token before it nor goes on with a sentence.
    fn is_own_cell(&self) -> bool {
        self.gap > Gap::Space
            || self.scan.tokens.last().is_none_or(|last| match last.kind {
                Kind::Text | Kind::Quoted => {
                    last.gap == Gap::Line && (last.span.end as usize) < self.at
                }
                kind => kind != Kind::Close,
            })
    }

    fn push_atom(&mut self, atom: &str) {
        let asked = atom.strip_suffix(['?', '？']);
        if asked == Some("") && self.is_own_cell() {
            return self.push(Kind::Blank, atom.len());
        }
        let ends_sentence = self.rest()[atom.len()..].trim().is_empty();
        let atom = asked
            .filter(|number| ends_sentence && number::parse(number).is_some())
            .unwrap_or(atom);
        match number::parse(atom) {
            Some(Number::Integer(value)) => self.push_token(Kind::Integer, value, atom.len()),
            Some(_) => self.push(Kind::Numeral, atom.len()),
            None if number::minus_sign(atom) == Some(atom.len()) => {
                self.push(Kind::Dash, atom.len())
            }

            None if atom.trim_matches(['.', '…', '⋯']).is_empty() && atom != "." => {
                self.push(Kind::Ellipsis, atom.len());
            }
            None => self.push(Kind::Text, atom.len()),
        }
    }

    fn push(&mut self, kind: Kind, len: usize) {
        self.push_token(kind, 0, len);
    }

    fn push_token(&mut self, kind: Kind, value: i32, len: usize) {
        let token = Token {
            span: Span::new(self.at, self.at + len),
            value,
            kind,
            gap: self.gap,
        };
        self.at += len;
        self.gap = Gap::Space;
        self.open_cell = None;
        if !token.is_bracket() {
            self.line.after_values = token.is_number();
        }
        if token.is_number() {
            self.numbers_in_a_row += 1;
        } else {
            self.numbers_in_a_row = 0;
            self.others += 1;
        }
        self.scan.tokens.push(token);
        if let Some(problem) = self.excess() {
            self.scan.overflow = Some((problem, token.span));
            self.line.end = self.at;
        }
    }

    /// Twice the limit on values leaves room for a row of positions.
    fn excess(&self) -> Option<Problem> {
        let Settings {
            each_line,
            max_values,
        } = self.settings;
        let numbers = self.scan.tokens.len() - self.others;
        if self.numbers_in_a_row / 2 > max_values && !each_line {
            Some(Problem::TooMany(max_values))
        } else if numbers / 2 > max_values.max(MOST_OTHERS) {
            Some(Problem::TooMuch(
                2 * max_values.max(MOST_OTHERS),
                Things::Numbers,
            ))
        } else {
            (self.others > MOST_OTHERS).then_some(Problem::TooMuch(MOST_OTHERS, Things::Others))
        }
    }
}
