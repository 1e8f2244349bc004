use super::English;
use super::grammar::count;
use crate::judge::Mistake;
use crate::words::class::Class;
use crate::words::mistakes::Mistakes;

impl Class for English {
    fn tally(&self, valid: usize, invalid: usize, unreadable: usize) -> String {
        format!(
            "{}: {valid} valid, {invalid} not valid, {unreadable} unreadable.",
            count(valid + invalid + unreadable, "table")
        )
    }

    fn positions_heading(&self, has_word: bool) -> &'static str {
        if has_word {
            "Most often wrong:"
        } else {
            "Most often the first to fail:"
        }
    }

    fn wrong_position(&self, position: usize, tables: usize) -> String {
        format!("position {position}, in {}", count(tables, "table"))
    }

    fn mistakes_heading(&self) -> &'static str {
        "Commonest mistakes:"
    }

    fn common_mistake(&self, mistakes: &[Mistake], tables: usize) -> String {
        let ids: Vec<&str> = mistakes.iter().map(|mistake| mistake.id()).collect();
        format!(
            "{}, in {}: as if {}",
            ids.join(" or "),
            count(tables, "table"),
            self.mistake(mistakes[0])
        )
    }
}
