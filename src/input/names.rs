//! What people call the rows of a table. This is the reader's whole vocabulary.

use super::chars::{fold, is_east_asian};
use super::token::{Kind, Token};

/// What a label says that its row holds. Where a label has several names, the greatest wins,
/// so that "pattern index" is an index and "prefix table of the pattern" a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Name {
    Unknown,
    /// Whose table it is.
    Person,
    /// A letter that some use for the word and others for the table.
    Symbol,
    Word,
    Index,
    /// Something that is often printed beside a table: a Z array, the text being searched.
    Other,
    /// Any table.
    Table,
    /// One of several tries at the same table.
    Outcome,
    /// A particular table, which may have a convention of its own.
    Kind,
}

impl Name {
    pub fn is_table(self) -> bool {
        self >= Self::Table
    }
}

#[rustfmt::skip]
const NAMES: [(Name, &str); 8] = [
    (Name::Kind, "lps pi π next nextval nxt fail failure f g border borders pm pmt mpnext kmpnext \
                  overlap 匹配值 匹配表 前缀函数 前缀表 失配 失败 失效 最长 最大 公共"),
    (Name::Outcome, "expected expect actual got want wanted should but output result answer correct \
                     wrong mine 期望 预期 实际 输出 答案"),
    (Name::Table, "table kmp array func function value values"),
    (Name::Other, "z text txt haystack shift found matches occurrences 主串 文本"),
    (Name::Index, "i j k q idx index indices indexes pos position positions len length \
                   下标 序号 编号 位置 索引 位序"),
    (Name::Word, "pattern pat patt word string str substring needle char chars character \
                  characters letter letters input 模式 字符 串 搜索词"),
    (Name::Symbol, "p s t w x"),
    (Name::Person, "name student id author user title 姓名 学号"),
];

/// How many tokens at the end of a label can name its row.
const LONGEST_NAME: usize = 12;

/// The name that one token holds. A subscript says nothing: `P[j]` is no index.
pub(super) fn of_text(text: &str) -> Name {
    let stem = text
        .split(|c| matches!(fold(c), '[' | '('))
        .next()
        .unwrap_or(text);
    // One letter after the first part is a subscript, as in `p_i`.
    let parts = parts(stem)
        .enumerate()
        .filter(|(at, part)| *at == 0 || part.len() > 1);
    parts
        .map(|(_, part)| of_part(part))
        .max()
        .unwrap_or(Name::Unknown)
}

fn of_part(part: &str) -> Name {
    let is_ascii = part.is_ascii();
    let matches = |known: &str| {
        known.eq_ignore_ascii_case(part)
            || !is_ascii && known.starts_with(is_east_asian) && part.contains(known)
    };
    let found = NAMES
        .iter()
        .find(|(_, names)| names.split_ascii_whitespace().any(matches));
    found.map_or(Name::Unknown, |&(name, _)| name)
}

/// The words of `build_lps`, `next2` or `computeLPSArray`.
fn parts(name: &str) -> impl Iterator<Item = &str> {
    let is_letter = |c: char| c.is_ascii_alphabetic() || !c.is_ascii() && c != '′' && c != '’';
    let mut rest = name;
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches(|c| !is_letter(c));
        let starts_part = |at: usize| match rest.as_bytes()[at - 1..] {
            [b'a'..=b'z', b'A'..=b'Z', next, ..] => next.is_ascii_alphabetic(),
            [b'A'..=b'Z', b'A'..=b'Z', b'a'..=b'z', ..] => true,
            _ => false,
        };
        let end = rest
            .char_indices()
            .skip(1)
            .find(|&(at, c)| !is_letter(c) || starts_part(at));
        let part;
        (part, rest) = rest.split_at(end.map_or(rest.len(), |(at, _)| at));
        (!part.is_empty()).then_some(part)
    })
}

/// The names at the end of a label. The marker of an item is none, even if it is `i.` or `(f)`.
pub(super) fn in_label<'a>(
    label: &'a [Token],
    text: &'a str,
) -> impl Iterator<Item = Name> + Clone {
    let unmarked = label
        .rsplit(|token| token.kind == Kind::Stop)
        .next()
        .unwrap_or(label);
    let words = unmarked
        .iter()
        .rev()
        .take(LONGEST_NAME)
        .filter(|token| token.is_text());
    words.map(|token| of_text(token.text(text)))
}

pub(super) fn of_label(label: &[Token], text: &str) -> Name {
    let mut names = in_label(label, text);
    // A "Z function" or a "shift table" is no failure table.
    if label.len() <= 3 && names.clone().any(|name| name == Name::Other) {
        return Name::Other;
    }
    names.by_ref().max().unwrap_or(Name::Unknown)
}

/// Whether the first of `tokens` names a kind of table. A prefix alone is none.
pub(super) fn starts_with_kind(tokens: &[Token], text: &str) -> bool {
    let is = |token: &Token, word: &str| token.text(text).eq_ignore_ascii_case(word);
    match tokens {
        [first, second, ..] if is(first, "prefix") => is(second, "function"),
        [first, ..] => first.is_text() && of_text(first.text(text)) == Name::Kind,
        [] => false,
    }
}

/// Whether a heading says that its column holds the prefixes of the word.
pub(super) fn says_prefix(label: &[Token], text: &str) -> bool {
    let starts = ["pre", "Pre", "pré", "Pré", "prä", "Prä", "前缀"];
    of_label(label, text) == Name::Word
        || label.iter().any(|token| {
            starts
                .iter()
                .any(|start| token.text(text).starts_with(start))
        })
}

/// What programs, spreadsheets and people write where a value or a word should be.
pub(super) fn is_placeholder(cell: &str) -> bool {
    let is_formula_error = cell.starts_with('#') && cell.ends_with(['!', '?', 'A']);
    let mut placeholders = "nan inf n/a null nullptr nil none undefined true false".split(' ');
    is_formula_error || placeholders.any(|known| known.eq_ignore_ascii_case(cell))
}

/// Splits `lps[3]`, `f(3)` or `pi_3` into its name and its position.
pub(super) fn subscripted(text: &str) -> Option<(&str, u32)> {
    let (name, position) = text
        .trim_end_matches([']', ')'])
        .rsplit_once(['[', '(', '_'])?;
    Some((name, position.trim().parse().ok()?))
}
