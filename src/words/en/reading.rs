use super::English;
use crate::input::{Note, Noted, Problem, Things, Unreadable};
use crate::words::phrase::{grouped, quote};
use crate::words::reading::Reading;

impl Reading for English {
    fn note(&self, noted: &Noted) -> String {
        let quoted = quote(noted.piece.chars());
        match noted.note {
            Note::More(count) => format!("Left out {} more pieces of text.", grouped(count)),
            Note::LeftOut => format!("Left out {quoted}, which is not part of a failure table."),
            Note::Positions => {
                format!("Took the numbers that count up from {quoted} as positions, not as values.")
            }
            Note::Length => format!("Took {quoted} as the number of values, not as one of them."),
            Note::Word => format!("Took {quoted} as the word."),
            Note::DigitString => format!("Took each digit of {quoted} as one value."),
            Note::EmptyFirstCell => {
                format!("Left out the empty cell before the first value, {quoted}.")
            }
            Note::Label => format!("Took {quoted} as a label, not as a value."),
        }
    }

    fn unreadable(&self, error: &Unreadable) -> String {
        let Unreadable {
            problem,
            entry,
            piece,
            ..
        } = error;
        let (problem, quoted) = (*problem, quote(piece.chars()));
        match problem {
            Problem::Stray => {
                let hint = match piece.as_str() {
                    "O" | "o" => " It is a letter: did you mean the digit 0?",
                    "l" | "I" => " It is a letter: did you mean the digit 1?",
                    _ => "",
                };
                format!("Value {entry} should be a number, but it is {quoted}.{hint}")
            }
            Problem::Fraction => format!("Value {entry} is {quoted}, which is not a whole number."),
            Problem::TooLarge => {
                format!("Value {entry} is {quoted}, which is too large for any table.")
            }
            Problem::LeadingZero => format!(
                "{quoted} could be one value or several. \
                 Put a space between the values, and no 0 in front of one."
            ),
            Problem::LoneMinus => format!("Value {entry} is a minus sign with no digits after it."),
            Problem::Ellipsis => {
                format!(
                    "The ellipsis {quoted} stands for values that are not here. Write them all out."
                )
            }
            Problem::Missing => format!("Value {entry} is missing: its cell is empty."),
            Problem::OutOfOrder => {
                format!(
                    "{quoted} is out of order. Give every entry once, from the first to the last."
                )
            }
            Problem::TooMany(limit) => {
                format!(
                    "This table has more than {} values, which is the limit.",
                    grouped(limit)
                )
            }
            Problem::OnlyWord => format!(
                "{quoted} looks like a word, not a table of numbers. To get its table, \
                 put it in the word field, or give it to the command “kmp-validator table”."
            ),
            Problem::NoValues => {
                format!(
                    "There is no table in {quoted}. A table is a row of numbers, such as 0 0 1 2."
                )
            }
            Problem::TooMuch(limit, things) => format!(
                "This text has more than {} {}, which is the limit.",
                grouped(limit),
                match things {
                    Things::Bytes => "bytes",
                    Things::Numbers => "numbers",
                    Things::Others => "words and signs",
                }
            ),
        }
    }
}
