//! How the text was read, for a page to show: what each piece was taken for, the other readings, and
//! the tables side by side. Nothing here grows with the text.

use serde::Serialize;

use super::side_by_side::Beside;
use super::{Document, MAX_VALUES};
use crate::input::{self, Otherwise, Piece, Rival, Settings, Table, Taken};

/// The longest text whose pieces are found, in bytes. It takes a second reading.
const LONGEST_TEXT: usize = 20_000;
const MOST_PIECES: usize = 600;

const SETTINGS: Settings = Settings {
    each_line: false,
    max_values: MAX_VALUES,
};

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Reading {
    /// The text from its start, or nothing if it is only values.
    pub pieces: Vec<Marked>,
    /// Whether the text goes on after them.
    pub is_cut: bool,
    pub others: Vec<Other>,
    /// Empty unless there are several.
    pub tables: Vec<Beside>,
    /// The word of a text that has no table.
    pub lone_word: Option<String>,
    /// The stated word without the spaces between its letters.
    pub unspaced: Option<String>,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Marked {
    pub text: String,
    pub taken: Taken,
}

/// Another reading, as input that can be read in no other way.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub(crate) struct Other {
    pub reading: Otherwise,
    pub piece: String,
    /// The new text, unless it can stay.
    pub values: Option<String>,
    pub word: Option<String>,
}

impl Document {
    /// `chosen` is the table of the last view.
    pub fn reading(&self, chosen: usize) -> Reading {
        let (text, tables) = (self.text.whole(), self.text.tables());
        let stated = self.options.word.as_deref().filter(|word| !word.is_empty());
        let is_short = text.len() <= LONGEST_TEXT;
        let has_no_values = matches!(tables, [only] if only.values.is_empty());
        let pieces = if is_short {
            telling_pieces(text, tables)
        } else {
            Vec::new()
        };
        let marked = |Piece { bytes, taken }: &Piece| Marked {
            text: text[bytes.clone()].to_owned(),
            taken: *taken,
        };
        let table = self
            .text
            .table(chosen)
            .filter(|table| is_short && table.blanks.is_empty());
        let others = table.iter().flat_map(|table| {
            table
                .rivals
                .iter()
                .filter_map(|rival| other(rival, table, stated))
        });
        Reading {
            is_cut: pieces.len() > MOST_PIECES,
            pieces: pieces.iter().take(MOST_PIECES).map(marked).collect(),
            others: others.collect(),
            tables: self.side_by_side(chosen),
            lone_word: has_no_values
                .then(|| input::lone_word(text, &tables[0]))
                .flatten(),
            unspaced: stated.and_then(input::unspaced),
        }
    }
}

/// The pieces, if they tell more than the verdict does. An error shows its own place.
fn telling_pieces(text: &str, tables: &[Table]) -> Vec<Piece> {
    let has_error = tables.iter().any(|table| table.error.is_some());
    let tells = |piece: &Piece| match piece.taken {
        Taken::Value | Taken::Decoration => false,
        Taken::LeftOut => !has_error,
        Taken::Position | Taken::Word | Taken::Name => true,
    };
    let is_bare = matches!(tables, [only] if only.label.is_none() && only.word.is_none() && only.notes.is_empty() && text.lines().count() == 1);
    let pieces = if is_bare {
        Vec::new()
    } else {
        input::pieces(text, SETTINGS)
    };
    if pieces.iter().any(tells) {
        pieces
    } else {
        Vec::new()
    }
}

fn other(rival: &Rival, table: &Table, stated: Option<&str>) -> Option<Other> {
    let row = |values: &[i32]| {
        values
            .iter()
            .map(i32::to_string)
            .collect::<Vec<_>>()
            .join(" ")
    };
    let values = match (rival.reading, &rival.tables[..]) {
        (Otherwise::Accents, _) => return None,
        (_, []) if stated.is_some() => return None,
        (Otherwise::Word, _) => None,
        (_, []) => Some(row(&table.values)),
        (_, [only]) => Some(row(only)),
        (_, several) => Some(
            several
                .iter()
                .map(|values| format!("[{}]\n", row(values)))
                .collect(),
        ),
    };
    let word = stated.map(str::to_owned).or_else(|| rival.word.clone());
    Some(Other {
        reading: rival.reading,
        piece: rival.piece.clone(),
        values,
        word,
    })
}
