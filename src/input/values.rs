//! Turns the cells of a table into its values, or finds the first that is none.

use std::ops::Range;

use super::message::{Fault, Note, Problem, Remark};
use super::number::{self, Number};
use super::token::{Kind, Span, Token};

#[derive(Default)]
pub(super) struct Values {
    pub values: Vec<i32>,
    pub spans: Vec<Range<u32>>,
    pub blanks: Vec<usize>,
    pub remark: Option<Remark>,
    pub fault: Option<Fault>,
}

pub(super) fn read(cells: &[Token], text: &str, limit: usize) -> Values {
    let mut reader = Reader {
        text,
        limit,
        read: Values::default(),
    };
    reader.read.values.reserve(cells.len().min(limit));
    reader.read.spans.reserve(cells.len().min(limit));
    reader.read.fault = reader.read_cells(cells).err();
    reader.read
}

/// How many values the cells hold, if all are readable.
pub(super) fn count(cells: &[Token], text: &str) -> usize {
    match digit_string(cells, text) {
        Some(span) => span
            .of(text)
            .chars()
            .filter(|&c| number::is_digit(c))
            .count(),
        None => cells.iter().filter(|cell| !cell.is_bracket()).count(),
    }
}

/// A table written without separators, such as `001201` or `-100120`.
fn digit_string(cells: &[Token], text: &str) -> Option<Span> {
    let [cell] = cells else { return None };
    let several = !matches!(cell.integer(), Some(0 | -1));
    (several && cell.can_start_table(text) && number::is_digit_string(cell.text(text)))
        .then_some(cell.span)
}

struct Reader<'a> {
    text: &'a str,
    limit: usize,
    read: Values,
}

impl Reader<'_> {
    fn read_cells(&mut self, cells: &[Token]) -> Result<(), Fault> {
        if let Some(span) = digit_string(cells, self.text) {
            self.read.remark = Some((Note::DigitString, span));
            return self.push_digits(span);
        }
        let two_digits_each = cells
            .iter()
            .all(|cell| cell.text(self.text).chars().count() == 2);

        for cell in cells {
            let fault = |problem| Err((problem, cell.span));
            match cell.kind {
                Kind::Integer => self.push(cell.value, cell.span),
                Kind::Blank => {
                    let at = self.read.values.len();
                    self.push(0, cell.span).map(|()| self.read.blanks.push(at))
                }
                Kind::Numeral => match number::parse(cell.text(self.text)) {
                    Some(Number::Padded(value)) if two_digits_each => self.push(value, cell.span),
                    Some(Number::Padded(_)) => fault(Problem::LeadingZero),
                    Some(Number::Touching) => self.push_touching(cell.span),
                    Some(Number::Fraction) => fault(Problem::Fraction),
                    _ => fault(Problem::TooLarge),
                },
                Kind::Open | Kind::Close => Ok(()),

                Kind::Empty => fault(Problem::Missing),
                Kind::Dash => fault(Problem::LoneMinus),
                Kind::Ellipsis => fault(Problem::Ellipsis),
                Kind::Text | Kind::Quoted | Kind::Tie => fault(Problem::Stray),
            }?;
        }
        Ok(())
    }

    fn push(&mut self, value: i32, span: Span) -> Result<(), Fault> {
        if self.read.values.len() == self.limit {
            return Err((Problem::TooMany(self.limit), span));
        }
        self.read.values.push(value);
        self.read.spans.push(span.into());
        Ok(())
    }

    fn push_digits(&mut self, mut rest: Span) -> Result<(), Fault> {
        while let Some((value, len)) = number::first_digit(rest.of(self.text)) {
            let end = rest.start + len as u32;
            self.push(value, Span { end, ..rest })?;
            rest.start = end;
        }
        Ok(())
    }

    /// Reads `12-1-1`: a number, and then any count of −1.
    fn push_touching(&mut self, mut rest: Span) -> Result<(), Fault> {
        while rest.start < rest.end {
            let atom = rest.of(self.text);
            let unsigned = &atom[number::minus_sign(atom).unwrap_or(0)..];
            let len = atom.len() - unsigned.trim_start_matches(number::is_digit).len();
            let span = Span {
                end: rest.start + len as u32,
                ..rest
            };
            match number::parse(&atom[..len]) {
                Some(Number::Integer(value)) => self.push(value, span)?,
                Some(Number::Padded(_)) => return Err((Problem::LeadingZero, span)),
                _ => return Err((Problem::TooLarge, span)),
            }
            rest.start = span.end;
        }
        Ok(())
    }
}
