//! What HTML tags, LaTeX commands and terminal colours mean for a table.

use crate::input::chars::{is_among, prefix_len};
use crate::input::token::Kind;

/// How far to look for the end of a tag or an argument. The bound keeps reading linear.
const REACH: usize = 200;

const HTML_SPACES: [&str; 5] = ["&nbsp;", "&ensp;", "&emsp;", "&thinsp;", "&#160;"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Markup {
    /// Changes only the look.
    Style,
    /// A LaTeX style whose opening brace has been taken, so that its closing one is no bracket.
    Group,
    Cell,
    RowStart,
    RowEnd,
    Break,
    Token(Kind),
}

/// The markup that `text` starts with, and its length in bytes.
pub(super) fn recognise(text: &str) -> Option<(Markup, usize)> {
    match text.as_bytes().first()? {
        b'<' => html_tag(text),
        b'&' => Some((Markup::Style, prefix_len(text, &HTML_SPACES)?)),
        b'\x1b' => terminal_colour(text),
        b'\\' => latex_command(text),
        _ => None,
    }
}

fn leading_letters(text: &str) -> &str {
    &text[..text.bytes().take_while(u8::is_ascii_alphabetic).count()]
}

fn html_tag(text: &str) -> Option<(Markup, usize)> {
    const STYLES: &str = "a b big body caption center code col colgroup em font html i kbd mark \
                          p pre samp small span strong sub sup table tbody td tfoot th thead tt u var";
    let closing = text[1..].starts_with('/');
    let name = leading_letters(&text[1 + usize::from(closing)..]);
    let markup = match closing {
        false if is_among(name, "td th") => Markup::Cell,
        false if is_among(name, "tr") => Markup::RowStart,
        true if is_among(name, "tr table") => Markup::RowEnd,
        _ if is_among(name, "br div li ol p ul") => Markup::Break,
        _ if is_among(name, STYLES) => Markup::Style,
        _ => return None,
    };
    // Stopping at the next `<` is linear too, and office programs write very long tags.
    let end = 1 + text[1..].find(['<', '>'])?;
    text[end..].starts_with('>').then_some((markup, end + 1))
}

fn terminal_colour(text: &str) -> Option<(Markup, usize)> {
    let after = text
        .strip_prefix("\x1b[")?
        .trim_start_matches(|c| matches!(c, '0'..='9' | ';'));
    Some((Markup::Style, text.len() - after.strip_prefix('m')?.len()))
}

fn latex_command(text: &str) -> Option<(Markup, usize)> {
    const SPACING: &str = "bf bottomrule centering displaystyle hline it langle left midrule \
                           qquad quad rangle right rm small toprule tt";
    const WITH_SETTING: &str = "caption cellcolor cline color end hspace label rowcolor textcolor";
    let name = leading_letters(&text[1..]);
    let len = 1 + name.len();
    if name.is_empty() {
        return match text.as_bytes().get(1)? {
            b'\\' => Some((Markup::RowEnd, 2)),
            b'{' => Some((Markup::Token(Kind::Open), 2)),
            b'}' => Some((Markup::Token(Kind::Close), 2)),
            b',' | b';' | b':' | b'!' | b' ' | b'(' | b')' => Some((Markup::Style, 2)),
            // Display maths, or a bracket escaped for Markdown: either way it encloses.
            b'[' | b']' => Some((Markup::Style, 1)),
            _ => None,
        };
    }
    let settings = match name {
        "begin" if text[len..].starts_with("{tabular") || text[len..].starts_with("{array") => 2,
        "multicolumn" => 2,
        "begin" => 1,
        _ if is_among(name, WITH_SETTING) => 1,
        "dots" | "ldots" | "cdots" => return Some((Markup::Token(Kind::Ellipsis), len)),
        "to" | "rightarrow" | "Rightarrow" | "mapsto" => {
            return Some((Markup::Token(Kind::Tie), len));
        }
        _ if is_among(name, SPACING) || text[len..].starts_with('{') => 0,
        _ => return None,
    };
    let len = (0..settings).fold(len, |len, _| len + argument_len(&text[len..]));
    Some(if text[len..].starts_with('{') {
        (Markup::Group, len + 1)
    } else {
        (Markup::Style, len)
    })
}

/// The length of the `{…}` that `text` starts with, or 0.
fn argument_len(text: &str) -> usize {
    let mut depth = 0;
    for (at, byte) in text.bytes().take(REACH).enumerate() {
        match (byte, depth) {
            (b'{', _) => depth += 1,
            (b'}', 1) => return at + 1,
            (b'}', 2..) => depth -= 1,
            (_, 0) => break,
            _ => {}
        }
    }
    0
}
