//! The worksheet in Markdown, with GitHub's tables.

use super::sheet::{Sheet, escaped};
use crate::words::quiz::Label;

pub(super) fn write(sheet: &Sheet) -> String {
    let mut out = format!(
        "# {}\n\n{}\n\n{}\n",
        sheet.label(Label::Title),
        sheet.label(Label::Name),
        text(sheet.definition())
    );
    for item in &sheet.items {
        out += &format!("\n## {}\n\n{}\n\n", item.heading, text(&item.posed.prompt));
        for (index, row) in item.rows.iter().enumerate() {
            out += &format!("| {} |\n", row.join(" | "));
            if index == 0 {
                out += &format!("| ---{} |\n", " | :-:".repeat(row.len() - 1));
            }
        }
    }
    let origin = text(&sheet.origin(&sheet.seed));
    out += &format!("\n# {}\n\n{origin}\n\n", sheet.label(Label::AnswerKey));
    for item in &sheet.items {
        out += &format!("- **{}** {}\n", item.heading, text(&item.answer));
    }
    out
}

fn text(text: &str) -> String {
    escaped(text, |c| {
        r"\`*_[]<>&|~$#@".contains(c).then(|| format!("\\{c}"))
    })
}
