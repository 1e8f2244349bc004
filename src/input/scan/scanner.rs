//! Normalises a text into tokens: separators become gaps, and decoration disappears.

use super::lexeme::{comment_len, comment_mark, holds_list, key_len, tie_len};
use super::line::{self, Habits, Marker};
use super::markup::{self, Markup};
use super::stream::Stream;
use crate::input::chars::{fold, is_line_break};
use crate::input::number::{self, is_digit};
use crate::input::table::Settings;
use crate::input::token::{Gap, Kind, Span, Token};

pub(in crate::input) fn scan(text: &str, settings: Settings) -> Stream {
    let mut scanner = Scanner {
        text,
        at: 0,
        line: Line::default(),
        in_html_row: false,
        latex_depth: 0,
        out: Stream::new(settings),
    };
    while scanner.at < text.len() && scanner.out.overflow.is_none() {
        scanner.scan_line();
    }
    scanner.out
}

/// What is known about the line being scanned.
#[derive(Default)]
pub(super) struct Line {
    end: usize,
    pub habits: Habits,
    /// Whether a search for a closing `"` or `'` has failed, and so would fail again.
    pub unclosed: [bool; 2],
    /// Where a quotation ends whose inside is being scanned, and whether it is a list.
    pub quotation: Option<(usize, bool)>,
    /// Whether values came last, so that a comment here is about them.
    after_values: bool,
    /// Whether a list has been opened with `<`.
    in_angles: bool,
    open_brackets: usize,
    /// The number of the last numbered item.
    item: u32,
}

pub(super) struct Scanner<'a> {
    pub text: &'a str,
    pub at: usize,
    pub line: Line,
    in_html_row: bool,
    latex_depth: usize,
    pub out: Stream,
}

impl<'a> Scanner<'a> {
    /// What is left of the line, or of the quotation that is being scanned.
    pub fn rest(&self) -> &'a str {
        let quotation = self.line.quotation.filter(|&(end, _)| end > self.at);
        let end = quotation.map_or(self.line.end, |(end, _)| end);
        &self.text[self.at.min(end)..end]
    }

    fn next(&self, len: usize) -> Span {
        Span::new(self.at, self.at + len)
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
            while self.out.overflow.is_none()
                && let Some(c) = self.rest().chars().next()
            {
                self.step(c);
            }
        }
        if !self.in_html_row {
            self.out.end_row();
        }
        // A tag may have run over the end of the line.
        if self.at <= end && self.out.overflow.is_none() {
            self.at = end + self.text[end..].chars().next().map_or(0, char::len_utf8);
        }
    }

    /// Skips what opens a comment, a quotation or an item of a list.
    fn skip_margin(&mut self) {
        self.at += line::margin_len(self.rest());
        if let Some(item) = line::after_bullet(self.rest()) {
            // Before the very first number, it may have been meant as a value.
            if item.starts_with(is_digit) && self.out.tokens.is_empty() {
                self.out.asides.push(self.next(1));
            }
            self.at = self.line.end - item.len();
        }
    }

    fn step(&mut self, c: char) {
        let (rest, len, habits) = (self.rest(), c.len_utf8(), self.line.habits);
        if let Some((value, len)) = number::plain_integer(rest).filter(|_| !habits.decimal_commas) {
            return self.push_token(Kind::Integer, value, len);
        }
        if c != ' ' && self.marker(rest) {
            return;
        }
        match fold(c) {
            ',' => self.separator(Gap::Comma, false, len),
            ';' => self.separator(Gap::Semicolon, false, len),
            '\t' | '|' if habits.doubled_walls && rest[len..].starts_with(c) => self.at += len,
            '\t' | '|' => self.separator(Gap::Wall, true, len),
            blank if blank.is_whitespace() => self.at += len,
            '{' if self.latex_depth > 0 => self.markup(Markup::Group, len),
            '}' if self.latex_depth > 0 => {
                self.latex_depth -= 1;
                self.at += len;
            }
            '[' if key_len(rest) > 0 => self.push(Kind::Text, key_len(rest)),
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
            '\\' if rest[len..].starts_with('"') => self.at += len,
            '#' | '%' | '/' if self.line.after_values && comment_len(rest) > 0 => {
                self.comment(&rest[..comment_len(rest)]);
            }
            '/' | '*' if comment_mark(rest) => self.at += 2,
            mark @ ('$' | '`') if habits.pairs(mark) => self.at += len,
            '&' if rest.starts_with("&[") => self.at += len,

            '=' if self.starts_formula() => self.atom(),
            _ if tie_len(rest) > 0 => self.push(Kind::Tie, tie_len(rest)),
            _ => match markup::recognise(&self.text[self.at..]) {
                Some((markup, len)) => self.markup(markup, len),
                None if c == '&' && number::minus_sign(rest).is_none() => {
                    self.separator(Gap::Wall, false, len)
                }
                None => self.atom(),
            },
        }
    }

    /// Takes the marker of an item. Within a line, `1)` may as well end a list and `1.` a sentence,
    /// so there a number has to be the next in its series.
    fn marker(&mut self, rest: &str) -> bool {
        let Some(marker) = Marker::at(rest).filter(|_| self.line.open_brackets == 0) else {
            return false;
        };
        let number = marker.name.parse::<u32>().ok();
        let is_in_series = number.is_none_or(|number| {
            number.checked_sub(1) == Some(self.line.item)
                && (number > 1 || self.out.tokens.last().is_some_and(|last| last.is_text()))
        });
        let is_marker = self.out.gap == Gap::Line || marker.before_values && is_in_series;
        if is_marker {
            self.line.item = number.unwrap_or(0);
            self.at += marker.opening;
            self.push_atom(marker.name);
            self.push(Kind::Stop, marker.closing);
        }
        is_marker
    }

    fn comment(&mut self, comment: &str) {
        self.line.after_values = !holds_list(comment);
        if self.line.after_values {
            self.out.asides.push(self.next(comment.len()));
            self.at += comment.len();
        }
    }

    fn markup(&mut self, markup: Markup, len: usize) {
        match markup {
            Markup::Token(kind) => return self.push(kind, len),
            Markup::Cell => return self.separator(Gap::Wall, true, len),
            Markup::Style => {}
            Markup::Group => self.latex_depth += 1,
            Markup::Break if self.in_html_row => {}
            Markup::Break | Markup::RowStart | Markup::RowEnd => {
                self.in_html_row = markup == Markup::RowStart;
                self.out.end_row();
            }
        }
        self.at += len;
    }

    fn separator(&mut self, gap: Gap, can_be_edge: bool, len: usize) {
        self.out.separate(gap, can_be_edge, self.at);
        self.at += len;
    }

    pub fn push(&mut self, kind: Kind, len: usize) {
        self.push_token(kind, 0, len);
    }

    pub fn push_token(&mut self, kind: Kind, value: i32, len: usize) {
        let (line, before) = (&mut self.line, self.out.last_numbers);
        match kind {
            Kind::Open => line.open_brackets += 1,
            Kind::Close => {
                line.open_brackets = line.open_brackets.saturating_sub(1);
                // The last argument of a call is no table.
                line.after_values &= before != 1;
            }
            _ => line.after_values = matches!(kind, Kind::Integer | Kind::Numeral | Kind::Blank),
        }
        let mut token = Token::new(kind, self.next(len), self.out.gap, self.text);
        token.value = value;
        self.out.push(token);
        self.at += len;
    }
}
