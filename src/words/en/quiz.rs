use super::English;
use crate::words::quiz::{Label, Quiz};

impl Quiz for English {
    fn label(&self, label: Label) -> &'static str {
        match label {
            Label::Title => "KMP failure tables",
            Label::Name => "Name:",
            Label::AnswerKey => "Answer key",
            Label::PositionRow => "position",
            Label::WordRow => "word",
            Label::TextRow => "text",
            Label::PatternRow => "pattern",
            Label::HowToType => "Type the whole table, with a space or a comma between its values.",
            Label::CannotMarkWords => {
                "GIFT cannot mark the exercise “word”, because any choice of letters may be right. \
                 Take a LaTeX or Markdown worksheet, or another exercise."
            }
        }
    }

    fn question_number(&self, number: usize) -> String {
        format!("Question {number}")
    }

    fn origin(&self, level: usize, seed: &str) -> String {
        format!("Level {level}, seed {seed}")
    }

    fn latex_preamble(&self) -> &'static str {
        r"\documentclass{article}"
    }
}
