//! Splits characters into plain integers as they arrive, holding one integer at most.

use std::num::IntErrorKind::{NegOverflow, PosOverflow};

use crate::judge::{Refusal, TokenFlaw};

/// No integer is this long, so a longer token is refused without waiting for its end.
const LONGEST_TOKEN: usize = 24;

#[derive(Default)]
pub struct Integers {
    token: String,
    count: usize,
    /// Whether a value has come since the last comma.
    cell_is_filled: bool,
    /// The lines, and the characters of this line, before the next character.
    lines: usize,
    columns: usize,
    previous: char,
}

impl Integers {
    /// The integer that `c` ends, if it ends one.
    pub fn push(&mut self, c: char) -> Result<Option<i32>, Refusal> {
        let is_comma = matches!(c, ',' | ';');
        let ends_token = is_comma
            || c.is_whitespace()
            || matches!(c, '[' | ']' | '{' | '}' | '(' | ')' | '\u{feff}');
        let value = if ends_token || self.token.len() > LONGEST_TOKEN {
            self.take()?
        } else {
            None
        };
        if is_comma && !std::mem::take(&mut self.cell_is_filled) {
            return Err(self.error(TokenFlaw::EmptyCell));
        }
        if !ends_token {
            self.token.push(if c == '−' { '-' } else { c });
        }
        match (std::mem::replace(&mut self.previous, c), c) {
            ('\r', '\n') => {}
            (_, '\r' | '\n') => (self.lines, self.columns) = (self.lines + 1, 0),
            _ => self.columns += 1,
        }
        Ok(value)
    }

    /// The last integer, if nothing followed it.
    pub fn finish(&mut self) -> Result<Option<i32>, Refusal> {
        match self.take()? {
            None if self.count == 0 => Err(Refusal::NoValues),
            value => Ok(value),
        }
    }

    fn take(&mut self) -> Result<Option<i32>, Refusal> {
        if self.token.is_empty() {
            return Ok(None);
        }
        // `0012` is four values elsewhere, so it must not pass for 12 here.
        let is_padded = matches!(
            self.token.trim_start_matches(['-', '+']).as_bytes(),
            [b'0', _, ..]
        );
        let flaw = match self.token.parse::<i32>() {
            Ok(value) if !is_padded => {
                self.token.clear();
                self.count += 1;
                self.cell_is_filled = true;
                return Ok(Some(value));
            }
            Err(error) if !is_padded && matches!(error.kind(), PosOverflow | NegOverflow) => {
                TokenFlaw::TooLarge
            }
            _ => TokenFlaw::NotPlain,
        };
        Err(self.error(flaw(self.token.clone())))
    }

    fn error(&self, flaw: TokenFlaw) -> Refusal {
        Refusal::BadToken {
            line: self.lines + 1,
            column: self.columns + 1 - self.token.chars().count(),
            entry: self.count + 1,
            flaw,
        }
    }
}
