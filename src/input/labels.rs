//! What the words of a label say together.

use super::chars::prefix_len;
use super::names::Name;
use super::token::{Kind, Token};

/// How many tokens at the end of a label can name its row.
const LONGEST_NAME: usize = 12;

/// The end of a label. The marker of an item is no name, even if it is `i.` or `(f)`.
fn naming(label: &[Token]) -> &[Token] {
    let end = &label[label.len().saturating_sub(LONGEST_NAME)..];
    end.rsplit(|token| token.kind == Kind::Stop)
        .next()
        .unwrap_or(end)
}

pub(super) fn has(label: &[Token], name: Name) -> bool {
    naming(label).iter().any(|token| token.name == name)
}

/// The greatest of its names. But a "Z function" or a "shift table" is no failure table.
pub(super) fn name(label: &[Token]) -> Name {
    if label.len() <= 3 && has(label, Name::Other) {
        return Name::Other;
    }
    naming(label)
        .iter()
        .fold(Name::Unknown, |name, token| name.max(token.name))
}

/// Whether the token at `at` names a kind of table. A prefix alone is none.
pub(super) fn is_kind(tokens: &[Token], at: usize, text: &str) -> bool {
    let is = |token: &Token, word: &str| token.text(text).eq_ignore_ascii_case(word);
    tokens[at].name == Name::Kind
        || matches!(&tokens[at..], [first, second, ..] if is(first, "prefix") && is(second, "function"))
}

/// Whether a heading says that its column holds the prefixes of the word.
pub(super) fn says_prefix(label: &[Token], text: &str) -> bool {
    let starts = ["pre", "Pre", "pré", "Pré", "prä", "Prä", "前缀"];
    let is_prefix = |token: &Token| prefix_len(token.text(text), &starts).is_some();
    name(label) == Name::Word || label.iter().any(is_prefix)
}
