//! Text as a terminal shows it.

use unicode_width::UnicodeWidthStr;

/// `text` without the characters that would move the cursor, set colours or reverse the line.
pub fn printable(text: &str) -> String {
    let visible = |c: char| match c {
        // Unicode has a picture of each ASCII control character.
        '\0'..='\x1f' => {
            char::from_u32(0x2400 + u32::from(c)).unwrap_or(char::REPLACEMENT_CHARACTER)
        }
        '\x7f'..='\u{9f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {
            char::REPLACEMENT_CHARACTER
        }
        _ => c,
    };
    text.chars().map(visible).collect()
}

/// The number of columns that `text` takes once it is printable.
pub fn width(text: &str) -> usize {
    printable(text).width()
}
