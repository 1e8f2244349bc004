//! Splits text into plain integers as it arrives, holding one unfinished integer at most.
//!
//! Nearly all of a long table is short ASCII numbers between blanks and commas, and a tight loop
//! reads those. Whatever else it meets, a number cut by the end of a chunk included, goes character by
//! character through the general rules. Lines and columns are counted apart, a chunk at a time.

use std::num::IntErrorKind::{NegOverflow, PosOverflow};

use crate::judge::{Refusal, TokenFlaw};

/// No integer is this long, so a longer token is refused without waiting for its end.
const LONGEST_TOKEN: usize = 24;
/// Any number of this many digits fits an `i32`.
const SAFE_DIGITS: usize = 9;

#[derive(Default)]
pub struct Integers {
    token: String,
    count: usize,
    /// Whether a value has come since the last comma.
    cell_is_filled: bool,
    /// Where the present chunk starts.
    place: Place,
}

impl Integers {
    /// Adds to `values` the integers that end in `chunk`, up to the first flaw.
    pub fn read(&mut self, chunk: &str, values: &mut Vec<i32>) -> Result<(), Refusal> {
        let mut done = 0;
        loop {
            if self.token.is_empty() {
                done += self.read_common(&chunk.as_bytes()[done..], values);
            }
            let Some(c) = chunk[done..].chars().next() else {
                self.place.pass(chunk);
                return Ok(());
            };
            if let Err(flaw) = self.read_char(c, values) {
                self.place.pass(&chunk[..done]);
                return Err(self.refusal(flaw));
            }
            done += c.len_utf8();
        }
    }

    /// Adds the last integer, if nothing followed it.
    pub fn finish(&mut self, values: &mut Vec<i32>) -> Result<(), Refusal> {
        self.end_token(values).map_err(|flaw| self.refusal(flaw))?;
        match self.count {
            0 => Err(Refusal::NoValues),
            _ => Ok(()),
        }
    }

    /// Reads as far as nothing is unusual, and returns how many bytes that is.
    fn read_common(&mut self, bytes: &[u8], values: &mut Vec<i32>) -> usize {
        let (mut rest, mut is_filled, before) = (bytes, self.cell_is_filled, values.len());
        loop {
            if let Some((value, after)) = short_integer(rest) {
                values.push(value);
                (rest, is_filled) = (after, true);
            }
            match rest {
                [blank, after @ ..] if blank.is_ascii_whitespace() => rest = after,
                [b',', after @ ..] if is_filled => (rest, is_filled) = (after, false),
                _ => break,
            }
        }
        self.count += values.len() - before;
        self.cell_is_filled = is_filled;
        bytes.len() - rest.len()
    }

    fn read_char(&mut self, c: char, values: &mut Vec<i32>) -> Result<(), TokenFlaw> {
        let is_comma = matches!(c, ',' | ';');
        let ends_token = is_comma
            || c.is_whitespace()
            || matches!(c, '[' | ']' | '{' | '}' | '(' | ')' | '\u{feff}');
        if ends_token || self.token.len() > LONGEST_TOKEN {
            self.end_token(values)?;
        }
        if is_comma && !std::mem::take(&mut self.cell_is_filled) {
            return Err(TokenFlaw::EmptyCell);
        }
        if !ends_token {
            self.token.push(if c == '−' { '-' } else { c });
        }
        Ok(())
    }

    fn end_token(&mut self, values: &mut Vec<i32>) -> Result<(), TokenFlaw> {
        if self.token.is_empty() {
            return Ok(());
        }
        // `0012` is four values elsewhere, so it must not pass for 12 here.
        let is_padded = matches!(
            self.token.trim_start_matches(['-', '+']).as_bytes(),
            [b'0', _, ..]
        );
        let flaw = match self.token.parse::<i32>() {
            Ok(value) if !is_padded => {
                values.push(value);
                self.token.clear();
                self.count += 1;
                self.cell_is_filled = true;
                return Ok(());
            }
            Err(error) if !is_padded && matches!(error.kind(), PosOverflow | NegOverflow) => {
                TokenFlaw::TooLarge
            }
            _ => TokenFlaw::NotPlain,
        };
        Err(flaw(self.token.clone()))
    }

    fn refusal(&self, flaw: TokenFlaw) -> Refusal {
        Refusal::BadToken {
            line: self.place.lines + 1,
            column: self.place.columns + 1 - self.token.chars().count(),
            entry: self.count + 1,
            flaw,
        }
    }
}

/// The integer that starts `bytes`, and what follows it, if it is short, has no leading zero and is
/// followed by a blank or a comma.
#[inline]
fn short_integer(bytes: &[u8]) -> Option<(i32, &[u8])> {
    let is_negative = *bytes.first()? == b'-';
    let digits = &bytes[usize::from(is_negative)..];
    let (mut value, mut len) = (0, 0);
    while len < SAFE_DIGITS && digits.get(len)?.is_ascii_digit() {
        value = 10 * value + i32::from(digits[len] - b'0');
        len += 1;
    }
    let next = *digits.get(len)?;
    let is_plain = len == 1 || len > 1 && digits[0] != b'0';
    (is_plain && (next.is_ascii_whitespace() || next == b','))
        .then(|| (if is_negative { -value } else { value }, &digits[len..]))
}

/// The lines, and the characters of the present line, that have been passed.
#[derive(Default)]
struct Place {
    lines: usize,
    columns: usize,
    last_byte: u8,
}

impl Place {
    fn pass(&mut self, text: &str) {
        let bytes = text.as_bytes();
        let (Some(&first), Some(&last)) = (bytes.first(), bytes.last()) else {
            return;
        };
        let breaks = |before: u8, byte: u8| (byte == b'\r') | (byte == b'\n') & (before != b'\r');
        // Counting in bytes, a short stretch at a time, lets the compiler use vector instructions.
        let in_stretch = |(before, stretch): (&[u8], &[u8])| {
            let pairs = before.iter().zip(stretch);
            usize::from(pairs.fold(0_u8, |sum, (&a, &b)| sum + u8::from(breaks(a, b))))
        };
        let stretches = bytes.chunks(128).zip(bytes[1..].chunks(128));
        let later_breaks: usize = stretches.map(in_stretch).sum();
        self.lines += usize::from(breaks(self.last_byte, first)) + later_breaks;
        self.last_byte = last;

        let last_break = match later_breaks > 0 || matches!(first, b'\r' | b'\n') {
            true => text.rfind(['\r', '\n']),
            false => None,
        };
        self.columns = match last_break {
            Some(index) => text[index + 1..].chars().count(),
            None => self.columns + text.chars().count(),
        };
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lab::Random;

    fn read<'a>(chunks: impl IntoIterator<Item = &'a str>) -> (Vec<i32>, String) {
        let (mut integers, mut values) = (Integers::default(), Vec::new());
        let outcome = chunks
            .into_iter()
            .try_for_each(|chunk| integers.read(chunk, &mut values))
            .and_then(|()| integers.finish(&mut values));
        (values, format!("{outcome:?}"))
    }

    /// In chunks of one character, no number is read by the tight loop.
    #[test]
    fn values_and_flaws_do_not_depend_on_the_chunks() {
        let numbers = ["0", "7", "-1", "−1", "+2", "120", "999999999", "2147483647"];
        let gaps = [
            " ", ", ", ",", "\n", "\r\n", "\r", "\t", ";", "] [", "\u{a0}",
        ];
        let flaws = ["", "007", "-", "1x", "2147483648", ",,", "1-1", "é"];
        let mut random = Random::new(1970);
        for count in 0..500 {
            let mut pick = |pieces: &[&'static str]| pieces[random.below(pieces.len())];
            let mut text: String = (0..count % 100)
                .flat_map(|_| [pick(&numbers), pick(&gaps)])
                .collect();
            text.extend([pick(&flaws), pick(&gaps)]);
            assert_eq!(
                read([&text[..]]),
                read(text.split_inclusive(|_| true)),
                "{text:?}"
            );
        }
    }

    #[test]
    fn a_flaw_has_its_line_and_column_after_any_line_ends() {
        let (values, outcome) = read(["0\r", "\n1\r2\n\n−1 ", "3 4", "x 5"]);
        assert_eq!(values, [0, 1, 2, -1, 3]);
        assert!(
            outcome.contains("line: 5, column: 6, entry: 6"),
            "{outcome}"
        );
    }
}
