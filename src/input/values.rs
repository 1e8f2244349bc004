//! Turns the cells of a table into its values, or finds the first that is none.

use std::ops::Range;

use super::number::{self, Number};
use super::row::Row;
use super::table::{Fault, Problem};
use super::token::{Kind, Span};

#[derive(Default)]
pub(super) struct Values {
    pub values: Vec<i32>,
    pub spans: Vec<Range<u32>>,
    pub blanks: Vec<usize>,
    pub fault: Option<Fault>,
}

pub(super) fn read(row: &Row, text: &str, limit: usize) -> Values {
    let mut reader = Reader {
        text,
        limit,
        read: Values::default(),
    };
    reader.read.values.reserve(row.cells.len().min(limit));
    reader.read.spans.reserve(row.cells.len().min(limit));
    reader.read.fault = reader.read_cells(row).err().or(row.fault);
    reader.read
}

struct Reader<'a> {
    text: &'a str,
    limit: usize,
    read: Values,
}

impl Reader<'_> {
    fn read_cells(&mut self, row: &Row) -> Result<(), Fault> {
        let (underscore, cells) = row.split_underscore(self.text);
        if let Some(underscore) = underscore {
            self.push(-1, underscore.span)?;
        }
        if let Some((span, _)) = row.packed(self.text) {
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
                Kind::Text | Kind::Quoted | Kind::Tie | Kind::Stop => fault(Problem::Stray),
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
