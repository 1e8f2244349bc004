//! What people call the rows of a table. This is the reader's whole vocabulary.

use super::chars::{fold, is_among, is_east_asian};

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

/// The name that one token holds. A subscript says nothing: `P[j]` is no index.
pub(super) fn of_text(text: &str) -> Name {
    let mut rest = &text[..text
        .find(|c| matches!(fold(c), '[' | '('))
        .unwrap_or(text.len())];
    let mut name = of_part(take_part(&mut rest));
    while !rest.is_empty() {
        let part = take_part(&mut rest);
        // One letter after the first part is a subscript, as in `p_i`.
        if part.len() > 1 {
            name = name.max(of_part(part));
        }
    }
    name
}

fn of_part(part: &str) -> Name {
    let is_inside = |known: &str| known.starts_with(is_east_asian) && part.contains(known);
    let found = NAMES.iter().find(|(_, names)| {
        is_among(part, names) || !part.is_ascii() && names.split(' ').any(is_inside)
    });
    found.map_or(Name::Unknown, |&(name, _)| name)
}

/// Takes the next word of `build_lps`, `next2` or `computeLPSArray`.
fn take_part<'a>(rest: &mut &'a str) -> &'a str {
    let is_letter = |c: char| c.is_ascii_alphabetic() || !c.is_ascii() && c != '′' && c != '’';
    let name = rest.trim_start_matches(|c| !is_letter(c));
    let starts_part = |at: usize| match name.as_bytes()[at - 1..] {
        [b'a'..=b'z', b'A'..=b'Z', next, ..] => next.is_ascii_alphabetic(),
        [b'A'..=b'Z', b'A'..=b'Z', b'a'..=b'z', ..] => true,
        _ => false,
    };
    let ends_part = |&(at, c): &(usize, char)| at > 0 && (!is_letter(c) || starts_part(at));
    let end = name.char_indices().find(ends_part);
    let part;
    (part, *rest) = name.split_at(end.map_or(name.len(), |(at, _)| at));
    part
}

/// What programs, spreadsheets and people write where a value or a word should be.
pub(super) fn is_placeholder(cell: &str) -> bool {
    let is_formula_error = cell.starts_with('#') && cell.ends_with(['!', '?', 'A']);
    is_formula_error
        || is_among(
            cell,
            "nan inf n/a null nullptr nil none undefined true false",
        )
}

/// Splits `lps[3]`, `f(3)` or `pi_3` into its name and its position.
pub(super) fn subscripted(text: &str) -> Option<(&str, u32)> {
    let (name, position) = text
        .trim_end_matches([']', ')'])
        .rsplit_once(['[', '(', '_'])?;
    Some((name, position.trim().parse().ok()?))
}
