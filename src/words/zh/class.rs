use super::Chinese;
use crate::judge::Mistake;
use crate::words::class::Class;
use crate::words::mistakes::Mistakes;
use crate::words::phrase::grouped;

impl Class for Chinese {
    fn tally(&self, valid: usize, invalid: usize, unreadable: usize) -> String {
        format!(
            "共 {} 个数组：{valid} 个合法，{invalid} 个不合法，{unreadable} 个无法读取。",
            grouped(valid + invalid + unreadable)
        )
    }

    fn positions_heading(&self, has_word: bool) -> &'static str {
        if has_word {
            "最常出错的位置："
        } else {
            "最常首先出错的位置："
        }
    }

    fn wrong_position(&self, position: usize, tables: usize) -> String {
        format!("位置 {position}，{} 个数组", grouped(tables))
    }

    fn mistakes_heading(&self) -> &'static str {
        "最常见的错误："
    }

    fn common_mistake(&self, mistakes: &[Mistake], tables: usize) -> String {
        let ids: Vec<&str> = mistakes.iter().map(|mistake| mistake.id()).collect();
        format!(
            "{}，{} 个数组：像是{}",
            ids.join(" 或 "),
            grouped(tables),
            self.mistake(mistakes[0])
        )
    }
}
